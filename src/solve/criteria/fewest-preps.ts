import type { Department } from "../../model/department";
import { totalPreps } from "../../model/loads";
import { times } from "../integer-search/program";
import { type Criterion, sumOfFaults } from "./criterion";

/** The fewest pairs of a person and a course. */
export function fewestPreps(department: Department): Criterion {
  return {
    ...sumOfFaults({ ofPrep: -1 }, 1),
    valueOf: (solution) => -totalPreps(department, solution),
    terms: (model) => model.people.flatMap((person) => times(-1, person.preps!.all)),
  };
}
