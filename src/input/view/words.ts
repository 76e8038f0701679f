import type { Department } from "../../model/department";
import { wordInColumn } from "../cells/left-over";
import { ownText } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { fold, wordsOf } from "../cells/text";
import { COLUMNS } from "../columns/columns";
import type { Catalogue } from "../courses/catalogue";
import { type Entry, isIgnore, wordKey, wordOf } from "../glossary/glossary";
import { entryInColumn, glossOf } from "../glossary/glossed";
import { headsTimes, isTimeWording, timeWordsIn } from "../glossary/time-words";
import { partsIn } from "../people/limit-values";
import type { PreferencesTable } from "../preferences/find-table";
import { headerCell, type Table } from "../tables/table";
import { WORD_OFFERS, wordMeanings } from "./meanings";
import { wordsIn } from "./review";
import type { Meaning, SheetReading } from "./sheet-reading";
import type { Slip } from "./unreadable";

const MOST_WORDS = 40;

interface Context {
  readonly catalogue: Catalogue;
  readonly department?: Department;
}

function termMeanings(terms: readonly string[]): Meaning[] {
  const halves = terms.flatMap((term) => [`${term} 1st half`, `${term} 2nd half`]);
  const each = terms.length > 1 ? [`Each of ${terms.join(", ")}`] : [];
  return wordMeanings([...WORD_OFFERS.terms, ...terms, ...halves, ...each]);
}

/** What a word may mean, going by the column that it stands in. */
function meaningsAt(
  word: string,
  { row, column }: Cell,
  table: Table & Partial<PreferencesTable>,
  context: Context,
): Meaning[] {
  const { catalogue, department } = context;
  const { columns, layout, refusals, labels, headerRow, details } = table;
  const label = labels[column] ?? "";
  const terms = catalogue.offer.terms.names;
  const field = details?.get(column);
  const choices = field && COLUMNS[field].parser?.choices;
  if (choices) return wordMeanings(choices);
  if (row > headerRow && layout?.marks?.includes(column)) return wordMeanings(WORD_OFFERS.marks);
  if (
    layout?.columns.includes(column) ||
    refusals?.includes(column) ||
    column === columns.course ||
    field === "samePersonAs"
  ) {
    return wordMeanings(catalogue.courses.map(({ code, title }) => [code, title ? `${code} ${title}` : code] as const));
  }
  if (column === columns.name || field === "notAtSameTimeAs")
    return wordMeanings(department?.instructors.map(({ name }) => name) ?? []);
  if (column === columns.rule) return wordMeanings(WORD_OFFERS.rules);
  if (column === columns.type)
    return wordMeanings(WORD_OFFERS[department?.wording.degreeLevels ? "degreeTypes" : "types"]);
  if (column === columns.term) return columns.rule === undefined ? termMeanings(terms) : wordMeanings(terms);
  if (table.others?.get(column) === COLUMNS.status.header) return wordMeanings(WORD_OFFERS.statuses);
  if (headsTimes(label)) {
    // "M-R" may be two days or four.
    const [, from, to] = /^(\p{L}+) ?[-–] ?(\p{L}+)$/u.exec(word) ?? [];
    return wordMeanings(from && isTimeWording(word) ? [`${from} and ${to}`, `${from} to ${to}`] : WORD_OFFERS.times);
  }
  if (/^(term|semester)\b/.test(wordsOf(label))) return wordMeanings(terms);
  const byTerm = partsIn(word)?.parts.join("+");
  return wordMeanings(
    /split|shar/i.test(label) ? WORD_OFFERS.yesOrNo : [...(byTerm ? [byTerm] : []), ...WORD_OFFERS.amounts],
  );
}

/** The rows of the Glossary whose words stand in a cell of days and times. */
function entriesWithin(text: string, entries: ReadonlyMap<string, Entry>): Entry[] {
  return [...entries.values()].filter((entry) => {
    const isUsable = isIgnore(entry.means.text) || isTimeWording(entry.means.text);
    const word = fold(wordOf(entry));
    return isUsable && (word.length > 1 ? fold(text).includes(word) : timeWordsIn(text).map(fold).includes(word));
  });
}

/** The first cell under the header in which each row of the Glossary was used. */
function explained({ view, headerRow, labels }: Table, entries: ReadonlyMap<string, Entry>): Map<Entry, Cell> {
  const found = new Map<Entry, Cell>();
  const seen = new Set<unknown>();
  for (let row = headerRow + 1; view.grid.typed && row < view.rows.length; row++) {
    view.rows[row].forEach((value, column) => {
      const typed = view.typedAt(row, column);
      const isIgnoredColumn = view.typedAt(headerRow, column) !== "" && !labels[column];
      if (typed === value || seen.has(`${column} ${typed}`) || isIgnoredColumn) return;
      seen.add(`${column} ${typed}`);
      const cell = view.cell(row, column);
      const whole =
        entryInColumn(view.typedAt(headerRow, column), typed, entries) ?? glossOf(ownText(cell), entries)?.entry;
      for (const entry of whole ? [whole] : entriesWithin(ownText(cell), entries))
        if (!found.has(entry)) found.set(entry, cell);
    });
  }
  return found;
}

/** What the term in a cell of Courses was taken for: "Term 1 of 2", "Fall, first half". */
function termAsRead(cell: Cell, { offer }: Catalogue): string | undefined {
  const own = offer.classes.find(({ cells }) => cells.code.row === cell.row);
  if (own?.term === undefined) return own && "All year";
  const { names } = offer.terms;
  const isPart = own.weeks && own.origins?.weeks?.cell === refOf(cell).cell;
  return isPart ? `${names[own.term]}, ${own.weeks?.text}` : `Term ${own.term + 1} of ${names.length}`;
}

/** The words of a sheet that were not understood, and then those that the Glossary explains. */
export function wordQuestions(
  table: Table,
  slips: readonly Slip[],
  entries: ReadonlyMap<string, Entry>,
  context: Context,
): SheetReading["words"] {
  const firstCells = new Map<string, { text: string; cell: Cell }>();
  const add = (text: string, cell: Cell): void => {
    if (!firstCells.has(wordKey(text))) firstCells.set(wordKey(text), { text, cell });
  };
  for (const slip of slips) {
    if (firstCells.size >= MOST_WORDS) break;
    for (const text of wordsIn(slip)) add(text, slip.cell);
  }
  const termCells = table.view.below(table.headerRow, "code" in table ? (table.columns.term ?? -1) : -1);
  const hasSeveral = termCells.some((cell) => ownText(cell) !== ownText(termCells[0]));
  for (const cell of hasSeveral ? termCells : []) {
    const word = entries.has(wordKey(ownText(cell)))
      ? ownText(cell)
      : wordInColumn(headerCell(table, cell.column), cell);
    if (firstCells.size < MOST_WORDS) add(word, cell);
  }
  for (const [entry, cell] of explained(table, entries)) add(wordOf(entry), cell);
  // In the order of the sheet, so that a word stays where it is once it has been answered.
  return [...firstCells]
    .sort(
      ([a, first], [b, second]) =>
        first.cell.row - second.cell.row || first.cell.column - second.cell.column || a.localeCompare(b),
    )
    .map(([key, { text, cell }]) => ({
      kind: "word",
      text,
      ...refOf(cell),
      answer: entries.get(key)?.means.text,
      readAs: termCells[0]?.column === cell.column ? termAsRead(cell, context.catalogue) : undefined,
      meanings: meaningsAt(text, cell, table, context),
    }));
}
