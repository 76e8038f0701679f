import type { Instructor, Wording } from "../../model/department";
import type { Problem } from "../../model/problem";
import { errorAt, noteAt, warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";

export function noInstructors(firstCell: Cell): Problem {
  const remedy = "Give each instructor their name and their courses, best first.";
  return errorAt(firstCell, "no-instructors", "No instructors are listed yet.", remedy);
}

export function missingName(cell: Cell): Problem {
  return errorAt(cell, "missing-name", "This row has no name.", "Type whose it is, or delete the row.");
}

export function rosterWithoutLoads(header: Cell): Problem {
  const message = `${header.view.grid.name} has no Max load column, so only its names were read.`;
  return warningAt(header, "roster-without-loads", message, "If it holds loads, give their column that header.");
}

export function absencesUnused(cell: Cell, hasSlots: boolean): Problem {
  const cause = hasSlots ? "Classes meet in named slots" : "No class has a time";
  const remedy = hasSlots ? "Type the names of the slots instead." : "Add a Meets column to the courses.";
  return (hasSlots ? warningAt : noteAt)(
    cell,
    "unused-times",
    `${cause}, so unavailable days and hours rule nothing out.`,
    remedy,
  );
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

export function noPreferences({ name, source }: Instructor, { categories }: Wording): Problem {
  return {
    severity: "warning",
    code: "no-preferences",
    message: `${name} has no preferences, and may be given any course.`,
    remedy: `Ask for their list, or set their ${categories ? "category" : "maximum"} to 0 if they are on leave.`,
    ...source,
  };
}

export function loadsMayBeCredits(instructors: readonly Instructor[]): Problem {
  const { sheet, cell } = instructors.find(({ maxLoad }) => maxLoad > 0)?.origins?.maxLoad ?? {};
  return {
    severity: "warning",
    code: "assumed-sections",
    message: "These loads were read as numbers of sections, but are large enough to be credits.",
    remedy: 'Head the column "Max credits" if they are, and "Max load" if they are not.',
    ...{ sheet, cell },
  };
}
