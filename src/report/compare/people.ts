import { unitsOf } from "../../model/amounts";
import { type Department, placeOf } from "../../model/department";
import { loadOf, shortfallOf } from "../../model/loads";
import { points, scoreOf } from "../../model/scores";
import { halvesTaught, type Solution } from "../../model/solution";
import { amountWords, choiceWords, classWords, listed } from "../../model/words";
import { hasList } from "./phrases";

export interface Remark {
  readonly instructor: number;
  readonly name: string;
  /** What follows their name. */
  readonly words: string;
}

/**
 * The `most` people whose teaching stands lowest on their own lists, the worst first. Of two who are level on average,
 * the one with the lowest single choice does worse. Whoever is still level with the last is named too, and so is
 * anybody with a course that they did not list.
 */
export function worstOff(department: Department, solution: Solution, most: number = 3): Remark[] {
  const { instructors, longestList } = department;
  const depthOf = (i: number, k: number): number => placeOf(department, i, k) ?? longestList;
  const standings = [...solution.keys()]
    .filter((i) => solution[i].size > 0 && hasList(department, i))
    .map((i) => ({
      i,
      mean: scoreOf(department, i, solution[i], points) / halvesTaught(solution[i]),
      lowest: Math.max(...[...solution[i].keys()].map((k) => depthOf(i, k))),
    }))
    .filter(({ lowest }) => lowest > 0);
  type Standing = (typeof standings)[number];
  const order = (a: Standing, b: Standing): number => a.mean - b.mean || b.lowest - a.lowest;
  return standings
    .sort(order)
    .filter(
      (standing, at) => at < most || standing.lowest === longestList || order(standing, standings[most - 1]) === 0,
    )
    .map(({ i }) => {
      const depth = (k: number): number => depthOf(i, k);
      const parts = [...solution[i].keys()]
        .filter((k) => depth(k) > 0)
        .sort((a, b) => depth(b) - depth(a))
        .map((k) => `${classWords(department, k)}, ${choiceWords(placeOf(department, i, k))}`);
      const words =
        parts.length > 3 ? listed([parts.slice(0, 3).join("; "), `${parts.length - 3} more`]) : parts.join("; ");
      return { instructor: i, name: instructors[i].name, words };
    });
}

/** Their maximum, or less if their terms allow no more. */
export function reachOf({ instructors, terms, classes }: Department, i: number): number {
  const { maxLoad, termMax } = instructors[i];
  const inTerms = terms.reduce((sum, _, term) => sum + (termMax?.get(term) ?? Infinity), 0);
  return inTerms >= maxLoad || classes.some(({ term }) => term === undefined) ? maxLoad : inTerms;
}

/** Those under their minimum, then those with at most half of their maximum. People who may go without are left out. */
export function farUnderLoad(department: Department, solution: Solution): Remark[] {
  return solution
    .map((teaching, i) => ({
      i,
      load: loadOf(department, teaching),
      reach: reachOf(department, i),
      short: shortfallOf(department, i, teaching),
    }))
    .filter(
      ({ i, load, reach, short }) =>
        short > 0 || (department.instructors[i].minLoad !== 0 && reach > 0 && 2 * load <= reach),
    )
    .sort((a, b) => b.short - a.short || b.reach - b.load - (a.reach - a.load))
    .map(({ i, load, reach, short }) => {
      const { name } = department.instructors[i];
      const has = solution[i].size === 0 ? "nothing" : amountWords(department, load);
      const limit = short > 0 ? load + short : reach;
      const amount = solution[i].size === 0 ? amountWords(department, limit) : unitsOf(limit);
      return { instructor: i, name, words: `${has}, against a ${short > 0 ? "minimum" : "maximum"} of ${amount}` };
    });
}
