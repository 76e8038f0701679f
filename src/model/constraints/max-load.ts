import { unitsOf } from "../amounts";
import { loadOf } from "../loads";
import { amountWords } from "../words";
import type { Breach, PersonalConstraint, Workload } from "./constraint";

function excess({ department, instructor, teaching }: Workload, most: number, term?: number): Breach[] {
  const load = loadOf(department, teaching, term);
  if (load <= most && most > 0) return [];
  // Leave also rules out a class that counts for nothing.
  const classes = [...teaching.keys()].filter((k) => term === undefined || department.classes[k].term === term);
  if (classes.length === 0) return [];
  const words = (): string => {
    const { name } = department.instructors[instructor];
    const when = term === undefined ? "" : ` in ${department.terms[term]}`;
    if (department.wording.categories && load > 0) {
      return `${name} has a load of ${unitsOf(load)}${when}; their maximum is ${unitsOf(most)}.`;
    }
    if (most === 0) return `${name} teaches${when}, but is on leave${when && " then"}.`;
    return `${name} has ${amountWords(department, load)}${when}; their maximum is ${unitsOf(most)}.`;
  };
  return [{ code: term === undefined ? "overloaded" : "overloaded-in-term", instructor, classes, words }];
}

/** Nobody is over their maximum, overall or in a term. */
export const maxLoad: PersonalConstraint = (workload) => {
  const person = workload.department.instructors[workload.instructor];
  const breaches = excess(workload, person.maxLoad);
  for (const [term, most] of person.termMax ?? []) breaches.push(...excess(workload, most, term));
  return breaches;
};
