import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import type { Cell, SheetView } from "../cells/sheet-view";

/** An assignment as a sheet gives it, before its name and code are looked up. */
export interface Mention {
  readonly name: Cell;
  readonly course: Cell;
  readonly halves: number;
  /** The cell that makes it an assignment: in a matrix, its load. */
  readonly cell: Cell;
}

/** Reads one form of a solution, or gives undefined when the sheet is not in that form. */
export type SolutionForm = (view: SheetView, department: Department, problems: Problem[]) => Mention[] | undefined;
