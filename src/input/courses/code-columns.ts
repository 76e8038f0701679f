import { LIMITS } from "../../model/limits";
import { type Cell, mostly } from "../cells/sheet-view";
import { isErrorValue, squeeze } from "../cells/text";
import { bareHeader, columnsNamed, namesExactly } from "../tables/fields";
import { cellIn, type Header, sampleOf } from "../tables/table";
import { Catalogue, codeKey, LABEL_BREAK, looksLikeCode } from "./catalogue";

/** Where a table has its codes. */
export interface CodeColumns {
  /** One column, or the two of a code that is split as Subject and Number. */
  readonly columns: readonly number[];
  /** The code goes on with its section, as in "GEO-110-01". */
  readonly hasSection?: boolean;
  /** Its header does not say so, but the other sheets name its values. */
  readonly isOutvoted?: boolean;
}

/** The code of a row. `cell` is its faulty part, if it has one. */
interface RowCode {
  readonly cell: Cell;
  readonly section?: string;
  readonly title?: string;
  /** What else people may call the course. */
  readonly aliases: readonly string[];
}

const WITH_SECTION =
  /^(\p{L}[\p{L}&_]{0,7}(?: \p{L}{1,4})?[ *_-]?\p{L}?\d{2,5}\p{L}{0,2})( ?[-*_.] ?| )(\p{L}{0,3}\d[\p{L}\d]{0,3}|\p{L}{1,2}|(?<=\S[-*_.])\p{Lu}{3,6}|(?<=[-*_]\w+[-*_])\p{L}{3,8})(?: ?\(\d+\)(?: (.+))?| [-–—] (.+))?$/u;

