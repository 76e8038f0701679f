import { cellPosition, type CellValue, type Grid } from "../model/grid";

/** A change to one cell, such as "B7". Null and "" are both blank, and a string is always text. */
export interface CellEdit {
  readonly cell: string;
  readonly expected: CellValue;
  readonly value: CellValue;
}

/** The edits that take these back. */
export function undoing(edits: readonly CellEdit[]): CellEdit[] {
  return edits.map(({ cell, expected, value }) => ({ cell, expected: value, value: expected }));
}

/** Whether a grid still holds what an edit expects. */
export function holds({ top, left, rows }: Grid, { cell, expected }: CellEdit): boolean {
  const { row, column } = cellPosition(cell);
  return (rows[row - top]?.[column - left] ?? "") === (expected ?? "");
}
