import { OUTPUT_MARK } from "../model/output-mark";
import { findMark } from "../report/record";
import { type Area, areaAt, type SheetDescription } from "../report/sheet";
import { referredSheets } from "../workbook/referred-sheets";
import type { Sheet } from "../workbook/workbook";
import { WorkbookError } from "../workbook/workbook-error";
import { nameTaken, sheetMissing, workbookProtected } from "./failures";
import { applyLooks } from "./looks";
import { previewSheets } from "./read-sheets";
import { deleteSheets } from "./remove-sheets";
import { afterCellEdit, inExcel, type QueuedCommands, syncInParts } from "./run";
import { type Content, writeAddInCells, writeCell, writeRows } from "./write-cells";

const UNFINISHED = `${OUTPUT_MARK} Allot did not finish writing this sheet. You can delete it.`;

/** A sheet on its way into the workbook. */
interface PendingSheet {
  readonly sheet: SheetDescription;
  /** Finds it for certain: a one-off name at first, then its id. By its real name it could be a co-author's. */
  key: string;
}

/** The cell that says "unfinished" until the last sync. A sheet with no mark of its own lends A1. */
function statusCellOf({ mark, rows }: SheetDescription): { area: Area; unfinished: string; finished: Content } {
  if (mark) return { ...mark, area: areaAt(0, mark.column) };
  return { area: areaAt(0, 0), unfinished: UNFINISHED, finished: rows[0]?.[0] ?? "" };
}

export async function addSheets(sheets: readonly SheetDescription[]): Promise<string[]> {
  const referred = referredSheets(sheets);
  await sweep();
  await checkWorkbook(sheets, referred);
  const token = Math.random().toString(36).slice(2, 10);
  const pending = sheets.map((sheet, index) => ({ sheet, key: `Allot unfinished ${token} ${index}` }));
  try {
    await inExcel((context) => write(context, pending, referred));
  } catch (error) {
    // Excel's code for a failure often says little, where a second look at the workbook says what changed.
    const obstacle = await discard(new Map(pending.map(({ sheet, key }) => [key, statusCellOf(sheet).unfinished])))
      .then(() => checkWorkbook(sheets, referred))
      .catch((cause: unknown) => cause);
    throw obstacle instanceof WorkbookError && obstacle.kind !== "failed" ? obstacle : error;
  }
  if (sheets.some(({ addInCells }) => addInCells?.length)) await disableTrustPrompt().catch(console.error);
  // Looks come last: the sheets are complete without them, and a formula entered in a text cell would stay text.
  return applyLooks(pending);
}

/** Throws what is known to stand in the way. */
function checkWorkbook(sheets: readonly SheetDescription[], referred: readonly string[]): Promise<void> {
  return inExcel(async (context) => {
    const protection = context.workbook.protection.load("protected");
    const worksheets = context.workbook.worksheets.load("items/name");
    await context.sync();
    if (protection.protected) throw workbookProtected();
    const present = new Set(worksheets.items.map(({ name }) => name.toLowerCase()));
    for (const { name } of sheets) {
      if (present.has(name.toLowerCase())) throw nameTaken(name);
      present.add(name.toLowerCase());
    }
    const missing = referred.find((name) => !present.has(name.toLowerCase()));
    if (missing) throw sheetMissing(missing);
  });
}

async function write(
  context: Excel.RequestContext,
  pending: readonly PendingSheet[],
  referred: readonly string[],
): Promise<void> {
  const { worksheets } = context.workbook;
  const added = pending.map(({ sheet, key }) => {
    const worksheet = worksheets.add(key).load("id");
    const { area, unfinished } = statusCellOf(sheet);
    writeCell(worksheet, area, unfinished);
    return worksheet;
  });
  await context.sync();
  pending.forEach((each, index) => (each.key = added[index].id));

  // Formulas may refer to the other new sheets, so all are named first.
  for (const { sheet, key } of pending) worksheets.getItem(key).name = sheet.name;
  await syncInParts(context, fill(worksheets, pending));

  // These stop the batch, before any sheet is called finished, if a sheet has gone meanwhile.
  for (const key of [...referred, ...pending.map((each) => each.key)]) worksheets.getItem(key).load("id");
  for (const { sheet, key } of pending) {
    const { area, finished } = statusCellOf(sheet);
    writeCell(worksheets.getItem(key), area, finished);
  }
  await context.sync();
}

function* fill(worksheets: Excel.WorksheetCollection, pending: readonly PendingSheet[]): QueuedCommands {
  for (const { sheet, key } of pending) {
    const worksheet = worksheets.getItem(key);
    const [firstRow = [], ...otherRows] = sheet.rows;
    const statusColumn = statusCellOf(sheet).area.left;
    yield* writeRows(worksheet, 0, 0, [firstRow.map((cell, column) => (column === statusColumn ? null : cell))]);
    yield* writeRows(worksheet, 1, 0, otherRows);
    yield* writeAddInCells(worksheet, sheet.addInCells ?? []);
  }
}

/** The sheets of failed writes that are still to be deleted: the id or one-off name of each, and its unfinished mark. */
const leftovers = new Map<string, string>();
let sweeping = Promise.resolve();

/** A write whose last reply was lost has finished its sheets, and somebody may have worked on them since. */
function isLeftover(sheet: Sheet): boolean {
  return leftovers.has(sheet.name) || (leftovers.has(sheet.id) && leftovers.get(sheet.id) === findMark(sheet)?.text);
}

async function deleteLeftovers(): Promise<void> {
  const keys = [...leftovers.keys()];
  if (keys.length === 0) return;
  await deleteSheets((await previewSheets()).filter(isLeftover).map(({ id }) => id));
  for (const key of keys) leftovers.delete(key);
}

/** Deletes what earlier writes left half-written. When it cannot, that stays for the next sweep. */
function sweep(): Promise<void> {
  return (sweeping = sweeping.then(deleteLeftovers).catch(() => {}));
}

/**
 * Deletes the sheets of a failed write. What stopped the write often stops this too: then they go once the cell edit
 * ends, or else before the next write. Until then their marks say that they are unfinished.
 */
async function discard(marksByKey: ReadonlyMap<string, string>): Promise<void> {
  try {
    await deleteSheets([...marksByKey.keys()]);
  } catch (error) {
    for (const [key, mark] of marksByKey) leftovers.set(key, mark);
    afterCellEdit().then(sweep, () => {});
    throw error;
  }
}

const NO_TRUST_PROMPT = "Office.DisableTrustUX";

/** On Windows and Mac, the add-in's formulas would make Excel ask every colleague who lacks it to trust it. */
async function disableTrustPrompt(): Promise<void> {
  const { settings } = Office.context.document;
  if (settings.get(NO_TRUST_PROMPT)) return;
  // Saving writes every setting, so a stale copy would undo the options that were changed since the page loaded.
  const { status } = await new Promise<Office.AsyncResult<unknown>>((resolve) => settings.refreshAsync(resolve));
  if (status !== Office.AsyncResultStatus.Succeeded) return;
  settings.set(NO_TRUST_PROMPT, true);
  await new Promise((resolve) => settings.saveAsync(resolve));
}
