import type { Options } from "../model/options";
import type { Problem, Severity } from "../model/problem";
import type { RankedSolution } from "../model/result";
import { aimWords } from "./compare/aims";

/** Starts a status that tells of a broken constraint, so that colour is not the only sign. */
export const FAULT = "✗ ";

/** What CHECK says of a solution that breaks nothing. */
export const VALID = "Valid";

export const SEVERITY_WORDS: Readonly<Record<Severity, string>> = { error: "Error", warning: "Warning", note: "Note" };

/** Where it is, its cause and its remedy. */
export function problemWords({ sheet, cell, message, remedy }: Problem): string {
  const isNamed = !cell && message.includes(sheet ?? "");
  const place = isNamed ? "" : [sheet, cell].filter(Boolean).join(" ");
  return [place && `${place}:`, message, remedy].filter(Boolean).join(" ");
}

/** "Solution 2", or among trade-offs "Fewest preparations". */
export function solutionLabel({
  rank,
  aims,
  metric,
  score = metric,
}: Pick<RankedSolution, "rank" | "aims"> & Partial<Pick<RankedSolution, "metric" | "score">>): string {
  return aims?.length ? aimWords(aims, score !== metric) : `Solution ${rank}`;
}

/** "proven best", "proven next best", or "not proven: within 3 of the best". A re-plan is never "best". */
export function proofWords(
  { rank, proven, gap, aims }: Pick<RankedSolution, "rank" | "proven" | "gap" | "aims">,
  options: Options,
  isReplan: boolean = false,
): string {
  if (proven && aims?.length) return `proven best at this${isReplan ? ", with the fewest changes" : ""}`;
  if (proven && isReplan) return rank > 1 ? "proven: next fewest changes" : "proven: fewest changes";
  if (proven) return rank > 1 ? "proven next best" : "proven best";
  if (gap === undefined) return "not proven";
  return `not proven: within ${gap} of the best${options.objective === "weight" ? " weight" : ""}`;
}
