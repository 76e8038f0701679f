import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import type { Solution } from "../../model/solution";
import type { Steps } from "../steps";
import { type ClassFields, classFields, type ClassOrder, classOrder } from "./classes";
import { FieldSheet, type TableField } from "./fields";
import { numberList } from "./number-list";
import { type PersonFields, personFields } from "./people";
import { classSpelling, classSpellings, type Spelling } from "./spelling";
import { timetableOf } from "./timetable";

/** The department in cells, for native formulas to look up. People, classes, courses and times count from 1. */
export interface Tables extends ClassOrder {
  readonly person: PersonFields;
  readonly class: ClassFields;
  /** Each way to write a class in a list. */
  readonly spelled: { readonly key: TableField; readonly class: TableField };
  readonly spelling: Spelling;
  /** For each time, those that overlap it. */
  readonly clashes: TableField;
  /** What the dropdowns offer. */
  readonly offered: Readonly<Record<"courses" | "terms" | "sections" | "loads", TableField>>;
  readonly sheet: FieldSheet;
}

export function* tablesOf(
  name: string,
  department: Department,
  options: ValidityOptions,
  solutions: readonly Solution[],
): Steps<Tables> {
  const { classes, courses, terms } = department;
  const sheet = new FieldSheet(name);
  const ordered = classOrder(department, solutions);
  const timetable = yield* timetableOf(department);
  const spelling = classSpelling(department);
  const spellings = yield* classSpellings(department, spelling);
  const texts = spellings.map(({ text }) => text);
  const labels = [...new Set(classes.flatMap(({ section }) => section ?? []))].sort();
  const person = personFields(sheet, department, options, timetable);
  yield;
  const taught = classFields(sheet, department, ordered.order, timetable);
  yield;
  return {
    ...ordered,
    person,
    class: taught,
    spelled: {
      key: sheet.addKeyed("Spelling", texts, spelling)[1],
      class: sheet.add("Its class", spellings, (spelled) => ordered.numberOf[spelled.taught]),
    },
    spelling,
    clashes: sheet.add("Overlapping times", timetable.clashes, numberList),
    offered: {
      courses: sheet.add("Codes", courses, ({ code }) => code),
      terms: sheet.add("Terms", terms, String),
      sections: sheet.add("Labels", labels, String),
      // Kept in cells, since Excel reads an inline "0.5" by the user's decimal sign.
      loads: sheet.add("Shares", classes.some(({ split }) => split) ? [0.5, 1, 1.5, 2, 3] : [1, 2, 3, 4], Number),
    },
    sheet,
  };
}
