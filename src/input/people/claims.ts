import type { Problem } from "../../model/problem";
import type { Terms } from "../courses/terms";
import { cellIn } from "../tables/table";
import { SECTION } from "./limit-headers";
import { mixedUnits, twoLimits } from "./limit-messages";
import type { PeopleTable } from "./person";
import { keysOf, type LimitKey, type Statement, statementsIn } from "./statements";

/**
 * How far limits matter to a reading. A function may be handed 0 for a blank cell, so under `zero-may-be-blank`
 * a 0 gives way to any other value that the same sheet has for the person.
 */
export type LimitPolicy = "strict" | "zero-may-be-blank" | "unneeded";

/** What one sheet says of one person's limits. */
export interface Claim {
  readonly stated: ReadonlyMap<LimitKey, Statement>;
  readonly faults: readonly { readonly key: LimitKey; readonly problem: Problem }[];
}

export const NO_CLAIM: Claim = { stated: new Map(), faults: [] };

/** The one value that a person's rows give for each limit. */
export function readClaim(
  table: PeopleTable,
  rows: readonly number[],
  name: string,
  terms: Terms,
  policy: LimitPolicy,
): Claim {
  if (policy === "unneeded") return NO_CLAIM;
  const stated = new Map<LimitKey, Statement>();
  const faults: Claim["faults"][number][] = [];
  const mayBeBlank = ({ cell }: Statement): boolean => policy !== "strict" && cell.value === 0;
  for (const row of rows) {
    for (const limit of table.limits) {
      const read = statementsIn(cellIn(table, row, limit.column), table, limit, name, terms);
      if (!Array.isArray(read)) faults.push({ key: keysOf(limit, terms)[0], problem: read });
      for (const next of Array.isArray(read) ? read : []) {
        const first = stated.get(next.key);
        if (!first || (first.isImplied && !next.isImplied) || (mayBeBlank(first) && !mayBeBlank(next)))
          stated.set(next.key, next);
        else if (first.unit && next.unit && (first.unit.word === SECTION) !== (next.unit.word === SECTION))
          faults.push({ key: next.key, problem: mixedUnits(next.unit, first.unit) });
        else if (first.amount !== next.amount && !next.isImplied && !mayBeBlank(next)) {
          faults.push({ key: next.key, problem: twoLimits(next, first, name) });
        }
      }
    }
  }
  return { stated, faults };
}

/** A later answer that leaves a limit out keeps the last one given. */
export function withEarlier(claim: Claim, earlier: readonly Claim[]): Claim {
  return { ...claim, stated: [...earlier, claim].reduce((kept, next) => overlaid(kept, next.stated), NO_CLAIM.stated) };
}

/** The statements of `over`, and those of `under` that they leave standing. A maximum takes its parts with it. */
export function overlaid(under: Claim["stated"], over: Claim["stated"]): Claim["stated"] {
  const setsMaximum = over.has("max") || over.has("exact");
  const isReplaced = ({ key, isImplied }: Statement): boolean =>
    (setsMaximum && (key === "max" || key === "exact" || isImplied === true)) || (key === "min" && over.has("exact"));
  return new Map([...[...under].filter(([, statement]) => !isReplaced(statement)), ...over]);
}
