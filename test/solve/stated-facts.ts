// Reads an explanation as its reader would, from its words alone. Each sentence is held against the department, and a
// word that is not understood fails the test.
import { LOAD_UNIT } from "../../src/model/amounts";
import { covers, isElective, placeOf } from "../../src/model/department";
import { DAY_NAMES, overlapOf } from "../../src/model/meetings";
import { clashOf, timesDuring } from "../../src/model/timetable";
import { mayHold } from "../../src/model/validity";
import { classWords, ruleWords } from "../../src/model/words";

const PERSON = String.raw`Person \d+`;
const CLASS = String.raw`GEO \d+(?: section \d+)?(?: \((?:Fall|Spring)\))?`;
const listOf = (item) => `(${item}(?:, ${item})*(?: and ${item})?)`;
const PARTS = {
  PEOPLE: listOf(PERSON),
  CLASSES: listOf(CLASS),
  NUMBER: String.raw`(\d+(?:\.\d+)?|one|two|three|four|five|six|seven|eight|nine|ten)`,
  UNIT: "(?:section|credit)s?",
  TERM: "(?: in (Fall|Spring))?",
  MOMENT: String.raw`(on \w+day at \d\d:\d\d|in slot \w+)`,
  ROWS: String.raw`Rules rows? (\d+(?:, \d+)*(?: and \d+)?)`,
};
const pattern = (text) =>
  new RegExp(text.replace(new RegExp(Object.keys(PARTS).join("|"), "g"), (name) => PARTS[name]));
const NUMBERS = "no one two three four five six seven eight nine ten".split(" ");
const numberOf = (text) => (NUMBERS.includes(text) ? NUMBERS.indexOf(text) : Number(text));
const amountOf = (text) => Math.round(numberOf(text) * LOAD_UNIT);
const itemsOf = (text = "") => text.split(/, | and /).filter(Boolean);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function namesIn(department) {
  const { classes, terms, instructors, rules } = department;
  const names = classes.map((_, k) => classWords(department, k));
  const classOf = (name) => (expect(names).toContain(name), names.indexOf(name));
  const termOf = (name) => (name === undefined ? undefined : terms.indexOf(name));
  return {
    termOf,
    classesOf: (text) => itemsOf(text).map(classOf),
    peopleOf: (text) => itemsOf(text).map((name) => instructors.findIndex((one) => one.name === name)),
    rulesOf: (text) => itemsOf(text).map((row) => rules.find(({ source }) => source?.cell === `A${row}`)),
    isAway: (i, k) => Boolean(overlapOf(classes[k].meets, timesDuring(classes[k], instructors[i].unavailable ?? []))),
    isQualified: (i, k) =>
      !rules.some((rule) => rule.kind === "qualified" && covers(rule, classes[k])) ||
      rules.some((rule) => /qualified|must/.test(rule.kind) && rule.instructor === i && covers(rule, classes[k])),
    expectTogether(among, moment, term) {
      const [, day, hour, minute] = /on (\w+) at (\d+):(\d+)/.exec(moment) ?? [];
      const from = 60 * Number(hour) + Number(minute);
      const code = Object.keys(DAY_NAMES).find((key) => DAY_NAMES[key] === day);
      const when: any = day ? { day: code, from, to: from + 1 } : { slot: moment.split(" ").at(-1) };
      for (const k of among) {
        expect(overlapOf(classes[k].meets, [when])).toBeDefined();
        if (term) expect([undefined, termOf(term)]).toContain(classes[k].term);
        for (const other of among) expect(clashOf(classes[k], classes[other])).toBeDefined();
      }
    },
  };
}

/** Takes every match of each form out of a text, and hands over its parts. Only joining words may remain. */
function readAll(text, forms: Record<string, (...parts: string[]) => unknown>) {
  const seen = [];
  for (const [form, read] of Object.entries(forms)) {
    for (let match; (match = pattern(form).exec(text)); text = text.replace(match[0], " | ")) {
      read(...match.slice(1));
      seen.push(form);
    }
  }
  expect(text.replace(/\b(and|but)\b|[|;,.:\s]/g, "") && text).toBe("");
  return seen;
}

/** Every teaching over some classes that somebody may hold. */
function teachingsOver(department, options, instructor, [k, ...rest]) {
  if (k === undefined) return [new Map()];
  return teachingsOver(department, options, instructor, rest as any).flatMap((without) => [
    without,
    ...[1, 2, 3, 4]
      .filter((halves) => halves <= 2 * department.classes[k].sections)
      .map((halves) => new Map([...without, [k, halves]]))
      .filter((teaching) => mayHold({ department, options, instructor, teaching })),
  ]);
}

