import type { Department } from "../../model/department";
import { totalShortfall } from "../../model/loads";
import { reachesMinimum, shortOf } from "../constraints/min-load";
import type { Term } from "../integer-search/program";
import type { BindingCriterion } from "./criterion";

/** The least in all under people's minimums. */
export function leastShortfall(department: Department): BindingCriterion {
  return {
    bestOnly: true,
    valueOf: (solution) => -totalShortfall(department, solution),
    terms: (model) =>
      model.people.flatMap((person): Term[] => {
        const { minLoad } = department.instructors[person.instructor];
        if (!minLoad) return [];
        const [variable, step] = shortOf(model, person, minLoad);
        return [[variable, -step]];
      }),
    demand: (model) => model.people.forEach((person) => reachesMinimum(model, person)),
  };
}
