import { mostShares } from "../../model/constraints/limits-of";
import type { Solution } from "../../model/solution";
import { type ProgramBuilder, times } from "../integer-search/program";
import { countCourses, limitTeaching, type Model, type Pairs, type Person } from "./model";
import type { Unpooled } from "./pool";

/**
 * Takes some pairs out of the pool and gives them variables, with their rows: those of the earlier solutions, so that
 * differences from them can be counted, and all those of the unpooled.
 */
export function namePairs(
  model: Model,
  builder: ProgramBuilder,
  earlier: readonly Solution[],
  unpooled: Unpooled,
): Pairs {
  const { department, options, kindOf } = model;
  const courseOf = (k: number): number => department.classes[k].course;
  const formulation = { department, options, builder };
  const parts = new Map<number, number[]>();
  const remainderOf = (total: number, isSpent: boolean): number => {
    if (!parts.has(total) && !isSpent) return total;
    const remainder = builder.variable(0, isSpent ? 0 : builder.upper[total]);
    builder.equal([...times(1, [...(parts.get(total) ?? []), remainder]), [total, -1]], 0);
    return remainder;
  };

  const people = model.people.map((person): Person => {
    const { instructor } = person;
    const isSpent = unpooled.instructors.includes(instructor);
    const wanted = isSpent
      ? department.courses.keys()
      : [...earlier.flatMap((solution) => [...solution[instructor].keys()]), ...unpooled.classes].map(courseOf);
    const added = new Set([...wanted].filter((course) => !person.named.has(course)));
    if (added.size === 0 && !isSpent) return person;

    const unpooledPairs = new Map<number, number>();
    for (const k of [...added].flatMap((course) => department.classesOf[course])) {
      const totals = [person.pooled.get(kindOf[k]), model.takesFromPool.get(k)];
      if (totals.some((total) => total === undefined || builder.upper[total] === 0)) continue;
      const most = Math.min(
        mostShares(formulation, instructor, person.capacity, k),
        ...totals.map((total) => builder.upper[total!]),
      );
      if (most === 0) continue;
      const x = builder.variable(0, most);
      unpooledPairs.set(k, x);
      for (const total of totals) if (!parts.get(total!)?.push(x)) parts.set(total!, [x]);
    }
    const pooled = new Map(Array.from(person.pooled, ([kind, u]) => [kind, remainderOf(u, isSpent)]));
    const counted = person.preps?.fromPool;
    const preps =
      counted === undefined ? undefined : countCourses(formulation, { ...person, teaches: unpooledPairs, pooled });
    if (preps) builder.atMost([...times(1, preps.all), [counted!, -1]], 0);
    const teaches = new Map([...person.teaches, ...unpooledPairs]);
    const extended = { ...person, teaches, pooled, preps, named: new Set([...person.named, ...added]) };
    limitTeaching(formulation, extended, true);
    return extended;
  });
  const spentCourses = new Set(unpooled.classes.map(courseOf));
  const takesFromPool = new Map(
    Array.from(model.takesFromPool, ([k, v]) => [k, remainderOf(v, spentCourses.has(courseOf(k)))]),
  );
  return { people, takesFromPool };
}

/**
 * What somebody gives to a pool must go to classes that are not named for them, and the other way round. Without
 * this, the cheapest way to look different is to send a share through the pool and back to the same course.
 */
export function poolPairsOnlyStrangers(model: Model, builder: ProgramBuilder, { people, takesFromPool }: Pairs): void {
  const { department, kindOf } = model;
  const isOpen = (variable?: number): variable is number => variable !== undefined && builder.upper[variable] > 0;
  for (const kind of new Set(kindOf)) {
    const givers = people.map(({ pooled }) => pooled.get(kind)).filter(isOpen);
    const most = givers.reduce((sum, u) => sum + builder.upper[u], 0);
    if (most === 0) continue;
    const total = builder.variable(0, most);
    builder.equal([...times(1, givers), [total, -1]], 0);

    const acquainted = new Map<number, number[]>();
    const introduce = (a: number, b: number): unknown => acquainted.get(a)?.push(b) ?? acquainted.set(a, [a, b]);
    for (const { pooled, named } of people) {
      const u = pooled.get(kind);
      if (!isOpen(u)) continue;
      for (const k of [...named].flatMap((course) => department.classesOf[course])) {
        const v = takesFromPool.get(k);
        if (kindOf[k] !== kind || !isOpen(v)) continue;
        introduce(u, v);
        introduce(v, u);
      }
    }
    for (const variables of acquainted.values()) builder.atMost([...times(1, variables), [total, -1]], 0);
  }
}
