import { amountOf } from "../../model/amounts";
import type { CourseType } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Meeting } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { leftOver } from "../cells/left-over";
import { amountText, quantityOf } from "../cells/numbers";
import { errorValue, optionalText, ownText } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, numberOf, squeeze, yesOrNo } from "../cells/text";
import type { CLASS_COLUMNS } from "../columns/class-columns";
import { tooManySections } from "../limits";
import { Directory } from "../people/names";
import { namesExactly } from "../tables/fields";
import { type Detail, type Details, readDetails } from "../tables/read-details";
import { cellIn, headerCell, unusedIn } from "../tables/table";
import { DATE, type Span } from "../times/dates";
import type { MeetingReader } from "../times/read-meetings";
import { type Catalogue, codeKey } from "./catalogue";
import { type CodeColumns, codeIn } from "./code-columns";
import { namesTypes } from "./course-type";
import type { CoursesTable } from "./find-courses";
import { badSections, badSize, badSplit, missingCode } from "./messages";
import { inNoTerm, rowsLeftOut, termsFromHeadings } from "./row-messages";
import { saysNoClass, strangeStatuses } from "./statuses";
import { isAllYear, looksLikeTerm } from "./terms";
import type { TypeReader } from "./type-columns";

/** One row of Courses. Whatever is absent, blank or faulty is undefined. */
export interface ClassRow {
  readonly code: Cell;
  readonly aliases: readonly string[];
  readonly title?: string;
  readonly type?: CourseType;
  readonly term?: Cell;
  readonly section?: string;
  readonly sections?: number;
  readonly meets: readonly Meeting[];
  readonly meetsCell?: Cell;
  readonly credits?: number;
  readonly countsAs?: number;
  readonly split?: boolean;
  readonly details: Omit<Details<typeof CLASS_COLUMNS>, "weeks">;
  /** The part of its term that each of its rows gives. None: all of it. */
  readonly spans: readonly Detail<Span>[];
  /** What tells it from a like class in other weeks: the "A" of "Fall A". */
  readonly part?: string;
  /** It is one meeting on one date, as in a calendar. */
  readonly isDated?: boolean;
}

interface RowReaders {
  readonly code: CodeColumns;
  readonly types: TypeReader;
  readonly meetings: MeetingReader;
  /** Its Sections column has something in it. */
  readonly isCounted: boolean;
  /** The codes and titles of the sheet, before they have been checked. */
  readonly catalogue: Catalogue;
}

export function readClassRows(
  table: CoursesTable,
  rows: readonly number[],
  readers: RowReaders,
  problems: Problem[],
): { rows: ClassRow[]; leftOut: Map<string, Cell> } {
  const read: ClassRow[] = [];
  const leftOut: Cell[] = [];
  const codesLeftOut = new Map<string, Cell>();
  const spare = unusedIn(table);
  let above: ClassRow | undefined;
  let heading: Cell | undefined;
  for (const row of rows) {
    const term = termHeading(table, row);
    if (term) {
      if (!heading) problems.push(termsFromHeadings(term));
      heading = term;
      continue;
    }
    const status = table.statuses.map((column) => cellIn(table, row, column)).find((cell) => saysNoClass(table, cell));
    const meetsCell = readers.meetings.cellIn(row);
    // A registrar's listing gives a class's second meeting a row with nothing else in it.
    const own = [
      ...readers.code.columns,
      table.columns.section,
      table.columns.title,
      table.columns.sections,
      table.classNumber,
    ];
    const goesOn = meetsCell && !readers.isCounted && own.every((column) => cellIn(table, row, column).text === "");
    if (status) {
      leftOut.push(status);
      codesLeftOut.set(codeKey(codeIn(table, row, readers.code).cell.text), status);
    }
    if (status || (goesOn && !above && leftOut.length > 0)) {
      if (!goesOn) above = undefined;
    } else if (goesOn && above) {
      const spans = above.spans.length > 0 ? [...above.spans, ...detailsIn(table, row, readers, problems).spans] : [];
      above = read[read.length - 1] = { ...above, spans, meets: [...above.meets, ...readers.meetings.read(row)] };
    } else if ((above = readClassRow(table, row, readers, problems))) {
      read.push((above = { ...above, term: above.term ?? heading }));
      const off = [table.columns.title, ...spare]
        .map((column) => cellIn(table, row, column))
        .find(({ text }) => /\bcancel+ed\b/i.test(text));
      if (off)
        problems.push(
          leftOver(off, ownText(off), `${above.code.text} is to be staffed`, "If it is cancelled, delete its row."),
        );
    }
  }
  if (leftOut.length > 0) problems.push(rowsLeftOut(leftOut));
  problems.push(...table.statuses.flatMap((column) => strangeStatuses(table, column)));
  return { rows: read.flatMap(byLabel).flatMap((row) => byTerm(table, row, problems)), leftOut: codesLeftOut };
}

