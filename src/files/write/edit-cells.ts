import { cellPosition, type CellValue } from "../../model/grid";
import type { Steps } from "../../report/steps";
import { childNamed, Unfamiliar, type XmlDocument, type XmlElement } from "../xlsx/document";
import { linkOf, NAMESPACE } from "../xlsx/package";
import { attributeText, tag } from "../xlsx/xml";
import { editable, type OpenBook } from "./open-book";
import type { Strings } from "./strings";

/** New values for cells of a sheet that a workbook has, by address. */
export interface SheetEdits {
  readonly name: string;
  readonly values: ReadonlyMap<string, CellValue>;
  /** The saved results of its formulas would mislead now, so they are left for Excel to find. */
  readonly isStale?: boolean;
}

interface NewValue {
  readonly address: string;
  readonly row: number;
  readonly column: number;
  readonly value: CellValue;
}

/** Writes values into a sheet. Each cell keeps its format, and all else stays as it was. */
export function* editCells(book: OpenBook, { name, values, isStale }: SheetEdits, strings: Strings): Steps {
  const entry = book.sheets.find(({ attributes }) => attributes.name === name);
  const path = entry && linkOf(entry, book.links)?.path;
  if (!path) throw new Unfamiliar();
  const edits = [...values].map(([address, value]) => ({ address, value, ...cellPosition(address) }));
  edits.sort((a, b) => a.row - b.row || a.column - b.column);
  yield* refuseTableHeaders(book, path, edits);

  const numbers = new Set(edits.map(({ row }) => row + 1));
  const looksInto = ({ name, attributes }: XmlElement): boolean =>
    name !== "row" || !!isStale || numbers.has(Number(attributes.r));
  const sheet = yield* editable(book.parts, path, NAMESPACE.main, looksInto);
  const data = childNamed(sheet.root, "sheetData");
  if (!data?.children.every(({ attributes }) => attributes.r)) throw new Unfamiliar();
  for (const number of numbers) {
    yield editRow(
      sheet,
      data,
      edits.filter(({ row }) => row + 1 === number),
      strings,
    );
  }
  for (const row of isStale ? data.children : []) yield dropResults(sheet, row, values);
  // The sheet's size may have grown, and need not be stated.
  const size = childNamed(sheet.root, "dimension");
  if (size) sheet.replace(size);
  book.parts.put(path, sheet.pieces());
}

function editRow(sheet: XmlDocument, data: XmlElement, edits: readonly NewValue[], strings: Strings): void {
  const number = edits[0].row + 1;
  const next = data.children.find(({ attributes }) => Number(attributes.r) >= number);
  const row = Number(next?.attributes.r) === number ? next : undefined;
  const cells = row?.children.filter(({ name }) => name === "c") ?? [];
  if (cells.some(({ attributes }) => !attributes.r)) throw new Unfamiliar();
  let atEnd = "";
  for (const { address, column, value } of edits) {
    const cell = cells.find(({ attributes }) => cellPosition(attributes.r ?? "").column >= column);
    const old = cell?.attributes.r === address ? cell : undefined;
    // Other cells take their formula from this one.
    if (childNamed(old, "f")?.attributes.ref) throw new Unfamiliar();
    const style = old ? old.attributes.s : (row?.attributes.s ?? columnStyle(sheet, column));
    const xml = strings.cellXml(attributeText({ r: address, s: style }).trim(), value);
    if (old) sheet.replace(old, xml);
    else if (cell) sheet.insertBefore(cell, xml);
    else atEnd += xml;
  }
  if (row) sheet.change(row, { spans: undefined }, atEnd);
  else if (next) sheet.insertBefore(next, tag("row", { r: number }, atEnd));
  else sheet.change(data, {}, tag("row", { r: number }, atEnd));
}

function columnStyle({ root }: XmlDocument, column: number): string | undefined {
  const spans = childNamed(root, "cols")?.children.map(({ attributes }) => attributes);
  return spans?.find(({ min, max }) => Number(min) <= column + 1 && column + 1 <= Number(max))?.style;
}

function dropResults(sheet: XmlDocument, row: XmlElement, edited: SheetEdits["values"]): void {
  for (const cell of row.children) {
    const formula = childNamed(cell, "f");
    if (!formula || edited.has(cell.attributes.r ?? "")) continue;
    sheet.replace(
      cell,
      tag("c", { ...cell.attributes, t: undefined }, tag("f", formula.attributes, sheet.contentOf(formula))),
    );
  }
}

/** A table keeps its headers in a part of its own too, and Excel calls a workbook damaged when the two differ. */
function* refuseTableHeaders({ parts }: OpenBook, path: string, edits: readonly NewValue[]): Steps {
  for (const link of (yield* parts.links(path)).filter(({ kind }) => kind === "table")) {
    const { ref = "A1", headerRowCount } = (yield* editable(parts, link.path)).root.attributes;
    const [first, last = first] = ref.split(":").map(cellPosition);
    const isHeader = ({ row, column }: NewValue): boolean =>
      row === first.row && first.column <= column && column <= last.column;
    if (headerRowCount !== "0" && edits.some(isHeader)) throw new Unfamiliar();
  }
}
