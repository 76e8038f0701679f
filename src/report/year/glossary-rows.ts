import { wordKey } from "../../input/glossary/glossary";
import type { Reading } from "../../input/reading";
import { bareName } from "../../input/sheets/file-names";

const keyOf = (name: string): string => wordKey(bareName(name));

/**
 * The Glossary for sheets that go on without this workbook's preferences and its unread sheets. What it says of their
 * names is dropped, and what it says of their words goes to the sheet `answers`, where the next form's will be read.
 */
export function glossaryRows({ glossary, sheets, sheetViews }: Reading, answers: string): string[][] {
  const staying = [sheets.courses, sheets.instructors, sheets.rules].map((input) => keyOf(input?.grid.name ?? ""));
  const leaving = sheetViews.map(({ name }) => keyOf(name)).filter((key) => !staying.includes(key));
  return glossary.entries
    .filter(({ word, means }) => !leaving.includes(keyOf(word.text)) || /choice|rank|rating/i.test(means.text))
    .map(({ word, means, sheet }) => [word.text, means.text, leaving.includes(keyOf(sheet)) ? answers : sheet]);
}
