import { linkedClasses } from "../../src/model/department";
import { breaches, hardBreaches, withFinishedTerms } from "../../src/model/validity";
import { takersOf } from "../../src/solve/adjust/takers";
import { allMatrices, idle, matrixOf, score, shortfall, solutionOf, unstaffed } from "./exhaustive";
import { plainDepartment, planOf, rounds } from "./plain-department";
import {
  dice,
  FEATURES,
  LIMITS_OF_A_YEAR,
  scribbledSolution,
  smallDepartment,
  smallPlan,
  WISHES,
} from "./small-departments";

const departmentAt = (seed) =>
  seed % 4 === 0
    ? smallDepartment(`adjust ${seed}`, { mostRules: 3 })
    : smallPlan(`adjust ${seed}`, seed % 4 === 1 ? FEATURES : [...FEATURES, ...LIMITS_OF_A_YEAR, ...WISHES]);

/** Whether `after` is `before` with `given` moved to `taker`, and at most a section moved back, with its linked classes. */
function isHandOver(department, before, after, giver, given, taker) {
  const gain = (i) => after[i].map((held, k) => held - before[i][k]);
  const back = gain(taker).map((change, k) => (given.has(k) ? 0 : change));
  return (
    [...given].every(([k, halves]) => gain(taker)[k] === halves) &&
    back.every((change) => change <= 0) &&
    back.reduce((sum, change, k) => sum - (linkedClasses(department, k)[0] === k ? change : 0), 0) <= 2 &&
    before.every(
      (_, i) => i === taker || gain(i).every((change, k) => change + (i === giver ? gain(taker)[k] : 0) === 0),
    )
  );
}

test("in a valid plan, the takers are all who can, each at their best, and in order", () => {
  const seen = new Set();
  for (const seed of rounds(3)) {
    const [department, { oneOf }] = [departmentAt(seed), dice(`offer ${seed}`)];
    const options = { allowUnstaffed: seed % 2 === 1, listedOnly: seed % 9 === 0 };
    const matrices = allMatrices(department, options);
    if (matrices.length === 0) continue;
    const before = oneOf(matrices);
    const classIndex = oneOf([...department.classes.keys()]);
    const holders = [...before.keys()].filter((i) => before[i][classIndex] > 0);
    const offer = { instructor: oneOf(holders), classIndex };
    const { given, takers, refusals } = takersOf(department, options, solutionOf(before), offer);
    if (given.size === 0) continue;
    expect([...given.keys()]).toEqual(linkedClasses(department, classIndex));
    if (given.size > 1 && takers.length > 0) seen.add("linked");
    const keyOf = (matrix) =>
      [unstaffed, shortfall, idle].reduce((key, measure) => 1e4 * key + measure(department, matrix), 0) * 1e3 -
      score(department, matrix);

    for (const i of [...before.keys()].filter((i) => i !== offer.instructor)) {
      const ways = matrices.filter((after) => isHandOver(department, before, after, offer.instructor, given, i));
      const own = takers.filter(({ instructor }) => instructor === i);
      expect(refusals.filter(({ instructor }) => instructor === i)).toHaveLength(ways.length > 0 ? 0 : 1);
      for (const { solution } of own) expect(ways).toContainEqual(matrixOf(department, solution));
      if (ways.length > 0) expect(keyOf(matrixOf(department, own[0].solution))).toBe(Math.min(...ways.map(keyOf)));
    }
    const keys = takers.map(({ solution }) => keyOf(matrixOf(department, solution)));
    expect(keys).toEqual([...keys].sort((a, b) => a - b));
    for (const { cost, solution, returned } of takers) {
      expect(cost).toBe(score(department, before) - score(department, matrixOf(department, solution)));
      seen.add(`${offer.instructor === undefined ? "vacancy" : "held"} ${returned.size}`);
    }
    for (const { kind } of refusals) seen.add(kind);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining([
      "linked",
      "held 0",
      "held 1",
      "vacancy 0",
      "vacancy 1",
      "leave",
      "rule",
      "unavailable",
      "clash",
      "load",
    ]),
  );
});

