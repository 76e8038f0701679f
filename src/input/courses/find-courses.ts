import { type Cell, mostly, type SheetView } from "../cells/sheet-view";
import { CLASS_COLUMNS } from "../columns/class-columns";
import { COLUMNS, type Field } from "../columns/columns";
import { bareHeader, columnsNamed, headingCount, namesExactly, sureness } from "../tables/fields";
import { type DetailColumns, findDetails } from "../tables/read-details";
import { bestTable, fieldCount, type Header, headersOf, sampleOf, type Table } from "../tables/table";
import { DATE } from "../times/dates";
import { findTimeColumns, type PatternColumns, timeColumnNames } from "../times/time-columns";
import { type CodeColumns, findCodeColumns, outvoted, roughCatalogue } from "./code-columns";
import { namesDegree } from "./course-type";
import { isAboutPeople, namesPeople } from "./other-sheets";
import { findSectionColumns, findTermCounts } from "./section-columns";
import { statusColumns } from "./statuses";
import { looksLikeTerm } from "./terms";
import { findTypeColumns, type TypeColumns } from "./type-columns";

/** Where a table says what. */
interface CourseColumns {
  readonly code?: CodeColumns;
  readonly types: TypeColumns;
  readonly times: readonly PatternColumns[];
  /** Columns that count a course's sections in one term each, with that term. */
  readonly termCounts: ReadonlyMap<number, string>;
  /** A CRN or the like, which labels a section that has no label. */
  readonly classNumber?: number;
  readonly crossListed?: number;
  /** Columns that can say that a row is no class: it is cancelled, or an exam. */
  readonly statuses: readonly number[];
  readonly details: DetailColumns;
  /** Its counts stand under a header that could mean labels, or look like labels. */
  readonly isCountAssumed: boolean;
  /** It has the marks of a registrar's system: class numbers, or codes in parts. */
  readonly isExport: boolean;
}

export interface CoursesTable extends Table, CourseColumns {
  /** It has each code once, for nobody, and other sheets name them. That will do where no sheet fits. */
  readonly isConfirmed: boolean;
}

const TELLING: readonly Field[] = ["course", "title", "type", "sections", "section", "classNumber"];

export function findCoursesTable(
  view: SheetView,
  isNamedElsewhere?: (text: string) => boolean,
): CoursesTable | undefined {
  const mayBeHeader = ({ labels }: Header): boolean =>
    (labels[0] === "" && headingCount(labels) > 0) ||
    labels.some(
      (label) =>
        /^(id$|sub|dep|ssb|prefix|disc|rubric|program|area)/i.test(label) ||
        TELLING.some((heading) => sureness(label, heading)),
    );
  return bestTable(
    headersOf(view)
      .filter(mayBeHeader)
      .map((header) => coursesTable(header, isNamedElsewhere)),
  );
}

export function coursesTable(header: Header, isNamedElsewhere?: (text: string) => boolean): CoursesTable {
  const { labels } = header;
  const headed = findCodeColumns(header, columnsNamed(labels, "sections").length > 0);
  // Beside names, a column of codes holds wishes.
  const found =
    isNamedElsewhere && (headed || !labels.some((label) => sureness(label, "name")))
      ? outvoted(header, headed, isNamedElsewhere)
      : headed;
  const titles = columnsNamed(labels, "title");
  const code = found ?? (titles.length > 0 ? { columns: titles.slice(0, 1) } : undefined);
  const taken = new Set<number | undefined>(code?.columns);
  const termCounts = findTermCounts(header, taken);
  for (const column of termCounts.keys()) taken.add(column);
  const { sections, section, isCountAssumed } = findSectionColumns(header, code, taken);
  const types = findTypeColumns(header, taken.add(sections).add(section), sections !== undefined);
  const times = code ? findTimeColumns(header, taken.add(types.type).add(types.level)) : [];
  for (const column of timeColumnNames(times).keys()) taken.add(column);
  const hasLevels = sampleOf(header, types.type ?? -1).some(({ text }) => namesDegree(text));
  const { classNumber, crossListed, title, startDate, endDate, ...details } = namedColumns(header, taken, hasLevels);
  const statuses = statusColumns(header).filter((column) => sections === undefined || column !== types.type);
  const parsed = findDetails(
    header,
    CLASS_COLUMNS,
    (column) => !taken.has(column),
    () => roughCatalogue(header, code, title),
  );
  for (const column of parsed.keys()) taken.add(column);
  const isSplit = code?.columns.length === 2;
  const isExport = found !== undefined && (isSplit || classNumber !== undefined || found.hasSection === true);
  const own = {
    code,
    types,
    times,
    termCounts,
    classNumber,
    crossListed,
    statuses,
    details: parsed,
    isCountAssumed,
    isExport,
  };

  const { meets, days, start, end, slot } = Object.assign({}, ...[...times].reverse()) as PatternColumns;
  const described = { type: types.type, sections, section, ...details };
  // No one column holds a split code, so there is none for a dropdown to offer.
  const columns = {
    course: isSplit ? undefined : code?.columns[0],
    title,
    ...described,
    meets,
    days,
    start,
    end,
    slot,
    ...(startDate !== undefined && endDate !== undefined && { startDate, endDate }),
  };
  const facts =
    fieldCount(described) +
    Math.min(times.length, 1) +
    termCounts.size +
    [...parsed.values()].filter((field) => field !== "area").length;
  const rest = [...labels.keys()].filter((column) => !taken.has(column) && labels[column] !== "");
  const isCounted = code !== undefined && types.type !== undefined && sections !== undefined;
  const fits =
    isCounted ||
    (found !== undefined && (facts > 0 || isExport || crossListed !== undefined) && !isAboutPeople(header, rest, own));
  const recognised = fieldCount({ course: code?.columns[0], section: classNumber, title: found && title }) + facts;
  const codes = found && headed && !fits ? sampleOf(header, found.columns[0]).map(({ text }) => text) : [];
  const isConfirmed =
    new Set(codes).size === codes.length &&
    codes.some((text) => isNamedElsewhere?.(text)) &&
    !isAboutPeople(header, rest, own);
  return { ...header, ...own, isConfirmed, columns, others: othersOf(own, columns), fits, recognised };
}

