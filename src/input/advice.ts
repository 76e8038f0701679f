import { unitsOf } from "../model/amounts";
import { coursesListedBy, type Department, type Instructor, isElective, listedCourses } from "../model/department";
import type { Problem } from "../model/problem";
import { unlistedRequired } from "./courses/messages";
import { loadsMayBeCredits, loadStandsOut, noPreferences, similarNames } from "./people/messages";
import { similarPairs } from "./people/names";

/** What is not wrong in any one cell, but worth a look before solving. */
export function adviceOn(department: Department): Problem[] {
  const { classes, instructors, rules, wording } = department;
  const covered = listedCourses(department);
  for (const { kind, course } of rules) if (kind === "must") covered.add(course);
  const unlisted = new Set(
    classes.filter((taught) => !isElective(taught) && !covered.has(taught.course)).map(({ course }) => course),
  );
  const lookAlikes = similarPairs(instructors.map(({ name }) => name));
  const silent = instructors.filter((person) => coursesListedBy(person).length === 0 && person.maxLoad > 0);
  const loads = instructors.flatMap(({ maxLoad }) => maxLoad || []).sort((a, b) => a - b);
  const usual = loads[Math.floor((loads.length - 1) / 2)];
  // Such as 22 typed for 2+2.
  const outliers = instructors.filter(({ maxLoad }) => maxLoad >= 5 * usual && unitsOf(maxLoad) > 10);
  return [
    ...outliers.map((person) => loadStandsOut(department, person, usual)),
    ...lookAlikes.map(([later, earlier]) => similarNames(instructors[later], instructors[earlier])),
    ...(seemsInCredits(department) ? [loadsMayBeCredits(instructors)] : []),
    ...silent.map((person) => noPreferences(person, wording)),
    ...[...unlisted].map((course) => unlistedRequired(department, course)),
  ];
}

/** A bare "Teaching load" counts sections, though 9 and 12 beside courses of 3 credits hardly do. */
function seemsInCredits({ unit, classes, instructors }: Department): boolean {
  const working = instructors.filter(({ maxLoad }) => maxLoad > 0);
  const isBare = ({ origins }: Instructor): boolean =>
    /^(teaching |work ?)?load$/i.test(origins?.maxLoad?.header ?? "");
  const room = working.reduce((sum, { maxLoad }) => sum + unitsOf(maxLoad), 0);
  const sections = classes.reduce((sum, taught) => sum + taught.sections, 0);
  return (
    unit === "sections" &&
    classes.some(({ credits = 0 }) => credits > 1) &&
    working.every(isBare) &&
    room >= 6 * working.length &&
    room > 2 * sections
  );
}
