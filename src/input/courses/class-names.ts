import { isCaveat } from "../cells/left-over";
import { fold, textOf, wordsOf } from "../cells/text";
import { lineTokens } from "../times/cell-times";
import { type Catalogue, perCatalogue } from "./catalogue";
import { codeAt, describedEntries, type Entry } from "./codes-among-words";
import { namesTypes } from "./course-type";
import { halfNamed, looksLikeTerm, namesTwoSeasons } from "./terms";

const BREAK_BEFORE = /(^|[-–—:,([])\s*$/;
const BREAK_AFTER = /^\s*($|[-–—:,.()[\]])/;
const BEFORE_TERM = /\b((but|only|just|preferably|ideally|in|for|the) )+$/i;
const AFTER_TERM = /^( (semester|term|section|only|please|preferred)\b)+/i;
const SECTION_WORD = /(?:\b(?:section\b|sect?\.|sect?(?=[ \d]))|§) ?#? ?/i;
const JOINED_LABEL = /^(.*?\d\p{L}?)([-*._ ])([\p{L}\d]{1,5})(?![\p{L}\d:])(.*)$/u;

/** Excel turns a typed 001 into 1. */
export function looseLabel(label: string): string {
  return fold(label)
    .replace(/^(section|sec\.?|#) ?(?=\w)|\s/g, "")
    .replace(/^0+(?=.)/, "");
}

/** Joins what stood around a term or a label, without the brackets and commas that set it off. */
function joined(before: string, after: string): string {
  const text = `${before} ${after}`.replace(/[([][\s,]*[)\]]/g, " ").replace(/(?<=[([])[\s,]+|[\s,]+(?=[)\]])/g, "");
  return textOf(text.replace(/^[\s,:–—-]+|[\s,:–—-]+$/g, "").replace(/[,:–—-]\s+(?=[,:–—-] )/, ""));
}

function leadingCourse(text: string, catalogue: Catalogue): number | undefined {
  return (
    catalogue.find(joined(text.replace(/[([]\s*$/, ""), "")) ??
    codeAt(text.replace(/[,(]/g, " ").split(" "), 0, catalogue)?.course
  );
}

function withoutSection(text: string, catalogue: Catalogue): { rest: string; section?: string } {
  const word = SECTION_WORD.exec(text);
  if (word) {
    const [before, after] = [text.slice(0, word.index), text.slice(word.index + word[0].length)];
    const course = leadingCourse(before, catalogue);
    const known = catalogue
      .labelsOf(course ?? -1)
      .filter((label) => fold(after).startsWith(fold(label)) && !/^\w/.test(after.slice(label.length)));
    const [section] = [...known.sort((a, b) => b.length - a.length), ...(/^(\w{0,3}\d\w{0,3}|\w)\b/.exec(after) ?? [])];
    if (section) return { rest: joined(before, after.slice(section.length).replace(/^ only\b/i, "")), section };
  }
  const [, code = "", mark, section, after] = JOINED_LABEL.exec(text) ?? [];
  const labels = catalogue.labelsOf(catalogue.byCode(code) ?? -1);
  if (labels.length === 0) return { rest: text };
  const isKnown = labels.some((label) => looseLabel(label) === looseLabel(section));
  // "GEO 110 A history of rocks" has no section A, but "GEO 110-009" asks for one that is not there.
  const isLabel =
    mark === " "
      ? isKnown && BREAK_AFTER.test(after)
      : isKnown || (/^\d+$/.test(section) && catalogue.byCode(text) === undefined);
  return isLabel ? { rest: joined(code, after), section } : { rest: text };
}

/** A season within a title, as in "The Arab Spring", is no term: it must stand apart, or right beside the code. */
function withoutTerm(text: string, catalogue: Catalogue): { rest: string; term?: string; isFirst?: boolean } {
  const { terms } = catalogue.offer;
  if (terms.names.length === 0) return { rest: text };
  for (const { 0: whole, 1: term, index } of text.matchAll(/\(([^()]+)\)/g)) {
    const rest = joined(text.slice(0, index), text.slice(index + whole.length));
    // "(1)" is a rank, unless the course runs in several numbered terms.
    const own = catalogue.classesOf[leadingCourse(rest, catalogue) ?? -1] ?? [];
    if (/^\d$/.test(term) && new Set(own.map((classIndex) => catalogue.classes[classIndex].term)).size < 2) continue;
    if (terms.names.includes(term) || looksLikeTerm(term) || halfNamed(terms.partOf(term)?.part ?? ""))
      return { rest, term };
  }
  const [mention, other] = terms.within(text).flatMap(({ text: term, ...around }) => {
    const [before, after] = [around.before.replace(BEFORE_TERM, ""), around.after.replace(AFTER_TERM, "")];
    const isAfterName = catalogue.find(withoutSection(joined(before, ""), catalogue).rest) !== undefined;
    const isFirst =
      before === "" && leadingCourse(withoutSection(joined("", after), catalogue).rest, catalogue) !== undefined;
    const standsApart =
      (isAfterName || BREAK_BEFORE.test(before)) &&
      (isFirst || BREAK_AFTER.test(after) || after.search(SECTION_WORD) === 1);
    return standsApart ? [{ rest: joined(before, after), term, isFirst }] : [];
  });
  return mention && !other ? mention : { rest: text };
}

/** The entries of text that narrows one course: "GEO 110 section 002 (Fall)", "GEO 110-002", "GEO 110, spring only". */
export const narrowedEntry = perCatalogue((text, catalogue): Entry | undefined => {
  if (catalogue.isOwnCode(text) || catalogue.byTitle(text) !== undefined) return undefined;
  const { term, isFirst, ...dated } = withoutTerm(text, catalogue);
  const { section, rest } = catalogue.isOwnCode(dated.rest)
    ? { ...dated, section: undefined }
    : withoutSection(dated.rest, catalogue);
  if (term === undefined && section === undefined) return undefined;
  const course = catalogue.find(rest);
  const [entry, other] = course === undefined ? describedEntries(rest, catalogue) : [{ text, course }];
  if (entry.course === undefined || other) return undefined;
  // A numbered term is part of the name, or it would be taken for a rank as well.
  const named = `${entry.text} (${term})`;
  const isTermFirst = isFirst && text.slice(term?.length).trimStart().startsWith(":");
  return { ...entry, text: text.startsWith(named) ? named : entry.text, term, section, isTermFirst };
});

const RANK_OR_CREDITS =
  /\b((rank|choice|pref(erence)?|priority) )?(\d+( \d+)?( (st|nd|rd|th|cr|credits?|units?|hours?|hrs|ects))?|top|first|second|third|fourth|fifth|sixth)( (rank|choice|pref(erence)?|priority))?\b/g;

/** The words beside a code, unless they are its title or its rank. Where Courses has no titles, they need only look like one. */
export function unusedWords({ text, course = -1, remark = "" }: Entry, catalogue: Catalogue): string | undefined {
  const { titles = [] } = catalogue.courses[course];
  const titled = titles.flatMap((title) => wordsOf(title).split(" "));
  const words = wordsOf(remark).replace(RANK_OR_CREDITS, "").match(/\S+/g) ?? [];
  const strange = words.filter((word) => !titled.some((own) => own.startsWith(word)));
  const rest = strange.join(" ");
  const mentionsCourse = remark
    .split(" ")
    .some((_, at, all) => /\d{3}/.test(codeAt(all, at, catalogue)?.text ?? "") && !/^\d/.test(all[at]));
  if (mentionsCourse && rest !== "") return remark;
  if (rest === "" || namesOnlyTypes(rest)) return undefined;
  const isAboutTimes =
    looksLikeTerm(rest) || lineTokens(remark).every(({ kind }) => kind !== "unknown") || namesTwoSeasons(rest);
  if (isAboutTimes || isCaveat(strange.length < words.length ? rest : remark) || /^sec(tions?)?$/.test(rest))
    return remark;
  const isLowerCase = /^\p{Ll}/u.test(remark) && /\p{Lu}/u.test(text);
  const isUnlike = strange.length === words.length && /(^| )\p{Ll}{4}/u.test(remark);
  return (titles.length > 0 ? isUnlike : isLowerCase && words.length > 1) ? remark : undefined;
}

function namesOnlyTypes(words: string): boolean {
  return words.split(" ").every(namesTypes);
}
