import type { Term } from "../integer-search/program";
import { loadTerms, type PersonalRows } from "./constraint";

export const maxLoad: PersonalRows = (formulation, person) => {
  const { instructor } = person;
  const { maxLoad: overall, termMax, origins } = formulation.department.instructors[instructor];
  for (const [term, most] of [[undefined, overall] as const, ...(termMax ?? [])]) {
    const total = term === undefined ? person.total : person.totalIn.get(term)!;
    // Leave also rules out a class that counts for nothing.
    const terms: Term[] = most === 0 ? [[total, 1]] : loadTerms(formulation, person, term);
    const cells = [term === undefined ? origins?.maxLoad : origins?.termMax?.get(term)];
    formulation.require(terms, -Infinity, most, { constraint: "max-load", instructor, term, classes: [], cells });
  }
};
