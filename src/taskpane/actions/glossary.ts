import { glossaryEdit } from "../../input/glossary/edit";
import type { Question } from "../../input/view/sheet-reading";
import type { Answer } from "../../model/problem";
import { describeGlossary } from "../../report/setup/glossary-sheet";
import type { Pane } from "../pane";
import type { ReadingFocus } from "../state/reading-focus";
import { reread } from "../sync/reread";
import { addSheets, sheetNames } from "./add-sheets";
import { queueJob, Refusal } from "./job";

/** Opens the view of how the sheets were read, at a sheet or at one of its questions. */
export function showReading({ store }: Pane, readingFocus: ReadingFocus = {}): void {
  store.set({ readingFocus, notice: null });
}

export function closeReading({ store }: Pane): void {
  store.set({ readingFocus: null, checked: true });
}

async function write(pane: Pane, question: Question, means: string): Promise<void> {
  const edit = glossaryEdit((await reread(pane)).reading, question, means);
  if (edit.kind === "create") {
    await addSheets(pane, (now) => [describeGlossary(sheetNames(now), edit.rows)], { stay: true });
    return;
  }
  if (edit.kind === "append") await pane.workbook.appendRows(edit.sheet, edit.left, edit.rows);
  else if (edit.cells.length > 0) {
    const edits = edit.cells.map(({ cell, expected, replacement }) => ({ cell, expected, value: replacement }));
    if (!(await pane.workbook.editCells(edit.sheet, edits))) {
      throw new Refusal(`Somebody has just changed that row of ${edit.sheet}. Choose again.`);
    }
  }
  await reread(pane);
}

/** Writes what a sheet, a column or a word means to the Glossary. An empty answer takes an earlier one back. */
export function answer(pane: Pane, question: Question, means: string): Promise<void> {
  return queueJob(pane, "Reading it that way…", async () => {
    await write(pane, question, means);
    const label = question.meanings.find((meaning) => meaning.means === means)?.label;
    return {
      intent: "quiet",
      text: label ? `“${question.text}” is now read as: ${label}.` : "The answer is forgotten.",
    };
  });
}

/** Settles a problem in the way that one of its buttons offers. */
export function giveAnswer(pane: Pane, { means, label, ...unknown }: Answer): Promise<void> {
  return answer(pane, { ...unknown, meanings: [{ means, label }] }, means);
}
