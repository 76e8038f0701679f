import { isRefusal } from "../cells/refusal";
import { wordsOf } from "../cells/text";
import { looksLikeTerm } from "../courses/terms";
import { lineTokens } from "../times/cell-times";

const LONGEST_HEADER = 300;
const MOST_WORDS = 4;
const PLAIN =
  /^(busy|blocked|(busy|blocked|blackout|excluded) (times?|days?|slots?)|(time|schedule|scheduling) conflicts?|days? off|(unavailab\w+|not available|non availability)( (on|at|during))?)$/;

/** The days or hours that a column is confined to, as in a form's grid: the Monday of "Unavailable [Monday]". */
export function timesInHeader(label: string): string | undefined {
  const [, bracketed, day] = /\[(.+)\]$|\b((?:mon|tues|wednes|thurs|fri|satur|sun)day)s?\W*$/i.exec(label) ?? [];
  const isTimes = bracketed && lineTokens(bracketed).every(({ kind }) => kind === "days" || kind === "hours");
  return isTimes ? bracketed : day;
}

function questionIn(label: string): string {
  const question = label.replace(timesInHeader(label) ?? "", "").replace("[]", "");
  return label.length > LONGEST_HEADER || /\[|\d ?=/.test(question) ? "" : wordsOf(question);
}

/** "Unavailable", "Times you cannot teach". A column of courses that somebody cannot teach is a wish. */
export function headsAbsences(label: string): boolean {
  const words = questionIn(label);
  if (PLAIN.test(words)) return true;
  const isAboutTimes = /\b(times?|days?|when|slots?|hours)\b/.test(words) && !/\b(courses?|rank|rate)\b/.test(words);
  return isAboutTimes && (isRefusal(words) || /unavailab|can you not/.test(words));
}

/** "Cannot teach" and "Conflicts" are about times if times stand under them. */
export function mayHeadAbsences(label: string): boolean {
  const question = questionIn(label);
  const words = question.split(" ");
  const isRefused = isRefusal(question) || /\b(conflicts?|away|no teach(ing)?)\b/.test(question);
  return isRefused && words.length <= MOST_WORDS && !words.some((word) => word.length > 2 && looksLikeTerm(word));
}
