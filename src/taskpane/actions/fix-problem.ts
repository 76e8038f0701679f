import type { CellRef } from "../../model/grid";
import type { Fix } from "../../model/problem";
import { listed } from "../../model/words";
import type { Pane } from "../pane";
import { reread } from "../sync/reread";
import { runJob } from "./job";

/** Changes all the cells of a fix, or none. */
export function fixProblem(pane: Pane, { sheet, cell }: CellRef, fix: Fix): Promise<void> {
  return runJob(pane, "Changing the sheet…", async () => {
    const changes = [{ ...fix, cell }, ...(fix.also ?? [])];
    const edits = changes.map(({ cell, expected, replacement }) => ({ cell, expected, value: replacement }));
    const isDone = await pane.workbook.editCells(sheet, edits);
    await reread(pane);
    if (!isDone) {
      const cells = edits.map(({ cell }) => cell).join(" or ");
      return { intent: "warning", text: `${sheet} ${cells} has changed meanwhile, so it was left as it is.` };
    }
    const results = edits.map(({ cell, value }) => `${cell} is now ${value === "" ? "empty" : `“${value}”`}`);
    return { intent: "success", text: `${sheet} ${listed(results, 4)}.` };
  });
}
