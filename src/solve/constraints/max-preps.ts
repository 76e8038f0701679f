import { type Term, times } from "../integer-search/program";
import type { Formulation, PersonalRows, PersonVariables } from "./constraint";

/** For each course that somebody might teach, a 0-or-1 variable that must be 1 if they do. The pool is not counted. */
export function prepVariables({ department, builder }: Formulation, { teaches, total }: PersonVariables): number[] {
  const byCourse = new Map<number, number[]>();
  for (const [k, x] of teaches) {
    const { course } = department.classes[k];
    if (builder.upper[x] > 0 && !byCourse.get(course)?.push(x)) byCourse.set(course, [x]);
  }
  return Array.from(byCourse.values(), (shares) => {
    const most = shares.reduce((sum, x) => sum + builder.upper[x], 0);
    if (most === 1) return shares[0];
    const prepares = builder.variable(0, 1);
    for (const x of shares) builder.onlyIf(x, prepares);
    const room = builder.upper[total];
    if (shares.length > 1 && room < most) builder.atMost([...times(1, shares), [prepares, -room]], 0);
    return prepares;
  });
}

export const maxPreps: PersonalRows = (formulation, person) => {
  const { instructor, total, pooled } = person;
  const { builder, department } = formulation;
  const { maxPreps: most, origins } = department.instructors[instructor];
  if (most === undefined || most >= builder.upper[total]) return;
  const terms: Term[] = times(1, prepVariables(formulation, person));
  if (pooled.size > 0) {
    // Whatever comes from the pool is at least one more course.
    const usesPool = builder.variable(0, 1);
    for (const u of pooled.values()) builder.onlyIf(u, usesPool);
    terms.push([usesPool, 1]);
  }
  formulation.require(terms, -Infinity, most, {
    constraint: "max-preps",
    instructor,
    classes: [],
    cells: [origins?.maxPreps],
  });
};
