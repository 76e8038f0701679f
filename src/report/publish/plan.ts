import { unitsOf } from "../../model/amounts";
import type { Department } from "../../model/department";
import { type Meeting, meetsText } from "../../model/meetings";
import { type Solution, vacanciesOf } from "../../model/solution";
import { unitWord } from "../../model/words";
import { alphabetically, byFamilyName, timeWords } from "./words";

/** Somebody's part of a class, as "By course" gives it. What a class lacks is "". */
export interface Duty {
  /** Absent while it is to be hired for. */
  readonly instructor?: string;
  readonly course: string;
  readonly term: string;
  readonly section: string;
  readonly meets: string;
  readonly weeks: string;
  readonly sections: number;
}

export interface Entry extends Duty {
  /** The same for all who share the class. */
  readonly classIndex: number;
  /** Its section as a solution names it, which may be by its time. */
  readonly label: string;
  readonly meetings: readonly Meeting[];
  readonly title: string;
  readonly credits?: number;
  /** What it adds to a load, as an amount. */
  readonly amount: number;
}

export interface Recipient {
  readonly name: string;
  readonly email?: string;
}

/**
 * A solution without anybody's wishes, from which all that is published is made. It is stored as JSON, so a change to
 * its meaning needs a new version of the record.
 */
export interface Plan {
  readonly terms: readonly string[];
  /** What loads count, in the singular. */
  readonly unit: string;
  readonly twelveHour: boolean;
  /** By term, course and section. */
  readonly entries: readonly Entry[];
  /** By family name. */
  readonly people: readonly Recipient[];
}

export const ALL_YEAR = "All year";
export const TO_BE_HIRED = "To be hired";

/** A later publication may read "By course" back by these, so a change to them needs a new version of the record. */
export const HEADERS = {
  term: "Term",
  course: "Course",
  title: "Title",
  section: "Section",
  meets: "Meets",
  weeks: "Weeks",
  credits: "Credits",
  instructor: "Instructor",
  sections: "Sections taught",
} as const;

export type Field = keyof typeof HEADERS;

export const CLASS_FIELDS = ["term", "course", "title", "section", "meets", "weeks", "credits"] as const;

export function fieldOf(entry: Entry, field: Field): string | number {
  return entry[field] ?? (field === "instructor" ? TO_BE_HIRED : "");
}

/** Those of the fields that say anything about these entries. */
export function usedFields(entries: readonly Entry[], fields: readonly Field[]): Field[] {
  const isNews = (entry: Entry, field: Field): boolean => fieldOf(entry, field) !== (field === "sections" ? 1 : "");
  return fields.filter(
    (field) => field === "course" || field === "instructor" || entries.some((entry) => isNews(entry, field)),
  );
}

function entryOf(department: Department, classIndex: number, halves: number, instructor?: string): Entry {
  const { classes, courses, terms, wording } = department;
  const { course, term, section = "", meets, weeks, credits, size } = classes[classIndex];
  return {
    ...{ instructor, classIndex, credits, label: section, meetings: meets },
    section: section === meetsText(meets) ? "" : section,
    course: courses[course].code,
    title: courses[course].title ?? "",
    term: term === undefined ? (terms.length > 0 ? ALL_YEAR : "") : terms[term],
    meets: timeWords(meets, Boolean(wording.twelveHour)),
    weeks: weeks?.text ?? "",
    sections: halves / 2,
    amount: (size * halves) / 2,
  };
}

/** Mail programs copy an address as "Ann Lee <ann@example.edu>". */
export function recipientOf({ name, email }: Recipient): Recipient {
  return { name, email: /^[^<>]*<\s*([^<>\s]+)\s*>[\s;,]*$/.exec(email ?? "")?.[1] ?? email?.replace(/^mailto:/i, "") };
}

export function planOf(department: Department, solution: Solution): Plan {
  const { classes, terms, instructors, wording } = department;
  const termOf = ({ classIndex }: Entry): number => classes[classIndex].term ?? terms.length;
  const order = [...instructors.keys()].sort((a, b) => byFamilyName(instructors[a].name, instructors[b].name));
  const entries = [
    ...order.flatMap((i) => [...solution[i]].map(([k, halves]) => entryOf(department, k, halves, instructors[i].name))),
    ...[...vacanciesOf(department, solution)].map(([k, halves]) => entryOf(department, k, halves)),
  ].sort(
    (a, b) =>
      termOf(a) - termOf(b) ||
      alphabetically(a.course, b.course) ||
      alphabetically(a.section, b.section) ||
      a.classIndex - b.classIndex,
  );
  const people = order.map((i) => recipientOf(instructors[i]));
  return { terms, unit: unitWord(department), twelveHour: Boolean(wording.twelveHour), entries, people };
}

export function vacancies({ entries }: Plan): Entry[] {
  return entries.filter(({ instructor }) => instructor === undefined);
}

export function vacantSections(plan: Plan): number {
  return vacancies(plan).reduce((sum, { sections }) => sum + sections, 0);
}

/** The load of some entries, in the plan's unit. */
export function loadOf(entries: readonly Entry[]): number {
  return unitsOf(entries.reduce((sum, { amount }) => sum + amount, 0));
}

export function inTerm(entries: readonly Entry[], name: string): Entry[] {
  return entries.filter(({ term }) => term === name);
}

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    group.push(item);
    groups.set(keyOf(item), group);
  }
  return groups;
}
