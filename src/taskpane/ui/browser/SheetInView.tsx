import { type ReactElement, useDeferredValue } from "react";
import { isOutputSheet } from "../../../model/output-mark";
import { usePaneState } from "../pane-context";
import { SheetTable } from "./SheetTable";
import { SolutionTable } from "./SolutionTable";

/** What Excel would show beside the pane: a summary or a published sheet, or else a solution. */
export function SheetInView(): ReactElement | null {
  const { contents, activeSheetId, views } = usePaneState();
  // A long table is drawn after the pane, and in slices.
  if (!useDeferredValue(true, false)) return null;
  const sheet = contents?.sheets.find(({ id }) => id === activeSheetId);
  const isOnlyRead = sheet && !sheet.hidden && isOutputSheet(sheet) && !views.has(sheet.id);
  return isOnlyRead ? <SheetTable key={sheet.id} sheet={sheet} /> : <SolutionTable />;
}
