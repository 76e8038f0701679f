import { distance } from "fastest-levenshtein";
import { fold, textOf, wordsOf } from "../cells/text";

/** In the order of an academic year. */
const SEASONS = [/^(fall|autumn|fa|aut?|f)$/, /^(winter|wi|win|w)$/, /^(spring|spr?|s)$/, /^(summer|sum?)$/];

const SUMMER = 3;

/** How the Glossary gives a term its place, and leaves it its name. */
export const NTH_TERM = /^(\d)(?:st|nd|rd|th) term$/;

/** Far more than the limit of terms, which is reported. */
const MOST_SPELLINGS = 100;

interface Dated {
  readonly season?: number;
  readonly year?: number;
  /** The year is an academic one, as in "Spring 2027-28". */
  readonly isSpan: boolean;
  /** The words that are left: the "ii" of "Summer II". */
  readonly rest: string;
}

function dated(name: string): Dated {
  const text = fold(name).replace(/ ?\(.*\d\/\d.*\)$/, "");
  const [found = "", digits, second] = /(?<!\d)((?:19|20)\d\d|\d\d)(?: ?[-/] ?(\d\d(?:\d\d)?))?(?!\d)/.exec(text) ?? [];
  const words = wordsOf(text.replace(found, " ")).split(" ");
  // A lone letter is a season only beside a year: S27, but not S1.
  const seasonOf = (word: string): number =>
    word.length > 1 || digits ? SEASONS.findIndex((names) => names.test(word)) : -1;
  const at = words.findIndex((word) => seasonOf(word) >= 0);
  const rest = words.filter(
    (word, other) => other !== at && !/^(term|semester|sem|quarter|trimester|session|[stq])$/.test(word),
  );
  return {
    season: at < 0 ? undefined : seasonOf(words[at]),
    year: digits ? Number(digits) % 100 : undefined,
    isSpan: second !== undefined,
    rest: rest.join(" "),
  };
}

/** Terms with one key are one term. */
export function termKey(name: string): string {
  return fold(name).replace(/[\s_]/g, "");
}

/** What people write for a class that lasts all year. */
export function isAllYear(text: string): boolean {
  return /^((all|full|whole|academic) year|year ?(long|round)|annual|(two|2) (semesters|terms))$/.test(wordsOf(text));
}

/** Whether words look like the name of a term, in a department that may not have it. */
export function looksLikeTerm(text: string): boolean {
  const { season, rest } = dated(text);
  return season === undefined
    ? /^(term|semester|sem|quarter|trimester|[stq]) \w$/.test(wordsOf(text))
    : rest.length < 3;
}

/** Whether a name joins two seasons, as "Fall/Spring" does. */
export function namesTwoSeasons(text: string): boolean {
  const words = wordsOf(text).split(" ");
  return (
    words[0] === "both" ||
    SEASONS.filter((names) => words.some((word) => word.length > 1 && names.test(word))).length > 1
  );
}

/** Whether a name is a letter away from that of a season, as "Fal" is. */
export function isSlipFor(name: string, other: string): boolean {
  return (
    dated(name).season === undefined &&
    dated(other).season !== undefined &&
    distance(termKey(name), termKey(other)) <= 2 &&
    name.length > 2
  );
}

/** For each name of a season, the first that is the same term. One without a year takes the year, if there is but one. */
export function usualSpellings(names: readonly string[]): Map<string, string> {
  const all = [...new Set(names)].slice(0, MOST_SPELLINGS).map((name) => ({ name, ...dated(name) }));
  // "S1" and "Semester I" are one term too.
  const known = all.flatMap((own) =>
    own.season !== undefined
      ? own
      : termNumber(own.name) && !/^\d\d|\b[a-d]$/i.test(own.name)
        ? { ...own, rest: String(termNumber(own.name)) }
        : [],
  );
  return new Map(
    known.map(({ name, season, rest, year, isSpan }) => {
      const alike = known.filter(
        (other) =>
          other.season === season &&
          other.rest === rest &&
          (season !== undefined || /^q/i.test(name) === /^q/i.test(other.name)),
      );
      const withYears = alike.filter((other) => other.year !== undefined);
      const takesYear = year === undefined && new Set(withYears.map((other) => other.year)).size === 1;
      const usual = takesYear ? withYears[0] : alike.find((other) => other.year === year && other.isSpan === isSpan);
      return [name, usual?.name ?? name];
    }),
  );
}

