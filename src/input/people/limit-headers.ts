import { distance } from "fastest-levenshtein";
import { wordsOf } from "../cells/text";
import { looksLikeTerm, termKey, type Terms } from "../courses/terms";
import { sureness } from "../tables/fields";

/** What the header of a column of limits says. */
export interface LimitHeader {
  readonly bound: "max" | "min" | "exact" | "preps" | "category";
  /** "section", or the department's word for a credit. Absent: whatever the other limits count. */
  readonly unit?: string;
  /** The term that a maximum is for, as written, or `EACH_TERM`. */
  readonly term?: string;
  /** False when only the values under it can show that it is a limit: "Load", "Number of classes". */
  readonly isSure: boolean;
}

export const SECTION = "section";
export const EACH_TERM = "*";

const BOUNDS = [
  ["min", /^(min|minimum|least|fewest|lower)$/],
  ["exact", /^(exact|exactly|target)$/],
  ["max", /^(max|maximum|most|cap|limit|capacity|upper|quota)$/],
] as const;
const CREDITS = [
  ["credit", /^(credits?|cr|ects|s?ch)$/],
  ["unit", /^(units?|wtus?)$/],
  ["hour", /^(hours?|hrs?|sws)$/],
  ["point", /^points$/],
] as const;
const SECTIONS = /^(sections?|courses?|class(es)?|modules?)$/;
const LOAD = /^(work|course|teaching)?loads?$/;
/** These make "classes" a number of classes, and not a list of them. */
const COUNTING = /^(number|num|no|n|many|count|total|per|teach|teaching|owed|required|needed|wanted)$/;
const FILLER =
  /^(of|in|for|to|the|a|at|up|is|are|your|you|i|what|how|can|could|will|would|do|like|want|willing|able|be|this|next|year|yearly|annual|academic|overall|weekly|week|contact|contracted|contractual|normal|standard|expected|faculty|allowed|desired|preferred|obligation|commitment)$/;
const PREPS = /\b(preps?|preparations?|(different|distinct|unique) (courses|modules))\b/;
const OTHER_MAXIMUM =
  /\b(students?|enrol\w*|size|seats?|days?|daily|gap|level|rank\w*|score|rating|salary|pay|advisees?|new|consecutive|office|evenings?|online|overloads?|labs?|distance|travel)\b/;

/** The word for credits in a header or a cell, in the singular. */
export function creditWordIn(words: readonly string[]): string | undefined {
  return CREDITS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
}

function namesTerm(text: string, terms: Terms): boolean {
  const isSlip = (name: string): boolean => text.length > 3 && distance(termKey(name), termKey(text)) < 3;
  return terms.matching(text).length > 0 || looksLikeTerm(text) || terms.names.some(isSlip);
}

/** Reads a header by its words: "Max load", "Teaching load (credits)", "Fall maximum", "Classes per year". */
export function limitHeaderOf(label: string, terms: Terms): LimitHeader | undefined {
  if (!/\p{L}{3}/u.test(label) || label.length > 300) return undefined;
  const text = wordsOf(
    label
      .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
      .replace("#", " number ")
      .replace(/\bto (assign|cover|be (taught|assigned))\b/i, "to teach")
      .replace(/\bteaching (obligation|allocation|commitment|duty|requirement)\b/i, "teaching load")
      .replace(/^(max|min)(?=load|cred|prep)/i, "$1 "),
  );
  const words = text.split(" ");
  const stated = BOUNDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
  if (PREPS.test(text)) {
    const isLimit = stated ? stated === "max" : /^(number of |no of |course )?\w+$|^how many/.test(text);
    return isLimit && !/\bnew\b/.test(text) ? { bound: "preps", isSure: stated === "max" } : undefined;
  }
  // A share of full time is no number of sections.
  if (!stated && /%|\b(fte|percent(age)?)\b/i.test(label)) return undefined;
  const credit = creditWordIn(words);
  const isLoad = words.some((word) => LOAD.test(word));
  const unit = credit ?? (isLoad || words.some((word) => SECTIONS.test(word)) ? SECTION : undefined);
  // "Course number" is a code, but "Number of courses" a count.
  const isCount =
    words.some((word) => COUNTING.test(word)) &&
    /\b(sections|courses|classes|modules|credits?|units|hours|hrs)\b/.test(text);
  if (!stated && !isLoad && !isCount) {
    // "Fall" and "Fall credits" are maximums if numbers stand under them.
    const term = words.slice(0, unit ? -1 : undefined).join(" ");
    return terms.names.length > 1 && terms.find(term) !== undefined
      ? { bound: "max", unit: credit, term, isSure: false }
      : undefined;
  }
  const known = [
    ...BOUNDS.map(([, pattern]) => pattern),
    ...CREDITS.map(([, pattern]) => pattern),
    SECTIONS,
    LOAD,
    COUNTING,
    FILLER,
  ];
  const rest = words.filter((word) => !known.some((pattern) => pattern.test(word))).join(" ");
  const whole = { bound: stated ?? "max", unit, isSure: stated !== undefined && unit !== undefined };
  const isQuestion =
    sureness(label, "maxLoad") > 0 || /\bhow many (courses|classes|credits?|hours|units)\b.*\bteach\b/.test(text);
  const asTyped = /^max(?:imum)?\.?[ :_-]+\(?(.+?)\)?$/i.exec(label)?.[1] ?? "";
  // "Max Fall" leaves the unit to the other columns, and so does "Max load Fall".
  const inTerm = (term: string): LimitHeader => ({ bound: "max", unit: credit, term, isSure: stated !== undefined });
  if (terms.names.some((name) => termKey(name) === termKey(asTyped))) return inTerm(asTyped);
  if (rest === "") return whole;
  if (/^(each |one |any )?(term|semester|quarter|trimester)$/.test(rest)) {
    const isEach = terms.names.length > 1 && whole.bound === "max" && !/\b(this|next)\b/.test(text);
    return isEach ? inTerm(EACH_TERM) : terms.names.length < 2 || whole.bound === "max" ? whole : undefined;
  }
  if (whole.bound === "max" && namesTerm(rest, terms) && (stated || terms.matching(rest).length > 0))
    return inTerm(wordsOf(asTyped) === rest ? asTyped : rest);
  if (isQuestion && !/\b(taught|last|previous)\b/.test(rest))
    return { ...whole, isSure: sureness(label, "maxLoad") > 0 };
  if (!stated)
    return sureness(label, "load") > 2 || (terms.names.length === 0 && namesTerm(rest, terms)) ? whole : undefined;
  if (/^[^([]+[([]/.test(label)) return limitHeaderOf(label.replace(/ ?[([].*/, ` ${credit ?? ""}`), terms);
  const mayBeTerm = terms.names.length > 0 && asTyped !== "" && !unit && !OTHER_MAXIMUM.test(text) && words.length < 4;
  return mayBeTerm ? { ...inTerm(asTyped), isSure: false } : undefined;
}
