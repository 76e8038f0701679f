import type { Department, Rule } from "../department";
import { coveredBy, rulesAbout } from "../rules";
import { ruleWords } from "../words";
import type { Breach, Constraint, PersonalConstraint } from "./constraint";

/** The half-sections that a rule asks for, and allows, over all the classes that it covers. */
export function rangeOf({ kind, halves }: Rule): { least: number; most: number } {
  if (kind === "must") return { least: halves ?? 1, most: halves ?? Infinity };
  return { least: 0, most: kind === "never" ? 0 : Infinity };
}

function breachOf(department: Department, rule: Rule): Breach {
  const words = (): string => `A rule is broken: ${ruleWords(department, rule)}.`;
  const { instructor, source } = rule;
  return { code: "rule-broken", instructor, classes: coveredBy(department, rule), words, source };
}

function heldUnder(department: Department, rule: Rule, halvesOf: (taught: number) => number | undefined): number {
  return coveredBy(department, rule).reduce((sum, k) => sum + (halvesOf(k) ?? 0), 0);
}

/** Every `must` and `never` rule holds. */
export const rules: Constraint = ({ department, solution, staffed }) =>
  department.rules.flatMap((rule) => {
    const { instructor } = rule;
    const held = heldUnder(department, rule, (k) =>
      instructor === undefined ? staffed[k] : solution[instructor].get(k),
    );
    const { least, most } = rangeOf(rule);
    return held < least || held > most ? [breachOf(department, rule)] : [];
  });

/** The part of `rules` that no further teaching could mend: somebody has more than a rule allows. */
export const withinRules: PersonalConstraint = ({ department, instructor, teaching }) => {
  if (department.rules.length === 0) return [];
  const exceeded = new Set<Rule>();
  for (const k of teaching.keys()) {
    const { personal, general } = rulesAbout(department, k);
    for (const rule of [...(personal.get(instructor) ?? []), ...general]) {
      if (heldUnder(department, rule, (covered) => teaching.get(covered)) > rangeOf(rule).most) exceeded.add(rule);
    }
  }
  return [...exceeded].map((rule) => breachOf(department, rule));
};
