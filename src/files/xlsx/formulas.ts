import { cellAddress, cellPosition, columnLetters } from "../../model/grid";
import type { HeldFormula } from "../../workbook/cell-edit";
import type { Attributes } from "./xml";

const TEXT_OR_NAME = /"[^"]*"|'[^']*'|\[(?:[^[\]]|\[[^\]]*\])*\]/.source;
const [COLUMN, ROW] = ["\\$?[A-Z]{1,3}", "\\$?\\d+"];
/** A text, a sheet's name or a table's column, which is passed over; or a cell, whole columns or whole rows. */
const TEXT_OR_REFERENCE = new RegExp(
  `${TEXT_OR_NAME}|(?<![\\p{L}\\d_.$])(${COLUMN}${ROW}|${COLUMN}:${COLUMN}|${ROW}:${ROW})(?![\\p{L}\\d_.(![])`,
  "giu",
);
/** An array formula over more cells is taken to hold only so many of them. */
const LARGEST_ARRAY = 1_000_000;

/** Gives what a formula becomes when it is copied so many rows down and columns to the right. */
export function copierOf(formula: string): (rows: number, columns: number) => string {
  const moving: { before: string; row?: number; column: number }[] = [];
  let at = 0;
  for (const { 1: reference = "", index } of formula.matchAll(TEXT_OR_REFERENCE)) {
    for (const { 0: part, index: offset } of reference.matchAll(/\$?(?:[A-Z]+|\d+)/gi)) {
      if (part.startsWith("$")) continue;
      const [before, row] = [formula.slice(at, index + offset), Number(part) || undefined];
      moving.push({ before, row, column: row ? 0 : cellPosition(`${part.toUpperCase()}1`).column });
      at = index + offset + part.length;
    }
  }
  const end = formula.slice(at);
  return (rows, columns) =>
    moving.reduce(
      (text, { before, row, column }) => text + before + (row ? row + rows : columnLetters(column + columns)),
      "",
    ) + end;
}

/** The formula of each cell of a sheet, by address. A file states one that is filled down, or an array's, only once. */
export class SheetFormulas extends Map<string, HeldFormula> {
  private readonly shared = new Map<string | undefined, (row: number, column: number) => string>();

  /** Takes in the `f` element of a cell. Cells must come in the file's order. */
  add(row: number, column: number, { t: type, ref, si }: Attributes, text: string): void {
    if (type === "shared" && text) {
      const copied = copierOf(text);
      this.shared.set(si, (r, c) => copied(r - row, c - column));
    }
    const formula = `=${text || (this.shared.get(si)?.(row, column) ?? "")}`;
    this.set(cellAddress(row, column), { formula });
    if (type === "shared" || !ref?.includes(":")) return;
    const [first, last] = ref.split(":").map(cellPosition);
    const width = last.column - first.column + 1;
    const count = Math.min(width * (last.row - first.row + 1), LARGEST_ARRAY);
    for (let at = 0; at < count; at++)
      this.set(cellAddress(first.row + Math.floor(at / width), first.column + (at % width)), {
        formula,
        isArray: true,
      });
  }
}
