import { LOAD_UNIT } from "../../src/model/amounts";
import { buildDepartment, COURSE_TYPES } from "../../src/model/department";
import { seededRandom, shuffled } from "../../src/model/random";

export function dice(seed) {
  const random = seededRandom(seed);
  const upTo = (most) => Math.floor(random() * (most + 1));
  return { random, upTo, oneOf: (items) => items[upTo(items.length - 1)] };
}

/** A department of split sections and categories, from courses with a type and sections. */
export function halfSections(courses, instructors, rules = []) {
  return buildDepartment({
    courses: courses.map(({ code, source }) => ({ code, source })),
    classes: courses.map(({ type, sections, source }, course) => ({
      course,
      type,
      sections,
      source,
      size: LOAD_UNIT,
      split: true,
      meets: [],
    })),
    instructors: instructors.map(({ category, ...rest }) => ({ ...rest, maxLoad: (category * LOAD_UNIT) / 2 })),
    rules,
    wording: { categories: true, degreeLevels: true },
  });
}

/** A department small enough to search exhaustively, with leave, empty lists, tied places and optional rules. */
export function smallDepartment(seed, { mostRules = 0 } = {}) {
  const { random, upTo, oneOf } = dice(`department ${seed}`);
  const courses = Array.from({ length: 1 + upTo(5) }, (_, c) => ({
    code: `LING ${100 + c}`,
    type: random() < 0.3 ? oneOf(COURSE_TYPES.slice(0, 2)) : oneOf(COURSE_TYPES.slice(2)),
    sections: oneOf([1, 1, 1, 1, 2]),
    source: { sheet: "Courses", cell: `A${c + 2}` },
  }));
  const longest = oneOf([0, 1, 2, 2, 3, 4]);
  const instructors = Array.from({ length: 2 + upTo(3) }, (_, i) => {
    let place = 0;
    const list = shuffled(courses.keys(), random).slice(0, upTo(longest));
    return {
      name: `Person ${i}`,
      category: oneOf([0, 1, 1, 1, 2, 2, 2, 2, 3, 3]),
      places: new Map(list.map((c) => [c, random() < 0.7 ? place++ : place])),
    };
  });
  const rules = Array.from({ length: upTo(mostRules) }, (_, r) => {
    const kind = oneOf(["must", "never", "never"]);
    const instructor = random() < 0.2 ? undefined : upTo(instructors.length - 1);
    const halves = kind === "must" && instructor !== undefined ? oneOf([undefined, 1, 2]) : undefined;
    return {
      kind,
      instructor,
      course: upTo(courses.length - 1),
      halves,
      source: { sheet: "Rules", cell: `A${r + 2}` },
    };
  });
  return halfSections(courses, instructors, rules);
}

export const FEATURES = ["split", "credits", "minimums", "terms", "times", "preps", "rules", "qualified"];

export const LIMITS_OF_A_YEAR = ["links", "weeks", "away by term", "apart", "new preps"];
export const WISHES = [
  "narrowed",
  "prefers",
  "avoids",
  "days",
  "back to back",
  "priority",
  "chair",
  "rotate",
  "if needed",
];

const TIMES = [
  [{ day: "M", from: 540, to: 600 }],
  [{ day: "M", from: 600, to: 660 }],
  [{ day: "M", from: 570, to: 630 }],
  [
    { day: "M", from: 540, to: 600 },
    { day: "R", from: 780, to: 900 },
  ],
  [{ day: "R", from: 840, to: 870 }],
  [{ slot: "Late" }],
  [],
];

