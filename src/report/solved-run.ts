import type { Options } from "../model/options";
import type { RankedSolution, SolveResult } from "../model/result";
import { tradeoffPrice } from "./compare/aims";
import type { Inputs, Replan } from "./inputs";
import type { RunIdentity } from "./record";

export interface Setting {
  readonly identity: RunIdentity;
  readonly inputs: Inputs;
  readonly options: Options;
  readonly from?: Replan;
}

/** What was solved, how, and what came of it. */
export interface Run extends Setting {
  readonly result: SolveResult;
}

/** What a trade-off buys and costs, beside the solution with the best metric. Undefined for that one, and in a ranking. */
export function priceOf({ inputs, options, result }: Run, { solution, aims }: RankedSolution): string | undefined {
  return (aims && tradeoffPrice(inputs.department, solution, aims, result.solutions[0].solution, options)) || undefined;
}
