import { amountOf } from "../src/model/amounts";
import { buildDepartment, type Class, type Department, type Instructor, type Rule } from "../src/model/department";
import type { Day, Meeting } from "../src/model/meetings";
import { type Random, seededRandom } from "../src/model/random";
import { pick } from "./generator";

/** A department with two terms and a timetable. */
export interface YearShape {
  readonly name: string;
  readonly credits?: boolean;
  readonly minimums?: boolean;
  readonly preps?: boolean;
  /** It needs more than its people can teach, and is solved with `allowUnstaffed`. */
  readonly short?: boolean;
  /** It has every kind of wish, links, weeks, adjuncts and the rest. */
  readonly wishes?: boolean;
}

export const YEAR_SHAPES: readonly YearShape[] = [
  { name: "wishes", minimums: true, wishes: true },
  { name: "wishes-credits", credits: true, minimums: true, preps: true, wishes: true },
  { name: "times" },
  { name: "minimums", minimums: true },
  { name: "short", minimums: true, short: true },
  { name: "credits", credits: true, minimums: true },
  { name: "preparations", preps: true, minimums: true },
  { name: "everything", credits: true, minimums: true, preps: true },
  { name: "everything-short", credits: true, minimums: true, preps: true, short: true },
];

function on(days: string, from: number, to: number): Meeting[] {
  return [...days].map((day) => ({ day: day as Day, from: Math.round(60 * from), to: Math.round(60 * to) }));
}

const TIMES: readonly Meeting[][] = [
  ...[8, 9, 9, 10, 10, 11, 11, 13, 14].map((hour) => on("MWF", hour, hour + 5 / 6)),
  ...[8, 9.5, 9.5, 11, 11, 12.5, 14, 14, 15.5].map((hour) => on("TR", hour, hour + 1.25)),
  ...[13, 14.5, 16].map((hour) => on("MW", hour, hour + 1.25)),
  [...on("MWF", 10, 10 + 5 / 6), ...on("R", 13, 15)],
  on("T", 18, 21),
  [],
];
const ABSENCES = [on("F", 0, 24), on("TR", 0, 24), on("MTWRF", 0, 10), on("MTWRF", 15, 24), on("W", 12, 14)];

function oneOf<T>(items: readonly T[], random: Random): T {
  return items[Math.floor(random() * items.length)];
}

function limitsOf({ credits, minimums, preps }: YearShape, random: Random): Omit<Instructor, "name" | "places"> {
  const usual = oneOf([1, 2, 2, 2, 3], random);
  const termOff = random() < 0.1 ? oneOf([0, 1], random) : undefined;
  const sections = termOff === undefined ? 2 * usual : usual;
  const inTerm = (term: number): number => (term === termOff ? 0 : usual + Number(random() < 0.4));
  const most = credits ? 3.5 * sections : sections;
  const least = oneOf([undefined, undefined, 0, ...Array(4).fill(credits ? Math.floor(0.8 * most) : most - 1)], random);
  return {
    maxLoad: amountOf(most),
    minLoad: minimums && least !== undefined ? amountOf(least) : undefined,
    termMax: new Map([0, 1].map((term) => [term, amountOf((credits ? 4 : 1) * inTerm(term))])),
    maxPreps: random() < 0.6 && preps ? Math.min(3, Math.max(1, sections - 1)) : undefined,
    unavailable: random() < 0.35 ? oneOf(ABSENCES, random) : undefined,
  };
}

/** Required courses up to a share of the capacity, then electives of one section a term. */
function classesFor(shape: YearShape, people: number, capacity: number, random: Random): Class[] {
  const classes: Class[] = [];
  let course = 0;
  const addCourse = (type: Class["type"], sectionsATerm: () => number): number => {
    const size = amountOf(shape.credits ? oneOf([1.5, 3, 3, 3, 4], random) : 1);
    const before = classes.length;
    for (const term of oneOf([[0], [1], [0, 1]], random)) {
      for (let label = sectionsATerm(); label > 0; label--) {
        const meets = oneOf(TIMES, random);
        classes.push({ course, type, term, section: `00${label}`, sections: 1, size, split: false, meets });
      }
    }
    course++;
    return size * (classes.length - before);
  };
  for (let needed = 0; needed < capacity * (shape.short ? 1.1 : 0.7);) {
    const usual = oneOf([1, 1, 1, 1, 2, 3, 4], random);
    needed += addCourse("FD_CDC", () => (usual === 1 ? 1 : usual + oneOf([-1, 0, 1], random)));
  }
  for (let left = Math.round(0.7 * people); left > 0; left--) addCourse("FD_Elec", () => 1);
  return classes;
}