/** The 2 of "S2", "Semester II", "Second term" or "Even semester". A registrar's code is its own number. */
export function termNumber(name: string): number | undefined {
  if (/^\d+$/.test(name)) return Number(name);
  const { season, rest } = dated(name);
  const at = [
    /^(1( st)?|i|a|first|one|odd)$/,
    /^(2( nd)?|ii|b|second|two|even)$/,
    /^(3( rd)?|iii|c|third|three)$/,
    /^(4( th)?|iv|d|fourth|four)$/,
  ].findIndex((names) => names.test(rest));
  return season !== undefined
    ? undefined
    : at >= 0
      ? at + 1
      : parseInt(/^\d( th)?$/.test(rest) ? rest : "") || undefined;
}

export function isSeason(name: string): boolean {
  return dated(name).season !== undefined;
}

/** Whether a term's name leaves no doubt about when it is, among some others. "Fall online" and "Annuel" do. */
export function isPlainTerm(name: string, others: readonly string[]): boolean {
  const { season, rest } = dated(name);
  if (season === undefined) return termNumber(name) !== undefined;
  const isAlone = others.every((other) => other === name || dated(other).season !== season);
  // Fall may be Semester 1.
  const isAmongNumbered = season % 2 === 0 && others.some((other) => termNumber(other) && !NTH_TERM.test(other));
  return !isAmongNumbered && !namesTwoSeasons(name) && (rest === "" || isAlone || halfNamed(rest) !== undefined);
}

/** Sorts those of some names that have a position among their own places. */
function sortedAmong(names: readonly string[], positionOf: (name: string) => number | undefined): string[] {
  const placed = names.filter((name) => positionOf(name) !== undefined);
  const sorted = [...placed].sort((a, b) => (positionOf(a) ?? 0) - (positionOf(b) ?? 0));
  return names.map((name) => sorted[placed.indexOf(name)] ?? name);
}

/** By year, and by season or number; autumn first when there is no year. Other names keep their places. */
export function inYearOrder(names: readonly string[]): string[] {
  const hasYears = (some: readonly string[]): boolean => some.every((name) => dated(name).year !== undefined);
  const [seasonsDated, numbersDated] = [hasYears(names.filter(isSeason)), hasYears(names.filter(termNumber))];
  const bySeason = sortedAmong(names, (name) => {
    const { season, year = 0, isSpan, rest } = dated(name);
    if (season === undefined) return undefined;
    return (
      (seasonsDated ? 4 * year + season + (isSpan || season === 0 ? 3 : -1) : season) + (termNumber(rest) ?? 0) / 10
    );
  });
  const ordered = sortedAmong(bySeason, (name) => {
    const number = termNumber(name);
    return number && number + (numbersDated && number < 10 ? 10 * (dated(name).year ?? 0) : 0);
  });
  // Beside numbered terms, summer comes last. A term that is told its place takes it.
  const isLast = (name: string): boolean => dated(name).season === SUMMER && names.some(termNumber);
  const all = [...ordered.filter((name) => !NTH_TERM.test(name) && !isLast(name)), ...ordered.filter(isLast)];
  for (const name of ordered.filter((own) => NTH_TERM.test(own))) all.splice(parseInt(name) - 1, 0, name);
  return all;
}

/** A term as it stands within some text. */
export interface TermMention {
  readonly term: number;
  readonly text: string;
  readonly before: string;
  readonly after: string;
}

const MOST_WORDS_IN_A_TERM = 4;
const LONGEST_SEARCH = 400;

/** The terms of a department, found by any spelling. */
export class Terms {
  private readonly known = new Map<string, number[]>();

