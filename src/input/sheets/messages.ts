import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { contentOf, errorAt, quoted } from "../cells/problem-at";
import type { Cell, SheetView } from "../cells/sheet-view";
import { type Role, SHEET_NAMES } from "../roles";

const HEADERS: Readonly<Record<Role, string>> = {
  courses: "Course code, Type and Sections",
  preferences: "Name, Choice 1, Choice 2 and so on",
  instructors: "Name and Max load",
  rules: "Instructor, Course and Rule",
};

const MOST_SHEETS_NAMED = 3;

/** A sheet that was not read, and the end of a sentence that says why: "has no Name column". */
export interface Unplaced {
  readonly name: string;
  readonly lack: string;
}

export function missingSheet(role: Role, unplaced: readonly Unplaced[]): Problem {
  const reasons = unplaced.slice(0, MOST_SHEETS_NAMED).map(({ name, lack }) => ` ${quoted(name)} ${lack}.`);
  return {
    severity: "error",
    code: "missing-sheet",
    message: `No sheet or file of ${role} was found.${reasons.join("")}`,
    remedy:
      unplaced.length > 0
        ? `Give the ${role} the headers ${HEADERS[role]}.`
        : `Add one named ${SHEET_NAMES[role]}, with the headers ${HEADERS[role]}.`,
    sheet: unplaced[0]?.name,
  };
}

/** `shared` is somebody who is on two sheets of preferences, which would otherwise be read together. */
export function unclearSheet(role: Role, sheets: readonly string[], shared?: string): Problem {
  const overlap = shared ? ` They cannot be read together, since ${shared} is on more than one.` : "";
  return {
    severity: "error",
    code: "unclear-sheet",
    message: `${listed(sheets.map(quoted), 5)} could each hold the ${role}.${overlap}`,
    remedy: `Pick one, or name the right one ${SHEET_NAMES[role]}${shared ? ", or keep each person on one sheet" : ""}.`,
    sheet: sheets[0],
  };
}

export function unusedSheet(role: Role, sheet: string, used: string, shared?: string): Problem {
  const overlap = shared ? ` ${shared} is on both.` : "";
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `${quoted(sheet)} looks like ${role} too, but only ${quoted(used)} was read.${overlap}`,
    remedy: `If its rows count, copy them into ${quoted(used)}.`,
    sheet,
  };
}

export function barePairs(sheet: string): Problem {
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `${quoted(sheet)} was not read: it pairs people with courses, but has no Rule column to say what that means.`,
    remedy: "Add one that says must, never or qualified in each row.",
    sheet,
  };
}

export function joinedSheets(sheets: readonly string[]): Problem {
  return {
    severity: "note",
    code: "joined-sheets",
    message: `${listed(sheets.map(quoted), 5)} hold the preferences of different people, and were read together.`,
    remedy: "If one of them is not for this plan, remove it or ignore it.",
    sheet: sheets[1],
  };
}

export function unreadFile({ name, lack }: Unplaced): Problem {
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `${quoted(name)} was not read: it ${lack}.`,
    remedy: `Instructors need the headers ${HEADERS.instructors}; rules need ${HEADERS.rules}.`,
    sheet: name,
  };
}

export function sheetByHeaders(role: Role, sheet: string): Problem {
  return {
    severity: "note",
    code: "sheet-by-headers",
    message: `${quoted(sheet)} was read as the ${role}, going by its headers.`,
    remedy: `If it is something else, change its headers or add a sheet named ${SHEET_NAMES[role]}.`,
    sheet,
  };
}

export function missingHeader(role: Role, view: SheetView, lack: string = "has no row of headers"): Problem {
  const firstCell = view.cell(view.topRows()[0] ?? 0, 0);
  const remedy = `Put the headers ${HEADERS[role]} above the ${role}.`;
  return errorAt(firstCell, "missing-column", `${view.grid.name} ${lack}.`, remedy);
}

export function unreadRules(sheet: string): Problem {
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `No rules were read from ${quoted(sheet)}, which lacks their headers.`,
    remedy: `Put the headers ${HEADERS.rules} above the rules.`,
    sheet,
  };
}

export function wishesBesideCourses(headers: readonly Cell[]): Problem {
  const message = `${listed(headers.map(contentOf), 5)} seem to give their wishes beside the courses, but a sheet is read as courses or as preferences, and not as both.`;
  const remedy = "Copy the column of codes and these columns to a sheet named Preferences.";
  return errorAt(headers[0], "unread-layout", message, remedy);
}

export function sheetForEachPerson(sheets: readonly string[]): Problem {
  return {
    severity: "error",
    code: "unread-layout",
    message: `${listed(sheets.map(quoted), 5)} seem to be a sheet for each person, and Allot does not take a name from a sheet's tab.`,
    remedy:
      "Give each a Name column with that person's name in its first row, or put everybody on one sheet named Preferences.",
    sheet: sheets[0],
  };
}
