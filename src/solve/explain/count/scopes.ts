import { type Department, perDepartment } from "../../../model/department";
import type { Meeting } from "../../../model/meetings";
import { shareSize } from "../../shares";
import { momentsOf } from "../../../model/timetable";
import { greatestDivisor } from "../../integer-search/program";

/** Classes that draw on one limit of each person: a maximum, their preparations, or being in one place at a moment. */
export interface Scope {
  readonly term?: number;
  readonly when?: Meeting;
  /** The limit is that on preparations, and the classes are one of each course. */
  readonly isOfPreps?: boolean;
  readonly classes: readonly number[];
}

/** Whether some term is over. Its classes need nobody, but have used up some of people's maximums. */
export function isUnderWay({ classes }: Department): boolean {
  return classes.some(({ taughtBy }) => taughtBy);
}

/** What is left of each person's overall maximum. */
export const loadsLeft = perDepartment(({ instructors, classes }) => {
  const left = instructors.map(({ maxLoad }) => maxLoad);
  for (const { taughtBy = [], size } of classes) for (const [i, halves] of taughtBy) left[i] -= (size * halves) / 2;
  return left.map((load) => Math.max(0, load));
});

/** The whole plan, then the terms, the moments, and the preparations. */
export function scopesOf(department: Department, demanded: readonly number[]): Scope[][] {
  const { classes, terms, instructors } = department;
  const weighty = demanded.filter((k) => classes[k].size > 0);
  const isDemanded = new Set(demanded);
  const moments = [...new Set(demanded.flatMap((k) => momentsOf(department)[k]))];
  const oneOfEach = [...new Map(demanded.map((k) => [classes[k].course, k])).values()];
  return [
    [{ classes: weighty }],
    terms.map((_, term) => ({ term, classes: weighty.filter((k) => classes[k].term === term) })),
    moments.map((moment) => ({ ...moment, classes: moment.classes.filter((k) => isDemanded.has(k)) })),
    instructors.some(({ maxPreps }) => maxPreps !== undefined) && !isUnderWay(department)
      ? [{ isOfPreps: true, classes: oneOfEach }]
      : [],
  ];
}

/** What a class takes of a scope's limit: a preparation, people at a moment, or an amount. */
export function needOf({ classes }: Department, { when, isOfPreps }: Scope, k: number): number {
  return isOfPreps ? 1 : classes[k].sections * (when ? 1 : classes[k].size);
}

/** The most that each person's limits allow in a scope. */
export function limitsOf(department: Department, scope: Scope): number[] {
  const terms = [...new Set(scope.classes.map((k) => department.classes[k].term))];
  return department.instructors.map(({ maxLoad, termMax, maxPreps = scope.classes.length }, i) => {
    const inTerms = terms.reduce((sum: number, term) => sum + (termMax?.get(term ?? -1) ?? Infinity), 0);
    if (maxLoad === 0 || inTerms === 0) return 0;
    return scope.isOfPreps ? maxPreps : scope.when ? 1 : Math.min(loadsLeft(department)[i], inTerms);
  });
}

/** Those limits, less what no shares add up to. */
export function capacitiesOf(department: Department, scope: Scope): number[] {
  const step =
    scope.when || scope.isOfPreps ? 1 : greatestDivisor(scope.classes.map((k) => shareSize(department.classes[k])));
  return limitsOf(department, scope).map((limit) => limit - (limit % step));
}