  /** `spellings` gives the name of a term for each other way in which the sheet wrote it. */
  constructor(
    readonly names: readonly string[],
    private readonly spellings: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** The terms that text may mean: "Fall" and "2027FA" are "Fall 2027". With `anyYear`, so is "Fall 2026". */
  matching(text: string, anyYear: boolean = false): number[] {
    const key = `${anyYear} ${text}`;
    const found = this.known.get(key) ?? this.search(text, anyYear);
    this.known.set(key, found);
    return found;
  }

  find(text: string, anyYear: boolean = false): number | undefined {
    const [first, second] = this.matching(text, anyYear);
    return second === undefined ? first : undefined;
  }

  /** The term that text is a part of, and the words for the part: the "A" of "Fall A". */
  partOf(text: string): { term: number; part: string } | undefined {
    const ends = [...text.slice(0, LONGEST_SEARCH).matchAll(/\p{L}+|\p{N}+/gu)].map(
      (word) => word.index + word[0].length,
    );
    const splits = ends
      .slice(0, -1)
      .reverse()
      .map((end) => [text.slice(0, end), text.slice(end)]);
    // "Fall 8 weeks" has no year, and "Fall A 2027" has it last.
    for (const [head, tail] of splits.filter(
      ([head]) => !isSeason(head) || !/\s\d\d$/.test(head) || this.exactly(head) >= 0,
    )) {
      const [, part = "", year = ""] = /^\W*(.*?)\W*((?:19|20)\d\d)?$/.exec(tail) ?? [];
      const term = this.find(`${head} ${year}`.trim());
      if (term !== undefined && part !== "" && (/\p{L}/u.test(head) || /^\d$/.test(head))) return { term, part };
    }
    // "Late Fall", "First half of Fall".
    const [mention, other] = this.within(text);
    return mention?.before && !mention.after && !other
      ? { term: mention.term, part: textOf(mention.before.replace(/( of)?\W*$/, "")) }
      : undefined;
  }

  /** The terms that a header or a cell names among other words. A bare number is never taken for one. */
  within(text: string): TermMention[] {
    const words = this.names.length === 0 ? [] : [...text.slice(0, LONGEST_SEARCH).matchAll(/[\p{L}\p{M}\p{N}]+/gu)];
    const mentions: TermMention[] = [];
    for (let at = 0; at < words.length; at++) {
      for (let last = Math.min(at + MOST_WORDS_IN_A_TERM, words.length) - 1; last >= at; last--) {
        const [start, end] = [words[at].index, words[last].index + words[last][0].length];
        const own = text.slice(start, end);
        const isWorded = isSeason(own)
          ? /^\p{L}{3}|\d{4}/u.test(own) && !/[ :]\d\d?\b/.test(own)
          : /\b(sem|term|quarter|trimester)/i.test(own);
        const term = isWorded || (/\p{L}./u.test(own) && this.exactly(own) >= 0) ? this.find(own) : undefined;
        if (term === undefined) continue;
        mentions.push({ term, text: own, before: text.slice(0, start), after: text.slice(end) });
        at = last;
      }
    }
    return mentions;
  }

  /** The one term that a header names, and the header without it. */
  inHeader(label: string): { term?: number; rest: string } {
    const [only, other] = this.within(label);
    if (!only || other) return { rest: label };
    const rest = `${only.before.replace(/\b(in|for|during)( the)? $/i, "")} ${only.after}`.replace(/[([] *[)\]]/, "");
    return { term: only.term, rest: textOf(rest.replace(/^[\s:,–-]+|[\s:,–-]+$/g, "")) };
  }

  private exactly(text: string): number {
    const key = termKey(this.spellings.get(termKey(text)) ?? text);
    return this.names.findIndex((name) => termKey(name) === key);
  }

  private search(text: string, anyYear: boolean): number[] {
    const exact = this.exactly(text);
    if (exact >= 0) return [exact];
    if (anyYear && /^(\d{4}|\d{6})$/.test(text)) {
      // A registrar's code ends in its season: 2268 and 2278, or 202610 and 202710.
      const isAlike = (name: string): boolean =>
        name.length === text.length && name.endsWith(text.slice(text.length / 2 + 1));
      return [...this.names.keys()].filter((at) => /^\d+$/.test(this.names[at]) && isAlike(this.names[at]));
    }
    const place = Number(NTH_TERM.exec(text)?.[1]);
    if (place <= this.names.length && !this.names.some(termNumber)) return [place - 1];
    const typed = dated(text);
    if (typed.season === undefined && typed.rest === "") return [];
    const terms = this.names.map(dated);
    const alike = [...terms.keys()].filter((at) => terms[at].season === typed.season && terms[at].rest === typed.rest);
    const sameYear = alike.filter((at) => (typed.year ?? terms[at].year) === (terms[at].year ?? typed.year));
    return sameYear.length > 0 || !anyYear ? sameYear : alike;
  }
}

const PART_WORD =
  /\b(half|session|sess|module|mod|block|part|mini|term|quarter|of|the|semester|only|weeks?|wks?|[hwq]|(?<=\S )\d\d?(?= w)|^\d\d?(?= w))\b/g;

/** Which half of a term some words name: "A", "2nd half", "Session I", "first 8 weeks". */
export function halfNamed(text: string): 1 | 2 | undefined {
  const words = textOf(
    wordsOf(text)
      .replace(/\b(five|six|seven|eight)(?= w)/, "")
      .replace(PART_WORD, ""),
  );
  if (/^(1( st)?|i|a|first|one|early)$/.test(words)) return 1;
  return /^(2( nd)?|ii|b|second|two|late|last|final)$/.test(words) ? 2 : undefined;
}
