export const METHODS = ["ilp", "hungarian"] as const;
export const OBJECTIVES = ["metric", "weight", "fair", "few-preps", "even"] as const;
export const SPLITS = ["halves", "whole"] as const;
export const ELECTIVE_POLICIES = ["best", "fill"] as const;

export type Split = (typeof SPLITS)[number];

/** The choices of a run, as plain JSON. */
export interface Options {
  readonly method: (typeof METHODS)[number];
  readonly objective: (typeof OBJECTIVES)[number];
  /** The percentage of the best score that `fair`, `few-preps` and `even` may give up. */
  readonly fairMargin: number;
  readonly count: number;
  /** Null leaves it to `minDifferenceOf`. */
  readonly minDifference: number | null;
  readonly electives: (typeof ELECTIVE_POLICIES)[number];
  readonly allowIdle: boolean;
  /** Required classes may fall short, to be hired for. */
  readonly allowUnstaffed: boolean;
  /** Nobody gets a course that they did not list, unless a `must` rule gives it. */
  readonly listedOnly: boolean;
  /** For classes whose sheet does not say. The reader applies it, and chooses when it is null. */
  readonly split: Split | null;
  /** The best solution for each aim, in place of a ranking. */
  readonly tradeoffs: boolean;
  /** An unmet wish costs as much as a section that is so many places lower. A whole number up to `LIMITS.wishCost`. */
  readonly wishCost: number;
  /** In a re-plan: the names of the terms that are over. */
  readonly finished: readonly string[];
  /** In a re-plan: after the fewest people, the fewest half-sections taken from whoever had them. */
  readonly keepAssignments: boolean;
  readonly seed: number;
  /** Seconds for the whole run. */
  readonly timeLimit: number;
}

/** The options that decide whether a solution is valid. */
export type ValidityOptions = Partial<Pick<Options, "allowIdle" | "allowUnstaffed" | "listedOnly">>;

export const DEFAULT_OPTIONS: Options = {
  method: "ilp",
  objective: "metric",
  fairMargin: 5,
  count: 5,
  minDifference: null,
  electives: "best",
  allowIdle: false,
  allowUnstaffed: false,
  listedOnly: false,
  split: null,
  tradeoffs: false,
  wishCost: 2,
  finished: [],
  keepAssignments: false,
  seed: 1,
  timeLimit: 30,
};

export function minDifferenceOf(options: Options, instructorCount: number): number {
  return options.minDifference ?? (options.method === "ilp" ? Math.max(1, Math.ceil(instructorCount / 10)) : 1);
}
