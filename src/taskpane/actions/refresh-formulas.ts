import { counted, listed } from "../../model/words";
import { refreshedCells } from "../../report/solution/refresh";
import type { Pane } from "../pane";
import { reread } from "../sync/reread";
import { inputSheets } from "./add-sheets";
import { runJob } from "./job";

const TOO_LARGE =
  "Your inputs are more than a formula can read, so some scores there still use the wishes of their run. " +
  "The pane's are up to date.";

/** Enters the live formulas of every run anew, over the inputs as they now extend. */
export function refreshFormulas(pane: Pane): Promise<void> {
  return runJob(pane, "Refreshing the formulas…", async () => {
    const contents = await reread(pane);
    const inputs = inputSheets(contents);
    const refreshed: string[] = [];
    const unreadable: string[] = [];
    let isTooLarge = false;
    for (const { solutions } of contents.runs) {
      for (const sheet of await pane.workbook.readSheets(solutions.map(({ sheet }) => sheet.name))) {
        const cells = refreshedCells(sheet, inputs);
        if (cells.length > 0) await pane.workbook.enterFormulas(sheet.name, cells);
        isTooLarge ||= cells.some(({ content }) => content === "");
        (cells.length > 0 ? refreshed : unreadable).push(sheet.name);
      }
    }
    const text = `Refreshed the formulas of ${counted(refreshed.length, "sheet")}.`;
    const cautions = [
      ...(unreadable.length > 0 ? [`No Instructor, Course and Load headers in ${listed(unreadable, 3)}.`] : []),
      ...(isTooLarge ? [TOO_LARGE] : []),
    ];
    return { intent: cautions.length > 0 ? "warning" : "success", text: [text, ...cautions].join(" ") };
  });
}