/** Where there is no column of terms, a row with only a term in it heads the classes of that term. */
export function termHeading(table: CoursesTable, row: number): Cell | undefined {
  const texts = table.columns.term === undefined ? table.view.texts(row) : [];
  const [text, other] = texts.filter(Boolean);
  const isTerm =
    text &&
    !other &&
    looksLikeTerm(text) &&
    /^(fall|autumn|winter|spring|summer|semester|term|quarter)\b/i.test(text) &&
    !/\b\d{3}\b/.test(text);
  return isTerm ? cellIn(table, row, texts.indexOf(text)) : undefined;
}

function detailsIn(
  table: CoursesTable,
  row: number,
  { catalogue }: RowReaders,
  problems: Problem[],
): Pick<ClassRow, "details" | "spans"> {
  const known = { catalogue, directory: new Directory([]) };
  const { weeks, ...details } = readDetails<typeof CLASS_COLUMNS>(table, table.details, [row], known, problems);
  if (weeks) return { details, spans: weeks.value ? [weeks] : [] };
  const cells = [table.columns.startDate, table.columns.endDate].map((column) => cellIn(table, row, column));
  const dates = cells.flatMap(({ text }) => text.match(DATE)?.[0] ?? []);
  if (dates.length === 2 && !cells.some(({ value }) => /\n/.test(String(value))))
    return { details, spans: [{ value: { kind: "dates", dates, isIncidental: true }, cell: cells[1], header: table }] };
  const unread = cells.find(({ text }) => !isPlaceholder(text));
  if (unread)
    problems.push(
      leftOver(
        unread,
        ownText(unread),
        "the class was read as lasting its whole term",
        "Give it one start date and one end date.",
      ),
    );
  return { details, spans: [] };
}

/** "Fall - GEO 110" and "GEO 110 (Fall)" are a code and a term. */
function withoutTerm(code: Cell): { code: Cell; term?: Cell } {
  const splits = [
    /^(?<term>.+?)(?: [-–—]|:) (?<rest>.*\d.*)$/,
    /^(?<term>\S+(?: \d{4})?) (?<rest>\p{L}+ ?\d{3}.*)$/u,
    /^(?<rest>.*\d.*?) ?(?:\(|[-–—,] | (?=\p{L}+$))(?<term>[^()]+)\)?$/u,
  ];
  const { term, rest } =
    splits
      .map((split) => split.exec(code.text)?.groups)
      .find(
        (found) =>
          found &&
          /\p{L}{3}|^\p{L}{2}\d\d$/u.test(found.term) &&
          looksLikeTerm(found.term) &&
          !/^(sum|win|aut)\b/i.test(found.term),
      ) ?? {};
  return term && rest ? { code: { ...code, text: rest }, term: { ...code, text: term } } : { code };
}

/** A row may list its sections: "001, 002". */
function byLabel(row: ClassRow): ClassRow[] {
  const labels = row.section?.split(/ ?[,;&] ?/) ?? [];
  const isList = row.sections === 1 && labels.length > 1 && labels.every((label) => /^\w{1,4}$/.test(label));
  return isList ? labels.map((section) => ({ ...row, section })) : [row];
}

/** Where each term has a column, a row is a class in each term that has some of its sections. */
function byTerm(table: CoursesTable, row: ClassRow, problems: Problem[]): ClassRow[] {
  if (table.termCounts.size === 0) return [row];
  const classes = [...table.termCounts].flatMap(([column, text]) => {
    const cell = cellIn(table, row.code.row, column);
    if (isPlaceholder(cell.text) || yesOrNo(cell.text) === false) return [];
    const sections = yesOrNo(cell.text) ? 1 : readSections(cell, row.code.text, problems);
    return [{ ...row, sections, term: { ...headerCell(table, column), text } }];
  });
  if (classes.length === 0) problems.push(inNoTerm(row.code));
  return classes;
}

