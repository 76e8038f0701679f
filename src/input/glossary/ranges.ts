import type { Grid } from "../../model/grid";
import { textOf } from "../cells/text";
import type { Picks } from "../reading";
import { roleNamed } from "../sheets/sheet-names";
import { type Entry, entryForName, type Glossary, wordKey, wordOf } from "./glossary";
import { headerGlossOf } from "./glossed";

function wordsFound(grid: Grid, entries: readonly Entry[]): number {
  const byWord = new Map(entries.map((entry) => [wordKey(wordOf(entry)), entry]));
  const values = new Set(grid.rows.flat());
  const keys = new Set([...values].map((value) => wordKey(textOf(value))));
  const inColumns = entries.filter(
    (entry) =>
      wordOf(entry).includes(": ") &&
      wordOf(entry)
        .split(": ")
        .every((part) => keys.has(wordKey(part))),
  );
  return new Set([...inColumns, ...[...values].flatMap((value) => headerGlossOf(textOf(value), byWord)?.entry ?? [])])
    .size;
}

/**
 * A function is handed ranges, which do not say what sheet they are on. Each sheet that the Glossary confines rows to
 * is taken to be the range of its role, or else the one that has the most of its words.
 */
export function sheetsOfRanges(ranges: readonly Grid[], picks: Picks, glossary: Glossary): Map<Grid, string> {
  const matches = [...new Set(glossary.entries.flatMap(({ sheet }) => sheet || []))].flatMap((name) => {
    const role = roleNamed(entryForName(glossary, name)?.means.text ?? name);
    const entries = glossary.entries.filter(({ sheet }) => sheet === name);
    return ranges
      .filter((range) => !role || range.name === picks[role])
      .map((range) => ({ range, name, merit: (role ? 1 : 0) + wordsFound(range, entries) / entries.length }))
      .filter(({ merit }) => merit > 0.5);
  });
  const names = new Map<Grid, string>();
  for (const { range, name } of matches.sort((a, b) => b.merit - a.merit)) {
    if (!names.has(range) && ![...names.values()].includes(name)) names.set(range, name);
  }
  return names;
}
