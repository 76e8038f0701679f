import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { type Field, type Role, SHEET_NAMES } from "../reading";
import { type Cell, refOf, type SheetView } from "../cells/sheet-view";
import { errorAt, noteAt, quoted, warningAt } from "../cells/problem-at";

const HEADERS: Readonly<Record<Role, string>> = {
  courses: "Course code, Type and Sections",
  preferences: "Name, Category, FD CDC, HD CDC, FD Elec and HD Elec",
  instructors: "Name and Category",
  rules: "Instructor, Course, Rule and Load",
};

const COLUMN_NAMES = {
  name: "Name",
  course: "Course code",
  type: "Type",
  sections: "Sections",
  rule: "Rule",
} satisfies Partial<Record<Field, string>>;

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

export function missingColumn(header: Cell, field: keyof typeof COLUMN_NAMES): Problem {
  const name = COLUMN_NAMES[field];
  const message = `${header.view.grid.name} has no ${name} column.`;
  return errorAt(
    header,
    "missing-column",
    message,
    `Add one, or type "${name}" as the header of the column that holds it.`,
  );
}

export function repeatedColumn(header: Cell, first: Cell): Problem {
  const message = `Two columns are headed ${quoted(header.text)}; only the one at ${refOf(first).cell} was read.`;
  return { ...warningAt(header, "repeated-column", message, "Rename or delete one of them."), related: [refOf(first)] };
}

export function skippedRow(cell: Cell): Problem {
  const message = `The row of ${quoted(cell.text)} was taken for a total or a remark, and passed over.`;
  return noteAt(cell, "skipped-row", message, "If it is data, reword this cell or fill in the rest of the row.");
}

export function errorValue(cell: Cell): Problem {
  const message = `This cell is needed, but holds the Excel error ${cell.text}.`;
  return errorAt(cell, "error-value", message, "Mend its formula, or type the value.");
}
