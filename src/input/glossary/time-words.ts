import { type Day, DAY_NAMES } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { errorAt, ownText, quoted, warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { escaped, fold, wordsOf } from "../cells/text";
import { type Table, usesOf } from "../tables/table";
import { daysIn } from "../times/tokens";
import { type Entry, type Glossary, isIgnore, wordKey, wordOf } from "./glossary";

const TIMES_HEADER =
  /\b(meets?|meetings?|days?|times?|schedule|slots?|timeslots?|when|pattern|starts?|begins?|ends?|unavailab\w+|availab\w+|busy|prefers?|avoids?|(cannot|can t) teach)\b/;
const DAY = "(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(days?)?|(mo|tu|we|th|fr|sa|su|[mtwrfsu])+";
const OTHER =
  "before|after|from|to|until|and|no|except|at|a|p|am|pm|noon|(morning|afternoon|evening|weekday)s?|every|all|day|daily";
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

/** Whether a row of the Glossary is about days and times alone. "M" for martes says nothing of a section M. */
export function isShortTimeWord(word: string, means: string): boolean {
  return (
    /^\p{L}{1,2}$/u.test(word) &&
    (Object.values(DAY_NAMES).some((day) => fold(day) === fold(means)) ||
      /^(from|to|and|before|after|am|pm)$/i.test(means))
  );
}

/** The words of some text, with days that are run together taken apart: "LXV", "LuMi". */
export function timeWordsIn(text: string, isWanted: (run: string) => boolean = () => true): string[] {
  return (text.match(LETTERS) ?? [])
    .filter(isWanted)
    .flatMap((run) =>
      /^[B-DF-HJ-NP-TV-Z]{2,7}$|^(\p{Lu}\p{Ll}{1,2}){2,7}$/u.test(run) ? run.split(/(?=\p{Lu})/u) : run,
    );
}

/** The words of a cell of times that are no day or time in English, as they were typed. */
export function strangeTimeWords(cell: Cell): string[] {
  const left = new Set(fold(cell.text).match(LETTERS));
  // The "a" of "9:00 a 11:00" is not am.
  const isLink = (run: string): boolean => run === "a" && /\d a \d/.test(cell.text);
  return timeWordsIn(ownText(cell), (run) => left.has(fold(run)) && (!isTimeWording(run) || isLink(run)));
}

/** Translates days and times word by word, also where days are run together, as in "MoMi" or "LXV". */
export function timeTranslator(entries: Iterable<Entry>): (text: string) => string {
  const usable = [...entries].filter(
    (entry) => /\p{L}/u.test(wordOf(entry)) && (isIgnore(entry.means.text) || isTimeWording(entry.means.text)),
  );
  if (usable.length === 0) return (text) => text;
  const meanings = new Map(usable.map((entry) => [wordKey(wordOf(entry)), entry.means.text]));
  // "1:00" is not within "11:00".
  const patterns = usable.map((entry) =>
    escaped(fold(wordOf(entry)))
      .replaceAll(" ", " ?")
      .replace(/^\d/, "(?<![\\d:.])$&")
      .replace(/\d$/, "$&(?![\\d:.])"),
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

/**
 * Where the Glossary has letters of another language for days, a letter that it leaves out may not be the English one:
 * Spanish M is Tuesday.
 */
export function doubtfulLetters(table: Table, { entries }: Glossary, own: ReadonlyMap<string, Entry>): Problem[] {
  const dayOf = (text: string): string | undefined => DAY_NAMES[daysIn(fold(text))?.[0] as Day];
  const foreign = entries.filter(
    (entry) =>
      wordOf(entry).length === 1 &&
      entry.means.text.length > 2 &&
      dayOf(entry.means.text) &&
      dayOf(entry.means.text) !== dayOf(wordOf(entry)),
  );
  const firsts = new Map<string, Cell>();
  for (const [column] of foreign.length > 0 ? usesOf(table) : []) {
    for (const cell of headsTimes(table.labels[column] ?? "") ? table.view.below(table.headerRow, column) : []) {
      if (own.has(wordKey(ownText(cell)))) continue;
      for (const letter of timeWordsIn(
        ownText(cell).replace(/\p{L}+ ?\d{3}\b|\b[ap]\.m\b/giu, ""),
        (run) => !own.has(wordKey(run)) && !/^tb[ad]$/i.test(run),
      ))
        if (/^[MTWRFS]$/.test(letter) && !own.has(wordKey(letter)) && !firsts.has(letter)) firsts.set(letter, cell);
    }
  }
  return [...firsts].map(([letter, cell]) => {
    const english = dayOf(letter) ?? "";
    const rival = foreign.find(
      (entry) => dayOf(entry.means.text) === english || wordKey(wordOf(entry)) === wordKey(letter),
    );
    const { word, means } = rival ?? foreign[0];
    const message = `${quoted(letter)} is ${english} in English, but ${quoted(word.text)} is ${means.text} here, so it may be another day.`;
    return {
      ...(rival ? errorAt : warningAt)(cell, "unclear-day", message, "Say in the Glossary which day it is."),
      unknown: { kind: "word", sheet: cell.view.grid.name, text: letter },
    };
  });
}
