import { looksLikeTerm } from "../../input/courses/terms";
import type { CellValue } from "../../model/grid";

/** "2027" also at the head of "202710", the "28" of "2027-28", and two digits that follow a season: "FA27", "Fall '27". */
const YEAR = /(?<!\d)((?:19|20)\d\d)(?:( ?[-/–] ?)(\d\d(?:\d\d)?)(?![\d/-]))?(?=(?:\d\d?)?(?!\d))|(?<!\d)\d\d(?!\d)/g;

/** A season with its year, as it may stand within a header or a cell. */
const DATED_SEASON =
  /\b(?:fall|autumn|winter|spring|summer)(?: (?:term|semester|quarter))? (?:(?:19|20)\d\d(?:[-/–]\d\d(?:\d\d)?)?|'\d\d)\b/;

function after(year: string): string {
  return String((Number(year) + 1) % 10 ** year.length).padStart(year.length, "0");
}

/** The name that a term has a year later. One without a year keeps it. */
export function nextTerm(name: string): string {
  const hasShortYear = !/\d{4}/.test(name) && (looksLikeTerm(name) || /\d\d[-/–]\d\d/.test(name));
  return name.replace(YEAR, (found: string, year?: string, dash: string = "", second?: string) => {
    if (year) return after(year) + dash + (second ? after(second) : "");
    return hasShortYear ? after(found) : found;
  });
}

/** A cell of a column of terms, a year later. */
export function nextTermCell(value: CellValue): CellValue {
  if (typeof value === "number") return Number(nextTerm(String(value)));
  return typeof value === "string" ? nextTerm(value) : value;
}

/** Moves on the terms that any text names, as in "Max Fall 2027". A bare number there is no term. */
export function termMover(spellings: readonly string[]): (text: string) => string {
  const dated = spellings.filter((name) => nextTerm(name) !== name);
  if (dated.length === 0) return (text) => text;
  const own = dated
    .filter((name) => /\p{L}|\d{6}/u.test(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => `(?<![\\p{L}\\d])${name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}(?![\\p{L}\\d])`);
  const pattern = new RegExp([...own, DATED_SEASON.source].join("|"), "giu");
  return (text) => text.replace(pattern, nextTerm);
}
