import type { WorkbookEvent } from "../../workbook/workbook";
import { isFailure, noticeOf } from "../actions/job";
import type { Pane } from "../pane";
import { reread } from "./reread";

/** Typing and pasting raise bursts of events. */
const SETTLE_MS = 150;
const RETRY_MS = 1000;

async function catchUp(pane: Pane, events: readonly WorkbookEvent[]): Promise<void> {
  const before = pane.store.get();
  const contents = events.some(
    ({ kind, sheetId }) => kind === "added" || kind === "deleted" || (kind === "edited" && !before.views.has(sheetId)),
  );
  // Sorting moves rows without an edit, so a selection is also a reason to read its sheet again.
  await reread(pane, { contents, staleIds: events.map(({ sheetId }) => sheetId) });
}

/** Keeps the pane in step with what anybody does. It only reads, since every co-author's pane hears the same events. */
export async function follow(pane: Pane): Promise<void> {
  let pending: WorkbookEvent[] = [];
  let scheduled = false;

  function schedule(delay: number): void {
    if (scheduled || pending.length === 0) return;
    scheduled = true;
    setTimeout(async () => {
      const next = pane.store.get().job ? SETTLE_MS : await handlePending();
      scheduled = false;
      schedule(next);
    }, delay);
  }

  /** Resolves to how long to wait before the next turn. */
  async function handlePending(): Promise<number> {
    const events = pending;
    pending = [];
    try {
      await catchUp(pane, events);
      return SETTLE_MS;
    } catch (error) {
      // Excel answers nothing while somebody types, which is no news to them.
      if (isFailure(error, "cell-being-edited")) pending.push(...events);
      else pane.store.set({ notice: noticeOf(error) });
      return RETRY_MS;
    }
  }

  await pane.workbook.watch((event) => {
    if (event.kind === "selected" && !pane.store.get().views.has(event.sheetId)) return;
    pending.push(event);
    schedule(SETTLE_MS);
  });
}
