import type { Area } from "../report/sheet";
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

/** Queues commands as it is iterated, and yields about how many bytes each step has added to the request. */
export type QueuedCommands = Iterable<number>;

/** Excel on the web refuses a request of 5 MB. This leaves room for the last step and for a low estimate. */
const BYTES_PER_SYNC = 2_000_000;

/** Runs the steps in one sync, or in as many as the payload limit forces. */
export async function syncInParts(context: Excel.RequestContext, steps: QueuedCommands): Promise<void> {
  let queued = 0;
  for (const bytes of steps) {
    queued += bytes;
    if (queued < BYTES_PER_SYNC) continue;
    // eslint-disable-next-line office-addins/no-context-sync-in-loop -- only when the request is full
    await context.sync();
    queued = 0;
  }
  await context.sync();
}

export function heightOf({ top, bottom }: Area): number {
  return bottom - top + 1;
}

export function widthOf({ left, right }: Area): number {
  return right - left + 1;
}

/** A range for use before the next sync. It is untracked, because Excel slows down with every range that it keeps. */
export function rangeOf(worksheet: Excel.Worksheet, area: Area): Excel.Range {
  return worksheet.getRangeByIndexes(area.top, area.left, heightOf(area), widthOf(area)).untrack();
}
