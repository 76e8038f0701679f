import type { Fact, Reason } from "../../../model/constraints/constraint";
import type { Department } from "../../../model/department";
import { distinct, listed, MOST_NAMED } from "../../../model/words";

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
