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
  check: "Check",
  /** Over the hidden cells that call the add-in. The first release had its calls in the visible cells. */
  addInTotals: "Totals from the add-in",
  addInCosts: "Costs from the add-in",
  /** Starts the name of each hidden column that the sheet's own formulas work in. */
  working: "Working: ",
} as const;

/** A value that will not follow edits says so. */
export function whenGenerated(label: string): string {
  return `${label} when generated`;
}
