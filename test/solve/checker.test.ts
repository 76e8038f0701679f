import { instanceOf } from "../../bench/instances";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { hardBreaches } from "../../src/model/validity";
import { Deadline, SolverFault } from "../../src/solve/deadline";
import { ColumnProgram } from "../../src/solve/engine/columns";
import { Engine } from "../../src/solve/engine/engine";
import { HighsBackend } from "../../src/solve/engine/highs";
import { Shortlist } from "../../src/solve/pairs/pool";
import { rankExactly } from "../../src/solve/ranking/ranker";
import { Run } from "../../src/solve/ranking/run";
import { Standings } from "../../src/solve/ranking/standings";
import { Pricer } from "../../src/solve/schedules/pricer";
import { solve } from "../../src/solve/solve";
import { plainDepartment, planOf } from "./plain-department";

afterEach(() => jest.restoreAllMocks());

const WISHFUL = instanceOf("wishes", 10, 101).department;
const FLOW = instanceOf("minimums", 40, 101).department;

/** Changes what a method gives. */
function distort(owner, method, change) {
  const honest = owner.prototype[method];
  jest.spyOn(owner.prototype, method).mockImplementation(function (...args) {
    return change(honest.bind(this), ...args);
  });
}

async function expectStopped(department, code, words, tactics = {}) {
  const { status, solutions, problems } = await solve(department, { ...DEFAULT_OPTIONS, timeLimit: 600 }, { tactics });
  expect([status, solutions.some(({ proven }) => proven)]).toEqual(["feasible", false]);
  for (const { solution, gap } of solutions) expect([hardBreaches(department, solution), gap >= 0]).toEqual([[], true]);
  expect(problems.at(-1)).toMatchObject({ code, message: expect.stringContaining(words) });
  expect(JSON.stringify(problems)).not.toMatch(/time limit/i);
}

describe("a tactic that lies is caught, and nothing is called proven", () => {
  test("pricing that understates what people could make", async () => {
    distort(Pricer, "best", (best, ...args) => {
      const found = best(...args);
      return found && { ...found, bound: found.bound - 20 };
    });
    await expectStopped(WISHFUL, "solver-fault", "a solution beats a bound");
  });

  test("an engine that says there is no solution", async () => {
    const department = instanceOf("times", 40, 101).department;
    jest.spyOn(Engine.prototype, "relax").mockResolvedValue(null);
    await expectStopped(department, "solver-fault", "a solution beats a bound");
  });

  test("a pool that pairs wrongly", async () => {
    distort(Shortlist, "offer", (offer, found) => offer({ ...found, solution: [...found.solution].reverse() }));
    await expectStopped(FLOW, "solver-fault", "a solution is invalid");
  });
});

test("a proof is withdrawn when a better solution turns up afterwards", async () => {
  const department = plainDepartment([{ code: "A" }, { code: "B" }], {
    Ines: { max: 1, wants: ["A", "B"] },
    Tomas: { max: 1, wants: ["B", "A"] },
  });
  const task = { ...new Run(department, DEFAULT_OPTIONS).task({ count: 1 }) };
  const honest = new Standings(task);
  await rankExactly(task, new Deadline(600), honest);
  const [best] = honest.proven;

  const standings = new Standings(task);
  standings.offer([...best].reverse());
  standings.advance().ruleOutAbove(-Infinity);
  expect([standings.advance(), standings.proven.length]).toEqual([undefined, 1]);
  expect(() => standings.offer(best)).toThrow(SolverFault);
  expect([standings.proven, standings.unproven()]).toEqual([[], [best]]);
  expect(() => standings.offer(planOf([0, 1], []))).toThrow(/invalid/);
});

describe("an engine's failure is reported as that, with the solutions so far", () => {
  test("numerical trouble", async () => {
    jest.spyOn(ColumnProgram.prototype, "maximise").mockReturnValue(null);
    await expectStopped(WISHFUL, "engine-failed", "highs could not solve", { warmUp: false });
  });

  test("running out of memory, after which the next run works", async () => {
    jest.spyOn(HighsBackend.prototype, "relax").mockImplementation(() => {
      throw new WebAssembly.RuntimeError("Aborted()");
    });
    await expectStopped(instanceOf("minimums", 80, 101).department, "engine-failed", "ran out of memory");
    jest.restoreAllMocks();
    expect((await solve(WISHFUL, { ...DEFAULT_OPTIONS, count: 1, timeLimit: 600 })).status).toBe("optimal");
  });
});
