import { openWorkbook } from "../../excel/open-workbook";
import type { SheetDescription } from "../../report/sheet";
import type { Pane } from "../pane";
import { runJob } from "./job";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.12",
  csv: "text/csv",
};

/** A browser may ask where to save before it reads the download. */
const DOWNLOAD_LIFE_MS = 10 * 60 * 1000;
const MAKING = "Making the file…";

/** Hands a file to the browser's downloads. */
export function saveFile(name: string, bytes: Uint8Array): void {
  const type = MEDIA_TYPES[name.replace(/^.*\./, "")];
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFE_MS);
}

export async function xlsxOf(sheets: readonly SheetDescription[]): Promise<Uint8Array> {
  const { writeXlsx } = await import(/* webpackChunkName: "write-xlsx" */ "../../files/write/xlsx");
  return writeXlsx(sheets);
}

export function downloadFile(pane: Pane, name: string, makeBytes: () => Promise<Uint8Array>): Promise<void> {
  return runJob(pane, MAKING, async () => {
    saveFile(name, await makeBytes());
    // A web view that drops a download says nothing of it.
    const text = pane.files
      ? `${name} is in your downloads.`
      : `${name} should be in your downloads. If it is not, choose Open in Excel.`;
    return { intent: "success", text };
  });
}

/** Opens sheets as a new workbook, for an Excel whose web view cannot download. */
export function openInExcel(
  pane: Pane,
  describe: () => readonly SheetDescription[] | Promise<readonly SheetDescription[]>,
  howToSave: string = "Save it from there.",
): Promise<void> {
  return runJob(pane, MAKING, async () => {
    await openWorkbook(await xlsxOf(await describe()));
    return { intent: "success", text: `A new workbook has opened, perhaps behind this one. ${howToSave}` };
  });
}
