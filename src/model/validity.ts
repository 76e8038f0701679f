import { unitsOf } from "./amounts";
import {
  type Bound,
  type Breach,
  classesIn,
  type Constraint,
  type Context,
  type Limit,
  type Reason,
  type SharedLimit,
  sumAt,
  type Workload,
} from "./constraints/constraint";
import { constraintsOf, limitsOf, mostShares, capacityOf, sharedLimitsOf } from "./constraints/limits-of";
import { type Department, halvesOf, isElective, type Rule, shareOf } from "./department";
import { isExpectedToTeach, loadOf, shortfallOf } from "./loads";
import type { ValidityOptions } from "./options";
import type { Problem } from "./problem";
import { coveredBy } from "./rules";
import { type Baseline, type Solution, staffing, type Teaching } from "./solution";
import { amountWords, classWords, counted } from "./words";

function excessOver({ least = -Infinity, most }: Bound, amount: number): number {
  return Math.max(0, amount - most, least - amount);
}

function breachOf(department: Department, reason: Reason, amount: number): Breach {
  const { constraint, people, classes, rule } = reason;
  return {
    code: typeof constraint.code === "string" ? constraint.code : constraint.code(reason),
    words: () => constraint.breach(department, reason, amount),
    ...{
      instructor: rule ? rule.instructor : people.at(-1),
      classes,
      source: rule?.source,
      reason,
      excess: excessOver(reason, amount),
    },
  };
}

/** One rule, or two classes that meet together on several days, are named once. */
function withoutRepeats(all: readonly Breach[]): Breach[] {
  const keyOf = (breach: Breach): unknown =>
    breach.reason!.rule ??
    (breach.reason!.constraint.isPairwise ? `${breach.reason!.people} ${breach.classes}` : breach);
  const seen = new Set<unknown>();
  return all.filter((breach) => !seen.has(keyOf(breach)) && seen.add(keyOf(breach)));
}

/** Whether no further teaching could mend it: every part of its sum only grows, and there is too much. */
function isExceeded({ sum, most }: Limit, teaching: Teaching): boolean {
  return sumAt(sum, teaching) > most && sum.every(([, coefficient]) => coefficient >= 0);
}

/** How one person's teaching breaks a constraint. `isBroken` may pass over some ways. */
export function breachesOf(
  constraint: Constraint,
  workload: Workload,
  isBroken = (limit: Limit, teaching: Teaching): boolean => excessOver(limit, sumAt(limit.sum, teaching)) > 0,
): Breach[] {
  const { department, instructor, teaching } = workload;
  const broken = limitsOf(workload, constraint, instructor, [...teaching.keys()]).filter((limit) =>
    isBroken(limit, teaching),
  );
  if (broken.length === 0) return [];
  return withoutRepeats(
    broken.flatMap(({ sum, ...bound }) => {
      const all = classesIn(sum);
      const groups = constraint.isPairwise
        ? all.flatMap((k, at) => all.slice(0, at).map((other) => [other, k]))
        : [all];
      const amount = constraint.isPairwise ? 2 : sumAt(sum, teaching);
      return groups.map((classes) =>
        breachOf(department, { ...bound, constraint, people: [instructor], classes }, amount),
      );
    }),
  );
}

function shapeBreaches({ department, instructor, teaching }: Workload): Breach[] {
  const { name } = department.instructors[instructor];
  return [...teaching].flatMap(([k, halves]) => {
    const words = (): string =>
      `${name} has ${halves / 2} of ${classWords(department, k)}, whose sections cannot be shared.`;
    return halves % shareOf(department.classes[k]) === 0
      ? []
      : { code: "split-section", instructor, classes: [k], words };
  });
}

/** Why an instructor may not have a teaching, whatever the others do and whatever is added to it. */
export function personalBreaches(workload: Workload): Breach[] {
  return [
    ...shapeBreaches(workload),
    ...constraintsOf(workload).flatMap((one) => breachesOf(one, workload, isExceeded)),
  ];
}

/** Whether there are no `personalBreaches`. */
export function mayHold(workload: Workload): boolean {
  const { department, instructor, teaching } = workload;
  const classes = [...teaching.keys()];
  return (
    classes.every((k) => teaching.get(k)! % shareOf(department.classes[k]) === 0) &&
    constraintsOf(workload).every(
      (one) => !limitsOf(workload, one, instructor, classes).some((limit) => isExceeded(limit, teaching)),
    )
  );
}

/** How a solution breaks a constraint on several people. `staffed` is needed for limits on everybody together. */
function sharedBreachesOf(constraint: Constraint, context: Context, solution: Solution, staffed: Teaching): Breach[] {
  const broken = ({ parts, ...bound }: SharedLimit): Breach[] => {
    const teachingOf = (instructor?: number): Teaching => (instructor === undefined ? staffed : solution[instructor]);
    const amounts = parts.map(({ instructor, sum }) => sumAt(sum, teachingOf(instructor)));
    const amount = amounts.reduce((total, part) => total + part, 0);
    if (excessOver(bound, amount) === 0) return [];
    const people = parts.flatMap(({ instructor }) => instructor ?? []);
    const report = (classes: readonly number[]): Breach =>
      breachOf(context.department, { ...bound, constraint, people, classes }, amount);
    if (!constraint.isPairwise) return [report(classesIn(parts.flatMap(({ sum }) => sum)))];
    // One person's own clash is reported as theirs.
    const held = parts.map(({ instructor, sum }) => classesIn(sum).filter((k) => teachingOf(instructor).has(k)));
    return held.flatMap((own, at) =>
      own.flatMap((k) =>
        held
          .slice(0, at)
          .flat()
          .map((other) => report([...new Set([other, k])])),
      ),
    );
  };
  return withoutRepeats(sharedLimitsOf(context, constraint).flatMap(broken));
}

