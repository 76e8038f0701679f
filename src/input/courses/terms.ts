import { fold, wordsOf } from "../cells/text";

/** In the order of an academic year. */
const SEASONS = [/^(fall|autumn|fa|aut?|f)$/, /^(winter|wi|win|w)$/, /^(spring|spr?|s)$/, /^(summer|sum?)$/];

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
    const typed = dated(text);
    if (typed.season === undefined && typed.rest === "") return [];
    const terms = this.names.map(dated);
    const alike = [...terms.keys()].filter((at) => terms[at].season === typed.season && terms[at].rest === typed.rest);
    const sameYear = alike.filter((at) => (typed.year ?? terms[at].year) === (terms[at].year ?? typed.year));
    return sameYear.length > 0 || !anyYear ? sameYear : alike;
  }
}
