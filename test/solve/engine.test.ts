import { Deadline } from "../../src/solve/deadline";
import { withEngine } from "../../src/solve/engine/engine";
import { HighsBackend } from "../../src/solve/engine/highs";
import { linear, ProgramBuilder, times, valueAt } from "../../src/solve/integer-search/program";

afterEach(() => jest.restoreAllMocks());

test("when highs gives up with time to spare, glpk.js answers", async () => {
  const builder = new ProgramBuilder();
  const variables = Array.from({ length: 1200 }, () => builder.variable(0, 1));
  builder.atMost(times(1, variables), 7);
  const objective = linear(times(1, variables));
  const relax = jest.spyOn(HighsBackend.prototype, "relax").mockReturnValue("unfinished");
  const maximise = jest.spyOn(HighsBackend.prototype, "maximise").mockReturnValue({ point: null, finished: false });

  await withEngine(new Deadline(600), async (engine) => {
    expect(valueAt(objective, (await engine.relax(builder, objective)).point)).toBeCloseTo(7);
    expect(valueAt(objective, await engine.maximise(builder, objective))).toBe(7);
  });
  expect([relax.mock.calls.length, maximise.mock.calls.length]).toEqual([1, 1]);
});
