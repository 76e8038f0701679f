import type { LoadedInputs } from "./load";
import { hasExtension, soleWorkbook } from "./save";

/** However long the files take, the solver keeps this share of the limit. */
const SOLVER_SHARE = 0.2;

/** What the answer takes, in seconds. Measured with the `limits` part of the benchmark. */
const COST = { printedRow: 6e-6, writtenRow: 60e-6, copiedCell: 1.5e-6 };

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
  const { instructors, classes } = inputs.department;
  const rows = count * (instructors.length + Math.min(classes.length, 3 * instructors.length));
  const cells = soleWorkbook(inputs)
    ? 0
    : inputs.grids.flatMap(({ rows }) => rows).reduce((sum, { length }) => sum + length, 0);
  const writing = out && hasExtension(out, ".xlsx") ? rows * COST.writtenRow + cells * COST.copiedCell : 0;
  const spent = (performance.now() - startedAt) / 1000;
  return Math.max(SOLVER_SHARE * limit, limit - spent - rows * COST.printedRow - writing);
}
