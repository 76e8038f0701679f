import {
  type Class,
  type Department,
  halvesOf,
  isElective,
  listedClasses,
  perDepartment,
  shareOf,
} from "../../model/department";
import { DEFAULT_OPTIONS } from "../../model/options";
import { coveredBy } from "../../model/rules";
import type { Solution } from "../../model/solution";
import { hasWishes, planScore, type ScoreOptions, unmetWishes } from "../../model/wishes";
import { distinct } from "../../model/words";
import { reachOf } from "./people";

export interface Scale {
  /** The score if as much were taught as can be, all of it as a first choice, with every wish met. */
  readonly ideal: number;
  /** From 0 to 100, and 100 only at the ideal. */
  readonly percent: number;
  /** "92% of the 264 that all first choices would score". */
  readonly words: string;
}

/** What a difference in the score means. */
export const POINT_WORDS = "A section that moves one place down somebody's list costs 2 points.";

/** The most half-sections of some classes that some people's maximums have room for. */
function mostHalves(department: Department, classes: readonly Class[], people: readonly number[]): number {
  let room = people.reduce((sum, i) => sum + reachOf(department, i), 0);
  let most = 0;
  for (const taught of [...classes].sort((a, b) => a.size - b.size)) {
    const fitting =
      taught.size === 0 ? Infinity : shareOf(taught) * Math.floor((2 * room) / (shareOf(taught) * taught.size));
    const halves = Math.min(halvesOf(taught), fitting);
    room -= (halves * taught.size) / 2;
    most += halves;
  }
  return most;
}

/** What somebody teaches only if needed adds nothing. What `prefer` rules could add counts, lest it hide other losses. */
const idealScore = perDepartment((department): number => {
  const { classes, instructors, rules, longestList } = department;
  const listed = listedClasses(department);
  const offered = classes.filter((taught, k) => !isElective(taught) || listed.has(k));
  const regular = [...instructors.keys()].filter((i) => !instructors[i].onlyIfNeeded);
  const prefers = rules.filter(({ kind }) => kind === "prefer");
  const preferred = mostHalves(
    department,
    distinct(prefers.flatMap((rule) => coveredBy(department, rule))).map((k) => classes[k]),
    distinct(prefers.flatMap(({ instructor }) => instructor ?? [])),
  );
  return longestList * mostHalves(department, offered, regular) + (longestList + 1) * preferred;
});

/**
 * A solution against the ideal, or null where nothing is listed or can be taught. The ideal is the department's, so
 * that it is the same in every run. An unmet wish costs at least its default here, so no option can hide one.
 */
export function scaleOf(department: Department, solution: Solution, options: ScoreOptions = {}): Scale | null {
  const ideal = idealScore(department);
  if (ideal === 0) return null;
  const score = planScore(department, solution, {
    wishCost: Math.max(options.wishCost ?? 0, DEFAULT_OPTIONS.wishCost),
  });
  const isWishful = hasWishes(department);
  const most = isWishful && unmetWishes(department, solution).length > 0 ? 99 : 100;
  // A list that was edited by hand may go over the maximums.
  const percent = Math.min(most, Math.max(0, Math.floor((100 * score) / ideal)));
  const whole = isWishful
    ? "the ideal, which is all first choices with every wish met"
    : `the ${ideal.toLocaleString("en-US")} that all first choices would score`;
  return { ideal, percent, words: `${percent}% of ${whole}` };
}