/** One course in twenty needs a qualification, and one person in ten has a `never` rule. */
function rulesFor(people: number, courses: number, random: Random): Rule[] {
  const anyOf = (count: number): number => Math.floor(random() * count);
  const rules: Rule[] = [];
  for (let left = Math.round(courses / 20); left > 0; left--) {
    const course = anyOf(courses);
    for (let i = 0; i < people; i++)
      if (random() < 10 / people) rules.push({ kind: "qualified", instructor: i, course });
  }
  for (let i = 0; i < people; i += 10) rules.push({ kind: "never", instructor: i, course: anyOf(courses) });
  return rules;
}

const WINDOWS = [on("MTWRF", 0, 12), on("MTWRF", 12, 17), on("TR", 0, 24), on("MWF", 0, 24)];
const AVOIDED = [on("MTWRF", 8, 9), on("F", 0, 24), on("MTWRF", 15, 24)];
const HALVES = [
  [1, 7],
  [8, 14],
].map(([first, last]) => ({ first, last, text: `weeks ${first}-${last}` }));

/** A third of the Spring courses of one class go with one in the Fall. A quarter to a half of the people have each wish. */
function withWishes(department: Department, random: Random): Department {
  const { classesOf, courses, instructors } = department;
  const some = <T>(chance: number, value: () => T): T | undefined => (random() < chance ? value() : undefined);
  const singles = classesOf.flatMap((own) => (own.length === 1 ? own : []));
  const classes = department.classes.map((taught): Class => ({
    ...taught,
    weeks: some(0.12, () => oneOf(HALVES, random)),
    rotate: some(0.15, () => true),
  }));
  const falls = singles.filter((k) => classes[k].term === 0);
  for (const k of singles.filter((one) => classes[one].term === 1 && random() < 0.33)) {
    const at = falls.findIndex((other) => classes[other].type === classes[k].type);
    if (at >= 0) classes[k] = { ...classes[k], samePersonAs: falls.splice(at, 1)[0] };
  }
  const anyCourse = (): number => Math.floor(random() * courses.length);
  const people = instructors.map((person, i): Instructor => {
    const onlyIfNeeded = some(0.15, () => true);
    const places = new Map(person.places);
    const narrowed = [...places].filter(([course]) => classesOf[course].length > 1 && random() < 0.2);
    for (const [course] of narrowed) places.delete(course);
    return {
      ...{ ...person, places, onlyIfNeeded },
      minLoad: onlyIfNeeded ? 0 : (person.minLoad ?? 0),
      narrowedWishes: narrowed.map(([course, place]) => ({ course, place, term: classes[classesOf[course][0]].term })),
      unavailable: person.unavailable?.map((time) => ({ ...time, term: i % 3 < 2 ? i % 3 : undefined })),
      prefers: some(0.45, () => oneOf(WINDOWS, random)),
      avoids: some(0.35, () => oneOf(AVOIDED, random)),
      daysAWeek: some(0.35, () => oneOf([2, 3], random)),
      backToBack: some(0.3, () => random() < 0.5),
      priority: some(0.25, () => oneOf([2, 3] as const, random)),
      maxNewPreps: some(0.2, () => 1),
      taughtLastYear: [...new Set([...[...person.places.keys()].filter(() => random() < 0.35), anyCourse()])],
      notAtSameTimeAs: i % 20 === 1 ? [i - 1] : undefined,
    };
  });
  const rules = people.flatMap(
    (_, instructor): Rule[] =>
      some(0.25, () => [{ kind: oneOf(["prefer", "avoid"] as const, random), instructor, course: anyCourse() }]) ?? [],
  );
  return buildDepartment({ ...department, classes, instructors: people, rules: [...department.rules, ...rules] });
}

export function generateYear(shape: YearShape, size: number, seed: number): Department {
  const random = seededRandom(`${shape.name}:${size}:${seed}`);
  const limits = Array.from({ length: size }, () => limitsOf(shape, random));
  const capacity = limits.reduce((sum, { maxLoad }) => sum + maxLoad, 0);
  const classes = classesFor(shape, size, capacity, random);
  const courses = Array.from({ length: classes.at(-1)!.course + 1 }, (_, c) => ({ code: `C ${1000 + c}` }));
  const instructors = limits.map((own, i): Instructor => {
    const places = new Map<number, number>();
    for (let left = oneOf([5, 6, 7, 8], random); left > 0; left--) {
      const unlisted = [...courses.keys()].filter((c) => !places.has(c));
      places.set(pick(unlisted, 0.6, random), places.size);
    }
    return { ...own, name: `Instructor ${i + 1}`, places };
  });
  const department = buildDepartment({
    ...{ courses, classes, instructors, terms: ["Fall", "Spring"] },
    rules: rulesFor(size, courses.length, random),
    unit: shape.credits ? "credits" : "sections",
  });
  return shape.wishes ? withWishes(department, random) : department;
}
