import { rangeOf } from "../../model/rules";
import { halvesOf, shareOf } from "../../model/department";
import { coveredBy } from "../../model/rules";
import { type Term, times } from "../integer-search/program";
import type { ClassVariables, Formulation, PersonVariables } from "./constraint";

/** A row for each `must` and `never` rule. One that covers a class outside the program can ask for nothing. */
export function rules(
  formulation: Formulation,
  classes: ReadonlyMap<number, ClassVariables>,
  people: readonly PersonVariables[],
): void {
  const { department } = formulation;
  const halvesIn = (k: number, instructor?: number): Term[] => {
    const taught = department.classes[k];
    if (instructor !== undefined) {
      const x = people[instructor].teaches.get(k);
      return x === undefined ? [] : [[x, shareOf(taught)]];
    }
    const { runs, vacant } = classes.get(k)!;
    return [[runs, halvesOf(taught)], ...times(-shareOf(taught), vacant === undefined ? [] : [vacant])];
  };

  for (const rule of department.rules) {
    if (rule.kind === "qualified") continue;
    const { instructor, source } = rule;
    const covered = coveredBy(department, rule);
    const present = covered.filter((k) => classes.has(k));
    const { least, most } = rangeOf(rule);
    let terms = present.flatMap((k) => halvesIn(k, instructor));
    // Any one share will do, which the relaxation sees only if none counts for more.
    if (most === Infinity && terms.every(([, halves]) => halves > 0)) terms = terms.map(([variable]) => [variable, 1]);
    const reason = { constraint: "rules", instructor, classes: present, rule, cells: [source] } as const;
    formulation.require(terms, present.length < covered.length ? 0 : least, most, reason);
  }
}
