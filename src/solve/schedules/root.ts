import { rangeOf } from "../../model/rules";
import { type Department, isElective, shareOf } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { coveredBy } from "../../model/rules";
import { sharesOf } from "../shares";
import { narrowed, UNDECIDED, withCourse, withShares } from "./choices";
import type { Branch, Condition } from "./master";

/** Staffing and the `must` rules. What a `never` rule forbids is in no schedule. */
export function rootOf(department: Department, options: ValidityOptions): { root: Branch; rules: Condition[] } {
  const { classes, classesOf } = department;
  const people = department.instructors.map(() => UNDECIDED);
  const staffed = classes.map((taught) => ({
    least: isElective(taught) || options.allowUnstaffed ? 0 : sharesOf(taught),
    most: sharesOf(taught),
  }));
  const rules: Condition[] = [];
  for (const rule of department.rules.filter(({ kind }) => kind === "must")) {
    const { instructor, course, halves } = rule;
    const { least, most } = rangeOf(rule);
    const covered = coveredBy(department, rule);
    if (instructor !== undefined) people[instructor] = withCourse(people[instructor], course, true);
    if (covered.length === 1) {
      const [k] = covered;
      const range = [Math.ceil(least / shareOf(classes[k])), Math.floor(most / shareOf(classes[k]))] as const;
      if (instructor === undefined) staffed[k] = narrowed(staffed[k], ...range);
      else people[instructor] = withShares(people[instructor], k, ...range);
    } else if (instructor === undefined || halves !== undefined || covered.length < classesOf[course].length) {
      // Where any share will do, each counts as one, so that the relaxation cannot get by on half of it.
      const ofHalf = (_: number, k: number): number => Number(covered.includes(k)) / (halves ? 1 : shareOf(classes[k]));
      rules.push({ worth: { instructor, ofHalf }, least, most });
    }
  }
  return { root: { people, staffed }, rules };
}
