import { fold, wordsOf } from "../cells/text";
import { type Entry, isIgnore, wordKey, wordOf } from "./glossary";

const TIMES_HEADER =
  /\b(meets?|meetings?|days?|times?|schedule|slots?|timeslots?|when|pattern|starts?|begins?|ends?|unavailab\w+|not available|busy)\b/;
const DAY = "(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(days?)?|(mo|tu|we|th|fr|sa|su|[mtwrfsu])+";
const OTHER =
  "before|after|from|to|until|and|at|a|p|am|pm|noon|(morning|afternoon|evening|weekday)s?|every|all|day|daily";
const TIME_WORD = new RegExp(`^(${DAY}|${OTHER}|tb[ad]|online|\\d+)$`);
/** In "MA 101", which may stand among the times that somebody is away, MA is not martes. */
const COURSE_NUMBER = /^ ?\d{3,4}(?![\d:.]| ?[-–])/;
const LETTERS = /[\p{L}\p{M}]+/gu;

export function headsTimes(label: string): boolean {
  return TIMES_HEADER.test(wordsOf(label));
}

export function isTimeWording(text: string): boolean {
  return (wordsOf(text).match(/\S+/g) ?? []).every((word) => TIME_WORD.test(word));
}

/** The words of a cell of times that are no day or time in English. */
export function strangeTimeWords(text: string): string[] {
  return (text.match(LETTERS) ?? []).filter((word) => !isTimeWording(word));
}

/** Translates days and times word by word, also where days are run together, as in "MoMi" or "LXV". */
export function timeTranslator(entries: Iterable<Entry>): (text: string) => string {
  const usable = [...entries].filter(
    (entry) => /\p{L}/u.test(wordOf(entry)) && (isIgnore(entry.means.text) || isTimeWording(entry.means.text)),
  );
  if (usable.length === 0) return (text) => text;
  const meanings = new Map(usable.map((entry) => [wordKey(wordOf(entry)), entry.means.text]));
  const patterns = usable.map((entry) =>
    fold(wordOf(entry))
      .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
      .replaceAll(" ", " ?"),
  );
  const word = new RegExp(patterns.sort((a, b) => b.length - a.length).join("|"), "gu");
  const run = new RegExp(`(?<![\\p{L}\\p{M}])(?:${word.source}){1,7}(?![\\p{L}\\p{M}])\\.?`, "gu");
  const meaningOf = (found: string): string => {
    const means = meanings.get(wordKey(found)) ?? found;
    return isIgnore(means) ? "" : means;
  };
  return (text) => {
    const folded = fold(text);
    const translated = folded.replace(run, (found, at: number) => {
      if (COURSE_NUMBER.test(folded.slice(at + found.length))) return found;
      return ` ${(found.match(word) ?? []).map(meaningOf).join(" ")} `;
    });
    return translated === folded
      ? text
      : translated
          .replace(/ +/g, " ")
          .replace(/ (?=[,;])/g, "")
          .trim();
  };
}