/** A small department of whole sections, and any of `FEATURES`. */
export function smallPlan(seed, features = FEATURES) {
  const { random, upTo, oneOf } = dice(`plan ${seed}`);
  const has = (feature) => features.includes(feature);
  const some = (feature, chance) => has(feature) && random() < chance;
  const cell = (sheet, column, row, header?) => ({ sheet, cell: `${column}${row + 2}`, header });
  const terms = has("terms") ? ["Fall", "Spring"] : [];
  const classCount = 2 + upTo(has("split") ? 3 : 4);
  const courses = Array.from({ length: classCount - upTo(Math.min(2, classCount - 1)) }, (_, c) => ({
    code: `GEO ${100 + c}`,
  }));
  const classes = Array.from({ length: classCount }, (_, k) => ({
    course: k < courses.length ? k : upTo(courses.length - 1),
    type: random() < 0.45 ? "FD_CDC" : oneOf(["FD_Elec", "FD_Elec", "HD_Elec"]),
    term: some("terms", 0.9) ? upTo(1) : undefined,
    section: `00${k + 1}`,
    sections: oneOf([1, 1, 1, 1, 2]),
    size: LOAD_UNIT * (has("credits") ? oneOf([0, 1.5, 3, 3, 3, 4, 4]) : 1),
    split: some("split", 0.5),
    meets: has("times") ? oneOf(TIMES) : [],
    source: cell("Courses", "A", k),
    origins: { meets: cell("Courses", "E", k, "Meets") },
  }));
  const amount = (sections) => LOAD_UNIT * (has("credits") ? 3 * sections + oneOf([0, sections && 1]) : sections);
  const longest = oneOf([0, 1, 1, 2, 2, 3, 4]);
  const instructors = Array.from({ length: 2 + upTo(2) }, (_, i) => {
    let place = 0;
    const list = shuffled(courses.keys(), random).slice(0, upTo(longest));
    const maxLoad = amount(oneOf([0, 1, 1, 2, 2, 2, 3, 3, has("split") ? 1.5 : 4]));
    return {
      name: `Person ${i}`,
      maxLoad,
      minLoad: some("minimums", 0.6) ? Math.min(maxLoad, amount(upTo(2))) : undefined,
      termMax: some("terms", 0.7)
        ? new Map([0, 1].slice(upTo(1)).map((term) => [term, amount(oneOf([0, 1, 1, 2]))]))
        : undefined,
      maxPreps: some("preps", 0.7) ? oneOf([1, 1, 2]) : undefined,
      unavailable: some("times", 0.3) ? oneOf(TIMES) : undefined,
      places: new Map(list.map((c) => [c, random() < 0.7 ? place++ : place])),
      source: cell("Instructors", "A", i),
      origins: {
        maxLoad: cell("Instructors", "B", i, "Max load"),
        maxPreps: cell("Instructors", "E", i, "Max preps"),
        unavailable: cell("Instructors", "F", i, "Unavailable"),
        termMax: new Map(terms.map((term, t) => [t, cell("Instructors", "CD"[t], i, `Max ${term}`)])),
      },
    };
  });
  const kinds = [...(has("rules") ? ["must", "never"] : []), ...(has("qualified") ? ["qualified"] : [])];
  const rules = Array.from({ length: kinds.length && upTo(3) }, (_, r) => {
    const [kind, { course, term, section }] = [oneOf(kinds), oneOf(classes)];
    const instructor = kind !== "qualified" && random() < 0.2 ? undefined : upTo(instructors.length - 1);
    return {
      ...{ kind, instructor, course, term: oneOf([undefined, term]), section: oneOf([undefined, undefined, section]) },
      halves:
        kind === "must" && instructor !== undefined
          ? oneOf([undefined, undefined, 2, 2, has("split") ? 1 : 4])
          : undefined,
      source: cell("Rules", "A", r),
    };
  });
  return buildDepartment({
    courses,
    ...withWishes(seed, features, { classes, instructors, rules }, terms),
    terms,
    unit: has("credits") ? "credits" : "sections",
  });
}

