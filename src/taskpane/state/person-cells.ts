import { inputGrids, type Reading } from "../../input/reading";
import type { Instructor } from "../../model/department";
import { cellAddress, cellPosition, type CellRef, type CellValue, type Grid } from "../../model/grid";

export function valueAt({ top, left, rows }: Grid, cell: string): CellValue {
  const { row, column } = cellPosition(cell);
  return rows[row - top]?.[column - left] ?? null;
}

function plain(value: CellValue | undefined): string {
  return String(value ?? "")
    .trim()
    .replace(/\s+/g, " ")
    .toLowerCase();
}

/** The rows of the grid that have the same name as row `own`, or continue one that has. A name may take two columns. */
function rowsNamedAs({ rows }: Grid, own: number, nameColumn: number, name: string): number[] {
  const isPartOfName = (value: CellValue): boolean => plain(value) !== "" && ` ${name} `.includes(` ${plain(value)} `);
  const columns = [...rows[own].keys()].filter((c) => c === nameColumn || isPartOfName(rows[own][c]));
  let isTheirs = false;
  return [...rows.keys()].filter((r) => {
    if (columns.some((c) => plain(rows[r][c]) !== "")) {
      isTheirs = columns.every((c) => plain(rows[r][c]) === plain(rows[own][c]));
    }
    return isTheirs;
  });
}

/** The cell of one of somebody's limits, and those that repeat it where they have a row for each choice. */
export function personCells(
  reading: Reading,
  { name, source }: Instructor,
  origin: CellRef | undefined,
): (CellRef & { expected: CellValue })[] {
  const grid = inputGrids(reading).find((input) => input.name === origin?.sheet);
  if (!origin || !grid) return [];
  const cells = new Set([origin.cell]);
  if (source?.sheet === origin.sheet) {
    const [named, { column }] = [cellPosition(source.cell), cellPosition(origin.cell)];
    for (const row of rowsNamedAs(grid, named.row - grid.top, named.column - grid.left, plain(name))) {
      cells.add(cellAddress(grid.top + row, column));
    }
  }
  return [...cells]
    .map((cell) => ({ sheet: grid.name, cell, expected: valueAt(grid, cell) }))
    .filter(({ expected }) => plain(expected) !== "");
}
