import type { Workbook, WorkbookEvent } from "../workbook/workbook";
import { addSheets } from "./add-sheets";
import { previewSheets, readFormulas, readSheets } from "./read-sheets";
import { removeSheets, removeUnchanged } from "./remove-sheets";
import { inExcel } from "./run";
import { goTo, selection } from "./selection";
import { appendRows, editCells, enterFormulas } from "./write-cells";

/** The workbook that is open in Excel. */
export const excelWorkbook: Workbook = {
  previewSheets,
  readSheets,
  readFormulas,
  addSheets,
  removeSheets,
  removeUnchanged,
  editCells,
  appendRows,
  enterFormulas,
  goTo,
  selection,
  watch,
  loadSetting,
  saveSetting,
};

function watch(listener: (event: WorkbookEvent) => void): Promise<() => Promise<void>> {
  const reportAs =
    (kind: WorkbookEvent["kind"]) =>
    async ({ worksheetId }: { worksheetId: string }): Promise<void> =>
      listener({ kind, sheetId: worksheetId });

  const subscribe = async (context: Excel.RequestContext): Promise<() => Promise<void>> => {
    const { worksheets } = context.workbook;
    const handlers = [
      worksheets.onChanged.add(reportAs("edited")),
      worksheets.onActivated.add(reportAs("activated")),
      worksheets.onSelectionChanged.add(reportAs("selected")),
      worksheets.onAdded.add(reportAs("added")),
      worksheets.onDeleted.add(reportAs("deleted")),
    ];
    await context.sync();
    // A handler can be removed only through the context that added it.
    return () => inExcel(async () => handlers.forEach((handler) => handler.remove()), { previousObjects: context });
  };

  // Failing would leave the pane deaf until it is reloaded, so this waits for a cell edit to end.
  return inExcel(subscribe, { delayForCellEdit: true });
}

function loadSetting(key: string): Promise<unknown> {
  return inExcel(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
    await context.sync();
    return setting.isNullObject ? undefined : setting.value;
  });
}

function saveSetting(key: string, value: unknown): Promise<void> {
  return inExcel(async (context) => {
    context.workbook.settings.add(key, value);
    await context.sync();
  });
}
