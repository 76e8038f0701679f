import type { Grid } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { contentOf, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf, SheetView } from "../cells/sheet-view";
import { fold, isErrorValue, squeeze, textOf } from "../cells/text";
import { bareName } from "../sheets/file-names";
import { unusedColumns } from "../tables/messages";
import { cellIn, type Header, headerCell, headersOf, type InputSheet, inputSheetOf, unusedIn } from "../tables/table";

export const GLOSSARY = "Glossary";
export const IGNORE = "ignore";

/** A row of the Glossary. */
export interface Entry {
  readonly word: Cell;
  readonly means: Cell;
  /** The one sheet that it is for, as typed. Empty for all. */
  readonly sheet: string;
}

interface Columns {
  readonly word: number;
  readonly means: number;
  readonly sheet?: number;
}

export interface Glossary {
  readonly entries: readonly Entry[];
  /** Absent when the workbook has none. */
  readonly sheet?: InputSheet;
  /** Zero-based in the grid of `sheet`. */
  readonly columns?: Columns;
}

/** Case and spacing make no difference, but punctuation does: "+" and "++" are two marks. */
export function wordKey(text: string): string {
  return fold(text).replace(/\s/g, "");
}

/** A file is the same sheet with or without its extension. */
function sheetKey(name: string): string {
  return wordKey(bareName(name));
}

/** Unlike `text`, this has the number 0, which may be a word. */
export function wordOf({ word }: Entry): string {
  return textOf(word.value);
}

export function isIgnore(means: string): boolean {
  return /^ignored?$/.test(squeeze(means));
}

function columnsOf({ labels }: Header): Columns | undefined {
  const [word, means, sheet] = [/^words?$/, /^(means|meaning)$/, /^(sheet|file)(name|optional)?$/].map((pattern) =>
    labels.findIndex((label) => pattern.test(squeeze(label))),
  );
  return word < 0 || means < 0 ? undefined : { word, means, sheet: sheet < 0 ? undefined : sheet };
}

function entriesUnder(header: Header, columns: Columns, problems: Problem[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (let row = header.headerRow + 1; row < header.view.rows.length; row++) {
    const [word, means, sheet] = [columns.word, columns.means, columns.sheet].map((at) => cellIn(header, row, at));
    const entry = { word, means, sheet: sheet.text };
    if (word.text === "" && means.text === "") continue;
    if (wordOf(entry) === "" || textOf(means.value) === "" || isErrorValue(means.text)) {
      problems.push(unreadEntry(word, means));
      continue;
    }
    const key = `${sheetKey(sheet.text)} ${wordKey(wordOf(entry))}`;
    const earlier = entries.get(key);
    if (earlier && wordKey(earlier.means.text) !== wordKey(means.text))
      problems.push(meaningReplaced(earlier.word, word));
    entries.set(key, entry);
  }
  return [...entries.values()];
}

/** Finds the Glossary by its headers, Word and Means. Of several, the one that is named so is read. */
export function readGlossary(grids: readonly Grid[], problems: Problem[]): Glossary {
  const isNamed = ({ name }: Grid): boolean => sheetKey(name) === sheetKey(GLOSSARY);
  for (const grid of [...grids.filter(isNamed), ...grids.filter((other) => !isNamed(other))]) {
    const view = new SheetView(grid);
    const headers = headersOf(view, isNamed(grid) ? undefined : 5);
    const header = headers.find(columnsOf);
    const columns = header && columnsOf(header);
    if (header && columns) {
      const table = { ...header, columns: {}, fits: true, recognised: 2 };
      const unused = unusedIn(table).filter((column) => !Object.values(columns).includes(column));
      if (unused.length > 0) problems.push(unusedInGlossary(unused.map((column) => headerCell(header, column))));
      return { entries: entriesUnder(header, columns, problems), sheet: inputSheetOf(table), columns };
    }
    if (isNamed(grid) && headers.length > 0) problems.push(headlessGlossary(grid.name));
  }
  return { entries: [] };
}

/** The rows that are for a sheet that does not exist, perhaps because it was renamed. */
export function strayEntries({ entries, columns }: Glossary, grids: readonly Grid[]): Problem[] {
  const known = new Set(["", ...grids.map(({ name }) => sheetKey(name))]);
  return entries.flatMap(({ word, sheet }) => {
    if (known.has(sheetKey(sheet))) return [];
    known.add(sheetKey(sheet));
    return [unknownSheet(word.view.cell(word.row, columns?.sheet ?? -1))];
  });
}

/** The rows that hold for the cells of a sheet, by the keys of their words. One confined to it outranks one for all. */
export function entriesFor({ entries }: Glossary, sheetName: string): Map<string, Entry> {
  const own = entries.filter(({ sheet }) => sheet !== "" && sheetKey(sheet) === sheetKey(sheetName));
  return new Map(
    [...entries.filter(({ sheet }) => sheet === ""), ...own].map((entry) => [wordKey(wordOf(entry)), entry]),
  );
}

/** The row about a sheet's name. Here one for all outranks one confined to it, which may be about a like header. */
export function entryForName({ entries }: Glossary, sheetName: string): Entry | undefined {
  const named = entries.filter((entry) => sheetKey(wordOf(entry)) === sheetKey(sheetName));
  return named.find(({ sheet }) => sheet === "") ?? named.find(({ sheet }) => sheetKey(sheet) === sheetKey(sheetName));
}

const UNREAD = "unread-glossary";

function headlessGlossary(sheet: string): Problem {
  const message = `${quoted(sheet)} was not read as the Glossary, since it lacks the headers Word and Means.`;
  return { severity: "warning", code: UNREAD, message, remedy: "Put them above its two columns.", sheet };
}

function unreadEntry(word: Cell, means: Cell): Problem {
  return word.text === ""
    ? warningAt(word, UNREAD, `No word is given for ${contentOf(means)}.`, "Type it, or delete the row.")
    : warningAt(means, UNREAD, `No meaning is given for ${contentOf(word)}.`, "Type one, or delete the row.");
}

function meaningReplaced(earlier: Cell, later: Cell): Problem {
  const message = `${contentOf(earlier)} has two meanings. The one at ${refOf(later).cell} stands.`;
  const remedy = "Delete one of the rows, or say under Sheet which sheet each is for.";
  return { ...warningAt(earlier, UNREAD, message, remedy), related: [refOf(later)] };
}

function unknownSheet(cell: Cell): Problem {
  const message = `No sheet is named ${contentOf(cell)}, so the Glossary's rows for it have no effect.`;
  return warningAt(cell, UNREAD, message, "Correct the name, or clear it to use the row on every sheet.");
}

export function meaningUnused(header: Cell): Problem {
  const message = `The Glossary says that ${contentOf(header)} means ${quoted(header.text)}, but this sheet has no use for that, so the column was not read.`;
  return warningAt(
    header,
    UNREAD,
    message,
    'Give it a meaning that Allot knows, such as "Max load" or "Sections", or "ignore".',
  );
}

function unusedInGlossary(headers: readonly Cell[]): Problem {
  return { ...unusedColumns(headers), code: UNREAD, remedy: "The Glossary reads only Word, Means and Sheet." };
}
