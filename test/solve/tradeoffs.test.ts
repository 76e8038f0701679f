import { DEFAULT_OPTIONS } from "../../src/model/options";
import { AIMS } from "../../src/model/result";
import { hardBreaches } from "../../src/model/validity";
import { tradeoffWords } from "../../src/report/compare/aims";
import { solve } from "../../src/solve/solve";
import { byKey, matrixOf, ranking } from "./exhaustive";
import { plainDepartment, rounds } from "./plain-department";
import { scribbledSolution, smallDepartment, smallPlan } from "./small-departments";

const TRADEOFFS = { ...DEFAULT_OPTIONS, tradeoffs: true, fairMargin: 40 };

test("each aim has a solution that is best at it, and none is there without need", async () => {
  const counts = new Set();
  for (const seed of rounds(0.5)) {
    const department = seed % 2 ? smallDepartment(`aims ${seed}`, { mostRules: 1 }) : smallPlan(`aims ${seed}`);
    const options = { ...TRADEOFFS, allowUnstaffed: seed % 4 === 0 };
    const before = seed % 9 === 0 ? scribbledSolution(department, seed) : undefined;
    const { status, solutions } = await solve(department, options, {
      from: before && { solution: before, lapsed: [] },
    });
    const bestAt = AIMS.map((aim) => {
      const own = aim === "fill" ? { electives: aim } : { objective: aim };
      const entries = ranking(department, { ...options, ...own }, before && matrixOf(department, before));
      return entries.filter(({ key }) => byKey(key, entries[0].key) === 0).map(({ matrix }) => String(matrix));
    });
    expect(status).toBe(bestAt[0].length > 0 ? "optimal" : "infeasible");
    if (status === "infeasible") continue;

    const served = solutions.map(({ solution }) =>
      AIMS.filter((_, at) => bestAt[at].includes(String(matrixOf(department, solution)))),
    );
    expect(solutions.flatMap(({ aims }) => aims).sort()).toEqual([...AIMS].sort());
    expect(solutions[0].aims[0]).toBe("metric");
    solutions.forEach(({ aims, proven, rank, metric }, at) => {
      expect([proven, rank]).toEqual([true, at + 1]);
      expect(metric).toBeLessThanOrEqual(solutions[Math.max(0, at - 1)].metric);
      expect(served[at]).toEqual(expect.arrayContaining([...aims]));
      expect(new Set(served.filter((_, other) => other !== at).flat()).size).toBeLessThan(AIMS.length);
    });
    counts.add(solutions.length);
  }
  expect([...counts]).toEqual(expect.arrayContaining([1, 2, 3]));
});

const DEPARTMENT = plainDepartment(
  [
    { code: "A", sections: 2 },
    { code: "B", sections: 2 },
    { code: "C", meets: "M 9" },
    { code: "D", meets: "M 9" },
  ],
  { Ines: { max: 3, wants: ["A", "C", "B"] }, Tomas: { max: 3, wants: ["A", "D", "B"] } },
  [["Ines", "A", "must"]],
);

test("each is named and priced", async () => {
  const department = plainDepartment(
    [
      { code: "A", sections: 2 },
      { code: "B", elective: true },
    ],
    { Ines: { max: 2, wants: ["B", "A"] }, Tomas: { max: 1, wants: ["A"] }, Wren: { max: 1, min: 0, wants: ["A"] } },
  );
  const { solutions } = await solve(department, { ...TRADEOFFS, allowIdle: true, fairMargin: 70 });
  expect(
    solutions.map(({ solution, aims }) => tradeoffWords(department, solution, aims, solutions[0].solution)),
  ).toEqual([
    "Best metric, fairest and most electives",
    "Most even loads: nobody under their maximum (against 1 section), for 2 points",
    "Fewest preparations: 2 fewer, for 8 points",
  ]);
});

test("what is known so far can be handed out at any moment", async () => {
  const results = [];
  await solve(DEPARTMENT, TRADEOFFS, { onProgress: (soFar) => results.push(soFar) });
  const entries = results.flatMap(({ solutions }) => solutions);
  expect(entries.map(({ proven }) => proven)).toEqual(expect.arrayContaining([true, false]));
  for (const { solution, aims } of entries)
    expect([hardBreaches(DEPARTMENT, solution), aims.length > 0]).toEqual([[], true]);
});

test("with no time, nothing is called proven, and the warning says why", async () => {
  const { solutions, problems } = await solve(DEPARTMENT, TRADEOFFS, { seconds: 0 });
  expect(solutions).toMatchObject([{ proven: false, aims: AIMS }]);
  expect(problems.at(-1).message).toMatch(
    /^The time limit of 30 seconds ran out before these were proven: best metric, fairest/,
  );
});

test("the Hungarian method picks among its own results", async () => {
  const { status, solutions } = await solve(DEPARTMENT, { ...TRADEOFFS, method: "hungarian" });
  expect([status, solutions.flatMap(({ aims }) => aims).sort()]).toEqual(["feasible", [...AIMS].sort()]);
});
