import type { Sheet, Workbook } from "../../workbook/workbook";
import { breathe } from "../breathe";
import { shownSheets } from "../state/selectors";
import { type SheetView, viewOfSheet } from "../state/solution-view";
import type { Contents } from "../state/contents";
import type { PaneState } from "../state/state";

export function sheetsInSight(state: PaneState): Sheet[] {
  const compared = state.contents?.sheets.filter(({ id }) => state.comparedIds.includes(id)) ?? [];
  return [...new Set([...shownSheets(state), ...compared])];
}

/** The views that `next` needs. Sheets are large, so only those that are new or stale are fetched. */
export async function readViews(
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
    if (view !== previous.views.get(sheet.id)) await breathe();
  }
  return views;
}
