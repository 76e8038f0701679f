import { unitsOf } from "../../model/amounts";
import type { Department } from "../../model/department";
import { DAY_NAMES, DAYS, isSlot, type Meeting, meetsText } from "../../model/meetings";
import { type Solution, vacanciesOf } from "../../model/solution";
import { unitWord } from "../../model/words";

/** Somebody's part of a class, in all that faculty may read of it. What a class lacks is "". */
export interface Duty {
  /** Absent while it is to be hired for. */
  readonly instructor?: string;
  readonly course: string;
  readonly term: string;
  readonly section: string;
  readonly meets: string;
  readonly sections: number;
}

export interface Entry extends Duty {
  /** The index of the class. */
  readonly taught: number;
  readonly title: string;
  readonly credits?: number;
  /** What it adds to a load, as an amount. */
  readonly amount: number;
}

export interface Person {
  readonly name: string;
  readonly email?: string;
  readonly entries: readonly Entry[];
}

/** A solution without anybody's wishes. Everything that is published is made from this, and from the classes. */
export interface Plan {
  readonly classes: Department["classes"];
  readonly terms: readonly string[];
  /** What loads count, in the singular. */
  readonly unit: string;
  /** By term, course and section. */
  readonly entries: readonly Entry[];
  /** By name. */
  readonly people: readonly Person[];
}

const ALL_YEAR = "All year";
export const TO_BE_HIRED = "To be hired";

export const { compare: alphabetically } = new Intl.Collator("en", { numeric: true });

/** "Tue/Thu 09:30-10:45", since "TR" is not known everywhere. */
function timeWords(meets: readonly Meeting[]): string {
  const named = (letters: string): string =>
    DAYS.flatMap((day) => (letters.includes(day) ? DAY_NAMES[day].slice(0, 3) : [])).join("/");
  const periods = meetsText(meets.filter((meeting) => !isSlot(meeting))).replace(/[A-Z]+/g, named);
  return [periods, meetsText(meets.filter(isSlot))].filter(Boolean).join("; ");
}

function entryOf({ classes, courses, terms }: Department, taught: number, halves: number, instructor?: string): Entry {
  const { course, term, section = "", meets, credits, size } = classes[taught];
  return {
    ...{ instructor, taught, credits },
    // A class with no label of its own may be labelled by its time.
    section: section === meetsText(meets) ? "" : section,
    course: courses[course].code,
    title: courses[course].title ?? "",
    term: term === undefined ? (terms.length > 0 ? ALL_YEAR : "") : terms[term],
    meets: timeWords(meets),
    sections: halves / 2,
    amount: (size * halves) / 2,
  };
}

export function planOf(department: Department, solution: Solution): Plan {
  const { classes, terms, instructors } = department;
  const termOf = ({ taught }: Entry): number => classes[taught].term ?? terms.length;
  const inOrder = (a: Entry, b: Entry): number =>
    termOf(a) - termOf(b) ||
    alphabetically(a.course, b.course) ||
    alphabetically(a.section, b.section) ||
    a.taught - b.taught;
  const people = instructors
    .map(({ name, email }, i) => ({
      ...{ name, email },
      entries: [...solution[i]].map(([k, halves]) => entryOf(department, k, halves, name)).sort(inOrder),
    }))
    .sort((a, b) => alphabetically(a.name, b.name));
  const open = [...vacanciesOf(department, solution)].map(([k, halves]) => entryOf(department, k, halves));
  const entries = [...people.flatMap((person) => person.entries), ...open].sort(inOrder);
  return { classes, terms, unit: unitWord(department), entries, people };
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

/** Those of one term or, with none, those that last all year. */
export function inTerm({ classes }: Plan, entries: readonly Entry[], term: number | undefined): Entry[] {
  return entries.filter(({ taught }) => classes[taught].term === term);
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
