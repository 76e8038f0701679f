import { isExpectedToTeach } from "../../model/loads";
import { times } from "../integer-search/program";
import type { Formulation, PersonVariables } from "./constraint";

/** A 0-or-1 variable that must be 1 if somebody teaches nothing. */
export function idleVariable({ builder }: Formulation, { total }: PersonVariables): number {
  const idle = builder.variable(0, 1);
  builder.atLeast(times(1, [total, idle]), 1);
  return idle;
}

export function teachesSomething({ department, builder }: Formulation, { instructor, total }: PersonVariables): void {
  if (isExpectedToTeach(department, instructor)) builder.require([[total, 1]], 1, Infinity);
}
