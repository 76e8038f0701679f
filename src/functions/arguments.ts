import { readDepartment } from "../input/read-department";
import type { CategoryPolicy } from "../input/people/categories";
import { type Reading, type Role, ROLES } from "../input/reading";
import { isBlank, textOf } from "../input/cells/text";
import type { CellValue, Grid } from "../model/grid";

/** A range as Excel hands it over. An optional one that was left out is null. */
export type RangeArgument = readonly (readonly unknown[])[] | null | undefined;

type Ranges = Readonly<Partial<Record<Role, RangeArgument>>>;

/** Errors, linked data types and formatted numbers arrive as objects. */
function cellValueOf(value: unknown): CellValue {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value !== "object" || value === null) return "";
  const { text, basicValue, code } = value as Record<string, unknown>;
  return cellValueOf(text ?? basicValue ?? code ?? "#VALUE!");
}

export function gridOf(name: string, range: RangeArgument): Grid {
  const rows: readonly (readonly unknown[])[] = Array.isArray(range) ? range : [[range]];
  return { name, top: 0, left: 0, rows: rows.map((row) => row.map(cellValueOf)) };
}

/** In a Load column, the 0 that some hosts pass for a blank cell has to mean blank. */
export function withZerosBlank(grid: Grid): Grid {
  return { ...grid, rows: grid.rows.map((row) => row.map((value) => (value === 0 ? "" : value))) };
}

/** The text of each cell of a range, empty for a blank. */
export function textsOf(range: RangeArgument): string[][] {
  return gridOf("", range).rows.map((row) => row.map((value) => (isBlank(value) ? "" : textOf(value))));
}

function sameGrid(a: Grid, b: Grid): boolean {
  const sameRow = (row: readonly CellValue[], at: number): boolean =>
    row.length === b.rows[at].length && row.every((value, column) => value === b.rows[at][column]);
  return a.rows.length === b.rows.length && a.rows.every(sameRow);
}

const lastReadings = new Map<CategoryPolicy, { grids: readonly Grid[]; reading: Reading }>();

/** Reads ranges as the sheets would be read. Every formula of a workbook passes the same ones, so the last reading is kept. */
export function readRanges(ranges: Ranges, policy: CategoryPolicy): Reading {
  const grids = ROLES.map((role) => {
    const grid = gridOf(role, Array.isArray(ranges[role]) ? ranges[role] : []);
    return role === "rules" ? withZerosBlank(grid) : grid;
  });
  const last = lastReadings.get(policy);
  if (last?.grids.every((grid, at) => sameGrid(grid, grids[at]))) return last.reading;
  const reading = readDepartment(grids, Object.fromEntries(ROLES.map((role) => [role, role])), policy);
  lastReadings.set(policy, { grids, reading });
  return reading;
}
