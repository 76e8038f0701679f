import { distance } from "fastest-levenshtein";
import { fold, wordsOf } from "../cells/text";

/** In the order of an academic year. */
const SEASONS = [/^(fall|autumn|fa|aut?|f)$/, /^(winter|wi|win|w)$/, /^(spring|spr?|s)$/, /^(summer|sum?)$/];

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
  return /^((all|full|whole) year|year ?long|annual)$/.test(wordsOf(text));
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
  const seasonal = all.filter(({ season }) => season !== undefined);
  return new Map(
    seasonal.map(({ name, season, rest, year, isSpan }) => {
      const alike = seasonal.filter((other) => other.season === season && other.rest === rest);
      const withYears = alike.filter((other) => other.year !== undefined);
      const takesYear = year === undefined && new Set(withYears.map((other) => other.year)).size === 1;
      const usual = takesYear ? withYears[0] : alike.find((other) => other.year === year && other.isSpan === isSpan);
      return [name, usual?.name ?? name];
    }),
  );
}

/** By year and season, autumn first when there is no year. Other names keep the places in which they first appear. */
export function inYearOrder(names: readonly string[]): string[] {
  const seasonal = names.map((name) => ({ name, ...dated(name) })).filter(({ season }) => season !== undefined);
  const hasYears = seasonal.every(({ year }) => year !== undefined);
  const position = ({ season = 0, year = 0, isSpan }: Dated): number =>
    hasYears ? 4 * year + season + (isSpan || season === 0 ? 3 : -1) : season;
  const sorted = [...seasonal].sort((a, b) => position(a) - position(b));
  return names.map((name) => sorted[seasonal.findIndex((term) => term.name === name)]?.name ?? name);
}

/** The terms of a department, found by any spelling. */
export class Terms {
  private readonly known = new Map<string, number[]>();

  constructor(readonly names: readonly string[]) {}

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

  private search(text: string, anyYear: boolean): number[] {
    const exact = this.names.findIndex((name) => termKey(name) === termKey(text));
    if (exact >= 0) return [exact];
    if (anyYear && /^(\d{4}|\d{6})$/.test(text)) {
      // A registrar's code ends in its season: 2268 and 2278, or 202610 and 202710.
      const isAlike = (name: string): boolean =>
        name.length === text.length && name.endsWith(text.slice(text.length / 2 + 1));
      return [...this.names.keys()].filter((at) => /^\d+$/.test(this.names[at]) && isAlike(this.names[at]));
    }
    const typed = dated(text);
    if (typed.season === undefined && typed.rest === "") return [];
    const terms = this.names.map(dated);
    const alike = [...terms.keys()].filter((at) => terms[at].season === typed.season && terms[at].rest === typed.rest);
    const sameYear = alike.filter((at) => (typed.year ?? terms[at].year) === (terms[at].year ?? typed.year));
    return sameYear.length > 0 || !anyYear ? sameYear : alike;
  }
}
