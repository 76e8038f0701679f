import type { Department } from "../../model/department";
import type { Roster } from "./roster";

export interface Choice {
  readonly instructor: number;
  readonly course: number;
}

/** Everybody's first choices, then everybody's second, and so on. */
export function wishesBestFirst({ instructors, longestList }: Department): Choice[] {
  const atPlace = Array.from({ length: longestList }, (): Choice[] => []);
  instructors.forEach(({ places, narrowedWishes = [] }, instructor) => {
    for (const [course, place] of places) atPlace[place].push({ instructor, course });
    for (const { course, place } of narrowedWishes) atPlace[place].push({ instructor, course });
  });
  return atPlace.flat();
}

/** For each course that somebody listed, who did, the keenest first. The most wanted courses come first. */
export function volunteersOf(wishes: readonly Choice[]): Map<number, number[]> {
  const volunteers = new Map<number, number[]>();
  for (const { instructor, course } of wishes) {
    if (!volunteers.get(course)?.push(instructor)) volunteers.set(course, [instructor]);
  }
  return volunteers;
}

/** Runs an elective if these people, taken in order, can staff all of it. */
export function staffWholly(roster: Roster, k: number, ...groups: readonly Iterable<number>[]): boolean {
  const mark = roster.steps.length;
  for (const group of groups) {
    for (const i of group) {
      roster.fill(i, k);
      if (roster.vacancies[k] === 0) return true;
    }
  }
  roster.backTo(mark);
  return false;
}
