import type { Pane } from "../pane";
import { validOptions } from "../state/option-rules";
import { loadSettings } from "../state/settings";
import { reread } from "./reread";

/** Reads a workbook for the first time. One without settings, such as a download, takes its newest run's options. */
export async function openWorkbook(pane: Pane): Promise<void> {
  const settings = await loadSettings(pane.workbook);
  if (settings) pane.store.set({ settings });
  const { runs } = await reread(pane);
  if (settings) return;
  // What makes a run a re-plan, or one of trade-offs, is asked for one run at a time.
  const options = validOptions({
    ...runs[0]?.options,
    minDifference: null,
    tradeoffs: false,
    finished: [],
    keepAssignments: false,
  });
  pane.store.set({ settings: { options, picks: {} } });
  if (options.split !== null) await reread(pane);
}
