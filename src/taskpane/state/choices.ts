import type { Course, CourseType, Department } from "../../model/department";

interface Choice {
  readonly course: Course;
  readonly type?: CourseType;
  readonly place: number;
}

/** The courses that somebody listed, best first. */
export function choicesOf({ instructors, courses, classes, classesOf }: Department, instructor: number): Choice[] {
  return [...(instructors[instructor]?.places ?? [])]
    .map(([c, place]) => ({ course: courses[c], type: classes[classesOf[c][0]]?.type, place }))
    .sort((a, b) => a.place - b.place);
}

export function courseWords({ code, title }: Course): string {
  return title ? `${code} ${title}` : code;
}
