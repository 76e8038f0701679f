import { unitsOf } from "../amounts";
import { type Department, linkedClasses, perDepartment, placeOf } from "../department";
import { type Meeting, momentWords, overlapOf } from "../meetings";
import { coveredBy, rangeOf, ruleFor, rulesAbout, rulesNaming } from "../rules";
import { clashOf, type Moment, momentsOf, timesDuring } from "../timetable";
import {
  amountWords,
  classesWords,
  classWords,
  counted,
  distinct,
  listed,
  maximumName,
  MOST_NAMED,
  namesWords,
  ruleWords,
  termWords,
} from "../words";
import {
  anyOf,
  BARRED,
  type Constraint,
  type CoursesConstraint,
  type Described,
  eachOnce,
  type Fact,
  halvesIn,
  type Limit,
  type LoadConstraint,
  NONE,
  type PairConstraint,
  type PeopleConstraint,
  type Reason,
  type TeachingConstraint,
} from "./constraint";

const who = (department: Department, { people }: Reason): string => namesWords(department, people);
const what = (department: Department, { classes }: Reason): string => classesWords(department, classes);
const each = ({ people }: Reason): string => (people.length > 1 ? " each" : "");
const are = (items: readonly unknown[]): string => (items.length > 1 ? "are" : "is");
const ofWhom = (department: Department, reason: Reason): string =>
  reason.people.length > 1 ? "" : ` of ${who(department, reason)}`;
const personIn = ({ instructors }: Department, { people }: Reason): Department["instructors"][number] =>
  instructors[people[0]];

/** As it was typed. A reason's own `most` is higher where finished terms have gone over it. */
function maximumIn(department: Department, reason: Reason): number {
  const { maxLoad, termMax } = personIn(department, reason);
  return reason.term === undefined ? maxLoad : termMax!.get(reason.term)!;
}

const maxLoad: LoadConstraint = {
  scope: "load",
  name: "max-load",
  bounds({ department }, instructor) {
    const { maxLoad: overall, termMax = [] } = department.instructors[instructor];
    return [{ most: overall }, ...Array.from(termMax, ([term, most]) => ({ term, most }))];
  },
  code: ({ term }) => (term === undefined ? "overloaded" : "overloaded-in-term"),
  breach(department, reason, amount) {
    const [{ term, classes }, most] = [reason, maximumIn(department, reason)];
    const [name, when] = [who(department, reason), termWords(department, term)];
    if (department.wording.categories && classes.some((k) => department.classes[k].size > 0)) {
      return `${name} has a load of ${unitsOf(amount)}${when}; their maximum is ${unitsOf(most)}.`;
    }
    if (most === 0) return `${name} teaches${when}, but is on leave${when && " then"}.`;
    return `${name} has ${amountWords(department, amount)}${when}; their maximum is ${unitsOf(most)}.`;
  },
  factKey: (department, reason) => `${reason.term} ${maximumIn(department, reason)}`,
  fact(department, reason) {
    const [{ people, term }, most] = [reason, maximumIn(department, reason)];
    const limit =
      most === 0 ? `${are(people)} on leave` : `may${each(reason)} teach at most ${amountWords(department, most)}`;
    return {
      words: `${who(department, reason)} ${limit}${termWords(department, term)}`,
      remedy: `raise ${maximumName(department, people[0], term)}${ofWhom(department, reason)}`,
      isLeave: most === 0,
    };
  },
  cells(department, reason) {
    const { origins } = personIn(department, reason);
    return [reason.term === undefined ? origins?.maxLoad : origins?.termMax?.get(reason.term)];
  },
};

/** The words of a limit on how many courses of some kind a person prepares. */
function aboutPreps(field: "maxPreps" | "maxNewPreps", one: string, several: string): Omit<Described, "name" | "code"> {
  const mostIn = (department: Department, reason: Reason): number => personIn(department, reason)[field]!;
  const atMost = (most: number): string => (most === 0 ? `no ${one}` : `at most ${counted(most, one)}`);
  const whichAreNew = ({ courses, classes }: Department, reason: Reason): string => {
    const codes = distinct(reason.classes.map((k) => courses[classes[k].course].code));
    return field === "maxNewPreps" ? `, and would be new to ${listed(codes, MOST_NAMED)}` : "";
  };
  return {
    breach: (department, reason, amount) =>
      `${who(department, reason)} has ${counted(amount, one, several)} to prepare; their maximum is ${mostIn(department, reason)}.`,
    factKey: (department, reason) => mostIn(department, reason) + whichAreNew(department, reason),
    fact: (department, reason) => ({
      words: `${who(department, reason)} may${each(reason)} prepare ${atMost(mostIn(department, reason))}${whichAreNew(department, reason)}`,
      remedy: `raise ${personIn(department, reason).origins?.[field]?.header ?? "the limit on preparations"}${ofWhom(department, reason)}`,
    }),
    cells: (department, reason) => [personIn(department, reason).origins?.[field]],
  };
}

