import type { Department, Rule } from "../../model/department";
import type { CellRef } from "../../model/grid";
import type { Meeting } from "../../model/meetings";
import type { ValidityOptions } from "../../model/options";
import type { ProgramBuilder, Term } from "../integer-search/program";
import { type Grain, shareSize } from "../shares";

/** Where a row of the program comes from. */
export interface Reason {
  readonly constraint:
    "staffing" | "max-load" | "max-preps" | "no-clashes" | "availability" | "qualified" | "listed-only" | "rules";
  readonly instructor?: number;
  /** The classes that it names, if it is about particular ones. */
  readonly classes: readonly number[];
  readonly term?: number;
  readonly when?: Meeting;
  readonly rule?: Rule;
  readonly cells: readonly (CellRef | undefined)[];
}

/** A program in the making. */
export interface Formulation {
  readonly department: Department;
  readonly options: ValidityOptions;
  readonly grain: Grain;
  readonly builder: ProgramBuilder;
  /** Adds what the department asks for. Rows that only define a variable go straight to the builder. */
  require(terms: readonly Term[], least: number, most: number, reason: Reason): void;
}

/** What one instructor teaches. A class's variables count its smallest shares, which keeps sections whole. */
export interface PersonVariables {
  readonly instructor: number;
  /** x, by class. */
  readonly teaches: ReadonlyMap<number, number>;
  /** u: what they give to the pool of each kind, by the first class of that kind. */
  readonly pooled: ReadonlyMap<number, number>;
  /** All their shares, in grains, and those in each term that has a maximum. */
  readonly total: number;
  readonly totalIn: ReadonlyMap<number, number>;
  /** Set where their courses are counted. */
  readonly preps?: Preps;
}

/** Variables whose sum is at least somebody's number of courses, and the one among them for those from the pool. */
export interface Preps {
  readonly all: readonly number[];
  readonly fromPool?: number;
}

export interface ClassVariables {
  /** y: 1 if the class runs. */
  readonly runs: number;
  /** Its shares that are to be hired for, where that is allowed. */
  readonly vacant?: number;
}

export type PersonalRows = (formulation: Formulation, person: PersonVariables) => void;

/** Somebody's load as an amount, overall or in a term. */
export function loadTerms({ department, grain }: Formulation, person: PersonVariables, term?: number): Term[] {
  const total = term === undefined ? person.total : person.totalIn.get(term);
  if (grain.size !== undefined && total !== undefined) return [[total, grain.size]];
  return [...person.teaches, ...person.pooled].flatMap(([k, variable]): Term[] => {
    const taught = department.classes[k];
    return term === undefined || taught.term === term ? [[variable, shareSize(taught)]] : [];
  });
}
