import type { Grid } from "../../model/grid";
import { holds, undoing } from "../../workbook/cell-edit";
import type { Step } from "./results-state";
import type { SheetView } from "./solution-view";
import type { PaneState } from "./state";

/** A step can be undone only while its cells are as it left them. */
function ifUndoable(step: Step | undefined, sheet: Grid | undefined): Step | undefined {
  return step && sheet && undoing(step.edits).every((edit) => holds(sheet, edit)) ? step : undefined;
}

export function lastStepOn({ steps }: PaneState, { id, sheet }: SheetView): Step | undefined {
  return ifUndoable(steps.filter(({ sheetId }) => sheetId === id).at(-1), sheet);
}

export function lastRuleStep({ steps, contents }: PaneState): Step | undefined {
  const step = steps.filter(({ of }) => of === "rules").at(-1);
  return ifUndoable(
    step,
    contents?.sheets.find(({ id }) => id === step?.sheetId),
  );
}
