import { greatestDivisor, type Term } from "../integer-search/program";
import { type Formulation, loadTerms, type PersonVariables } from "./constraint";

/** An amount that is at least what somebody's load lacks of `least`. It comes in the coarsest steps that are exact. */
export function shortOf(formulation: Formulation, person: PersonVariables, least: number): Term {
  const { builder } = formulation;
  const load = loadTerms(formulation, person);
  const step = greatestDivisor([least, ...load.map(([, size]) => size)]);
  const shortfall: Term = [builder.variable(0, least / step), step];
  builder.require([...load, shortfall], least, Infinity);
  return shortfall;
}

export function reachesMinimum(formulation: Formulation, person: PersonVariables): void {
  const { minLoad = 0 } = formulation.department.instructors[person.instructor];
  if (minLoad > 0) formulation.builder.require(loadTerms(formulation, person), minLoad, Infinity);
}
