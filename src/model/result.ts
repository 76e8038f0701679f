import type { Rule } from "./department";
import type { Problem } from "./problem";
import type { Solution } from "./solution";

/** What the solutions of a trade-off run are each best at. */
export const AIMS = ["metric", "fair", "few-preps", "even", "fill"] as const;
export type Aim = (typeof AIMS)[number];

export interface RankedSolution {
  readonly rank: number;
  readonly solution: Solution;
  readonly metric: number;
  readonly weight: number;
  /** What a run maximises. It is the metric, unless there are wishes about more than courses. */
  readonly score: number;
  /** True only when it is certain that nothing better exists for this rank. */
  readonly proven: boolean;
  /** When unproven: the most by which a solution of this rank could have a higher score (or weight, under that objective). */
  readonly gap?: number;
  /** In a trade-off run: every aim that it is best at, in the order of `AIMS`. */
  readonly aims?: readonly Aim[];
}

export interface SolveResult {
  /** `optimal`: solution 1 is proven. `infeasible` is certain; `none-found` is not. */
  readonly status: "optimal" | "feasible" | "infeasible" | "none-found";
  readonly solutions: readonly RankedSolution[];
  /** Conflicts, who is idle, why fewer came back, what fairness bought, how far the heuristic is from the best. */
  readonly problems: readonly Problem[];
  /** When infeasible: true if leaving sections unstaffed is known to give a plan. */
  readonly unstaffedWouldHelp?: boolean;
  /** When infeasible: removing these `must` rules, and leaving sections unstaffed, is known to give a solution. */
  readonly rulesInTheWay?: readonly Rule[];
}
