import type { Class, Origin, Wording } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { distinct } from "../../model/words";
import { amountText } from "../cells/numbers";
import { type Cell, refOf } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import { tooManyClasses, tooManyCourses } from "../limits";
import { missingColumn } from "../tables/messages";
import { fieldsFrom } from "../tables/read-details";
import { bodyRows, cellIn, headerCell, originOf } from "../tables/table";
import { MeetingReader } from "../times/read-meetings";
import { Catalogue, type ClassDraft, codeKey, type CourseDraft, crossListings } from "./catalogue";
import { type ClassRow, readClassRows, termHeading } from "./class-rows";
import { roughCatalogue } from "./code-columns";
import { namesTypes } from "./course-type";
import type { CoursesTable } from "./find-courses";
import { withLinks } from "./links";
import { mergeRows, withoutCrossListings } from "./merge-rows";
import { codesAssumed, countsAssumed, noCourses } from "./messages";
import { otherTitles } from "./row-messages";
import { settleTerms } from "./settle-terms";
import { TypeReader } from "./type-columns";
import { weeksOf } from "./weeks";

/** The courses of the sheet, with their classes and terms. Past a limit it gives none. */
export function readCourses(table: CoursesTable, problems: Problem[]): Catalogue {
  const { code, columns } = table;
  if (!code) {
    problems.push(missingColumn(headerCell(table), "course"));
    return new Catalogue([]);
  }
  const rows = bodyRows(
    table,
    problems,
    (cell) => (cell.column === columns.type && namesTypes(cell.text)) || termHeading(table, cell.row) !== undefined,
  );
  const isCounted = rows.some((row) => amountText(cellIn(table, row, columns.sections)) !== "");
  if (table.isCountAssumed) problems.push(countsAssumed(headerCell(table, columns.sections)));
  if (table.code?.isOutvoted) problems.push(codesAssumed(headerCell(table, code.columns[0])));
  const types = new TypeReader(table, table.types, rows, problems);
  const meetings = new MeetingReader(table, table.times, problems);
  const readers = { code, types, meetings, isCounted, catalogue: roughCatalogue(table, code, columns.title) };
  const read = readClassRows(table, rows, readers, problems);
  const { terms, ...settled } = settleTerms(table, withTitlesSplitOff(read.rows), problems);
  const linkOf = (row: ClassRow): Cell => cellIn(table, row.code.row, table.crossListed);
  const merged = mergeRows(settled.rows, isCounted || table.termCounts.size > 0, problems);
  const classes =
    table.crossListed === undefined
      ? merged
      : withoutCrossListings(merged, linkOf, !isCounted || table.isCountAssumed, problems);
  if (classes.length === 0) problems.push(noCourses(cellIn(table, table.headerRow + 1, code.columns[0])));

  const firstRows = firstOfEach(classes, ({ code: { text } }) => codeKey(text));
  const excess =
    (firstRows[LIMITS.courses] && tooManyCourses(firstRows[LIMITS.courses].code)) ??
    (classes[LIMITS.classes] && tooManyClasses(classes[LIMITS.classes].code)) ??
    settled.excess;
  if (excess) {
    problems.push(excess);
    return new Catalogue([]);
  }
  const indexes = new Map(firstRows.map((row, course) => [codeKey(row.code.text), course]));
  const rowsOf = firstRows.map((): ClassRow[] => []);
  const spanned = classes.map(({ term, spans }) => ({ term: term && terms.find(term.text), spans }));
  const weeks = weeksOf(spanned, problems);
  const drafts = classes.map((row, at) => {
    const course = indexes.get(codeKey(row.code.text)) ?? 0;
    rowsOf[course].push(row);
    return classOf(table, row, { course, term: spanned[at].term, weeks: weeks[at] });
  });
  const wording = { ...types.wording, ...(meetings.isTwelveHour && { twelveHour: true }) };
  const courses = rowsOf.map((own) => courseOf(own, wording));
  const retitled = rowsOf.flatMap(
    (own, course) => own.find(({ title }) => title && squeeze(title) !== squeeze(courses[course].title ?? "")) ?? [],
  );
  const [first, ...others] = retitled.map(({ code: cell }) => cellIn(table, cell.row, columns.title ?? cell.column));
  if (first)
    problems.push({
      ...otherTitles(
        first,
        retitled.map((row) => row.code.text),
      ),
      related: others.map(refOf),
    });
  const offer = { classes: drafts, terms, wording, leftOut: read.leftOut };
  const catalogue = new Catalogue(courses, offer);
  const links = classes.map(({ details }) => details.samePersonAs);
  return links.some(Boolean)
    ? new Catalogue(courses, { ...offer, classes: withLinks(catalogue, links, problems) })
    : catalogue;
}

function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  const firsts = new Map<string, T>();
  for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
  return [...firsts.values()];
}

function courseOf(rows: readonly ClassRow[], { degreeLevels }: Wording): CourseDraft {
  const [{ code }] = rows;
  // Colleagues call BIO 202 just 202. In a department of degree levels that has always been an unknown code.
  const number = degreeLevels ? [] : (/(?<=^\p{L}+[ -]?)\d{3,}\p{L}?$/u.exec(code.text) ?? []);
  const aliases = [...new Set([...crossListings(code.text, true), ...rows.flatMap((row) => row.aliases), ...number])];
  const types = [...new Set(rows.flatMap(({ type }) => type ?? []))];
  const titles = distinct(rows.flatMap(({ title }) => title ?? []));
  return {
    code: code.text,
    title: titles[0],
    titles,
    type: types[0],
    types,
    source: refOf(code),
    ...(aliases.length > 0 && { aliases }),
  };
}

function classOf(
  table: CoursesTable,
  row: ClassRow,
  { course, term, weeks }: Pick<Class, "course" | "term" | "weeks">,
): ClassDraft {
  const { code, type = "FD_Elec", section, sections = 1, meets, meetsCell, credits, countsAs, split } = row;
  const at = (field: keyof CoursesTable["columns"]): Cell => cellIn(table, code.row, table.columns[field]);
  const origin = (cell: Cell | undefined): Origin | undefined => (cell?.text ? originOf(table, cell) : undefined);
  const { area, ...details } = row.details;
  // A link is looked up once all the classes are known.
  const { values, origins } = fieldsFrom({
    ...details,
    samePersonAs: undefined,
    weeks: weeks && { ...row.spans[0], value: weeks },
  });
  return {
    ...{ course, type, term, section, sections, meets, credits, countsAs, split },
    ...values,
    ...(area?.value && { group: area.value }),
    source: refOf(code),
    origins: {
      ...origins,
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
