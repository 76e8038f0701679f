import { type Department, halvesOf, isElective, listedClasses } from "./department";

/** What one instructor teaches: class index to half-sections, never zero. */
export type Teaching = ReadonlyMap<number, number>;

/** One `Teaching` for each instructor of the department, in its order. */
export type Solution = readonly Teaching[];

/** A class as people and programs name it. A term or section that it lacks is left out. */
export interface ClassName {
  readonly course: string;
  readonly term?: string;
  readonly section?: string;
}

/** Some of a class. `load` is in sections. */
export interface Share extends ClassName {
  readonly load: number;
}

/** A row of a solution as people and programs see it. */
export interface Assignment extends Share {
  readonly instructor: string;
}

/** An earlier solution, fitted to today's department. */
export interface Baseline {
  readonly solution: Solution;
  /** Rows that name an instructor or a class that is no longer there. */
  readonly lapsed: readonly (Assignment & { readonly instructorIndex?: number })[];
}

export function emptySolution(department: Department): Map<number, number>[] {
  return department.instructors.map(() => new Map());
}

/** Adds half-sections to a teaching, or takes them away. */
export function addHalves(teaching: Map<number, number>, classIndex: number, halves: number): void {
  const total = (teaching.get(classIndex) ?? 0) + halves;
  if (total === 0) teaching.delete(classIndex);
  else teaching.set(classIndex, total);
}

/** In the order of the Courses sheet. */
export function inCourseOrder(teaching: Teaching): [classIndex: number, halves: number][] {
  return [...teaching].sort(([a], [b]) => a - b);
}

export function halvesTaught(teaching: Teaching): number {
  let total = 0;
  for (const halves of teaching.values()) total += halves;
  return total;
}

/** The half-sections staffed of each class. */
export function staffing(department: Department, solution: Solution): number[] {
  const staffed = department.classes.map(() => 0);
  for (const teaching of solution) for (const [k, halves] of teaching) staffed[k] += halves;
  return staffed;
}

/** The half-sections that required classes lack, which are to be hired for. */
export function vacanciesOf(department: Department, solution: Solution): Teaching {
  const staffed = staffing(department, solution);
  const vacancies = new Map<number, number>();
  department.classes.forEach((taught, k) => {
    if (!isElective(taught) && staffed[k] < halvesOf(taught)) vacancies.set(k, halvesOf(taught) - staffed[k]);
  });
  return vacancies;
}

/** Indexes of elective classes. */
export interface ElectiveOutcome {
  readonly running: number[];
  /** Somebody listed them, yet they do not run. */
  readonly wanted: number[];
  readonly unwanted: number[];
}

export function electiveOutcome(department: Department, solution: Solution): ElectiveOutcome {
  const staffed = staffing(department, solution);
  const listed = listedClasses(department);
  const outcome: ElectiveOutcome = { running: [], wanted: [], unwanted: [] };
  department.classes.forEach((taught, k) => {
    if (isElective(taught)) outcome[staffed[k] > 0 ? "running" : listed.has(k) ? "wanted" : "unwanted"].push(k);
  });
  return outcome;
}

export function classNameOf({ classes, courses, terms }: Department, classIndex: number): ClassName {
  const { course, term, section } = classes[classIndex];
  return {
    course: courses[course].code,
    ...(term !== undefined && { term: terms[term] }),
    ...(section !== undefined && { section }),
  };
}

/** The rows of one teaching, or of the vacancies. */
export function toShares(department: Department, teaching: Teaching): Share[] {
  return inCourseOrder(teaching).map(([k, halves]) => ({ ...classNameOf(department, k), load: halves / 2 }));
}

/** The rows of a solution, in the department's order of instructors and then of classes. */
export function toAssignments(department: Department, solution: Solution): Assignment[] {
  return solution.flatMap((teaching, i) =>
    toShares(department, teaching).map((share) => ({ instructor: department.instructors[i].name, ...share })),
  );
}

export function sameTeaching(a: Teaching, b: Teaching): boolean {
  if (a.size !== b.size) return false;
  for (const [k, halves] of a) if (b.get(k) !== halves) return false;
  return true;
}

/** The instructors who teach another class or load in one solution than in the other. */
export function changedInstructors(a: Solution, b: Solution): number[] {
  return [...a.keys()].filter((instructor) => !sameTeaching(a[instructor], b[instructor]));
}

/** Those of today's instructors who change from a baseline. Losing a class that has gone is a change. */
export function changedSince(baseline: Baseline, solution: Solution): number[] {
  const bereft = new Set(baseline.lapsed.map((row) => row.instructorIndex));
  return [...solution.keys()].filter((i) => bereft.has(i) || !sameTeaching(baseline.solution[i], solution[i]));
}

/** A number that the classes of one course in one term share. */
export function offeringOf({ classes, terms }: Department, classIndex: number): number {
  return classes[classIndex].course * (terms.length + 1) + (classes[classIndex].term ?? terms.length);
}

/** Whether two teachings have the same load of every course in every term. Trading sections is no difference. */
export function sameOfferings(department: Department, a: Teaching, b: Teaching): boolean {
  if (sameTeaching(a, b)) return true;
  const balance = new Map<number, number>();
  for (const [k, halves] of a) addHalves(balance, offeringOf(department, k), halves);
  for (const [k, halves] of b) addHalves(balance, offeringOf(department, k), -halves);
  return balance.size === 0;
}

/** Those who count for `min-difference`. */
export function differingInstructors(department: Department, a: Solution, b: Solution): number[] {
  return [...a.keys()].filter((i) => !sameOfferings(department, a[i], b[i]));
}
