import type { InputSheet } from "../../../input/reading";
import { cellAddress, columnLetters } from "../../../model/grid";
import { onSheet, wholeColumn } from "../../references";
import type { Cell, Formula } from "../../sheet";
import { followedRows, valueAt } from "./lists-sheet";

/** Finding the repeats among more rows would slow every edit of the input. */
const MOST_ROWS = 5000;

/** The columns of a list: every entry of the inputs, how many different ones there are so far, and each of them once. */
export const DISTINCT_WIDTH = 3;

/** Formulas that repeat a column of an input, from below its header. */
export function mirrored(input: InputSheet, column: number): Formula[] {
  const cells = onSheet(input.grid.name, wholeColumn(column));
  return Array.from({ length: Math.min(followedRows(input), MOST_ROWS) }, (_, r) => {
    const row = input.headerRow + 1 + r;
    const words = String(valueAt(input, row, column) ?? "").split(" ");
    return { formula: `=IFERROR(TRIM(INDEX(${cells},${row + 1})),"")`, value: words.filter(Boolean).join(" ") };
  });
}

/** Rows 2 and on of a list that starts in the column `left`, and shows at most `most` entries. */
export function distinctRows(entries: readonly Formula[], left: number, most: number): Cell[][] {
  const seen = new Map<string, string>();
  const rows = entries.map((entry, r): Cell[] => {
    const text = String(entry.value);
    if (text && !seen.has(text.toLowerCase())) seen.set(text.toLowerCase(), text);
    const [own, above] = [cellAddress(r + 1, left), `${columnLetters(left)}$1:${cellAddress(r, left)}`];
    const isNew = `IF(${own}="",0,IF(ISNA(MATCH(${own},${above},0)),1,0))`;
    return [entry, { formula: `=${cellAddress(r, left + 1)}+${isNew}`, value: seen.size }];
  });
  const distinct = [...seen.values()];
  const nth = (r: number): Formula => ({
    formula: `=IFERROR(INDEX(${wholeColumn(left)},MATCH(${r + 1},${wholeColumn(left + 1)},0)),"")`,
    value: distinct.at(r) ?? "",
  });
  return rows.map((row, r) => (r < most ? [...row, nth(r)] : row));
}
