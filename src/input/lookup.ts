import type { ClassFilter, Department } from "../model/department";
import type { TermTime } from "../model/meetings";
import type { Problem } from "../model/problem";
import { errorValue } from "./cells/problem-at";
import { type Cell, SheetView } from "./cells/sheet-view";
import { isErrorValue, textOf } from "./cells/text";
import { Catalogue } from "./courses/catalogue";
import { soleEntry } from "./courses/codes-in-cell";
import { type Asked, narrowed, oneClass } from "./courses/narrow";
import { Terms } from "./courses/terms";
import { Directory } from "./people/names";
import { TimesReader } from "./people/read-times";
import { unknownCourse, unknownInstructor } from "./unknown";

interface Indexes {
  readonly catalogue: Catalogue;
  readonly directory: Directory;
}

const built = new WeakMap<Department, Indexes>();

export function indexesOf(department: Department): Indexes {
  const indexes = built.get(department) ?? {
    catalogue: new Catalogue(
      department.courses,
      { classes: [], terms: new Terms(department.terms), wording: department.wording },
      department.classes,
    ),
    directory: new Directory(department.instructors.map(({ name }) => name)),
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
  const course = catalogue.byCode(text) ?? soleEntry(text, catalogue)?.course;
  return course ?? (cell && isErrorValue(text) ? errorValue(cell) : unknownCourse(text, catalogue, cell));
}

/** The classes that a name covers. It may be narrowed, as "GEO 110 (Spring)" and "GEO 110-002" are. */
export function findClasses(
  department: Department,
  typed: string,
  cell?: Cell,
): (ClassFilter & { classes: readonly number[] }) | Problem {
  const { catalogue } = indexesOf(department);
  const course = findCourse(department, typed, cell);
  if (typeof course !== "number") return course;
  const { term, section } = soleEntry(textOf(typed), catalogue) ?? {};
  const found = narrowed(catalogue, course, { term, section, cells: { term: cell, section: cell } });
  return "code" in found ? found : { course, ...found };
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
  return oneClass(indexesOf(department).catalogue, course, name);
}

/** The times that text names, read as a cell under Avoids is: "8am", "before 10", "Spring: Fridays", a slot's name. */
export function findTimes(department: Department, typed: string): TermTime[] | Problem {
  const cell = new SheetView({ name: "", top: 0, left: 0, rows: [[typed]] }).cell(0, 0);
  const found = new TimesReader(indexesOf(department).catalogue, []).avoided(cell);
  return Array.isArray(found)
    ? found
    : { ...found, sheet: undefined, cell: undefined, unknown: undefined, answers: undefined };
}