/** Every required class is fully staffed, unless the rest is to be hired for. An elective is, or has nobody. */
function staffingBreaches({ department, options }: Context, staffed: readonly number[]): Breach[] {
  const required: Breach[] = [];
  const elective: Breach[] = [];
  department.classes.forEach((taught, k) => {
    const words = (otherwise: string) => (): string =>
      `${classWords(department, k)} needs ${counted(taught.sections, "section")}${otherwise} but has ${staffed[k] / 2}.`;
    if (taught.taughtBy?.size === 0 && staffed[k] > 0) {
      const over = (): string => `${classWords(department, k)} did not run, and that term is over.`;
      required.push({ code: "finished-term", classes: [k], words: over });
    } else if (staffed[k] === halvesOf(taught)) return;
    else if (isElective(taught)) {
      if (staffed[k] > 0) elective.push({ code: "elective-staffing", classes: [k], words: words(" or nobody,") });
    } else if (!options.allowUnstaffed || staffed[k] > halvesOf(taught)) {
      required.push({ code: "cdc-staffing", classes: [k], words: words("") });
    }
  });
  return [...required, ...elective];
}

/** What no method may ever break: all but minimums and idleness. */
export function hardBreaches(department: Department, solution: Solution, options: ValidityOptions = {}): Breach[] {
  const context = { department, options };
  const workloads = solution.map((teaching, instructor) => ({ department, options, instructor, teaching }));
  const staffed = staffing(department, solution);
  const together = new Map([...staffed.entries()].filter(([, halves]) => halves > 0));
  return [
    ...staffingBreaches(context, staffed),
    ...workloads.flatMap(shapeBreaches),
    ...constraintsOf(context).flatMap((constraint) =>
      constraint.scope === "people"
        ? sharedBreachesOf(constraint, context, solution, together)
        : withoutRepeats(workloads.flatMap((workload) => breachesOf(constraint, workload))),
    ),
  ];
}

/** Every constraint and rule that a solution breaks, with minimums and idleness. None means that it is valid. */
export function breaches(department: Department, solution: Solution, options: ValidityOptions = {}): Breach[] {
  const [short, idle]: Breach[][] = [[], []];
  solution.forEach((teaching, instructor) => {
    const { name, minLoad = 0 } = department.instructors[instructor];
    const words = (): string =>
      `${name} has ${amountWords(department, loadOf(department, teaching))}; their minimum is ${unitsOf(minLoad)}.`;
    if (shortfallOf(department, instructor, teaching) > 0)
      short.push({ code: "under-minimum", instructor, classes: [], words });
    if (!options.allowIdle && teaching.size === 0 && isExpectedToTeach(department, instructor))
      idle.push({ code: "idle", instructor, classes: [], words: () => `${name} teaches nothing.` });
  });
  return [...hardBreaches(department, solution, options), ...short, ...idle];
}

export function problemOf({ code, words, source }: Breach): Problem {
  return { severity: "error", code, message: words(), ...source };
}

/** The `breaches` of a solution, in words. */
export function violations(department: Department, solution: Solution, options: ValidityOptions = {}): Problem[] {
  return breaches(department, solution, options).map(problemOf);
}

/**
 * The department of a re-plan after some terms are over, with the same indexes. Their classes are cut to what the
 * baseline gave out. A link to one of them lapses if those who had it have gone, or may not have the other class.
 */
export function withFinishedTerms(
  department: Department,
  { solution }: Pick<Baseline, "solution">,
  termNames: readonly string[],
  options: ValidityOptions = {},
): Department {
  const key = (name: string): string => name.trim().toLowerCase();
  const over = new Set<number | undefined>(termNames.map((name) => department.terms.map(key).indexOf(key(name))));
  if (!department.classes.some(({ term }) => over.has(term))) return department;

  const staffed = staffing(department, solution);
  const classes = department.classes.map((taught, k) => {
    if (!over.has(taught.term)) return taught;
    const taughtBy = new Map(
      solution.flatMap((teaching, i) => (teaching.has(k) ? [[i, teaching.get(k)!] as const] : [])),
    );
    const split = taught.split || [...taughtBy.values()].some((halves) => halves % 2 === 1);
    if (staffed[k] === 0) return { ...taught, taughtBy, type: isElective(taught) ? taught.type : ("FD_Elec" as const) };
    return { ...taught, taughtBy, split, sections: staffed[k] / 2 };
  });
  const context = { department, options };
  const canFollow = (past: number, next: number): boolean =>
    staffed[past] === 0
      ? isElective(department.classes[next])
      : staffed[past] === halvesOf(classes[next]) &&
        [...classes[past].taughtBy!].every(
          ([i, halves]) =>
            halves % shareOf(classes[next]) === 0 &&
            halves <= shareOf(classes[next]) * mostShares(context, i, capacityOf(context, i), next),
        );
  const holds = (k: number, other: number): boolean =>
    classes[k].taughtBy
      ? !classes[other].taughtBy && canFollow(k, other)
      : !classes[other].taughtBy || canFollow(other, k);
  const isPast = (rule: Rule): boolean =>
    (rule.kind === "must" || rule.kind === "never") && coveredBy(department, rule).every((k) => classes[k].taughtBy);
  return {
    ...department,
    rules: department.rules.filter((rule) => !isPast(rule)),
    classes: classes.map((taught, k) =>
      taught.samePersonAs === undefined || holds(k, taught.samePersonAs)
        ? taught
        : { ...taught, samePersonAs: undefined },
    ),
  };
}
