import { unitsOf } from "../amounts";
import { loadOf, shortfallOf } from "../loads";
import { amountWords } from "../words";
import type { PersonalConstraint } from "./constraint";

/** Everybody with a minimum reaches it. */
export const minLoad: PersonalConstraint = ({ department, instructor, teaching }) => {
  if (shortfallOf(department, instructor, teaching) === 0) return [];
  const { name, minLoad: least = 0 } = department.instructors[instructor];
  const words = (): string =>
    `${name} has ${amountWords(department, loadOf(department, teaching))}; their minimum is ${unitsOf(least)}.`;
  return [{ code: "under-minimum", instructor, classes: [], words }];
};
