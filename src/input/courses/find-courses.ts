import { type Cell, mostly, type SheetView } from "../cells/sheet-view";
import { COLUMNS, type Field } from "../columns/columns";
import { bareHeader, columnsNamed, namesExactly, sureness } from "../tables/fields";
import { bestTable, fieldCount, type Header, headersOf, sampleOf, type Table } from "../tables/table";
import { findTimeColumns, type PatternColumns, timeColumnNames } from "../times/time-columns";
import { type CodeColumns, findCodeColumns } from "./code-columns";
import { namesDegree } from "./course-type";
import { isAboutPeople, namesPeople } from "./other-sheets";
import { findSectionColumns, findTermCounts } from "./section-columns";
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
  /** Its counts stand under a header that could mean labels, or look like labels. */
  readonly isCountAssumed: boolean;
  /** It has the marks of a registrar's system: class numbers, or codes in parts. */
  readonly isExport: boolean;
}

export interface CoursesTable extends Table, CourseColumns {}

const TELLING: readonly Field[] = ["course", "title", "type", "sections", "section", "classNumber"];

export function findCoursesTable(view: SheetView): CoursesTable | undefined {
  const mayBeHeader = ({ labels }: Header): boolean =>
    labels.some(
      (label) =>
        /^(id$|sub|dep|ssb|prefix|disc|rubric|program|area)/i.test(label) ||
        TELLING.some((heading) => sureness(label, heading)),
    );
  return bestTable(headersOf(view).filter(mayBeHeader).map(coursesTable));
}

export function coursesTable(header: Header): CoursesTable {
  const { labels } = header;
  const found = findCodeColumns(header, columnsNamed(labels, "sections").length > 0);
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
  const { classNumber, crossListed, title, ...details } = namedColumns(header, taken, hasLevels);
  const statuses = sections === undefined ? statusColumns(header) : [];
  const isSplit = code?.columns.length === 2;
  const isExport = found !== undefined && (isSplit || classNumber !== undefined || found.hasSection === true);
  const own = { code, types, times, termCounts, classNumber, crossListed, statuses, isCountAssumed, isExport };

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
  };
  const facts = fieldCount(described) + Math.min(times.length, 1) + termCounts.size;
  const rest = [...labels.keys()].filter((column) => !taken.has(column) && labels[column] !== "");
  const isCounted = code !== undefined && types.type !== undefined && sections !== undefined;
  const fits = isCounted || (found !== undefined && (facts > 0 || isExport) && !isAboutPeople(header, rest, own));
  const recognised = fieldCount({ course: code?.columns[0], section: classNumber, title: found && title }) + facts;
  return { ...header, ...own, columns, others: othersOf(own, columns), fits, recognised };
}

type Named = Partial<
  Record<"term" | "credits" | "countsAs" | "split" | "classNumber" | "crossListed" | "title", number>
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
  const isCapitals = holds(({ text }) => text === text.toUpperCase());
  const holdsSurnames = holds(({ text }) => /^[^\s,]+, ?\p{Lu}[^,]*($|[([])|^staff\b/iu.test(text));
  const isName = (column: number): boolean => bareHeader(labels[column]) === "name";
  const classNumber = take("classNumber");
  // "AR" under Subject is no title. In an export, a bare Name beside a Descr is the instructor's.
  const isTitle = (column: number): boolean =>
    !holds(({ text }) => /^\d+$/.test(text))(column) &&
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
    ...statuses.map((column): [number, string] => [column, "Status"]),
    [subject, "Subject"],
    [number, "Course number"],
    [types.level, "Level"],
    [crossListed, "Cross-listed with"],
    [columns.section === undefined && !code?.hasSection ? classNumber : undefined, COLUMNS.section.header],
  ];
  const fields = Object.values(columns);
  return new Map(
    others.flatMap(([column, use]) => (column === undefined || fields.includes(column) ? [] : [[column, use]])),
  );
}

/** An export has rows for cancelled sections and for exams, which nobody is to teach. */
export function saysNoClass({ text, view, column }: Cell): boolean {
  // Where A is active, C is not closed but cancelled.
  if (/^[CXI]$/.test(text)) return view.sample(-1, column).some((cell) => cell.text === "A");
  return /^(cancel+ed( section)?|inactive|(final )?exam(ination)?|finl?)$/i.test(text);
}

/** The columns that say so of some row. */
function statusColumns({ view, headerRow, labels }: Header): number[] {
  const isStatus = (label: string): boolean => /status|stat$|^(meeting|mtg|schedule)?type$/.test(bareHeader(label));
  return [...labels.keys()].filter(
    (column) =>
      isStatus(labels[column]) &&
      view
        .below(headerRow, column)
        .some((cell) => (cell.text.length > 1 || /stat/i.test(labels[column])) && saysNoClass(cell)),
  );
}
