import type { FileWorkbook } from "../../files/file-workbook";
import type { Pane } from "../pane";
import { inputsOf } from "../state/contents";
import { hasWorkbookFile, shownSheets } from "../state/selectors";
import { runJob } from "./job";
import { saveFile, XLSX_TYPE } from "./save-file";

const FILE_NAME = "Allot.xlsx";

export function download(pane: Pane, files: FileWorkbook): Promise<void> {
  return runJob(pane, "Making the workbook…", async () => {
    const state = pane.store.get();
    const inputs = state.contents ? inputsOf(state.contents.reading) : [];
    const headerRows = new Map(inputs.map(({ grid, headerRow }) => [grid.name, headerRow]));
    const { bytes, valuesOnly } = await files.toXlsx({ headerRows, activeSheet: shownSheets(state)[0]?.name });
    saveFile(FILE_NAME, bytes, XLSX_TYPE);
    files.markSaved();
    const text = `${FILE_NAME} is in your downloads.`;
    if (!valuesOnly || !hasWorkbookFile(state.opened.names)) return { intent: "success", text };
    return {
      intent: "warning",
      text: `${text} Your own sheets keep only their values there, so keep your original too.`,
    };
  });
}
