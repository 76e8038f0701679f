import type { Steps } from "../../report/steps";
import { inSlices } from "../steps";
import { MissingPart, NAMESPACE, Package } from "../xlsx/package";
import { tag, UnsafeToEdit, XML_DECLARATION, XmlDocument } from "../xlsx/xml";
import { Archive, zipEntries } from "../xlsx/zip";
import { editCells, type SheetEdits } from "./edit-cells";
import { CONTENT_TYPE, editable, WorkbookEditor, TYPES_PATH, type WorkbookFormat } from "./workbook-editor";
import { askToRecalculate, breakReferences, updateSheetList, type SheetEntry } from "./sheet-list";
import type { NewSheet } from "./sheet-rows";
import { Strings } from "./strings";
import { FONT, Styles } from "./styles";
import { worksheetXml } from "./worksheet";

/** What becomes of a workbook's sheets. New ones go after the rest. */
interface Changes {
  readonly added?: readonly NewSheet[];
  readonly edited?: readonly SheetEdits[];
  readonly removed?: readonly string[];
  /** By default it stays what it is. As "xlsx" it loses its macros. */
  readonly format?: WorkbookFormat;
}

/**
 * A workbook of values and native formulas with their results. The add-in's formulas are left out: saved before the
 * add-in has loaded, they would stay #NAME? for good.
 */
export function writeXlsx(
  sheets: readonly NewSheet[],
  activeSheet?: string,
  format?: WorkbookFormat,
): Promise<Uint8Array> {
  return inSlices(changed(blankPackage(), { added: sheets, format }, activeSheet));
}

/**
 * A workbook that was read, with changes. The rest of it keeps every byte: a library that loads and saves would lose
 * charts, tables and more. Undefined when it is laid out in a way that is not safe to edit.
 */
export async function changeXlsx(original: Uint8Array, changes: Changes): Promise<Uint8Array | undefined> {
  try {
    return await inSlices(changed(new Package(zipEntries(original)), changes));
  } catch (error) {
    if (error instanceof UnsafeToEdit || error instanceof MissingPart) return undefined;
    throw error;
  }
}

export async function formatOf(bytes: Uint8Array): Promise<WorkbookFormat> {
  const parts = new Package(zipEntries(bytes));
  const types = parts.has(TYPES_PATH) ? await inSlices(parts.text(TYPES_PATH)) : "";
  return /macroEnabled\.main/i.test(types) ? "xlsm" : "xlsx";
}

function* changed(parts: Package, changes: Changes, activeSheet?: string): Steps<Uint8Array> {
  const { added = [], edited = [], removed = [], format } = changes;
  const book = yield* WorkbookEditor.of(parts);
  book.setFormat(format);
  const stylesPath = book.pathOf("styles") ?? book.addPart("styles", "styles", "styles.xml");
  if (!parts.has(stylesPath)) parts.put(stylesPath, [BLANK_STYLES]);
  const styles = new Styles(yield* editable(parts, stylesPath));
  const stringsPath = book.pathOf("sharedStrings") ?? book.addPart("sharedStrings", "strings", "sharedStrings.xml");
  const stringList = yield* parts.has(stringsPath)
    ? editable(parts, stringsPath, NAMESPACE.main, ({ name }) => name === "sst")
    : XmlDocument.parse(tag("sst", { xmlns: NAMESPACE.main }));
  if (stringList.root.children.some(({ name }) => name !== "si")) throw new UnsafeToEdit();
  const strings = new Strings(stringList.root.children.length);

  for (const edits of edited) yield* editCells(book, edits, strings);
  if (removed.length > 0) yield* breakReferences(book, removed);

  const zip = new Archive();
  const entries: SheetEntry[] = [];
  for (const sheet of added) {
    const { id, path } = book.addSheet();
    yield* zip.add({ name: path, pieces: worksheetXml(sheet, { strings, styles }, sheet.name === activeSheet) });
    entries.push({ sheet, id });
  }
  updateSheetList(book, removed, entries, activeSheet);
  if (edited.length + removed.length > 0 || added.some(({ isStale }) => isStale)) askToRecalculate(book);
  book.close();
  stringList.change(stringList.root, { count: undefined, uniqueCount: undefined }, strings.xml());
  parts.put(stringsPath, stringList.pieces());
  parts.put(stylesPath, styles.pieces());
  for (const entry of parts.entries()) yield* zip.add(entry);
  return zip.bytes();
}

const TYPES = [
  tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
  tag("Default", { Extension: "xml", ContentType: "application/xml" }),
  tag("Override", { PartName: "/xl/workbook.xml", ContentType: `${CONTENT_TYPE}.sheet.main+xml` }),
  tag("Override", { PartName: "/xl/styles.xml", ContentType: `${CONTENT_TYPE}.styles+xml` }),
];

const WORKBOOK = [
  "<workbookPr/>",
  '<bookViews><workbookView xWindow="0" yWindow="0" windowWidth="28800" windowHeight="16000"/></bookViews>',
  "<sheets/>",
  '<calcPr calcId="171027"/>',
];

/** Excel takes the first two fills for these, whatever they say. */
const STYLES = [
  `<fonts count="1"><font><sz val="${FONT.size}"/><name val="${FONT.name}"/><family val="2"/></font></fonts>`,
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>',
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
];

const BLANK_STYLES = tag("styleSheet", { xmlns: NAMESPACE.main }, STYLES.join(""));

function link(kind: string, Target: string): string {
  const relationship = tag("Relationship", { Id: kind, Type: `${NAMESPACE.relationshipTypes}/${kind}`, Target });
  return tag("Relationships", { xmlns: NAMESPACE.relationships }, relationship);
}

/** A workbook without sheets. A new workbook is this one with sheets added. */
function blankPackage(): Package {
  const parts = {
    [TYPES_PATH]: tag("Types", { xmlns: NAMESPACE.types }, TYPES.join("")),
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": tag(
      "workbook",
      { xmlns: NAMESPACE.main, "xmlns:r": NAMESPACE.relationshipTypes },
      WORKBOOK.join(""),
    ),
    "xl/_rels/workbook.xml.rels": link("styles", "styles.xml"),
    "xl/styles.xml": BLANK_STYLES,
  };
  return new Package(Object.entries(parts).map(([name, xml]) => ({ name, pieces: [XML_DECLARATION + xml] })));
}
