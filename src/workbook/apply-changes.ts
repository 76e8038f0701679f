import type { Changes } from "../report/year/write-answers";
import type { Workbook } from "./workbook";
import { WorkbookError } from "./workbook-error";

/** Resolves to notes on the looks that were refused. */
export async function applyChanges(workbook: Workbook, { added, edited, appended }: Changes): Promise<string[]> {
  const notes = added.length > 0 ? await workbook.addSheets(added) : [];
  for (const { sheet, edits } of edited) {
    if (await workbook.editCells(sheet, edits)) continue;
    throw new WorkbookError("failed", `Somebody has just changed ${sheet}, so it was left as it is. Try again.`);
  }
  for (const { sheet, left, rows } of appended) await workbook.appendRows(sheet, left, rows);
  return notes;
}
