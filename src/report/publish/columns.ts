import { type Entry, TO_BE_HIRED } from "./plan";

/** A later publication reads "By course" back by these, so a change to them needs a new version of the record. */
export const HEADERS = {
  term: "Term",
  course: "Course",
  title: "Title",
  section: "Section",
  meets: "Meets",
  credits: "Credits",
  instructor: "Instructor",
  sections: "Sections taught",
} as const;

export type Field = keyof typeof HEADERS;

export function cellOf(entry: Entry, field: Field): string | number {
  return entry[field] ?? (field === "instructor" ? TO_BE_HIRED : "");
}

/** Those of the fields that say anything about these entries. */
export function usedFields(entries: readonly Entry[], fields: readonly Field[]): Field[] {
  const isNews = (entry: Entry, field: Field): boolean => cellOf(entry, field) !== (field === "sections" ? 1 : "");
  return fields.filter(
    (field) => field === "course" || field === "instructor" || entries.some((entry) => isNews(entry, field)),
  );
}
