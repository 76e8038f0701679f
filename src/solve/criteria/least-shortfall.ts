import type { Department } from "../../model/department";
import { totalShortfall } from "../../model/loads";
import { shareSize } from "../shares";
import { reachesMinimum, shortOf } from "../constraints/min-load";
import { greatestDivisor, type Term } from "../integer-search/program";
import { type Criterion, sumOfFaults } from "./criterion";

/** The least in all under people's minimums. */
export function leastShortfall(department: Department): Criterion {
  const minimums = department.instructors.map(({ minLoad = 0 }) => minLoad);
  const step = greatestDivisor([...minimums, ...department.classes.map(shareSize)]);
  return {
    bestOnly: true,
    ...sumOfFaults({ ofLoad: (instructor, load) => Math.min(0, load - minimums[instructor]) / step }, step),
    valueOf: (solution) => -totalShortfall(department, solution),
    terms: (model) =>
      model.people.flatMap((person): Term[] => {
        const { minLoad } = department.instructors[person.instructor];
        if (!minLoad) return [];
        const [variable, amount] = shortOf(model, person, minLoad);
        return [[variable, -amount]];
      }),
    demand: (model) => model.people.forEach((person) => reachesMinimum(model, person)),
  };
}
