import type { RowSpan, Selection } from "../workbook/workbook";
import { sheetHidden } from "../workbook/workbook-error";
import { codeOf } from "./failures";
import { inExcel, inSheet } from "./run";

export function goTo(sheet: string, cell?: string): Promise<void> {
  return inSheet(sheet, async (worksheet, context) => {
    worksheet.load("visibility");
    await context.sync();
    if (worksheet.visibility !== Excel.SheetVisibility.visible) throw sheetHidden(sheet);
    worksheet.activate();
    if (cell) worksheet.getRange(cell).untrack().select();
    await context.sync();
  });
}

/** Excel throws when what is in front is no worksheet, or what is selected is no cells, under several codes. */
function orElse<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    const code = codeOf(error);
    if (!code || code === Excel.ErrorCodes.invalidOperationInCellEditMode) throw error;
    return fallback;
  };
}

export function selection(): Promise<Selection> {
  return inExcel(async (context) => {
    const sheet = await activeSheet(context).catch(orElse(null));
    return { sheet, rows: sheet === null ? [] : await visibleRows(context).catch(orElse([])) };
  });
}

async function activeSheet(context: Excel.RequestContext): Promise<string> {
  const worksheet = context.workbook.worksheets.getActiveWorksheet().load("name");
  await context.sync();
  return worksheet.name;
}

async function visibleRows(context: Excel.RequestContext): Promise<RowSpan[]> {
  // Whole rows, because for a single cell Excel gives the visible cells of the whole sheet.
  const rows = context.workbook.getSelectedRanges().getEntireRow();
  const visible = rows.getSpecialCellsOrNullObject(Excel.SpecialCellType.visible);
  await context.sync();
  if (visible.isNullObject) return [];
  const areas = visible.areas.load("items/rowIndex,items/rowCount");
  await context.sync();
  return merged(areas.items.map(({ rowIndex, rowCount }) => ({ first: rowIndex, last: rowIndex + rowCount - 1 })));
}

/** A hidden column splits the same rows into several areas. */
function merged(spans: RowSpan[]): RowSpan[] {
  const result: RowSpan[] = [];
  for (const span of spans.sort((a, b) => a.first - b.first)) {
    const previous = result.at(-1);
    if (!previous || span.first > previous.last) result.push(span);
    else result[result.length - 1] = { first: previous.first, last: Math.max(previous.last, span.last) };
  }
  return result;
}
