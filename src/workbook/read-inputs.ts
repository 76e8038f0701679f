import { readingSteps } from "../input/read-department";
import { inputGrids, type Picks, type Reading } from "../input/reading";
import type { Split } from "../model/options";
import type { Sheet, Workbook } from "./workbook";

export interface Inputs {
  readonly reading: Reading;
  /** Every sheet: the input sheets whole, the others perhaps only as their top rows. */
  readonly sheets: readonly Sheet[];
}

/** Reads the department. A large sheet is fetched whole only once its top rows show that it is an input. */
export async function readInputs(
  workbook: Workbook,
  picks?: Picks,
  split?: Split | null,
  pause?: () => Promise<void>,
): Promise<Inputs> {
  let sheets = await workbook.previewSheets();
  for (;;) {
    const steps = readingSteps(sheets, { picks, split });
    let step = steps.next();
    for (; !step.done; step = steps.next()) await pause?.();
    const reading = step.value;
    const used = new Set(inputGrids(reading).map(({ name }) => name));
    const wanted = sheets.filter(({ name, partial }) => partial && used.has(name)).map(({ name }) => name);
    if (wanted.length === 0) return { reading, sheets };
    const whole = await workbook.readSheets(wanted);
    // One that has been renamed or deleted since the preview makes the preview stale.
    const stale = whole.length < wanted.length;
    sheets = stale
      ? await workbook.previewSheets()
      : sheets.map((sheet) => whole.find(({ name }) => name === sheet.name) ?? sheet);
  }
}
