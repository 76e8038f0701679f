import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import type { FileSheet } from "../../report/copy";
import type { Steps } from "../../report/steps";
import type { SheetFormulas } from "../xlsx/formulas";
import { relationshipOf, MissingPart, Package } from "../xlsx/package";
import { childNamed, XmlDocument } from "../xlsx/xml";
import { UnderstatedSize, unpackedSize, zipEntries } from "../xlsx/zip";
import { readSharedStrings } from "./cell-values";
import { damaged, otherFormat, passwordProtected, understatedSize, unpacksTooLarge, Unreadable } from "./problems";
import { readSheetFormulas, readWorksheet } from "./worksheet";

/**
 * The values of a workbook's sheets, as Excel would give them to the add-in: a formula's saved result, a date's or a
 * time's serial number, an error's text, and a merged area's value in its first cell.
 */
export function* readXlsx(file: string, bytes: Uint8Array, problems: Problem[]): Steps<FileSheet[]> {
  const isEncrypted = (bytes[6] & 1) === 1;
  if (isEncrypted) throw new Unreadable(passwordProtected(file));
  try {
    const entries = zipEntries(bytes);
    if (unpackedSize(entries) > LIMITS.unpackedBytes) throw new Unreadable(unpacksTooLarge(file));
    return yield* readPackage(file, new Package(entries), problems);
  } catch (error) {
    if (error instanceof Unreadable) throw error;
    if (error instanceof UnderstatedSize) throw new Unreadable(understatedSize(file));
    throw new Unreadable(error instanceof MissingPart && !/\.xls[xm]$/i.test(file) ? otherFormat(file) : damaged(file));
  }
}

/** The formulas of one sheet of a workbook that has been read. */
export function* readXlsxFormulas(bytes: Uint8Array, sheetName: string): Steps<SheetFormulas> {
  const parts = new Package(zipEntries(bytes));
  const { worksheets } = yield* indexOf(parts, yield* parts.workbookPath());
  return yield* readSheetFormulas(yield* parts.text(worksheets.find(({ name }) => name === sheetName)?.path));
}

interface Index {
  readonly worksheets: readonly { name: string; hidden: boolean; path?: string }[];
  readonly hasSheets: boolean;
  readonly stringsPath: string;
  readonly countsFrom1904: boolean;
}

function* indexOf(parts: Package, path: string): Steps<Index> {
  const { root } = yield* XmlDocument.parse(yield* parts.text(path));
  const relationships = yield* parts.relationships(path);
  const sheets = childNamed(root, "sheets")?.children ?? [];
  return {
    worksheets: sheets.flatMap((sheet) => {
      const [link, { name = "", state = "visible" }] = [relationshipOf(sheet, relationships), sheet.attributes];
      return link && link.kind !== "worksheet" ? [] : { name, hidden: state !== "visible", path: link?.path };
    }),
    hasSheets: sheets.length > 0,
    stringsPath: relationships.find(({ kind }) => kind === "sharedStrings")?.path ?? "",
    countsFrom1904: ["1", "true"].includes(childNamed(root, "workbookPr")?.attributes.date1904 ?? ""),
  };
}

function* readPackage(file: string, parts: Package, problems: Problem[]): Steps<FileSheet[]> {
  const workbookPath = yield* parts.workbookPath();
  if (workbookPath.endsWith(".bin")) throw new Unreadable(otherFormat(file));
  const { worksheets, hasSheets, stringsPath, countsFrom1904 } = yield* indexOf(parts, workbookPath);
  if (!hasSheets) throw new Unreadable(otherFormat(file));
  const strings = parts.has(stringsPath) ? yield* readSharedStrings(yield* parts.text(stringsPath)) : [];
  const book = { strings, countsFrom1904, cells: 0 };
  const grids: FileSheet[] = [];
  for (const { name, hidden, path } of worksheets) {
    const grid = yield* readWorksheet(name, yield* parts.text(path), book, problems);
    grids.push(hidden ? { ...grid, hidden } : grid);
  }
  return grids;
}
