import { squeeze } from "../cells/text";
import { type Catalogue, LABEL_BREAK, looksLikeCode } from "../courses/catalogue";
import { narrowedEntry } from "../courses/class-names";
import { codeAt, withoutCrossListings } from "../courses/codes-among-words";

const LONGEST_HEADER = 400;

/** A header that names a course, such as "Rate your interest - CS 101". */
export interface CourseHeader {
  /** Absent when no course is spelled so. */
  readonly course?: number;
  /** The part that names the course, and what stands on either side. */
  readonly text: string;
  readonly before: string;
  readonly after: string;
}

function around(label: string, text: string, course?: number): CourseHeader {
  const at = label.lastIndexOf(text);
  return { course, text, before: label.slice(0, at), after: label.slice(at + text.length) };
}

/** The one course that a header is about. A question may quote other codes, so the last part that names one wins. */
export function courseHeaderOf(label: string, catalogue: Catalogue): CourseHeader | undefined {
  if (label === "" || label.length > LONGEST_HEADER) return undefined;
  const whole = catalogue.find(label);
  if (whole !== undefined) return around(label, label, whole);
  // In "GEO 630 Basins (needs GEO 110)", the code in brackets is not the one that is asked about.
  const bare = label.replace(/ ?\((?=[^()]*\p{Ll}{2})[^()]*\d{3}[^()]*\)/gu, "");
  const single = /\p{Lu}{2} ?\d{3}/u.test(bare) && bare !== label ? bare : withoutCrossListings(label, catalogue);
  if (single !== label) return courseHeaderOf(single, catalogue);
  const bracketed = /\[(.+)\]$/.exec(label)?.[1].trim();
  const parts = [bracketed ?? "", ...label.split(LABEL_BREAK).reverse()].flatMap((part) => part.trim() || []);
  const exact = (find: (text: string) => number | undefined): CourseHeader | undefined =>
    parts.flatMap((part) => (find(part) === undefined ? [] : [around(label, part, find(part))]))[0];
  const lookAlikes = parts.filter((part) => looksLikeCode(part) && !/^(q|rank|pref|choice)/i.test(part));
  const mistyped = lookAlikes.find((part) => !codeAmongWords(part, catalogue));
  return (
    exact((text) => catalogue.byCode(text) ?? narrowedEntry(text, catalogue)?.course) ??
    // A code that stands by itself outranks one within a sentence.
    (mistyped !== undefined && /\d{3}/.test(mistyped) && !/20\d\d/.test(mistyped)
      ? undefined
      : codeAmongWords(label, catalogue)) ??
    (mistyped === undefined ? exact((text) => catalogue.byTitle(text)) : around(label, mistyped))
  );
}

/** "How would you rate CS 101?" A word or a small number in a sentence is not taken for a code. */
function codeAmongWords(label: string, catalogue: Catalogue): CourseHeader | undefined {
  const words = label.replace(/_|(?<=\p{Ll}{3})\./gu, " ").split(" ");
  for (let at = 0; at < words.length; at++) {
    const code = codeAt(words, at, catalogue);
    // 101 is short for BIO 101 in "Rank 101", but not in "CHEM 101" or "Instructor 101".
    const isShort = code && /^\d/.test(code.text) && !/^\d/.test(catalogue.courses[code.course].code);
    if (isShort && at > 0 && !/^(rank(ing)?|rate|rating|teach(ing)?|for)$/i.test(words[at - 1])) continue;
    if (code && /\d/.test(code.text) && squeeze(code.text).length > 1 && !/^\d\d\W*$/.test(code.text)) {
      return around(words.join(" "), code.text, code.course);
    }
  }
  return undefined;
}

/** A header that names no known course but is worded like those that do, or is a near miss of one. */
export function strayHeaderOf(
  label: string,
  stems: ReadonlySet<string>,
  catalogue: Catalogue,
): CourseHeader | undefined {
  const stem = [...stems].find((before) => before !== "" && label.startsWith(before));
  if (stem !== undefined) return around(label, label.slice(stem.length).replace(/[\])]$/, ""));
  return stems.has("") && label !== "" && catalogue.nearest(label)?.close ? around(label, label) : undefined;
}
