import { solve } from "../../src/solve/solve";
import { byKey, difference, distance, idle, matrixOf, metric, ranking, score, weight } from "./exhaustive";

const UNAIDED = { annealing: false, diving: false };

/** Tactics that force each way to a proof. Left alone, a small department would seldom get past the first. */
export const PATHS = {
  usual: {},
  pairs: { formulation: "pairs", annealing: false },
  "pairs with no tactic": {
    formulation: "pairs",
    annealing: false,
    hope: false,
    pool: false,
    narrowing: false,
    parityCuts: false,
    dives: false,
    walks: false,
  },
  "annealing, then schedules": { formulation: "schedules", pricingPatience: 1 },
  diving: { formulation: "schedules", annealing: false },
  listing: { ...UNAIDED, formulation: "schedules", nodesBeforeListing: 0 },
  branching: {
    ...UNAIDED,
    formulation: "schedules",
    warmUp: false,
    hope: false,
    mostListed: 0,
    nodesBeforePairs: Infinity,
  },
  "schedules, then pairs": {
    ...UNAIDED,
    formulation: "schedules",
    nodesBeforeListing: 0,
    mostListed: 0,
    nodesBeforePairs: 0,
  },
};

/** Holds every rank to its definition, given the ranks before it. Returns how many there were. */
export async function checkAgainstExhaustiveSearch(department, options, tactics, before?) {
  const result = await solve(department, options, { tactics, from: before && { solution: before, lapsed: [] } });
  expect(result.problems.filter(({ code }) => ["solver-fault", "engine-failed"].includes(code))).toEqual([]);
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
    expect(found.score).toBe(score(department, matrix, options) + 0);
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
