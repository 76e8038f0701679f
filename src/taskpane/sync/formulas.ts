import { counted, listed } from "../../model/words";
import { inputSheetsOf } from "../../report/inputs";
import { refreshedCells } from "../../report/solution/refresh";
import type { Workbook } from "../../workbook/workbook";
import type { Contents } from "../state/contents";
import type { Notice } from "../state/state";

const TOO_LARGE =
  "Your inputs are more than a formula can read, so some scores there still use the wishes of their run. " +
  "The pane's are up to date.";

/** Enters the live formulas of every run anew, over the inputs as they now extend. */
export async function enterFormulasAnew(workbook: Workbook, { reading, runs }: Contents): Promise<Notice> {
  const inputs = inputSheetsOf(reading);
  const refreshed: string[] = [];
  const unreadable: string[] = [];
  let isTooLarge = false;
  for (const { solutions, baseline } of runs) {
    for (const sheet of await workbook.readSheets(solutions.map(({ sheet }) => sheet.name))) {
      const cells = refreshedCells(sheet, inputs, baseline);
      if (cells.length > 0) await workbook.enterFormulas(sheet.name, cells);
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
}

/** Whether the inputs have gained a sheet or a column, which the formulas of earlier runs do not reach. */
export function hasOutgrownFormulas(before: Contents, after: Contents): boolean {
  const reached = new Map(Object.entries(inputSheetsOf(before.reading)));
  const isOutgrown = Object.entries(inputSheetsOf(after.reading)).some(
    ([role, input]) => input && input.extent.right > (reached.get(role)?.extent.right ?? -1),
  );
  return isOutgrown && after.runs.some(({ id }) => before.runs.some((earlier) => earlier.id === id));
}
