import type { ClassFilter } from "../../model/department";
import { type Meeting, meetsText } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { fold, textOf } from "../cells/text";
import { lineTokens } from "../times/cell-times";
import { meetingsIn } from "../times/patterns";
import { ambiguousClass, unclearTerm, unknownSection, unknownTerm } from "../unknown";
import type { Catalogue } from "./catalogue";
import { looseLabel } from "./class-names";
import { halfNamed, isAllYear, type Terms } from "./terms";

/** What a rule or a solution says of a class beside its course, as typed. */
export interface Asked {
  readonly term?: string;
  readonly section?: string;
  /** These find a class whose label has changed, as CRNs do from year to year. */
  readonly meets?: readonly Meeting[];
  readonly cells?: Readonly<Partial<Record<"course" | "term" | "section", Cell>>>;
}

/** The index of a term, or a problem. With `anyYear`, last year's Fall is this year's. */
export function findTerm(terms: Terms, text: string, cell?: Cell, anyYear: boolean = false): number | Problem {
  const found = terms.matching(text, anyYear);
  if (found.length === 0) return unknownTerm(text, terms.names, cell);
  return found.length === 1
    ? found[0]
    : unclearTerm(
        text,
        found.map((term) => terms.names[term]),
        cell,
      );
}

function distinct(texts: readonly (string | undefined)[]): string[] {
  return [...new Set(texts.flatMap((text) => text ?? []))];
}

/** Those of some classes that have a label, in its own spelling if any has, or else in a looser one. */
function withLabel({ classes }: Catalogue, among: readonly number[], label: string): number[] {
  const having = (keyOf: (text: string) => string, key: string = keyOf(label)): number[] =>
    among.filter((k) => keyOf(classes[k].section ?? "") === key);
  const exact = having(fold);
  const loose = exact.length > 0 ? exact : having(looseLabel);
  const meets = loose.length > 0 ? [] : meetingsIn(lineTokens(label));
  return Array.isArray(meets) && meets.length > 0 ? having(String, meetsText(meets)) : loose;
}

/** "Fall A" is a part of Fall. Where a course runs in several parts, the part is in the label of each class. */
function withWholeTerm(catalogue: Catalogue, course: number, asked: Asked): Asked {
  const { terms } = catalogue.offer;
  const { term, part } = (terms.matching(asked.term ?? "", true).length === 0 && terms.partOf(asked.term ?? "")) || {};
  if (term === undefined) return asked;
  const label = textOf(`${asked.section ?? ""} ${part}`);
  const isLabelled = withLabel(catalogue, catalogue.classesOf[course], label).length > 0;
  if (!isLabelled && !halfNamed(part ?? "") && !/^weeks \d+-\d+$/i.test(part ?? "")) return asked;
  return { ...asked, term: terms.names[term], section: isLabelled ? label : asked.section };
}

/** The classes of a course that a rule covers, and the term and label as the department has them. */
export function narrowed(
  offered: Catalogue,
  course: number,
  asked: Asked,
): { classes: readonly number[]; term?: number; section?: string } | Problem {
  const {
    classes,
    classesOf,
    courses,
    offer: { terms },
  } = offered;
  const { term: termText, section: label, cells } = withWholeTerm(offered, course, asked);
  const { code } = courses[course];
  const term = termText && !isAllYear(termText) ? findTerm(terms, termText, cells?.term) : undefined;
  if (typeof term === "object") return term;
  const inTerm = classesOf[course].filter((k) => term === undefined || classes[k].term === term);
  if (inTerm.length === 0)
    return unknownTerm(
      termText ?? "",
      distinct(classesOf[course].map((k) => terms.names[classes[k].term ?? -1])),
      cells?.term,
      code,
    );
  if (!label) return { classes: inTerm, term };
  const [first] = withLabel(offered, inTerm, label);
  const what = term === undefined ? code : `${code} (${terms.names[term]})`;
  if (first === undefined)
    return unknownSection(label, what, distinct(inTerm.map((k) => classes[k].section)), cells?.section);
  const { section } = classes[first];
  return { classes: inTerm.filter((k) => classes[k].section === section), term, section };
}

/** The one class that a row of a solution means. What the department does not have, such as terms, is passed over. */
export function oneClass(offered: Catalogue, course: number, asked: Asked): number | Problem {
  const {
    classes,
    classesOf,
    courses,
    offer: { terms },
  } = offered;
  const { cells = {}, meets = [], ...name } = withWholeTerm(offered, course, asked);
  const [termText, label] = [name.term, name.section].map((text) => textOf(text));
  const { code } = courses[course];
  const termsOf = (among: readonly number[]): string[] =>
    distinct(among.map((k) => terms.names[classes[k].term ?? -1]));
  const first = (...choices: (readonly number[])[]): readonly number[] =>
    choices.find(({ length }) => length > 0) ?? [];
  let among = classesOf[course];
  const isInTerm = termText !== "" && terms.names.length > 0 && !isAllYear(termText);
  if (isInTerm) {
    const term = findTerm(terms, termText, cells.term ?? cells.course, true);
    if (typeof term !== "number") return term;
    among = first(
      among.filter((k) => classes[k].term === term),
      among.filter((k) => classes[k].term === undefined),
    );
    if (among.length === 0) return unknownTerm(termText, termsOf(classesOf[course]), cells.term ?? cells.course, code);
  }
  const labels = (): string[] => distinct(among.map((k) => classes[k].section));
  const what = (): string => (isInTerm && termsOf(among).length > 0 ? `${code} (${termsOf(among)[0]})` : code);
  const atItsTime = (): number[] =>
    meets.length > 0 ? among.filter((k) => meetsText(classes[k].meets) === meetsText(meets)) : [];
  if (label !== "" && among.some((k) => classes[k].section !== undefined)) {
    const labelled = withLabel(offered, among, label);
    const found = labelled.length > 0 ? labelled : atItsTime();
    if (found.length === 0) return unknownSection(label, what(), labels(), cells.section ?? cells.course);
    among = found;
  } else if (among.length > 1) among = first(atItsTime(), among);
  among = first(
    among.filter((k) => classes[k].term === undefined),
    among,
  );
  if (termsOf(among).length > 1) return ambiguousClass(code, "term", termsOf(among), cells.term ?? cells.course);
  among = first(
    among.filter((k) => classes[k].section === undefined),
    among,
  );
  return among.length === 1 ? among[0] : ambiguousClass(what(), "section", labels(), cells.section ?? cells.course);
}

/** What a wish or a refusal covers. One that covers every class of its course is about the course. */
export function filterOf(
  catalogue: Catalogue,
  course: number,
  { term, section }: Asked,
  cell: Cell,
): ClassFilter | Problem {
  const { classes, classesOf, offer } = catalogue;
  // An all-year class is in every term.
  const isUndated =
    classesOf[course].every((k) => classes[k].term === undefined) &&
    (offer.terms.names.length === 0 || offer.terms.find(term ?? "") !== undefined);
  if (section === undefined && (term === undefined || isUndated)) return { course };
  const found = narrowed(catalogue, course, {
    term: isUndated ? undefined : term,
    section,
    cells: { term: cell, section: cell },
  });
  if ("code" in found) return found;
  if (found.classes.length === classesOf[course].length) return { course };
  const isWholeTerm =
    found.term !== undefined &&
    classesOf[course].every((k) => classes[k].term !== found.term || found.classes.includes(k));
  return {
    course,
    ...(found.term !== undefined && { term: found.term }),
    ...(found.section && !isWholeTerm && { section: found.section }),
  };
}