/** A shortage that was counted: what is needed is needed, nobody could give more, and it is too little. */
function checkCount(department, options, message) {
  const { classes, instructors, courses } = department;
  const { termOf, classesOf, peopleOf, rulesOf, isAway, isQualified, expectTogether } = namesIn(department);
  const forced = rulesOf(pattern("ROWS makes? ").exec(message)?.[1]);
  const isDemanded = (k) =>
    isElective(classes[k]) ? forced.some((rule) => covers(rule, classes[k])) : !options.allowUnstaffed;
  const able = (among) =>
    [...instructors.keys()].filter((i) => teachingsOver(department, options, i, among).length > 1);
  const most = (among, measure) =>
    sum(instructors.map((_, i) => Math.max(...teachingsOver(department, options, i, among).map(measure))));
  const loadOf = (teaching) => sum([...teaching].map(([k, halves]) => (classes[k].size * halves) / 2));
  function checkWho(among, traits = "", names?) {
    expect(among.every(isDemanded)).toBe(true);
    if (names === undefined) return;
    expect(peopleOf(names)).toEqual(expect.arrayContaining(able(among)));
    const fits = (i, k) =>
      (!/qualified/.test(traits) || isQualified(i, k)) &&
      (!/free/.test(traits) || !isAway(i, k)) &&
      (!/listed/.test(traits) || placeOf(department, i, k) !== undefined || department.rules.length > 0);
    for (const i of peopleOf(names)) expect(among.some((k) => fits(i, k))).toBe(true);
  }
  function checkLoad(among, need, traits, names, supply, missing) {
    checkWho(among, traits, names);
    expect(amountOf(need)).toBe(sum(among.map((k) => classes[k].size * classes[k].sections)));
    expect(amountOf(supply)).toBeGreaterThanOrEqual(most(among, loadOf));
    expect(amountOf(missing)).toBe(amountOf(need) - amountOf(supply));
    expect(amountOf(missing)).toBeGreaterThan(0);
  }
  const who = String.raw`(?:instructors|the people ([a-z ,]+) \(PEOPLE\))`;
  const load = `NUMBER UNIT; ${who} can teach NUMBER(?: in \\w+)?(?:, as the rest [a-z ]+)?, so NUMBER UNIT (?:is|are) missing`;
  return readAll(message, {
    [`Required classes(?: and the electives that must run)?TERM need ${load}`](term, ...parts) {
      const within = (k) => isDemanded(k) && (term === undefined || classes[k].term === termOf(term));
      checkLoad([...classes.keys()].filter(within), ...(parts as [any, any, any, any, any]));
    },
    [`CLASSES needs? ${load}`]: (names, ...parts) =>
      checkLoad(classesOf(names), ...(parts as [any, any, any, any, any])),
    [String.raw`(\w+) (?:classes|sections) meet MOMENTTERM, and only NUMBER ([a-z ,]+) free\. The class(?: is|es are) CLASSES\. Free then: PEOPLE`](
      need,
      moment,
      term,
      supply,
      traits,
      names,
      free,
    ) {
      expectTogether(classesOf(names), moment, term);
      checkWho(classesOf(names), `${traits} free`, free);
      expect(numberOf(need.toLowerCase())).toBe(sum(classesOf(names).map((k) => classes[k].sections)));
      expect(peopleOf(free)).toHaveLength(numberOf(supply));
      expect(numberOf(supply)).toBeLessThan(numberOf(need.toLowerCase()));
    },
    [`CLASSES (?:is|are) NUMBER courses? to prepare; ${who} may prepare NUMBER in all`](codes, need, _, __, supply) {
      const among = [...classes.keys()].filter(
        (k) => isDemanded(k) && itemsOf(codes).includes(courses[classes[k].course].code),
      );
      const prepsOf = (teaching) => new Set([...teaching.keys()].map((k) => classes[k].course)).size;
      expect(prepsOf(new Map(among.map((k) => [k, 2])))).toBe(numberOf(need));
      expect(numberOf(supply)).toBeLessThan(numberOf(need));
      if (among.length === numberOf(need)) expect(numberOf(supply)).toBeGreaterThanOrEqual(most(among, prepsOf));
    },
    ["Nobody (?:can teach|who can teach listed) CLASSES[a-z ,:]+"](names) {
      checkWho(classesOf(names));
      expect(able(classesOf(names))).toEqual([]);
    },
    "ROWS makes? CLASSES run": (rows) => expect(rulesOf(rows).every(({ kind }) => kind === "must")).toBe(true),
    "ROWS keeps? out PEOPLE": (rows, names) =>
      expect(new Set(rulesOf(rows).map(({ kind, instructor }) => kind === "never" && instructor))).toEqual(
        new Set(peopleOf(names)),
      ),
    "Staff are also short [^.]+": () => {},
  });
}

