import { ordinalOf } from "../cells/numbers";
import { isBareRefusal, isRefusal } from "../cells/refusal";
import { fold, isPlaceholder, numberOf, UNANSWERED, wordsOf } from "../cells/text";
import { type Direction, LEVEL, levelOf } from "./legend";

/** What a cell of a grid says of a course. A word has a `value` on a scale of its own, where highest is best. */
export type Mark =
  | { readonly kind: "number"; readonly value: number; readonly direction?: Direction }
  | { readonly kind: "word"; readonly value: number }
  | { readonly kind: "cross" | "never" | "nothing" | "unknown" };

const TICK: Mark = { kind: "word", value: LEVEL.yes };
const LONGEST_MARK = 8;

export function markOf(text: string): Mark {
  const number = numberOf(text);
  if (number !== undefined && text !== UNANSWERED) return numberMark(number);
  if (/^[★⭐*]+☆*$/u.test(text)) return numberMark([...text.replaceAll("☆", "")].length, "highest");
  if (/^[✓✔☑✅]/u.test(text)) return TICK;
  if (/^[x×✗✘]$/i.test(text)) return { kind: "cross" };
  if (/^\d+ ?%$/.test(text)) return numberMark(parseInt(text), "highest");
  if (isPlaceholder(text)) return { kind: /[?!]/.test(text) ? "unknown" : "nothing" };
  const words = wordsOf(text);
  if (words.split(" ").length > LONGEST_MARK) return { kind: isBareRefusal(text) ? "never" : "unknown" };
  if (isRefusal(text)) return { kind: "never" };
  return labelledNumber(text, words) ?? wordMark(words);
}

/** A letter or a sign that is not understood, such as "P" or "++": one of a key, and no slip of the fingers. */
export function isKeyLetter(text: string): boolean {
  return text.length <= 2 && markOf(text).kind === "unknown";
}

function numberMark(value: number, direction?: Direction): Mark {
  return { kind: "number", value, direction };
}

/** "Preference 2", "2nd choice", "4 stars", "5 - Very interested". */
function labelledNumber(text: string, words: string): Mark | undefined {
  const signed = /^[+-]\d+(?= ?[-=:(]| \p{L})/u.exec(fold(text));
  if (signed) return numberMark(Number(signed[0]));
  const rated = /^(?:rat(?:e|ed|ing) )?(\d+)(?: stars?| (?:out )?of \d+)$|^rat(?:e|ed|ing) (\d+)$/.exec(words);
  if (rated) return numberMark(Number(rated[1] ?? rated[2]), "highest");
  const position = ordinalOf(text);
  const rest = words.replace(/\b(pref(erence)?|choice|rank(ed)?|priority|option)\b/g, "").trim();
  const isPosition = /^\d+ (st|nd|rd|th)$|^\p{L}+$/u.test(rest) || (/^\d+$/.test(rest) && rest !== words);
  if (position !== undefined && isPosition && words !== "top") return numberMark(position, "lowest");
  const leading = /^#?(\d+)($| ?[-=:(]| \p{L})/u.exec(fold(text));
  return leading ? numberMark(Number(leading[1])) : undefined;
}

function wordMark(words: string): Mark {
  const value = levelOf(words);
  if (value === undefined) return { kind: "unknown" };
  return value === LEVEL.none ? { kind: "nothing" } : { kind: "word", value };
}
