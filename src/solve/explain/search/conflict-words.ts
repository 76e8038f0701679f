import { LOAD_UNIT, unitsOf } from "../../../model/amounts";
import type { Fact, Reason } from "../../../model/constraints/constraint";
import { type Department, halvesOf, isElective, type Rule, shareOf } from "../../../model/department";
import type { Problem } from "../../../model/problem";
import { coveredBy } from "../../../model/rules";
import {
  amountWords,
  classesWords,
  classWords,
  counted,
  distinct,
  maximumName,
  ruleWords,
  termWords,
} from "../../../model/words";
import { asTyped, capitalised, located, remedyOf, rulesDo, whereWords } from "../phrases";
import { STAFFING } from "./tagged-program";

const MOST_CELLS = 40;
const MOST_FACTS = 10;

interface ConflictParts {
  readonly rules: readonly Rule[];
  readonly musts: readonly Rule[];
  /** The required classes that are part of it. */
  readonly required: readonly number[];
  readonly limits: readonly Reason[];
  /** The classes that are asked to run, and so the only ones to name. */
  readonly atStake: readonly number[];
  /** A class lacks people. The other conflicts are among rules, or between rules and the people whom they name. */
  readonly isShortage: boolean;
}

function partsOf(department: Department, reasons: readonly Reason[]): ConflictParts {
  const rules = distinct(reasons.flatMap(({ rule }) => rule ?? []));
  const musts = rules.filter(({ kind }) => kind === "must");
  const required = reasons.flatMap(({ constraint, classes }) => (constraint === STAFFING ? classes : []));
  // A link or a finished term also asks for classes.
  const asked = reasons.flatMap(({ least, classes }) => (least === undefined ? [] : classes));
  const atStake = distinct([...asked, ...musts.flatMap((rule) => coveredBy(department, rule))]).sort((a, b) => a - b);
  const limits = reasons
    .filter(({ constraint, rule }) => constraint !== STAFFING && !rule)
    .map((reason) => ({ ...reason, classes: reason.classes.filter((k) => atStake.includes(k)) }))
    .filter(({ classes }) => classes.length > 0);
  const named = new Set(musts.map(({ instructor }) => instructor));
  const isShortage =
    !rules.some(({ kind, instructor }) => kind === "never" && instructor === undefined) &&
    reasons.some(({ people }) => people.length === 0 || people.some((i) => !named.has(i)));
  return { rules, musts, required, limits, atStake, isShortage };
}

function groupedBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** Reasons of one constraint, said together. */
function factOf(department: Department, group: readonly Reason[]): Fact {
  const people = distinct(group.flatMap((reason) => reason.people));
  const classes = distinct(group.flatMap((reason) => reason.classes));
  return group[0].constraint.fact(department, { ...group[0], people, classes });
}

/** The limits in words, those that keep people from classes first. */
function limitWords(department: Department, { limits }: ConflictParts): string[] {
  const isBar = ([{ constraint }]: readonly Reason[]): number =>
    Number("scope" in constraint && constraint.scope === "pair");
  const kinds = groupedBy(limits, ({ constraint }) => constraint).sort((a, b) => isBar(b) - isBar(a));
  const groups = kinds.flatMap((own) =>
    groupedBy(own, (reason) => reason.constraint.factKey?.(department, reason, own) ?? reason),
  );
  return distinct(groups.map((group) => factOf(department, group).words));
}

/** One remedy for each kind of limit. Nobody is told to end a colleague's leave, unless a rule gives them teaching. */
function limitRemedies(department: Department, { limits, isShortage }: ConflictParts): string[] {
  const loosenable = limits.filter((reason) => !isShortage || !factOf(department, [reason]).isLeave);
  const kinds = groupedBy(loosenable, ({ constraint, term, when }) => `${constraint.name} ${when ? "" : term}`);
  return kinds.flatMap((group) => factOf(department, group).remedy ?? []);
}

