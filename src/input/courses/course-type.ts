import { COURSE_TYPES, type CourseType } from "../../model/department";
import { squeeze, wordsOf } from "../cells/text";

const FIRST = "fd|ug|first ?degree|1 ?st ?degree|under ?grad(?:uate)?s?|bachelors?";
const HIGHER = "hd|pg|higher ?degree|post ?grad(?:uate)?s?|(?<!under )grad(?:uate)?s?|masters?";
const COMPULSORY = "cdcs?|cores?|compulsory|mandatory|required";
const ELECTIVE = "electives?|elects?|elecs?|ele|els?|dels?|optionals?";

const PARTS = [FIRST, HIGHER, COMPULSORY, ELECTIVE].map((words) => new RegExp(`(?<!non |not )\\b(${words})\\b`));
const DEGREE = `${FIRST}|${HIGHER}`;
const KIND = `${COMPULSORY}|${ELECTIVE}`;
const RUN_TOGETHER = new RegExp(
  `^(?:(${DEGREE})(${KIND})|(${KIND})(${DEGREE}))(?:courses?|pref(?:erence)?s?|choices?)?\\d*$`,
);

/** The types that some words leave possible: one for "UG EL", two for "Electives", all four when they name none. */
export function typesNamed(text: string): readonly CourseType[] {
  const spelt = squeeze(text)
    .replace(/^([fh]d)c$/, "$1cdc")
    .replace(/^([fh]d)e$/, "$1elec");
  const words = RUN_TOGETHER.exec(spelt)?.slice(1).join(" ") ?? wordsOf(text.replace(/\((required|optional)\)/i, ""));
  const [first, higher, compulsory, elective] = PARTS.map((part) => part.test(words));
  return COURSE_TYPES.filter(
    (type) =>
      (first === higher || first === type.startsWith("FD")) &&
      (compulsory === elective || compulsory === type.endsWith("CDC")),
  );
}

/** Whether words narrow the type down at all. */
export function namesTypes(text: string): boolean {
  return typesNamed(text).length < COURSE_TYPES.length;
}

export function typeNamed(text: string): CourseType | undefined {
  const types = typesNamed(text);
  return types.length === 1 ? types[0] : undefined;
}

/** Whether words name a degree level, as "UG core" does and "Required" does not. */
export function namesDegree(text: string): boolean {
  return new Set(typesNamed(text).map((type) => type.slice(0, 2))).size === 1;
}

/** A bare "Required" or "Elective" counts as first degree. "CDC" belongs to a department that has two. */
export function plainType(text: string): CourseType | undefined {
  const types = typesNamed(text.replace(/^req(d|\.)?$/i, "required").replace(/^(option|not required)$/i, "elective"));
  return types.length === 2 && !namesDegree(text) && !/cdc/i.test(text) ? types[0] : undefined;
}

/** "FD CDC", as in the header of its column. */
export function typeWords(type: CourseType): string {
  return type.replace("_", " ");
}

/** What a cell of Type says after its type: the "if ten enrol" of "Required if ten enrol". */
export function wordsBesideType(text: string): string | undefined {
  const [, rest] = new RegExp(`^.*\\b(?:${DEGREE}|${KIND})\\b(?: ?courses?\\b)?\\W*(.*?)\\)?$`, "i").exec(text) ?? [];
  return rest || undefined;
}
