import { type InputSheets, inputSheetsOf } from "../../report/inputs";
import type { SheetDescription } from "../../report/sheet";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
import { reread } from "../sync/reread";
import { yieldToBrowser } from "../yield-to-browser";
import { isFailure, Refusal } from "./job";

export const WRITING = "Writing the sheets…";

const ATTEMPTS = 4;

/** Describes sheets for the workbook as it is right now. */
type Describe = (now: Contents) => SheetDescription[] | Promise<SheetDescription[]>;

/** If a co-author takes a name or renames an input meanwhile, the sheets are described anew. */
async function addDescribed(pane: Pane, describe: Describe, attemptsLeft: number): Promise<SheetDescription[]> {
  const now = await reread(pane);
  await yieldToBrowser();
  const sheets = await describe(now);
  await yieldToBrowser();
  try {
    const notes = sheets.length > 0 ? await pane.workbook.addSheets(sheets) : [];
    pane.store.set({ refusedLooks: [...pane.store.get().refusedLooks, ...notes] });
    return sheets;
  } catch (error) {
    if (attemptsLeft === 1 || !isFailure(error, "name-taken", "sheet-missing")) throw error;
    return addDescribed(pane, describe, attemptsLeft - 1);
  }
}

/** Adds sheets and resolves to the names of the visible ones. Unless told to `stay`, it shows the first. */
export async function addSheets(pane: Pane, describe: Describe, { stay = false } = {}): Promise<string[]> {
  const added = await addDescribed(pane, describe, ATTEMPTS);
  const names = added.filter(({ hidden }) => !hidden).map(({ name }) => name);
  // The sheets are there now. Reporting a failure to show them would invite a retry that adds them twice.
  if (!stay && names.length > 0) await pane.workbook.goTo(names[0]).catch(console.warn);
  await reread(pane).catch(console.warn);
  return names;
}

export function sheetNames({ sheets }: Contents): string[] {
  return sheets.map(({ name }) => name);
}

/** The input sheets that formulas can refer to. The job ends if there are none. */
export function inputSheets({ reading }: Contents): InputSheets {
  const sheets = inputSheetsOf(reading);
  const lost = (["courses", "preferences"] as const).find((role) => !sheets[role]);
  if (lost) throw new Refusal(`The ${lost} are no longer in the workbook. Bring their sheet back, then try again.`);
  return sheets;
}
