import type { Department } from "../model/department";
import type { Problem } from "../model/problem";
import { errorValue } from "./cells/problem-at";
import type { Cell } from "./cells/sheet-view";
import { isErrorValue, textOf } from "./cells/text";
import { Catalogue } from "./courses/catalogue";
import { soleCourse } from "./courses/codes-in-cell";
import { type Asked, oneClass } from "./courses/narrow";
import { Terms } from "./courses/terms";
import { Directory } from "./people/names";
import { unknownCourse, unknownInstructor } from "./unknown";

interface Indexes {
  readonly catalogue: Catalogue;
  readonly directory: Directory;
  readonly terms: Terms;
}

const built = new WeakMap<Department, Indexes>();

export function indexesOf(department: Department): Indexes {
  const indexes = built.get(department) ?? {
    catalogue: new Catalogue(department.courses),
    directory: new Directory(department.instructors.map(({ name }) => name)),
    terms: new Terms(department.terms),
  };
  built.set(department, indexes);
  return indexes;
}

/** The index of an instructor, or a problem that names the nearest. `cell` is where the name was typed. */
export function findInstructor(department: Department, typed: string, cell?: Cell): number | Problem {
  const { directory } = indexesOf(department);
  const text = textOf(typed);
  return (
    directory.find(text) ?? (cell && isErrorValue(text) ? errorValue(cell) : unknownInstructor(text, directory, cell))
  );
}

/** The index of a course, or a problem that names the nearest. `cell` is where the code was typed. */
export function findCourse(department: Department, typed: string, cell?: Cell): number | Problem {
  const { catalogue } = indexesOf(department);
  const text = textOf(typed);
  const course = catalogue.byCode(text) ?? soleCourse({ value: text, text }, catalogue);
  return course ?? (cell && isErrorValue(text) ? errorValue(cell) : unknownCourse(text, catalogue, cell));
}

/**
 * The index of a class, from its course (a code or an index) and whatever it takes to tell it from the others.
 * This undoes `classNameOf`.
 */
export function findClass(
  department: Department,
  name: { readonly course: string | number } & Asked,
): number | Problem {
  const course =
    typeof name.course === "number" ? name.course : findCourse(department, name.course, name.cells?.course);
  if (typeof course !== "number") return course;
  return oneClass(department, indexesOf(department).terms, course, name);
}
