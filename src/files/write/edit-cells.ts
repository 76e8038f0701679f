import { cellPosition, type CellValue } from "../../model/grid";
import type { Steps } from "../../report/steps";
import { readSheetFormulas } from "../read/worksheet";
import type { SheetFormulas } from "../xlsx/formulas";
import { relationshipOf, NAMESPACE } from "../xlsx/package";
import {
  attributeText,
  childNamed,
  escapedXml,
  tag,
  UnsafeToEdit,
  type XmlDocument,
  type XmlElement,
} from "../xlsx/xml";
import { editable, type WorkbookEditor } from "./workbook-editor";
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
export function* editCells(book: WorkbookEditor, { name, values, isStale }: SheetEdits, strings: Strings): Steps {
  const entry = book.sheets.find(({ attributes }) => attributes.name === name);
  const path = entry && relationshipOf(entry, book.relationships)?.path;
  if (!path) throw new UnsafeToEdit();
  const edits = [...values].map(([address, value]) => ({ address, value, ...cellPosition(address) }));
  edits.sort((a, b) => a.row - b.row || a.column - b.column);
  yield* refuseTableHeaders(book, path, edits);

  const formulas = yield* readSheetFormulas(yield* book.parts.text(path));
  const formulaRows = new Set([...formulas.keys()].map((address) => cellPosition(address).row + 1));
  const numbers = new Set(edits.map(({ row }) => row + 1));
  const looksInto = ({ name, attributes }: XmlElement): boolean =>
    name !== "row" || numbers.has(Number(attributes.r)) || formulaRows.has(Number(attributes.r));
  const sheet = yield* editable(book.parts, path, NAMESPACE.main, looksInto);
  const data = childNamed(sheet.root, "sheetData");
  if (!data?.children.every(({ attributes }) => attributes.r)) throw new UnsafeToEdit();
  for (const number of numbers) {
    yield editRow(
      sheet,
      data,
      edits.filter(({ row }) => row + 1 === number),
      strings,
    );
  }
  const cells = data.children.flatMap(({ children }) => children).filter((cell) => childNamed(cell, "f"));
  yield* mendFormulas(sheet, cells, formulas, { name, values, isStale });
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
  if (cells.some(({ attributes }) => !attributes.r)) throw new UnsafeToEdit();
  let atEnd = "";
  for (const { address, column, value } of edits) {
    const cell = cells.find(({ attributes }) => cellPosition(attributes.r ?? "").column >= column);
    const old = cell?.attributes.r === address ? cell : undefined;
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

/** Cells that shared the formula of an overwritten cell get their own, and stale results are dropped. */
function* mendFormulas(
  sheet: XmlDocument,
  cells: readonly XmlElement[],
  formulas: SheetFormulas,
  { values, isStale }: SheetEdits,
): Steps {
  const isEdited = ({ attributes }: XmlElement): boolean => values.has(attributes.r ?? "");
  const orphaned = new Set(
    cells.filter(isEdited).flatMap((cell) => {
      const { ref, si } = childNamed(cell, "f")?.attributes ?? {};
      return ref && si ? si : [];
    }),
  );
  for (const cell of cells.filter((other) => !isEdited(other))) {
    const f = childNamed(cell, "f")!;
    const own = orphaned.has(f.attributes.si ?? "") && formulas.get(cell.attributes.r ?? "")?.formula;
    const xml = own ? tag("f", {}, escapedXml(own.slice(1))) : tag("f", f.attributes, sheet.contentOf(f));
    if (isStale) yield sheet.replace(cell, tag("c", { ...cell.attributes, t: undefined }, xml));
    else if (own) yield sheet.replace(f, xml);
  }
}

/** A table keeps its headers in a part of its own too, and Excel calls a workbook damaged when the two differ. */
function* refuseTableHeaders({ parts }: WorkbookEditor, path: string, edits: readonly NewValue[]): Steps {
  for (const link of (yield* parts.relationships(path)).filter(({ kind }) => kind === "table")) {
    const { ref = "A1", headerRowCount } = (yield* editable(parts, link.path)).root.attributes;
    const [first, last = first] = ref.split(":").map(cellPosition);
    const isHeader = ({ row, column }: NewValue): boolean =>
      row === first.row && first.column <= column && column <= last.column;
    if (headerRowCount !== "0" && edits.some(isHeader)) throw new UnsafeToEdit();
  }
}
