import { openWorkbook } from "../../excel/open-workbook";
import { describePublication, type Publication } from "../../report/publish/publication";
import { describeRegistrar, registrarRows } from "../../report/publish/registrar";
import type { SheetDescription } from "../../report/sheet";
import { runJob } from "../actions/job";
import { saveFile } from "../actions/save-file";
import type { Pane } from "../pane";

/** A file that is made from a publication. */
interface HandOut {
  readonly title: string;
  readonly extension: string;
  bytes(publication: Publication): Promise<Uint8Array>;
  /** The same as sheets, for Excel to open where its web view cannot download. */
  sheets(publication: Publication): SheetDescription[];
  readonly howToSave: string;
}

async function xlsxOf(sheets: readonly SheetDescription[]): Promise<Uint8Array> {
  const { writeXlsx } = await import(/* webpackChunkName: "write-xlsx" */ "../../files/write/xlsx");
  return writeXlsx(sheets);
}

export const HAND_OUTS: readonly HandOut[] = [
  {
    title: "Workbook for faculty",
    extension: "xlsx",
    bytes: (publication) => xlsxOf(describePublication(publication)),
    sheets: describePublication,
    howToSave: "Save it from there.",
  },
  {
    title: "CSV for the registrar",
    extension: "csv",
    async bytes({ plan }) {
      const { csvText } = await import(/* webpackChunkName: "write-csv" */ "../../files/write/csv");
      return new TextEncoder().encode(csvText(registrarRows(plan)));
    },
    sheets: ({ plan }) => [describeRegistrar(plan)],
    howToSave: "Save it from there as CSV UTF-8.",
  },
];

export function download(pane: Pane, handOut: HandOut, publication: Publication): Promise<void> {
  return runJob(pane, "Making the file…", async () => {
    const name = `Teaching plan ${publication.number}.${handOut.extension}`;
    saveFile(name, await handOut.bytes(publication));
    // A web view that drops a download says nothing of it.
    const text = pane.files
      ? `${name} is in your downloads.`
      : `${name} should be in your downloads. If it is not, choose Open in Excel.`;
    return { intent: "success", text };
  });
}

export function openInExcel(pane: Pane, handOut: HandOut, publication: Publication): Promise<void> {
  return runJob(pane, "Making the file…", async () => {
    await openWorkbook(await xlsxOf(handOut.sheets(publication)));
    return { intent: "success", text: `A new workbook has opened, perhaps behind this one. ${handOut.howToSave}` };
  });
}
