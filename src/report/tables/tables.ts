import { LOAD_UNIT } from "../../model/amounts";
import { capacityOf } from "../../model/constraints/limits-of";
import {
  type Class,
  type Department,
  type Instructor,
  isElective,
  linkedClasses,
  listedClasses,
  placeOf,
  shareOf,
} from "../../model/department";
import { isExpectedToTeach, isOnLeave } from "../../model/loads";
import { meetsText, overlapOf } from "../../model/meetings";
import type { ValidityOptions } from "../../model/options";
import { type Solution, staffing } from "../../model/solution";
import { clashOf, timesDuring } from "../../model/timetable";
import { untimelyMeeting } from "../../model/wishes";
import { classWords, distinct, typeWords } from "../../model/words";
import { whenWords } from "../compare/phrases";
import { asksForTimes } from "../compare/wishes";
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
  const person = personFields(sheet, department, options, ordered, timetable);
  yield;
  const ofClasses = classFields(sheet, department, ordered, timetable);
  yield;
  return {
    ...ordered,
    person,
    class: ofClasses,
    spelled: {
      key: sheet.addKeyed("Spelling", texts, spelling)[1],
      class: sheet.add("Its class", spellings, (spelled) => ordered.numberOf[spelled.classIndex]),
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

type PersonColumn = "name" | "key" | "number" | "idleWords" | "lastYear" | "apart" | "unavailable" | "untimely";
type LimitColumn = "least" | "most" | "mostPreps" | "mostNewPreps";
type WishColumn = "listed" | "places" | "listedClasses" | "classPlaces";

type PersonFields = Readonly<Record<PersonColumn | LimitColumn | WishColumn, TableField>> & {
  readonly mostIn: readonly TableField[];
};

/** Terms that are over count against nobody: a limit that they exceed already stands at what they come to. */
function personFields(
  sheet: FieldSheet,
  department: Department,
  options: ValidityOptions,
  { numberOf }: ClassOrder,
  timetable: Timetable,
): PersonFields {
  const { instructors: people, classes, classesOf, terms } = department;
  const limit = (amount: number | undefined): number | undefined =>
    amount === undefined || amount === Infinity ? undefined : shownAmount(amount);
  const capacities = people.map((_, i) => capacityOf({ department, options }, i));
  const idleWords = (i: number): string | undefined => {
    if (isOnLeave(department, i)) return "On leave";
    return isExpectedToTeach(department, i) ? `${options.allowIdle ? "" : FAULT}Teaches nothing` : undefined;
  };
  const narrowed = people.map(({ narrowedWishes = [] }, i) =>
    distinct(narrowedWishes.flatMap(({ course }) => classesOf[course])).flatMap((k) => {
      const place = placeOf(department, i, k);
      return place === undefined ? [] : { number: numberOf[k], place };
    }),
  );
  const apart = people.map((): number[] => []);
  people.forEach(({ notAtSameTimeAs = [] }, i) => {
    for (const other of notAtSameTimeAs.filter((j) => j !== i)) {
      apart[i].push(other + 1);
      apart[other].push(i + 1);
    }
  });
  const mostNew = ({ maxNewPreps, taughtLastYear = [] }: Instructor, i: number): number | undefined => {
    if (maxNewPreps === undefined) return undefined;
    const past = classes.flatMap(({ course, taughtBy }) => (taughtBy?.has(i) ? course : []));
    return Math.max(maxNewPreps, distinct(past).filter((course) => !taughtLastYear.includes(course)).length);
  };
  const names = people.map((person) => person.name);
  const [name, key] = sheet.addKeyed("Name", names, NAME_SPELLING);
  return {
    name,
    key,
    number: sheet.add("Person", people, (_, i) => i + 1),
    least: sheet.add("Minimum", people, ({ minLoad }) => limit(minLoad)),
    most: sheet.add("Maximum", capacities, ({ load }) => limit(load)),
    mostIn: terms.map((term, t) =>
      sheet.add(`Maximum in ${term}`, capacities, ({ termLoads }) => limit(termLoads.get(t))),
    ),
    mostPreps: sheet.add("Most courses", capacities, ({ courses }) => (courses === Infinity ? undefined : courses)),
    mostNewPreps: sheet.add("Most new courses", people, mostNew),
    lastYear: sheet.add("Courses last year", people, ({ taughtLastYear = [] }) =>
      numberList(taughtLastYear.map((c) => c + 1)),
    ),
    idleWords: sheet.add("With no teaching", people, (_, i) => idleWords(i)),
    listed: sheet.add("Courses listed", people, ({ places }) => numberList([...places.keys()].map((c) => c + 1))),
    places: sheet.add("Their places", people, ({ places }) => numberList(places.values())),
    listedClasses: sheet.add("Classes listed", narrowed, (own) => numberList(own.map(({ number }) => number))),
    classPlaces: sheet.add("Places of those", narrowed, (own) => numberList(own.map(({ place }) => place))),
    unavailable: sheet.add("Unavailable times", people, (_, i) => numberList(timetable.unavailable(i))),
    untimely: sheet.add("Unwanted times", people, (_, i) => numberList(timetable.untimely(i))),
    apart: sheet.add("Not at the same time as", apart, numberList),
  };
}

/** Up to this many classes, a solution sheet lists them all. Of more, it leaves out electives that never run. */
const FEW_CLASSES = 200;

type ClassColumn =
  | "words"
  | "title"
  | "type"
  | "meets"
  | "course"
  | "term"
  | "time"
  | "sections"
  | "size"
  | "share"
  | "idleWords"
  | "link"
  | "taughtBy";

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
  { order, numberOf }: ClassOrder,
  timetable: Timetable,
): ClassFields {
  const classes = order.map((k) => department.classes[k]);
  const wanted = listedClasses(department);
  const notRun = (k: number): string => (wanted.has(k) ? "Wanted, not run" : "Not run");
  // Linked classes point at each other in a ring, so that any part of it without the rest shows.
  const link = (k: number): number => {
    const ring = linkedClasses(department, k);
    const isMoot = ring.length === 1 || ring.every((other) => department.classes[other].taughtBy);
    return isMoot ? 0 : numberOf[ring[(ring.indexOf(k) + 1) % ring.length]];
  };
  return {
    words: sheet.add("Class", order, (k) => classWords(department, k)),
    title: sheet.add("Title", classes, ({ course }) => department.courses[course].title),
    type: sheet.add("Type", classes, (taught) => typeWords(department, taught)),
    meets: sheet.add("Meets", classes, whenWords),
    course: sheet.add("Its course", classes, ({ course }) => course + 1),
    term: sheet.add("Its term", classes, ({ term = -1 }) => term + 1),
    time: sheet.add("Its time", order, (k) => timetable.timeOf[k]),
    sections: sheet.add("Sections", classes, ({ sections }) => sections),
    size: sheet.add(`Size, in ${LOAD_UNIT}ths`, classes, ({ size }) => size),
    share: sheet.add("Smallest share, doubled", classes, shareOf),
    idleWords: sheet.add("With nobody", order, (k) => (isElective(department.classes[k]) ? notRun(k) : undefined)),
    link: sheet.add("Goes with", order, link),
    taughtBy: sheet.add(
      "Already taught by",
      classes,
      ({ taughtBy }) => taughtBy && numberList([0, ...Array.from(taughtBy.keys(), (i) => i + 1)]),
    ),
  };
}

/** Classes that meet alike in one term share a time, so that clashes are listed among few. Times count from 1. */
interface Timetable {
  /** For each class, its time; 0 when it has none. */
  readonly timeOf: readonly number[];
  /** For each time, those that overlap it, itself included. */
  readonly clashes: readonly (readonly number[])[];
  /** The times at which somebody cannot teach, and those that go against their wishes. */
  unavailable(instructor: number): number[];
  untimely(instructor: number): number[];
}

function* timetableOf(department: Department): Steps<Timetable> {
  const { classes, instructors } = department;
  const numbers = new Map<string, number>();
  const samples: number[] = [];
  const timeOf = yield* mapInSteps(classes, ({ term, weeks, meets }, k) => {
    if (meets.length === 0) return 0;
    const key = `${term} ${weeks?.first} ${weeks?.last} ${meetsText(meets)}`;
    if (!numbers.has(key)) numbers.set(key, samples.push(k));
    return numbers.get(key) ?? 0;
  });
  const timesWhere = (holds: (sample: Class, k: number) => unknown): number[] =>
    samples.flatMap((k, at) => (holds(classes[k], k) ? at + 1 : []));
  // Nothing in a term that is over is checked again.
  const openTimesWhere = (holds: (sample: Class) => unknown): number[] =>
    timesWhere((sample) => !sample.taughtBy && holds(sample));
  return {
    timeOf,
    clashes: yield* mapInSteps(samples, (k) =>
      classes[k].taughtBy ? [] : openTimesWhere((other) => clashOf(classes[k], other)),
    ),
    unavailable(i) {
      const { unavailable = [] } = instructors[i];
      return unavailable.length > 0
        ? openTimesWhere((sample) => overlapOf(sample.meets, timesDuring(sample, unavailable)))
        : [];
    },
    untimely: (i) => (asksForTimes(instructors[i]) ? timesWhere((_, k) => untimelyMeeting(department, i, k)) : []),
  };
}
