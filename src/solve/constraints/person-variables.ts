import { shareOf } from "../../model/department";
import type { Term } from "../integer-search/program";
import type { Formulation, PersonVariables } from "./constraint";

/** Adds up somebody's shares by term and overall. The sums are nodes of the flow network. */
export function withTotals(
  { department, grain, builder }: Formulation,
  person: Omit<PersonVariables, "total" | "totalIn">,
): PersonVariables {
  const sumOf = (terms: readonly Term[]): number => {
    const most = terms.reduce((sum, [variable, grains]) => sum + grains * builder.upper[variable], 0);
    const total = builder.variable(0, most);
    builder.balance([...terms, [total, -1]]);
    return total;
  };
  const limitedTerms = department.instructors[person.instructor].termMax?.keys() ?? [];
  const byTerm = new Map<number | undefined, Term[]>(Array.from(limitedTerms, (term) => [term, []]));
  const overall: Term[] = [];
  for (const [k, variable] of [...person.teaches, ...person.pooled]) {
    const taught = department.classes[k];
    (byTerm.get(taught.term) ?? overall).push([variable, shareOf(taught) / grain.halves]);
  }
  const totalIn = new Map(Array.from(byTerm, ([term, terms]) => [term!, sumOf(terms)]));
  for (const subtotal of totalIn.values()) overall.push([subtotal, 1]);
  return { ...person, totalIn, total: sumOf(overall) };
}
