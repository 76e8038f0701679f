import { wasEdited } from "../../report/solution/edited";
import type { Pane } from "../pane";
import type { Removal } from "../state/results-state";
import { reread } from "../sync/reread";
import { READING } from "./inputs";
import { Refusal, runJob } from "./job";

async function inspect(pane: Pane, runId: string): Promise<Removal> {
  const run = (await reread(pane)).runs.find(({ id }) => id === runId);
  if (!run) throw new Refusal("That run is no longer in the workbook.");
  const solutions = await pane.workbook.readSheets(run.solutions.map(({ sheet }) => sheet.name));
  return { run, edited: solutions.filter((sheet) => wasEdited(sheet)).map(({ name }) => name) };
}

export function askToRemove(pane: Pane, runId: string): Promise<void> {
  return runJob(pane, READING, async () => {
    pane.store.set({ removal: await inspect(pane, runId) });
    return null;
  });
}

export function keepRun({ store }: Pane): void {
  store.set({ removal: null });
}

function goesFurther(now: Removal, agreed: Removal): boolean {
  const agreedIds = new Set(agreed.run.sheets.map(({ id }) => id));
  return (
    now.run.sheets.some(({ id }) => !agreedIds.has(id)) || now.edited.some((name) => !agreed.edited.includes(name))
  );
}

/** Asks again if a co-author has edited or added one of the run's sheets while the question was open. */
export function removeRun(pane: Pane, agreed: Removal): Promise<void> {
  return runJob(pane, "Removing the sheets…", async () => {
    keepRun(pane);
    const now = await inspect(pane, agreed.run.id);
    if (goesFurther(now, agreed)) {
      pane.store.set({ removal: now });
      return { intent: "quiet", text: "The run has changed meanwhile." };
    }
    await pane.workbook.removeSheets(now.run.sheets);
    await reread(pane);
    return { intent: "success", text: `Run ${now.run.run} was removed.` };
  });
}
