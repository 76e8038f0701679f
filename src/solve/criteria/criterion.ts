import type { Sum } from "../../model/constraints/constraint";
import { coursesListedBy, type Department, halvesOf, isElective, shareOf } from "../../model/department";
import { loadOf, prepsOf } from "../../model/loads";
import { sameTeaching, type Solution, type Teaching } from "../../model/solution";
import { type Penalty, penaltyAt } from "../../model/wishes";
import { greatestDivisor } from "../integer-search/program";
import { shareSize } from "../shares";

/**
 * One thing by which solutions are compared, as the parts that each person's teaching adds. Higher is better, and every
 * number is whole. Its value, its bound, its rows and its part in pricing and annealing are derived from this.
 */
export interface Declaration {
  readonly name: string;
  /** For each half-section that a person has of a class. */
  perHalf?(instructor: number, classIndex: number): number;
  /** A promise that `perHalf` is the same for every class outside these courses and those that they listed. */
  variesOver?(instructor: number): readonly number[] | "all";
  /** Further half-sections add nothing. `perHalf` may then not be below 0. */
  countedUpTo?(instructor: number, classIndex: number): number;
  /** For each half-section of a class, whoever has it. */
  perStaffedHalf?(classIndex: number): number;
  /** 1 comes off for each different course. */
  readonly countsCourses?: boolean;
  /** What their load lacks of this comes off. */
  wantedLoad?(instructor: number): number;
  /** 1 comes off if they should teach, and do not. */
  shouldTeach?(instructor: number): boolean;
  /** 1 comes off unless they teach exactly this. */
  unchanged?(instructor: number): Teaching | undefined;
  penalties?(instructor: number, classes: readonly number[]): readonly Penalty[];
  /** The value is that of whoever does worst, in place of the sum. Only `wantedLoad` may go with it. */
  readonly isWorstOff?: boolean;
}

/** The courses for which somebody's `perHalf` may be unusual, its value for each of their classes, and for any other. */
export interface Spread {
  readonly courses: readonly number[];
  readonly values: Float32Array;
  readonly usual: number;
}

export interface Criterion extends Declaration {
  /** Every value is a multiple of this. */
  readonly step: number;
  /** No solution is worth more. */
  readonly ceiling: number;
  /** Nothing adds to it, so each person must keep a floor by themselves. */
  readonly isFaults: boolean;
  /** By instructor, the `penalties` over all classes. */
  readonly allPenalties: readonly (readonly Penalty[])[];
  /** By instructor. */
  readonly spreads: readonly Spread[];
  personalValue(instructor: number, teaching: Teaching): number;
  valueOf(solution: Solution): number;
}

/** Bounds are rounded down to whole steps, which would prove too much if a coefficient were fractional. */
function whole(name: string, coefficient: number): number {
  if (Number.isInteger(coefficient)) return coefficient;
  throw new Error(`"${name}" has the coefficient ${coefficient}, which is not whole.`);
}

export function requireWhole(name: string, coefficients: Iterable<number>): void {
  for (const coefficient of coefficients) whole(name, coefficient);
}

export function coefficientsOf(sum: Sum): number[] {
  return sum.map(([, coefficient]) => coefficient);
}

