import { type Department, isElective, listedCourses } from "../model/department";
import type { Problem } from "../model/problem";
import { unlistedRequired } from "./courses/messages";
import { noPreferences, similarNames } from "./people/messages";
import { similarPairs } from "./people/similar-names";

/** What is not wrong in any one cell, but worth a look before solving. */
export function adviceOn(department: Department): Problem[] {
  const { classes, instructors, rules, wording } = department;
  const covered = listedCourses(department);
  for (const { kind, course } of rules) if (kind === "must") covered.add(course);
  const unlisted = new Set(
    classes.filter((taught) => !isElective(taught) && !covered.has(taught.course)).map(({ course }) => course),
  );
  const lookAlikes = similarPairs(instructors.map(({ name }) => name));
  const silent = instructors.filter(({ places, maxLoad }) => places.size === 0 && maxLoad > 0);
  return [
    ...lookAlikes.map(([later, earlier]) => similarNames(instructors[later], instructors[earlier])),
    ...silent.map((person) => noPreferences(person, wording)),
    ...[...unlisted].map((course) => unlistedRequired(department, course)),
  ];
}
