import { isElective } from "../../model/department";
import type { Term } from "../integer-search/program";
import type { ClassVariables, Formulation, PersonVariables } from "./constraint";
import { sharesOf } from "../shares";

export function classVariables({ department, options, builder }: Formulation, k: number): ClassVariables {
  const taught = department.classes[k];
  const runs = builder.variable(0, 1);
  if (isElective(taught) || !options.allowUnstaffed) return { runs };
  return { runs, vacant: builder.variable(0, sharesOf(taught)) };
}

/** A required class runs, and a class that runs has all its shares taught, pooled or left to hire for. */
export function staffing(
  formulation: Formulation,
  classes: ReadonlyMap<number, ClassVariables>,
  people: readonly PersonVariables[],
  takesFromPool: ReadonlyMap<number, number>,
): void {
  const { department, builder } = formulation;
  const staff = new Map<number, Term[]>();
  for (const [k, { runs, vacant }] of classes) {
    const taught = department.classes[k];
    const cells = [taught.source, taught.origins?.sections];
    if (!isElective(taught)) formulation.require([[runs, 1]], 1, 1, { constraint: "staffing", classes: [k], cells });
    const others = [takesFromPool.get(k), vacant].flatMap((part): Term[] => (part === undefined ? [] : [[part, 1]]));
    staff.set(k, [...others, [runs, -sharesOf(taught)]]);
  }
  for (const { teaches } of people) for (const [k, x] of teaches) staff.get(k)!.push([x, 1]);
  for (const terms of staff.values()) builder.balance(terms);

  // Without this, the relaxation lets somebody give all they have to an elective that half runs.
  for (const { teaches } of people) {
    for (const [k, x] of teaches) {
      const { runs } = classes.get(k)!;
      const most = builder.upper[x];
      if (builder.lower[runs] === 1 || most === 0 || most === sharesOf(department.classes[k])) continue;
      builder.onlyIf(x, runs);
    }
  }
}
