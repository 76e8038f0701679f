import { munkres } from "munkres";
import { type Department, linkedClasses, placeOf } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { cost } from "../../model/scores";
import type { Solution } from "../../model/solution";
import type { Deadline } from "../deadline";
import { fillVacancies } from "../draft/chains";
import { volunteersOf, wishesBestFirst } from "../draft/electives";
import { placeMustRules } from "../draft/must-rules";
import { repair } from "../draft/repair";
import { Roster } from "../draft/roster";

/** More than any number of allowed pairs can cost, so a matching holds one only when it has to. */
const FORBIDDEN = 1e12;
/** How many tries the repair may spend in vain, for each pair of a person and a class and at most. */
const PATIENCE = { perPair: 10, most: 4000 };

/** Matches instructors with room against the classes with a vacancy, one to one, until no pair is left. */
function matchRepeatedly(
  roster: Roster,
  order: readonly number[],
  classes: readonly number[],
  deadline: Deadline,
): void {
  const { department } = roster;
  for (let people = order; ;) {
    const open = classes.filter((k) => roster.vacancies[k] > 0 && linkedClasses(department, k)[0] === k);
    people = people.filter((i) => open.some((k) => roster.canTake(i, k)));
    if (people.length === 0) return;

    // Among matchings of equal cost, prefer one that goes on with the classes already begun. Those preferences
    // add up to less than one unit of cost.
    const unit = people.length + 1;
    const fresh = open.map((k) => Number(roster.holders[k].size === 0));
    const links = open.map((k) => linkedClasses(department, k));
    const costs = people.map((i) => {
      deadline.check();
      const row = new Float64Array(open.length).fill(FORBIDDEN);
      open.forEach((k, at) => {
        if (!roster.canTake(i, k)) return;
        row[at] = fresh[at];
        for (const linked of links[at]) row[at] += unit * cost(placeOf(department, i, linked), department.longestList);
      });
      return row;
    });
    // One match can rule out another, where two people may not teach at the same time.
    for (const [row, column] of munkres(costs))
      if (costs[row][column] < FORBIDDEN && roster.canTake(people[row], open[column]))
        roster.assign(people[row], open[column]);
  }
}

/** One pass of the heuristic, with the instructors in the given order. The result may be invalid. */
export function successiveMatchings(
  department: Department,
  options: ValidityOptions,
  order: readonly number[],
  deadline: Deadline,
): Solution | null {
  const roster = new Roster(department, options);
  if (placeMustRules(roster)) return null;
  const required = [...department.classes.keys()].filter((k) => roster.mustRun(k));
  const optional = [...department.classes.keys()].filter((k) => !roster.mustRun(k));
  matchRepeatedly(roster, order, required, deadline);
  if (fillVacancies(roster) !== null) return null;
  matchRepeatedly(roster, order, optional, deadline);
  for (const k of optional) if (roster.vacancies[k] > 0) roster.clear(k);
  const patience = Math.min(PATIENCE.most, PATIENCE.perPair * order.length * department.classes.length);
  repair(roster, volunteersOf(wishesBestFirst(department)), patience);
  return roster.solution;
}
