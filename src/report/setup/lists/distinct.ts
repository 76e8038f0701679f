import type { InputSheet } from "../../../input/reading";
import { cellAddress, columnLetters } from "../../../model/grid";
import { onSheet, wholeColumn } from "../../references";
import type { Cell, Formula } from "../../sheet";
import { valueAt } from "../template";
import { TITLE_DASH } from "../wishes-check";
import { followedRows } from "./lists-sheet";

/** Finding the repeats among more rows would slow every edit of the input. */
const MOST_ROWS = 5000;

/** The columns of a list: every entry of the inputs, how many different ones there are so far, each once, and its title. */
export const DISTINCT = { entries: 0, counts: 1, once: 2, titled: 3, width: 4 } as const;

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

/** Beside the list of codes that starts in the column `left`: each code with the title in its first row. */
export function titledRows(courses: InputSheet, list: readonly (readonly Cell[])[], left: number): Cell[][] {
  const column = courses.columns.title ?? 0;
  const titles = mirrored(courses, column);
  const valueIn = (row: readonly Cell[], at: number): string => String((row[at] as Formula | undefined)?.value ?? "");
  const firstRows = new Map([...list.entries()].reverse().map(([r, row]) => [valueIn(row, DISTINCT.entries), r]));
  const cells = onSheet(courses.grid.name, wholeColumn(column));
  return list.map((row, r) => {
    const [own, code] = [cellAddress(r + 1, left + DISTINCT.once), valueIn(row, DISTINCT.once)];
    const title = `TRIM(INDEX(${cells},MATCH(${r + 1},${wholeColumn(left + DISTINCT.counts)},0)+${courses.headerRow}))`;
    const words = code && titles[firstRows.get(code) ?? 0].value;
    return [
      {
        formula: `=IF(${own}="","",${own}&IF(${title}="","","${TITLE_DASH}"&${title}))`,
        value: words ? code + TITLE_DASH + words : code,
      },
    ];
  });
}
