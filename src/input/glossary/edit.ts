import type { CellValue } from "../../model/grid";
import type { Unknown } from "../../model/problem";
import { type Cell, refOf } from "../cells/sheet-view";
import { textOf } from "../cells/text";
import { inputGrids, type Reading } from "../reading";
import { CHOICE } from "../view/meanings";
import { entriesFor, type Entry, entryForName, wordKey } from "./glossary";
import { headerGlossOf, stemOf, unnumbered } from "./glossed";
import { isShortTimeWord } from "./time-words";

interface CellEdit {
  readonly cell: string;
  readonly expected: CellValue;
  readonly replacement: string;
}

type Row = readonly string[];

/** How to put an answer in the Glossary. The rows of a new one are Word, Means and Sheet. */
type GlossaryEdit =
  | { readonly kind: "create"; readonly rows: readonly Row[] }
  | { readonly kind: "append"; readonly sheet: string; readonly left: number; readonly rows: readonly Row[] }
  | { readonly kind: "replace"; readonly sheet: string; readonly cells: readonly CellEdit[] };

const LONGEST_MARK = 3;
const BY_LETTERS = /^Column [A-Z]{1,3}$/;

/** One answer covers "Wunsch 1" to "Wunsch 5", and every "Bewertung [GEO 110]". */
function wordFor({ kind, text }: Unknown, means: string): string {
  if (kind !== "column") return text;
  if (means === CHOICE) return unnumbered(text) ?? text;
  return /^(Rank|Rating)$/.test(means) ? (stemOf(text) ?? text) : text;
}

/** A row is for every sheet, so that it outlives a renaming, unless its word may mean something else on another. */
function isShared(reading: Reading, { kind, sheet }: Unknown, word: string, means: string): boolean {
  if (kind === "sheet" || (kind === "word" && isShortTimeWord(word, means))) return false;
  if (kind === "column" && BY_LETTERS.test(word)) return true;
  const key = wordKey(word);
  const holds = (texts: Iterable<CellValue>): boolean =>
    [...texts].some((text) => wordKey(unnumbered(textOf(text)) ?? "") === key || wordKey(textOf(text)) === key);
  return (
    key.length <= LONGEST_MARK ||
    reading.sheetViews.some(({ name, columns }) =>
      holds([name, ...(name === sheet ? [] : columns.map(({ header }) => header))]),
    ) ||
    inputGrids(reading).some(
      (grid) => grid.name !== sheet && grid !== reading.glossary.sheet?.grid && holds(new Set(grid.rows.flat())),
    )
  );
}

function replacing(cells: readonly Cell[], replacement: string): GlossaryEdit {
  const edits = cells.map((cell) => ({ cell: refOf(cell).cell, expected: cell.value, replacement }));
  return { kind: "replace", sheet: cells[0]?.view.grid.name ?? "", cells: edits };
}

/** What makes the Glossary say that a sheet's name, a header or a word `means` something. "" takes the answer back. */
export function glossaryEdit(reading: Reading, unknown: Unknown, means: string): GlossaryEdit {
  const { glossary } = reading;
  const { sheet, columns } = glossary;
  const entries = entriesFor(glossary, unknown.sheet);
  const word = wordFor(unknown, means);
  const entryOf = (find: () => Entry | undefined): Entry | undefined =>
    unknown.kind === "sheet" ? entryForName(glossary, unknown.sheet) : find();
  if (means === "") {
    const entry = entryOf(() => headerGlossOf(unknown.text, entries)?.entry);
    const cells = entry ? [entry.word, entry.means, entry.word.view.cell(entry.word.row, columns?.sheet ?? -1)] : [];
    return replacing(
      cells.filter(({ value }) => value !== ""),
      "",
    );
  }
  const confinedTo = isShared(reading, unknown, word, means) ? unknown.sheet : "";
  if (!sheet || !columns) return { kind: "create", rows: [[word, means, confinedTo]] };
  // A row about the whole header would outrank a new one about its first part.
  const entry = entryOf(() => entries.get(wordKey(unknown.text)) ?? entries.get(wordKey(word)));
  const canConfine = columns.sheet !== undefined;
  if (entry && (entry.sheet !== "" || confinedTo === "" || !canConfine || unknown.kind === "sheet")) {
    const isWhole = word !== unknown.text && wordKey(entry.word.text) !== wordKey(word);
    const renamed = isWhole ? [{ cell: refOf(entry.word).cell, expected: entry.word.value, replacement: word }] : [];
    const meant = { cell: refOf(entry.means).cell, expected: entry.means.value, replacement: means };
    return { kind: "replace", sheet: sheet.grid.name, cells: [...renamed, meant] };
  }
  const placed = new Map([
    [columns.word, word],
    [columns.means, means],
    [columns.sheet ?? columns.word, canConfine ? confinedTo : word],
  ]);
  const [first, last] = [Math.min(...placed.keys()), Math.max(...placed.keys())];
  const row = Array.from({ length: last - first + 1 }, (_, at) => placed.get(first + at) ?? "");
  return { kind: "append", sheet: sheet.grid.name, left: sheet.grid.left + first, rows: [row] };
}
