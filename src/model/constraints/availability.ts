import { momentWords, overlapOf } from "../meetings";
import { classWords } from "../words";
import { onEachClass } from "./constraint";

/** Nobody teaches when they are unavailable. */
export const availability = onEachClass("unavailable", ({ department, instructor }, k) => {
  const { name, unavailable } = department.instructors[instructor];
  const when = unavailable && overlapOf(department.classes[k].meets, unavailable);
  return when && (() => `${name} is unavailable ${momentWords(when)}, when ${classWords(department, k)} meets.`);
});
