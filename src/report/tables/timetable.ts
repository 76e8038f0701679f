import { clashOf } from "../../model/constraints/no-clashes";
import type { Class, Department, Instructor } from "../../model/department";
import { meetsText, overlapOf } from "../../model/meetings";
import { mapInSteps, type Steps } from "../steps";

/** Classes that meet alike in one term share a time, so that clashes are listed among few. Times count from 1. */
export interface Timetable {
  /** For each class, its time; 0 when it has none. */
  readonly timeOf: readonly number[];
  /** For each time, those that overlap it, itself included. */
  readonly clashes: readonly (readonly number[])[];
  unavailable(person: Instructor): number[];
}

export function* timetableOf({ classes }: Department): Steps<Timetable> {
  const numbers = new Map<string, number>();
  const samples: Class[] = [];
  const timeOf = yield* mapInSteps(classes, (taught) => {
    if (taught.meets.length === 0) return 0;
    const key = `${taught.term} ${meetsText(taught.meets)}`;
    if (!numbers.has(key)) numbers.set(key, samples.push(taught));
    return numbers.get(key) ?? 0;
  });
  const times = samples.map((_, at) => at + 1);
  return {
    timeOf,
    clashes: yield* mapInSteps(samples, (sample) => times.filter((time) => clashOf(sample, samples[time - 1]))),
    unavailable: ({ unavailable }) =>
      unavailable?.length ? times.filter((time) => overlapOf(samples[time - 1].meets, unavailable)) : [],
  };
}
