import { type Cell, mostly } from "../cells/sheet-view";
import { isErrorValue, squeeze } from "../cells/text";
import { bareHeader, columnsNamed, namesExactly } from "../tables/fields";
import { cellIn, type Header, sampleOf } from "../tables/table";
import { looksLikeCode } from "./catalogue";

/** Where a table has its codes. */
export interface CodeColumns {
  /** One column, or the two of a code that is split as Subject and Number. */
  readonly columns: readonly number[];
  /** The code goes on with its section, as in "GEO-110-01". */
  readonly hasSection?: boolean;
}

/** The code of a row. `cell` is its faulty part, if it has one. */
export interface RowCode {
  readonly cell: Cell;
  readonly section?: string;
  readonly title?: string;
  /** What else people may call the course. */
  readonly aliases: readonly string[];
}

const SUBJECT = /^(ssbsect|course)?(subject|subj|sub|dept|department|prefix|discipline|rubric)(code|area|id|abbr)?$/;
const NUMBER = /^(ssbsect)?((course|crse|crs|catalog(ue)?|cat)(number|numb?|no|nbr|nr)?|number|num|no|nbr|nr)$/;
const NUMBER_OR_CODE = new RegExp(`${NUMBER.source}|^(course|crse)?code$`);
const WITH_SECTION =
  /^(\p{L}[\p{L}&_]{0,7}(?: \p{L}{1,4})?[ *_-]?\p{L}?\d{2,5}\p{L}{0,2})( ?[-*_.] ?| )(\p{L}{0,3}\d[\p{L}\d]{0,3}|\p{L}{1,2})(?: ?\(\d+\)(?: (.+))?| [-–—] (.+))?$/u;

function isLetteredCode({ text }: Cell): boolean {
  return /^\p{L}/u.test(text) && looksLikeCode(text.split(/ [-–—] |: |\//)[0].replaceAll("*", " "));
}

/** "MA" beside 101. Serial numbers are too short to count. */
function splitCode(header: Header, isCounted: boolean): number[] | undefined {
  const holding = (label: RegExp, content: RegExp): number[] =>
    [...header.labels.keys()].filter(
      (column) =>
        label.test(bareHeader(header.labels[column])) &&
        mostly(sampleOf(header, column), ({ text }) => content.test(text)),
    );
  const subjects = holding(SUBJECT, /^\p{L}[\p{L}&_ -]{0,6}$/u);
  if (subjects.length === 0) return undefined;
  const isAbbreviation = (column: number): boolean =>
    mostly(sampleOf(header, column), ({ text }) => text.length < 6 || text === text.toUpperCase());
  // Beside a bare Dept and a Sections column, a Course code is whole, as it always was.
  const mayBeCode = !isCounted || subjects.some((column) => /code/i.test(header.labels[column]));
  const numbers = holding(mayBeCode ? NUMBER_OR_CODE : NUMBER, /^\p{L}?\d{1,5}\p{L}{0,2}$/u).filter(
    (column) =>
      /^c|crse/.test(bareHeader(header.labels[column])) ||
      mostly(sampleOf(header, column), ({ text }) => /\d{3}/.test(text)),
  );
  const candidates = subjects.filter(isAbbreviation);
  const subject =
    candidates.find((column) => numbers.includes(column + 1)) ??
    candidates.find((column) => /sub/i.test(header.labels[column]));
  const number =
    numbers.find((column) => column === (subject ?? NaN) + 1) ??
    numbers.find((column) => /^c/i.test(header.labels[column]));
  return subject === undefined || number === undefined ? undefined : [subject, number];
}

/** Of the headers that could name the code, the values tell which does. `isCounted`: the table has a Sections column. */
export function findCodeColumns(header: Header, isCounted: boolean): CodeColumns | undefined {
  const { labels } = header;
  const holds = (test: (cell: Cell) => unknown) => (column: number) => mostly(sampleOf(header, column), test);
  const split = splitCode(header, isCounted);
  const named = columnsNamed(labels, "course").filter((column) => !split?.includes(column));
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

export function codeIn(header: Header, row: number, { columns, hasSection }: CodeColumns): RowCode {
  const parts = columns.map((column) => cellIn(header, row, column));
  const faulty = parts.find(({ text }) => squeeze(text) === "" || isErrorValue(text));
  if (faulty) return { cell: faulty, aliases: [] };
  const text = parts.map((part) => part.text).join(" ");
  const match = hasSection ? WITH_SECTION.exec(text) : null;
  if (!match) return { cell: { ...parts[0], text }, aliases: parts.slice(1).map((part) => part.text) };
  const [, code, mark, section, ...titles] = match;
  const cell = { ...parts[0], text: code.replace(/(?<=\p{L})[*-](?=\d)/u, " ") };
  return { cell, section, title: titles.find(Boolean), aliases: [code + mark + section] };
}
