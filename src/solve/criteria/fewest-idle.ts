import type { Department } from "../../model/department";
import { idleInstructors, isExpectedToTeach } from "../../model/loads";
import { idleVariable, teachesSomething } from "../constraints/nobody-idle";
import { type Criterion, sumOfFaults } from "./criterion";

export function fewestIdle(department: Department): Criterion {
  return {
    bestOnly: true,
    ...sumOfFaults({ ofNothing: (instructor) => -Number(isExpectedToTeach(department, instructor)) }, 1),
    valueOf: (solution) => -idleInstructors(department, solution).length,
    terms: (model) =>
      model.people
        .filter(({ instructor }) => isExpectedToTeach(department, instructor))
        .map((person) => [idleVariable(model, person), -1]),
    demand: (model) => model.people.forEach((person) => teachesSomething(model, person)),
  };
}
