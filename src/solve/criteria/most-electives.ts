import { type CourseType, type Department, listedCourses } from "../../model/department";
import { staffing } from "../../model/solution";
import type { Criterion } from "./criterion";

/** The most sections staffed of the electives of one type that somebody listed. */
export function mostElectives(department: Department, type: CourseType): Criterion {
  const { classes } = department;
  const listed = listedCourses(department);
  const isWanted = (k: number): boolean => classes[k].type === type && listed.has(classes[k].course);
  const wanted = [...classes.keys()].filter(isWanted);
  return {
    step: 1,
    sum: { worth: { ofHalf: (_, k) => Number(isWanted(k)) / 2 }, constant: 0 },
    valueOf(solution) {
      const staffed = staffing(department, solution);
      return wanted.reduce((sections, k) => sections + staffed[k] / 2, 0);
    },
    terms: (model) => wanted.map((k) => [model.classes.get(k)!.runs, classes[k].sections]),
  };
}
