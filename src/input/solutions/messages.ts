import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";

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
