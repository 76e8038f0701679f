/**
 * The switches and thresholds of the exact method. They change how long an answer takes and which tie is drawn, never
 * what is proven. Effort is counted in steps and not in time, so a slow machine finds what a fast one does.
 */
export const DEFAULT_TACTICS = {
  /** First assume that nobody is idle or under their minimum, and minimise those only if that fails. */
  hope: true,
  annealing: true,
  /** Steps of the first round of annealing, for each person of a large department. */
  annealingSteps: 2500,
  formulation: "suitable" as "suitable" | "pairs" | "schedules",
  /** No program of pairs is built with more, since the engines would overrun the time limit or their memory. */
  mostPairs: 400_000,

  pool: true,
  narrowing: true,
  parityCuts: true,
  dives: true,
  walks: true,

  warmUp: true,
  /** The nodes after which pricing settles for a good schedule, until an exact bound is needed. */
  pricingPatience: 400,
  diving: true,
  nodesBeforeListing: 13,
  mostListed: 2000,
  nodesBeforePairs: 100,
};

export type Tactics = Readonly<typeof DEFAULT_TACTICS>;
