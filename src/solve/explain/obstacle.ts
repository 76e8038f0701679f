import { type Department, halvesOf } from "../../model/department";
import { pairUp } from "../draft/pairing";
import { Requirements } from "../draft/requirements";

/** Why constraints 1 to 3 and the rules cannot all be met. Amounts are half-sections. */
export type Obstacle =
  | { readonly kind: "overload"; readonly instructor: number; readonly halves: number }
  | { readonly kind: "overstaffed"; readonly course: number; readonly halves: number }
  | { readonly kind: "contradiction"; readonly course: number }
  | { readonly kind: "shortage"; readonly courses: readonly number[]; readonly missing: number };

/**
 * Null when the department can be staffed. No search is needed: an elective that no rule forces can stay off, and
 * constraint 4 gives way, so what remains is a flow from instructors to the courses that must run.
 */
export function findObstacle(department: Department): Obstacle | null {
  const requirements = new Requirements(department);
  const { instructors, courses } = department;
  const roster = { room: instructors.map(({ category }) => category), vacancies: courses.map(halvesOf) };
  requirements.ruledPairs.forEach((ruled, i) => {
    for (const [c, { least }] of ruled)
      [roster.room[i], roster.vacancies[c]] = [roster.room[i] - least, roster.vacancies[c] - least];
  });

  const instructor = roster.room.findIndex((room) => room < 0);
  if (instructor >= 0)
    return { kind: "overload", instructor, halves: instructors[instructor].category - roster.room[instructor] };

  const course = roster.vacancies.findIndex((vacancies) => vacancies < 0);
  if (course >= 0) return { kind: "overstaffed", course, halves: halvesOf(courses[course]) - roster.vacancies[course] };

  const contested =
    requirements.ruledPairs.flatMap((ruled) => [...ruled]).find(([, { least, most }]) => least > most)?.[0] ??
    requirements.mustRun.findIndex((must, c) => must && !requirements.mayRun[c]);
  if (contested >= 0) return { kind: "contradiction", course: contested };

  const { shortCourses, vacancies } = pairUp(
    roster.room,
    roster.vacancies.map((halves, c) => (requirements.mustRun[c] ? halves : 0)),
    (i, c) => requirements.range(i, c).least < requirements.range(i, c).most,
  );
  if (shortCourses.length === 0) return null;
  return { kind: "shortage", courses: shortCourses, missing: vacancies.reduce((sum, halves) => sum + halves, 0) };
}
