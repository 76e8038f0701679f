import type { Cell } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import { cellIn, type Header } from "./table";

/**
 * For a column whose value is given once for each block of rows, or merged over it: the cell that each blank row goes
 * on from. It is empty for any other column, where a blank is an oversight.
 */
export function blockHeads(header: Header, rows: readonly number[], column: number | undefined): Map<number, Cell> {
  const heads = new Map<number, Cell>();
  const stated: Cell[] = [];
  for (const row of rows) {
    const cell = cellIn(header, row, column);
    if (cell.text !== "") stated.push(cell);
    else if (stated.length > 0) heads.set(row, stated[stated.length - 1]);
  }
  const values = stated.map(({ text }) => squeeze(text));
  const isRestated = values.some((value, at) => value === values[at - 1]);
  const isSparse = new Set(values).size === values.length || heads.size >= values.length;
  return heads.size > 1 && isSparse && !isRestated ? heads : new Map();
}