function isLetteredCode({ text }: Cell): boolean {
  return /^\p{L}/u.test(text) && looksLikeCode(text.split(/ [-–—] |: |\//)[0].replaceAll("*", " "));
}

/** A column of subjects, such as MATH over many titles, is no column of courses. */
function isSubjectOnly(header: Header, column: number): boolean {
  const cells = sampleOf(header, column);
  const title = columnsNamed(header.labels, "title").find((other) => other !== column);
  const variety = (other: number | undefined): number =>
    new Set(cells.map(({ row }) => cellIn(header, row, other).text)).size;
  return (
    cells.every(({ text }) => !/\d/.test(text)) &&
    /sub|code/i.test(header.labels[column]) &&
    variety(column) < variety(title)
  );
}

/** Of the headers that could name the code, the values tell which does. `isCounted`: the table has a Sections column. */
export function findCodeColumns(header: Header, isCounted: boolean): CodeColumns | undefined {
  const { labels } = header;
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const split = splitCodeColumns(header, isCounted);
  const named = columnsNamed(labels, "course").filter(
    (column) => !split?.includes(column) && !isSubjectOnly(header, column),
  );
  const ids = [...labels.keys()].filter((column) => squeeze(labels[column]) === "id");
  const sections = columnsNamed(labels, "section");
  const sectioned = sections.find(holds(({ text }) => WITH_SECTION.test(text)));
  const stated = named.find((column) => /^(course|module|class|unit|paper)?codes?$/.test(bareHeader(labels[column])));
  const coded =
    stated !== undefined && (!split || holds(({ text }) => /\p{L}/u.test(text))(stated))
      ? stated
      : [...named, ...ids].find(holds(isLetteredCode));
  if (sectioned !== undefined && !isCounted) return { columns: [sectioned], hasSection: true };
  if (coded === undefined && split) return { columns: split };
  const isCredits = (column: number): boolean =>
    namesExactly(labels[column], "credits") && holds(({ text }) => /^[\d.]{1,4}$/.test(text))(column);
  const column =
    coded ?? named.find((other) => !isCredits(other)) ?? ids.find(holds(({ text }) => looksLikeCode(text)));
  if (column === undefined) return undefined;
  const endsInSection = ({ text }: Cell): boolean => {
    const [, , mark = "", label = ""] = WITH_SECTION.exec(text) ?? [];
    return /[-*_]/.test(mark) && /\d/.test(label);
  };
  return { columns: [column], hasSection: !isCounted && sections.length === 0 && holds(endsInSection)(column) };
}

/** The codes and titles of a sheet as they stand, to tell what names a course before the rows are read. */
export function roughCatalogue(header: Header, code: CodeColumns | undefined, title: number | undefined): Catalogue {
  const cells =
    code && columnsNamed(header.labels, "samePersonAs").length > 0
      ? header.view.below(header.headerRow, code.columns[0], LIMITS.classes)
      : [];
  const courses = cells.map(({ row }) => ({
    code: codeIn(header, row, code ?? { columns: [] }).cell.text,
    title: cellIn(header, row, title).text,
  }));
  return new Catalogue([...new Map(courses.map((course) => [codeKey(course.code), course])).values()]);
}

/** Where no other sheet names a value of the chosen columns, the column of codes that they do name. */
export function outvoted(
  header: Header,
  chosen: CodeColumns | undefined,
  isNamedElsewhere: (text: string) => boolean,
): CodeColumns | undefined {
  const isNamed = ({ row }: Cell): boolean => {
    const { cell, aliases } = codeIn(header, row, chosen ?? { columns: [] });
    return [cell.text, cell.text.split(LABEL_BREAK)[0], cell.text.replace(/^\D+/, ""), ...aliases].some(
      isNamedElsewhere,
    );
  };
  const { view, headerRow, labels } = header;
  const candidates = [...view.filled.keys()].filter(
    (column) =>
      !chosen?.columns.includes(column) &&
      !namesExactly(labels[column] ?? "", "crossListed", "samePersonAs") &&
      !/req/i.test(labels[column] ?? "") &&
      mostly(sampleOf(header, column), isLetteredCode),
  );
  const isStated = chosen?.columns.some(
    (column) => /code/i.test(labels[column]) && sampleOf(header, column).some(({ text }) => /\p{L}/u.test(text)),
  );
  if (candidates.length === 0 || isStated || (chosen && view.below(headerRow, chosen.columns[0]).some(isNamed)))
    return chosen;
  const column = candidates.find(
    (other) =>
      (!chosen || view.below(headerRow, other).length >= view.below(headerRow, chosen.columns[0]).length) &&
      mostly(sampleOf(header, other), ({ text }) => isNamedElsewhere(text)),
  );
  return column === undefined ? chosen : { columns: [column], isOutvoted: true };
}

export function codeIn(header: Header, row: number, { columns, hasSection }: CodeColumns): RowCode {
  const parts = columns.map((column) => cellIn(header, row, column));
  const faulty = parts.find(({ text }) => squeeze(text) === "" || isErrorValue(text));
  if (faulty) return { cell: faulty, aliases: [] };
  const text = parts.map((part) => part.text).join(" ");
  const match = hasSection ? WITH_SECTION.exec(text) : null;
  if (!match)
    return {
      cell: { ...parts[0], text },
      aliases: parts.slice(1).flatMap((part) => (/\d{3}/.test(part.text) ? part.text : [])),
    };
  const [, code, mark, section, ...titles] = match;
  const cell = { ...parts[0], text: code.replace(/(?<=\p{L})[*-](?=\d)/u, " ") };
  return { cell, section, title: titles.find(Boolean), aliases: [code + mark + section] };
}

const SUBJECT =
  /^(ssbsect|course)?(subject|subj|sub|dept|department|prefix|discipline|rubric|program(me)?|area)(code|cd|area|id|abbr)?$/;
/** These head a subject only where one value stands beside several numbers. */
const UNSURE_SUBJECT = /^(code|course|coursecode)$/;
const COURSE_NUMBER = /^(ssbsect)?(course|crse|crs|catalog(ue)?|cat|module)(number|numb?|no|nbr|nr)?$/;
const BARE_NUMBER = /^(number|num|no|nbr|nr)$/;
const CODE = /^(course|crse|module)?code$|^(course|crse)id$/;

/**
 * The columns of a code that is split as Subject and Number: "MA" beside 101. Serial numbers are too short to count.
 * `isCounted`: the table has a Sections column, so it may be one that version 1.0 read, with Dept as a mere extra.
 */
function splitCodeColumns(header: Header, isCounted: boolean): [subject: number, number: number] | undefined {
  const labels = header.labels.map(bareHeader);
  const holds = (column: number, pattern: RegExp): boolean =>
    mostly(sampleOf(header, column), ({ text }) => pattern.test(text));
  const subjects = [...labels.keys()].filter(
    (column) => (SUBJECT.test(labels[column]) || UNSURE_SUBJECT.test(labels[column])) && holds(column, /^\D+$/),
  );
  const numbers =
    subjects.length === 0
      ? []
      : [...labels.keys()].filter((column) => {
          if (COURSE_NUMBER.test(labels[column])) return holds(column, /^\p{L}?\d{1,5}\p{L}{0,2}$/u);
          return (
            (BARE_NUMBER.test(labels[column]) || CODE.test(labels[column])) &&
            holds(column, /^\p{L}?\d{3,5}\p{L}{0,2}$/u)
          );
        });
  const pairs = subjects.flatMap((subject) => numbers.map((number): [number, number] => [subject, number]));
  const isPlain = ([subject, number]: readonly number[]): boolean => {
    if (!holds(subject, /^\p{L}{1,5}$|^[\p{Lu}&_ -]{1,7}$/u)) return false;
    const isAdjacent = number === subject + 1;
    if (CODE.test(labels[number])) return isAdjacent && (!isCounted || labels[subject].includes("code"));
    return !UNSURE_SUBJECT.test(labels[subject]) && (isAdjacent || !isCounted || labels[subject].includes("sub"));
  };
  const plain = pairs.filter(isPlain);
  return (
    plain.find(([subject, number]) => number === subject + 1) ??
    plain[0] ??
    pairs.find((pair) => needsBoth(header, pair))
  );
}

/** Whether each part stands beside several of the other, so that neither tells courses apart by itself. */
function needsBoth(header: Header, pair: readonly number[]): boolean {
  const rows = header.view.below(header.headerRow, pair[0]).map(({ row }) => row);
  const variety = (columns: readonly number[]): number =>
    new Set(rows.map((row) => columns.map((column) => cellIn(header, row, column).text).join())).size;
  return (
    pair.every((column) => variety([column]) < variety(pair)) ||
    (UNSURE_SUBJECT.test(bareHeader(header.labels[pair[0]])) && variety(pair.slice(0, 1)) < variety(pair))
  );
}
