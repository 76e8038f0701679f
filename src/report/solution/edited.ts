import type { CellValue, Grid } from "../../model/grid";
import { hashText } from "../../model/random";
import { isSolutionRecord, markingOf } from "../record";
import { findList, isFilled } from "./layout";

/** Stored in records, so it must not change. Sorting the rows or leaving gaps does not alter it. */
export function listFingerprint(rows: readonly (readonly CellValue[])[]): string {
  // Files and Excel each treat control characters in their own way.
  const text = (cell: CellValue): string => String(cell ?? "").replace(/[\p{Cc}\s]/gu, "");
  const lines = rows.filter((row) => row.some(isFilled)).map((row) => row.map(text).join("\t"));
  return hashText(lines.sort().join("\n")).toString(36);
}

/** Whether the list of a whole solution sheet is no longer the one that was generated. */
export function wasEdited(grid: Grid): boolean {
  const marking = markingOf(grid);
  if (marking?.state !== "finished" || !isSolutionRecord(marking.record)) return false;
  const list = findList(grid);
  return !list || listFingerprint(list.rows) !== marking.record.list;
}
