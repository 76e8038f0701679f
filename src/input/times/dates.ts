import { type Day, DAYS } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { contentOf, errorAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { fold, wordsOf } from "../cells/text";
import { halfNamed } from "../courses/terms";

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const MONTH = `(?:${MONTHS.join("|")})[a-z]*\\.?`;
const YEAR = String.raw`(?:,? \d{4}|-\d{4}|-\d\d(?![ -][a-z]{3}))?`;

/** "2027-08-25", "8/25/2027", "25.8.", "Aug 25, 2027", "25-Aug-27", and the number that Excel stores. */
export const DATE = new RegExp(
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](?:\d{4}|\d\d)(?![\d/])|\d\d?/\d\d?|\d\d?\.\d\d?\.|${MONTH} \d\d?(?:st|nd|rd|th)?(?:,? \d{4})?|\d\d?(?:st|nd|rd|th)?[ -]${MONTH}${YEAR}|\b[3-6]\d{4}\b`,
  "gi",
);

const A_DAY = 86_400_000;
/** Excel counts days, and this is its number for 1 January 1970. */
const EPOCH = 25_569;
/** For dates that give no year. Any leap year would do. */
const SOME_YEAR = 2000;

export function dateOf(day: number): Date {
  return new Date((day - EPOCH) * A_DAY);
}

/** A date as Excel's number for it; NaN when there is no such day. */
export function dayNumber(date: string, isDayFirst: boolean): number {
  const numbers = (date.match(/\d+/g) ?? []).map(Number);
  if (numbers[0] > 9999) return numbers[0];
  const named = MONTHS.findIndex((month) => date.toLowerCase().includes(month)) + 1;
  const [a, b, c] = numbers;
  const [year = SOME_YEAR, month, day] = named
    ? [b, named, a]
    : a > 31
      ? [a, b, c]
      : isDayFirst || date.includes(".")
        ? [c, b, a]
        : [c, a, b];
  return month > 12 || day > 31 ? NaN : Date.UTC(2000 + (year % 100), month - 1, day) / A_DAY + EPOCH;
}

export function hasYear(date: string): boolean {
  return dateOf(dayNumber(date, false) || dayNumber(date, true)).getUTCFullYear() !== SOME_YEAR;
}

/** Whether the dates of a sheet have the day first, as 25/8 must. */
export function areDayFirst(dates: readonly string[]): boolean {
  return dates.some((date) => Number.isNaN(dayNumber(date, false)) && !Number.isNaN(dayNumber(date, true)));
}

export function weekdayOf(day: number): Day {
  return DAYS[(dateOf(day).getUTCDay() + 6) % 7];
}

/** "25 Aug". */
export function dateWords(day: number): string {
  const date = dateOf(day);
  return `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()].replace(/^./, (letter) => letter.toUpperCase())}`;
}

/** Part of a term, as a cell gives it. */
export type Span =
  | { readonly kind: "weeks"; readonly first: number; readonly last: number }
  | { readonly kind: "half"; readonly half: 1 | 2 }
  /** `isIncidental`: an export gives the dates of every class, also of those that last the whole term. */
  | { readonly kind: "dates"; readonly dates: readonly string[]; readonly isIncidental?: boolean };

const MOST_WEEKS = 53;

export function endsBeforeItStarts(cell: Cell): Problem {
  return errorAt(cell, "bad-weeks", `${contentOf(cell)} ends before it starts.`, "Put the first week or date first.");
}

/** Null for the whole term. */
export function spanIn(text: string, cell: Cell): Span | Problem | null | undefined {
  const words = wordsOf(text);
  if (/^(all|full|whole|entire|regular)( (weeks|term|semester|session|academic session))?$/.test(words)) return null;
  // A bare 1 or A may be a registrar's code for the whole term.
  const half = words.length > 1 ? halfNamed(text) : undefined;
  const dates = text.match(DATE) ?? [];
  if (dates.length === 2) return { kind: "dates", dates };
  // Excel makes the 7th of January, or the 1st of July, of a typed 1-7.
  const date = dates[0] === text && /^\d{5}$|^\d\d?-\p{L}{3}$/u.test(text) ? dateOf(dayNumber(text, false)) : undefined;
  const bare = fold(text)
    .replace(/\b(weeks?|wks?|w)\.? ?(?=\d|$)/g, "")
    .trim();
  const numbers = date
    ? [date.getUTCDate(), date.getUTCMonth() + 1].sort((a, b) => a - b)
    : /^\d\d?( ?(-|,|to|through|thru|&|and) ?\d\d?)+$/.test(bare)
      ? (bare.match(/\d+/g) ?? []).map(Number)
      : [];
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (numbers.length === 0 || last > MOST_WEEKS)
    return half && !/^(weeks?|wks?) \d+$|^\d+ w/.test(words) ? { kind: "half", half } : undefined;
  return last < first ? endsBeforeItStarts(cell) : { kind: "weeks", first, last };
}
