import type { Solution } from "../../model/solution";
import type { Model } from "../pairs/model";
import type { Term } from "../integer-search/program";
import type { Worth } from "./worth";

/** One thing by which solutions are compared. Its values are whole numbers, and higher is better. */
export interface Criterion {
  valueOf(solution: Solution): number;
  /** Every value is a multiple of this. */
  readonly step: number;
  /** The value in the model's variables. It may add variables, which may understate it but never overstate. */
  terms(model: Model): Term[];
  /** The value as a sum over people: `constant + step * worth`. A criterion without one has `faultsBelow` every floor. */
  readonly sum?: { readonly worth: Worth; readonly constant: number };
  /** Set when 0 is the best there can be. Where a floor comes down to what each person must avoid, this says what. */
  faultsBelow?(floor: number): Worth | undefined;
  /** Makes a value of 0 a constraint, in a smaller program than `terms` gives. */
  demand?(model: Model): void;
  /** Solutions that fall short of the best value are not offered at any rank. */
  readonly bestOnly?: boolean;
}

export type SummedCriterion = Criterion & Required<Pick<Criterion, "sum">>;

/** The parts of a criterion that adds up faults, each below 0. */
export function sumOfFaults(worth: Worth, step: number): Pick<SummedCriterion, "step" | "sum" | "faultsBelow"> {
  return { step, sum: { worth, constant: 0 }, faultsBelow: (floor) => (floor > -step ? worth : undefined) };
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
