import type { HeldSheet } from "../held-sheet";
import type { Steps } from "../../report/steps";
import { inSlices } from "../steps";
import type { WorkbookFormat } from "./workbook-editor";
import type { NewSheet } from "./sheet-rows";
import { changeXlsx, formatOf, writeXlsx } from "./xlsx";

/** The workbook that was opened, and the names of its worksheets. */
export interface Original {
  readonly bytes: Uint8Array;
  readonly names: readonly string[];
}

export interface DownloadOptions {
  /** By sheet name, the zero-based row to set off in a copy. */
  readonly headerRows?: ReadonlyMap<string, number>;
  /** Counts only where a workbook is written anew. */
  readonly activeSheet?: string;
}

export interface Download {
  readonly bytes: Uint8Array;
  readonly format: WorkbookFormat;
  /** The sheets that came from a workbook and have kept only their values. */
  readonly valuesOnly: readonly string[];
}

/** The user's own workbook with all that has changed, where that can be done, and otherwise a new one. */
export async function download(
  sheets: readonly HeldSheet[],
  original: Original | undefined,
  { headerRows, activeSheet }: DownloadOptions,
): Promise<Download> {
  const copied = (some: readonly HeldSheet[]): string[] =>
    some.flatMap(({ origin, sheet }) => (origin.workbook ? sheet.name : []));
  if (original) {
    const own = sheets.filter(({ origin }) => origin.workbook === original.bytes);
    const others = sheets.filter((held) => !own.includes(held));
    const changes = {
      added: await inSlices(described(others, headerRows)),
      edited: own.filter(({ isEdited }) => isEdited).map((held) => held.edits()),
      removed: original.names.filter((name) => !own.some(({ origin }) => origin.name === name)),
    };
    const isUnchanged = Object.values(changes).every(({ length }) => length === 0);
    const bytes = isUnchanged ? original.bytes : await changeXlsx(original.bytes, changes);
    if (bytes) return { bytes, format: await formatOf(bytes), valuesOnly: copied(others) };
  }
  const bytes = await writeXlsx(await inSlices(described(sheets, headerRows)), activeSheet);
  return { bytes, format: "xlsx", valuesOnly: copied(sheets) };
}

function* described(sheets: readonly HeldSheet[], headerRows?: DownloadOptions["headerRows"]): Steps<NewSheet[]> {
  const descriptions: NewSheet[] = [];
  for (const held of sheets) {
    descriptions.push(held.describe(headerRows?.get(held.sheet.name)));
    yield;
  }
  return descriptions;
}
