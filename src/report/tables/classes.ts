import { LOAD_UNIT } from "../../model/amounts";
import { type Department, isElective, listedCourses, shareOf } from "../../model/department";
import { meetsText } from "../../model/meetings";
import { type Solution, staffing } from "../../model/solution";
import { classWords, typeWords } from "../../model/words";
import type { FieldSheet, TableField } from "./fields";
import type { Timetable } from "./timetable";

/** Up to this many classes, a solution sheet lists them all. Of more, it leaves out electives that never run. */
const FEW_CLASSES = 200;

type Name =
  "words" | "title" | "type" | "meets" | "course" | "term" | "time" | "sections" | "size" | "share" | "idleWords";

export type ClassFields = Readonly<Record<Name, TableField>>;

/** The tables have the classes in an order of their own. The first `shown` are those that solution sheets list. */
export interface ClassOrder {
  readonly order: readonly number[];
  /** For each class, where it stands in `order`, from 1. */
  readonly numberOf: readonly number[];
  readonly shown: number;
}

export function classOrder(department: Department, solutions: readonly Solution[]): ClassOrder {
  const all = [...department.classes.keys()];
  const isShown = department.classes.map((taught) => all.length <= FEW_CLASSES || !isElective(taught));
  for (const solution of solutions) staffing(department, solution).forEach((halves, k) => (isShown[k] ||= halves > 0));
  const shown = all.filter((k) => isShown[k]);
  const order = [...shown, ...all.filter((k) => !isShown[k])];
  const numberOf = all.map(() => 0);
  order.forEach((k, at) => (numberOf[k] = at + 1));
  return { order, numberOf, shown: shown.length };
}

export function classFields(
  sheet: FieldSheet,
  department: Department,
  order: readonly number[],
  timetable: Timetable,
): ClassFields {
  const classes = order.map((k) => department.classes[k]);
  const wanted = listedCourses(department);
  const notRun = (course: number): string => (wanted.has(course) ? "Wanted, not run" : "Not run");
  return {
    words: sheet.add("Class", order, (k) => classWords(department, k)),
    title: sheet.add("Title", classes, ({ course }) => department.courses[course].title),
    type: sheet.add("Type", classes, (taught) => typeWords(department, taught)),
    meets: sheet.add("Meets", classes, ({ meets }) => meetsText(meets)),
    course: sheet.add("Its course", classes, ({ course }) => course + 1),
    term: sheet.add("Its term", classes, ({ term = -1 }) => term + 1),
    time: sheet.add("Its time", order, (k) => timetable.timeOf[k]),
    sections: sheet.add("Sections", classes, ({ sections }) => sections),
    size: sheet.add(`Size, in ${LOAD_UNIT}ths`, classes, ({ size }) => size),
    share: sheet.add("Smallest share, doubled", classes, shareOf),
    idleWords: sheet.add("With nobody", classes, (taught) => (isElective(taught) ? notRun(taught.course) : undefined)),
  };
}
