import { cellPosition, type CellValue, type Grid } from "../model/grid";
import { WorkbookError } from "./workbook-error";

/** A change to one cell, such as "B7". Null and "" are both blank, and a string is always text. */
export interface CellEdit {
  readonly cell: string;
  readonly expected: CellValue;
  readonly value: CellValue;
  /** The formula that the user has agreed to lose. Any other stops the edit. */
  readonly overFormula?: string;
  /** A formula to put back, which gave `value`. */
  readonly formula?: string;
}

/** What a cell is calculated by. One cell of an array cannot be changed alone. */
export interface HeldFormula {
  readonly formula: string;
  readonly isArray?: boolean;
}

/** The edits that take these back. */
export function undoing<E extends CellEdit>(edits: readonly E[]): E[] {
  return edits.map((edit) => {
    const { expected, value, overFormula, formula } = edit;
    return { ...edit, expected: value, value: expected, overFormula: formula, formula: overFormula };
  });
}

/** Whether a grid still holds what an edit expects. */
export function holds(grid: Grid, { cell, expected }: CellEdit): boolean {
  return valueAt(grid, cell) === (expected ?? "");
}

/** A blank is "". */
export function valueAt({ top, left, rows }: Grid, cell: string): CellValue {
  const { row, column } = cellPosition(cell);
  return rows[row - top]?.[column - left] ?? "";
}

export function isChange({ expected, value }: CellEdit): boolean {
  return (expected ?? "") !== (value ?? "");
}

/** Throws unless the edit may replace what the cell is calculated by. */
export function guardFormula(sheet: string, { cell, overFormula }: CellEdit, held: HeldFormula | undefined): void {
  if (!held || (!held.isArray && held.formula === overFormula)) return;
  const what = held.isArray ? "is part of an array formula" : "holds a formula";
  throw new WorkbookError("failed", `${sheet}, ${cell} ${what}, which Allot does not overwrite. Change it by hand.`);
}

function isWithin(part: Grid, whole: Grid): boolean {
  return part.rows.every((row, r) =>
    row.every(
      (value, c) => (value ?? "") === (whole.rows[part.top + r - whole.top]?.[part.left + c - whole.left] ?? ""),
    ),
  );
}

/** Whether two grids hold the same values at the same addresses. */
export function sameCells(a: Grid, b: Grid): boolean {
  return isWithin(a, b) && isWithin(b, a);
}
