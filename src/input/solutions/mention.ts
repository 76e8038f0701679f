import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import type { Cell, SheetView } from "../cells/sheet-view";
import type { Asked } from "../courses/narrow";

/** An assignment as a sheet gives it, before its name and class are looked up. */
export interface Mention extends Asked {
  readonly name: Cell;
  readonly course: Cell;
  /** Absent: the smallest share of the class. */
  readonly halves?: number;
  /** The cell that makes it an assignment: in a matrix, its load. */
  readonly cell: Cell;
}

/** Where a list has its columns, in its grid. */
export interface ListColumns {
  readonly name: number;
  readonly course: number;
  readonly term?: number;
  readonly section?: number;
  readonly load?: number;
}

export interface Mentions {
  readonly mentions: readonly Mention[];
  /** Only a plain list has this: one assignment a row, and one cell for each part of it. */
  readonly list?: { readonly headerRow: number; readonly columns: ListColumns };
}

/** Reads one form of a solution, or gives undefined when the sheet is not in that form. */
export type SolutionForm = (view: SheetView, department: Department, problems: Problem[]) => Mentions | undefined;
