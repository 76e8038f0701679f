import type { CellValue, Grid } from "../../model/grid";
import { LABELS } from "./layout";

/** The list of a solution sheet as it stands now. Positions are in the grid. */
interface FoundList {
  readonly headerRow: number;
  readonly left: number;
  readonly labels: readonly string[];
  /** The list's cells in every row below the header. */
  readonly rows: readonly (readonly CellValue[])[];
}

const { name, course, term, section, load } = LABELS;
const HEADERS = [[], [term], [section], [term, section]].map((between) => [name, course, ...between, load]);

export function findList(grid: Grid): FoundList | undefined {
  for (const [headerRow, row] of grid.rows.entries()) {
    for (const labels of HEADERS) {
      const left = row.findIndex((_, c) => labels.every((label, offset) => row[c + offset] === label));
      if (left < 0) continue;
      const rows = grid.rows.slice(headerRow + 1).map((cells) => labels.map((_, c) => cells[left + c] ?? null));
      return { headerRow, left, labels, rows };
    }
  }
  return undefined;
}

export function isFilled(cell: CellValue | undefined): boolean {
  return String(cell ?? "").trim() !== "";
}
