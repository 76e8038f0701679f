import { DEFAULT_OPTIONS } from "../../src/model/options";
import { Annealer } from "../../src/solve/local-search/annealer";
import { PairSearch } from "../../src/solve/pairs/pair-search";
import { ScheduleSearch } from "../../src/solve/schedules/schedule-search";
import { checkAgainstExhaustiveSearch, PATHS } from "./against-exhaustive";
import { allMatrices, matrixOf, solutionOf } from "./exhaustive";
import { ROUNDS } from "./plain-department";
import {
  dice,
  FEATURES,
  LIMITS_OF_A_YEAR,
  scribbledSolution,
  seeds,
  smallDepartment,
  smallPlan,
  WISHES,
} from "./small-departments";

/** The few departments with more would take most of the time. */
const MOST_MATRICES = 3000;

const aim =
  (objective) =>
  ({ oneOf }) => ({ objective, fairMargin: oneOf([0, 5, 25, 60]) });
const anyChoices = ({ oneOf }) => ({
  objective: oneOf(["metric", "metric", "weight", "fair", "few-preps", "even"]),
  fairMargin: oneOf([10, 50]),
  electives: oneOf(["best", "best", "fill"]),
  allowIdle: oneOf([false, false, true]),
  allowUnstaffed: oneOf([false, false, true]),
  listedOnly: oneOf([false, false, false, true]),
  replan: oneOf([false, true]),
  keepAssignments: oneOf([false, true]),
  wishCost: oneOf([0, 1, 2, 2, 5]),
});
const anyFeatures = ({ random }) => FEATURES.filter(() => random() < 0.5);

const HALF_SECTIONS = {
  "the metric": () => ({}),
  "the weight": () => ({ objective: "weight" }),
  "allow-idle": () => ({ allowIdle: true }),
  rules: () => ({ mostRules: 6 }),
  fair: aim("fair"),
  "few-preps": aim("few-preps"),
  even: aim("even"),
  fill: () => ({ electives: "fill" }),
  "a re-plan": () => ({ replan: true }),
  "all choices combined": (lots) => ({ mostRules: 4, ...anyChoices(lots) }),
};

const PLANS = {
  "nothing else": () => ({ features: [] }),
  ...Object.fromEntries(FEATURES.map((feature) => [feature, () => ({ features: [feature] })])),
  "times and split sections": () => ({ features: ["times", "split"] }),
  "every feature": () => ({ features: FEATURES }),
  "listed-only": (lots) => ({ features: anyFeatures(lots), listedOnly: true }),
  "allow-unstaffed": (lots) => ({ features: anyFeatures(lots), allowUnstaffed: true }),
  "few-preps": (lots) => ({ features: anyFeatures(lots), ...aim("few-preps")(lots) }),
  even: (lots) => ({ features: anyFeatures(lots), ...aim("even")(lots) }),
  "a re-plan": (lots) => ({ features: anyFeatures(lots), replan: true }),
  "all features and choices combined": (lots) => ({ features: anyFeatures(lots), ...anyChoices(lots) }),
};

const anyOfAYear = (lots) => [
  ...anyFeatures(lots),
  "times",
  ...[...LIMITS_OF_A_YEAR, ...WISHES].filter(() => lots.random() < 0.4),
];

const YEARS = {
  ...Object.fromEntries(
    [...LIMITS_OF_A_YEAR, ...WISHES].map((feature) => [
      feature,
      ({ oneOf }) => ({ features: [feature, "times", oneOf(["terms", "split", "times"])] }),
    ]),
  ),
  "every wish": () => ({ features: ["times", "terms", ...WISHES] }),
  "limits and wishes combined": (lots) => ({ features: anyOfAYear(lots) }),
  "keep-assignments": (lots) => ({ features: anyFeatures(lots), replan: true, keepAssignments: true }),
  "a finished term": (lots) => ({ features: [...anyOfAYear(lots), "terms"], replan: true, finished: ["Fall"] }),
  "a finished term and all choices": (lots) => ({
    features: [...anyOfAYear(lots), "terms"],
    ...anyChoices(lots),
    replan: true,
    finished: ["Fall"],
  }),
  "limits, wishes and all choices": (lots) => ({ features: anyOfAYear(lots), ...anyChoices(lots) }),
};

async function checkRounds(name, variant) {
  let ranks = 0;
  for (const seed of seeds(ROUNDS)) {
    const lots = dice(`${name} ${seed}`);
    const { mostRules, features, replan, ...choices }: any = variant(lots);
    const department = features
      ? smallPlan(`${name} ${seed}`, features)
      : smallDepartment(`${name} ${seed}`, { mostRules });
    const options = { ...DEFAULT_OPTIONS, count: 6, minDifference: lots.oneOf([1, 1, 2, 3]), seed, ...choices };
    const valid = replan && features && lots.oneOf([undefined, lots.oneOf(allMatrices(department, {}, MOST_MATRICES))]);
    const before = valid ? solutionOf(valid) : scribbledSolution(department, seed);
    if (allMatrices(department, options, MOST_MATRICES, matrixOf(department, before)).length >= MOST_MATRICES) continue;
    const [path, tactics] = Object.entries(PATHS)[seed % Object.keys(PATHS).length];
    try {
      ranks += await checkAgainstExhaustiveSearch(department, options, tactics, replan ? before : undefined);
    } catch (error) {
      error.message = `Seed ${seed}, ${path}: ${error.message}`;
      throw error;
    }
  }
  expect(ranks).toBeGreaterThan(ROUNDS / 4);
}

test.each(Object.entries(HALF_SECTIONS))("every rank of half-sections agrees with exhaustive search: %s", checkRounds);
test.each(Object.entries(PLANS))("every rank of a plan agrees with exhaustive search: %s", checkRounds);
test.each(Object.entries(YEARS))("every rank of a year agrees with exhaustive search: %s", checkRounds);

test.each([
  ["annealing, then schedules", Annealer, "run"],
  ["diving", ScheduleSearch, "explore"],
  ["listing", ScheduleSearch, "programOver"],
  ["schedules, then pairs", PairSearch, "solve"],
])("the path of %s is really taken", async (path, owner: any, method) => {
  const taken = jest.spyOn(owner.prototype, method);
  let runs = 0;
  for (const seed of seeds(20)) {
    const department = smallPlan(`path ${seed}`, ["credits", "minimums", "times", "days"]);
    const options = { ...DEFAULT_OPTIONS, count: 6, minDifference: 2, allowUnstaffed: true };
    taken.mockClear();
    await checkAgainstExhaustiveSearch(department, options, PATHS[path]);
    runs += Number(taken.mock.calls.length > 0);
  }
  taken.mockRestore();
  expect(runs).toBeGreaterThanOrEqual(3);
});
