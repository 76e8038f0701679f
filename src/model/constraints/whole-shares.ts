import { shareOf } from "../department";
import { classWords } from "../words";
import { nameIn, onEachClass } from "./constraint";

/** Shares are whole sections, or halves where the class is split. */
export const wholeShares = onEachClass("split-section", (workload, k) => {
  const { department, teaching } = workload;
  const halves = teaching.get(k) ?? 0;
  return (
    halves % shareOf(department.classes[k]) !== 0 &&
    (() => `${nameIn(workload)} has ${halves / 2} of ${classWords(department, k)}, whose sections cannot be shared.`)
  );
});
