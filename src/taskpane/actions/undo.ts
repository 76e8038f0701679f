import { undoing } from "../../workbook/cell-edit";
import type { Pane } from "../pane";
import type { Step } from "../state/results-state";
import { reread } from "../sync/reread";
import { Refusal, runJob } from "./job";

/** Edits a sheet in a way that `undo` can take back. The job ends if somebody has changed the cells meanwhile. */
export async function takeStep(pane: Pane, sheetName: string, step: Step): Promise<void> {
  const isDone = await pane.workbook.editCells(sheetName, step.edits);
  if (isDone) pane.store.set({ steps: [...pane.store.get().steps, step] });
  await reread(pane, { staleIds: [step.sheetId] });
  if (!isDone) throw new Refusal(`${sheetName} has changed meanwhile, so it was left as it is.`);
}

export function undo(pane: Pane, step: Step): Promise<void> {
  return runJob(pane, "Undoing…", async () => {
    const sheet = (await reread(pane)).sheets.find(({ id }) => id === step.sheetId);
    const isUndone = sheet && (await pane.workbook.editCells(sheet.name, undoing(step.edits)));
    pane.store.set({ steps: pane.store.get().steps.filter((other) => other !== step) });
    await reread(pane, { staleIds: [step.sheetId] });
    if (!isUndone) throw new Refusal("Those cells have changed since, so nothing was undone.");
    return { intent: "quiet", text: `Undone: ${step.words}` };
  });
}