function readClassRow(
  table: CoursesTable,
  row: number,
  readers: RowReaders,
  problems: Problem[],
): ClassRow | undefined {
  const { cell: whole, aliases, ...within } = codeIn(table, row, readers.code);
  const { code, term: termInCode } =
    table.columns.term === undefined && table.termCounts.size === 0 ? withoutTerm(whole) : { code: whole };
  const at = (field: keyof CoursesTable["columns"]): Cell => cellIn(table, row, table.columns[field]);
  const [title, type, sections] = [at("title"), at("type"), at("sections")];
  const meetsCell = readers.meetings.cellIn(row);
  const isBare = sections.text === "" && at("section").text === "" && !meetsCell;
  const isHeading =
    type.text === "" &&
    !/\d/.test(code.text) &&
    (namesExactly(code.text, "course") || (title.text === "" && namesTypes(code.text)));
  const isBlank = code.text === "" && readers.code.columns.every((column) => cellIn(table, row, column).text === "");
  if (isBare && (isBlank ? title.text === "" : isHeading)) return undefined;
  if (squeeze(code.text) === "" || isErrorValue(code.text)) {
    const isFiller =
      isBare &&
      squeeze(code.text + type.text) === "" &&
      (isBlank || readers.code.columns.length === 1) &&
      (readers.isCounted || title.text === "");
    if (!isFiller) problems.push(isErrorValue(code.text) ? errorValue(code) : missingCode(code));
    return undefined;
  }
  const section =
    within.section ??
    optionalText(at("section"), problems) ??
    optionalText(cellIn(table, row, table.classNumber), problems);
  const term = optionalText(at("term"), problems);
  const isOne =
    !readers.isCounted || (amountText(sections) === "" && (section !== undefined || meetsCell !== undefined));
  return {
    code,
    aliases,
    title: squeeze(title.text) === "" || isErrorValue(title.text) ? within.title : title.text,
    type: readers.types.read(row, code.text),
    term: term === undefined || isAllYear(term) ? termInCode : at("term"),
    section,
    sections: isOne ? 1 : readSections(sections, code.text, problems),
    meets: readers.meetings.read(row),
    meetsCell,
    credits: sizeIn(at("credits")),
    countsAs: readCountsAs(at("countsAs"), code.text, problems),
    split: readSplit(at("split"), code.text, problems),
    ...detailsIn(table, row, readers, problems),
    isDated: readers.meetings.isDated(row),
  };
}

function readSections(cell: Cell, code: string, problems: Problem[]): number | undefined {
  const sections = numberOf(cell.text.replace(/ ?sec(tions?|s)?\.?$/i, ""));
  if (isErrorValue(cell.text)) problems.push(errorValue(cell));
  else if (sections === undefined || !Number.isInteger(sections) || sections < 1)
    problems.push(badSections(cell, code));
  else if (sections > LIMITS.sections) problems.push(tooManySections(cell, code, sections));
  else return sections;
  return undefined;
}

/** "3", "3.000", "4 credits", "1/3". A range such as "1-3" is no size. */
function sizeIn(cell: Cell): number | undefined {
  const size = quantityOf(
    amountText(cell).replace(/ ?(cr(edits?)?( hours?)?|units?|hours?|hrs?|h|ects|sections?|courses?)\.?$/i, ""),
  );
  return size !== undefined && size >= 0 && size <= LIMITS.load.credits ? size : undefined;
}

function readCountsAs(cell: Cell, code: string, problems: Problem[]): number | undefined {
  const size = sizeIn(cell);
  if (size !== undefined) return amountOf(size);
  if (!isPlaceholder(cell.text)) problems.push(isErrorValue(cell.text) ? errorValue(cell) : badSize(cell, code));
  return undefined;
}

function readSplit(cell: Cell, code: string, problems: Problem[]): boolean | undefined {
  const split = yesOrNo(
    amountText(cell)
      .replace(/^(halves|half|split|shared)$/i, "yes")
      .replace(/^whole$/i, "no"),
  );
  if (split === undefined && !isPlaceholder(cell.text))
    problems.push(isErrorValue(cell.text) ? errorValue(cell) : badSplit(cell, code));
  return split;
}
