import type { CellValue, Grid } from "../../model/grid";

/** The rows of a solution sheet when it is written. Zero-based. */
export const ROW = { title: 0, facts: 1, metric: 3, check: 4, heading: 5, header: 6, first: 7 } as const;

/** Empty rows at the end of the list, and of each table beside it, which the formulas already cover. */
export const SPARE_ROWS = 20;

/** These words are how the parts of a sheet are found again after people have moved them, so they must not change. */
export const LABELS = {
  name: "Instructor",
  course: "Course",
  term: "Term",
  section: "Section",
  load: "Load",
  choice: "Choice",
  cost: "Cost",
  metric: "Metric now",
  score: "Score now",
  check: "Check",
  /** Over the hidden cells that call the add-in. The first release had its calls in the visible cells. */
  addInTotals: "Totals from the add-in",
  addInCosts: "Costs from the add-in",
  addInFingerprint: "Working: inputs now",
  /** Starts the name of each hidden column that the sheet's own formulas work in. */
  working: "Working: ",
} as const;

/** The sheet's own formulas know the metric, but not the score. */
export const NO_SCORE = "Needs the add-in";

/** A text as it stands in a formula. */
export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** A value that will not follow edits says so. */
export function whenGenerated(label: string): string {
  return `${label} when generated`;
}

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
