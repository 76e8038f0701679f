import { mostly } from "../cells/sheet-view";
import { bareHeader } from "../tables/fields";
import { cellIn, type Header, sampleOf } from "../tables/table";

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
export function splitCodeColumns(header: Header, isCounted: boolean): [subject: number, number: number] | undefined {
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
