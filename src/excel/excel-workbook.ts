import type { Workbook } from "../workbook/workbook";
import { addSheets } from "./add-sheets";
import { appendRows, editCells, enterFormulas } from "./edit-cells";
import { watch } from "./events";
import { previewSheets, readFormulas, readSheets } from "./read-sheets";
import { removeSheets, removeUnchanged } from "./remove-sheets";
import { goTo, selection } from "./selection";
import { loadSetting, saveSetting } from "./settings";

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
