import { COURSE_TYPES, type CourseType, isElective } from "../../model/department";
import { wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { typeWords } from "../courses/course-type";

const TERM = /\b(fall|autumn|winter|spring|summer|(?:semester|term|quarter) \d)\b/;

/** A type in the words of the department. */
export function typeName({ degreeLevels, offer }: Catalogue, type: CourseType): string {
  if (degreeLevels) return offer.wording.typeNames?.[type] ?? typeWords(type);
  return isElective({ type }) ? "Elective" : "Required";
}

/** The types that belong under a header. It cannot hold people to a distinction that Courses does not make. */
export function typesAllowed(
  named: readonly CourseType[],
  { degreeLevels, courses }: Catalogue,
): readonly CourseType[] {
  if (degreeLevels || named.length === COURSE_TYPES.length) return named;
  const kinds = new Set(courses.flatMap(({ types = [] }) => types.map((type) => isElective({ type }))));
  return COURSE_TYPES.filter(
    (type) => kinds.size < 2 || named.some((other) => isElective({ type: other }) === isElective({ type })),
  );
}

/** The term that each header asks about, where there is a list for each of several terms. */
export function termsOf(labels: readonly string[], { degreeLevels }: Catalogue): string[] | undefined {
  const terms = labels.map((label) => TERM.exec(wordsOf(label))?.[1] ?? "");
  return !degreeLevels && !terms.includes("") && new Set(terms).size > 1 ? terms : undefined;
}