/** The classes of which `must` rules give out more than there is, with the sections that they would need. */
function overAsked(department: Department, { musts }: ConflictParts): { classes: number[]; sections: number }[] {
  return groupedBy(musts, ({ course }) => course).flatMap((own) => {
    const classes = distinct(own.flatMap((rule) => coveredBy(department, rule)));
    const smallest = Math.min(...classes.map((k) => shareOf(department.classes[k])));
    const personal = own.filter(({ instructor }) => instructor !== undefined);
    const asked = groupedBy(personal, ({ instructor }) => instructor)
      .map((rules) => Math.max(...rules.map(({ halves = smallest }) => halves)))
      .reduce((sum, halves) => sum + halves, 0);
    const offered = classes.reduce((sum, k) => sum + halvesOf(department.classes[k]), 0);
    return asked > offered ? { classes, sections: Math.ceil(asked / 2) } : [];
  });
}

/** What the reader must know of the classes to see the conflict. One section that counts as 1 goes without saying. */
function classFacts(department: Department, conflict: ConflictParts): string[] {
  const { classes, unit } = department;
  const { atStake, musts, limits, isShortage } = conflict;
  const say = (among: readonly number[], words: (names: string, some: readonly number[]) => string): string[] =>
    among.length > 0 ? [words(classesWords(department, among), among)] : [];
  const tooFew = overAsked(department, conflict).flatMap((one) => one.classes);
  const ruled = musts.flatMap((rule) => (rule.instructor === undefined ? [] : coveredBy(department, rule)));
  const isAboutLoad = limits.some(({ constraint, most }) => constraint.name === "max-load" && most > 0);
  const isAboutHalves =
    musts.some(({ halves = 0 }) => halves % 2 === 1) || (isAboutLoad && classes.some(({ split }) => split));
  const counts = atStake.filter((k) => tooFew.includes(k) || (isShortage && classes[k].sections > 1));
  const sized = atStake.filter((k) => isAboutLoad && (unit === "credits" || classes[k].size !== LOAD_UNIT));
  const needOthers = ruled.filter((k) => isElective(classes[k]) && halvesOf(classes[k]) > shareOf(classes[k]));
  return [
    ...groupedBy(counts, (k) => `${classes[k].sections} ${tooFew.includes(k)}`).flatMap((group) =>
      say(group, (names, [k, other]) => {
        const sections = `${tooFew.includes(k) ? "only " : ""}${counted(classes[k].sections, "section")}`;
        return `${names} ${other === undefined ? "has" : "each have"} ${sections}`;
      }),
    ),
    ...groupedBy(sized, (k) => classes[k].size).flatMap((group) =>
      say(group, (names, [k]) => `each section of ${names} counts as ${amountWords(department, classes[k].size)}`),
    ),
    ...say(
      atStake.filter((k) => isAboutHalves && !classes[k].split),
      (names) => `sections of ${names} cannot be shared`,
    ),
    ...say(isShortage ? distinct(needOthers) : [], (names) => `${names} can run only if fully staffed`),
  ];
}

/** "A, and B", or "A; B; and C". A fact may hold lists of its own. */
function joined(facts: readonly string[]): string {
  const rest = facts.length - MOST_FACTS;
  const shown = rest > 1 ? [...facts.slice(0, MOST_FACTS), `${rest} more limits`] : facts;
  const separator = shown.length > 2 || facts.some((fact) => /,| and /.test(fact)) ? "; " : ", ";
  return shown.map((fact, at) => (at > 0 && at === shown.length - 1 ? `and ${fact}` : fact)).join(separator);
}

