import { isOutputSheet } from "../../model/output-mark";
import type { Sheet, Workbook } from "../../workbook/workbook";
import type { Pane } from "../pane";
import type { Contents, Run } from "../state/contents";
import { validOptions } from "../state/option-rules";
import { runWithSheet, shownRun, shownSheets } from "../state/selectors";
import { loadSettings } from "../state/settings";
import { type SheetView, viewOfSheet } from "../state/solution-view";
import type { PaneState } from "../state/state";
import { yieldToBrowser } from "../yield-to-browser";
import { readContents } from "./read-contents";

function sheetsInSight(state: PaneState): Sheet[] {
  const compared = state.contents?.sheets.filter(({ id }) => state.comparedIds.includes(id)) ?? [];
  const published = state.contents?.plans.at(0)?.sourceSheet;
  return [...new Set([...shownSheets(state), ...compared, ...(published ? [published] : [])])];
}

/** The views that `next` needs. Sheets are large, so only those that are new or stale are fetched. */
async function readViews(
  workbook: Workbook,
  previous: PaneState,
  next: PaneState & { readonly contents: Contents },
  staleIds: readonly string[],
): Promise<Map<string, SheetView>> {
  const known = (id: string): SheetView | undefined => (staleIds.includes(id) ? undefined : previous.views.get(id));
  const wanted = sheetsInSight(next);
  const unknown = wanted.filter(({ id }) => !known(id)).map(({ name }) => name);
  const fetched = unknown.length > 0 ? await workbook.readSheets(unknown) : [];

  function viewOf({ id, name }: Sheet): SheetView | undefined {
    const view = known(id);
    if (view && previous.contents === next.contents) return view;
    const whole = view?.sheet ?? fetched.find((sheet) => sheet.id === id);
    return whole && viewOfSheet(next.contents, { ...whole, name });
  }

  const views = new Map<string, SheetView>();
  for (const sheet of wanted) {
    const view = viewOf(sheet);
    if (view) views.set(view.id, view);
    if (view !== previous.views.get(sheet.id)) await yieldToBrowser();
  }
  return views;
}

export interface Reread {
  /** False when the inputs and the list of sheets are not thought to have changed. */
  readonly contents?: boolean;
  /** Solution sheets whose cells may have changed. */
  readonly staleIds?: readonly string[];
  /** What to bring into sight. */
  readonly show?: Partial<Pick<PaneState, "shownRunId" | "comparedIds">>;
}

type Update = Pick<PaneState, "activeSheetId" | "selectedRows" | "shownRunId" | "comparedIds" | "views"> & {
  contents: Contents;
};

/** The pane follows the user onto a sheet of a run, and leaves the runs with them for a published sheet. */
function followedRunId(previous: PaneState, contents: Contents, activeSheetId: string | null): string | null {
  const entered = contents.sheets.find(({ id }) => id === activeSheetId && id !== previous.activeSheetId);
  return entered && isOutputSheet(entered) ? (runWithSheet(contents, entered.id)?.id ?? null) : previous.shownRunId;
}

/** The solutions picked in Compare give way once the pane turns to a run that holds neither. */
function keptPair(previous: PaneState, run: Run | undefined): readonly string[] {
  const { comparedIds } = previous;
  return run?.id === shownRun(previous)?.id || run?.sheets.some(({ id }) => comparedIds.includes(id))
    ? comparedIds
    : [];
}

async function updateFor(
  workbook: Workbook,
  previous: PaneState,
  contents: Contents,
  { show, staleIds = [] }: Reread,
): Promise<Update> {
  const selection = await workbook.selection();
  const activeSheetId = contents.sheets.find(({ name }) => name === selection.sheet)?.id ?? null;
  const shownRunId =
    show?.shownRunId === undefined ? followedRunId(previous, contents, activeSheetId) : show.shownRunId;
  const comparedIds = show?.comparedIds ?? keptPair(previous, shownRun({ contents, shownRunId }));
  const update = { contents, activeSheetId, selectedRows: selection.rows, shownRunId, comparedIds };
  return { ...update, views: await readViews(workbook, previous, { ...previous, ...update }, staleIds) };
}

/** Excel reports no renames. They show as a sheet that does not answer to its name. */
function hasStaleNames(state: PaneState): boolean {
  return state.activeSheetId === null || sheetsInSight(state).some(({ id }) => !state.views.has(id));
}

function errorCount(contents: Contents | null): number | undefined {
  return contents?.reading.problems.filter(({ severity }) => severity === "error").length;
}

/** What stood in the way of the old inputs is no news of the new ones, even if those have errors. */
function withoutComplaints({ contents, notice, draft }: PaneState, next: Contents): Partial<PaneState> {
  if (next.fingerprint === contents?.fingerprint && errorCount(next) === errorCount(contents)) return {};
  return {
    notice: notice?.intent === "error" && !draft ? null : notice,
    failure: null,
  };
}

/** Brings the pane up to date with the workbook, in one step, so that all it shows belongs together. */
export function reread({ store, workbook, inTurn }: Pane, request: Reread = {}): Promise<Contents> {
  return inTurn(async () => {
    const previous = store.get();
    const kept = request.contents === false ? previous.contents : null;
    let update = kept && (await updateFor(workbook, previous, kept, request));
    if (!update || hasStaleNames({ ...previous, ...update })) {
      update = await updateFor(workbook, previous, await readContents(workbook, previous.settings), request);
    }
    store.set({ ...withoutComplaints(store.get(), update.contents), ...update });
    return update.contents;
  });
}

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
