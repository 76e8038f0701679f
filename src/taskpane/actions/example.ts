import { isOutputSheet } from "../../model/output-mark";
import { listed } from "../../model/words";
import { isListsSheet } from "../../report/record";
import { exampleWasChanged, isExampleSheet } from "../../report/setup/example-mark";
import { describeExample } from "../../report/setup/setup";
import type { Sheet } from "../../workbook/workbook";
import type { Pane } from "../pane";
import type { Contents } from "../state/contents";
import { INITIAL_RESULTS } from "../state/results-state";
import type { Notice } from "../state/state";
import { reread } from "../sync/reread";
import { addSheets, sheetNames, WRITING } from "./add-sheets";
import { READING } from "./inputs";
import { confirm, deletionWords, Refusal, runJob } from "./job";

export function tryExample(pane: Pane): Promise<void> {
  return runJob(pane, WRITING, async () => {
    const hadWork = pane.files?.hasUnsavedWork;
    await addSheets(pane, (now) => describeExample(sheetNames(now), pane.store.get().setupStyle));
    // One click brings it back, so it is no work to lose.
    if (!hadWork) pane.files?.markSaved();
    return { intent: "success", text: "A made-up department is ready. Now choose Generate assignments." };
  });
}

/** Whether the department that is read is an example. */
export function isExample({ reading: { sheets } }: Contents): boolean {
  return [sheets.courses, sheets.preferences].every((input) => input && isExampleSheet(input.grid));
}

async function remove(pane: Pane, sheets: readonly Sheet[]): Promise<Notice> {
  const removed = await pane.workbook.removeUnchanged(sheets);
  if (removed) pane.store.set({ ...INITIAL_RESULTS, checked: false, leaves: [] });
  await reread(pane);
  if (!removed) throw new Refusal("One of the example's sheets has changed meanwhile, so nothing was deleted.");
  return { intent: "success", text: "The example is cleared." };
}

/** Deletes the example and what Allot made of it. It asks first, unless all is as the example came. */
export function clearExample(pane: Pane): Promise<void> {
  return runJob(pane, READING, async () => {
    const marked = (await reread(pane)).sheets.filter((sheet) => isExampleSheet(sheet) || isOutputSheet(sheet));
    const sheets = await pane.workbook.readSheets(marked.map(({ name }) => name));
    const changed = sheets.filter(exampleWasChanged).map(({ name }) => name);
    if (changed.length === 0 && sheets.every(isExampleSheet)) return remove(pane, sheets);

    confirm(pane, {
      title: "Clear the example?",
      text: deletionWords(sheets.filter((sheet) => !isListsSheet(sheet))),
      warnings: changed.length > 0 ? [`You have changed ${listed(changed)} since the example was made.`] : [],
      answers: [{ label: "Delete them", act: () => runJob(pane, "Removing the sheets…", () => remove(pane, sheets)) }],
    });
    return null;
  });
}
