import type { CellValue } from "../../model/grid";

const MOST_REMEMBERED = 20_000;

/** A function of text that keeps its answers, since a sheet says the same things over and over. */
export function remembering<T>(work: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined) return known;
    if (answers.size >= MOST_REMEMBERED) answers.clear();
    const answer = work(text);
    answers.set(text, answer);
    return answer;
  };
}

const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;
const UNTIDY = /[^ -~]|^ | $| {2}/;
const NOT_ASCII = /[^ -~]/;
/** Arabic, Persian and Thai digits start at a multiple of 16, and those of India's scripts 6 past one. */
const EASTERN_DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0e50-\u0e59]/g;
const INDIC_DIGITS = /(?=\p{Nd})[\u0966-\u0def]/gu;
const ERROR_VALUE = /^#(N\/A|GETTING_DATA|NAME\?|(DIV\/0|[A-Z]{3,9})!)$/;
const PLACEHOLDER =
  /^(0|na|nan|nil|null|none|no|nothing|blank|empty|tb[acd]|notapplicable|no\w{0,7}(preference|choice|answer)s?|(please)?(select|choose|pick)((an?|one|your)?(course|option|answer|item)?))$/;

/** What Qualtrics exports for a question that was seen but not answered. */
export const UNANSWERED = "-99";

/** A value as it is shown: trimmed, with single spaces. */
export function textOf(value: CellValue | undefined): string {
  const text = String(value ?? "");
  return UNTIDY.test(text) ? text.replace(INVISIBLE, "").replace(/\s+/g, " ").trim() : text;
}

/** The number 0 is blank too: Excel hands a function 0 for an empty cell, and so does a formula that points at one. */
export function isBlank(value: CellValue | undefined): boolean {
  if (!value || typeof value !== "string") return !value;
  const first = value.charCodeAt(0);
  return (first <= 32 || first > 126) && textOf(value) === "";
}

export function isErrorValue(text: string): boolean {
  return ERROR_VALUE.test(text);
}

/** Text without its letter case, its Unicode form or its typographic dashes and apostrophes. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/i\u0307/g, "i")
    .replace(/[\u200c\u200d]/g, "")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(EASTERN_DIGITS, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(INDIC_DIGITS, (digit) => String((digit.charCodeAt(0) % 16) - 6))
    .normalize("NFC");
}

/** Folded words and numbers between single spaces: "Choice_#1" gives "choice 1". */
export function wordsOf(text: string): string {
  return (fold(text).match(/[\p{L}\p{M}]+|\p{N}+/gu) ?? []).join(" ");
}

/** Folded letters and digits alone. */
export function squeeze(text: string): string {
  return fold(text).replace(/[^\p{L}\p{M}\p{N}]/gu, "");
}

/** What people and forms put where they have nothing to say: "-", "N/A", "Select a course". */
export function isPlaceholder(text: string): boolean {
  if (isErrorValue(text)) return false;
  return /^[\p{P}\s−]*$/u.test(text) || text === UNANSWERED || PLACEHOLDER.test(squeeze(text));
}

/** A number however it was typed: 2, "2.0", "1,5", "1½". */
export function numberOf(text: string): number | undefined {
  const plain = fold(text.replace(/ ?(½|\b1\/2)$/, ".5"))
    .replace(/^'/, "")
    .replace(/,(?!\d{3}$)/, ".");
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]\d\d?)?$/.test(plain) ? Number(plain) : undefined;
}

/** Text as a regular expression that matches just it. */
export function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

export function yesOrNo(text: string): boolean | undefined {
  if (/^(y|yes|true|1|x|[✓✔☑])$/i.test(text)) return true;
  return /^(n|no|false|0)$/i.test(text) ? false : undefined;
}
