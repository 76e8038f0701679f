import { generateDepartment, SHAPES } from "../../bench/generator";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { changedInstructors } from "../../src/model/solution";
import { violations } from "../../src/model/validity";
import { Deadline, TimeUp } from "../../src/solve/deadline";
import { solve } from "../../src/solve/solve";
import { seeds, smallDepartment } from "./small-departments";

const department = generateDepartment(
  SHAPES.find(({ oneRanking }) => oneRanking),
  30,
  1,
);

/** Lets time run out at the n-th look at the clock, so that no test depends on the machine's speed. */
function stopAtCheck(checks) {
  jest.spyOn(Deadline.prototype, "check").mockImplementation(() => {
    if (checks-- <= 0) throw new TimeUp();
  });
}

afterEach(() => jest.restoreAllMocks());

function expectHonest({ solutions }, optimum) {
  expect(solutions.length).toBeGreaterThan(0);
  solutions.forEach(({ solution, metric, proven, gap }, at) => {
    expect(violations(department, solution)).toEqual([]);
    for (const earlier of solutions.slice(0, at))
      expect(changedInstructors(earlier.solution, solution).length).toBeGreaterThanOrEqual(3);
    if (at === 0 && proven) expect(metric).toBe(optimum);
    if (at === 0 && !proven) expect(metric + gap).toBeGreaterThanOrEqual(optimum);
  });
}

test("wherever it is stopped, it has valid solutions and a true bound", async () => {
  const options = { ...DEFAULT_OPTIONS, count: 20, timeLimit: 600 };
  const progress = [];
  const full = await solve(department, options, { onProgress: (soFar) => progress.push(soFar) });
  const optimum = full.solutions[0].metric;
  expect(progress[0].status).toBe("feasible");
  for (const soFar of progress) expectHonest(soFar, optimum);

  const statuses = new Set();
  let standIns = 0;
  for (const checks of [0, 1, 2, 4, 8, 12]) {
    stopAtCheck(checks);
    const result = await solve(department, options);
    expectHonest(result, optimum);
    expect(result.problems.map(({ code }) => code)).toEqual(["time-limit"]);
    statuses.add(result.status);
    standIns += result.solutions.slice(1).filter(({ proven }) => !proven).length;
  }
  expect(statuses).toEqual(new Set(["feasible", "optimal"]));
  expect(standIns).toBeGreaterThan(0);
});

test.each(["ilp", "hungarian"] as const)("%s never reports a time-out as infeasible", async (method) => {
  const outcomes = new Set();
  for (const seed of seeds(150)) {
    const small = smallDepartment(`stopping ${seed}`, { mostRules: 4 });
    jest.restoreAllMocks();
    const { status } = await solve(small, { ...DEFAULT_OPTIONS, count: 1 });
    stopAtCheck(0);
    const stopped = await solve(small, { ...DEFAULT_OPTIONS, method });
    // The heuristic needs time to show that there is no solution.
    if (method === "ilp") expect(stopped.status === "infeasible").toBe(status === "infeasible");
    outcomes.add([status, stopped.status].map((one) => (one === "infeasible" ? "none" : "some")).join(" said to be "));
  }
  expect([...outcomes]).toEqual(expect.arrayContaining(["some said to be some", "none said to be none"]));
  expect(outcomes).not.toContain("some said to be none");
});
