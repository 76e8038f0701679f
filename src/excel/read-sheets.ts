import { cellAddress, type CellValue } from "../model/grid";
import { LIMITS } from "../model/limits";
import { isOutputSheet, MARK_ROWS } from "../model/output-mark";
import { counted } from "../model/words";
import { type Area, areaAt } from "../report/sheet";
import type { CellFormula, Sheet } from "../workbook/workbook";
import { WorkbookError } from "../workbook/workbook-error";
import { codeOf } from "./failures";
import { heightOf, inExcel, rangeOf, widthOf } from "./run";

const PREVIEW_CELLS = 20_000;
/** Room for a grid of every instructor by every course, with its headers. */
const MOST_CELLS = 11_000_000;
const ATTEMPTS = 3;

/** A sheet, and the area that holds its values: A1 when it has none. */
interface UsedSheet extends Block {
  readonly id: string;
  readonly name: string;
  readonly empty: boolean;
  readonly hidden: boolean;
}

export function previewSheets(): Promise<Sheet[]> {
  return reading(async (context) => {
    const used = await usedSheets(context, () => true);
    const firstRows = await readTops(context, used, () => 1);
    const unmarked = used.filter((_, index) => firstRows[index].partial && !isOutputSheet(firstRows[index]));
    const tops = await readTops(context, unmarked, (area) =>
      Math.max(MARK_ROWS, Math.floor(PREVIEW_CELLS / widthOf(area))),
    );
    return firstRows.map((sheet) => tops.find(({ id }) => id === sheet.id) ?? sheet);
  });
}

export function readSheets(names: readonly string[]): Promise<Sheet[]> {
  return reading(async (context) => {
    const used = await usedSheets(context, (name) => names.includes(name));
    used.forEach(checkSize);
    return readTops(context, used, heightOf);
  });
}

/** A sheet too large to read is passed over. */
export function readFormulas(names: readonly string[]): Promise<CellFormula[]> {
  return reading(async (context) => {
    const all = await usedSheets(context, (name) => names.includes(name));
    const used = all.filter(({ area }) => heightOf(area) * widthOf(area) <= MOST_CELLS);
    const entries = await readBlocks(
      context,
      used.map((sheet) => ({ ...sheet, property: "formulas" })),
    );
    const values = await readBlocks(context, used);
    return used.flatMap(({ name, area }, at) =>
      entries[at].flatMap((row, r) =>
        row.flatMap((formula, c) =>
          isFormulaEntry(formula, values[at][r][c])
            ? { sheet: name, cell: cellAddress(area.top + r, area.left + c), formula }
            : [],
        ),
      ),
    );
  });
}

/** Text may start with "=" too, and then it is its own value. */
export function isFormulaEntry(entry: CellValue, value: CellValue): entry is string {
  return entry !== value && String(entry).startsWith("=");
}

/** Starts again when a co-author deletes a sheet between two syncs. */
async function reading<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  attempts: number = ATTEMPTS,
): Promise<T> {
  try {
    return await inExcel(batch);
  } catch (error) {
    if (attempts > 1 && error instanceof WorkbookError && error.kind === "sheet-missing")
      return reading(batch, attempts - 1);
    throw error;
  }
}

async function usedSheets(context: Excel.RequestContext, isWanted: (name: string) => boolean): Promise<UsedSheet[]> {
  const worksheets = context.workbook.worksheets.load("items/id,items/name,items/visibility");
  await context.sync();
  const wanted = worksheets.items.filter(({ name }) => isWanted(name));
  // Values only, or a sheet that is formatted to its last row would have a million rows.
  const ranges = wanted.map((worksheet) =>
    worksheet.getUsedRangeOrNullObject(true).untrack().load("rowIndex,columnIndex,rowCount,columnCount"),
  );
  await context.sync();
  return wanted.map((worksheet, index) => {
    const used = ranges[index];
    const area = used.isNullObject
      ? areaAt(0, 0)
      : areaAt(used.rowIndex, used.columnIndex, used.rowCount, used.columnCount);
    const { id, name, visibility } = worksheet;
    return {
      worksheet,
      id,
      name,
      area,
      empty: used.isNullObject,
      hidden: visibility !== Excel.SheetVisibility.visible,
    };
  });
}

async function readTops(
  context: Excel.RequestContext,
  sheets: readonly UsedSheet[],
  rowsOf: (area: Area) => number,
): Promise<Sheet[]> {
  const blocks = sheets.map(({ worksheet, area }) => ({
    worksheet,
    area: { ...area, bottom: Math.min(area.bottom, area.top + rowsOf(area) - 1) },
  }));
  const values = await readBlocks(context, blocks);
  return sheets.map(({ id, name, area, empty, hidden }, index) => ({
    id,
    name,
    top: area.top,
    left: area.left,
    rows: empty ? [] : values[index],
    partial: values[index].length < heightOf(area),
    ...(hidden && { hidden }),
  }));
}

function checkSize({ name, area }: UsedSheet): void {
  const tooLong = heightOf(area) > LIMITS.rows;
  if (!tooLong && heightOf(area) * widthOf(area) <= MOST_CELLS) return;
  const limit = tooLong ? counted(LIMITS.rows, "row") : counted(MOST_CELLS, "cell");
  const corner = cellAddress(area.bottom, area.right);
  throw new WorkbookError(
    "too-large",
    `The sheet "${name}" reaches to ${corner}, and Allot reads at most ${limit} a sheet. Delete what lies beyond your table.`,
  );
}

interface Block {
  readonly worksheet: Excel.Worksheet;
  readonly area: Area;
  /** The values, unless it says otherwise. */
  readonly property?: "values" | "formulas";
}

/** So many cells of ordinary length stay well under the 5 MB that Excel on the web allows a reply. */
const CELLS_PER_SYNC = 50_000;

/** The values of each block. What is too much for one reply is halved until it fits. */
async function readBlocks(context: Excel.RequestContext, blocks: readonly Block[]): Promise<CellValue[][][]> {
  if (blocks.length === 0) return [];
  const cells = blocks.reduce((sum, { area }) => sum + heightOf(area) * widthOf(area), 0);
  if (cells > CELLS_PER_SYNC) return readInHalves(context, blocks);
  try {
    const ranges = blocks.map(({ worksheet, area, property = "values" }) => rangeOf(worksheet, area).load(property));
    await context.sync();
    return ranges.map((range, at) => range[blocks[at].property ?? "values"]);
  } catch (error) {
    const divisible = blocks.length > 1 || heightOf(blocks[0].area) > 1;
    if (divisible && codeOf(error) === Excel.ErrorCodes.responsePayloadSizeLimitExceeded)
      return readInHalves(context, blocks);
    throw error;
  }
}

async function readInHalves(context: Excel.RequestContext, blocks: readonly Block[]): Promise<CellValue[][][]> {
  if (blocks.length > 1) {
    const half = Math.floor(blocks.length / 2);
    return [...(await readBlocks(context, blocks.slice(0, half))), ...(await readBlocks(context, blocks.slice(half)))];
  }
  const [{ area, ...block }] = blocks;
  const middle = Math.floor((area.top + area.bottom) / 2);
  const [upper] = await readBlocks(context, [{ ...block, area: { ...area, bottom: middle } }]);
  const [lower] = await readBlocks(context, [{ ...block, area: { ...area, top: middle + 1 } }]);
  return [upper.concat(lower)];
}
