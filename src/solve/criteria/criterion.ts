import type { Solution } from "../../model/solution";
import type { Model } from "../exact/pairs/model";
import type { Term } from "../integer-search/program";

/** One thing by which solutions are compared. Its values are whole numbers, and higher is better. */
export interface Criterion {
  valueOf(solution: Solution): number;
  /** The same value in the model's variables. It may add variables, which may understate it but never overstate. */
  terms(model: Model): Term[];
  /** A solution whose pairs need variables of their own. */
  readonly refersTo?: Solution;
  /** Its terms cannot count what goes through the pool. */
  readonly namesAllPairs?: boolean;
  /** Solutions that fall short of the best value are not offered at any rank. */
  readonly bestOnly?: boolean;
}

/** A criterion that counts what is amiss, so that 0 is the best there can be, and usually is to be had. */
export interface BindingCriterion extends Criterion {
  readonly bestOnly: true;
  /** Makes 0 a constraint, which is a smaller program than `terms` gives. */
  demand(model: Model): void;
}

/** Negative when `a` is the better by the first criterion that tells them apart. */
export function compareBy(criteria: readonly Criterion[]): (a: Solution, b: Solution) => number {
  return (a, b) => {
    for (const criterion of criteria) {
      const lead = criterion.valueOf(b) - criterion.valueOf(a);
      if (lead !== 0) return lead;
    }
    return 0;
  };
}
