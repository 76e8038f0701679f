import { explained, sheetMissing } from "./failures";

/** `Excel.run`, with Excel's errors turned into `WorkbookError`. */
export async function inExcel<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  options: Excel.RunOptions = {},
): Promise<T> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    throw explained(error);
  }
}

/** Runs a batch on a sheet that must exist. */
export function inSheet<T>(
  name: string,
  batch: (worksheet: Excel.Worksheet, context: Excel.RequestContext) => Promise<T>,
): Promise<T> {
  return inExcel(async (context) => {
    const worksheet = context.workbook.worksheets.getItemOrNullObject(name);
    await context.sync();
    if (worksheet.isNullObject) throw sheetMissing(name);
    return batch(worksheet, context);
  });
}

/** Resolves as soon as no cell is being edited. */
export function afterCellEdit(): Promise<void> {
  const askAnything = (context: Excel.RequestContext): Promise<void> => {
    context.workbook.protection.load("protected");
    return context.sync();
  };
  return inExcel(askAnything, { delayForCellEdit: true });
}
