import { numberOf } from "../cells/text";

const STAMP = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:\D+(\d{1,2}):(\d\d)(?::(\d\d))?(?:\.\d+)? ?(?:([ap])\.?m)?)?/i;

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const WORDED_DATE = new RegExp(
  `^\\D*?(?:(\\d\\d?)[ -])?(${MONTHS.join("|")})[a-z.]*[ -](?:(\\d\\d?),? (?=\\d{4}))?(\\d{4}|\\d\\d)`,
  "i",
);

/** "Nov 3, 2026" and "3-Nov-26" become "2026-11-3". */
function withMonthNumbered(text: string): string {
  return text.replace(WORDED_DATE, (_, before?: string, month: string = "", after?: string, year: string = "") =>
    [`20${year.slice(-2)}`, MONTHS.indexOf(month.toLowerCase()) + 1, before ?? after].join("-"),
  );
}

/** The moments that a stamp may mean, month first and day first. NaN where it cannot mean one. */
function momentsOf(text: string): [number, number] {
  const serial = numberOf(text);
  if (serial !== undefined) return [serial, serial];
  const match = STAMP.exec(withMonthNumbered(text));
  if (!match) return [NaN, NaN];
  const [a, b, c, hour, minute, second] = match.slice(1, 7).map((part) => Number(part ?? 0));
  const hours = match[7] ? (hour % 12) + (/p/i.test(match[7]) ? 12 : 0) : hour;
  const moment = (year: number, month: number, day: number): number =>
    month > 12 ? NaN : serialOf(Date.UTC(2000 + (year % 100), month - 1, day, hours, minute, second));
  return a > 31 ? [moment(a, b, c), moment(a, b, c)] : [moment(c, a, b), moment(c, b, a)];
}

/** Excel counts days, and 1 January 1970 is its day 25569. */
function serialOf(milliseconds: number): number {
  return milliseconds / 86_400_000 + 25_569;
}

/**
 * A test of whether one stamp of a column is certainly before another. Where 03/04 could be March or April and it
 * matters, neither is.
 */
export function certainlyBefore(column: readonly string[]): (a: string, b: string) => boolean {
  const dated = column.map(momentsOf).filter((moments) => !moments.every(Number.isNaN));
  const readings = [0, 1].filter((reading) => dated.every((moments) => !Number.isNaN(moments[reading])));
  return (a, b) => readings.length > 0 && readings.every((reading) => momentsOf(a)[reading] < momentsOf(b)[reading]);
}
