import { amountOf, unitsOf } from "../../model/amounts";
import type { Instructor, Origin } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { refOf } from "../cells/sheet-view";
import type { PERSON_COLUMNS } from "../columns/person-columns";
import type { Terms } from "../courses/terms";
import { loadTooLarge } from "../limits";
import { type Details, fieldsFrom } from "../tables/read-details";
import { originOf } from "../tables/table";
import type { Claim, Statement } from "./claims";
import { emailOf, type StaffMember } from "./join-people";
import { SECTION } from "./limit-headers";
import { minimumAboveMaximum, mixedUnits } from "./limit-messages";
import { releasesTooLarge } from "./messages";
import type { PersonalTimes } from "./read-times";

type Limit = Pick<Statement, "amount" | "cell" | "header" | "isCategory">;

function origin(limit: Pick<Limit, "cell" | "header"> | undefined): Origin | undefined {
  return limit && originOf(limit.header, limit.cell);
}

/** The overall maximum. Where every term has one and the plan has none, it is their sum. */
export function maximumOf(stated: Claim["stated"], terms: Terms): Limit | undefined {
  const byTerm = terms.names.flatMap((_, term) => stated.get(term) ?? []);
  const sum = byTerm.reduce((total, { amount }) => total + amount, 0);
  const hasAll = byTerm.length > 0 && byTerm.length === terms.names.length;
  return stated.get("exact") ?? stated.get("max") ?? (hasAll ? { ...byTerm[0], amount: sum } : undefined);
}

/** A person whose maximum is missing or faulty stands in as on leave. */
export function instructorOf(
  { person, onRoster }: StaffMember,
  stated: Claim["stated"],
  { leave, ...details }: Details<typeof PERSON_COLUMNS> & Omit<PersonalTimes, "refusals">,
  terms: Terms,
  problems: Problem[],
): Instructor {
  const name = person.name.text;
  const [exact, preps, most] = [stated.get("exact"), stated.get("preps"), maximumOf(stated, terms)];
  const least = exact ?? stated.get("min");
  for (const [low, high] of [
    [stated.get("min"), most],
    [exact, stated.get("max")],
  ]) {
    if (low && high && low.amount > high.amount) problems.push(minimumAboveMaximum(low, high, name));
  }
  const byTerm = terms.names.flatMap((_, term): [number, Limit][] => {
    const limit = leave?.value?.includes(term) ? { ...leave, amount: 0 } : stated.get(term);
    return limit ? [[term, limit]] : [];
  });
  const email = [onRoster, person].map((own) => own && emailOf(own)).find((text) => text?.includes("@"));
  const { values, origins } = fieldsFrom(details);
  const released = ({ amount }: Limit): number => Math.max(amount - (values.releases ?? 0), 0);
  if (details.releases && most && most.amount > 0 && (values.releases ?? 0) > most.amount)
    problems.push(releasesTooLarge(details.releases.cell, name));
  return {
    ...values,
    name,
    maxLoad: most ? released(most) : 0,
    ...(least && { minLoad: released(least) }),
    ...(byTerm.length > 0 && { termMax: new Map(byTerm.map(([term, { amount }]) => [term, amount])) }),
    ...(preps && { maxPreps: preps.amount }),
    ...(email && { email }),
    places: person.places ?? new Map(),
    ...(person.narrowedWishes?.length && { narrowedWishes: person.narrowedWishes }),
    source: refOf(person.name),
    origins: {
      ...origins,
      maxLoad: most && { ...originOf(most.header, most.cell), isCategory: most.isCategory === true },
      minLoad: origin(least),
      maxPreps: origin(preps),
      termMax: new Map(byTerm.map(([term, { header, cell }]) => [term, originOf(header, cell)])),
    },
  };
}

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
