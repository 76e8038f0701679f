import { type Department, isElective } from "../../model/department";
import { points, scoreOf } from "../../model/scores";
import { addHalves, halvesTaught, offeringOf, type Solution, staffing, type Teaching } from "../../model/solution";

/** What `teaching` has beyond `other`. */
export function beyond(teaching: Teaching, other: Teaching): Teaching {
  const extra = [...teaching].map(([k, halves]) => [k, halves - (other.get(k) ?? 0)] as const);
  return new Map(extra.filter(([, halves]) => halves > 0));
}

/** As `beyond`, where another section of the same course in the same term is as good. */
export function coursesBeyond(department: Department, teaching: Teaching, other: Teaching): Teaching {
  const spare = new Map<number, number>();
  for (const [k, halves] of beyond(other, teaching)) addHalves(spare, offeringOf(department, k), halves);
  const extra = new Map<number, number>();
  for (const [k, halves] of beyond(teaching, other)) {
    const matched = Math.min(halves, spare.get(offeringOf(department, k)) ?? 0);
    addHalves(spare, offeringOf(department, k), -matched);
    addHalves(extra, k, halves - matched);
  }
  return extra;
}

/** The electives that run in `solution` and not in `other`. */
export function electivesOnlyIn(department: Department, solution: Solution, other: Solution): number[] {
  const [mine, theirs] = [staffing(department, solution), staffing(department, other)];
  return [...mine.keys()].filter((k) => isElective(department.classes[k]) && mine[k] > 0 && theirs[k] === 0);
}

/** How much somebody wants a teaching, whatever its amount. It must not be empty. */
export function meanPoints(department: Department, instructor: number, teaching: Teaching): number {
  return scoreOf(department, instructor, teaching, points) / halvesTaught(teaching);
}
