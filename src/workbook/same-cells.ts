import type { Grid } from "../model/grid";

function isWithin(part: Grid, whole: Grid): boolean {
  return part.rows.every((row, r) =>
    row.every(
      (value, c) => (value ?? "") === (whole.rows[part.top + r - whole.top]?.[part.left + c - whole.left] ?? ""),
    ),
  );
}

/** Whether two grids hold the same values at the same addresses. */
export function sameCells(a: Grid, b: Grid): boolean {
  return isWithin(a, b) && isWithin(b, a);
}
