import { generateDepartment, SHAPES } from "../../bench/generator";
import { instanceOf } from "../../bench/instances";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { totalShortfall } from "../../src/model/loads";
import { changedInstructors, halvesTaught, vacanciesOf } from "../../src/model/solution";
import { hardBreaches, violations } from "../../src/model/validity";
import { Deadline, TimeUp } from "../../src/solve/deadline";
import { Annealer } from "../../src/solve/local-search/annealer";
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

test.each([
  ["wishes-credits", {}],
  ["wishes-credits", { annealing: false, pricingPatience: 1 }],
  ["everything-short", {}],
])("on schedules, every answer so far for the shape %s is valid and its gaps are true (%j)", async (shape, tactics) => {
  const { department, options } = instanceOf(shape, 8, 102);
  const progress = [];
  const full = await solve(
    department,
    { ...options, count: 3, timeLimit: 600 },
    { tactics, onProgress: (soFar) => progress.push(soFar) },
  );
  const gaps = new Set();
  for (const { solutions } of progress) {
    // The ranks after the first open one depend on which tie is taken for that.
    const at = solutions.findIndex(({ proven }) => !proven);
    if (at < 0) continue;
    const { solution, score, gap } = solutions[at];
    expect(hardBreaches(department, solution, options)).toEqual([]);
    expect(score + gap).toBeGreaterThanOrEqual(full.solutions[at].score);
    gaps.add(score + gap);
  }
  expect(gaps.size).toBeGreaterThan(1);
});

test("the score is raised while the staffing is still being proven", async () => {
  const { department, options } = instanceOf("everything-short", 12, 101);
  const seen = [];
  const onProgress = ({ solutions: [{ solution, score, gap }] }) =>
    seen.push({
      binding: `${halvesTaught(vacanciesOf(department, solution))} ${totalShortfall(department, solution)}`,
      score,
      ceiling: score + gap,
    });
  const anneal = jest.spyOn(Annealer.prototype, "run");
  // Annealing would otherwise find the best staffing itself.
  anneal.mockImplementationOnce(() => {});
  stopAtCheck(6000);
  await solve(department, { ...options, count: 1 }, { onProgress });
  expect(anneal.mock.calls.some(([{ isStrict, heat }]) => isStrict && heat > 0)).toBe(true);
  const unbounded = seen.filter(({ ceiling }) => ceiling === seen[0].ceiling);
  expect(
    unbounded.some(
      ({ binding, score }, at) => binding === unbounded[at - 1]?.binding && score > unbounded[at - 1].score,
    ),
  ).toBe(true);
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
