import type { Department } from "../../model/department";
import { metricOf } from "../../model/scores";
import { halvesTaught, type Solution } from "../../model/solution";

export interface MetricScale {
  /** The metric if every section were its instructor's first choice. */
  readonly ideal: number;
  /** From 0 to 100, and 100 only at the ideal. */
  readonly percent: number;
  /** "92% of the 264 that all first choices would score". */
  readonly words: string;
}

/** What a difference in the metric means. */
export const POINT_WORDS = "A section that moves one place down somebody's list costs 2 points.";

/**
 * The metric against all first choices, or null where nothing is listed or taught. Solutions that are shown together
 * share the ideal of the one that staffs most, so that a higher metric never has a lower percentage.
 */
export function metricScale(
  department: Department,
  solution: Solution,
  beside: readonly Solution[] = [],
): MetricScale | null {
  const halvesIn = (shown: Solution): number => shown.reduce((sum, teaching) => sum + halvesTaught(teaching), 0);
  const ideal = department.longestList * Math.max(...[solution, ...beside].map(halvesIn));
  if (ideal === 0) return null;
  const percent = Math.max(0, Math.floor((100 * metricOf(department, solution)) / ideal));
  const words = `${percent}% of the ${ideal.toLocaleString("en-US")} that all first choices would score`;
  return { ideal, percent, words };
}
