import { LOAD_UNIT } from "../../model/amounts";
import { clashOf } from "../../model/timetable";
import {
  type Class,
  type Department,
  type Instructor,
  isElective,
  listedCourses,
  shareOf,
} from "../../model/department";
import { isExpectedToTeach, isOnLeave } from "../../model/loads";
import { meetsText, overlapOf } from "../../model/meetings";
import type { ValidityOptions } from "../../model/options";
import { type Solution, staffing } from "../../model/solution";
import { classWords, typeWords } from "../../model/words";
import { mapInSteps, type Steps } from "../steps";
import { FAULT } from "../wording";
import { FieldSheet, numberList, shownAmount, type TableField } from "./fields";
import { classSpelling, classSpellings, NAME_SPELLING, type Spelling } from "./spelling";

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

type PersonColumn =
  "name" | "key" | "number" | "least" | "most" | "mostPreps" | "idleWords" | "listed" | "places" | "unavailable";

type PersonFields = Readonly<Record<PersonColumn, TableField>> & { readonly mostIn: readonly TableField[] };

function personFields(
  sheet: FieldSheet,
  department: Department,
  options: ValidityOptions,
  timetable: Timetable,
): PersonFields {
  const { instructors: people, terms } = department;
  const limit = (amount: number | undefined): number | undefined => amount && shownAmount(amount);
  const idleWords = (i: number): string | undefined => {
    if (isOnLeave(department, i)) return "On leave";
    return isExpectedToTeach(department, i) ? `${options.allowIdle ? "" : FAULT}Teaches nothing` : undefined;
  };
  const names = people.map((person) => person.name);
  const [name, key] = sheet.addKeyed("Name", names, NAME_SPELLING);
  return {
    name,
    key,
    number: sheet.add("Person", people, (_, i) => i + 1),
    least: sheet.add("Minimum", people, ({ minLoad }) => limit(minLoad)),
    most: sheet.add("Maximum", people, ({ maxLoad }) => limit(maxLoad)),
    mostIn: terms.map((term, t) => sheet.add(`Maximum in ${term}`, people, ({ termMax }) => limit(termMax?.get(t)))),
    mostPreps: sheet.add("Most courses", people, ({ maxPreps }) => maxPreps),
    idleWords: sheet.add("With no teaching", people, (_, i) => idleWords(i)),
    listed: sheet.add("Courses listed", people, ({ places }) => numberList([...places.keys()].map((c) => c + 1))),
    places: sheet.add("Their places", people, ({ places }) => numberList(places.values())),
    unavailable: sheet.add("Unavailable times", people, (person) => numberList(timetable.unavailable(person))),
  };
}

/** Up to this many classes, a solution sheet lists them all. Of more, it leaves out electives that never run. */
const FEW_CLASSES = 200;

type ClassColumn =
  "words" | "title" | "type" | "meets" | "course" | "term" | "time" | "sections" | "size" | "share" | "idleWords";

type ClassFields = Readonly<Record<ClassColumn, TableField>>;

/** The tables have the classes in an order of their own. The first `shown` are those that solution sheets list. */
interface ClassOrder {
  readonly order: readonly number[];
  /** For each class, where it stands in `order`, from 1. */
  readonly numberOf: readonly number[];
  readonly shown: number;
}

function classOrder(department: Department, solutions: readonly Solution[]): ClassOrder {
  const all = [...department.classes.keys()];
  const isShown = department.classes.map((taught) => all.length <= FEW_CLASSES || !isElective(taught));
  for (const solution of solutions) staffing(department, solution).forEach((halves, k) => (isShown[k] ||= halves > 0));
  const shown = all.filter((k) => isShown[k]);
  const order = [...shown, ...all.filter((k) => !isShown[k])];
  const numberOf = all.map(() => 0);
  order.forEach((k, at) => (numberOf[k] = at + 1));
  return { order, numberOf, shown: shown.length };
}

function classFields(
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

/** Classes that meet alike in one term share a time, so that clashes are listed among few. Times count from 1. */
interface Timetable {
  /** For each class, its time; 0 when it has none. */
  readonly timeOf: readonly number[];
  /** For each time, those that overlap it, itself included. */
  readonly clashes: readonly (readonly number[])[];
  unavailable(person: Instructor): number[];
}

function* timetableOf({ classes }: Department): Steps<Timetable> {
  const numbers = new Map<string, number>();
  const samples: Class[] = [];
  const timeOf = yield* mapInSteps(classes, (taught) => {
    if (taught.meets.length === 0) return 0;
    const key = `${taught.term} ${meetsText(taught.meets)}`;
    if (!numbers.has(key)) numbers.set(key, samples.push(taught));
    return numbers.get(key) ?? 0;
  });
  const times = samples.map((_, at) => at + 1);
  return {
    timeOf,
    clashes: yield* mapInSteps(samples, (sample) => times.filter((time) => clashOf(sample, samples[time - 1]))),
    unavailable: ({ unavailable }) =>
      unavailable?.length ? times.filter((time) => overlapOf(samples[time - 1].meets, unavailable)) : [],
  };
}
