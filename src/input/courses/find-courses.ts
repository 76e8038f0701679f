import { type Cell, mostly, type SheetView } from "../cells/sheet-view";
import { numberOf, squeeze } from "../cells/text";
import { bareHeader, columnsNamed, type Heading, namesExactly, sureness } from "../tables/fields";
import { bestTable, fieldCount, type Header, headersOf, sampleOf, type Table } from "../tables/table";
import { findTimeColumns, type PatternColumns, timeColumnNames } from "../times/time-columns";
import { type CodeColumns, findCodeColumns } from "./code-columns";
import { findSectionColumns } from "./section-columns";
import { looksLikeTerm } from "./terms";
import { findTypeColumns, type TypeColumns } from "./type-columns";

export interface CoursesTable extends Table {
  readonly code?: CodeColumns;
  readonly types: TypeColumns;
  readonly times: readonly PatternColumns[];
  /** A CRN or the like, which labels a section that has no label. */
  readonly classNumber?: number;
  readonly crossListed?: number;
  /** Columns that can say that a row is no class: it is cancelled, or an exam. */
  readonly statuses: readonly number[];
  /** Its counts stand under a header that could mean labels, or look like labels. */
  readonly isCountAssumed: boolean;
  /** It has the marks of a registrar's system: class numbers, or codes in parts. */
  readonly isExport: boolean;
}

export function findCoursesTable(view: SheetView): CoursesTable | undefined {
  return bestTable(headersOf(view).map(coursesTable));
}

function isNumeric({ text }: Cell): boolean {
  return /^\.?\d/.test(text);
}

export function coursesTable(header: Header): CoursesTable {
  const { labels } = header;
  const found = findCodeColumns(header, columnsNamed(labels, "sections").length > 0);
  const titles = columnsNamed(labels, "title");
  const code = found ?? (titles.length > 0 ? { columns: titles.slice(0, 1) } : undefined);
  const taken = new Set<number | undefined>(code?.columns);
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const take = (heading: Heading, ...tests: ((column: number) => boolean)[]): number | undefined => {
    const free = columnsNamed(labels, heading).filter((column) => !taken.has(column));
    const column = tests.map((test) => free.find(test)).find((first) => first !== undefined);
    taken.add(column);
    return column;
  };
  const isSure = (heading: Heading) => (column: number) => sureness(labels[column], heading) > 2;
  const any = (): boolean => true;

  const { sections, section, isCountAssumed } = findSectionColumns(header, code, taken);
  taken.add(sections).add(section);
  const types = findTypeColumns(header, taken, sections !== undefined);
  taken.add(types.type).add(types.level);
  const term = take(
    "term",
    holds(({ text }) => looksLikeTerm(text)),
    any,
  );
  const times = code ? findTimeColumns(header, taken) : [];
  const others = timeColumnNames(times);
  for (const column of others.keys()) taken.add(column);
  const isStaffed = labels.some((label, column) => !taken.has(column) && namesPeople(label));
  const credits = take("credits", isSure("credits"), holds(isNumeric));
  const countsAs = take("countsAs", isSure("countsAs"), (column) => !isStaffed && holds(isNumeric)(column));
  const split = take("split", any);
  const classNumber = take("classNumber", any);
  const crossListed = take("crossListed", any);
  const isHeaded = (pattern: RegExp) => (column: number) => pattern.test(bareHeader(labels[column]));
  const isPrefix = (column: number): boolean =>
    isHeaded(/subject$/)(column) && holds(({ text }) => text === text.toUpperCase())(column);
  // In an export, a bare Name beside a Descr is the instructor's.
  const title = take(
    "title",
    (column) => !isPrefix(column) && !(classNumber !== undefined && isHeaded(/^name$/)(column)),
    isHeaded(/^name$/),
  );
  const statuses = [...labels.keys()].filter((column) => sections === undefined && isStatus(header, column));

  const name = (column: number | undefined, words: string): unknown =>
    column !== undefined && others.set(column, words);
  const isSplit = code?.columns.length === 2;
  if (isSplit) code.columns.forEach((column, at) => name(column, ["Subject", "Course number"][at]));
  name(types.level, "Level");
  name(crossListed, "Cross-listed with");
  if (section === undefined && !code?.hasSection) name(classNumber, "Section label");
  for (const column of statuses) name(column, "Status");
  const { meets, days, start, end, slot } = Object.assign({}, ...[...times].reverse()) as PatternColumns;
  // No one column holds a split code, so there is none for a dropdown to offer.
  const course = isSplit ? undefined : code?.columns[0];
  const columns = {
    course,
    title,
    type: types.type,
    sections,
    section,
    term,
    meets,
    days,
    start,
    end,
    slot,
    credits,
    countsAs,
    split,
  };
  for (const column of Object.values(columns)) others.delete(column ?? -1);

  const isExport = found !== undefined && (isSplit || classNumber !== undefined || found.hasSection === true);
  const details =
    fieldCount({ type: types.type, sections, section, term, credits, countsAs, split }) + Math.min(times.length, 1);
  const isCounted = code !== undefined && types.type !== undefined && sections !== undefined;
  const isListed = found !== undefined && !isAboutPeople(header, taken, isStaffed && !isExport, isExport);
  const fits = isCounted || (isListed && (details > 0 || isExport));
  const recognised = fieldCount({ course: code?.columns[0], section: classNumber, title: found && title }) + details;
  return {
    ...header,
    columns,
    others,
    fits,
    recognised,
    code,
    types,
    times,
    classNumber,
    crossListed,
    statuses,
    isCountAssumed,
    isExport,
  };
}

/** A bare "Name" may be the course's. */
export function namesPeople(label: string): boolean {
  return (
    (namesExactly(label, "name", "lastName") && squeeze(label) !== "name") ||
    /^(primary|assigned|lead)_? ?(instructor|faculty)/i.test(label)
  );
}

function isStatus(header: Header, column: number): boolean {
  return (
    /status|stat$|^(meeting|mtg|schedule)?type$/.test(bareHeader(header.labels[column])) &&
    header.view.below(header.headerRow, column).some(saysNoClass)
  );
}

export function saysNoClass({ text }: Cell): boolean {
  return /^(cancel+ed( section)?|inactive|(final )?exam(ination)?|finl?)$/i.test(text);
}

/** Wishes, rules and solutions name courses too: beside people, or down the side of a grid of them. */
function isAboutPeople(
  header: Header,
  taken: ReadonlySet<number | undefined>,
  isStaffed: boolean,
  isExport: boolean,
): boolean {
  const rest = [...header.labels.keys()].filter((column) => !taken.has(column) && header.labels[column] !== "");
  const isAnswer = /\b(rank|rating|score|choice|pref\w*|priority|rule)\b/i;
  if (rest.some((column) => isAnswer.test(header.labels[column]) && !namesPeople(header.labels[column]))) return true;
  if (isExport) return false;
  const labels = header.labels.map(bareHeader);
  const isTimetable = labels.some((label) => /time|meet|days/.test(label)) && !labels.includes("load");
  const isNamed = labels.includes("name") && (labels.indexOf("name") === 0 || labels.includes("load"));
  const marks = rest.filter(
    (column) =>
      /^\p{Lu}[\p{Ll}.]+,? \p{Lu}|^\p{Lu}\p{Ll}+$/u.test(header.labels[column]) &&
      mostly(sampleOf(header, column), ({ text }) => (numberOf(text) ?? Infinity) < 10 || /^(x|yes|no)$/i.test(text)),
  );
  return ((isStaffed || isNamed) && !isTimetable) || marks.length > 1;
}
