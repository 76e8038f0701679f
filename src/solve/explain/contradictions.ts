import type { Breach } from "../../model/constraints/constraint";
import { type Department, linkedClasses, type Rule, shareOf } from "../../model/department";
import type { Problem } from "../../model/problem";
import { coveredBy, rulesNaming } from "../../model/rules";
import type { Teaching } from "../../model/solution";
import { personalBreaches } from "../../model/validity";
import { distinct, listed, MOST_NAMED, ruleWords } from "../../model/words";
import { located } from "./located";
import { remedyOf, rulesDo } from "./phrases";

/** The least that a `must` rule gives somebody: one teaching for each class that could meet it. */
function waysToMeet(department: Department, rule: Rule): Teaching[] {
  const covered = coveredBy(department, rule);
  return covered.map((k) => {
    const halves = (covered.length === 1 && rule.halves) || shareOf(department.classes[k]);
    return new Map(linkedClasses(department, k).map((linked) => [linked, halves]));
  });
}

function warningOf(department: Department, musts: readonly Rule[], breaches: readonly Breach[]): Problem {
  const reasons = breaches.map(({ reason }) => reason!);
  const facts = reasons.map((reason) => reason.constraint.fact(department, reason));
  const asked = listed(
    musts.map((rule) => ruleWords(department, rule)),
    MOST_NAMED,
  );
  const others = reasons.flatMap(({ rule }) => (rule && !musts.includes(rule) ? rule : []));
  return {
    severity: "warning",
    code: "contradiction",
    message: `${rulesDo(musts, "say")} that ${asked}, but ${listed(distinct(facts.map(({ words }) => words)), 3)}.`,
    remedy: remedyOf(
      distinct([...musts, ...others]),
      facts.flatMap(({ remedy, isLeave }) => (remedy && !isLeave ? remedy : [])).slice(0, 1),
    ),
    ...located([
      ...musts.map(({ source }) => source),
      ...reasons.flatMap((reason) => reason.constraint.cells?.(department, reason) ?? []),
    ]),
  };
}

/**
 * The `must` rules that their own person's limits make impossible, alone or together. It needs no engine, so it can
 * follow every edit. Finding none proves nothing.
 */
export function contradictions(department: Department): Problem[] {
  return department.instructors.flatMap((_, instructor) => {
    const breachOf = (teaching: Teaching): Breach | undefined => {
      const all = personalBreaches({ department, options: {}, instructor, teaching }).filter(({ reason }) => reason);
      return all.find(({ reason }) => reason!.most === 0) ?? all[0];
    };
    const warnings: Problem[] = [];
    const settled = new Map<Rule, Teaching>();
    for (const rule of rulesNaming(department, instructor).filter(({ kind }) => kind === "must")) {
      const ways = waysToMeet(department, rule);
      const open = ways.filter((way) => !breachOf(way));
      if (open.length === 0)
        warnings.push(
          warningOf(
            department,
            [rule],
            ways.map((way) => breachOf(way)!),
          ),
        );
      else if (ways.length === 1) settled.set(rule, open[0]);
    }
    const together = new Map<number, number>();
    for (const [k, halves] of [...settled.values()].flatMap((way) => [...way]))
      together.set(k, Math.max(halves, together.get(k) ?? 0));
    const breach = breachOf(together);
    if (!breach) return warnings;
    const involved = [...settled].filter(([, way]) => breach.classes.some((k) => way.has(k))).map(([rule]) => rule);
    return [...warnings, warningOf(department, involved, [breach])];
  });
}