export function criterionOf(department: Department, declared: Declaration): Criterion {
  const { classes, classesOf, instructors } = department;
  const { name, perHalf, countedUpTo, perStaffedHalf, wantedLoad } = declared;
  const allClasses = [...classes.keys()];
  const allCourses = [...classesOf.keys()];

  const spreads = instructors.map((person, i): Spread => {
    const varying = perHalf && (declared.variesOver?.(i) ?? "all");
    if (!varying) return { courses: [], values: new Float32Array(0), usual: 0 };
    const courses = varying === "all" ? allCourses : [...new Set([...coursesListedBy(person), ...varying])];
    const values = new Float32Array(courses.reduce((count, course) => count + classesOf[course].length, 0));
    let at = 0;
    for (const course of courses) for (const k of classesOf[course]) values[at++] = whole(name, perHalf(i, k));
    const unusual = new Set(values.length < classes.length ? courses : []);
    const other = values.length < classes.length ? classes.findIndex(({ course }) => !unusual.has(course)) : -1;
    return { courses, values, usual: other < 0 ? 0 : whole(name, perHalf(i, other)) };
  });
  const personalValue = (i: number, teaching: Teaching): number => {
    let value = 0;
    for (const [k, halves] of teaching)
      value +=
        (perHalf?.(i, k) ?? 0) * Math.min(halves, countedUpTo?.(i, k) ?? halves) + (perStaffedHalf?.(k) ?? 0) * halves;
    if (declared.countsCourses) value -= prepsOf(department, teaching);
    if (wantedLoad) value -= Math.max(0, wantedLoad(i) - loadOf(department, teaching));
    if (teaching.size === 0 && declared.shouldTeach?.(i)) value--;
    const before = declared.unchanged?.(i);
    if (before && !sameTeaching(before, teaching)) value--;
    for (const penalty of declared.penalties?.(i, [...teaching.keys()]) ?? []) value -= penaltyAt(penalty, teaching);
    return value;
  };

  // The amounts by which the value can move, and the most that half a section of each class can add.
  const moves = new Set<number>(declared.countsCourses || declared.shouldTeach || declared.unchanged ? [1] : []);
  const best = classes.map(() => 0);
  let bestUsual = 0;
  const shareOfClass = classes.map(shareOf);
  const shares = new Set(shareOfClass);
  const allPenalties = instructors.map((_, i) => {
    const { courses, values, usual } = spreads[i];
    let at = 0;
    for (const course of courses) {
      for (const k of classesOf[course]) {
        const value = values[at++];
        moves.add(value * shareOfClass[k]);
        if (countedUpTo) moves.add(value * countedUpTo(i, k));
        if (value > best[k]) best[k] = value;
      }
    }
    for (const share of shares) moves.add(usual * share);
    bestUsual = Math.max(bestUsual, usual);
    moves.add(wantedLoad?.(i) ?? 0);
    const penalties = (declared.penalties?.(i, allClasses) ?? []).filter(({ cost }) => cost !== 0);
    for (const { sum, most, cost } of penalties) {
      if (cost < 0) throw new Error(`"${name}" has a penalty whose cost is below 0.`);
      requireWhole(name, [most, ...coefficientsOf(sum)]);
      moves.add(cost);
    }
    return penalties;
  });
  let ceiling = 0;
  classes.forEach((taught, k) => {
    const staffed = whole(name, perStaffedHalf?.(k) ?? 0);
    moves
      .add(staffed * (isElective(taught) ? halvesOf(taught) : shareOf(taught)))
      .add(wantedLoad ? shareSize(taught) : 0);
    ceiling += halvesOf(taught) * (Math.max(best[k], bestUsual) + Math.max(0, staffed));
  });
  requireWhole(name, moves);
  const step = greatestDivisor(moves) || 1;

  return {
    ...declared,
    ...{
      step,
      ceiling: step * Math.floor(ceiling / step),
      isFaults: ceiling === 0,
      allPenalties,
      spreads,
      personalValue,
    },
    valueOf: (solution) =>
      solution.reduce((total, teaching, i) => {
        const value = personalValue(i, teaching);
        return declared.isWorstOff ? Math.min(total, value) : total + value;
      }, 0),
  };
}

/** Negative when `a` is the better by the first criterion that tells them apart. */
export function compareBy(criteria: readonly Criterion[]): (a: Solution, b: Solution) => number {
  return (a, b) => {
    for (const criterion of criteria) {
      const lead = criterion.valueOf(b) - criterion.valueOf(a);
      if (lead !== 0) return lead;
    }
    return 0;
  };
}
