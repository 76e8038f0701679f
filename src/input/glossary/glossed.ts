import type { Department } from "../../model/department";
import { type CellValue, columnLetters, type Grid } from "../../model/grid";
import { type GlossedGrid, SheetView } from "../cells/sheet-view";
import { fold, isBlank, textOf } from "../cells/text";
import { headingCount } from "../tables/fields";
import { daysIn } from "../times/tokens";
import { entriesFor, type Entry, type Glossary, isIgnore, wordKey } from "./glossary";
import { headsTimes, isShortTimeWord, isTimeWording, timeTranslator } from "./time-words";

type Entries = ReadonlyMap<string, Entry>;

/** "Wunsch 3" and "Wunsch #3"; "3. Wunsch", "3ª opción" and "3e choix". */
const NUMBERED = [
  /^(?<word>.*\p{L})[ ._#-]*(?<number>\d+)$/u,
  /^(?<number>\d\d?)(\p{L}{0,3}|\.[ªº]?|°) (?<word>\p{L}.*)$/u,
];
/** A header in two parts: "Bewertung [GEO 110]", "Bewertung - GEO 110". */
const STEM = /^(.+?)( ?\[.+| [-–] .+|: .+)$/;

/** The "Wunsch" of "Wunsch 3". */
export function unnumbered(text: string): string | undefined {
  return NUMBERED.map((pattern) => pattern.exec(text.normalize("NFKC"))?.groups?.word).find(Boolean);
}

export function stemOf(header: string): string | undefined {
  return STEM.exec(header)?.[1];
}

/** The row of the Glossary that is about some text, and what the text is read as. */
export function glossOf(text: string, entries: Entries): { entry: Entry; text: string } | undefined {
  const whole = entries.get(wordKey(text));
  if (whole) return { entry: whole, text: textOf(whole.means.value) };
  for (const pattern of NUMBERED) {
    const { word = "", number } = pattern.exec(text.normalize("NFKC"))?.groups ?? {};
    const entry = entries.get(wordKey(word));
    // A mark "A" that means "2nd choice" says nothing of the course A 101, nor does a day "Ma" of MA 101.
    if (!entry || /\d/.test(entry.means.text) || isTimeWording(entry.means.text)) continue;
    return { entry, text: isIgnore(entry.means.text) ? entry.means.text : `${entry.means.text} ${number}` };
  }
  return undefined;
}

/** As `glossOf`, but a header may also be glossed in its first part, or be a maximum for a term that is glossed. */
export function headerGlossOf(text: string, entries: Entries): ReturnType<typeof glossOf> {
  const whole = glossOf(text, entries);
  if (whole) return whole;
  const [, stem = "", rest] = STEM.exec(text) ?? [];
  const first = glossOf(stem, entries);
  if (first) return isIgnore(first.text) ? first : { ...first, text: first.text + rest };
  const term = glossOf(/^max(?:imum|\.)? (.+)/i.exec(text)?.[1] ?? "", entries);
  return term && { ...term, text: `Max ${term.text}` };
}

/** Where the header is likely to be before anything is understood: the first row that is half as full as the fullest. */
export function likelyHeaderRow(view: SheetView): number {
  const rows = view.topRows();
  const counts = rows.map((row) => view.rows[row].filter((value) => !isBlank(value)).length);
  const enough = Math.min(Math.max(...counts), Math.max(2, Math.max(...counts) / 2));
  const first = counts.findIndex((count) => count >= enough);
  // A title may have a date beside it.
  const isTitle =
    counts[first + 1] > counts[first] && view.texts(rows[first + 1]).every((text) => !/^[\d.,]+$|\d{3}/.test(text));
  const likeliest = first + Number(isTitle);
  // A row of help may stand over the headers, a cell for each.
  const [own, next] = [likeliest, likeliest + 1].map((at) => headingCount(view.texts(rows[at] ?? -1)));
  return rows[likeliest + Number(next > Math.max(own, 1))] ?? 0;
}

/** How the Glossary names a column by its letters, which it must when the header is blank or comes twice. */
export function columnWord({ left }: Grid, column: number): string {
  return `Column ${columnLetters(left + column)}`;
}

/** The row of the Glossary that is about a value in one column alone: "Semester: 3". */
export function entryInColumn(header: CellValue, value: CellValue, entries: Entries): Entry | undefined {
  return entries.get(wordKey(`${textOf(header)}:${textOf(value)}`));
}

/** A sheet as the readers are to see it. `sheetName` is the name that the Glossary knows it by. */
export function glossed(grid: Grid, glossary: Glossary, sheetName: string = grid.name): GlossedGrid {
  const entries = entriesFor(glossary, sheetName);
  if (entries.size === 0) return grid;
  const headerRow = likelyHeaderRow(new SheetView(grid));
  const translateTimes = timeTranslator(entries.values());
  const known = new Map<CellValue, ReturnType<typeof glossOf>>();
  const headers = grid.rows[headerRow] ?? [];
  const confined = headers.map((own) => [...entries.keys()].some((key) => key.startsWith(wordKey(`${textOf(own)}:`))));
  const byLetters = (column: number): string | undefined => entries.get(wordKey(columnWord(grid, column)))?.means.text;
  const [ignored, timed] = [new Set<number>(), new Set<number>()];

  const header = (value: CellValue, column: number): CellValue => {
    const gloss = byLetters(column) ?? headerGlossOf(textOf(value), entries)?.text;
    if (gloss !== undefined && isIgnore(gloss)) ignored.add(column);
    if (headsTimes(gloss ?? textOf(value)) || daysIn(fold(gloss ?? ""))) timed.add(column);
    return ignored.has(column) ? "" : (gloss ?? value);
  };
  const body = (value: CellValue, column: number): CellValue => {
    if (ignored.has(column)) return "";
    if (!known.has(value)) known.set(value, glossOf(textOf(value), entries));
    const found = known.get(value);
    const isForTimes = found && !timed.has(column) && isShortTimeWord(textOf(value), found.text);
    const gloss =
      (confined[column] ? entryInColumn(headers[column], value, entries)?.means.value : undefined) ??
      (isForTimes ? undefined : found?.text);
    if (gloss !== undefined) return isIgnore(textOf(gloss)) ? "" : textOf(gloss);
    return timed.has(column) && typeof value === "string" ? translateTimes(value) : value;
  };
  // The row under the header is the header still where a title or a heading over several columns came first.
  const isHeader = (row: number, column: number): boolean =>
    row === headerRow || (row === headerRow + 1 && isBlank(headers[column]) && byLetters(column) === undefined);
  const width = grid.rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  const rows = grid.rows.map((values, row) =>
    Array.from({ length: row === headerRow ? width : values.length }, (_, column) => {
      const value = values[column] ?? "";
      if (value === "" && (row !== headerRow || byLetters(column) === undefined)) return value;
      return isHeader(row, column) ? header(value, column) : body(value, column);
    }),
  );
  return {
    ...grid,
    rows,
    typed: grid,
    hasLetters: rows[headerRow]?.some((_, column) => byLetters(column) !== undefined),
  };
}

const glossaries = new WeakMap<Department, Glossary>();

export function keepGlossary(department: Department, glossary: Glossary): void {
  glossaries.set(department, glossary);
}

/** A sheet that is read after its department, as a solution is, by the same Glossary. */
export function glossedFor(department: Department, grid: Grid): GlossedGrid {
  return glossed(grid, glossaries.get(department) ?? { entries: [] });
}
