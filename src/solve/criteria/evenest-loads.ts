import type { Department } from "../../model/department";
import { largestGap } from "../../model/loads";
import { loadTerms } from "../constraints/constraint";
import { shareSize } from "../shares";
import { greatestDivisor } from "../integer-search/program";
import type { Criterion } from "./criterion";

/** The least gap between anybody's load and their maximum, leaving out those who may go without. */
export function evenestLoads(department: Department): Criterion {
  const { instructors, classes } = department;
  const counts = (instructor: number): boolean => instructors[instructor].minLoad !== 0;
  const maximums = instructors.filter((_, i) => counts(i)).map(({ maxLoad }) => maxLoad);
  const step = greatestDivisor([...maximums, ...classes.map(shareSize)]) || 1;
  return {
    valueOf: (solution) => -largestGap(department, solution),
    step,
    faultsBelow: (floor) => ({ ofLoad: (i, load) => -Number(counts(i) && load - instructors[i].maxLoad < floor) }),
    terms(model) {
      const gap = model.builder.variable(0, Math.max(0, ...maximums) / step);
      for (const person of model.people.filter(({ instructor }) => counts(instructor))) {
        model.builder.require(
          [...loadTerms(model, person), [gap, step]],
          instructors[person.instructor].maxLoad,
          Infinity,
        );
      }
      return [[gap, -step]];
    },
  };
}
