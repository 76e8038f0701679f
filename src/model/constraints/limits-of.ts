import { halvesOf, perDepartment, shareOf } from "../department";
import type { Teaching } from "../solution";
import { byCourse, CONSTRAINTS, finishedTerms, samePerson } from "./catalogue";
import {
  anyOf,
  type Bound,
  classesIn,
  type Constraint,
  type Context,
  eachOnce,
  halvesIn,
  type Limit,
  type Maximum,
  NONE,
  type PeopleConstraint,
  type SharedLimit,
  type Sum,
  sumAt,
  type TeachingConstraint,
} from "./constraint";

/* What the declarations come to. Nothing else reads them, so finished terms are allowed for here alone. */

export function constraintsOf({ options }: Context): readonly Constraint[] {
  return options.constraints ?? CONSTRAINTS;
}

/** What each person taught in the terms that are over, and under `undefined` all of them together. */
const finishedTeaching = perDepartment(({ classes }) => {
  const taught = new Map<number | undefined, Map<number, number>>();
  classes.forEach(({ taughtBy }, k) => {
    for (const [instructor, halves] of taughtBy ?? []) {
      for (const key of [instructor, undefined]) {
        const teaching = taught.get(key) ?? new Map<number, number>();
        taught.set(key, teaching.set(k, halves + (teaching.get(k) ?? 0)));
      }
    }
  });
  return (
    classes.some(({ taughtBy }) => taughtBy) && ((instructor?: number): Teaching => taught.get(instructor) ?? new Map())
  );
});

/** A limit on finished classes alone is dropped, and one that they exceed already is raised to what they come to. */
function lenient<L extends Bound>(
  { department }: Context,
  limits: readonly L[],
  partsOf: (limit: L) => readonly { readonly instructor?: number; readonly sum: Sum }[],
): readonly L[] {
  const finished = finishedTeaching(department);
  if (!finished) return limits;
  return limits.flatMap((limit) => {
    const parts = partsOf(limit);
    if (parts.every(({ sum }) => classesIn(sum).every((k) => department.classes[k].taughtBy))) return [];
    if (parts.some(({ sum }) => sum.some(([, coefficient]) => coefficient < 0))) return limit;
    const used = parts.reduce((total, { instructor, sum }) => total + sumAt(sum, finished(instructor)), 0);
    return { ...limit, most: Math.max(limit.most, used) };
  });
}

/** Spreading the bound would take most of the time of a draft. */
function limitOf({ most, term, when, rule }: Maximum, sum: Sum): Limit {
  return { sum, most, term, when, rule };
}

function declaredLimits(
  context: Context,
  constraint: Constraint,
  i: number,
  classes: readonly number[],
): readonly Limit[] {
  const { department } = context;
  switch (constraint.scope) {
    case "pair": {
      const limits: Limit[] = [];
      for (const k of classes)
        for (const bound of constraint.bounds(context, i, k)) limits.push(limitOf(bound, halvesIn([k])));
      return limits;
    }
    case "load":
      return constraint.bounds(context, i).map((bound) => {
        const within = classes.filter((k) => bound.term === undefined || department.classes[k].term === bound.term);
        // Leave also rules out a class that counts for nothing.
        const weightOf = (k: number): number => department.classes[k].size / 2 || Number(bound.most === 0);
        return limitOf(
          bound,
          within.map((k) => [{ halvesOf: k }, weightOf(k)]),
        );
      });
    case "courses":
      return constraint
        .bounds(context, i)
        .map((bound) => limitOf(bound, eachOnce(byCourse(department, classes).map(anyOf))));
    case "teaching":
      return constraint.limits(context, i, classes);
    case "people":
      return NONE;
  }
}

/** What a constraint asks of one person, who has no class outside `classes`. */
export function limitsOf(
  context: Context,
  constraint: Constraint,
  instructor: number,
  classes: readonly number[],
): readonly Limit[] {
  const limits = declaredLimits(context, constraint, instructor, classes);
  return constraint === finishedTerms ? limits : lenient(context, limits, ({ sum }) => [{ instructor, sum }]);
}

/** Finished classes may raise a limit for one person and not for another, unless it is a link. */
export function isSameForAll({ department }: Context, constraint: TeachingConstraint): boolean {
  return constraint.isSameForAll === true && (!finishedTeaching(department) || constraint === samePerson);
}

const knownShared = perDepartment(() => new Map<PeopleConstraint, readonly SharedLimit[]>());

export function sharedLimitsOf(context: Context, constraint: Constraint): readonly SharedLimit[] {
  if (constraint.scope !== "people") return NONE;
  const known = knownShared(context.department);
  if (!known.has(constraint))
    known.set(
      constraint,
      lenient(context, constraint.limits(context.department), ({ parts }) => parts),
    );
  return known.get(constraint)!;
}

/** One person's limits on load and courses. Programs and pricing have structure of their own for these. */
export interface Capacity {
  readonly load: number;
  /** By term. */
  readonly termLoads: ReadonlyMap<number, number>;
  readonly courses: number;
  /** The terms in which they teach nothing more, with `undefined` for all year. */
  readonly leave: ReadonlySet<number | undefined>;
}

export function capacityOf(context: Context, instructor: number): Capacity {
  const { department } = context;
  const finished = (finishedTeaching(department) || undefined)?.(instructor) ?? new Map<number, number>();
  const loads = new Map<number | undefined, number>();
  const leave = new Set<number | undefined>();
  let courses = Infinity;
  for (const constraint of constraintsOf(context)) {
    if (constraint.scope !== "load" && constraint.scope !== "courses") continue;
    for (const { sum, most, term } of declaredLimits(context, constraint, instructor, [...finished.keys()])) {
      const raised = Math.max(most, sumAt(sum, finished));
      if (constraint.scope === "courses") courses = Math.min(courses, raised);
      else loads.set(term, Math.min(loads.get(term) ?? Infinity, raised));
      if (constraint.scope === "load" && most === 0) leave.add(term);
    }
  }
  const termLoads = new Map([...loads].filter((entry): entry is [number, number] => entry[0] !== undefined));
  return { load: loads.get(undefined) ?? Infinity, termLoads, courses, leave };
}

/** How many shares like those of a class fit under somebody's maximums. */
export function roomFor({ department }: Context, { load, termLoads, leave }: Capacity, classIndex: number): number {
  const taught = department.classes[classIndex];
  if (leave.has(undefined) || leave.has(taught.term)) return 0;
  const most = Math.min(load, termLoads.get(taught.term ?? -1) ?? Infinity);
  return Math.floor((2 * most) / (taught.size * shareOf(taught)));
}

/** The most shares of a class that somebody could have by the constraints on pairs, loads and courses. */
export function mostShares(context: Context, instructor: number, capacity: Capacity, classIndex: number): number {
  const taught = context.department.classes[classIndex];
  if (taught.taughtBy) return (taught.taughtBy.get(instructor) ?? 0) / shareOf(taught);
  let halves = capacity.courses === 0 ? 0 : halvesOf(taught);
  for (const constraint of constraintsOf(context)) {
    if (constraint.scope !== "pair" || halves === 0) continue;
    for (const { most } of constraint.bounds(context, instructor, classIndex)) halves = Math.min(halves, most);
  }
  return Math.min(Math.floor(halves / shareOf(taught)), roomFor(context, capacity, classIndex));
}
