import { inSlices, type Steps } from "../steps";
import { Unfamiliar, XmlDocument } from "../xlsx/document";
import { MissingPart, NAMESPACE, Package } from "../xlsx/package";
import { tag } from "../xlsx/xml";
import { zipEntries, zipped } from "../xlsx/zip";
import { blankPackage } from "./blank";
import { editCells, type SheetEdits } from "./edit-cells";
import { editable, OpenBook, TYPES_PATH } from "./open-book";
import { askToRecalculate, relist } from "./sheet-list";
import type { NewSheet } from "./sheet-rows";
import { Strings } from "./strings";
import { Styles } from "./styles";
import { worksheetXml } from "./worksheet";

/** What becomes of a workbook's sheets. New ones go after the rest. */
export interface Changes {
  readonly added?: readonly NewSheet[];
  readonly edited?: readonly SheetEdits[];
  readonly removed?: readonly string[];
}

/**
 * A workbook of values and native formulas with their results. The add-in's formulas are left out: saved before the
 * add-in has loaded, they would stay #NAME? for good.
 */
export function writeXlsx(sheets: readonly NewSheet[], activeSheet?: string): Promise<Uint8Array> {
  const named = sheets.findIndex(({ name }) => name === activeSheet);
  const active = named >= 0 ? named : sheets.findIndex(({ hidden }) => !hidden);
  return inSlices(changed(blankPackage(), { added: sheets }, active));
}

/**
 * A workbook that was read, with changes. The rest of it keeps every byte: a library that loads and saves would lose
 * charts, tables and more. Undefined when it is not an ordinary .xlsx, as when it has macros.
 */
export async function changeXlsx(original: Uint8Array, changes: Changes): Promise<Uint8Array | undefined> {
  try {
    return await inSlices(changed(new Package(zipEntries(original)), changes));
  } catch (error) {
    if (error instanceof Unfamiliar || error instanceof MissingPart) return undefined;
    throw error;
  }
}

function* changed(parts: Package, changes: Changes, activeSheet?: number): Steps<Uint8Array> {
  const { added = [], edited = [], removed = [] } = changes;
  const book = yield* OpenBook.of(parts);
  const stylesPath = book.pathOf("styles") ?? "";
  const styles = new Styles(yield* editable(parts, stylesPath));
  const paths = relist(book, removed, added, activeSheet);
  const stringsPath = book.pathOf("sharedStrings") ?? book.addPart("sharedStrings", () => "sharedStrings.xml").path;
  const stringList = yield* parts.has(stringsPath)
    ? editable(parts, stringsPath, NAMESPACE.main, ({ name }) => name === "sst")
    : XmlDocument.parse(tag("sst", { xmlns: NAMESPACE.main }));
  if (stringList.root.children.some(({ name }) => name !== "si")) throw new Unfamiliar();
  const strings = new Strings(stringList.root.children.length);

  if (edited.length + removed.length > 0 || added.some(({ isStale }) => isStale)) askToRecalculate(book);
  book.close();
  for (const edits of edited) yield* editCells(book, edits, strings);
  added.forEach((sheet, at) => parts.put(paths[at], worksheetXml(sheet, { strings, styles }, at === activeSheet)));
  // These two come last, since the sheets add to them while they are packed.
  parts.put(stylesPath, styles.pieces());
  parts.put(stringsPath, withStrings(stringList, strings));
  // Programs that tell a file's kind by its first bytes look for the types there.
  return yield* zipped(parts.entries().sort((a, b) => Number(b.name === TYPES_PATH) - Number(a.name === TYPES_PATH)));
}

function* withStrings(list: XmlDocument, strings: Strings): Iterable<string> {
  list.change(list.root, { count: undefined, uniqueCount: undefined }, strings.xml());
  yield* list.pieces();
}
