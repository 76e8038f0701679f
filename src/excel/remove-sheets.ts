import { isOutputSheet } from "../model/output-mark";
import { sameCells } from "../workbook/cell-edit";
import type { Sheet } from "../workbook/workbook";
import { workbookProtected } from "./failures";
import { previewSheets, readSheets } from "./read-sheets";
import { inExcel } from "./run";

/** Deletes the sheets with these names or ids, where they still exist. */
export function deleteSheets(keys: readonly string[]): Promise<void> {
  return inExcel(async (context) => {
    const protection = context.workbook.protection.load("protected");
    const worksheets = context.workbook.worksheets.load("items/id,items/name,items/visibility");
    await context.sync();
    const doomed = worksheets.items.filter(({ id, name }) => keys.includes(id) || keys.includes(name));
    if (doomed.length === 0) return;
    if (protection.protected) throw workbookProtected();
    const visible = worksheets.items.filter(({ visibility }) => visibility === Excel.SheetVisibility.visible);
    // Excel refuses to delete the last visible sheet.
    if (visible.every((worksheet) => doomed.includes(worksheet))) worksheets.add();
    for (const worksheet of doomed) worksheet.delete();
    await context.sync();
  });
}

export async function removeSheets(sheets: readonly Sheet[]): Promise<void> {
  const marked = (await previewSheets()).filter(isOutputSheet).map(({ id }) => id);
  await deleteSheets(marked.filter((id) => sheets.some((sheet) => sheet.id === id)));
}

export async function removeUnchanged(sheets: readonly Sheet[]): Promise<boolean> {
  const now = await readSheets(sheets.map(({ name }) => name));
  const unchanged = sheets.every((then) => now.some((sheet) => sheet.id === then.id && sameCells(sheet, then)));
  if (unchanged) await deleteSheets(sheets.map(({ id }) => id));
  return unchanged;
}
