import { findClass } from "../../input/lookup";
import { type Department, placeOf } from "../../model/department";
import { type ClassName, classNameOf, inCourseOrder, type Solution, vacanciesOf } from "../../model/solution";

/** Some of a class, and who has it. Without an instructor it is still to be hired for. */
export interface Holding {
  readonly instructor?: number;
  readonly classIndex: number;
  readonly halves: number;
}

/** A holding as the pane keeps it: by name, since indexes shift whenever the inputs are edited. */
export interface NamedHolding extends ClassName {
  readonly instructor?: string;
  /** In sections. */
  readonly load: number;
}

export function named(department: Department, { instructor, classIndex, halves }: Holding): NamedHolding {
  const name = instructor === undefined ? undefined : department.instructors[instructor].name;
  return { instructor: name, ...classNameOf(department, classIndex), load: halves / 2 };
}

/** The same holding in a solution as it now stands, if it is still there. */
export function holdingNamed(department: Department, solution: Solution, name: NamedHolding): Holding | undefined {
  const classIndex = findClass(department, name);
  if (typeof classIndex !== "number") return undefined;
  const isVacancy = name.instructor === undefined;
  const instructor = isVacancy ? undefined : department.instructors.findIndex((one) => one.name === name.instructor);
  const teaching = instructor === undefined ? vacanciesOf(department, solution) : solution[instructor];
  const halves = teaching?.get(classIndex);
  return halves === undefined ? undefined : { instructor, classIndex, halves };
}

export function vacantHoldings(department: Department, solution: Solution): Holding[] {
  return inCourseOrder(vacanciesOf(department, solution)).map(([classIndex, halves]) => ({ classIndex, halves }));
}

/** What one person teaches, term by term. */
export function holdingsOf(department: Department, solution: Solution, instructor: number): Holding[] {
  const termOf = ({ classIndex }: Holding): number => department.classes[classIndex].term ?? -1;
  return inCourseOrder(solution[instructor])
    .map(([classIndex, halves]) => ({ instructor, classIndex, halves }))
    .sort((a, b) => termOf(a) - termOf(b));
}

export function placeOfHolding(department: Department, { instructor, classIndex }: Holding): number | undefined {
  return instructor === undefined ? undefined : placeOf(department, instructor, classIndex);
}
