import type { Department, Rule } from "../../model/department";
import type { CellRef } from "../../model/grid";
import { listed, ruleWords } from "../../model/words";

/** The rules that one row or cell gives, which can only be removed together. */
export interface RuleGroup {
  readonly rules: readonly Rule[];
  readonly words: string;
  readonly source?: CellRef;
}

const MOST_NAMED = 4;

export function ruleGroups(department: Department): RuleGroup[] {
  const bySource = new Map<string | Rule, Rule[]>();
  for (const rule of department.rules) {
    const key = rule.source ? `${rule.source.sheet}!${rule.source.cell}` : rule;
    if (!bySource.get(key)?.push(rule)) bySource.set(key, [rule]);
  }
  return [...bySource.values()].map((rules) => {
    const words = rules.map((rule) => ruleWords(department, rule));
    return { rules, words: listed(words, MOST_NAMED), source: rules[0].source };
  });
}