/** Adds any of `LIMITS_OF_A_YEAR` and `WISHES`, by dice of its own. */
function withWishes(seed, features, { classes, instructors, rules }, terms) {
  const { random, upTo, oneOf } = dice(`wishes ${seed}`);
  const some = (feature, chance, value) => (features.includes(feature) && random() < chance ? value() : undefined);
  const inTerm = (times) =>
    times.map((time) => ({ ...time, term: terms.length > 0 ? oneOf([undefined, 0, 1]) : undefined }));
  const filter = ({ course, term, section } = oneOf(classes)) => ({
    course,
    term: oneOf([undefined, term]),
    section: oneOf([undefined, section]),
  });
  const knowsLastYear = features.includes("rotate") || features.includes("new preps");
  const cell = (sheet, column, row, header?) => ({ sheet, cell: `${column}${row + 2}`, header });
  return {
    classes: classes.map((taught, k) => ({
      ...taught,
      weeks: some("weeks", 0.7, () =>
        oneOf(
          [
            [1, 7],
            [8, 14],
            [5, 10],
          ].map(([first, last]) => ({ first, last, text: `weeks ${first}-${last}` })),
        ),
      ),
      samePersonAs: some("links", 0.4, () =>
        oneOf([...classes.keys()].filter((other) => other < k && classes[other].sections === taught.sections)),
      ),
      rotate: some("rotate", 0.6, () => true),
      origins: { ...taught.origins, samePersonAs: cell("Courses", "F", k, "Same person as") },
    })),
    instructors: instructors.map((person, i) => ({
      ...person,
      unavailable: some("away by term", 0.6, () => inTerm(oneOf(TIMES))) ?? person.unavailable,
      notAtSameTimeAs: some("apart", 0.5, () => [(i + 1) % instructors.length]),
      maxNewPreps: some("new preps", 0.6, () => upTo(1)),
      taughtLastYear: knowsLastYear ? [...new Set([oneOf(classes).course, oneOf(classes).course])] : undefined,
      narrowedWishes: some("narrowed", 0.7, () => [{ ...filter(), place: upTo(2) }]),
      prefers: some("prefers", 0.7, () => inTerm(oneOf(TIMES))),
      avoids: some("avoids", 0.7, () => inTerm(oneOf(TIMES))),
      daysAWeek: some("days", 0.7, () => upTo(1)),
      backToBack: some("back to back", 0.8, () => oneOf([true, false])),
      priority: some("priority", 0.6, () => oneOf([2, 3])),
      onlyIfNeeded: some("if needed", 0.4, () => true),
      origins: {
        ...person.origins,
        notAtSameTimeAs: cell("Instructors", "G", i, "Not at the same time as"),
        maxNewPreps: cell("Instructors", "H", i, "Max new preps"),
      },
    })),
    rules: [
      ...rules,
      ...[0, 1, 2].flatMap(
        (r) =>
          some("chair", 0.7, () => ({
            ...filter(),
            kind: oneOf(["prefer", "avoid"]),
            instructor: upTo(instructors.length - 1),
            source: cell("Rules", "A", rules.length + r),
          })) ?? [],
      ),
    ],
  };
}

/** Any load matrix, valid or not, as a hand-edited sheet might hold. */
export function scribbledSolution(department, seed) {
  const { upTo } = dice(`solution ${seed}`);
  return department.instructors.map(
    () => new Map(Array.from({ length: upTo(2) }, () => [upTo(department.classes.length - 1), 1 + upTo(1)])),
  );
}

/** A department from `{ code: [type, sections] }` and `{ name: [category, ...codes, best first] }`. */
export function departmentOf(courseTable, people, ruleRows = []) {
  const codes = Object.keys(courseTable);
  const names = Object.keys(people);
  return halfSections(
    codes.map((code) => ({ code, type: courseTable[code][0], sections: courseTable[code][1] })),
    names.map((name) => ({
      name,
      category: people[name][0],
      places: new Map(people[name].slice(1).map((code, place) => [codes.indexOf(code), place])),
    })),
    ruleRows.map(([name, code, kind, load], r) => ({
      kind,
      instructor: name ? names.indexOf(name) : undefined,
      course: codes.indexOf(code),
      halves: load && 2 * load,
      source: { sheet: "Rules", cell: `A${r + 2}` },
    })),
  );
}

export const seeds = (count) => [...Array(count).keys()];
