import { LOAD_UNIT } from "../../model/amounts";
import { type Department, isElective, listedCourses, shareOf } from "../../model/department";
import { cellAddress } from "../../model/grid";
import { isExpectedToTeach, isOnLeave } from "../../model/loads";
import { meetsText } from "../../model/meetings";
import type { ValidityOptions } from "../../model/options";
import { type Solution, staffing } from "../../model/solution";
import { classWords, typeWords } from "../../model/words";
import { assemble } from "../block";
import { fixedRange, onSheet } from "../references";
import { areaAt, type Cell, type SheetDescription } from "../sheet";
import { FAULT } from "../wording";
import { numberList } from "./number-list";
import { classSpelling, classSpellings, NAME_SPELLING, type Spelling } from "./spelling";
import { timetableOf } from "./timetable";

/** Up to this many classes, a solution sheet lists them all. Of more, it leaves out electives that never run. */
const FEW_CLASSES = 200;

const FIRST_ROW = 2;
const EXPLANATION = "The department as it was solved. The formulas of the run's solution sheets need this sheet.";

/** A column of the tables. */
export interface TableField {
  readonly range: string;
  readonly values: readonly (string | number | null)[];
}

/** The department in cells, for native formulas to look up. People, classes and courses are numbered from 1. */
export type Tables = ReturnType<typeof tablesOf>;

/** An amount in the department's unit, rounded as the formulas round it. */
export function shownAmount(amount: number): number {
  return Math.round((1000 * amount) / LOAD_UNIT) / 1000;
}

/** The classes that are worth a row on a solution sheet, and then the others. */
function classOrder(department: Department, solutions: readonly Solution[]): { order: number[]; shown: number } {
  const all = [...department.classes.keys()];
  if (all.length <= FEW_CLASSES) return { order: all, shown: all.length };
  const isShown = department.classes.map((taught) => !isElective(taught));
  for (const solution of solutions) staffing(department, solution).forEach((halves, k) => (isShown[k] ||= halves > 0));
  const shown = all.filter((k) => isShown[k]);
  return { order: [...shown, ...all.filter((k) => !isShown[k])], shown: shown.length };
}

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- `Tables` is whatever is listed here.
export function tablesOf(
  name: string,
  department: Department,
  options: ValidityOptions,
  solutions: readonly Solution[],
) {
  const { instructors, courses, terms } = department;
  const columns: Cell[][] = [];
  const add = (header: string, values: TableField["values"], cells: readonly Cell[] = values): TableField => {
    const area = areaAt(FIRST_ROW, columns.length, Math.max(1, values.length));
    columns.push([header, ...cells]);
    return { range: onSheet(name, fixedRange(area)), values };
  };
  // A formula makes each key, so that it is in lower case by the same rules as what is typed.
  const addKeys = (header: string, texts: readonly string[], { key, formula }: Spelling): TableField => {
    const keys = texts.map(key);
    const formulaAt = (row: number): string => `=${formula(cellAddress(FIRST_ROW + row, columns.length - 1))}`;
    return add(
      header,
      keys,
      keys.map((value, row) => ({ formula: formulaAt(row), value })),
    );
  };

  const { order, shown } = classOrder(department, solutions);
  const numberOf: number[] = [];
  order.forEach((k, at) => (numberOf[k] = at + 1));
  const classes = order.map((k) => department.classes[k]);
  const timetable = timetableOf(department);
  const wanted = listedCourses(department);
  const spelling = classSpelling(department);
  const spellings = classSpellings(department, spelling);
  const [names, texts] = [instructors.map((person) => person.name), spellings.map(({ text }) => text)];
  const limit = (amount: number | undefined): number | null => (amount === undefined ? null : shownAmount(amount));
  const idleWords = (i: number): string | null => {
    if (isOnLeave(department, i)) return "On leave";
    return isExpectedToTeach(department, i) ? `${options.allowIdle ? "" : FAULT}Teaches nothing` : null;
  };

  return {
    person: {
      name: add("Name", names),
      key: addKeys("Name as looked up", names, NAME_SPELLING),
      number: add(
        "Person",
        instructors.map((_, i) => i + 1),
      ),
      least: add(
        "Minimum",
        instructors.map(({ minLoad }) => limit(minLoad)),
      ),
      most: add(
        "Maximum",
        instructors.map(({ maxLoad }) => limit(maxLoad)),
      ),
      mostIn: terms.map((term, t) =>
        add(
          `Maximum in ${term}`,
          instructors.map(({ termMax }) => limit(termMax?.get(t))),
        ),
      ),
      mostPreps: add(
        "Most courses",
        instructors.map(({ maxPreps }) => maxPreps ?? null),
      ),
      idleWords: add(
        "With no teaching",
        instructors.map((_, i) => idleWords(i)),
      ),
      listed: add(
        "Courses listed",
        instructors.map(({ places }) => numberList([...places.keys()].map((c) => c + 1))),
      ),
      places: add(
        "Their places",
        instructors.map(({ places }) => numberList(places.values())),
      ),
      unavailable: add(
        "Unavailable times",
        instructors.map((person) => numberList(timetable.unavailable(person))),
      ),
    },
    class: {
      words: add(
        "Class",
        order.map((k) => classWords(department, k)),
      ),
      title: add(
        "Title",
        classes.map(({ course }) => courses[course].title ?? null),
      ),
      type: add(
        "Type",
        classes.map((taught) => typeWords(department, taught)),
      ),
      meets: add(
        "Meets",
        classes.map(({ meets }) => meetsText(meets)),
      ),
      course: add(
        "Its course",
        classes.map(({ course }) => course + 1),
      ),
      term: add(
        "Its term",
        classes.map(({ term = -1 }) => term + 1),
      ),
      time: add(
        "Its time",
        order.map((k) => timetable.timeOf[k]),
      ),
      sections: add(
        "Sections",
        classes.map(({ sections }) => sections),
      ),
      size: add(
        `Size, in ${LOAD_UNIT}ths`,
        classes.map(({ size }) => size),
      ),
      share: add("Smallest share, doubled", classes.map(shareOf)),
      idleWords: add(
        "With nobody",
        classes.map((taught) =>
          isElective(taught) ? (wanted.has(taught.course) ? "Wanted, not run" : "Not run") : null,
        ),
      ),
    },
    spelled: {
      text: add("Spelling", texts),
      key: addKeys("Spelling as looked up", texts, spelling),
      class: add(
        "Its class",
        spellings.map(({ taught }) => numberOf[taught]),
      ),
    },
    clashes: add("Overlapping times", timetable.clashes.map(numberList)),
    offered: {
      courses: add(
        "Codes",
        courses.map(({ code }) => code),
      ),
      terms: add("Terms", terms),
      sections: add("Labels", [...new Set(classes.flatMap(({ section }) => section ?? []))].sort()),
      // Kept in cells, since Excel reads an inline "0.5" by the user's decimal sign.
      loads: add("Shares", classes.some(({ split }) => split) ? [0.5, 1, 1.5, 2, 3] : [1, 2, 3, 4]),
    },
    spelling,
    /** The classes by their number here, and the reverse. The first `shown` are those that solution sheets list. */
    order,
    numberOf,
    shown,
    sheet: (): SheetDescription => ({
      name,
      ...assemble([
        { top: 0, left: 1, rows: [[EXPLANATION]] },
        ...columns.map((cells, left) => ({ top: FIRST_ROW - 1, left, rows: cells.map((cell) => [cell]) })),
      ]),
      hidden: true,
    }),
  };
}
