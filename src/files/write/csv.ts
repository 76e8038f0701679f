import Papa from "papaparse";
import type { Department } from "../../model/department";
import type { CellValue } from "../../model/grid";
import { metricOf } from "../../model/scores";
import { classNameOf, inCourseOrder, type Solution, type Teaching, toAssignments } from "../../model/solution";

export const METRIC_LABEL = "Metric:";
/** The first and last headers of the list layout. */
export const LIST = { first: "Solution", last: "Metric" } as const;

/** A spreadsheet would run text that starts so, and an apostrophe before it prevents that. */
const FORMULA_START = /^[=+\-@\t\r]/;

/** Rows as a CSV file in which text stays text. */
export function csvText(rows: readonly (readonly CellValue[])[]): string {
  const text = `${Papa.unparse(rows as CellValue[][], { escapeFormulae: FORMULA_START })}\r\n`;
  // Without a byte-order mark, Excel misreads all but ASCII.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

/** A department of half-sections gets a column for each instructor, and any other a list. */
export function solutionsCsv(department: Department, solutions: readonly Solution[]): string {
  const { classes, wording } = department;
  const knowsHalves = wording.categories || wording.degreeLevels || classes.every(({ split }) => split);
  const codesSuffice = classes.every(({ term, section }) => term === undefined && section === undefined);
  return csvText((knowsHalves && codesSuffice ? columnLayout : listLayout)(department, solutions));
}

/** For each solution, one row for each half-section and then its metric. */
function columnLayout(department: Department, solutions: readonly Solution[]): CellValue[][] {
  const names = department.instructors.map(({ name }) => name);
  const codesOf = (teaching: Teaching): string[] =>
    inCourseOrder(teaching).flatMap(([k, halves]) => new Array<string>(halves).fill(classNameOf(department, k).course));
  const rows = solutions.flatMap((solution) => {
    const columns = solution.map(codesOf);
    const length = Math.max(0, ...columns.map((codes) => codes.length));
    return [
      ...Array.from({ length }, (_, r) => columns.map((codes) => codes[r] ?? "")),
      [METRIC_LABEL, metricOf(department, solution), ...names.slice(2).map(() => "")],
    ];
  });
  return [names, ...rows];
}

/** One row for each assignment of each solution. */
function listLayout(department: Department, solutions: readonly Solution[]): CellValue[][] {
  const hasTerms = department.terms.length > 0;
  const hasSections = department.classes.some(({ section }) => section !== undefined);
  const used = (term: string, section: string): string[] => [
    ...(hasTerms ? [term] : []),
    ...(hasSections ? [section] : []),
  ];
  const rows = solutions.flatMap((solution, at) => {
    const metric = metricOf(department, solution);
    return toAssignments(department, solution).map(({ instructor, course, term = "", section = "", load }) => {
      return [at + 1, instructor, course, ...used(term, section), load, metric];
    });
  });
  return [[LIST.first, "Instructor", "Course", ...used("Term", "Section"), "Load", LIST.last], ...rows];
}
