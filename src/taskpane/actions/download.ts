import type { FileWorkbook } from "../../files/file-workbook";
import { listed } from "../../model/words";
import type { Pane } from "../pane";
import { inputsOf } from "../state/contents";
import { shownSheets } from "../state/selectors";
import type { Notice } from "../state/state";
import { confirm, runJob } from "./job";
import { saveFile } from "./save-file";

const MAKING = "Making the workbook…";
const MOST_NAMED = 8;

/** Hands over the workbook as it stands. It asks first if any sheet would not come back whole. */
export function download(pane: Pane, files: FileWorkbook, agreed: readonly string[] = []): Promise<void> {
  return runJob(pane, MAKING, async (): Promise<Notice | null> => {
    const state = pane.store.get();
    const inputs = state.contents ? inputsOf(state.contents.reading) : [];
    const headerRows = new Map(inputs.map(({ grid, headerRow }) => [grid.name, headerRow]));
    const { bytes, format, valuesOnly } = await files.toXlsx({ headerRows, activeSheet: shownSheets(state)[0]?.name });
    const loss = `${listed(valuesOnly, MOST_NAMED)} would keep only the values, without formulas, formatting, comments or charts.`;
    if (valuesOnly.some((name) => !agreed.includes(name))) {
      confirm(pane, {
        title: "Download with values only?",
        text: `In the download, ${loss} Your own files stay as they are.`,
        answers: [{ label: "Download anyway", act: () => download(pane, files, valuesOnly) }],
      });
      return null;
    }
    const name = `Allot.${format}`;
    saveFile(name, bytes);
    files.markSaved();
    const text = `${name} is in your downloads.`;
    return valuesOnly.length === 0
      ? { intent: "success", text }
      : { intent: "warning", text: `${text} Keep your original too.` };
  });
}