/** "Rules rows 2 and 4 give Ines a load of 3; their maximum is 2", when the conflict is no more than that sum. */
function overloadWords(
  department: Department,
  { rules, musts, required, limits }: ConflictParts,
): [string, string] | null {
  if (limits.length !== 1) return null;
  const [{ constraint, people, term }] = limits;
  const [instructor] = people;
  const covered = musts.map((rule) => coveredBy(department, rule));
  const isPlainSum = required.length === 0 && distinct(covered.flat()).length === covered.flat().length;
  if (
    constraint.name !== "max-load" ||
    !isPlainSum ||
    rules.some((rule) => rule.kind !== "must" || rule.instructor !== instructor)
  )
    return null;

  const { name, maxLoad, termMax } = department.instructors[instructor];
  const most = term === undefined ? maxLoad : termMax!.get(term)!;
  const loads = musts.map(({ halves }, at) =>
    distinct(
      covered[at]
        .map((k) => department.classes[k])
        .map((one) => ((term ?? one.term) === one.term ? (one.size * (halves ?? shareOf(one))) / 2 : 0)),
    ),
  );
  const load = loads.reduce((sum, [only]) => sum + only, 0);
  if (loads.some((possible) => possible.length > 1) || load <= most) return null;
  const given = department.wording.categories ? `a load of ${unitsOf(load)}` : amountWords(department, load);
  const limit = most === 0 ? "they are on leave" : `their maximum is ${unitsOf(most)}`;
  return [
    `${rulesDo(rules, "give")} ${name} ${given}${termWords(department, term)}; ${limit}.`,
    `raise ${maximumName(department, instructor, term)} of ${name} to ${asTyped(department, load, instructor, term)}`,
  ];
}

function generalWords(department: Department, conflict: ConflictParts): [string, ...string[]] {
  const { rules, musts, required, isShortage } = conflict;
  const inWords = (some: readonly Rule[]): string[] => some.map((rule) => ruleWords(department, rule));
  const against = [...inWords(rules.filter((rule) => !musts.includes(rule))), ...limitWords(department, conflict)];
  const givens = classFacts(department, conflict);
  const asSentence = (facts: readonly string[]): string => (facts.length > 0 ? ` ${capitalised(joined(facts))}.` : "");
  const remedies = [
    ...limitRemedies(department, conflict),
    ...overAsked(department, conflict).map(
      ({ classes: [k], sections }) =>
        `give ${department.courses[department.classes[k].course].code} ${counted(sections, "section")}`,
    ),
  ];

  if (isShortage && required.length > 0) {
    const all = ["", " both"][required.length - 1] ?? " all";
    const facts = joined([...inWords(musts), ...against]);
    const where = rules.some(({ source }) => source) ? ` See ${whereWords(rules.filter(({ source }) => source))}.` : "";
    return [
      `${classesWords(department, required)} cannot${all} be staffed: ${facts}.${asSentence(givens)}${where}`,
      ...remedies,
    ];
  }
  const compulsory = required.map(
    (k) => `${classWords(department, k)} is ${department.wording.degreeLevels ? "compulsory" : "required"}`,
  );
  const [asked, refused] = musts.length > 0 ? [inWords(musts), [...against, ...compulsory]] : [against, compulsory];
  const [but, rest] = refused.length > 0 ? [refused, givens] : [givens, []];
  const where = rules.some(({ source }) => source)
    ? whereWords(rules)
    : capitalised(whereWords(rules) || "these limits");
  return [
    `${where} cannot be met: ${joined(asked)}${but.length > 0 ? `, but ${joined(but)}` : ""}.${asSentence(rest)}`,
    ...remedies,
    ...required.map((k) => `make ${classWords(department, k)} an elective`),
  ];
}

/** Reasons that cannot all hold, in words and with their cells. */
export function conflictProblem(
  department: Department,
  reasons: readonly Reason[],
  otherRemedies: readonly string[],
): Problem {
  const conflict = partsOf(department, reasons);
  const { rules, isShortage } = conflict;
  const [message, ...remedies] = overloadWords(department, conflict) ?? generalWords(department, conflict);
  const cells = [
    ...rules.map(({ source }) => source),
    ...[...reasons].reverse().flatMap((reason) => reason.constraint.cells?.(department, reason) ?? []),
  ];
  return {
    severity: "error",
    code: isShortage ? "shortage" : "conflict",
    message,
    remedy: remedyOf(rules, [...remedies, ...otherRemedies]),
    ...located(cells, MOST_CELLS),
  };
}
