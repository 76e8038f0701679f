import { isElective, type Rule } from "../../model/department";
import { coveredBy } from "../../model/rules";
import type { Roster } from "./roster";

/** Past this many wrong turns, the rules are left to the exact method. */
const MOST_RETREATS = 2000;

/** Chooses classes for the `must` rules, and promises the electives that they start. It returns a rule that it found no way for. */
export function placeMustRules(roster: Roster): Rule | null {
  const { department } = roster;
  const requiredFirst = (rule: Rule): number[] =>
    coveredBy(department, rule).sort((a, b) => Number(roster.mustRun(b)) - Number(roster.mustRun(a)));
  const musts = department.rules
    .filter(({ kind }) => kind === "must")
    .map((rule) => ({ rule, classes: requiredFirst(rule) }))
    .sort((a, b) => a.classes.length - b.classes.length);
  const personal = musts.filter(({ rule }) => rule.instructor !== undefined);

  // Backtracking with a stack of its own, since there may be thousands of rules.
  const choices: { at: number; choice: number }[] = [];
  const start = roster.steps.length;
  for (let at = 0, from = 0, retreats = 0, furthest = 0; at < personal.length;) {
    const { rule, classes } = personal[at];
    if (roster.lacks(rule) <= 0) {
      at++;
      continue;
    }
    const choice = classes.findIndex(
      (k, n) => n >= from && roster.vacancies[k] > 0 && roster.canTake(rule.instructor!, k),
    );
    if (choice >= 0) {
      roster.assign(rule.instructor!, classes[choice]);
      choices.push({ at, choice });
      from = 0;
      continue;
    }
    furthest = Math.max(furthest, at);
    const last = choices.pop();
    if (!last || ++retreats > MOST_RETREATS) return personal[furthest].rule;
    roster.backTo(start + choices.length);
    [at, from] = [last.at, last.choice + 1];
  }
  for (const [, k] of roster.steps) if (isElective(department.classes[k])) roster.promised.add(k);

  const isTeachable = (k: number): boolean =>
    roster.holders[k].size > 0 || department.instructors.some((_, i) => roster.canTake(i, k));
  for (const { rule } of musts.filter(({ rule }) => rule.instructor === undefined)) {
    const k = requiredFirst(rule).find(isTeachable);
    if (k === undefined) return rule;
    roster.promised.add(k);
  }
  return null;
}
