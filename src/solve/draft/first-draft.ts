import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import type { Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { fillVacancies } from "./chains";
import { staffWholly, volunteersOf, type Choice, wishesBestFirst } from "./electives";
import { placeMustRules } from "./must-rules";
import { repair } from "./repair";
import { Roster } from "./roster";

/** The exact method is waiting, so the repair gives up soon. */
const PATIENCE = 500;

/** The rules and the classes that must run, with these wishes granted first. */
function bareRoster(department: Department, options: ValidityOptions, wishes: readonly Choice[]): Roster | null {
  const roster = new Roster(department, options);
  if (placeMustRules(roster)) return null;
  for (const { instructor, course } of wishes) {
    for (const k of department.classesOf[course]) if (roster.mustRun(k)) roster.fill(instructor, k);
  }
  return fillVacancies(roster) === null ? roster : null;
}

/**
 * A quick, greedy solution, so that there is something to hand out however early the search is stopped. It may leave
 * people idle or under their minimum, but breaks nothing else. Null does not mean that there is no solution.
 */
export function firstDraft(department: Department, options: ValidityOptions = {}): Solution | null {
  const wishes = wishesBestFirst(department);
  // Granting wishes first can use up people's room in ways that no chain undoes.
  const roster = bareRoster(department, options, wishes) ?? bareRoster(department, options, []);
  if (!roster) return null;

  const volunteers = volunteersOf(wishes);
  for (const [course, people] of volunteers) {
    for (const k of department.classesOf[course]) if (!roster.mustRun(k)) staffWholly(roster, k, people);
  }
  repair(roster, volunteers, PATIENCE);
  return hardBreaches(department, roster.solution, options).length === 0 ? roster.solution : null;
}
