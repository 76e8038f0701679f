import type { PreferencesTable } from "./find-table";

const ITEM = /[^;,|>\s][^;,|>\n]*/g;

/** How many wishes some sheets hold, without reading any: a rank or rating is one, and so is each item of a list. */
export function wishCount(tables: readonly PreferencesTable[]): number {
  let count = 0;
  for (const { view, headerRow, layout, refusals } of tables) {
    const marks = new Set(layout?.marks);
    const isGrid = marks.size === layout?.columns.length;
    const columns = [...(layout?.columns ?? []), ...refusals].filter((column) => isGrid || !marks.has(column));
    for (let row = headerRow + 1; row < view.rows.length; row++) {
      const values = view.rows[row];
      for (const column of columns) {
        const value = values[column];
        if (!value) continue;
        count += typeof value === "string" && !marks.has(column) ? (value.match(ITEM)?.length ?? 0) : 1;
      }
    }
  }
  return count;
}
