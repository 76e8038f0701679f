import type { Class, Department, Instructor } from "../../model/department";
import { narrowedWords } from "../../model/words";
import { CLASS_COLUMNS } from "./class-columns";
import { type Column, whole } from "./column";
import { PERSON_COLUMNS } from "./person-columns";

/** The columns of rules and of a form's export that are about neither a class nor a person. */
const OTHER_COLUMNS = {
  rule: {
    header: "Rule",
    exact: whole("(rule|constraint|restriction|requirement|decision)s?(type|kind)?|must(or)?never"),
  },
  load: {
    header: "Load",
    exact: whole("(teaching|course|work)?loads?(insections)?", "share|fraction|sections?(taught)?"),
  },
  /** Says which rules the pane added. */
  addedBy: { header: "Added by", exact: whole("addedby") },
  started: { header: "Time of the answer", exact: whole("start(time|date)|responseid") },
  submitted: {
    header: "Time of the answer",
    exact: whole("timestamp|completiontime|enddate|recordeddate|(date)?submitted(at|on)?|submission(time|date)"),
  },
  finished: { header: "Whether it was finished", exact: whole("finished") },
} satisfies Record<string, Column>;

/** What a column holds. `course` is the column of codes, also on the Courses sheet. */
export type Field = keyof typeof CLASS_COLUMNS | keyof typeof PERSON_COLUMNS | keyof typeof OTHER_COLUMNS;

export const COLUMNS: Readonly<Record<Field, Column>> = { ...CLASS_COLUMNS, ...PERSON_COLUMNS, ...OTHER_COLUMNS };

function fieldsOf<Item>(columns: Record<string, Column<Item>>, item: Item, department: Department): object {
  return Object.assign({}, ...Object.values(columns).map(({ json }) => json?.(item, department)));
}

/** The department as `check --json` gives it. */
export function departmentJson(department: Department): object {
  const { unit, terms, classes, instructors, courses, rules } = department;
  return {
    unit,
    terms,
    classes: classes.map((own) => fieldsOf<Class>(CLASS_COLUMNS, own, department)),
    instructors: instructors.map((person) => ({
      ...fieldsOf<Instructor>(PERSON_COLUMNS, person, department),
      choices: Object.fromEntries(choicesOf(department, person)),
    })),
    rules: rules.map(({ kind, instructor, course, term, section, halves }) => ({
      rule: kind,
      instructor: instructors[instructor ?? -1]?.name,
      course: courses[course].code,
      term: terms[term ?? -1],
      section,
      load: halves && halves / 2,
    })),
  };
}

/** What somebody listed, best first, each with its rank from 1. */
export function choicesOf(
  department: Department,
  { places, narrowedWishes = [] }: Instructor,
): [name: string, rank: number][] {
  return [...Array.from(places, ([course, place]) => ({ course, place })), ...narrowedWishes]
    .sort((a, b) => a.place - b.place)
    .map((wish) => [narrowedWords(department, wish), wish.place + 1]);
}
