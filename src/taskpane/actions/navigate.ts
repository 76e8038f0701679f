import type { Sheet } from "../../workbook/workbook";
import type { Pane } from "../pane";
import type { Run } from "../state/contents";
import { planSheet } from "../state/selectors";
import { type Reread, reread } from "../sync/reread";
import { attempt, isFailure } from "./job";

/** Shows a sheet by the name that it had at the last reading, even if it has been renamed since. */
export function goTo(pane: Pane, sheet: string, cell?: string, what?: Reread["show"]): Promise<void> {
  return attempt(pane, async () => {
    const id = pane.store.get().contents?.sheets.find(({ name }) => name === sheet)?.id;
    try {
      await pane.workbook.goTo(sheet, cell);
    } catch (error) {
      const renamed = isFailure(error, "sheet-missing") && (await reread(pane)).sheets.find((s) => s.id === id);
      if (!renamed) throw error;
      await pane.workbook.goTo(renamed.name, cell);
    }
    await reread(pane, { contents: false, show: what });
  });
}

function turnTo(pane: Pane, shownRunId: string | null, sheet: Sheet | undefined): Promise<void> {
  return sheet ? goTo(pane, sheet.name, undefined, { shownRunId }) : show(pane, { shownRunId });
}

/** Turns to a run, in the pane and in the sheets. */
export function showRun(pane: Pane, { id, solutions, summary }: Run): Promise<void> {
  return turnTo(pane, id, solutions.at(0)?.sheet ?? summary);
}

/** Leaves the runs for the plan in force. */
export function showPlan(pane: Pane): Promise<void> {
  return turnTo(pane, null, planSheet(pane.store.get()));
}

/** Brings another run, or two solutions to compare, into the pane. The sheet in view stays. */
export function show(pane: Pane, what: Reread["show"]): Promise<void> {
  return attempt(pane, () => reread(pane, { show: what }));
}
