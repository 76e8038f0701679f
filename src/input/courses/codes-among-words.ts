import { type Catalogue, LABEL_BREAK, looksLikeCode } from "./catalogue";

const MOST_WORDS_IN_A_CODE = 5;
const MOST_WORDS_IN_A_TITLE = 10;
/** "CS 101 L", "CS 101 II" and "CS 101 Lab" may be other courses than CS 101, so these are no titles. */
const SUFFIX = /^(l( .*)?|(\S+ )?(lab|tutorial)|iii|\p{L}{1,2}|\p{L}?\d\d?\p{L}?|[^\p{L}\d]+)$/iu;
/** As in "Europe since 1945", but not in "HIST 1945". */
const YEAR = /(?<=\p{Ll}{2} |-)(1[4-9]|20)\d\ds?\b/gu;

/** One item of a cell that lists courses. */
export interface Entry {
  readonly text: string;
  /** Absent when no course is spelled so. */
  readonly course?: number;
  /** The words that came with the code. */
  readonly remark?: string;
  readonly isRemarkFirst?: boolean;
  /** What narrows it to some classes of the course, as typed. */
  readonly term?: string;
  readonly section?: string;
  readonly isTermFirst?: boolean;
}

/** Codes among other words: "CS 101 - Programming", "Programming (CS 101)", "CS 101 CS 102". */
export function describedEntries(text: string, catalogue: Catalogue): Entry[] {
  const segments = text.split(LABEL_BREAK).flatMap((segment) => segment.trim() || []);
  const entries: Entry[] = [];
  const remarks: string[] = [];
  for (const segment of segments) {
    // Beside a code, a small number is a part of its title or a count, whatever course it may be the code of.
    const isAside = entries.length > 0 && /^\d\d?$/.test(segment);
    const { codes, rest } = isAside ? { codes: [], rest: segment } : leadingCodes(segment, catalogue);
    for (const code of codes) entries.push(code);
    if (isLostCode(rest, codes.length > 0)) entries.push({ text: rest });
    else if (rest !== "") remarks.push(rest);
  }
  if (entries.every(({ course }) => course === undefined)) return [{ text }];
  const [first, ...others] = entries;
  const remark = remarks.join(" ") || undefined;
  return [{ ...first, remark, isRemarkFirst: remark !== undefined && !text.startsWith(first.text) }, ...others];
}

/** Whether words beside a code are another code, an unknown one. "Fall 2026" is not. */
function isLostCode(rest: string, followsCode: boolean): boolean {
  // "after GEO 110" is a remark.
  if (/^(?!or |and |then )\p{Ll}{2,} \p{Lu}/u.test(rest)) return false;
  return followsCode ? /\d{3}/.test(rest.replace(YEAR, "")) : looksLikeCode(rest) && !/(^|\s)20\d\d$/.test(rest);
}

function leadingCodes(segment: string, catalogue: Catalogue): { codes: Entry[]; rest: string } {
  const words = segment.split(" ");
  const codes: Entry[] = [];
  let at = 0;
  for (let code = codeAt(words, at, catalogue); code; code = codeAt(words, at, catalogue)) {
    codes.push({ text: code.text, course: code.course });
    at += code.length;
    const gap = gapAt(words, at, code.course, catalogue);
    if (gap?.isCode) codes.push({ text: gap.text });
    at += gap?.length ?? 0;
  }
  const rest = words.slice(at).join(" ");
  const isWhole = rest === "" || (/\d/.test(codes.at(-1)?.text ?? "") && !SUFFIX.test(rest));
  return isWhole ? { codes, rest } : { codes: [], rest: segment };
}

/** What follows a code after only a space: its title, or an unknown code that stands before the next known one. */
function gapAt(
  words: readonly string[],
  at: number,
  course: number,
  catalogue: Catalogue,
): { text: string; length: number; isCode: boolean } | undefined {
  const following = words.slice(at, at + MOST_WORDS_IN_A_TITLE);
  const next = following.findIndex((_, offset) => codeAt(words, at + offset, catalogue));
  const length = next < 0 ? following.length : next;
  const text = following.slice(0, length).join(" ");
  const isTitle = catalogue.byTitle(text) === course;
  return isTitle || (next > 0 && looksLikeCode(text)) ? { text, length, isCode: !isTitle } : undefined;
}

/** The longest code that starts at a word. */
export function codeAt(
  words: readonly string[],
  at: number,
  catalogue: Catalogue,
): { text: string; course: number; length: number } | undefined {
  if (!catalogue.mayBeginCode(words[at] ?? "")) return undefined;
  for (let length = Math.min(MOST_WORDS_IN_A_CODE, words.length - at); length > 0; length--) {
    const text = words.slice(at, at + length).join(" ");
    const course = catalogue.byCode(text);
    if (course !== undefined) return { text, course, length };
  }
  return undefined;
}

/** "GEO 140/640", "140/640", "GEO/ENV 140", and "GEO 140/ENV 640". */
const SLASHED =
  /(?<![\p{L}\d/])(\p{Lu}{2,5})?( ?\d{3,5}\p{Lu}?)? ?(?:\/|(?<=\d)&(?=\d)) ?(\p{Lu}{2,5})? ?(\d{3,5}\p{Lu}?)(?![\p{L}\d/])/gu;

/**
 * Puts the code that Courses has in place of a cross-listed pair. In a list, two whole codes around a slash are two
 * wishes, of which one may be mistyped, so there only a pair that shares a part counts.
 */
export function withoutCrossListings(text: string, catalogue: Catalogue, isList: boolean = false): string {
  if (!/[/&]/.test(text)) return text;
  return text.replace(
    SLASHED,
    (pair, subject?: string, number?: string, otherSubject?: string, otherNumber?: string) => {
      if (isList && (!subject || (number && otherSubject))) return pair;
      if (catalogue.isOwnCode(pair)) return pair;
      const codes = [`${subject ?? ""}${number ?? otherNumber}`, `${otherSubject ?? subject ?? ""}${otherNumber}`];
      const courses = [...new Set(codes.flatMap((code) => catalogue.byCode(code) ?? []))];
      if (courses.length === 0 || (courses.length > 1 && !isList)) return pair;
      return (pair.startsWith(" ") ? " " : "") + courses.map((course) => catalogue.courses[course].code).join("; ");
    },
  );
}