type Named = Partial<
  Record<
    "term" | "credits" | "countsAs" | "split" | "classNumber" | "crossListed" | "title" | "startDate" | "endDate",
    number
  >
>;

/** The columns that go by their headers. A header that could mean something else needs values to match. */
function namedColumns(header: Header, taken: Set<number | undefined>, hasLevels: boolean): Named {
  const { labels } = header;
  const take = (heading: Field, ...tests: ((column: number) => boolean)[]): number | undefined => {
    const free = columnsNamed(labels, heading).filter((column) => !taken.has(column));
    const column = tests.length === 0 ? free[0] : tests.flatMap((test) => free.find(test) ?? [])[0];
    taken.add(column);
    return column;
  };
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const isSure = (heading: Field) => (column: number) => sureness(labels[column], heading) > 2;
  const isNumeric = holds(({ text }) => /^\.?\d/.test(text));
  const isSeason = holds(({ text }) => looksLikeTerm(text));
  const holdsDates = holds(({ text }) => text.match(DATE));
  const isCapitals = holds(({ text }) => text === text.toUpperCase());
  const holdsSurnames = holds(({ text }) => /^[^\s,]+, ?\p{Lu}[^,]*($|[([])|^staff\b/iu.test(text));
  const isName = (column: number): boolean => bareHeader(labels[column]) === "name";
  const classNumber = take("classNumber");
  // "AR" under Subject is no title. In an export, a bare Name beside a Descr is the instructor's.
  const isTitle = (column: number): boolean =>
    !holds(({ text }) => /^\d+$/.test(text) || (namesExactly(labels[column], "course") && /^\S+\d{3}$/.test(text)))(
      column,
    ) &&
    !(/subject$/i.test(labels[column]) && isCapitals(column)) &&
    !(classNumber !== undefined && isName(column));
  return {
    classNumber,
    term: take("term", isSeason, (column) => namesExactly(labels[column], "term")),
    credits: take("credits", isSure("credits"), isNumeric),
    // Beside an instructor, a Load is that person's share. Beside degree levels it has always been a mere extra.
    countsAs: take(
      "countsAs",
      isSure("countsAs"),
      (column) => !labels.some(namesPeople) && !hasLevels && isNumeric(column),
    ),
    split: take("split"),
    startDate: take("startDate", holdsDates),
    endDate: take("endDate", holdsDates),
    crossListed: take("crossListed"),
    title: take("title", isTitle, (column) => isName(column) && !holdsSurnames(column)),
  };
}

/** What each column that is no field was taken for. */
function othersOf(own: CourseColumns, columns: Table["columns"]): Map<number, string> {
  const { code, types, times, termCounts, classNumber, crossListed, statuses } = own;
  const [subject, number] = code?.columns.length === 2 ? code.columns : [];
  const others: [number | undefined, string][] = [
    ...timeColumnNames(times),
    ...[...termCounts].map(([column, term]): [number, string] => [column, `Sections in ${term}`]),
    ...statuses.map((column): [number, string] => [column, COLUMNS.status.header]),
    ...[...own.details].map(([column, field]): [number, string] => [column, COLUMNS[field].header]),
    [subject, "Subject"],
    [number, "Course number"],
    [types.level, "Level"],
    [crossListed, COLUMNS.crossListed.header],
    [columns.section === undefined && !code?.hasSection ? classNumber : undefined, COLUMNS.section.header],
  ];
  const fields = Object.values(columns);
  return new Map(
    others.flatMap(([column, use]) => (column === undefined || fields.includes(column) ? [] : [[column, use]])),
  );
}
