import type { Department } from "../../model/department";
import { points, type Score, totalScore, weight, WEIGHT_PER_POINT } from "../../model/scores";
import { type Term, times } from "../integer-search/program";
import type { Criterion } from "./criterion";

function highestTotal(department: Department, score: Score): Criterion {
  const { instructors, longestList } = department;
  return {
    valueOf: (solution) => totalScore(department, solution, score),
    terms: ({ teaches, givesToPool }) => [
      ...teaches.flatMap((own, i) =>
        [...own].map(([c, x]): Term => [x, score(instructors[i].places.get(c), longestList)]),
      ),
      ...times(score(undefined, longestList), givesToPool),
    ],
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
