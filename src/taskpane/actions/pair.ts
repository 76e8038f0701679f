import { findClass, findInstructor } from "../../input/lookup";
import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import type { Holding, NamedHolding } from "../state/holdings";
import { Refusal } from "./job";

function found(index: number | Problem): number {
  if (typeof index !== "number") throw new Refusal(index.message);
  return index;
}

/** The pane holds names, since indexes shift whenever the inputs are edited. The job ends if one has gone. */
export function findHolding(department: Department, row: NamedHolding): Holding {
  const instructor = row.instructor === undefined ? undefined : found(findInstructor(department, row.instructor));
  return { instructor, classIndex: found(findClass(department, row)), halves: 2 * row.load };
}
