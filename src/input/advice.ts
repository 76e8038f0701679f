import { type Department, isElective, listedCourses } from "../model/department";
import type { Problem } from "../model/problem";
import { unlistedCdc } from "./courses/messages";
import { noPreferences, similarNames } from "./people/messages";
import { similarPairs } from "./people/similar-names";

/** What is not wrong in any one cell, but worth a look before solving. */
export function adviceOn(department: Department): Problem[] {
  const { courses, instructors, rules } = department;
  const covered = listedCourses(department);
  for (const { kind, course } of rules) if (kind === "must") covered.add(course);
  const lookAlikes = similarPairs(instructors.map(({ name }) => name));
  return [
    ...lookAlikes.map(([later, earlier]) => similarNames(instructors[later], instructors[earlier])),
    ...instructors.filter(({ places, category }) => places.size === 0 && category > 0).map(noPreferences),
    ...courses.filter((course, at) => !isElective(course) && !covered.has(at)).map(unlistedCdc),
  ];
}
