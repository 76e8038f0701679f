import type { Class, ClassFilter, Course, CourseType, Wording } from "../../model/department";
import type { Cell } from "../cells/sheet-view";
import { type Nearest, Speller } from "../cells/speller";
import { fold, numberOf, remembering, squeeze } from "../cells/text";
import { Terms } from "./terms";

/** A course as its rows gave it. A faulty row still makes its code known, so that one mistake is reported once. */
export interface CourseDraft extends Course {
  /** That of its first class. */
  readonly type?: CourseType;
  /** Those of all its classes. */
  readonly types?: readonly CourseType[];
  /** Those of all its classes, which differ in a course of special topics. */
  readonly titles?: readonly string[];
}

/** A class before people's limits have said what its size is counted in. A faulty cell has a stand-in value. */
export interface ClassDraft extends Omit<Class, "size" | "split"> {
  readonly split?: boolean;
  /** An amount. */
  readonly countsAs?: number;
  readonly cells: Readonly<Record<"code" | "credits" | "countsAs", Cell>>;
}

/** What the Courses sheet says beyond its courses. */
export interface Offer {
  readonly classes: readonly ClassDraft[];
  readonly terms: Terms;
  readonly wording: Wording;
  /** The cell that leaves a course out, as "Cancelled" does, by the key of its code. */
  readonly leftOut?: ReadonlyMap<string, Cell>;
}

/** As much of a class as it takes to name it. */
export type ClassKey = Pick<Class, "course" | "term" | "section" | "meets">;

/** What sets a description off from a code: "CS 101 - Programming", "Programming (CS 101)". */
export const LABEL_BREAK = /\s[-−]+\s?|-\s|(?<=\d)-(?=\p{L}{3})|[–—:()[\]（）：]/u;

/** How many characters of a code are enough to rule most words out. */
const BEGINNING = 4;

