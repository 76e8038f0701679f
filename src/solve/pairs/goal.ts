import type { Solution } from "../../model/solution";
import type { Criterion } from "../criteria/criterion";
import { greatestDivisor, type Linear, linear } from "../integer-search/program";
import type { Model } from "./model";

/** A criterion as a sum over the model's variables, counted in the steps in which it moves. */
export interface Goal {
  readonly criterion: Criterion;
  readonly sum: Linear;
  readonly step: number;
}

export function goalOf(criterion: Criterion, model: Model): Goal {
  const { variables, coefficients } = linear(criterion.terms(model));
  const step = greatestDivisor(coefficients) || 1;
  return { criterion, step, sum: { variables, coefficients: coefficients.map((coefficient) => coefficient / step) } };
}

export function stepsOf({ criterion, step }: Goal, solution: Solution): number {
  return criterion.valueOf(solution) / step;
}
