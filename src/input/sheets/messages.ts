import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { errorAt, quoted } from "../cells/problem-at";
import type { SheetView } from "../cells/sheet-view";
import { type Role, SHEET_NAMES } from "../reading";

const HEADERS: Readonly<Record<Role, string>> = {
  courses: "Course code, Type and Sections",
  preferences: "Name, Category, FD CDC, HD CDC, FD Elec and HD Elec",
  instructors: "Name and Category",
  rules: "Instructor, Course, Rule and Load",
};

export function missingSheet(role: Role): Problem {
  return {
    severity: "error",
    code: "missing-sheet",
    message: `No sheet or file of ${role} was found.`,
    remedy: `Add one named ${SHEET_NAMES[role]}, with the headers ${HEADERS[role]}.`,
  };
}

export function unclearSheet(role: Role, sheets: readonly string[]): Problem {
  return {
    severity: "error",
    code: "unclear-sheet",
    message: `${listed(sheets.map(quoted), 5)} could each hold the ${role}.`,
    remedy: `Pick one, or name the right one ${SHEET_NAMES[role]}.`,
    sheet: sheets[0],
  };
}

export function unusedSheet(role: Role, sheet: string, used: string): Problem {
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `${quoted(sheet)} looks like ${role} too, but only ${quoted(used)} was read.`,
    remedy: `If its rows count, copy them into ${quoted(used)}.`,
    sheet,
  };
}

export function unreadFile(file: string): Problem {
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `${quoted(file)} was not read: its headers are not those of courses, preferences, instructors or rules.`,
    remedy: `Instructors need the headers ${HEADERS.instructors}; rules need ${HEADERS.rules}.`,
    sheet: file,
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

export function missingHeader(role: Role, view: SheetView): Problem {
  const firstCell = view.cell(view.topRows()[0] ?? 0, 0);
  const message = `${view.grid.name} has no row of headers.`;
  return errorAt(firstCell, "missing-column", message, `Put the headers ${HEADERS[role]} above the ${role}.`);
}

export function unreadRules(sheet: string): Problem {
  return {
    severity: "warning",
    code: "unused-sheet",
    message: `No rules were read from ${quoted(sheet)}, which has no row of headers.`,
    remedy: `Put the headers ${HEADERS.rules} above the rules.`,
    sheet,
  };
}
