import type { Origin, Wording } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { amountText } from "../cells/numbers";
import { type Cell, refOf } from "../cells/sheet-view";
import { tooManyClasses, tooManyCourses, tooManyTerms } from "../limits";
import { missingColumn } from "../tables/messages";
import { bodyRows, cellIn, headerCell, originOf } from "../tables/table";
import { MeetingReader } from "../times/read-meetings";
import { Catalogue, type ClassDraft, codeKey, type CourseDraft, crossListings } from "./catalogue";
import { type ClassRow, readClassRows } from "./class-rows";
import { namesTypes } from "./course-type";
import type { CoursesTable } from "./find-courses";
import { mergeRows, withoutCrossListings } from "./merge-rows";
import { countsAssumed, noCourses, termOfItsOwn } from "./messages";
import { inYearOrder, isSlipFor, namesTwoSeasons, termKey, Terms, usualSpellings } from "./terms";
import { TypeReader } from "./type-columns";

/** The courses of the sheet, with their classes and terms. Past a limit it gives none. */
export function readCourses(table: CoursesTable, problems: Problem[]): Catalogue {
  const { code, columns } = table;
  if (!code) {
    problems.push(missingColumn(headerCell(table), "course"));
    return new Catalogue([]);
  }
  const rows = bodyRows(table, problems, (cell) => cell.column === columns.type && namesTypes(cell.text));
  const isCounted = rows.some((row) => amountText(cellIn(table, row, columns.sections)) !== "");
  if (table.isCountAssumed) problems.push(countsAssumed(headerCell(table, columns.sections)));
  const types = new TypeReader(table, table.types, rows, problems);
  const meetings = new MeetingReader(table, table.times, problems);
  const read = withTitlesSplitOff(readClassRows(table, rows, { code, types, meetings, isCounted }, problems));
  const linkOf = (row: ClassRow): Cell => cellIn(table, row.code.row, table.crossListed);
  const merged = mergeRows(withTermsSpeltAlike(read), isCounted || table.termCounts.size > 0, problems);
  const classes = table.crossListed === undefined ? merged : withoutCrossListings(merged, linkOf, !isCounted, problems);
  if (classes.length === 0) problems.push(noCourses(cellIn(table, table.headerRow + 1, code.columns[0])));

  const firstTerms = firstOfEach(
    classes.flatMap(({ term }) => term ?? []),
    ({ text }) => termKey(text),
  );
  const firstRows = firstOfEach(classes, ({ code: { text } }) => codeKey(text));
  const excess =
    (firstRows[LIMITS.courses] && tooManyCourses(firstRows[LIMITS.courses].code)) ??
    (classes[LIMITS.classes] && tooManyClasses(classes[LIMITS.classes].code)) ??
    (firstTerms[LIMITS.terms] && tooManyTerms(firstTerms[LIMITS.terms]));
  if (excess) {
    problems.push(excess);
    return new Catalogue([]);
  }
  const isUnclear = ({ text }: Cell): boolean =>
    namesTwoSeasons(text) || firstTerms.some((other) => isSlipFor(text, other.text));
  if (firstTerms.length > 1) problems.push(...firstTerms.filter(isUnclear).map(termOfItsOwn));
  const terms = new Terms(inYearOrder(firstTerms.map(({ text }) => text)));
  const indexes = new Map(firstRows.map((row, course) => [codeKey(row.code.text), course]));
  const rowsOf = firstRows.map((): ClassRow[] => []);
  const drafts = classes.map((row) => {
    const course = indexes.get(codeKey(row.code.text)) ?? 0;
    rowsOf[course].push(row);
    return classOf(table, row, course, row.term && terms.find(row.term.text));
  });
  const { wording } = types;
  return new Catalogue(
    rowsOf.map((own) => courseOf(own, wording)),
    { classes: drafts, terms, wording },
  );
}

function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const firsts = new Map<string, T>();
  for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
  return [...firsts.values()];
}

/** "Autumn" and "2027FA" are the "Fall 2027" of other rows, or their classes would never clash. */
function withTermsSpeltAlike(rows: readonly ClassRow[]): ClassRow[] {
  const spellings = usualSpellings(rows.flatMap(({ term }) => term?.text ?? []));
  return rows.map(({ term, ...row }) => ({
    ...row,
    term: term && { ...term, text: spellings.get(term.text) ?? term.text },
  }));
}

function courseOf(rows: readonly ClassRow[], { degreeLevels }: Wording): CourseDraft {
  const [{ code }] = rows;
  // Colleagues call BIO 202 just 202. In a department of degree levels that has always been an unknown code.
  const number = degreeLevels ? [] : (/(?<=^\p{L}+[ -]?)\d{3,}\p{L}?$/u.exec(code.text) ?? []);
  const aliases = [...new Set([...crossListings(code.text, true), ...rows.flatMap((row) => row.aliases), ...number])];
  const types = [...new Set(rows.flatMap(({ type }) => type ?? []))];
  const title = rows.find((row) => row.title)?.title;
  return { code: code.text, title, type: types[0], types, source: refOf(code), ...(aliases.length > 0 && { aliases }) };
}

function classOf(table: CoursesTable, row: ClassRow, course: number, term: number | undefined): ClassDraft {
  const { code, type = "FD_Elec", section, sections = 1, meets, meetsCell, credits, countsAs, split } = row;
  const at = (field: keyof CoursesTable["columns"]): Cell => cellIn(table, code.row, table.columns[field]);
  const origin = (cell: Cell | undefined): Origin | undefined => (cell?.text ? originOf(table, cell) : undefined);
  return {
    ...{ course, type, term, section, sections, meets, credits, countsAs, split },
    source: refOf(code),
    origins: {
      sections: origin(at("sections")),
      meets: origin(meetsCell),
      size: origin(at(countsAs === undefined ? "credits" : "countsAs")),
    },
    cells: { code, credits: at("credits"), countsAs: at("countsAs") },
  };
}

/** "CS 101 - Programming" is a code and a title, unless it takes the second part to tell two courses apart. */
function withTitlesSplitOff(rows: readonly ClassRow[]): ClassRow[] {
  const split = rows.map((row) => {
    const [, text, title] = /^(.*?\d\p{L}?)(?: [-–—]|:) (\p{L}.{3,})$/u.exec(row.code.text) ?? [];
    return text && !row.title ? { ...row, code: { ...row.code, text }, title } : row;
  });
  const spellings = new Map<string, Set<string>>();
  split.forEach(({ code }, at) => {
    const key = codeKey(code.text);
    spellings.set(key, (spellings.get(key) ?? new Set<string>()).add(codeKey(rows[at].code.text)));
  });
  return split.map((row, at) => (spellings.get(codeKey(row.code.text))?.size === 1 ? row : rows[at]));
}
