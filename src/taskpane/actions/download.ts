import type { FileWorkbook } from "../../files/file-workbook";
import type { Pane } from "../pane";
import { hasWorkbookFile, shownSheets } from "../state/selectors";
import type { PaneState } from "../state/state";
import { runJob } from "./job";
import { saveFile, XLSX_TYPE } from "./save-file";

const FILE_NAME = "Allot.xlsx";

/** The user's own file with the new sheets in it, where that can be done. */
async function extended(files: FileWorkbook): Promise<Uint8Array | undefined> {
  const additions = files.additions();
  if (!additions || additions.added.length === 0) return additions?.original;
  const { extendXlsx } = await import(/* webpackChunkName: "extend-xlsx" */ "../../files/write/extend-xlsx");
  return extendXlsx(additions.original, additions.added);
}

async function rewritten(files: FileWorkbook, state: PaneState): Promise<Uint8Array> {
  const { writeXlsx } = await import(/* webpackChunkName: "write-xlsx" */ "../../files/write/xlsx");
  const inputs = Object.values(state.contents?.reading.sheets ?? {});
  const headerRows = new Map(inputs.map(({ grid, headerRow }) => [grid.name, headerRow]));
  return writeXlsx(files.describe(headerRows), shownSheets(state)[0]?.name);
}

export function download(pane: Pane, files: FileWorkbook): Promise<void> {
  return runJob(pane, "Making the workbook…", async () => {
    const state = pane.store.get();
    const whole = await extended(files);
    saveFile(FILE_NAME, whole ?? (await rewritten(files, state)), XLSX_TYPE);
    const text = `${FILE_NAME} is in your downloads.`;
    if (whole || !hasWorkbookFile(state.opened.names)) return { intent: "success", text };
    return {
      intent: "warning",
      text: `${text} Your own sheets keep only their values there, so keep your original too.`,
    };
  });
}
