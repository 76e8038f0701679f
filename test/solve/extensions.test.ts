import { CONSTRAINTS } from "../../src/model/constraints/catalogue";
import { anyOf } from "../../src/model/constraints/constraint";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { WISHES } from "../../src/model/wishes";
import { solve } from "../../src/solve/solve";
import { checkAgainstExhaustiveSearch, PATHS } from "./against-exhaustive";
import { allMatrices } from "./exhaustive";
import { plainDepartment, ROUNDS } from "./plain-department";
import { dice, seeds, smallPlan } from "./small-departments";

// Each extension is one declaration that makes no promise to any tactic. Beside it stands its plain meaning.

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const isEarly = ({ meets }) => meets.some(({ from }) => from < 600);
const sleepsLate = ({ name }) => name !== "Person 1";
const daysOf = (classes) => new Set(classes.flatMap(({ meets }) => meets.flatMap(({ day }) => day ?? [])));
const sequenceIn = ({ classes }) =>
  ["001", "002"].map((label) => classes.findIndex(({ section }) => section === label));

const earlyClasses = (cost) => ({
  scope: "pair",
  perHalf: ({ department: { instructors, classes } }, i, k) =>
    sleepsLate(instructors[i]) && isEarly(classes[k]) ? -cost : 0,
});

const teachingDays = (cost) => ({
  scope: "teaching",
  penalties: ({ department }, _, classes) =>
    [..."MR"].map((day) => ({
      sum: [[anyOf(classes.filter((k) => daysOf([department.classes[k]]).has(day))), 1]],
      most: 0,
      cost,
    })),
});

const sequence = (coefficient) => ({
  scope: "teaching",
  name: "sequence",
  limits({ department }) {
    const [first, second] = sequenceIn(department);
    return [
      {
        sum: [
          [{ halvesOf: first }, coefficient],
          [{ halvesOf: second }, -coefficient],
        ],
        least: 0,
        most: 0,
      },
    ];
  },
  code: "broken-sequence",
  breach: () => "The sequence is split.",
  fact: () => ({ words: "the sequence goes to one person" }),
});

const EXTENSIONS = {
  "a cost for a person and a time": ({ instructors, classes }) => ({
    wishes: [...WISHES, earlyClasses(3)],
    alsoScores: (matrix) =>
      -3 * sum(matrix.flatMap((row, i) => row.filter((_, k) => sleepsLate(instructors[i]) && isEarly(classes[k])))),
  }),
  "a cost for each teaching day": ({ classes }) => ({
    wishes: [...WISHES, teachingDays(3)],
    alsoScores: (matrix) => -3 * sum(matrix.map((row) => daysOf(classes.filter((_, k) => row[k] > 0)).size)),
  }),
  "two classes to one person": (department) => ({
    constraints: [...CONSTRAINTS, sequence(1)],
    alsoKeeps: (matrix) => matrix.every((row) => new Set(sequenceIn(department).map((k) => row[k])).size === 1),
  }),
};

test.each(Object.entries(EXTENSIONS))("%s agrees with exhaustive search on every path", async (name, extension) => {
  let ranks = 0;
  for (const seed of seeds(ROUNDS / 2)) {
    const { oneOf } = dice(`${name} ${seed}`);
    const department = smallPlan(`${name} ${seed}`, ["times", oneOf(["times", "times", "split", "credits", "preps"])]);
    const options = { ...DEFAULT_OPTIONS, count: 3, minDifference: oneOf([1, 2]), ...extension(department) };
    if (allMatrices(department, options, 1000).length === 1000) continue;
    for (const tactics of Object.values(PATHS))
      ranks += await checkAgainstExhaustiveSearch(department, options, tactics);
  }
  expect(ranks).toBeGreaterThan(2 * ROUNDS);
});

const TWO_SECTIONS = plainDepartment(
  ["001", "002"].map((section, at) => ({ code: "GEO 110", section, meets: `M ${9 + at}` })),
  { Ines: { max: 1, wants: ["GEO 110"] }, Tomas: { max: 1 } },
);

test("a declared constraint is named when it makes a department impossible", async () => {
  const { status, problems } = await solve(TWO_SECTIONS, {
    ...DEFAULT_OPTIONS,
    constraints: [...CONSTRAINTS, sequence(1)],
  } as any);
  expect([status, problems[0].message]).toEqual([
    "infeasible",
    expect.stringContaining("the sequence goes to one person"),
  ]);
});

test.each([
  ["a wish about a pair", { wishes: [earlyClasses(1.25)] }, "-0.25"],
  ["a penalty", { wishes: [teachingDays(1.5)] }, "1.5"],
  ["a constraint", { constraints: [...CONSTRAINTS, sequence(0.5)] }, "0.5"],
])("a fractional coefficient in %s is refused outright", async (_, declared, coefficient) => {
  for (const tactics of [PATHS.pairs, PATHS.diving]) {
    await expect(solve(TWO_SECTIONS, { ...DEFAULT_OPTIONS, ...declared }, { tactics } as any)).rejects.toThrow(
      `has the coefficient ${coefficient}, which is not whole`,
    );
  }
});
