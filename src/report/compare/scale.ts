import { type Department, halvesOf, isElective, listedCourses, shareOf } from "../../model/department";
import { metricOf } from "../../model/scores";
import type { Solution } from "../../model/solution";
import { reachOf } from "./people";

export interface MetricScale {
  /** The metric if as much were taught as can be, and all of it as a first choice. */
  readonly ideal: number;
  /** From 0 to 100, and 100 only at the ideal. */
  readonly percent: number;
  /** "92% of the 264 that all first choices would score". */
  readonly words: string;
}

/** What a difference in the metric means. */
export const POINT_WORDS = "A section that moves one place down somebody's list costs 2 points.";

/** The most half-sections that could be taught: of the classes that are required or listed, as far as the maximums go. */
function mostHalves(department: Department): number {
  const listed = listedCourses(department);
  const offered = department.classes.filter((taught) => !isElective(taught) || listed.has(taught.course));
  let room = department.instructors.reduce((sum, _, i) => sum + reachOf(department, i), 0);
  let most = 0;
  for (const taught of offered.sort((a, b) => a.size - b.size)) {
    const fitting =
      taught.size === 0 ? Infinity : shareOf(taught) * Math.floor((2 * room) / (shareOf(taught) * taught.size));
    const halves = Math.min(halvesOf(taught), fitting);
    room -= (halves * taught.size) / 2;
    most += halves;
  }
  return most;
}

/**
 * The metric against all first choices, or null where nothing is listed or can be taught.
 * The ideal is the department's, so that a metric has the same percentage in every run.
 */
export function metricScale(department: Department, solution: Solution): MetricScale | null {
  const ideal = department.longestList * mostHalves(department);
  if (ideal === 0) return null;
  // A list that was edited by hand may go over the maximums.
  const percent = Math.min(100, Math.max(0, Math.floor((100 * metricOf(department, solution)) / ideal)));
  const words = `${percent}% of the ${ideal.toLocaleString("en-US")} that all first choices would score`;
  return { ideal, percent, words };
}
