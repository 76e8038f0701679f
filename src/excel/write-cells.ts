import { cellAddress, cellPosition, type CellRef, type CellValue, columnLetters } from "../model/grid";
import { type AddInCell, type Area, areaAt } from "../report/sheet";
import { type CellEdit, guardFormula, type HeldFormula, isChange } from "../workbook/cell-edit";
import { isFormulaEntry } from "./read-sheets";
import { inSheet, rangeOf, type QueuedCommands, syncInParts } from "./run";

/** A string is text, and null leaves a cell alone. */
export type Content = CellValue | { readonly formula: string };

const BAND_BYTES = 500_000;
const COMMAND_BYTES = 500;
const NULL_BYTES = "null,".length;

/** Excel reads a string as if it were typed. The apostrophe keeps "=1+1", "007" and "1-2" as the text that they are. */
function entryOf(content: Content): CellValue {
  if (typeof content === "string") return content && `'${content}`;
  return typeof content === "object" && content !== null ? content.formula : content;
}

export function writeCell(worksheet: Excel.Worksheet, { top, left }: Area, content: Content): void {
  rangeOf(worksheet, areaAt(top, left)).formulas = [[entryOf(content)]];
}

/** Writes ragged rows from a position, in bands that each fit a request. */
export function* writeRows(
  worksheet: Excel.Worksheet,
  top: number,
  left: number,
  rows: readonly (readonly Content[])[],
): QueuedCommands {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width === 0) return;
  let band: CellValue[][] = [];
  let bytes = 0;
  for (const [index, row] of rows.entries()) {
    const entries = Array.from({ length: width }, (_, column) => entryOf(row[column] ?? null));
    band.push(entries);
    bytes += entries.reduce(addBytes, 0);
    if (bytes < BAND_BYTES && index < rows.length - 1) continue;
    rangeOf(worksheet, areaAt(top + index + 1 - band.length, left, band.length, width)).formulas = band;
    yield bytes + COMMAND_BYTES;
    band = [];
    bytes = 0;
  }
}

const encoder = new TextEncoder();

function addBytes(sum: number, entry: CellValue): number {
  return sum + (entry === null ? NULL_BYTES : encoder.encode(JSON.stringify(entry)).length + 1);
}

export function* writeAddInCells(worksheet: Excel.Worksheet, cells: readonly AddInCell[]): QueuedCommands {
  for (const { area, content } of cells) {
    rangeOf(worksheet, area).clear(Excel.ClearApplyTo.contents);
    writeCell(worksheet, area, content);
    yield addBytes(2 * COMMAND_BYTES, entryOf(content));
  }
}

function formulaIn({ values: [[value]], formulas: [[formula]] }: Excel.Range): HeldFormula | undefined {
  // A cell that an array has spilled into has a value, but no entry.
  if (formula === "" && value !== "") return { formula, isArray: true };
  return isFormulaEntry(formula, value) ? { formula } : undefined;
}

export function editCells(sheet: string, edits: readonly CellEdit[]): Promise<boolean> {
  return inSheet(sheet, async (worksheet, context) => {
    const ranges = edits.map(({ cell }) => worksheet.getRange(cell).untrack().load("values,formulas"));
    await context.sync();
    if (edits.some(({ expected }, at) => ranges[at].values[0][0] !== (expected ?? ""))) return false;
    edits.forEach((edit, at) => isChange(edit) && guardFormula(sheet, edit, formulaIn(ranges[at])));
    for (const { cell, value, formula } of edits.filter(isChange)) {
      const { row, column } = cellPosition(cell);
      writeCell(worksheet, areaAt(row, column), formula ? { formula } : (value ?? ""));
    }
    await context.sync();
    return true;
  });
}

export function appendRows(sheet: string, left: number, rows: readonly (readonly CellValue[])[]): Promise<CellRef> {
  return inSheet(sheet, async (worksheet, context) => {
    const width = Math.max(1, ...rows.map(({ length }) => length));
    const columns = worksheet.getRange(`${columnLetters(left)}:${columnLetters(left + width - 1)}`).untrack();
    const used = columns.getUsedRangeOrNullObject(true).untrack().load("rowIndex,rowCount");
    await context.sync();
    const top = used.isNullObject ? 0 : used.rowIndex + used.rowCount;
    await syncInParts(context, writeRows(worksheet, top, left, rows));
    return { sheet, cell: cellAddress(top, left) };
  });
}

export function enterFormulas(sheet: string, cells: readonly AddInCell[]): Promise<void> {
  return inSheet(sheet, (worksheet, context) => syncInParts(context, writeAddInCells(worksheet, cells)));
}
