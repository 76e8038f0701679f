import { placeOf } from "../department";
import { ruleFor } from "../rules";
import { classWords } from "../words";
import { nameIn, onEachClass } from "./constraint";

/** If the chair so chooses, nobody gets a course that they did not list, unless a `must` rule gives it. */
export const listedOnly = onEachClass("not-listed", (workload, k) => {
  const { department, options, instructor } = workload;
  if (!options.listedOnly || placeOf(department, instructor, k) !== undefined) return false;
  if (ruleFor(department, "must", instructor, k)) return false;
  return () => `${nameIn(workload)} has ${classWords(department, k)}, but did not list it.`;
});
