import { unitsOf } from "../../../model/amounts";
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
  listed,
  maximumName,
  MOST_NAMED,
  ruleWords,
  termWords,
} from "../../../model/words";
import { asTyped, capitalised, located, remedyOf, rulesDo, whereWords } from "../phrases";
import { STAFFING } from "./tagged-program";

/** The limits among some reasons, those that keep people from classes first. A clash names only the classes `atStake`, if it has any. */
export function limitFacts(department: Department, reasons: readonly Reason[], atStake: ReadonlySet<number>): Fact[] {
  const barsFirst = [...reasons].sort((a, b) => Number(a.classes.length > 1) - Number(b.classes.length > 1));
  return distinct(barsFirst.map(({ constraint }) => constraint)).flatMap((constraint) => {
    const groups = new Map<unknown, Reason[]>();
    const own = reasons.filter((reason) => reason.constraint === constraint);
    for (const reason of own) {
      const key = constraint.factKey ? constraint.factKey(department, reason, own) : reason;
      if (!groups.get(key)?.push(reason)) groups.set(key, [reason]);
    }
    return Array.from(groups.values(), (group) => {
      const all = distinct(group.flatMap((reason) => reason.classes));
      const classes =
        constraint.isPairwise && all.some((k) => atStake.has(k)) ? all.filter((k) => atStake.has(k)) : all;
      return constraint.fact(department, {
        ...group[0],
        people: distinct(group.flatMap(({ people }) => people)),
        classes,
      });
    });
  });
}

/** "A and B", or "A; B; and C" where the parts hold lists of their own. */
export function joined(parts: readonly string[]): string {
  if (!parts.some((part) => /,| and /.test(part))) return listed(parts, MOST_NAMED);
  const shown =
    parts.length > MOST_NAMED ? [...parts.slice(0, MOST_NAMED), `${parts.length - MOST_NAMED} more limits`] : parts;
  return shown.map((part, at) => (at > 0 && at === shown.length - 1 ? `and ${part}` : part)).join("; ");
}

/** What the program takes for granted about the classes under `must` rules, where it bears on a conflict. */
export function givenFacts(department: Department, musts: readonly Rule[], isShortage: boolean): Fact[] {
  return distinct(musts.map(({ course }) => course)).flatMap((course) => {
    const own = musts.filter((rule) => rule.course === course);
    const covered = distinct(own.flatMap((rule) => coveredBy(department, rule)));
    const classes = covered.map((k) => department.classes[k]);
    const what = covered.length === 1 ? classWords(department, covered[0]) : department.courses[course].code;
    const smallest = Math.min(...classes.map(shareOf));
    if (own.some(({ halves = 0 }) => halves % smallest !== 0)) return { words: `sections of ${what} cannot be shared` };

    const askedOf = (i: number): number =>
      Math.max(...own.map(({ instructor, halves }) => (instructor === i ? (halves ?? smallest) : 0)));
    const asked = distinct(own.flatMap(({ instructor }) => instructor ?? [])).reduce((sum, i) => sum + askedOf(i), 0);
    const offered = classes.reduce((sum, taught) => sum + halvesOf(taught), 0);
    if (asked > offered) {
      const remedy = `give ${what} ${counted(Math.ceil(asked / 2), "section")}`;
      return { words: `${what} has only ${counted(offered / 2, "section")}`, remedy };
    }
    const needsOthers = asked > 0 && classes.some((taught) => isElective(taught) && halvesOf(taught) > asked);
    return isShortage && needsOthers ? { words: `${what} can run only if it is fully staffed` } : [];
  });
}

const MOST_CELLS = 40;

interface Conflict {
  readonly rules: readonly Rule[];
  readonly musts: readonly Rule[];
  /** The required classes that are part of it. */
  readonly required: readonly number[];
  readonly limits: readonly Reason[];
}

/** "Rules rows 2 and 4 give Ines a load of 3; their maximum is 2", when the conflict is no more than that sum. */
function overloadWords(department: Department, { rules, musts, required, limits }: Conflict): [string, string] | null {
  if (limits.length !== 1) return null;
  const [
    {
      constraint,
      people: [instructor],
      term,
    },
  ] = limits;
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

function generalWords(department: Department, conflict: Conflict, isShortage: boolean): [string, ...string[]] {
  const { rules, musts, required, limits } = conflict;
  const atStake = [...required, ...musts.flatMap((rule) => coveredBy(department, rule))];
  const clauses = [...limitFacts(department, limits, new Set(atStake)), ...givenFacts(department, musts, isShortage)];
  // Nobody should be told to end a colleague's leave, unless a rule gives them teaching.
  const remedies = clauses.flatMap(({ remedy, isLeave }) => (remedy && !(isLeave && isShortage) ? remedy : []));
  const inWords = (some: readonly Rule[]): string[] => some.map((rule) => ruleWords(department, rule));
  const against = [...inWords(rules.filter((rule) => !musts.includes(rule))), ...clauses.map(({ words }) => words)];
  const sizes = distinct(atStake)
    .slice(0, 4)
    .map((k) => `${classWords(department, k)} counts as ${amountWords(department, department.classes[k].size)}`);
  const showsSizes =
    department.unit === "credits" &&
    distinct(atStake).length <= 4 &&
    limits.some(({ constraint }) => constraint.name === "max-load");
  const note = showsSizes ? ` For each section, ${joined(sizes)}.` : "";

  if (isShortage && required.length > 0) {
    const all = required.length === 1 ? "" : required.length === 2 ? " both" : " all";
    const where = rules.length > 0 ? ` See ${whereWords(rules)}.` : "";
    const sections = required.reduce((sum, k) => sum + department.classes[k].sections, 0);
    const what = `${classesWords(department, required)}${sections > required.length ? `, with ${counted(sections, "section")},` : ""}`;
    return [`${what} cannot${all} be staffed: ${joined([...inWords(musts), ...against])}.${note}${where}`, ...remedies];
  }
  const compulsory = required.map(
    (k) => `${classWords(department, k)} is ${department.wording.degreeLevels ? "compulsory" : "required"}`,
  );
  const [asked, refused] = musts.length > 0 ? [inWords(musts), [...against, ...compulsory]] : [against, compulsory];
  const but = refused.length > 0 ? `, but ${joined(refused)}` : "";
  const where = rules.some(({ source }) => source) ? whereWords(rules) : capitalised(whereWords(rules));
  return [
    `${where} cannot be met: ${joined(asked)}${but}.${note}`,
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
  const rules = distinct(reasons.flatMap(({ rule }) => rule ?? []));
  const conflict: Conflict = {
    rules,
    musts: rules.filter(({ kind }) => kind === "must"),
    required: reasons.flatMap(({ constraint, classes }) => (constraint === STAFFING ? classes : [])),
    limits: reasons.filter(({ constraint, rule }) => constraint !== STAFFING && !rule),
  };
  // A shortage is a class that lacks people. The other conflicts are about one person, or among rules alone.
  const people = distinct(
    reasons.flatMap((reason): readonly (number | undefined)[] =>
      reason.people.length > 0 ? reason.people : [undefined],
    ),
  );
  const isShortage =
    !rules.some(({ kind, instructor }) => kind === "never" && instructor === undefined) &&
    (people.includes(undefined) || (people.length > 1 && conflict.musts.length < reasons.length));
  const [message, ...remedies] = overloadWords(department, conflict) ?? generalWords(department, conflict, isShortage);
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
