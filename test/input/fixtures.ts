import { readDepartment } from "../../src/input/read-department";
import type { Reading } from "../../src/input/reading";
import type { Department } from "../../src/model/department";
import type { CellValue, Grid } from "../../src/model/grid";
import type { Problem } from "../../src/model/problem";

/** A sheet as rows of values, or as lines of text with " | " between the cells. */
export type Sheet = string | CellValue[][];

export function rowsOf(sheet: Sheet): CellValue[][] {
  if (typeof sheet !== "string") return sheet;
  const valueOf = (text: string) => (/^-?(0|[1-9]\d*)(\.\d*[1-9])?$/.test(text) ? Number(text) : text);
  return sheet
    .replace(/^\n/, "")
    .split("\n")
    .map((line) => line.split("|").map((cell) => valueOf(cell.trim())));
}

export function grid(name: string, sheet: Sheet): Grid {
  return { name, top: 0, left: 0, rows: rowsOf(sheet) };
}

export const COURSES = `
  Course code | Type    | Sections
  MA 101      | FD_CDC  | 1
  MA 102      | FD_CDC  | 2
  MA 501      | HD_CDC  | 1
  MA 210      | FD_Elec | 1
  MA 220      | FD_Elec | 1
  MA 610      | HD_Elec | 1`;

export const TITLED_COURSES = `
  Course code | Type    | Sections | Title
  MA 101      | FD_CDC  | 1        | Calculus 1
  MA 102      | FD_CDC  | 2        | Linear Algebra
  MA 501      | HD_CDC  | 1        | Interest Rate Models
  MA 210      | FD_Elec | 1        | Groups, Rings and Fields
  MA 220      | FD_Elec | 1        | Topology
  MA 610      | HD_Elec | 1        | Learning to Rank`;

export const PREFERENCES = `
  Name       | Category | FD CDC | HD CDC | FD Elec | HD Elec
  Ines Duval | 3        | MA 102 | MA 501 | MA 220  |
  Ines Duval | 3        | MA 101 |        | MA 210  |
  Tomas Berg | 3        | MA 101 |        |         | MA 610
  Yuki Sato  | 2        | MA 102 | MA 501 |         |`;

export function read(preferences: Sheet, others: Record<string, Sheet> = {}): Reading {
  const sheets = { Courses: COURSES, Preferences: preferences, ...others };
  return readDepartment(Object.entries(sheets).map(([name, sheet]) => grid(name, sheet)));
}

/** Each instructor as "Name (category): best > next = tied", whatever the order of the courses. */
export function people(department: Department | null): string[] | undefined {
  return department?.instructors.map(({ name, maxLoad, places }) => {
    const tiers: string[][] = [];
    for (const [course, place] of places) (tiers[place] ??= []).push(department.courses[course].code);
    return `${name} (${maxLoad / 120}): ${Array.from(tiers, (codes = []) => codes.sort().join(" = ")).join(" > ")}`.trim();
  });
}

/** Problems as "severity code Sheet!A1", without those on unlisted courses and spare columns that examples often earn. */
export function found({ problems }: { problems: readonly Problem[] }): string[] {
  return problems
    .filter(({ code }) => code !== "unlisted-cdc" && code !== "unused-column")
    .map(({ severity, code, sheet, cell }) => `${severity} ${code} ${[sheet, cell].filter(Boolean).join("!")}`.trim());
}

export function problemOf({ problems }: { problems: readonly Problem[] }, code: string): Problem | undefined {
  return problems.find((problem) => problem.code === code);
}

export const GEOLOGY = `
  Course  | Type     | Sections
  GEO 110 | Required | 1
  GEO 220 | Required | 1
  GEO 330 | Elective | 1
  GEO 440 | Elective | 1`;

/** Each instructor as "Name: 110 > 220 = 330", by the numbers of the courses. */
export function choices({ department }: Reading): string[] | undefined {
  return people(department)?.map((line) => line.replace(/ \(.*\):/, ":").replace(/\b[A-Z]+ (?=\d)/g, ""));
}
