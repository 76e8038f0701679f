import { addHalves } from "../../model/solution";

export interface Pairing {
  readonly pairs: readonly (readonly [instructor: number, course: number, halves: number])[];
  /** What is left over on each side. */
  readonly room: readonly number[];
  readonly vacancies: readonly number[];
  /** The courses that together need more than all who may teach them can give. Empty when all are staffed. */
  readonly shortCourses: readonly number[];
}

type Allowed = (instructor: number, course: number) => boolean;

/**
 * Fills as many vacancies as can be filled from the instructors' room, using allowed pairs only. This is a maximum
 * flow. Nearly all pairs are allowed, so they are asked about and never stored, which no graph library offers.
 */
export function pairUp(roomOf: readonly number[], vacanciesOf: readonly number[], allowed: Allowed): Pairing {
  const room = [...roomOf];
  const vacancies = [...vacanciesOf];
  const available = [...room.keys()].filter((instructor) => room[instructor] > 0);
  const needy = [...vacancies.keys()].filter((course) => vacancies[course] > 0);
  const taught = new Map(available.map((instructor) => [instructor, new Map<number, number>()]));
  const teachingOf = (instructor: number): Map<number, number> => taught.get(instructor)!;

  let firstWithRoom = 0;
  for (const course of needy) {
    while (room[available[firstWithRoom]] === 0) firstWithRoom++;
    for (let at = firstWithRoom; at < available.length && vacancies[course] > 0; at++) {
      const instructor = available[at];
      const halves = allowed(instructor, course) ? Math.min(room[instructor], vacancies[course]) : 0;
      addHalves(teachingOf(instructor), course, halves);
      room[instructor] -= halves;
      vacancies[course] -= halves;
    }
  }

  /** Gains a half-section by a chain of hand-overs. Failing that, gives the courses that the search reached. */
  function extend(): number[] | "extended" {
    // For each course reached, who would leave it and for which course.
    const leaver = new Map<number, readonly [number, number] | null>();
    for (const course of needy) if (vacancies[course] > 0) leaver.set(course, null);
    const unseen = new Set(available);
    for (const course of leaver.keys()) {
      for (const instructor of unseen) {
        if (!allowed(instructor, course)) continue;
        unseen.delete(instructor);
        if (room[instructor] > 0) {
          room[instructor]--;
          addHalves(teachingOf(instructor), course, 1);
          let filled = course;
          for (let step = leaver.get(filled); step; step = leaver.get(filled)) {
            addHalves(teachingOf(step[0]), filled, -1);
            addHalves(teachingOf(step[0]), (filled = step[1]), 1);
          }
          vacancies[filled]--;
          return "extended";
        }
        for (const held of teachingOf(instructor).keys()) if (!leaver.has(held)) leaver.set(held, [instructor, course]);
      }
    }
    return [...leaver.keys()];
  }

  let shortCourses = extend();
  while (shortCourses === "extended") shortCourses = extend();
  const pairs = [...taught].flatMap(([i, teaching]) => [...teaching].map(([c, halves]) => [i, c, halves] as const));
  return { pairs, room, vacancies, shortCourses };
}
