import { HighsBackend } from "../../src/solve/engine/highs";
import { pack, unpack } from "../../src/taskpane/solver/packed";
import { probeEngines } from "../../src/taskpane/solver/probe";

afterEach(() => jest.restoreAllMocks());

test("an answer so far comes through packing whole, idle people included", () => {
  const solution = [new Map(), new Map<number, number>().set(4999, 3).set(0, 1), new Map([[7, 2]]), new Map()];
  const found = { rank: 1, solution, metric: 9, weight: 270, proven: false, gap: 2 };
  const result = { status: "feasible", solutions: [found], problems: [] } as const;
  expect(unpack(pack(result))).toEqual(result);
});

test("the probe passes both engines, and names one that answers wrongly", async () => {
  expect(await probeEngines()).toEqual({ engines: [{ name: "glpk" }, { name: "highs" }] });
  jest.spyOn(HighsBackend.prototype, "maximise").mockReturnValue({ point: [3, 1], finished: true });
  expect((await probeEngines()).engines).toEqual([
    { name: "glpk" },
    { name: "highs", error: "It gave a wrong answer." },
  ]);
});
