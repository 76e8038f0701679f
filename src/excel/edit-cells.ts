import { cellAddress, cellPosition, type CellRef, type CellValue, columnLetters } from "../model/grid";
import { type AddInCell, areaAt } from "../report/sheet";
import type { CellEdit } from "../workbook/cell-edit";
import { WorkbookError } from "../workbook/workbook-error";
import { syncInParts } from "./paced-sync";
import { inSheet } from "./run";
import { writeAddInCells, writeCell, writeRows } from "./write-cells";

function holdsFormula({ values, formulas }: Excel.Range): boolean {
  return formulas[0][0] !== values[0][0] && String(formulas[0][0]).startsWith("=");
}

function isChange({ expected, value }: CellEdit): boolean {
  return (expected ?? "") !== (value ?? "");
}

export function editCells(sheet: string, edits: readonly CellEdit[]): Promise<boolean> {
  return inSheet(sheet, async (worksheet, context) => {
    const ranges = edits.map(({ cell }) => worksheet.getRange(cell).untrack().load("values,formulas"));
    await context.sync();
    if (edits.some(({ expected }, at) => ranges[at].values[0][0] !== (expected ?? ""))) return false;
    const calculated = edits.find((edit, at) => isChange(edit) && holdsFormula(ranges[at]));
    if (calculated) {
      throw new WorkbookError(
        "failed",
        `${sheet}, ${calculated.cell} holds a formula, which Allot does not overwrite. Change it by hand.`,
      );
    }
    for (const { cell, value } of edits.filter(isChange)) {
      const { row, column } = cellPosition(cell);
      writeCell(worksheet, areaAt(row, column), value ?? "");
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
