import type { Department } from "../../model/department";
import { halvesTaught, type Solution } from "../../model/solution";
import { pairUp } from "./pairing";
import { Requirements } from "./requirements";
import { Roster } from "./roster";

type Wish = readonly [instructor: number, course: number];

function wishesBestFirst({ instructors }: Department): Wish[] {
  const wishes = instructors.flatMap(({ places }, i) =>
    [...places].map(([c, place]) => ({ place, wish: [i, c] as const })),
  );
  return wishes.sort((a, b) => a.place - b.place).map(({ wish }) => wish);
}

/** Staffs the required courses. Granting wishes first can strand a course that rules keep most people from. */
function staffRequired(roster: Roster, requirements: Requirements, wishes: readonly Wish[]): boolean {
  for (const [i, c] of wishes) {
    if (!requirements.mustRun[c] || !roster.allows(i, c)) continue;
    roster.assign(i, c, Math.min(roster.room[i], roster.vacancies[c]));
  }
  const rest = pairUp(roster.room, roster.requiredVacancies(), (i, c) => roster.allows(i, c));
  for (const [i, c, halves] of rest.pairs) roster.assign(i, c, halves);
  return rest.shortCourses.length === 0;
}

/** Runs an elective if the volunteers, taken in order, can staff all of it. */
function staffWholly(roster: Roster, course: number, volunteers: readonly number[]): void {
  const able = volunteers.filter((i) => roster.allows(i, course));
  if (able.reduce((room, i) => room + roster.room[i], 0) < roster.vacancies[course]) return;
  for (const i of able) roster.assign(i, course, Math.min(roster.room[i], roster.vacancies[course]));
}

/** Gives an idle instructor a half-section from somebody who has two or more. */
function shareWith(idle: number, roster: Roster, requirements: Requirements): boolean {
  for (const [giver, teaching] of roster.solution.entries()) {
    if (halvesTaught(teaching) < 2) continue;
    for (const [c, halves] of teaching) {
      if (halves === requirements.range(giver, c).least || !roster.allows(idle, c)) continue;
      roster.assign(giver, c, -1);
      roster.assign(idle, c, 1);
      return true;
    }
  }
  return false;
}

/**
 * A quick, greedy solution, so that there is something to hand out however early the search is stopped. The rules
 * must be free of conflicts. It keeps them and constraints 1 to 3, but may leave people idle.
 */
export function firstDraft(department: Department): Solution {
  const requirements = new Requirements(department);
  const wishes = wishesBestFirst(department);
  let roster = new Roster(department, requirements);
  if (!staffRequired(roster, requirements, wishes))
    staffRequired((roster = new Roster(department, requirements)), requirements, []);

  const listers = new Map<number, number[]>();
  for (const [i, c] of wishes) if (!listers.get(c)?.push(i)) listers.set(c, [i]);
  for (const [c, volunteers] of listers) if (requirements.mayRun[c]) staffWholly(roster, c, volunteers);

  const everybody = [...department.instructors.keys()];
  const unstaffed = [...department.courses.keys()].filter((c) => requirements.mayRun[c] && roster.vacancies[c] > 0);
  for (const i of everybody) {
    const isIdle = (): boolean => roster.room[i] > 0 && roster.solution[i].size === 0;
    while (isIdle() && !shareWith(i, roster, requirements) && unstaffed.length > 0) {
      staffWholly(roster, unstaffed.pop()!, [i, ...everybody.filter((other) => other !== i)]);
    }
  }
  return roster.solution;
}
