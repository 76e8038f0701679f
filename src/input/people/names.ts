import { type Nearest, Speller } from "../cells/speller";
import { fold, textOf, wordsOf } from "../cells/text";

const HONORIFIC = /^(dr|prof|professor|mr|mrs|ms|mx|phd)$/;

/** Names with one key are one person. Accents and punctuation count, since they can tell two people apart. */
export function nameKey(name: string): string {
  return fold(name);
}

/** The words of a name without accents or honorifics. */
export function nameWords(name: string): string[] {
  return wordsOf(name.normalize("NFD").replace(/[\u0300-\u036f]/g, ""))
    .split(" ")
    .filter((word) => !HONORIFIC.test(word));
}

/** People found by name, and the one that an unknown name most resembles. */
export class Directory {
  private readonly indexes: ReadonlyMap<string, number>;
  private speller?: Speller;

  constructor(readonly names: readonly string[]) {
    this.indexes = new Map(names.map((name, index) => [nameKey(name), index]));
  }

  find(name: string): number | undefined {
    return this.indexes.get(nameKey(name));
  }

  /** The people of a list. A comma may also stand within a name, so the longest known run of pieces is one person. */
  findAll(list: string): { text: string; index?: number }[] {
    const pieces = list.split(/( ?[;,&/\n] ?(?:and |or )?| and | or )/);
    const found: { text: string; index?: number }[] = [];
    for (let at = 0; at < pieces.length; at += 2) {
      const runs = [5, 3, 1].map((length) => pieces.slice(at, at + length));
      const run = runs.find((own) => this.find(textOf(own.join(""))) !== undefined) ?? [pieces[at]];
      const text = textOf(run.join(""));
      if (text !== "") found.push({ text, index: this.find(text) });
      at += run.length - 1;
    }
    return found;
  }

  /** Absent when no name is close. */
  nearest(name: string): Nearest | undefined {
    const key = (text: string): string => nameWords(text).sort().join("");
    this.speller ??= new Speller(this.names.map(key));
    const nearest = this.speller.nearest(key(name));
    if (!nearest?.close) return undefined;
    // "Lecturer 12" is no slip for "Lecturer 13".
    const digits = (text: string): string => text.replace(/\D/g, "");
    return { ...nearest, certain: nearest.certain && digits(name) === digits(this.names[nearest.index]) };
  }
}

const SHORTEST_FOR_A_SLIP = { word: 4, name: 7 };
const LONGEST_NAME = 60;

/**
 * Keys that two spellings of one name would share: its words in any order, and the same with a letter dropped.
 * Comparing keys, and not every pair of names, keeps this linear.
 */
function spellings(words: readonly string[]): string[] {
  const keyOf = (parts: readonly string[]): string => [...parts].sort().join("");
  const keys = [keyOf(words), words.join("")];
  if (keys[0].length < SHORTEST_FOR_A_SLIP.name || keys[0].length > LONGEST_NAME) return keys;
  words.forEach((word, at) => {
    if (word.length < SHORTEST_FOR_A_SLIP.word || /\d/.test(word)) return;
    const others = words.filter((_, other) => other !== at);
    for (let cut = 0; cut < word.length; cut++) keys.push(keyOf([...others, word.slice(0, cut) + word.slice(cut + 1)]));
  });
  return keys;
}

/** The ways in which a name might be shortened: "Ines M. Varga" to "Ines Varga", "I. Varga" or "Varga". */
function shortForms(words: readonly string[]): string[] {
  const [first, last] = [words[0], words[words.length - 1]];
  if (words.length < 2 || /\d/.test(words.join("")) || last.length < 2) return [];
  return [`${first} ${last}`, `${first[0]} ${last}`, `${last} ${first[0]}`, last, first];
}

/** Pairs of indexes whose names look like one person's, the later first. */
export function similarPairs(names: readonly string[]): [number, number][] {
  const words = names.map(nameWords);
  const bySpelling = new Map<string, number>();
  const byWhole = new Map(words.map((parts, index) => [parts.join(" "), index]));
  const earlierOf = new Map<number, number>();
  const pair = (a: number, b: number | undefined): void => {
    if (b !== undefined && a !== b && !earlierOf.has(Math.max(a, b))) earlierOf.set(Math.max(a, b), Math.min(a, b));
  };
  words.forEach((parts, index) => {
    for (const key of spellings(parts).filter(Boolean)) {
      pair(index, bySpelling.get(key));
      if (!bySpelling.has(key)) bySpelling.set(key, index);
    }
    for (const form of shortForms(parts)) pair(index, byWhole.get(form));
  });
  return [...earlierOf].sort(([a], [b]) => a - b);
}

const NOBODY =
  /^(the )?(staff|tb[acd]|to be (announced|assigned|determined|confirmed|hired|hired for)|unassigned|unstaffed|vacant|nobody|none)( (staff|tb[acd]|faculty|instructor|\p{L}|\d+))*$/u;

/** "TBA" and "Staff" stand for nobody, unless somebody is called so. */
export function isNobody(text: string, directory: Directory): boolean {
  return NOBODY.test(wordsOf(text)) && directory.find(text) === undefined;
}

/** Given names first, without what a registrar adds: "Venn, Orla M. (P)" gives orla, m, venn. */
function inOrder(name: string): string[] {
  const [family, ...given] = name.replace(/\(.*?\)|<.*?>/g, " ").split(",");
  return nameWords([...given, family].join(" "));
}

/** Finds people under the names that a registrar gives them, where only one person can be meant. */
export class RegistrarNames {
  private readonly byFamilyName = new Map<string, { index: number; words: string[] }[]>();

  constructor(private readonly directory: Directory) {
    directory.names.forEach((name, index) => {
      const words = inOrder(name);
      const family = words[words.length - 1];
      if (!this.byFamilyName.get(family)?.push({ index, words })) this.byFamilyName.set(family, [{ index, words }]);
    });
  }

  /** The people in a cell, each spelled as the department does if they are known. */
  namesIn(text: string): string[] {
    const whole = this.find(textOf(text));
    if (whole !== undefined && this.directory.find(textOf(text)) !== undefined) return [whole];
    return text
      .replace(/ ?\[.*?\]/g, "")
      .split(/[;\n/&|]| and |(?<=\)),/)
      .map((part) => textOf(part))
      .filter((part) => /\p{L}/u.test(part) && !isNobody(part.replace(/\(.*?\)/g, ""), this.directory))
      .flatMap((part) => {
        const listed = part.split(",").map((name) => textOf(name));
        const isList =
          listed.length > 1 && listed.every((name) => name.includes(" ")) && listed.some((name) => this.find(name));
        return isList ? listed.map((name) => this.find(name) ?? name) : (this.find(part) ?? part);
      });
  }

  find(name: string): string | undefined {
    const exact = this.directory.find(name);
    if (exact !== undefined) return this.directory.names[exact];
    const words = inOrder(name);
    const matches = [words, [...words.slice(1), words[0]]].map((order) => {
      const family = this.byFamilyName.get(order[order.length - 1]) ?? [];
      const [given] = order;
      const isAlike = ([own, ...rest]: readonly string[]): boolean =>
        order.length === 1 || rest.length === 0 || (own[0] === given[0] && (own.length === 1 || given.length === 1));
      const same = family.filter((person) => order.length > 1 && person.words[0] === given);
      return same.length > 0 ? same : family.filter((person) => isAlike(person.words));
    });
    const [only, other] = matches.find(({ length }) => length > 0) ?? [];
    return only && !other ? this.directory.names[only.index] : undefined;
  }
}
