import type { CellRef } from "../../model/grid";
import type { Problem } from "../../model/problem";

/** The cells of a problem: the first is its own, and the rest are related. Each comes once. */
export function located(
  cells: readonly (CellRef | undefined)[],
  most: number = Infinity,
): Pick<Problem, "sheet" | "cell" | "related"> {
  const distinct = new Map(cells.flatMap((at) => (at ? [[`${at.cell}!${at.sheet}`, at] as const] : [])));
  const [first, ...related] = Array.from(distinct.values(), ({ sheet, cell }) => ({ sheet, cell })).slice(0, most);
  return { ...first, ...(related.length > 0 && { related }) };
}
