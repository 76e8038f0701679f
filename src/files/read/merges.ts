import { findRulesTable } from "../../input/rules/find-rules";
import { SheetView } from "../../input/cells/sheet-view";
import { isBlank } from "../../input/cells/text";
import { cellPosition, type Grid } from "../../model/grid";

const AREA = /^([A-Z]+\d+):[A-Z]+(\d+)$/;

/** Among rules a blank has a meaning of its own, so a cell that is merged down over several is repeated in each. */
export function withMergedRulesFilled(grid: Grid, areas: readonly string[]): Grid {
  const merges = areas
    .map((area) => AREA.exec(area))
    .filter((match) => match !== null)
    .map(([, first, lastRow]) => ({ ...cellPosition(first), end: Number(lastRow) }))
    .filter(({ row, end }) => end > row + 1);
  const table = merges.length > 0 ? findRulesTable(new SheetView(grid)) : undefined;
  if (!table?.fits) return grid;
  const rows = grid.rows.map((values) => [...values]);
  for (const { row, column, end } of merges) {
    if (row - grid.top <= table.headerRow || !Object.values(table.columns).includes(column)) continue;
    const [head, ...covered] = rows.slice(row - grid.top, end - grid.top);
    for (const values of covered.filter((cells) => !cells.every(isBlank))) {
      while (values.length < column) values.push("");
      values[column] = head[column] ?? "";
    }
  }
  return { ...grid, rows };
}