const maxPreps: CoursesConstraint = {
  scope: "courses",
  name: "max-preps",
  bounds({ department }, instructor) {
    const most = department.instructors[instructor].maxPreps;
    return most === undefined ? NONE : [{ most }];
  },
  code: "too-many-preps",
  ...aboutPreps("maxPreps", "course", "different courses"),
};

/** Some classes, course by course. */
export function byCourse({ classes }: Department, among: readonly number[]): number[][] {
  const groups = new Map<number, number[]>();
  for (const k of among) if (!groups.get(classes[k].course)?.push(k)) groups.set(classes[k].course, [k]);
  return [...groups.values()];
}

const maxNewPreps: TeachingConstraint = {
  scope: "teaching",
  name: "max-new-preps",
  isHereditary: true,
  limits({ department }, instructor, classes) {
    const { maxNewPreps: most, taughtLastYear = [] } = department.instructors[instructor];
    if (most === undefined) return NONE;
    const fresh = classes.filter((k) => !taughtLastYear.includes(department.classes[k].course));
    return [{ sum: eachOnce(byCourse(department, fresh).map(anyOf)), most }];
  },
  code: "too-many-new-preps",
  ...aboutPreps("maxNewPreps", "new course", "new courses"),
};

function meetsFact(department: Department, { when, term, classes }: Reason, subject: string): Fact {
  const isAllYear = classes.every((k) => department.classes[k].term === undefined);
  return {
    words: `${subject} ${classes.length === 2 ? "both" : "all"} meet ${momentWords(when!)}${isAllYear ? termWords(department, term) : ""}`,
    remedy: "move a class to another time",
  };
}

function clashWords({ classes }: Department, [a, b = a]: readonly number[]): string {
  return momentWords(clashOf(classes[a], classes[b])!);
}

function timeCells({ classes }: Department, reason: Reason): ReturnType<Required<Described>["cells"]> {
  return reason.classes.map((k) => classes[k].origins?.meets ?? classes[k].source);
}

const parallelSections: PairConstraint = {
  scope: "pair",
  name: "parallel-sections",
  bounds({ department }, _, k) {
    const [when] = department.classes[k].meets;
    return when ? [{ most: 2, when }] : NONE;
  },
  code: "clash",
  breach: (department, reason) =>
    `${who(department, reason)} has a clash: two sections of ${what(department, reason)} both meet ${momentWords(reason.when!)}.`,
  factKey: (_, { classes }) => classes[0],
  fact: (department, reason) => meetsFact(department, reason, `the sections of ${what(department, reason)}`),
  cells: timeCells,
};

/** Half a section takes all of its time. */
const noClashes: TeachingConstraint = {
  scope: "teaching",
  name: "no-clashes",
  isHereditary: true,
  isSameForAll: true,
  limits({ department }, _, classes) {
    if (classes.length < 2) return NONE;
    const moments = momentsOf(department);
    const attended = new Map<Moment, number[]>();
    for (const k of classes)
      for (const moment of moments[k]) if (!attended.get(moment)?.push(k)) attended.set(moment, [k]);
    const limits = new Map<string, Limit>();
    for (const [{ term, when }, together] of attended)
      if (together.length > 1) limits.set(together.join(), { sum: eachOnce(together), most: 1, term, when });
    return [...limits.values()];
  },
  code: "clash",
  isPairwise: true,
  breach: (department, reason) =>
    `${who(department, reason)} has a clash: ${what(department, reason)} both meet ${clashWords(department, reason.classes)}.`,
  factKey: (_, { classes }) => classes.join(),
  fact: (department, reason) => meetsFact(department, reason, what(department, reason)),
  cells: timeCells,
};

/** The first time at which a class meets and somebody is unavailable. */
export function absenceDuring(
  { instructors, classes }: Department,
  instructor: number,
  k: number,
): Meeting | undefined {
  const { unavailable } = instructors[instructor];
  return unavailable && overlapOf(classes[k].meets, timesDuring(classes[k], unavailable));
}

