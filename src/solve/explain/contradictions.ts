import type { Breach, Fact } from "../../model/constraints/constraint";
import { type Department, halvesOf, linkedClasses, type Rule, shareOf } from "../../model/department";
import type { CellRef } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { coveredBy, rulesAbout, rulesNaming } from "../../model/rules";
import type { Teaching } from "../../model/solution";
import { personalBreaches } from "../../model/validity";
import { classWords, counted, distinct, listed, MOST_NAMED, ruleWords } from "../../model/words";
import { located, remedyOf, rulesDo } from "./phrases";

/** The least that a `must` rule gives somebody: one teaching for each class that could meet it. */
function waysToMeet(department: Department, rule: Rule): Teaching[] {
  const covered = coveredBy(department, rule);
  return covered.map((k) => {
    const halves = (covered.length === 1 && rule.halves) || shareOf(department.classes[k]);
    return new Map(linkedClasses(department, k).map((linked) => [linked, halves]));
  });
}

/** What stands against some rules. */
interface Against extends Fact {
  readonly cells: readonly (CellRef | undefined)[];
  readonly rule?: Rule;
}

function againstOf(department: Department, { reason }: Breach): Against {
  const { constraint, rule } = reason!;
  return { ...constraint.fact(department, reason!), cells: constraint.cells?.(department, reason!) ?? [], rule };
}

function warningOf(department: Department, musts: readonly Rule[], against: readonly Against[]): Problem {
  const asked = musts.map((rule) => ruleWords(department, rule));
  const facts = distinct(against.map(({ words }) => words));
  return {
    severity: "warning",
    code: "contradiction",
    message: `${rulesDo(musts, "say")} that ${listed(asked, MOST_NAMED)}, but ${listed(facts, 3)}.`,
    remedy: remedyOf(
      distinct([...musts, ...against.flatMap(({ rule }) => rule ?? [])]),
      against.flatMap(({ remedy, isLeave }) => (remedy && !isLeave ? remedy : [])).slice(0, 1),
    ),
    ...located([...musts.map(({ source }) => source), ...against.flatMap(({ cells }) => cells)]),
  };
}

/** Somebody's `must` rules that their own limits rule out, alone or together. */
function ofPerson(department: Department, instructor: number): Problem[] {
  const breachOf = (teaching: Teaching): Breach | undefined => {
    const all = personalBreaches({ department, options: {}, instructor, teaching }).filter(({ reason }) => reason);
    return all.find(({ reason }) => reason!.most === 0) ?? all[0];
  };
  const warnings: Problem[] = [];
  const settled = new Map<Rule, Teaching>();
  for (const rule of rulesNaming(department, instructor).filter(({ kind }) => kind === "must")) {
    const ways = waysToMeet(department, rule);
    const against = ways.flatMap((way) => breachOf(way) ?? []).map((breach) => againstOf(department, breach));
    if (against.length === ways.length) warnings.push(warningOf(department, [rule], against));
    else if (ways.length === 1) settled.set(rule, ways[0]);
  }
  const together = new Map<number, number>();
  for (const [k, halves] of [...settled.values()].flatMap((way) => [...way]))
    together.set(k, Math.max(halves, together.get(k) ?? 0));
  const breach = breachOf(together);
  if (!breach) return warnings;
  const involved = [...settled].filter(([, way]) => breach.classes.some((k) => way.has(k))).map(([rule]) => rule);
  return [...warnings, warningOf(department, involved, [againstOf(department, breach)])];
}

/** The `must` rules that give out more of a class than there is. */
function ofClass(department: Department, k: number): Problem[] {
  const taught = department.classes[k];
  const halvesIn = (rule: Rule): number => rule.halves ?? shareOf(taught);
  const musts = [...rulesAbout(department, k).personal.values()].flatMap((own) =>
    own
      .filter((rule) => rule.kind === "must" && coveredBy(department, rule).length === 1)
      .sort((a, b) => halvesIn(b) - halvesIn(a))
      .slice(0, 1),
  );
  if (musts.reduce((sum, rule) => sum + halvesIn(rule), 0) <= halvesOf(taught)) return [];
  const words = `${classWords(department, k)} has only ${counted(taught.sections, "section")}`;
  return [warningOf(department, musts, [{ words, cells: [taught.origins?.sections ?? taught.source] }])];
}

/** The `must` rules that plainly cannot be met. It needs no engine, so it can follow every edit. None proves nothing. */
export function contradictions(department: Department): Problem[] {
  return [
    ...department.instructors.flatMap((_, instructor) => ofPerson(department, instructor)),
    ...department.classes.flatMap((_, k) => ofClass(department, k)),
  ];
}
