import type { Department } from "../../../model/department";
import type { Meeting } from "../../../model/meetings";
import { shareSize } from "../../constraints/grain";
import { momentsOf } from "../../constraints/moments";
import { greatestDivisor } from "../../integer-search/program";

/** Classes that draw on one limit of each person: their maximum, that of a term, or being in one place at a moment. */
export interface Scope {
  readonly term?: number;
  readonly when?: Meeting;
  readonly classes: readonly number[];
}

/** The whole plan, then the terms, then the moments. */
export function scopesOf(department: Department, demanded: readonly number[]): Scope[][] {
  const { classes, terms } = department;
  const weighty = demanded.filter((k) => classes[k].size > 0);
  const isDemanded = new Set(demanded);
  const moments = [...new Set(demanded.flatMap((k) => momentsOf(department)[k]))];
  return [
    [{ classes: weighty }],
    terms.map((_, term) => ({ term, classes: weighty.filter((k) => classes[k].term === term) })),
    moments.map((moment) => ({ ...moment, classes: moment.classes.filter((k) => isDemanded.has(k)) })),
  ];
}

/** What a class takes of a scope's limit: people at a moment, and otherwise an amount. */
export function needOf({ classes }: Department, { when }: Scope, k: number): number {
  return classes[k].sections * (when ? 1 : classes[k].size);
}

/** The most that each person's limits allow in a scope. */
export function limitsOf({ classes, instructors }: Department, scope: Scope): number[] {
  const terms = [...new Set(scope.classes.map((k) => classes[k].term))];
  return instructors.map(({ maxLoad, termMax }) => {
    const inTerms = terms.reduce((sum: number, term) => sum + (termMax?.get(term ?? -1) ?? Infinity), 0);
    return Math.min(maxLoad, inTerms, scope.when ? 1 : Infinity);
  });
}

/** Those limits, less what no shares add up to. */
export function capacitiesOf(department: Department, scope: Scope): number[] {
  const step = scope.when ? 1 : greatestDivisor(scope.classes.map((k) => shareSize(department.classes[k])));
  return limitsOf(department, scope).map((limit) => limit - (limit % step));
}
