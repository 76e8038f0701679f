import { amountOf, unitsOf } from "../../model/amounts";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import type { Terms } from "../courses/terms";
import { loadTooLarge } from "../limits";
import type { Claim } from "./claims";
import { maximumOf } from "./instructor";
import { SECTION } from "./limit-headers";
import { mixedUnits } from "./limit-messages";
import type { Statement } from "./statements";

/** The limits that stand for one person. */
export interface Limited {
  readonly name: string;
  readonly stated: Claim["stated"];
}

/** The word and cell that put a department's limits in credits. Undefined when they count sections, or disagree. */
export function creditUnitOf(people: readonly Limited[], terms: Terms, problems: Problem[]): Statement["unit"] {
  const statements = people.flatMap(({ stated }) => [...stated.values()]);
  const credit = statements.find(({ unit }) => unit && unit.word !== SECTION)?.unit;
  // Cells that say "9 credits" settle what the bare numbers under the same "Max load" count.
  const isSettled = ({ cell, unit }: Statement): boolean =>
    unit?.cell !== cell && cell.view === credit?.cell.view && cell.column === credit.cell.column;
  const sections = statements.find((statement) => statement.unit?.word === SECTION && !isSettled(statement))?.unit;
  if (credit && sections) problems.push(mixedUnits(sections, credit));
  const unit = credit ? "credits" : "sections";
  for (const { name, stated } of people) {
    const most = maximumOf(stated, terms);
    if (most && most.amount > amountOf(LIMITS.load[unit]))
      problems.push(loadTooLarge(most.cell, name, unitsOf(most.amount), unit));
  }
  return sections ? undefined : credit;
}
