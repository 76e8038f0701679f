import { generateDepartment, SHAPES } from "../../bench/generator";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { toAssignments } from "../../src/model/solution";
import { breaches } from "../../src/model/validity";
import { Deadline } from "../../src/solve/deadline";
import { firstDraft } from "../../src/solve/draft/first-draft";
import { successiveMatchings } from "../../src/solve/hungarian/matchings";
import { solve } from "../../src/solve/solve";
import { admissible, allMatrices, idle, matrixOf, score, shortfall, unstaffed } from "./exhaustive";
import { plainDepartment, planOf, rounds } from "./plain-department";
import {
  departmentOf,
  FEATURES,
  LIMITS_OF_A_YEAR,
  seeds,
  smallDepartment,
  smallPlan,
  WISHES,
} from "./small-departments";

const HUNGARIAN = { ...DEFAULT_OPTIONS, method: "hungarian", count: 10 } as const;

function caseOf(seed) {
  const department =
    seed % 3 === 0
      ? smallDepartment(`hungarian ${seed}`, { mostRules: 3 })
      : smallPlan(`hungarian ${seed}`, seed % 3 === 1 ? FEATURES : [...FEATURES, ...LIMITS_OF_A_YEAR, ...WISHES]);
  return { department, options: { ...HUNGARIAN, allowUnstaffed: seed % 4 === 0, listedOnly: seed % 7 === 0 } };
}

test("it ends on any department with distinct valid solutions in order, and tells how far the optimum is", async () => {
  const tally = { found: 0, missed: 0, infeasible: 0 };
  for (const { department, options } of rounds(1).map(caseOf)) {
    const { status, solutions, problems } = await solve(department, options);
    const possible = allMatrices(department, options);
    const valid = possible
      .filter((matrix) => idle(department, matrix) + shortfall(department, matrix) === 0)
      .map(String);
    expect(status === "infeasible").toBe(possible.length === 0);
    if (status === "infeasible") tally.infeasible++;
    if (status === "none-found") expect(problems[0].remedy).toContain("ilp");
    if (status === "none-found" && valid.length > 0) tally.missed++;
    if (status !== "feasible") continue;

    tally.found++;
    const matrices = solutions.map(({ solution }) => matrixOf(department, solution));
    expect(matrices.filter((matrix) => !valid.includes(String(matrix)))).toEqual([]);
    expect(new Set(matrices.map(String)).size).toBe(solutions.length);
    const scores = solutions.map((found) => found.score);
    expect(scores).toEqual([...scores].sort((a, b) => b - a));
    const best = admissible(department, options);
    const { message } = problems.find(({ code }) => code === "heuristic-gap");
    if (unstaffed(department, matrices[0]) > unstaffed(department, best[0])) expect(message).toContain("unstaffed");
    else
      expect(solutions[0]).toMatchObject({
        proven: false,
        gap: Math.max(...best.map((one) => score(department, one))) - scores[0],
      });
  }
  expect(tally.infeasible).toBeGreaterThan(0);
  expect(tally.missed).toBeLessThan(tally.found / 10);
});

test("the first draft breaks nothing that may not give way, and is seldom missing", () => {
  const tally = { found: 0, missed: 0 };
  for (const { department, options } of rounds(2).map(caseOf)) {
    const possible = allMatrices(department, options).map(String);
    const draft = firstDraft(department, options);
    if (draft) expect(possible).toContain(String(matrixOf(department, draft)));
    if (possible.length > 0) tally[draft ? "found" : "missed"]++;
  }
  expect(tally.missed).toBeLessThan(tally.found / 20);
});

test("it matches a half-section at a time, CDCs first, clears a partly staffed elective, and then repairs", async () => {
  const department = departmentOf(
    { Core: ["FD_CDC", 1], Big: ["FD_Elec", 2] },
    { Ines: [3, "Core", "Big"], Tomas: [2, "Big"] },
  );
  const rowsOf = async (options) =>
    (await solve(department, options)).solutions.map(({ solution }) => toAssignments(department, solution));
  expect(await rowsOf({ ...HUNGARIAN, allowIdle: true })).toEqual([[{ instructor: "Ines", course: "Core", load: 1 }]]);
  expect(await rowsOf(HUNGARIAN)).toEqual([
    ["Ines", "Tomas"].map((instructor) => ({ instructor, course: "Core", load: 0.5 })),
  ]);
});

test.each([
  [
    "by the cheapest hand-over",
    [{ code: "A" }, { code: "B" }, { code: "C" }],
    { Ines: { max: 3, wants: ["A", "B", "C"] }, Tomas: { max: 1, wants: ["C", "A"] } },
    planOf([0, 1], [2]),
  ],
  [
    "by a chain, when the one who gives would be left idle",
    [{ code: "A" }, { code: "C", meets: "F 9" }, { code: "D", meets: "F 10" }],
    { Ines: { max: 1, wants: ["A"] }, Tomas: { max: 2, wants: ["C", "D"] }, Wren: { max: 1, away: "F 9.5" } },
    planOf([1], [2], [0]),
  ],
  [
    "by trading up to a larger class",
    [
      { code: "A", credits: 3 },
      { code: "B", credits: 4 },
    ],
    { Ines: { max: 4, min: 4, wants: ["A", "B"] }, Tomas: { max: 4, wants: ["B", "A"] } },
    planOf([1], [0]),
  ],
])("a draft is repaired %s", (_, rows, people, expected) => {
  expect(firstDraft(plainDepartment(rows, people))).toEqual(expected);
});

test.each(SHAPES.map((shape) => [shape.name, shape]))("one pass staffs 60 people of shape %s", (_, shape) => {
  const department = generateDepartment(shape, 60, 1);
  const solution = successiveMatchings(department, {}, seeds(60), new Deadline(Infinity));
  expect(breaches(department, solution)).toEqual([]);
});
