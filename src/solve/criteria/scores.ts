import { type Department, placeOf, shareOf } from "../../model/department";
import { points, type Score, totalScore, weight, WEIGHT_PER_POINT } from "../../model/scores";
import { grainOf } from "../shares";
import type { Term } from "../integer-search/program";
import { type Criterion, type SummedCriterion, sumOfFaults } from "./criterion";

function highestTotal(department: Department, score: Score): SummedCriterion {
  const ofShare = (k: number, place?: number): number =>
    shareOf(department.classes[k]) * score(place, department.longestList);
  const step = grainOf(department).halves;
  const ofHalf = (i: number, k: number): number => score(placeOf(department, i, k), department.longestList) / step;
  return {
    step,
    sum: { worth: { ofHalf }, constant: 0 },
    valueOf: (solution) => totalScore(department, solution, score),
    terms: ({ people }) =>
      people.flatMap(({ instructor, teaches, pooled }) => [
        ...Array.from(teaches, ([k, x]): Term => [x, ofShare(k, placeOf(department, instructor, k))]),
        ...Array.from(pooled, ([kind, u]): Term => [u, ofShare(kind)]),
      ]),
  };
}

export function highestMetric(department: Department): SummedCriterion {
  return highestTotal(department, points);
}

/** Counted in steps of 1, so that the search does not look for totals between multiples of 30. */
export function highestWeight(department: Department): SummedCriterion {
  return highestTotal(department, (place, longestList) => weight(place, longestList) / WEIGHT_PER_POINT);
}

/** The fewest half-sections at one place, or unlisted if there is none. */
export function fewestAtPlace(department: Department, counted: number | undefined): Criterion {
  const criterion = highestTotal(department, (place) => (place === counted ? -1 : 0));
  return { ...criterion, ...sumOfFaults(criterion.sum.worth, criterion.step) };
}
