import { counted, listed } from "../../model/words";
import { WorkbookError, type WorkbookFailure } from "../../workbook/workbook-error";
import type { Pane } from "../pane";
import { reasonOf } from "../reason";
import type { Confirmation, Notice } from "../state/state";
import { enterFormulasAnew, hasOutgrownFormulas } from "../sync/formulas";

/** Ends a job with words that are written for the user. */
export class Refusal extends Error {}

export function isFailure(error: unknown, ...kinds: WorkbookFailure[]): boolean {
  return error instanceof WorkbookError && kinds.includes(error.kind);
}

export function noticeOf(error: unknown): Notice {
  if (error instanceof WorkbookError || error instanceof Refusal) return { intent: "error", text: error.message };
  console.error(error);
  return {
    intent: "error",
    text: `Something went wrong. Try again, or else choose Help, then Reload Allot. (${reasonOf(error)})`,
  };
}

function withLooks(notice: Notice | null, looks: readonly string[]): Notice | null {
  if (looks.length === 0) return notice;
  const text = [notice?.text ?? [], ...new Set(looks)].flat().join(" ");
  return { intent: notice?.intent === "error" ? "error" : "warning", text };
}

const STALE_FORMULAS = "The formulas of earlier runs do not take this in yet. Choose Refresh formulas.";

/** Whichever job adds an input sheet or a column, the sheets of earlier runs go on agreeing with the pane. */
async function keepingFormulas(pane: Pane, work: () => Promise<Notice | null>): Promise<Notice | null> {
  const { store, workbook } = pane;
  await pane.connect();
  const before = store.get().contents;
  const notice = await work();
  const after = store.get().contents;
  if (before && after && hasOutgrownFormulas(before, after)) {
    await enterFormulasAnew(workbook, after).catch(() =>
      store.set({ refusedLooks: [...store.get().refusedLooks, STALE_FORMULAS] }),
    );
  }
  return notice;
}

/** Does one thing at a time, so a second click does nothing, and reports how it went. */
export async function runJob(pane: Pane, label: string, work: () => Promise<Notice | null>): Promise<void> {
  if (pane.store.get().job) return;
  pane.store.set({ job: { label }, notice: null, refusedLooks: [] });
  const notice = await keepingFormulas(pane, work).catch(noticeOf);
  pane.store.set({ job: null, notice: withLooks(notice, pane.store.get().refusedLooks) });
}

/** A brief job that waits for its turn, for a choice that must not be dropped as a second click is. */
export async function queueJob(pane: Pane, label: string, work: () => Promise<Notice | null>): Promise<void> {
  const { store } = pane;
  while (store.get().job) {
    await new Promise<void>((resolve) => {
      const stop = store.subscribe(() => {
        if (store.get().job) return;
        stop();
        resolve();
      });
    });
  }
  const running = runJob(pane, label, work);
  store.set({ job: { label, isBrief: true } });
  await running;
}

/** For what is too quick to show as a job: only a failure is reported. */
export async function attempt(pane: Pane, work: () => Promise<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    pane.store.set({ notice: noticeOf(error) });
  }
}

export function dismissNotice({ store }: Pane): void {
  store.set({ notice: null });
}

const MOST_NAMED = 12;

export function deletionWords(sheets: readonly { readonly name: string }[]): string {
  const names = sheets.map(({ name }) => name);
  return `This deletes ${counted(names.length, "sheet")} for good, with anything typed there: ${listed(names, MOST_NAMED)}.`;
}

/** Puts a question before a step that is hard to take back. Nothing happens until the user picks one of its answers. */
export function confirm({ store }: Pane, confirmation: Confirmation): void {
  store.set({ confirmation });
}

export function closeConfirmation({ store }: Pane): void {
  store.set({ confirmation: null });
}
