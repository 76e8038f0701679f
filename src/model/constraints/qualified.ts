import { ruleFor, rulesAbout } from "../rules";
import { classWords } from "../words";
import { nameIn, onEachClass } from "./constraint";

/** A class that any `qualified` rule covers goes only to people with a `qualified` or `must` rule for it. */
export const qualified = onEachClass("not-qualified", (workload, k) => {
  const { department, instructor } = workload;
  if (rulesAbout(department, k).qualified.length === 0) return false;
  if (ruleFor(department, "qualified", instructor, k) ?? ruleFor(department, "must", instructor, k)) return false;
  return () => `${nameIn(workload)} is not among those qualified for ${classWords(department, k)}.`;
});
