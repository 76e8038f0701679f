import type { Course, CourseType } from "../../model/department";
import { type Nearest, Speller } from "../cells/speller";
import { fold, numberOf, squeeze } from "../cells/text";

/** A course as its row gave it. A faulty row still makes its code known, so that one mistake is reported once. */
export type CourseDraft = Pick<Course, "code" | "title" | "source"> & Partial<Course>;

/** What sets a description off from a code: "CS 101 - Programming", "Programming (CS 101)". */
export const LABEL_BREAK = /\s[-−]+\s?|-\s|(?<=\d)-(?=\p{L}{3})|[–—:()[\]（）：]/u;

/** How many characters of a code are enough to rule most words out. */
const BEGINNING = 4;

/** Codes with one key are one course. C++ is not C#, and 6.01 is not 60.1. */
export function codeKey(code: string): string {
  const tight = fold(code).replace(/\s/g, "");
  const key = tight.replace(/[^\p{L}\p{M}\p{N}+#]+/gu, (marks, at: number) =>
    /^\d\d$/.test(`${tight[at - 1]}${tight[at + marks.length]}`) ? "." : "",
  );
  return key || tight;
}

function undot(key: string): string {
  return key.replaceAll(".", "");
}

/** Whether text has the look of a course code, known or not. */
export function looksLikeCode(text: string): boolean {
  return /^(\p{L}{1,5}[ ._-]?){1,2}\d[\dOo][\d.-]*\p{L}?$|^\d{3,}\p{L}?$|^\d+[.-]\d{3,}$/u.test(text);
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
  readonly degreeLevels: boolean = true;
  private readonly codes = new UniqueIndex<string>();
  private readonly numbers = new UniqueIndex<number>();
  private readonly undotted = new UniqueIndex<string>();
  private readonly titles = new UniqueIndex<string>();
  private readonly beginnings = new Set<string>();
  private readonly codeSpeller: Speller;
  private readonly titleSpeller: Speller;

  constructor(readonly courses: readonly CourseDraft[]) {
    const keys = courses.map(({ code }) => codeKey(code));
    courses.forEach(({ code, title }, index) => {
      this.codes.add(keys[index], index);
      this.numbers.add(numberOf(code), index);
      this.undotted.add(undot(keys[index]), index);
      for (let end = 1; end <= Math.min(keys[index].length, BEGINNING); end++)
        this.beginnings.add(undot(keys[index]).slice(0, end));
      if (!title) return;
      for (const text of [title, `${code} ${title}`, `${title} ${code}`]) this.titles.add(codeKey(text), index);
    });
    this.codeSpeller = new Speller(keys);
    this.titleSpeller = new Speller(courses.map(({ title }) => squeeze(title ?? "")));
  }

  /** Excel stores the codes 007 and 6.10 as the numbers 7 and 6.1. */
  byCode(text: string): number | undefined {
    const key = codeKey(text);
    return this.codes.get(key) ?? this.numbers.get(numberOf(text)) ?? this.undotted.get(undot(key));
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
    const suits = (index: number): boolean => types?.some((type) => type === this.courses[index].type) ?? true;
    const parts = text.split(LABEL_BREAK).map((part) => part.trim());
    const titled = parts.map((part) => this.byTitle(part)).find((index) => index !== undefined);
    if (titled !== undefined) return { index: titled, certain: true, close: true };
    const byCode = this.codeSpeller.nearest(codeKey(parts.find(looksLikeCode) ?? parts[0]), suits);
    if (byCode?.close) return byCode;
    const byTitle = this.titleSpeller.nearest(squeeze(text), suits);
    if (byTitle?.close) return byTitle;
    return /\d/.test(text) ? byCode : undefined;
  }
}
