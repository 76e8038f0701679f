import type { Department } from "../model/department";
import type { Grid } from "../model/grid";
import type { Problem } from "../model/problem";
import type { Field } from "./tables/fields";

export const ROLES = ["courses", "preferences", "instructors", "rules"] as const;
export type Role = (typeof ROLES)[number];

export const SHEET_NAMES: Readonly<Record<Role, string>> = {
  courses: "Courses",
  preferences: "Preferences",
  instructors: "Instructors",
  rules: "Rules",
};

/** The user's word on which sheet, by name, plays a role. A name that no sheet has is ignored. */
export type Picks = Readonly<Partial<Record<Role, string>>>;

export type { Field };

/** A sheet that was read as input. Positions are zero-based in the sheet, not in the grid. */
export interface InputSheet {
  readonly grid: Grid;
  /** The cells that a formula must be given to read the sheet alike. Inclusive. */
  readonly extent: { readonly top: number; readonly left: number; readonly bottom: number; readonly right: number };
  readonly headerRow: number;
  readonly columns: Readonly<Partial<Record<Field, number>>>;
}

export interface Reading {
  /** Null when `problems` holds an error. */
  readonly department: Department | null;
  /** Errors, then warnings, then notes. */
  readonly problems: readonly Problem[];
  /** "30 instructors, one ranking each, 47 courses", or empty when too little was found to say. */
  readonly understood: string;
  readonly sheets: Readonly<Partial<Record<Role, InputSheet>>>;
  /** For each role that is unclear or missing, the names of the sheets to pick from. */
  readonly candidates: Readonly<Partial<Record<Role, readonly string[]>>>;
}
