import { findClass, findCourse, findInstructor } from "../../input/lookup";
import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import type { Holding, NamedHolding } from "../state/holdings";
import { Refusal } from "./job";

function found(index: number | Problem): number {
  if (typeof index !== "number") throw new Refusal(index.message);
  return index;
}

/** The pane holds names, since indexes shift whenever the inputs are edited. The job ends if one has gone. */
export function findPair(
  department: Department,
  names: { readonly instructor: string; readonly course: string },
): { instructor: number; course: number } {
  return {
    instructor: found(findInstructor(department, names.instructor)),
    course: found(findCourse(department, names.course)),
  };
}

/** Likewise for a row of a solution. */
export function findHolding(department: Department, row: NamedHolding): Holding {
  const instructor = row.instructor === undefined ? undefined : found(findInstructor(department, row.instructor));
  return { instructor, taught: found(findClass(department, row)), halves: 2 * row.load };
}
