import type { Department } from "../model/department";
import type { CellRef, Grid } from "../model/grid";
import type { Problem } from "../model/problem";
import type { Field } from "./columns/columns";
import type { Glossary } from "./glossary/glossary";
import { type InputRole, type Role, ROLES, SHEET_NAMES } from "./roles";
import type { InputSheet } from "./tables/table";
import type { SheetReading } from "./view/sheet-reading";

/** The user's word on which sheet, by name, plays a role. A name that no sheet has is ignored. */
export type Picks = Readonly<Partial<Record<InputRole, string>>>;

export { type Field, type InputRole, type InputSheet, type Role, ROLES, SHEET_NAMES };

export interface PersonCell extends CellRef {
  readonly role: "preferences" | "instructors";
  /** Its header and its text are as the Glossary gives them. */
  readonly label: string;
  readonly text: string;
  /** As in the reading view. Absent when the column is not used. */
  readonly takenFor?: string;
}

export interface Reading {
  /** Null when `problems` holds an error. */
  readonly department: Department | null;
  /** As far as it could be read, also beside errors, with stand-in values. Never to be solved. */
  readonly partial?: Department;
  /** The cells about one of `partial`'s instructors, blank or not, but for their choices. Preferences come first. */
  readonly cellsOf: (instructor: number) => readonly PersonCell[];
  /** Errors, then warnings, then notes. */
  readonly problems: readonly Problem[];
  /** "30 instructors, one ranking each, 47 courses", or empty when too little was found to say. */
  readonly understood: string;
  readonly sheets: Readonly<Partial<Record<InputRole, InputSheet>>>;
  /** Further sheets of preferences, of other people. */
  readonly morePreferences: readonly InputSheet[];
  readonly glossary: Glossary;
  /** What was made of each sheet, placed or not. It is worked out when first asked for. */
  readonly sheetViews: readonly SheetReading[];
  /** For each role that is unclear or missing, the names of the sheets to pick from. */
  readonly candidates: Readonly<Partial<Record<Role, readonly string[]>>>;
}

/** Every sheet that was read. */
export function inputGrids({ sheets, morePreferences, glossary }: Reading): Grid[] {
  return [...Object.values(sheets), ...morePreferences, glossary.sheet].flatMap((sheet) => sheet?.grid ?? []);
}
