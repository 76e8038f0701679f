import type { Department } from "../department";
import type { CellRef } from "../grid";
import type { ValidityOptions } from "../options";
import type { Solution, Teaching } from "../solution";

/** One way in which a constraint is broken. */
export interface Breach {
  /** The code of its problem. */
  readonly code: string;
  readonly instructor?: number;
  /** The classes that are part of it. */
  readonly classes: readonly number[];
  /** Worded only when asked, since searches try many teachings and read none. */
  readonly words: () => string;
  /** The rule that is broken. */
  readonly source?: CellRef;
}

/** One instructor, and what they teach or might. */
export interface Workload {
  readonly department: Department;
  readonly options: ValidityOptions;
  readonly instructor: number;
  readonly teaching: Teaching;
}

export interface Plan {
  readonly department: Department;
  readonly options: ValidityOptions;
  readonly solution: Solution;
  /** The half-sections of each class that somebody teaches. */
  readonly staffed: readonly number[];
}

/** A constraint that one person's teaching keeps or breaks by itself. */
export type PersonalConstraint = (workload: Workload) => Breach[];

export type Constraint = (plan: Plan) => Breach[];

export function nameIn({ department, instructor }: Workload): string {
  return department.instructors[instructor].name;
}

/** A constraint on each class of a teaching alone. `fault` gives the words for what is wrong with it, if anything is. */
export function onEachClass(
  code: string,
  fault: (workload: Workload, taught: number) => (() => string) | undefined | false,
): PersonalConstraint {
  return (workload) => {
    const breaches: Breach[] = [];
    for (const k of workload.teaching.keys()) {
      const words = fault(workload, k);
      if (words) breaches.push({ code, instructor: workload.instructor, classes: [k], words });
    }
    return breaches;
  };
}
