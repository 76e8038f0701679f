import type { Instructor } from "../../model/department";
import type { Problem } from "../../model/problem";
import { changeTo, contentOf, errorAt, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import type { Directory } from "./names";

export interface StatedCategory {
  readonly category: number;
  readonly cell: Cell;
}

const CATEGORIES = "1, 2 or 3 for a load of 0.5, 1 or 1.5, or 0 for on leave";

export function noInstructors(firstCell: Cell): Problem {
  const remedy = "Give each instructor their rows: name, category and courses, best first.";
  return errorAt(firstCell, "no-instructors", "No instructors are listed yet.", remedy);
}

export function missingName(cell: Cell): Problem {
  return errorAt(cell, "missing-name", "This row has no name.", "Type whose it is, or delete the row.");
}

export function noCategories(header: Cell): Problem {
  const message = `${header.view.grid.name} has no Category column, and no Instructors sheet gives the categories.`;
  const remedy = "Add a Category column, or an Instructors sheet with Name and Category (or Max load).";
  return errorAt(header, "missing-column", message, remedy);
}

export function rosterWithoutLoads(header: Cell): Problem {
  const message = `${header.view.grid.name} has no Category or Max load column, so only its names were read.`;
  return warningAt(
    header,
    "roster-without-loads",
    message,
    "If it holds loads, give their column one of those headers.",
  );
}

/** `silent` are those on the Instructors sheet who sent no list: this person may be one of them, misspelt. */
export function missingCategory(name: Cell, where: Cell, silent?: Directory): Problem {
  const nearest = silent?.nearest(name.text);
  if (!silent || !nearest) {
    const remedy = `Type ${CATEGORIES}, under Category here or on the Instructors sheet.`;
    return errorAt(where, "missing-category", `${name.text} has no category.`, remedy);
  }
  const other = silent.names[nearest.index];
  const message = `${name.text} has no category and is not on the Instructors sheet, which has ${other}.`;
  const problem = errorAt(name, "missing-category", message, "Spell the name alike in both, or add it to that sheet.");
  return { ...problem, fix: nearest.certain && name.text === name.value ? changeTo(name, other) : undefined };
}

export function badCategory(cell: Cell, name: string): Problem {
  return errorAt(cell, "bad-category", `The category of ${name} is ${contentOf(cell)}.`, `Type ${CATEGORIES}.`);
}

export function badMaxLoad(cell: Cell, name: string): Problem {
  const remedy = "Type the sections in steps of 0.5, or 0 for on leave.";
  return errorAt(cell, "bad-category", `The maximum load of ${name} is ${contentOf(cell)}.`, remedy);
}

export function loadAsCategory(cell: Cell, name: string, load: number): Problem {
  const message = `The category of ${name} is ${contentOf(cell)}. Is that a load? A category counts half-sections.`;
  const remedy = `For a load of ${load}, type ${2 * load}. If the whole column holds loads, head it "Max load" instead.`;
  return errorAt(cell, "load-as-category", message, remedy);
}

export function twoCategories(other: StatedCategory, first: StatedCategory, name: string): Problem {
  const firstCell = refOf(first.cell);
  const message = `${name} has two categories: ${other.category} here and ${first.category} at ${firstCell.cell}.`;
  const remedy = "Make them the same. If these are two people, give each a name of their own.";
  return { ...errorAt(other.cell, "two-categories", message, remedy), related: [firstCell] };
}

/** A fault in a category that nothing depends on. */
export function overridden(problem: Problem): Problem {
  return { ...problem, severity: "warning", message: `${problem.message} The Instructors sheet decides.` };
}

export function similarNames(later: Instructor, earlier: Instructor): Problem {
  return {
    severity: "warning",
    code: "similar-names",
    message: `${later.name} and ${earlier.name} look like one person, but count as two.`,
    remedy: "If they are one, spell the name alike everywhere.",
    ...later.source,
    related: earlier.source && [earlier.source],
  };
}

export function noPreferences({ name, source }: Instructor): Problem {
  return {
    severity: "warning",
    code: "no-preferences",
    message: `${name} has no preferences, and may be given any course.`,
    remedy: "Ask for their list, or set their category to 0 if they are on leave.",
    ...source,
  };
}
