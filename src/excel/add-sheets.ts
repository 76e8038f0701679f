import { OUTPUT_MARK } from "../model/output-mark";
import { type Area, areaAt, type SheetDescription } from "../report/sheet";
import { referredSheets } from "../workbook/referred-sheets";
import { WorkbookError } from "../workbook/workbook-error";
import { nameTaken, sheetMissing, workbookProtected } from "./failures";
import { discard, sweep } from "./leftovers";
import { applyLooks } from "./looks";
import { type Steps, syncInParts } from "./paced-sync";
import { inExcel } from "./run";
import { disableTrustPrompt } from "./trust-prompt";
import { type Content, writeAddInCells, writeCell, writeRows } from "./write-cells";

const UNFINISHED = `${OUTPUT_MARK} Allot did not finish writing this sheet. You can delete it.`;

/** A sheet on its way into the workbook. */
interface Draft {
  readonly sheet: SheetDescription;
  /** Finds it for certain: a one-off name at first, then its id. By its real name it could be a co-author's. */
  key: string;
}

/** The cell that says "unfinished" until the last sync. A sheet with no mark of its own lends A1. */
function sealOf({ mark, rows }: SheetDescription): { area: Area; unfinished: string; finished: Content } {
  if (mark) return { ...mark, area: areaAt(0, mark.column) };
  return { area: areaAt(0, 0), unfinished: UNFINISHED, finished: rows[0]?.[0] ?? "" };
}

export async function addSheets(sheets: readonly SheetDescription[]): Promise<string[]> {
  const referred = referredSheets(sheets);
  await sweep();
  await checkWorkbook(sheets, referred);
  const token = Math.random().toString(36).slice(2, 10);
  const drafts = sheets.map((sheet, index) => ({ sheet, key: `Allot unfinished ${token} ${index}` }));
  try {
    await inExcel((context) => write(context, drafts, referred));
  } catch (error) {
    // Excel's code for a failure often says little, where a second look at the workbook says what changed.
    const obstacle = await discard(new Map(drafts.map(({ sheet, key }) => [key, sealOf(sheet).unfinished])))
      .then(() => checkWorkbook(sheets, referred))
      .catch((cause: unknown) => cause);
    throw obstacle instanceof WorkbookError && obstacle.kind !== "failed" ? obstacle : error;
  }
  if (sheets.some(({ addInCells }) => addInCells?.length)) await disableTrustPrompt().catch(console.error);
  // Looks come last: the sheets are complete without them, and a formula entered in a text cell would stay text.
  return applyLooks(drafts);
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
  drafts: readonly Draft[],
  referred: readonly string[],
): Promise<void> {
  const { worksheets } = context.workbook;
  const added = drafts.map(({ sheet, key }) => {
    const worksheet = worksheets.add(key).load("id");
    const { area, unfinished } = sealOf(sheet);
    writeCell(worksheet, area, unfinished);
    return worksheet;
  });
  await context.sync();
  drafts.forEach((draft, index) => (draft.key = added[index].id));

  // Formulas may refer to the other new sheets, so all are named first.
  for (const { sheet, key } of drafts) worksheets.getItem(key).name = sheet.name;
  await syncInParts(context, fill(worksheets, drafts));

  // These stop the batch, before any sheet is called finished, if a sheet has gone meanwhile.
  for (const key of [...referred, ...drafts.map((draft) => draft.key)]) worksheets.getItem(key).load("id");
  for (const { sheet, key } of drafts) {
    const { area, finished } = sealOf(sheet);
    writeCell(worksheets.getItem(key), area, finished);
  }
  await context.sync();
}

function* fill(worksheets: Excel.WorksheetCollection, drafts: readonly Draft[]): Steps {
  for (const { sheet, key } of drafts) {
    const worksheet = worksheets.getItem(key);
    const [firstRow = [], ...otherRows] = sheet.rows;
    const sealColumn = sealOf(sheet).area.left;
    yield* writeRows(worksheet, 0, 0, [firstRow.map((cell, column) => (column === sealColumn ? null : cell))]);
    yield* writeRows(worksheet, 1, 0, otherRows);
    yield* writeAddInCells(worksheet, sheet.addInCells ?? []);
  }
}
