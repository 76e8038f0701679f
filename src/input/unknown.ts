import type { CourseType } from "../model/department";
import type { Problem } from "../model/problem";
import { listed } from "../model/words";
import { changeWithin, quoted } from "./cells/problem-at";
import { type Cell, refOf } from "./cells/sheet-view";
import { type Catalogue, codeKey, LABEL_BREAK } from "./courses/catalogue";
import type { Directory } from "./people/names";

export const UNKNOWN_COURSE = "unknown-course";
export const UNKNOWN_INSTRUCTOR = "unknown-instructor";
export const UNKNOWN_TERM = "unknown-term";
export const UNKNOWN_SECTION = "unknown-section";

export function unknownCourse(text: string, catalogue: Catalogue, cell?: Cell, types?: readonly CourseType[]): Problem {
  const status = catalogue.offer.leftOut?.get(codeKey(text.split(LABEL_BREAK)[0]));
  const nearest = status ? undefined : catalogue.nearest(text, types);
  const code = nearest && catalogue.courses[nearest.index].code;
  return {
    severity: "error",
    code: UNKNOWN_COURSE,
    message: `${quoted(text)} is not ${status ? "on offer" : "in Courses"}.${code ? ` The nearest is ${code}.` : ""}`,
    remedy: status ? "Remove it, or put the course back on offer." : "Correct the code, or add the course to Courses.",
    related: status && [refOf(status)],
    ...(cell && refOf(cell)),
    fix: cell && code && nearest.certain ? changeWithin(cell, text, code) : undefined,
  };
}

export function unknownInstructor(text: string, directory: Directory, cell?: Cell): Problem {
  const nearest = directory.nearest(text);
  const name = nearest && directory.names[nearest.index];
  return {
    severity: "error",
    code: UNKNOWN_INSTRUCTOR,
    message: `${quoted(text)} is not one of the instructors.${name ? ` The nearest is ${name}.` : ""}`,
    remedy: "Correct the name, or add the person to Preferences or Instructors.",
    ...(cell && refOf(cell)),
    fix: cell && name && nearest.certain ? changeWithin(cell, text, name) : undefined,
  };
}

/** `what` is a course, when the term is known but that course has no class in it. */
export function unknownTerm(text: string, terms: readonly string[], cell?: Cell, what?: string): Problem {
  const which = terms.length === 1 ? "term is" : "terms are";
  const known = terms.length === 0 ? "None has a term." : `${what ? "Its" : "The"} ${which} ${listed(terms)}.`;
  return {
    severity: "error",
    code: UNKNOWN_TERM,
    message: `No class ${what ? `of ${what} ` : ""}is in the term ${quoted(text)}. ${known}`,
    remedy:
      terms.length === 0
        ? "Add a Term column to the courses, or clear this."
        : "Name one of those, or add the class to the courses.",
    ...(cell && refOf(cell)),
  };
}

export function unclearTerm(text: string, terms: readonly string[], cell?: Cell): Problem {
  const message = `${quoted(text)} could be any of ${listed(terms)}.`;
  return {
    severity: "error",
    code: UNKNOWN_TERM,
    message,
    remedy: "Write the term in full.",
    ...(cell && refOf(cell)),
  };
}

export function unknownSection(text: string, what: string, labels: readonly string[], cell?: Cell): Problem {
  return {
    severity: "error",
    code: UNKNOWN_SECTION,
    message: `${what} has no section ${quoted(text)}. ${labels.length > 0 ? `It has ${listed(labels, 6)}.` : "Its sections have no labels."}`,
    remedy:
      labels.length > 0
        ? "Name one of those, or add the section to the courses."
        : "Clear this, or label the sections of the courses.",
    ...(cell && refOf(cell)),
  };
}

export function ambiguousClass(
  what: string,
  lacking: "term" | "section",
  choices: readonly string[],
  cell?: Cell,
): Problem {
  return {
    severity: "error",
    code: "ambiguous-class",
    message: `Which ${lacking} of ${what} is meant? It has ${listed(choices, 6)}.`,
    remedy: `Say which under ${lacking === "term" ? "Term" : "Section"}.`,
    ...(cell && refOf(cell)),
  };
}
