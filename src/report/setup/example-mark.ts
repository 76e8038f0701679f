import type { CellValue, Grid } from "../../model/grid";
import { isOutputSheet, MARK_ROWS } from "../../model/output-mark";
import { hashText } from "../../model/random";
import { columnAt } from "../block";
import { gridOf, type SheetDescription } from "../sheet";

/** Every sheet of an example holds a hidden cell that starts with this, so it is known under any name. */
const EXAMPLE_MARK = "allot:example:";
const VERSION = 1;

/** Leaves room for columns that the user adds. */
const SPARE_COLUMNS = 2;

export function isExampleMark(value: CellValue | undefined): value is string {
  return typeof value === "string" && value.startsWith(EXAMPLE_MARK);
}

/** Its top rows are enough. */
export function isExampleSheet({ rows }: Grid): boolean {
  return rows.slice(0, MARK_ROWS).some((row) => row.some(isExampleMark));
}

/** Whether a sheet of an example holds other values than it came with, which may be the user's own work. */
export function exampleWasChanged(grid: Grid): boolean {
  // The sheet behind the dropdowns only follows the others.
  return !isOutputSheet(grid) && grid.rows.slice(0, MARK_ROWS).flat().find(isExampleMark) !== markFor(grid);
}

export function withExampleMark(sheet: SheetDescription): SheetDescription {
  const column = Math.max(...sheet.rows.map(({ length }) => length), sheet.mark?.column ?? 0) + SPARE_COLUMNS;
  const [first, ...rest] = sheet.rows;
  const marked = [...Array.from({ length: column }, (_, c) => first[c] ?? null), markFor(gridOf(sheet))];
  return { ...sheet, rows: [marked, ...rest], columns: [...(sheet.columns ?? []), columnAt(column, 9, true)] };
}

function markFor({ rows }: Grid): string {
  const lines = rows.map((row) => row.filter((cell) => (cell ?? "") !== "" && !isExampleMark(cell)).join("\t"));
  const values = hashText(lines.filter(Boolean).join("\n")).toString(36);
  return EXAMPLE_MARK + JSON.stringify({ version: VERSION, values });
}