export const availability: PairConstraint = {
  scope: "pair",
  name: "availability",
  bounds({ department }, instructor, k) {
    const when = absenceDuring(department, instructor, k);
    return when ? [{ most: 0, when }] : NONE;
  },
  code: "unavailable",
  breach: (department, reason) =>
    `${who(department, reason)} is unavailable ${momentWords(reason.when!)}, when ${what(department, reason)} meets.`,
  // A few are grouped by who is away, so that somebody's classes are said together.
  factKey: (_, { classes: [k] }, all) =>
    all.length > 100 ? k : all.flatMap((other) => (other.classes[0] === k ? other.people : [])).join(),
  fact: (department, reason) => ({
    words: `${who(department, reason)} ${are(reason.people)} unavailable when ${what(department, reason)} ${reason.classes.length > 1 ? "meet" : "meets"}`,
    remedy: `change ${personIn(department, reason).origins?.unavailable?.header ?? "the unavailable times"}${ofWhom(department, reason)}`,
  }),
  cells: (department, reason) => [
    personIn(department, reason).origins?.unavailable,
    department.classes[reason.classes[0]].origins?.meets,
  ],
};

/** The people whom a constraint on pairs lets have a class. */
function allowedBy(constraint: PairConstraint, department: Department, { classes: [k] }: Reason): number[] {
  const context = { department, options: { listedOnly: true } };
  return [...department.instructors.keys()].filter((i) => constraint.bounds(context, i, k).length === 0);
}

/** A class that any `qualified` rule covers goes only to people with a `qualified` or `must` rule for it. */
export const qualified: PairConstraint = {
  scope: "pair",
  name: "qualified",
  bounds: ({ department }, i, k) =>
    rulesAbout(department, k).qualified.length === 0 ||
    ruleFor(department, "qualified", i, k) ||
    ruleFor(department, "must", i, k)
      ? NONE
      : BARRED,
  code: "not-qualified",
  breach: (department, reason) =>
    `${who(department, reason)} is not among those qualified for ${what(department, reason)}.`,
  factKey: (department, reason) => allowedBy(qualified, department, reason).join(),
  fact(department, reason) {
    const fit = allowedBy(qualified, department, reason);
    const words = `only ${namesWords(department, fit)} ${are(fit)} qualified for ${what(department, reason)}`;
    return { words, remedy: "qualify more people" };
  },
  cells: (department, { classes }) => rulesAbout(department, classes[0]).qualified.map(({ source }) => source),
};

export const listedOnly: PairConstraint = {
  scope: "pair",
  name: "listed-only",
  bounds: ({ department, options }, i, k) =>
    options.listedOnly && placeOf(department, i, k) === undefined && !ruleFor(department, "must", i, k) ? BARRED : NONE,
  code: "not-listed",
  breach: (department, reason) => `${who(department, reason)} has ${what(department, reason)}, but did not list it.`,
  factKey: (department, reason) => allowedBy(listedOnly, department, reason).join(),
  fact(department, reason) {
    const names = namesWords(department, allowedBy(listedOnly, department, reason));
    return {
      words: `only listed courses are given, which leaves ${names || "nobody"} for ${what(department, reason)}`,
      remedy: "allow courses that people did not list",
    };
  },
};

const ABOUT_A_RULE: Described = {
  name: "rules",
  code: "rule-broken",
  breach: (department, { rule }) => `A rule is broken: ${ruleWords(department, rule!)}.`,
  factKey: (_, { rule }) => rule,
  fact: (department, { rule }) => ({ words: ruleWords(department, rule!) }),
  cells: (_, { rule }) => [rule!.source],
};

const neverRules: PairConstraint = {
  ...ABOUT_A_RULE,
  scope: "pair",
  bounds({ department }, instructor, k) {
    const { personal, general } = rulesAbout(department, k);
    if (general.length === 0 && !personal.has(instructor)) return NONE;
    const rules = [...(personal.get(instructor) ?? []), ...general];
    return rules.filter(({ kind }) => kind === "never").map((rule) => ({ most: 0, rule }));
  },
};

const mustRules: TeachingConstraint = {
  ...ABOUT_A_RULE,
  scope: "teaching",
  limits: ({ department }, instructor) =>
    rulesNaming(department, instructor)
      .filter(({ kind }) => kind === "must")
      .map((rule) => ({ sum: halvesIn(coveredBy(department, rule)), ...rangeOf(rule), rule })),
};

