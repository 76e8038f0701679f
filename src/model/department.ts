import type { CellRef } from "./grid";
import type { Meeting, TermTime, Weeks } from "./meetings";

/** A plain Required is `FD_CDC`, and a plain Elective `FD_Elec`. */
export const COURSE_TYPES = ["FD_CDC", "HD_CDC", "FD_Elec", "HD_Elec"] as const;
export type CourseType = (typeof COURSE_TYPES)[number];

/** A cell, and the user's own header over it, for messages to quote. */
export interface Origin extends CellRef {
  readonly header?: string;
  /** The cell counts half-sections. */
  readonly isCategory?: boolean;
}

/** What wishes and rules name. */
export interface Course {
  readonly code: string;
  readonly title?: string;
  /** Other codes that name it, as when it is cross-listed. */
  readonly aliases?: readonly string[];
  readonly source?: CellRef;
}

/** What solutions assign: one or more like sections of a course. Course, term and section tell classes apart. */
export interface Class {
  readonly course: number;
  readonly type: CourseType;
  /** An index into the department's terms. Absent: it lasts all year, or there is one term. */
  readonly term?: number;
  /** A label, such as "001". */
  readonly section?: string;
  readonly sections: number;
  /** What one section adds to a load, as an amount. */
  readonly size: number;
  /** Whether two people may share a section, half each. */
  readonly split: boolean;
  /** None: it clashes with nothing. */
  readonly meets: readonly Meeting[];
  /** Absent: the whole of its term. */
  readonly weeks?: Weeks;
  /** The index of another class, of which everybody has the same load as of this one. */
  readonly samePersonAs?: number;
  /** Whoever taught its course last year should not have it. */
  readonly rotate?: boolean;
  /** What rules may call it, such as its area. */
  readonly group?: string;
  /** Set by `withFinishedTerms`: its term is over, and these instructors had so many half-sections of it. */
  readonly taughtBy?: ReadonlyMap<number, number>;
  /** As written, to be shown. Loads go by `size`. */
  readonly credits?: number;
  /** The cell of its code. */
  readonly source?: CellRef;
  readonly origins?: Readonly<
    Partial<Record<"sections" | "size" | "meets" | "weeks" | "samePersonAs" | "rotate", Origin>>
  >;
}

/** A course, or only its classes of one term or label. `section` is spelled as on the class. */
export interface ClassFilter {
  readonly course: number;
  readonly term?: number;
  readonly section?: string;
}

/** A wish for only some classes of a course. */
export interface NarrowedWish extends ClassFilter {
  readonly place: number;
}

type InstructorField = Exclude<keyof Instructor, "termMax" | "source" | "origins">;

/** Loads are amounts: see `LOAD_UNIT`. */
export interface Instructor {
  readonly name: string;
  readonly email?: string;
  /** 0 means on leave. */
  readonly maxLoad: number;
  /** Absent: they should teach something. 0: they may go without. */
  readonly minLoad?: number;
  /** A term's index to their maximum in it. 0 is leave in that term. */
  readonly termMax?: ReadonlyMap<number, number>;
  /** The most different courses. */
  readonly maxPreps?: number;
  /** The most courses that are not in `taughtLastYear`. */
  readonly maxNewPreps?: number;
  /** Course indexes. */
  readonly taughtLastYear?: readonly number[];
  /** To be shown: it has come off `maxLoad` and `minLoad` already. */
  readonly releases?: number;
  readonly unavailable?: readonly TermTime[];
  /** Instructor indexes. It binds both, whichever of them has it. */
  readonly notAtSameTimeAs?: readonly number[];
  /** Course index to zero-based place, for the courses that they listed whole. */
  readonly places: ReadonlyMap<number, number>;
  readonly narrowedWishes?: readonly NarrowedWish[];
  readonly prefers?: readonly TermTime[];
  readonly avoids?: readonly TermTime[];
  /** The most teaching days that they wish for. */
  readonly daysAWeek?: number;
  /** Whether they wish for classes back to back, or for none. */
  readonly backToBack?: boolean;
  /** How many times their losses count. Absent: once. */
  readonly priority?: 1 | 2 | 3;
  /** The reader has set everybody's `minLoad` to go with it. */
  readonly onlyIfNeeded?: boolean;
  /** What rules may call them, such as their rank. */
  readonly group?: string;
  /** The cell of their name. */
  readonly source?: CellRef;
  readonly origins?: Readonly<Partial<Record<InstructorField, Origin>>> & {
    readonly termMax?: ReadonlyMap<number, Origin>;
  };
}

export interface Rule extends ClassFilter {
  /** `prefer` and `avoid` give way, and always have an instructor. */
  readonly kind: "must" | "never" | "qualified" | "prefer" | "avoid";
  /** Absent when the rule says whether an elective runs. */
  readonly instructor?: number;
  /** The exact half-sections of a `must`, over all the classes that it covers; absent means some. */
  readonly halves?: number;
  readonly source?: CellRef;
}

