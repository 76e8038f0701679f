import type { Department } from "../../model/department";
import { classNameOf } from "../../model/solution";
import { mapInSteps, type Steps } from "../steps";

/** Brings typed text to the form in which it is looked up: here, and alike in a formula. */
export interface Spelling {
  key(text: string): string;
  formula(text: string): string;
}

type Swap = readonly [from: string, to: string];

/** Between the code, the term and the section of a class. */
export const JOINT = "¦";

function spellingWith(swaps: readonly Swap[]): Spelling {
  return {
    key: (text) =>
      swaps
        .reduce((done, [from, to]) => done.replaceAll(from, to), text)
        .replace(/ +/g, " ")
        .trim()
        .toLowerCase(),
    formula: (text) =>
      `LOWER(TRIM(${swaps.reduce((done, [from, to]) => `SUBSTITUTE(${done},"${from}","${to}")`, text)}))`,
  };
}

/** As in the reader, case and the amount of space do not count, but "Li Na Wu" is not "Lina Wu". */
export const NAME_SPELLING = spellingWith([
  ["\u00a0", " "],
  ["’", "'"],
]);

/** Spaces and marks do not count in a class's name, except for any that tell two classes apart, as in 6.01 and 60.1. */
export function classSpelling(department: Department): Spelling {
  const labelled = hasSectionLabels(department);
  const names = department.classes.map((_, k) => partsOf(department, k, labelled).join(JOINT));
  const swaps: Swap[] = [];
  for (const mark of [" ", "\u00a0", "-", "."]) {
    const { key } = spellingWith([...swaps, [mark, ""]]);
    if (new Set(names.map(key)).size === names.length) swaps.push([mark, ""]);
  }
  return spellingWith(swaps);
}

export function hasSectionLabels({ classes }: Department): boolean {
  return classes.some(({ section }) => section !== undefined);
}

/** What a list says of a class: its code, and its term and section where the department has those. */
function partsOf(department: Department, classIndex: number, labelled: boolean): string[] {
  const { course, term = "", section = "" } = classNameOf(department, classIndex);
  return [course, ...(department.terms.length > 0 ? [term] : []), ...(labelled ? [section] : [])];
}

/** Each way to write a class in a list. A term or a section may be left blank where no other class then fits. */
export function* classSpellings(
  department: Department,
  { key }: Spelling,
): Steps<{ text: string; classIndex: number }[]> {
  const labelled = hasSectionLabels(department);
  const full = department.classes.map((_, classIndex) => ({
    parts: partsOf(department, classIndex, labelled),
    classIndex,
  }));
  const short = new Map<string, { text: string; classIndex: number } | undefined>();
  yield* mapInSteps(full, ({ parts, classIndex }) => {
    for (const text of shortForms(parts)) {
      const found = key(text);
      const isShared = short.has(found) && short.get(found)?.classIndex !== classIndex;
      short.set(found, isShared ? undefined : { text, classIndex });
    }
  });
  const spelledOut = full.map(({ parts, classIndex }) => ({ text: parts.join(JOINT), classIndex }));
  for (const { text } of spelledOut) short.delete(key(text));
  return [...spelledOut, ...[...short.values()].flatMap((spelling) => spelling ?? [])];
}

function shortForms([code, ...others]: readonly string[]): string[] {
  const forms = (part: string): string[] => [...new Set([part, part.replace(/^0+(?=\d+$)/, ""), ""])];
  return others.reduce(
    (starts, part) => starts.flatMap((start) => forms(part).map((end) => start + JOINT + end)),
    [code],
  );
}
