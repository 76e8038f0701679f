import { type Department, placeOf } from "../../model/department";
import { classNameOf, inCourseOrder, type Solution } from "../../model/solution";

/** A row of a solution's list. */
export interface ListEntry {
  readonly instructor: number;
  readonly taught: number;
  readonly name: string;
  readonly code: string;
  readonly term?: string;
  readonly section?: string;
  readonly title: string;
  /** In sections. */
  readonly load: number;
  readonly place: number | undefined;
}

/** By instructor, then by term, with all-year classes last. */
export function listEntries(department: Department, solution: Solution): ListEntry[] {
  const { instructors, classes, courses, terms } = department;
  const termOf = (taught: number): number => classes[taught].term ?? terms.length;
  return instructors.flatMap(({ name }, instructor) =>
    inCourseOrder(solution[instructor])
      .sort(([a], [b]) => termOf(a) - termOf(b))
      .map(([taught, halves]) => {
        const { course: code, term, section } = classNameOf(department, taught);
        const [title, place] = [courses[classes[taught].course].title ?? "", placeOf(department, instructor, taught)];
        return { instructor, taught, name, code, term, section, title, load: halves / 2, place };
      }),
  );
}
