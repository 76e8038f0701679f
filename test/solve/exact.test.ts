import { DEFAULT_OPTIONS } from "../../src/model/options";
import { solve } from "../../src/solve/solve";
import {
  allMatrices,
  byKey,
  difference,
  distance,
  idle,
  matrixOf,
  metric,
  ranking,
  solutionOf,
  weight,
} from "./exhaustive";
import { ROUNDS } from "./plain-department";
import { dice, FEATURES, scribbledSolution, seeds, smallDepartment, smallPlan } from "./small-departments";

/** The few departments with more would take most of the time. */
const MOST_MATRICES = 100 * ROUNDS;

/** Holds every rank to its definition, given the ranks before it. Returns how many there were. */
async function checkAgainstExhaustiveSearch(department, options, before?) {
  const result = await solve(department, options, { from: before && { solution: before, lapsed: [] } });
  const ranked = ranking(department, options, before && matrixOf(department, before));
  expect(result.status).toBe(ranked.length > 0 ? "optimal" : "infeasible");

  const earlier = [];
  const isLeft = (entry) =>
    earlier.every((matrix) => difference(department, entry.matrix, matrix) >= options.minDifference);
  for (const found of result.solutions) {
    const matrix = matrixOf(department, found.solution);
    const entry = ranked.find((other) => distance(other.matrix, matrix) === 0);
    expect(entry && isLeft(entry)).toBe(true);
    expect(byKey(entry.key, ranked.find(isLeft).key)).toBe(0);
    expect(found.proven).toBe(true);
    expect([found.metric, found.weight]).toEqual([metric(department, matrix) + 0, weight(department, matrix) + 0]);
    earlier.push(matrix);
  }
  if (result.solutions.length === 0) return 0;

  const codes = result.problems.map(({ code }) => code);
  const isShort = result.solutions.length < options.count;
  expect(isShort && ranked.some(isLeft)).toBe(false);
  expect(codes.includes("no-more-solutions")).toBe(isShort);
  expect(codes.includes("idle")).toBe(
    !options.allowIdle && idle(department, matrixOf(department, result.solutions[0].solution)) > 0,
  );
  return result.solutions.length;
}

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

async function checkRounds(name, variant) {
  let ranks = 0;
  for (const seed of seeds(ROUNDS)) {
    const lots = dice(`${name} ${seed}`);
    const { mostRules, features, replan, ...choices }: any = variant(lots);
    const department = features
      ? smallPlan(`${name} ${seed}`, features)
      : smallDepartment(`${name} ${seed}`, { mostRules });
    const options = { ...DEFAULT_OPTIONS, count: 6, minDifference: lots.oneOf([1, 1, 2, 3]), seed, ...choices };
    if (allMatrices(department, options, MOST_MATRICES).length >= MOST_MATRICES) continue;
    const valid = replan && features && lots.oneOf([undefined, lots.oneOf(allMatrices(department))]);
    const before = valid ? solutionOf(valid) : scribbledSolution(department, seed);
    try {
      ranks += await checkAgainstExhaustiveSearch(department, options, replan ? before : undefined);
    } catch (error) {
      error.message = `Seed ${seed}: ${error.message}`;
      throw error;
    }
  }
  expect(ranks).toBeGreaterThan(ROUNDS / 4);
}

test.each(Object.entries(HALF_SECTIONS))("every rank of half-sections agrees with exhaustive search: %s", checkRounds);
test.each(Object.entries(PLANS))("every rank of a plan agrees with exhaustive search: %s", checkRounds);
