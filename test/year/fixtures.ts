import { FileWorkbook } from "../../src/files/file-workbook";
import { readDepartment } from "../../src/input/read-department";
import type { CellValue, Grid } from "../../src/model/grid";
import { describeExample } from "../../src/report/setup/setup";
import { gridOf, type SheetDescription } from "../../src/report/sheet";
import { surveyOf } from "../../src/report/year/answers";
import { describeFacultyWorkbook } from "../../src/report/year/faculty-workbook";
import { reviewAnswers } from "../../src/report/year/read-answers";
import { changesFor } from "../../src/report/year/write-answers";
import { applyChanges } from "../../src/workbook/apply-changes";

export const TODAY = "2027-02-01";

/** Rows are lines, and cells stand between bars. */
export function sheet(name: string, text: string): Grid {
  const rows = text.trim().split("\n");
  return { name, top: 0, left: 0, rows: rows.map((row) => row.split("|").map((cell) => cell.trim())) };
}

export const COURSES = sheet(
  "Courses",
  `Course | Title                 | Type     | Term        | Meets
   ART 101 | Drawing, Line and Form | Required | Fall 2027   | MWF 9:00-9:50
   ART 101 | Drawing, Line and Form | Required | Spring 2028 | MWF 9:00-9:50
   ART 210 | =Glass                 | Elective | Fall 2027   | TR 14:00-15:15
   ART 220 | Clay                   | Elective | Spring 2028 | TR 9:30-10:45`,
);

export const INSTRUCTORS = sheet(
  "Instructors",
  `Name        | Max load | Email             | Priority | Notes
   Noor Haddad | 2+1      | noor@example.edu  | highest  | secret-note
   Ola Berg    | 1+0      | ola@example.edu   |          |
   Pia Lund    | 1.75     |                   |          |`,
);

export const PREFERENCES = sheet(
  "Preferences",
  `Name        | Choice 1 | Choice 2
   Noor Haddad | ART 220  | ART 101`,
);

export const RULES = sheet("Rules", "Instructor | Course | Rule \n Pia Lund | ART 220 | never");

export const ART = [COURSES, INSTRUCTORS, PREFERENCES, RULES];
export const example = () => describeExample([], "plain").map(gridOf);
export const survey = (grids: readonly Grid[]) => surveyOf(readDepartment(grids))!;

/** Sets cells of the row that starts with a name, by their headers. */
export function answered<S extends Grid | SheetDescription>(
  sheet: S,
  name: string,
  cells: Record<string, CellValue>,
): S {
  const headers = sheet.rows.find((row) => row[0] === "Name")!;
  const unknown = Object.keys(cells).filter((header) => !headers.includes(header));
  if (unknown.length > 0 || !sheet.rows.some((row) => row[0] === name)) throw new Error(`No ${name} or ${unknown}`);
  const filled = (row: readonly unknown[]) =>
    headers.map((header, c) => (String(header) in cells ? cells[String(header)] : row[c]));
  return { ...sheet, rows: sheet.rows.map((row) => (row[0] === name ? filled(row) : row)) };
}

/** A workbook for faculty as it comes back. */
export function returned(grids: readonly Grid[], answers: Record<string, Record<string, CellValue>>, isShared = false) {
  const [wishes, offer] = describeFacultyWorkbook(survey(grids), isShared, TODAY).map(gridOf);
  const filled = Object.entries(answers).reduce((grid, [name, cells]) => answered(grid, name, cells), wishes);
  return { name: `${Object.keys(answers)}.xlsx`, sheets: [filled, offer] };
}

/** Brings in all that the files say. */
export async function broughtIn(grids: readonly Grid[], ...files: { name: string; sheets: readonly Grid[] }[]) {
  const intake = reviewAnswers(survey(grids), files, TODAY);
  const workbook = new FileWorkbook();
  workbook.open(grids);
  const names = grids.map(({ name }) => name);
  if (intake.arrivals.length > 0) await applyChanges(workbook, changesFor(survey(grids), intake.arrivals, names));
  const sheets = await workbook.previewSheets();
  return { ...intake, sheets, reading: readDepartment(sheets), codes: intake.problems.map(({ code }) => code) };
}

/** Somebody's choices as they are read, each with its rank. */
export function choicesOf(grids: readonly Grid[], name: string) {
  const { choices } = survey(grids).answers.find((answer) => answer.name === name)!;
  return choices.map((choice) => `${choice.place + 1} ${choice.name}`);
}
