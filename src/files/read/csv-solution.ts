import { findCourse, findInstructor } from "../../input/lookup";
import type { Department } from "../../model/department";
import type { CellValue, Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import { LIST, METRIC_LABEL } from "../write/csv";

interface FirstSolution {
  readonly list: Grid;
  /** Whether its cells are those of the file. */
  readonly keepsCells: boolean;
}

/** The first solution of a CSV file that Allot wrote, as a list; undefined for any other layout. */
export function firstCsvSolution(grid: Grid, department: Department): FirstSolution | undefined {
  const [header = [], ...body] = grid.rows;
  if (header[0] === LIST.first && header.includes(LIST.last)) {
    const first = body.reduce((least, [number]) => Math.min(least, Number(number) || Infinity), Infinity);
    const rows = [header, ...body.map((row) => (Number(row[0]) > first ? [] : row))];
    return { list: { ...grid, rows }, keepsCells: true };
  }
  const end = body.findIndex((row) => row[0] === METRIC_LABEL);
  if (end < 0 || !isNamesOverCodes(header, body.slice(0, end), department)) return undefined;
  const list = header.flatMap((name, c) => {
    const codes = body.slice(0, end).flatMap((row) => row[c] || []);
    return [...new Set(codes)].map((code) => [name, code, codes.filter((other) => other === code).length / 2]);
  });
  const rows = [["Instructor", "Course", "Load"], ...list];
  return { list: { name: grid.name, top: 0, left: 0, rows }, keepsCells: false };
}

/** A list or a matrix may note its metric too. Those have names further down, or loads, or a code in the first row. */
function isNamesOverCodes(header: readonly CellValue[], body: Grid["rows"], department: Department): boolean {
  const texts = (cells: readonly CellValue[]): string[] =>
    [...new Set(cells.map((cell) => String(cell ?? "")))].filter(Boolean);
  const isPerson = (text: string): boolean => typeof findInstructor(department, text) === "number";
  const isCourse = (text: string): boolean => typeof findCourse(department, text) === "number";
  const [names, codes] = [texts(header), texts(body.flat())];
  const isOutOfPlace = (text: string): boolean =>
    !isCourse(text) && (Number(text) <= LIMITS.sections || isPerson(text));
  return names.some(isPerson) && !names.some((name) => !isPerson(name) && isCourse(name)) && !codes.some(isOutOfPlace);
}