test("in a broken plan, no taker adds a fault, and nobody is refused who would add none", () => {
  let offered = 0;
  for (const seed of rounds(6)) {
    const department = departmentAt(seed);
    const solution = scribbledSolution(department, seed);
    const [classIndex] = solution[0].keys();
    if (classIndex === undefined) continue;
    const faultsOf = (plan) => hardBreaches(department, plan);
    const { given, takers, refusals } = takersOf(department, {}, solution, { instructor: 0, classIndex });
    const kindOf = ({ code, instructor, source }) => `${code} ${instructor} ${source?.cell}`;
    for (const taker of takers)
      expect(faultsOf(solution).map(kindOf)).toEqual(expect.arrayContaining(faultsOf(taker.solution).map(kindOf)));
    for (const { instructor } of refusals) {
      const matrix = matrixOf(department, solution);
      for (const [k, halves] of given) {
        matrix[0][k] -= halves;
        matrix[instructor][k] += halves;
      }
      expect(
        faultsOf(solutionOf(matrix)).some((fault) =>
          [fault.instructor, ...(fault.reason?.people ?? [])].some((i) => i === instructor || i === 0),
        ),
      ).toBe(true);
    }
    offered += takers.length;
  }
  expect(offered).toBeGreaterThan(100);
});

const ROWS = [{ code: "A", meets: "T 13" }, { code: "B", meets: "T 13" }, { code: "C" }, { code: "D" }];

test("it says how each could take it, or why not", () => {
  const people = {
    Ines: { max: 1, wants: ["A", "C"] },
    Tomas: { max: 2, wants: ["B"] },
    Wren: { max: 1, wants: ["C", "A"] },
    Yusuf: { max: 1, wants: ["D"] },
    Zoe: { max: 2, wants: ["A"] },
    Ola: { max: 2, away: "T 13" },
    Pia: { max: 2 },
    Rui: { max: 0 },
  };
  const department = plainDepartment(ROWS, people, [
    ["Tomas", "B", "must"],
    ["Yusuf", "D", "must"],
    ["Pia", "A", "never"],
  ]);
  const { takers, refusals } = takersOf(department, {}, planOf([0], [1], [2], [3], [], [], [], []), {
    instructor: 0,
    classIndex: 0,
  });
  expect(takers).toMatchObject([
    {
      instructor: 4,
      how: "Takes it (their first choice)",
      cost: 0,
      cautions: ["Ines loses their first choice, A.", "Ines would have nothing to teach."],
    },
    {
      instructor: 2,
      how: "Takes it (their second choice) and gives C to Ines",
      cost: 4,
      cautions: [
        "Wren gives up their first choice, C, for their second choice, A.",
        "Ines gives up their first choice, A, for their second choice, C.",
      ],
    },
  ]);
  expect(refusals.map(({ why }) => why)).toEqual([
    "Teaches B on Tuesday at 13:00.",
    "Would have 2 sections; their maximum is 1.",
    "Unavailable on Tuesday at 13:00.",
    "A rule says that Pia must not teach A.",
    "On leave.",
  ]);
});

test("it mends a clash, and an overloaded person may swap but not take more", () => {
  const department = plainDepartment(ROWS, { Ines: { max: 2 }, Tomas: { max: 1 }, Wren: { max: 1, min: 0 } });
  const broken = planOf([0, 1], [2, 3], []);
  const { takers } = takersOf(department, {}, broken, { instructor: 0, classIndex: 0 });
  expect(takers.map(({ instructor, returned }) => [instructor, returned.size])).toEqual([
    [2, 0],
    [1, 1],
  ]);
  for (const { solution } of takers)
    expect(breaches(department, solution).map(({ code }) => code)).toEqual(["overloaded"]);
});

test("it keeps two people apart, counts new preparations, and leaves a finished term alone", () => {
  const plain = plainDepartment(
    ROWS.map((row) => ({ ...row, term: "Fall" })),
    { Ines: { max: 2 }, Tomas: { max: 1 }, Wren: { max: 2 }, Yusuf: { max: 2 } },
    [["Tomas", "B", "must"]],
  );
  const extras = [{}, {}, { notAtSameTimeAs: [1] }, { maxNewPreps: 0, taughtLastYear: [3] }];
  const department = { ...plain, instructors: plain.instructors.map((person, i) => ({ ...person, ...extras[i] })) };
  const solution = planOf([0], [1], [2], [3]);
  const giveaway = { instructor: 0, classIndex: 0 };
  expect(
    takersOf(department, {}, solution, giveaway)
      .refusals.slice(1)
      .map(({ why }) => why),
  ).toEqual([
    "May not teach at the same time as Tomas, who has B (Fall) on Tuesday at 13:00.",
    "Would have 1 new course to prepare; their maximum is 0.",
  ]);
  const over = withFinishedTerms(plain, { solution }, ["Fall"]);
  expect(takersOf(plain, {}, solution, giveaway).takers).not.toEqual([]);
  expect(takersOf(over, {}, solution, giveaway).takers).toEqual([]);
});
