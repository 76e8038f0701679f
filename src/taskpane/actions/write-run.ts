import { inSlices } from "../../files/steps";
import { counted } from "../../model/words";
import { runSteps } from "../../report/run";
import { nextRunNumber } from "../../report/runs";
import type { Pane } from "../pane";
import type { Draft } from "../state/results-state";
import type { Notice } from "../state/state";
import { addSheets, inputSheets, WRITING } from "./add-sheets";
import { runJob } from "./job";

/** Unlike `crypto.randomUUID`, this also works on a page that is served without HTTPS. */
export function newRunId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("-");
}

/** The draft stays in the pane until it is written, so that a failure loses nothing. */
export async function writeDraft(pane: Pane, draft: Draft): Promise<Notice> {
  pane.store.set({ job: { label: WRITING } });
  const identity = { id: "", run: 0 };
  await addSheets(pane, (now) => {
    Object.assign(identity, { id: newRunId(), run: nextRunNumber(now.sheets) });
    return inSlices(runSteps({ ...draft, identity, inputs: { ...draft.inputs, sheets: inputSheets(now) } }));
  });
  // A rule that was removed before this run is no longer news.
  const steps = pane.store.get().steps.filter(({ of }) => of !== "rules");
  pane.store.set({ draft: null, steps });
  return {
    intent: "quiet",
    text: `Run ${identity.run} is ready: ${counted(draft.result.solutions.length, "solution")}.`,
  };
}

export function retryWrite(pane: Pane, draft: Draft): Promise<void> {
  return runJob(pane, WRITING, () => writeDraft(pane, draft));
}

export function discardDraft({ store }: Pane): void {
  store.set({ draft: null, notice: null });
}
