import { cellAddress, cellPosition, type CellRef, type CellValue, columnLetters } from "../model/grid";
import { type AddInCell, areaAt } from "../report/sheet";
import { type CellEdit, guardFormula, type HeldFormula, isChange } from "../workbook/cell-edit";
import { syncInParts } from "./paced-sync";
import { isFormulaEntry } from "./read-sheets";
import { inSheet } from "./run";
import { writeAddInCells, writeCell, writeRows } from "./write-cells";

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
