import type { CourseType } from "../model/department";
import type { Problem } from "../model/problem";
import { changeTo, changeWithin, quoted } from "./cells/problem-at";
import { type Cell, refOf } from "./cells/sheet-view";
import type { Catalogue } from "./courses/catalogue";
import type { Directory } from "./people/names";

export const UNKNOWN_COURSE = "unknown-course";
export const UNKNOWN_INSTRUCTOR = "unknown-instructor";

export function unknownCourse(text: string, catalogue: Catalogue, cell?: Cell, types?: readonly CourseType[]): Problem {
  const nearest = catalogue.nearest(text, types);
  const code = nearest && catalogue.courses[nearest.index].code;
  return {
    severity: "error",
    code: UNKNOWN_COURSE,
    message: `${quoted(text)} is not in Courses.${code ? ` The nearest is ${code}.` : ""}`,
    remedy: "Correct the code, or add the course to Courses.",
    ...(cell && refOf(cell)),
    fix: cell && code && nearest.certain ? changeWithin(cell, text, code) : undefined,
  };
}

export function unknownInstructor(text: string, directory: Directory, cell?: Cell): Problem {
  const nearest = directory.nearest(text);
  const name = nearest && directory.names[nearest.index];
  return {
    severity: "error",
    code: UNKNOWN_INSTRUCTOR,
    message: `${quoted(text)} is not one of the instructors.${name ? ` The nearest is ${name}.` : ""}`,
    remedy: "Correct the name, or add the person to Preferences or Instructors.",
    ...(cell && refOf(cell)),
    fix: cell && name && nearest.certain ? changeTo(cell, name) : undefined,
  };
}
