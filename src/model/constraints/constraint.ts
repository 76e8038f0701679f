import type { Department, Rule } from "../department";
import type { CellRef } from "../grid";
import type { Meeting } from "../meetings";
import type { ValidityOptions } from "../options";
import type { Teaching } from "../solution";

/*
 * A constraint is declared once, as data. The validity check, the rows of both programs, pricing, the local search
 * and explanations are all derived from that. Its `scope` says what it depends on, and so what a tactic may assume.
 */

/** 1 or 0. A class's index stands for "they have some of this class". */
export type Condition = number | { readonly atLeast: number; readonly of: readonly Condition[] };

/** A whole number that is read off one person's teaching. */
export type Quantity = Condition | { readonly halvesOf: number };

/** A sum of quantities, each with a whole coefficient. */
export type Sum<Q extends Quantity = Quantity> = readonly (readonly [Q, number])[];

export function anyOf(of: readonly Condition[]): Condition {
  return of.length === 1 ? of[0] : { atLeast: 1, of };
}

export function eachOnce<Q extends Quantity>(quantities: readonly Q[]): Sum<Q> {
  return quantities.map((quantity) => [quantity, 1]);
}

export function halvesIn(classes: readonly number[]): Sum<{ readonly halvesOf: number }> {
  return classes.map((halvesOf) => [{ halvesOf }, 1]);
}

export function quantityAt(quantity: Quantity, teaching: Teaching): number {
  if (typeof quantity === "number") return Number(teaching.has(quantity));
  if ("halvesOf" in quantity) return teaching.get(quantity.halvesOf) ?? 0;
  let met = 0;
  for (const part of quantity.of) met += quantityAt(part, teaching);
  return Number(met >= quantity.atLeast);
}

export function sumAt(sum: Sum, teaching: Teaching): number {
  let total = 0;
  for (const [quantity, coefficient] of sum) total += coefficient * quantityAt(quantity, teaching);
  return total;
}

export function classesIn(sum: Sum): number[] {
  const under = (quantity: Quantity): number[] =>
    typeof quantity === "number"
      ? [quantity]
      : "halvesOf" in quantity
        ? [quantity.halvesOf]
        : quantity.of.flatMap(under);
  return [...new Set(sum.flatMap(([quantity]) => under(quantity)))];
}

/** The most that something may be, and what a message should know of that. */
export interface Maximum {
  readonly most: number;
  readonly term?: number;
  readonly when?: Meeting;
  readonly rule?: Rule;
}

export interface Bound extends Maximum {
  readonly least?: number;
}

export interface Limit extends Bound {
  readonly sum: Sum;
}

/** A limit on what several people teach. A part with no instructor adds up the half-sections of everybody. */
export interface SharedLimit extends Bound {
  readonly parts: readonly (
    | { readonly instructor: number; readonly sum: Sum<number | { readonly halvesOf: number }> }
    | { readonly instructor?: undefined; readonly sum: Sum<{ readonly halvesOf: number }> }
  )[];
}

/** One limit, as a breach or a conflict names it. */
export interface Reason extends Bound {
  readonly constraint: Described;
  /** None when it is about everybody. */
  readonly people: readonly number[];
  readonly classes: readonly number[];
}

/** A limit in words, and how to loosen it. */
export interface Fact {
  readonly words: string;
  readonly remedy?: string;
  readonly isLeave?: boolean;
}

export interface Described {
  readonly name: string;
  /** The code of the problem when it is broken. */
  readonly code: string | ((reason: Reason) => string);
  /** `amount` is what the limited sum came to. */
  breach(department: Department, reason: Reason, amount: number): string;
  /** For an explanation. `reason` is the first of those that are said together, with the people and classes of all. */
  fact(department: Department, reason: Reason): Fact;
  /** Reasons with one key are said together. Without it, each is said alone. */
  factKey?(department: Department, reason: Reason, all: readonly Reason[]): unknown;
  cells?(department: Department, reason: Reason): readonly (CellRef | undefined)[];
  /** Its limits allow one of some classes, and a breach names two at a time. */
  readonly isPairwise?: boolean;
}

export interface Context {
  readonly department: Department;
  /** `constraints` stand in place of `CONSTRAINTS`. */
  readonly options: ValidityOptions & { readonly constraints?: readonly Constraint[] };
}

/** The most half-sections that a person may have of a class, whatever else they teach. */
export interface PairConstraint extends Described {
  readonly scope: "pair";
  bounds(context: Context, instructor: number, classIndex: number): readonly Maximum[];
}

/** The most that a person's load may be, overall or in `term`. 0 also rules out classes of size 0. */
export interface LoadConstraint extends Described {
  readonly scope: "load";
  bounds(context: Context, instructor: number): readonly Maximum[];
}

/** The most different courses that a person may have. */
export interface CoursesConstraint extends Described {
  readonly scope: "courses";
  bounds(context: Context, instructor: number): readonly Maximum[];
}

/** Anything else about one person's teaching. */
export interface TeachingConstraint extends Described {
  readonly scope: "teaching";
  /** They need be right only for teachings that have no class outside `classes`. */
  limits(context: Context, instructor: number, classes: readonly number[]): readonly Limit[];
  /** A promise that giving up a class never breaks it. The pool may then leave unlisted classes out of its rows. */
  readonly isHereditary?: boolean;
  /** A promise that its limits do not depend on the instructor. They are then worked out once. */
  readonly isSameForAll?: boolean;
}

export interface PeopleConstraint extends Described {
  readonly scope: "people";
  limits(department: Department): readonly SharedLimit[];
}

export type Constraint = PairConstraint | LoadConstraint | CoursesConstraint | TeachingConstraint | PeopleConstraint;

/** One way in which a solution is invalid. */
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
  /** Where a declared constraint is broken: its limit, and how far outside that the sum is. */
  readonly reason?: Reason;
  readonly excess?: number;
}

/** One instructor, and what they teach or might. */
export interface Workload extends Context {
  readonly instructor: number;
  readonly teaching: Teaching;
}

export const NONE: readonly never[] = [];
export const BARRED: readonly Maximum[] = [{ most: 0 }];
