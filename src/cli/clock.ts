import { unitsOf } from "../model/amounts";
import type { Department } from "../model/department";
import type { LoadedInputs } from "./load";
import { hasExtension } from "./save";

/** However long the files take, the solver keeps this share of the limit. */
const SOLVER_SHARE = 0.2;

/** What the answer takes, in seconds. The `limits` part of the benchmark shows whether these still hold. */
const PRINTING = { row: 15e-6, class: 2e-6 };
const WRITING = { workbook: 0.2, inputCell: 4e-6, class: 200e-6, sheet: 0.015, row: 35e-6, liveRow: 200e-6 };
/** About how many rows of a run get formulas. Its further sheets hold only their lists. */
const LIVE_ROWS = 10_000;

/**
 * `--time-limit` is for the whole run, so the solver gets what reading has left of it, less what it will take to give
 * `count` solutions. `startedAt` is a time of `performance.now()`.
 */
export function secondsToSolve(
  limit: number,
  startedAt: number,
  inputs: LoadedInputs,
  count: number,
  out?: string,
): number {
  const [rows, classes] = [rowsOfASolution(inputs.department), inputs.department.classes.length];
  const cells = Object.values(inputs.sheets)
    .flatMap(({ grid }) => grid.rows)
    .reduce((sum, { length }) => sum + length, 0);
  const printing = count * (rows * PRINTING.row + classes * PRINTING.class);
  const writing =
    WRITING.workbook +
    cells * WRITING.inputCell +
    classes * WRITING.class +
    count * (WRITING.sheet + rows * WRITING.row) +
    Math.min(count * rows, LIVE_ROWS) * WRITING.liveRow;
  const spent = (performance.now() - startedAt) / 1000;
  return Math.max(SOLVER_SHARE * limit, limit - spent - printing - (out && hasExtension(out, ".xlsx") ? writing : 0));
}

function rowsOfASolution({ instructors, classes }: Department): number {
  const offered = classes.reduce((sum, { sections }) => sum + sections, 0);
  const capacity = instructors.reduce((sum, { maxLoad }) => sum + unitsOf(maxLoad), 0);
  return Math.max(instructors.length, Math.min(offered, capacity));
}
