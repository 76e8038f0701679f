import type { Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import type { Steps } from "../../report/steps";
import { childNamed, XmlDocument } from "../xlsx/document";
import { linkOf, MissingPart, Package } from "../xlsx/package";
import { UnderstatedSize, unpackedSize, zipEntries } from "../xlsx/zip";
import { readSharedStrings } from "./cell-values";
import { damaged, otherFormat, passwordProtected, understatedSize, unpacksTooLarge, Unreadable } from "./problems";
import { readWorksheet } from "./worksheet";

/**
 * The values of a workbook's sheets, as Excel would give them to the add-in: a formula's saved result, a date's or a
 * time's serial number, an error's text, and a merged area's value in its first cell.
 */
export function* readXlsx(file: string, bytes: Uint8Array, problems: Problem[]): Steps<Grid[]> {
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

function* readPackage(file: string, parts: Package, problems: Problem[]): Steps<Grid[]> {
  const path = yield* parts.workbookPath();
  if (path.endsWith(".bin")) throw new Unreadable(otherFormat(file));
  const { root } = yield* XmlDocument.parse(yield* parts.text(path));
  const sheets = childNamed(root, "sheets")?.children ?? [];
  if (sheets.length === 0) throw new Unreadable(otherFormat(file));
  const links = yield* parts.links(path);
  const stringsPath = links.find(({ kind }) => kind === "sharedStrings")?.path ?? "";
  const book = {
    strings: parts.has(stringsPath) ? yield* readSharedStrings(yield* parts.text(stringsPath)) : [],
    countsFrom1904: ["1", "true"].includes(childNamed(root, "workbookPr")?.attributes.date1904 ?? ""),
    cells: 0,
  };
  const grids: Grid[] = [];
  for (const sheet of sheets) {
    const link = linkOf(sheet, links);
    if (link && link.kind !== "worksheet") continue;
    grids.push(yield* readWorksheet(sheet.attributes.name ?? "", yield* parts.text(link?.path), book, problems));
  }
  return grids;
}
