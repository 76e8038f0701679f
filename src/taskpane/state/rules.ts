import { type Department, halvesOf, perDepartment, type Rule, shareOf } from "../../model/department";
import type { CellRef } from "../../model/grid";
import { coveredBy } from "../../model/rules";
import { listed, ruleWords } from "../../model/words";
import type { Holding } from "./holdings";

/** The rule that keeps a holding or forbids it. It names a term and a section only where they single out the class. */
export function ruleOn(
  department: Department,
  kind: "must" | "never",
  { instructor, classIndex, halves }: Holding,
): Rule {
  const held = department.classes[classIndex];
  const { course, term, section } = held;
  const others = department.classesOf[course].map((k) => department.classes[k]).filter((other) => other !== held);
  const rule: Rule = {
    kind,
    instructor,
    course,
    term: others.some((other) => other.term !== term) ? term : undefined,
    section: others.some((other) => term === undefined || other.term === term) ? section : undefined,
  };
  const hasOneShare = halvesOf(held) === shareOf(held) || (!held.split && held.meets.length > 0);
  const needsLoad = kind === "must" && halves > 0 && !hasOneShare && coveredBy(department, rule).length === 1;
  return needsLoad ? { ...rule, halves } : rule;
}

/** Whether every class that `inner` is about is one that `outer` is about. */
function isWithin(department: Department, inner: Rule, outer: Rule): boolean {
  const wide = coveredBy(department, outer);
  return coveredBy(department, inner).every((k) => wide.includes(k));
}

function isBarredBy(department: Department, must: Rule, never: Rule): boolean {
  const isForThem = never.instructor === undefined || never.instructor === must.instructor;
  return must.kind === "must" && never.kind === "never" && isForThem && isWithin(department, must, never);
}

/** Whether no solution could keep both rules, as far as the two alone show. */
export function contradict(department: Department, a: Rule, b: Rule): boolean {
  if (a.course !== b.course) return false;
  if (isBarredBy(department, a, b) || isBarredBy(department, b, a)) return true;
  if (a.kind !== "must" || b.kind !== "must" || a.instructor !== b.instructor) return false;
  const exceeds = (inner: Rule, outer: Rule): boolean =>
    (inner.halves ?? 1) > (outer.halves ?? Infinity) && isWithin(department, inner, outer);
  return exceeds(a, b) || exceeds(b, a);
}

/** Whether an earlier rule says all that a new one does. */
export function implies(department: Department, earlier: Rule, rule: Rule): boolean {
  if (earlier.kind !== rule.kind || earlier.instructor !== rule.instructor) return false;
  if (!isWithin(department, rule, earlier)) return false;
  if (rule.kind === "never") return true;
  return isWithin(department, earlier, rule) && (rule.halves === undefined || rule.halves === earlier.halves);
}

/** The rules that one row or cell gives, which can only be removed together. */
export interface RuleGroup {
  readonly rules: readonly Rule[];
  readonly words: string;
  readonly source?: CellRef;
}

const MOST_NAMED = 4;

const rulesBySource = perDepartment(({ rules }) => {
  const bySource = new Map<string | Rule, Rule[]>();
  for (const rule of rules) {
    const key = rule.source ? `${rule.source.sheet}!${rule.source.cell}` : rule;
    if (!bySource.get(key)?.push(rule)) bySource.set(key, [rule]);
  }
  return [...bySource.values()];
});

/** As the chair wrote them: a row about a group of people or a range of courses is one rule. */
export function ruleCount(department: Department): number {
  return rulesBySource(department).length;
}

export function ruleGroups(department: Department): RuleGroup[] {
  return rulesBySource(department).map((rules) => {
    const words = rules.map((rule) => ruleWords(department, rule));
    return { rules, words: listed(words, MOST_NAMED), source: rules[0].source };
  });
}