/** The department's own words, so that nobody reads a term that they never wrote. No number depends on these. */
export interface Wording {
  /** Its maximums are written as categories, which count half-sections. */
  readonly categories?: boolean;
  /** Its types name a degree level, as "FD CDC" does. */
  readonly degreeLevels?: boolean;
  /** What it wrote for each type. */
  readonly typeNames?: Readonly<Partial<Record<CourseType, string>>>;
  /** What it calls a credit, in the singular, if not "credit": "hour" or "unit". */
  readonly credit?: string;
  /** Its times are written with am and pm, or on a 12-hour dial. */
  readonly twelveHour?: boolean;
}

/** Everything is referred to by index. All of it survives `structuredClone`. */
export interface Department {
  readonly courses: readonly Course[];
  readonly classes: readonly Class[];
  /** In their order in the year. None when the sheets name none. */
  readonly terms: readonly string[];
  readonly instructors: readonly Instructor[];
  readonly rules: readonly Rule[];
  /** What sizes and limits count. */
  readonly unit: "sections" | "credits";
  readonly wording: Wording;
  /** For each course, its classes. */
  readonly classesOf: readonly (readonly number[])[];
  /** The `n` of the scores: one more than the greatest place that anybody has. */
  readonly longestList: number;
}

export interface DepartmentParts extends Partial<Pick<Department, "terms" | "rules" | "unit" | "wording">> {
  readonly courses: readonly Course[];
  readonly classes: readonly Class[];
  readonly instructors: readonly Instructor[];
}

export function buildDepartment(parts: DepartmentParts): Department {
  const { courses, classes, instructors, terms = [], rules = [], unit = "sections", wording = {} } = parts;
  let longestList = 0;
  for (const { places, narrowedWishes = [] } of instructors) {
    for (const place of places.values()) longestList = Math.max(longestList, place + 1);
    for (const { place } of narrowedWishes) longestList = Math.max(longestList, place + 1);
  }
  const classesOf = courses.map((): number[] => []);
  classes.forEach(({ course }, k) => classesOf[course].push(k));
  return { courses, classes, instructors, terms, rules, unit, wording, classesOf, longestList };
}

export function isElective({ type }: Pick<Class, "type">): boolean {
  return type === "FD_Elec" || type === "HD_Elec";
}

/** The half-sections that staff a class fully. */
export function halvesOf({ sections }: Pick<Class, "sections">): number {
  return 2 * sections;
}

/** The half-sections of the smallest share that a person can have of a class. */
export function shareOf({ split }: Pick<Class, "split">): number {
  return split ? 1 : 2;
}

export function covers({ course, term, section }: ClassFilter, taught: Class): boolean {
  return (
    course === taught.course && (term ?? taught.term) === taught.term && (section ?? taught.section) === taught.section
  );
}

/** The courses that an instructor listed, whole or in part. */
export function coursesListedBy({ places, narrowedWishes = [] }: Instructor): number[] {
  return [...new Set([...places.keys(), ...narrowedWishes.map(({ course }) => course)])];
}

/** The indexes of the classes that somebody listed. */
export function listedClasses({ instructors, classes, classesOf }: Department): Set<number> {
  const courses = new Set<number>();
  const listed = new Set<number>();
  for (const { places, narrowedWishes = [] } of instructors) {
    for (const course of places.keys()) courses.add(course);
    for (const wish of narrowedWishes)
      for (const k of classesOf[wish.course]) if (covers(wish, classes[k])) listed.add(k);
  }
  for (const course of courses) for (const k of classesOf[course]) listed.add(k);
  return listed;
}

/** The indexes of the courses that somebody listed. */
export function listedCourses(department: Department): Set<number> {
  return new Set(Array.from(listedClasses(department), (k) => department.classes[k].course));
}

/** The best place among an instructor's wishes that cover a class; undefined when none does. */
export function placeOf(
  { instructors, classes }: Department,
  instructor: number,
  classIndex: number,
): number | undefined {
  const { places, narrowedWishes } = instructors[instructor];
  let place = places.get(classes[classIndex].course);
  if (narrowedWishes) {
    for (const wish of narrowedWishes)
      if (covers(wish, classes[classIndex])) place = Math.min(wish.place, place ?? Infinity);
  }
  return place;
}

/** Works something out once for each department. */
export function perDepartment<T>(compute: (department: Department) => T): (department: Department) => T {
  const known = new WeakMap<Department, T>();
  return (department) => known.get(department) ?? known.set(department, compute(department)).get(department)!;
}

/** Joins groups of numbers, which start as one for each. Each number then gives the members of its group. */
export function joinedGroups(count: number, joins: Iterable<readonly number[]>): number[][] {
  const groups = Array.from({ length: count }, (_, member) => [member]);
  for (const members of joins) {
    const joined = [...new Set(members.flatMap((member) => groups[member]))].sort((a, b) => a - b);
    for (const member of joined) groups[member] = joined;
  }
  return groups;
}

const linkGroups = perDepartment(({ classes }) =>
  joinedGroups(
    classes.length,
    classes.flatMap(({ samePersonAs }, k) => (samePersonAs === undefined ? [] : [[k, samePersonAs]])),
  ),
);

/** The classes that go to one person together with this one, itself included. */
export function linkedClasses(department: Department, classIndex: number): readonly number[] {
  return linkGroups(department)[classIndex];
}