/** Codes with one key are one course. C++ is not C#, and 6.01 is not 60.1. */
export const codeKey = remembering((code) => {
  const tight = fold(code).replace(/\s/g, "");
  const key = tight.replace(/[^\p{L}\p{M}\p{N}+#]+/gu, (marks, at: number) =>
    /^\d\d$/.test(`${tight[at - 1]}${tight[at + marks.length]}`) ? "." : "",
  );
  return key || tight;
});

function undot(key: string): string {
  return key.replaceAll(".", "");
}

/** Whether text has the look of a course code, known or not. */
export function looksLikeCode(text: string): boolean {
  if (/^(instructor|teacher|lecturer|professor|person|faculty|staff|tutor|adjunct)/i.test(text)) return false;
  return /^(\p{L}{1,5}[ ._-]?){1,2}\d[\dOo][\d.-]*\p{L}?$|^\d{3,}\p{L}?$|^\d+[.-]\d{3,}$/u.test(text);
}

/** GEO 330 is no slip for GEO 320, nor is GEO 110L for GEO 110: each may be a course that is not on offer. */
function isAnotherNumber(typed: string, known: string): boolean {
  const [own, other] = [typed, known].map((key) => /\d+\p{L}?$/u.exec(key)?.[0] ?? "");
  const digitsIn = (number: string): number => number.replace(/\D/g, "").length;
  return own !== other && digitsIn(own) === digitsIn(other) && own.startsWith("0") === other.startsWith("0");
}

/** Keys to indexes. A key that two courses share finds neither. */
class UniqueIndex<Key> {
  private readonly indexes = new Map<Key | undefined, number | undefined>();

  add(key: Key | undefined, index: number): void {
    if (key === undefined || key === "") return;
    this.indexes.set(key, this.indexes.has(key) && this.indexes.get(key) !== index ? undefined : index);
  }

  get(key: Key | undefined): number | undefined {
    return this.indexes.get(key);
  }
}

/** The courses of a department, found by any spelling of their codes or titles. */
export class Catalogue {
  /** For each course, its classes. */
  readonly classesOf: readonly (readonly number[])[];
  private readonly codes = new UniqueIndex<string>();
  private readonly numbers = new UniqueIndex<number>();
  private readonly undotted = new UniqueIndex<string>();
  private readonly aliases = new UniqueIndex<string>();
  private readonly titles = new UniqueIndex<string>();
  private readonly beginnings = new Set<string>();
  private readonly codeSpeller: Speller;
  private readonly titleSpeller: Speller;

  constructor(
    readonly courses: readonly CourseDraft[],
    readonly offer: Offer = { classes: [], terms: new Terms([]), wording: {} },
    readonly classes: readonly ClassKey[] = offer.classes,
  ) {
    const classesOf = courses.map((): number[] => []);
    classes.forEach(({ course }, classIndex) => classesOf[course].push(classIndex));
    this.classesOf = classesOf;
    const keys = courses.map(({ code }) => codeKey(code));
    courses.forEach(({ code, title, titles = title ? [title] : [], aliases = [] }, index) => {
      this.codes.add(keys[index], index);
      this.numbers.add(numberOf(code), index);
      this.undotted.add(undot(keys[index]), index);
      const others = aliases.map(codeKey);
      for (const key of others) this.aliases.add(key, index);
      for (const key of [keys[index], ...others]) {
        for (let end = 1; end <= Math.min(key.length, BEGINNING); end++) this.beginnings.add(undot(key).slice(0, end));
      }
      for (const text of titles.flatMap((own) => [own, `${code} ${own}`, `${own} ${code}`]))
        this.titles.add(codeKey(text), index);
    });
    this.codeSpeller = new Speller(keys);
    this.titleSpeller = new Speller(courses.map(({ title }) => squeeze(title ?? "")));
  }

  /** Excel stores the codes 007 and 6.10 as the numbers 7 and 6.1. */
  byCode(text: string): number | undefined {
    const key = codeKey(text);
    const own = this.codes.get(key) ?? this.numbers.get(numberOf(text)) ?? this.undotted.get(undot(key));
    return own ?? this.aliases.get(key) ?? this.byCrossListing(text);
  }

  /** Whether text is a course's code as Courses spells it, and no other name for it. */
  isOwnCode(text: string): boolean {
    return this.codes.get(codeKey(text)) !== undefined;
  }

  /** "GEO 110 section 002 (Fall)". */
  nameOf({ course, term, section }: ClassFilter): string {
    const parts = [
      this.courses[course].code,
      section && `section ${section}`,
      term !== undefined && `(${this.offer.terms.names[term]})`,
    ];
    return parts.filter(Boolean).join(" ");
  }

  labelsOf(course: number): string[] {
    return (this.classesOf[course] ?? []).flatMap((classIndex) => this.classes[classIndex].section ?? []);
  }

  /** "GEO 140/640" is GEO 140, unless GEO 640 is a course of its own. */
  private byCrossListing(text: string): number | undefined {
    const found = new Set(crossListings(text).flatMap((code) => this.byCode(code) ?? []));
    return found.size === 1 ? [...found][0] : undefined;
  }

  /** Whether the types name a degree level, as "FD CDC" does. */
  get degreeLevels(): boolean {
    return this.offer.wording.degreeLevels === true;
  }

  /** A quick test that spares trying every run of words in a sentence as a code. */
  mayBeginCode(word: string): boolean {
    return numberOf(word) !== undefined || this.beginnings.has(undot(codeKey(word)).slice(0, BEGINNING));
  }

  /** By its title, alone or with its code. */
  byTitle(text: string): number | undefined {
    return this.titles.get(codeKey(text));
  }

  find(text: string): number | undefined {
    return this.byCode(text) ?? this.byTitle(text);
  }

  /** The course that unknown text most resembles, preferring one of the given types. Mere words resemble none. */
  nearest(text: string, types?: readonly CourseType[]): Nearest | undefined {
    const suits = (index: number): boolean => types?.some((type) => this.courses[index].types?.includes(type)) ?? true;
    const parts = text.split(LABEL_BREAK).map((part) => part.trim());
    const titled = parts.map((part) => this.byTitle(part)).find((index) => index !== undefined);
    if (titled !== undefined) return { index: titled, certain: true, close: true };
    const key = codeKey(parts.find(looksLikeCode) ?? parts[0]);
    const byCode = this.codeSpeller.nearest(key, suits);
    if (byCode?.close)
      return { ...byCode, certain: byCode.certain && !isAnotherNumber(key, codeKey(this.courses[byCode.index].code)) };
    const byTitle = this.titleSpeller.nearest(squeeze(text), suits);
    if (byTitle?.close) return byTitle;
    return /\d/.test(text) ? byCode && { ...byCode, certain: false } : undefined;
  }
}

const PART = /^(\p{L}[\p{L}&]*(?: \p{L}+(?= ))?)?[ -]?(\p{L}?\d{2,5}\p{L}{0,2})?$/u;

/**
 * The codes of a cross-listing: "GEO 140/640", "GEO/ENV 140" and "GEO 140/ENV 140" each have two. Codes that share
 * neither subject nor number may be a list of courses, so they count only when `isSure`.
 */
export function crossListings(text: string, isSure: boolean = false): string[] {
  const list = isSure
    ? text.replace(/ ?\((?:also |same as |= ?)?(.*\d\d.*)\)$/i, "/$1").replace(/(?<=\d\p{L}?)(, | & | ?= ?)/gu, "/")
    : text;
  if (!list.includes("/") || !/\d/.test(list)) return [];
  const parts = list.split("/").map((part) => PART.exec(part.trim()));
  if (parts.some((part) => !part?.[0])) return [];
  const [subjects, numbers] = [1, 2].map((group) => parts.flatMap((part) => part?.[group] ?? []));
  if (numbers.length === 0 || !(isSure || subjects.length < 2 || new Set(numbers).size === 1)) return [];
  return parts.map((part) => `${part?.[1] ?? subjects[0] ?? ""} ${part?.[2] ?? numbers[numbers.length - 1]}`.trim());
}

/** A function of text that keeps its answers for each catalogue, since lists name the same courses over and over. */
export function perCatalogue<T>(
  work: (text: string, catalogue: Catalogue) => T,
): (text: string, catalogue: Catalogue) => T {
  const all = new WeakMap<Catalogue, Map<string, T>>();
  return (text, catalogue) => {
    const known = all.get(catalogue) ?? new Map<string, T>();
    if (!known.has(text)) all.set(catalogue, known.set(text, work(text, catalogue)));
    return known.get(text) as T;
  };
}
