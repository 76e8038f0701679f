import type { Pane } from "../pane";
import { enterFormulasAnew } from "../sync/formulas";
import { reread } from "../sync/reread";
import { inputSheets } from "./add-sheets";
import { runJob } from "./job";

export function refreshFormulas(pane: Pane): Promise<void> {
  return runJob(pane, "Refreshing the formulas…", async () => {
    const contents = await reread(pane);
    // Ends the job if the inputs have gone.
    inputSheets(contents);
    return enterFormulasAnew(pane.workbook, contents);
  });
}
