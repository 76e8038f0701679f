import type { Instructor, Origin } from "../../model/department";
import type { Problem } from "../../model/problem";
import { refOf } from "../cells/sheet-view";
import type { Terms } from "../courses/terms";
import { originOf } from "../tables/origin";
import type { Claim } from "./claims";
import { emailOf, type StaffMember } from "./join-people";
import { minimumAboveMaximum } from "./limit-messages";
import type { Absences } from "./person";
import type { Statement } from "./statements";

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
  absences: Absences | undefined,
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
    const limit = absences?.terms.includes(term) ? { ...absences, amount: 0 } : stated.get(term);
    return limit ? [[term, limit]] : [];
  });
  const email = [onRoster, person].map((own) => own && emailOf(own)).find((text) => text?.includes("@"));
  const isAway = absences && absences.times.length > 0;
  return {
    name,
    maxLoad: most?.amount ?? 0,
    ...(least && { minLoad: least.amount }),
    ...(byTerm.length > 0 && { termMax: new Map(byTerm.map(([term, { amount }]) => [term, amount])) }),
    ...(preps && { maxPreps: preps.amount }),
    ...(isAway && { unavailable: absences.times }),
    ...(email && { email }),
    places: person.places ?? new Map(),
    source: refOf(person.name),
    origins: {
      maxLoad: most && { ...originOf(most.header, most.cell), isCategory: most.isCategory === true },
      minLoad: origin(least),
      maxPreps: origin(preps),
      unavailable: origin(isAway ? absences : undefined),
      termMax: new Map(byTerm.map(([term, { header, cell }]) => [term, originOf(header, cell)])),
    },
  };
}
