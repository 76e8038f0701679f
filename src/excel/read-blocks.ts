import type { CellValue } from "../model/grid";
import type { Area } from "../report/sheet";
import { codeOf } from "./failures";
import { heightOf, rangeOf, widthOf } from "./ranges";

export interface Block {
  readonly worksheet: Excel.Worksheet;
  readonly area: Area;
  /** The values, unless it says otherwise. */
  readonly property?: "values" | "formulas";
}

/** So many cells of ordinary length stay well under the 5 MB that Excel on the web allows a reply. */
const CELLS_PER_SYNC = 50_000;

/** The values of each block. What is too much for one reply is halved until it fits. */
export async function readBlocks(context: Excel.RequestContext, blocks: readonly Block[]): Promise<CellValue[][][]> {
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
