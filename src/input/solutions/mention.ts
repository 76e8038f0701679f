import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { warningAt } from "../cells/problem-at";
import type { Cell, SheetView } from "../cells/sheet-view";
import type { Asked } from "../courses/narrow";
import type { Directory } from "../people/names";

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
  /** Those who were left out of a section that has more instructors than may share it. */
  readonly coTeachers?: readonly Mention[];
  /** Only a plain list has this: one assignment a row, and one cell for each part of it. */
  readonly list?: { readonly headerRow: number; readonly columns: ListColumns };
}

/** Reads one form of a solution, or gives undefined when the sheet is not in that form. */
export type SolutionForm = (view: SheetView, department: Department, problems: Problem[]) => Mentions | undefined;

export function noSolution(sheet: string): Problem {
  return {
    severity: "error",
    code: "missing-column",
    message: `${sheet} holds no list of assignments and no load matrix.`,
    remedy: "Use the headers Instructor, Course and Load; or names down the side and course codes along the top.",
    sheet,
  };
}

export function incompleteRow(cell: Cell, lacking: "instructor" | "course"): Problem {
  const message = `This row has no ${lacking}, so it does not count.`;
  return warningAt(cell, "incomplete-row", message, `Type the ${lacking}, or clear the row.`);
}

/** In an earlier solution, a name or code that is unknown has most likely gone since. */
export function lapsed(unknown: Problem): Problem {
  const message = `${unknown.message} This assignment is taken to have lapsed.`;
  return { ...unknown, severity: "warning", message, remedy: "If it is only misspelt, correct it." };
}

export function coTeachersLeftOut(name: Cell, code: string, kept: readonly string[]): Problem {
  const message = `This section of ${code} has more instructors than may share it, so it was read as taught by ${listed(kept)}.`;
  return warningAt(
    name,
    "co-teacher-left-out",
    message,
    "For team teaching, give the class a row for each part among the courses.",
  );
}

/** "Metric:" and the like, under a solution that somebody noted its score on. */
export function isScoreLabel(text: string, directory: Directory): boolean {
  return /:$|^(metric|weight|score)\b/i.test(text) && directory.find(text) === undefined;
}
