import { type Department, placeOf, shareOf } from "../../model/department";
import { points, type Score, totalScore, weight, WEIGHT_PER_POINT } from "../../model/scores";
import type { Term } from "../integer-search/program";
import type { Criterion } from "./criterion";

function highestTotal(department: Department, score: Score): Criterion {
  const ofShare = (k: number, place?: number): number =>
    shareOf(department.classes[k]) * score(place, department.longestList);
  return {
    valueOf: (solution) => totalScore(department, solution, score),
    terms: ({ people }) =>
      people.flatMap(({ instructor, teaches, pooled }) => [
        ...Array.from(teaches, ([k, x]): Term => [x, ofShare(k, placeOf(department, instructor, k))]),
        ...Array.from(pooled, ([kind, u]): Term => [u, ofShare(kind)]),
      ]),
  };
}

export function highestMetric(department: Department): Criterion {
  return highestTotal(department, points);
}

/** Counted in steps of 1, so that the search does not look for totals between multiples of 30. */
export function highestWeight(department: Department): Criterion {
  return highestTotal(department, (place, longestList) => weight(place, longestList) / WEIGHT_PER_POINT);
}

/** The fewest half-sections at one place, or unlisted if there is none. */
export function fewestAtPlace(department: Department, counted: number | undefined): Criterion {
  return highestTotal(department, (place) => (place === counted ? -1 : 0));
}
