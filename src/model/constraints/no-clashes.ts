import type { Class } from "../department";
import { type Meeting, momentWords, overlapOf } from "../meetings";
import { classWords } from "../words";
import { type Breach, nameIn, type PersonalConstraint } from "./constraint";

/** When two classes both meet, if they ever do. An all-year class meets in every term. */
export function clashOf(a: Class, b: Class): Meeting | undefined {
  const shareTerm = a.term === b.term || a.term === undefined || b.term === undefined;
  return shareTerm ? overlapOf(a.meets, b.meets) : undefined;
}

/** Nobody is in two places at once. The sections of one timed class are parallel, and half takes all of the time. */
export const noClashes: PersonalConstraint = (workload) => {
  const { department, instructor, teaching } = workload;
  const breaches: Breach[] = [];
  const timed: number[] = [];
  const report = (classes: number[], what: () => string, when: Meeting): void => {
    const words = (): string => `${nameIn(workload)} has a clash: ${what()} both meet ${momentWords(when)}.`;
    breaches.push({ code: "clash", instructor, classes, words });
  };
  for (const [k, halves] of teaching) {
    const taught = department.classes[k];
    if (taught.meets.length === 0) continue;
    if (halves > 2) report([k], () => `two sections of ${classWords(department, k)}`, taught.meets[0]);
    for (const other of timed) {
      const when = clashOf(department.classes[other], taught);
      if (when) report([other, k], () => `${classWords(department, other)} and ${classWords(department, k)}`, when);
    }
    timed.push(k);
  }
  return breaches;
};
