import type { Department } from "./department";
import type { Solution, Teaching } from "./solution";

/** What a teaching weighs, as an amount. With a term: in that term, which leaves out all-year classes. */
export function loadOf({ classes }: Department, teaching: Teaching, term?: number): number {
  let load = 0;
  for (const [k, halves] of teaching) {
    if (term === undefined || classes[k].term === term) load += (halves * classes[k].size) / 2;
  }
  return load;
}

/** The different courses of a teaching. */
export function prepsOf({ classes }: Department, teaching: Teaching): number {
  return new Set([...teaching.keys()].map((k) => classes[k].course)).size;
}

/** On leave for the whole plan: by their maximum, or in every term where no class lasts all year. */
export function isOnLeave({ instructors, terms, classes }: Department, instructor: number): boolean {
  const { maxLoad, termMax } = instructors[instructor];
  if (maxLoad === 0) return true;
  if (!termMax || terms.length === 0 || terms.some((_, term) => termMax.get(term) !== 0)) return false;
  return classes.every(({ term }) => term !== undefined);
}

/** Whether they should teach something: they have no minimum, and are not on leave. */
export function isExpectedToTeach(department: Department, instructor: number): boolean {
  return department.instructors[instructor].minLoad === undefined && !isOnLeave(department, instructor);
}

/** Those who should teach something, and do not. */
export function idleInstructors(department: Department, solution: Solution): number[] {
  return [...solution.keys()].filter((i) => solution[i].size === 0 && isExpectedToTeach(department, i));
}

/** The amount by which a teaching is under the instructor's minimum, or 0. */
export function shortfallOf(department: Department, instructor: number, teaching: Teaching): number {
  return Math.max(0, (department.instructors[instructor].minLoad ?? 0) - loadOf(department, teaching));
}

export function totalShortfall(department: Department, solution: Solution): number {
  return solution.reduce((sum, teaching, i) => sum + shortfallOf(department, i, teaching), 0);
}

/** The measure of `few-preps`: pairs of a person and a course. */
export function totalPreps(department: Department, solution: Solution): number {
  return solution.reduce((sum, teaching) => sum + prepsOf(department, teaching), 0);
}

/** The measure of `even`: the most that anybody is under their maximum, leaving out those who may go without. */
export function largestGap(department: Department, solution: Solution): number {
  return department.instructors.reduce(
    (gap, { minLoad, maxLoad }, i) => (minLoad === 0 ? gap : Math.max(gap, maxLoad - loadOf(department, solution[i]))),
    0,
  );
}
