import { capacityOf, mostShares } from "../../../model/constraints/limits-of";
import { type Department, isElective, linkedClasses } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import { coveredBy } from "../../../model/rules";
import { fillVacancies } from "../../draft/chains";
import { placeMustRules } from "../../draft/must-rules";
import { Roster } from "../../draft/roster";

/** Some classes, with all that a link or a `must` rule ties to them, since neither asks anything of a part. */
export function withTiedClasses(department: Department, classes: readonly number[]): number[] {
  const ruled = new Set(department.rules.filter(({ kind }) => kind === "must").map(({ course }) => course));
  const tied = new Set(classes);
  for (const k of tied) {
    const { course } = department.classes[k];
    for (const other of [...linkedClasses(department, k), ...(ruled.has(course) ? department.classesOf[course] : [])])
      tied.add(other);
  }
  return [...tied].sort((a, b) => a - b);
}

/** Every class that something asks to run. The other electives can stay off, so they are part of no conflict. */
export function demandedClasses(department: Department, options: ValidityOptions): number[] {
  const required = [...department.classes.keys()].filter(
    (k) => department.classes[k].taughtBy?.size || (!options.allowUnstaffed && !isElective(department.classes[k])),
  );
  const ruled = department.rules.flatMap((rule) => (rule.kind === "must" ? coveredBy(department, rule) : []));
  return withTiedClasses(department, [...required, ...ruled]);
}

/** The classes at which a draft gets stuck. */
export function stuckClasses(roster: Roster): number[] {
  const unplaced = placeMustRules(roster);
  if (unplaced) return coveredBy(roster.department, unplaced);
  const vacant = fillVacancies(roster);
  return vacant === null ? [] : [vacant];
}

/**
 * Ever larger sets of classes in which to look for a conflict: where a draft gets stuck, then what else rules give to
 * the people involved, then whatever else takes up those who could help, and in the end everything.
 */
export function* suspects(department: Department, options: ValidityOptions): Generator<number[]> {
  const roster = new Roster(department, options);
  const musts = department.rules.filter(({ kind, instructor }) => kind === "must" && instructor !== undefined);
  const ruledFor = (people: ReadonlySet<number | undefined>): number[] =>
    musts.flatMap((rule) => (people.has(rule.instructor) ? coveredBy(department, rule) : []));
  const tied = (classes: readonly number[]): number[] => {
    const courses = new Set(classes.map((k) => department.classes[k].course));
    return ruledFor(new Set(musts.filter(({ course }) => courses.has(course)).map(({ instructor }) => instructor)));
  };
  const rivals = (classes: readonly number[]): number[] => {
    const able = [...roster.solution.keys()].filter((i) =>
      classes.some((k) => mostShares(roster, i, capacityOf(roster, i), k) > 0),
    );
    return [...ruledFor(new Set(able)), ...able.flatMap((i) => [...roster.solution[i].keys()])];
  };

  let classes: number[] = [];
  for (const more of [() => stuckClasses(roster), tied, rivals, rivals, () => demandedClasses(department, options)]) {
    const grown = withTiedClasses(department, [...classes, ...more(classes)]);
    if (grown.length > classes.length) yield (classes = grown);
  }
}
