import type { CellRef } from "./grid";
import type { Meeting } from "./meetings";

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
  /** As written, to be shown. Loads go by `size`. */
  readonly credits?: number;
  /** The cell of its code. */
  readonly source?: CellRef;
  readonly origins?: Readonly<Partial<Record<"sections" | "size" | "meets", Origin>>>;
}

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
  readonly unavailable?: readonly Meeting[];
  /** Course index to zero-based place, for the courses that they listed. */
  readonly places: ReadonlyMap<number, number>;
  /** The cell of their name. */
  readonly source?: CellRef;
  readonly origins?: Readonly<Partial<Record<"maxLoad" | "minLoad" | "maxPreps" | "unavailable", Origin>>> & {
    readonly termMax?: ReadonlyMap<number, Origin>;
  };
}

export interface Rule {
  readonly kind: "must" | "never" | "qualified";
  /** Absent when the rule says whether an elective runs. */
  readonly instructor?: number;
  readonly course: number;
  /** These narrow it to some classes of the course. `section` is spelled as on the class. */
  readonly term?: number;
  readonly section?: string;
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
  for (const { places } of instructors) {
    for (const place of places.values()) longestList = Math.max(longestList, place + 1);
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

/** The indexes of the courses that somebody listed. */
export function listedCourses(department: Department): Set<number> {
  const listed = new Set<number>();
  for (const { places } of department.instructors) for (const course of places.keys()) listed.add(course);
  return listed;
}

/** Where an instructor put the course of a class; undefined when they did not list it. */
export function placeOf({ instructors, classes }: Department, instructor: number, taught: number): number | undefined {
  return instructors[instructor].places.get(classes[taught].course);
}
