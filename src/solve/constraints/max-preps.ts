import { type Term, times } from "../integer-search/program";
import type { Formulation, PersonalRows, PersonVariables, Preps } from "./constraint";

/** For each course among some variables by class, a 0-or-1 variable that must be 1 if it has any. */
function usedCourses(
  { department, builder }: Formulation,
  byClass: ReadonlyMap<number, number>,
  room: number,
): number[] {
  const byCourse = new Map<number, number[]>();
  for (const [k, x] of byClass) {
    const { course } = department.classes[k];
    if (builder.upper[x] > 0 && !byCourse.get(course)?.push(x)) byCourse.set(course, [x]);
  }
  return Array.from(byCourse.values(), (shares) => {
    const most = shares.reduce((sum, x) => sum + builder.upper[x], 0);
    if (most === 1) return shares[0];
    const isUsed = builder.variable(0, 1);
    for (const x of shares) builder.onlyIf(x, isUsed);
    if (shares.length > 1 && room < most) builder.atMost([...times(1, shares), [isUsed, -room]], 0);
    return isUsed;
  });
}

/** Variables that count somebody's courses. What they give to the pool is at least one more. */
export function countCourses(formulation: Formulation, { teaches, pooled, total }: PersonVariables): Preps {
  const { builder } = formulation;
  const named = usedCourses(formulation, teaches, builder.upper[total]);
  if (pooled.size === 0) return { all: named };
  const fromPool = builder.variable(0, builder.upper[total]);
  for (const u of pooled.values()) builder.onlyIf(u, fromPool);
  builder.atLeast([...times(1, pooled.values()), [fromPool, -1]], 0);
  return { all: [...named, fromPool], fromPool };
}

export const maxPreps: PersonalRows = (formulation, person) => {
  const { instructor, total } = person;
  const { maxPreps: most, origins } = formulation.department.instructors[instructor];
  if (most === undefined || most >= formulation.builder.upper[total]) return;
  const { all } = person.preps ?? countCourses(formulation, person);
  const cells = [origins?.maxPreps];
  formulation.require(times(1, all), -Infinity, most, { constraint: "max-preps", instructor, classes: [], cells });
};

/** Each course that takes from the pool is a preparation for somebody. Without this, one would serve for them all. */
export function pooledCoursesArePrepared(
  formulation: Formulation,
  people: readonly PersonVariables[],
  takesFromPool: ReadonlyMap<number, number>,
): void {
  if (people.every(({ preps }) => !preps)) return;
  const prepared = people.flatMap(({ preps, pooled }): Term[] =>
    times(1, preps?.fromPool === undefined ? pooled.values() : [preps.fromPool]),
  );
  formulation.builder.require(
    [...prepared, ...times(-1, usedCourses(formulation, takesFromPool, Infinity))],
    0,
    Infinity,
  );
}