const mustRunRules: PeopleConstraint = {
  ...ABOUT_A_RULE,
  scope: "people",
  limits: (department) =>
    department.rules
      .filter(({ kind, instructor }) => kind === "must" && instructor === undefined)
      .map((rule) => ({ parts: [{ sum: halvesIn(coveredBy(department, rule)) }], ...rangeOf(rule), rule })),
};

export const samePerson: TeachingConstraint = {
  scope: "teaching",
  name: "same-person",
  isSameForAll: true,
  limits: ({ department }, _, classes) =>
    distinct(classes.flatMap((k) => linkedClasses(department, k))).flatMap((k): Limit[] => {
      const other = department.classes[k].samePersonAs;
      return other === undefined
        ? []
        : [
            {
              sum: [
                [{ halvesOf: k }, 1],
                [{ halvesOf: other }, -1],
              ],
              least: 0,
              most: 0,
            },
          ];
    }),
  code: "broken-link",
  breach(department, reason, amount) {
    const [more, less] = (amount > 0 ? reason.classes : [...reason.classes].reverse()).map((k) =>
      classWords(department, k),
    );
    const fault =
      Math.abs(amount) === 2 && reason.classes.every((k) => department.classes[k].sections === 1)
        ? `${more} without`
        : `more of ${more} than of`;
    return `${who(department, reason)} has ${fault} ${less}; they go to the same person.`;
  },
  factKey: (_, { classes }) => classes.join(),
  fact: (department, reason) => ({
    words: `${what(department, reason)} go to the same person`,
    remedy: `clear ${department.classes[reason.classes[0]].origins?.samePersonAs?.header ?? "the link"} of ${classWords(department, reason.classes[0])}`,
  }),
  cells: ({ classes }, reason) => [classes[reason.classes[0]].origins?.samePersonAs],
};

const notAtSameTime: PeopleConstraint = {
  scope: "people",
  name: "not-at-same-time",
  limits(department) {
    const couples = new Map<string, number[]>();
    department.instructors.forEach(({ notAtSameTimeAs = [] }, i) => {
      for (const couple of notAtSameTimeAs.map((j) => [Math.min(i, j), Math.max(i, j)]))
        if (couple[0] !== couple[1]) couples.set(couple.join(), couple);
    });
    return [...couples.values()].flatMap((couple) =>
      distinct(momentsOf(department).flat()).map(({ term, when, classes }) => ({
        parts: couple.map((instructor) => ({ instructor, sum: eachOnce(classes) })),
        ...{ most: 1, term, when },
      })),
    );
  },
  code: "same-time",
  isPairwise: true,
  breach: (department, reason) =>
    `${who(department, reason)} may not teach at the same time, but have ${what(department, reason)} ${clashWords(department, reason.classes)}.`,
  factKey: (_, { people, classes }) => `${people} ${classes}`,
  fact: (department, reason) => ({
    words: `${who(department, reason)} may not teach at the same time, and ${what(department, reason)} ${reason.classes.length > 1 ? "meet" : "meets"} ${momentWords(reason.when!)}`,
    remedy: `let ${who(department, reason)} teach at the same time`,
  }),
  cells: ({ instructors }, { people }) => people.map((i) => instructors[i].origins?.notAtSameTimeAs),
};

const finishedClassesOf = perDepartment(({ instructors, classes }) => {
  const held = instructors.map((): Limit[] => []);
  classes.forEach(({ taughtBy }, k) =>
    taughtBy?.forEach((halves, i) => held[i].push({ sum: halvesIn([k]), least: halves, most: halves })),
  );
  return held;
});

/** A class of a term that is over keeps its people. Its sections are cut to what they had, so nobody can join them. */
export const finishedTerms: TeachingConstraint = {
  scope: "teaching",
  name: "finished-terms",
  limits: ({ department }, instructor) => finishedClassesOf(department)[instructor],
  code: "finished-term",
  breach: (department, reason) =>
    `${who(department, reason)} taught ${what(department, reason)}, and that term is over, so it cannot change.`,
  factKey: (_, { people }) => people[0],
  fact: (department, reason) => ({ words: `${who(department, reason)} already taught ${what(department, reason)}` }),
};

/** All that holds beside staffing, in the order in which breaches are listed. A conflict blames the earlier sooner. */
export const CONSTRAINTS: readonly Constraint[] = [
  maxLoad,
  parallelSections,
  noClashes,
  availability,
  qualified,
  listedOnly,
  maxPreps,
  maxNewPreps,
  samePerson,
  notAtSameTime,
  finishedTerms,
  mustRules,
  neverRules,
  mustRunRules,
];
