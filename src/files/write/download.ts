import type { HeldSheet } from "../held-sheet";
import type { Steps } from "../../report/steps";
import { inSlices } from "../steps";
import type { NewSheet } from "./sheet-rows";
import { changeXlsx, writeXlsx } from "./xlsx";

/** The .xlsx file that was opened, and the names of its worksheets. */
export interface Original {
  readonly bytes: Uint8Array;
  readonly names: readonly string[];
}

/** These count only where a workbook is written anew. */
export interface DownloadOptions {
  /** By sheet name, the zero-based row to set off. */
  readonly headerRows?: ReadonlyMap<string, number>;
  readonly activeSheet?: string;
}

export interface Download {
  readonly bytes: Uint8Array;
  /** A workbook was opened, and its sheets have kept only their values. */
  readonly valuesOnly: boolean;
}

/** The user's own file with all that has changed, where that can be done, and otherwise a new one. */
export async function download(
  sheets: readonly HeldSheet[],
  original: Original | undefined,
  { headerRows, activeSheet }: DownloadOptions,
): Promise<Download> {
  const whole = original && (await changedOriginal(sheets, original));
  if (whole) return { bytes: whole, valuesOnly: false };
  const bytes = await writeXlsx(await inSlices(described(sheets, headerRows)), activeSheet);
  return { bytes, valuesOnly: original !== undefined && sheets.some(({ nameInFile }) => nameInFile !== undefined) };
}

async function changedOriginal(
  sheets: readonly HeldSheet[],
  { bytes, names }: Original,
): Promise<Uint8Array | undefined> {
  const changes = {
    added: await inSlices(described(sheets.filter(({ nameInFile }) => nameInFile === undefined))),
    edited: sheets.flatMap((sheet) => sheet.edits() ?? []),
    removed: names.filter((name) => !sheets.some(({ nameInFile }) => nameInFile === name)),
  };
  return Object.values(changes).every(({ length }) => length === 0) ? bytes : changeXlsx(bytes, changes);
}

function* described(sheets: readonly HeldSheet[], headerRows?: DownloadOptions["headerRows"]): Steps<NewSheet[]> {
  const descriptions: NewSheet[] = [];
  for (const held of sheets) {
    descriptions.push(held.describe(headerRows?.get(held.sheet.name)));
    yield;
  }
  return descriptions;
}
