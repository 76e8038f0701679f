import { type Department, placeOf } from "../../model/department";
import { classNameOf, inCourseOrder, type Solution } from "../../model/solution";

/** A row of a solution's list. */
export interface ListEntry {
  readonly instructor: number;
  readonly classIndex: number;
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
  const termOf = (classIndex: number): number => classes[classIndex].term ?? terms.length;
  return instructors.flatMap(({ name }, instructor) =>
    inCourseOrder(solution[instructor])
      .sort(([a], [b]) => termOf(a) - termOf(b))
      .map(([classIndex, halves]) => {
        const { course: code, term, section } = classNameOf(department, classIndex);
        const [title, place] = [
          courses[classes[classIndex].course].title ?? "",
          placeOf(department, instructor, classIndex),
        ];
        return { instructor, classIndex, name, code, term, section, title, load: halves / 2, place };
      }),
  );
}
