import { type Department, placeOf } from "./department";
import type { Solution, Teaching } from "./solution";

export const UNLISTED_COST = 10000;
export const WEIGHT_PER_POINT = 30;

/** The score of one half-section at a place, which is undefined when the course is not listed. */
export type Score = (place: number | undefined, longestList: number) => number;

export const cost: Score = (place) => place ?? UNLISTED_COST;
export const points: Score = (place, longestList) => (place === undefined ? -1 : longestList - place);
export const weight: Score = (place, longestList) =>
  place === undefined ? 0 : WEIGHT_PER_POINT * (longestList - place);

/** One instructor's part of a solution's score. */
export function scoreOf(department: Department, instructor: number, teaching: Teaching, score: Score): number {
  let total = 0;
  for (const [k, halves] of teaching)
    total += halves * score(placeOf(department, instructor, k), department.longestList);
  return total;
}

export function totalScore(department: Department, solution: Solution, score: Score): number {
  return solution.reduce((total, teaching, i) => total + scoreOf(department, i, teaching, score), 0);
}

export function metricOf(department: Department, solution: Solution): number {
  return totalScore(department, solution, points);
}

export function weightOf(department: Department, solution: Solution): number {
  return totalScore(department, solution, weight);
}

/** Half-sections taught at each place, and off the lists. */
export interface ChoiceCounts {
  readonly atPlace: readonly number[];
  readonly unlisted: number;
}

export function choiceCounts(department: Department, solution: Solution): ChoiceCounts {
  const atPlace = new Array<number>(department.longestList).fill(0);
  let unlisted = 0;
  solution.forEach((teaching, i) => {
    for (const [k, halves] of teaching) {
      const place = placeOf(department, i, k);
      if (place === undefined) unlisted += halves;
      else atPlace[place] += halves;
    }
  });
  return { atPlace, unlisted };
}