/** Whether some solution keeps all of `limits`, which only tighten as teaching is added, and in the end all of `needs`. */
function hasSolution(classes, people, limits, needs) {
  const matrix = Array.from({ length: people }, () => classes.map(() => 0));
  function staff(k, i, left) {
    if (left === 0) return fill(k + 1);
    for (let halves = i < people ? left : -1; halves >= 0; halves -= classes[k].split ? 1 : 2) {
      matrix[i][k] = halves;
      if (limits.every((holds) => holds(matrix)) && staff(k, i + 1, left - halves)) return true;
    }
    return false;
  }
  function fill(k) {
    if (k === classes.length) return needs.every((holds) => holds(matrix));
    const { isNamed, isRequired, sections, mayFallShort } = classes[k];
    const amounts = mayFallShort ? [4, 3, 2, 1].filter((halves) => halves <= 2 * sections) : [2 * sections];
    const isWhole = (halves) => classes[k].split || halves % 2 === 0;
    return (!isRequired && fill(k + 1)) || (isNamed && amounts.filter(isWhole).some((halves) => staff(k, 0, halves)));
  }
  return Boolean(fill(0));
}

/** A list of facts: each is true, and a department of which nothing else is known has no solution. */
function checkFacts(department, options, message) {
  const { classes, instructors, rules, unit } = department;
  const { termOf, classesOf, peopleOf, rulesOf, isAway, isQualified, expectTogether } = namesIn(department);
  // Unless the words say otherwise, a class is one section that adds 1 to a load.
  const isMixed = /may (each )?teach at most/.test(message) && classes.some(({ split }) => split);
  const known = classes.map((taught) => ({
    ...{ sections: 1, size: unit === "credits" ? 0 : LOAD_UNIT, split: isMixed || taught.split },
    mayFallShort: options.allowUnstaffed && !isElective(taught),
  }));
  const [limits, needs] = [[], []];
  const named = (text) => classesOf(text).map((k) => ((known[k].isNamed = true), k));
  const held = (row, among) => among.filter((k) => row[k] > 0);
  const everybody = [...instructors.keys()];
  const bar = (people, among) => limits.push((matrix) => people.every((i) => held(matrix[i], among).length === 0));
  const forEach = (names, check) => peopleOf(names).forEach((i) => check(instructors[i], i));
  function required(text) {
    for (const k of named(text)) known[k].isRequired = (expect(isElective(classes[k])).toBe(false), true);
  }
  function maximum(names, most, term) {
    forEach(names, ({ maxLoad, termMax }, i) => {
      expect(term ? termMax.get(termOf(term)) : maxLoad).toBe(most);
      const within = [...classes.keys()].filter((k) => !term || classes[k].term === termOf(term));
      if (most === 0) bar([i], within);
      else limits.push((matrix) => sum(within.map((k) => (matrix[i][k] * known[k].size) / 2)) <= most);
    });
  }
  function rule(one) {
    const covered = [...classes.keys()].filter((k) => covers(one, classes[k]));
    const people = one.instructor === undefined ? everybody : [one.instructor];
    const total = (matrix) => sum(people.flatMap((i) => covered.map((k) => matrix[i][k])));
    if (one.kind === "never") return bar(people, covered);
    for (const k of covered) known[k].isNamed = true;
    needs.push((matrix) => (one.halves ? total(matrix) === one.halves : total(matrix) > 0));
  }
  const ofRules = rules
    .filter(({ kind }) => kind === "must" || kind === "never")
    .map((one) => [ruleWords(department, one).replace(/[().]/g, "\\$&"), () => rule(one)] as const)
    .sort(([a], [b]) => b.length - a.length);

  const seen = readAll(message, {
    "CLASSES cannot(?: both| all)? be staffed": required,
    "ROWS gives? PEOPLE NUMBER UNITTERM; (?:they are on leave|their maximum is NUMBER)"(
      rows,
      name,
      load,
      term,
      most = "0",
    ) {
      maximum(name, amountOf(most), term);
      expect(amountOf(load)).toBeGreaterThan(amountOf(most));
      // The reader looks these rows up.
      rulesOf(rows).forEach(rule);
      known.forEach((one, k) =>
        Object.assign(one, { size: classes[k].size, split: classes[k].split, sections: classes[k].sections }),
      );
    },
    "(?:See ROWS|ROWS cannot be met)": (...rows) => expect(rulesOf(rows[0] ?? rows[1])).not.toContain(undefined),
    ...Object.fromEntries(ofRules),
    "PEOPLE (?:is|are) on leaveTERM": (names, term) => maximum(names, 0, term),
    "PEOPLE may(?: each)? teach at most NUMBER UNITTERM": (names, most, term) => maximum(names, amountOf(most), term),
    "PEOPLE may(?: each)? prepare (?:at most NUMBER|no) (?:new course.?, and would be new to CLASSES|courses?)": (
      names,
      most = "0",
      isNew = undefined,
    ) =>
      forEach(names, ({ maxPreps, maxNewPreps, taughtLastYear = [] }, i) => {
        expect(isNew ? maxNewPreps : maxPreps).toBe(numberOf(most));
        const codeOf = (k) => department.courses[classes[k].course].code;
        const counted = [...classes.keys()].filter((k) => !isNew || itemsOf(isNew).includes(codeOf(k)));
        if (isNew) expect(counted.filter((k) => taughtLastYear.includes(classes[k].course))).toEqual([]);
        limits.push((matrix) => new Set(held(matrix[i], counted).map((k) => classes[k].course)).size <= numberOf(most));
      }),
    "PEOPLE (?:is|are) unavailable when CLASSES meets?"(names, what) {
      forEach(names, (_, i) => expect(classesOf(what).every((k) => isAway(i, k))).toBe(true));
      bar(peopleOf(names), classesOf(what));
    },
    "only PEOPLE (?:is|are) qualified for CLASSES"(names, what) {
      for (const k of classesOf(what))
        expect(new Set(everybody.filter((i) => isQualified(i, k)))).toEqual(new Set(peopleOf(names)));
      bar(
        everybody.filter((i) => !peopleOf(names).includes(i)),
        classesOf(what),
      );
    },
    "only listed courses are given, which leaves (?:nobody|PEOPLE) for CLASSES"(names, what) {
      const isRuled = (i, k) =>
        rules.some((one) => one.kind === "must" && one.instructor === i && covers(one, classes[k]));
      const isAllowed = (i, k) => !options.listedOnly || placeOf(department, i, k) !== undefined || isRuled(i, k);
      for (const k of classesOf(what)) expect(everybody.filter((i) => isAllowed(i, k))).toEqual(peopleOf(names));
      bar(
        everybody.filter((i) => !peopleOf(names).includes(i)),
        classesOf(what),
      );
    },
    "PEOPLE may not teach at the same time, and CLASSES meets? MOMENTTERM"(names, what, moment, term) {
      const [[a, b], among] = [peopleOf(names), classesOf(what)];
      expect([
        ...(instructors[a].notAtSameTimeAs ?? []).map((j) => j === b),
        ...(instructors[b].notAtSameTimeAs ?? []).map((j) => j === a),
      ]).toContain(true);
      expectTogether(among, moment, term);
      limits.push((matrix) => held(matrix[a], among).length + held(matrix[b], among).length <= 1);
      limits.push((matrix) => among.every((k) => matrix[a][k] <= 2 && matrix[b][k] <= 2));
    },
    "(?:the sections of )?CLASSES (?:both|all) meet MOMENTTERM"(what, moment, term) {
      const among = classesOf(what);
      expectTogether(among, moment, term);
      limits.push((matrix) => matrix.every((row) => held(row, among).length <= 1 && among.every((k) => row[k] <= 2)));
    },
    "CLASSES go to the same person"(what) {
      const [a, b] = named(what);
      expect(classes[a].samePersonAs === b || classes[b].samePersonAs === a).toBe(true);
      needs.push((matrix) => matrix.every((row) => row[a] === row[b]));
    },
    "[Ee]ach section of CLASSES counts as NUMBER UNIT"(what, size) {
      for (const k of classesOf(what)) expect(classes[k].size).toBe((known[k].size = amountOf(size)));
    },
    "CLASSES (?:has|each have)(?: only)? NUMBER sections?(?: in all)?"(what, sections) {
      for (const k of classesOf(what)) expect(classes[k].sections).toBe((known[k].sections = numberOf(sections)));
    },
    "[Ss]ections of CLASSES cannot be shared"(what) {
      for (const k of classesOf(what)) expect(classes[k].split).toBe((known[k].split = false));
    },
    "CLASSES can run only if fully staffed": (what) =>
      expect(classesOf(what).every((k) => isElective(classes[k]))).toBe(true),
    "CLASSES (?:is|are) required": required,
  });
  expect(hasSolution(known, instructors.length, limits, needs)).toBe(false);
  return seen;
}

/** Checks an explanation of why a department has no solution, and gives the forms of words that it used. */
export function checkExplanation(department, options, message: string): string[] {
  const [without = "", rows] = pattern("^Without ROWS: ").exec(message) ?? [];
  if (without) {
    const rules = department.rules.filter((rule) => !namesIn(department).rulesOf(rows).includes(rule));
    return checkExplanation({ ...department, rules }, options, message.slice(without.length));
  }
  const isCount = /missing\.|Free then|to prepare;|^Nobody/.test(message);
  try {
    return (isCount ? checkCount : checkFacts)(department, options, message);
  } catch (error) {
    throw new Error(`${message}\n${error.message}`, { cause: error });
  }
}
