import { munkres } from "munkres";
import { type Department, halvesOf } from "../../model/department";
import { cost } from "../../model/scores";
import type { Solution } from "../../model/solution";
import type { Deadline } from "../deadline";
import type { Requirements } from "../draft/requirements";
import { Roster } from "../draft/roster";

/** More than any number of allowed pairs can cost, so a matching holds one only when it has to. */
const FORBIDDEN = 1e12;

/** Matches instructors with room against the courses with a vacancy, one to one, until either runs out. */
function matchRepeatedly(
  department: Department,
  roster: Roster,
  order: readonly number[],
  courses: readonly number[],
  deadline: Deadline,
): void {
  for (;;) {
    deadline.check();
    const people = order.filter((i) => roster.room[i] > 0);
    const open = courses.filter((c) => roster.vacancies[c] > 0);
    if (people.length === 0 || open.length === 0) return;

    // Among matchings of equal cost, prefer one that goes on with the courses already begun. Those preferences
    // add up to less than one unit of cost.
    const unit = people.length + 1;
    const fresh = open.map((c) => Number(roster.vacancies[c] === halvesOf(department.courses[c])));
    const costs = people.map((i) => {
      const { places } = department.instructors[i];
      return Float64Array.from(open, (c, at) =>
        roster.allows(i, c) ? unit * cost(places.get(c), department.longestList) + fresh[at] : FORBIDDEN,
      );
    });
    const matched = munkres(costs).filter(([row, column]) => costs[row][column] < FORBIDDEN);
    if (matched.length === 0) return;
    for (const [row, column] of matched) roster.assign(people[row], open[column], 1);
  }
}

/** One pass of the heuristic, with the instructors in the given order. The result may be invalid. */
export function successiveMatchings(
  department: Department,
  requirements: Requirements,
  order: readonly number[],
  deadline: Deadline,
): Solution {
  const roster = new Roster(department, requirements);
  const courses = [...department.courses.keys()].filter((c) => requirements.mayRun[c]);
  const optional = courses.filter((c) => !requirements.mustRun[c]);
  matchRepeatedly(
    department,
    roster,
    order,
    courses.filter((c) => requirements.mustRun[c]),
    deadline,
  );
  matchRepeatedly(department, roster, order, optional, deadline);

  const partlyStaffed = new Set(optional.filter((c) => roster.vacancies[c] > 0));
  return roster.solution.map((teaching) => new Map([...teaching].filter(([c]) => !partlyStaffed.has(c))));
}
