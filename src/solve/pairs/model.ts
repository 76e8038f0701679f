import { type Department, shareOf } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { rulesAbout } from "../../model/rules";
import type { Solution, Teaching } from "../../model/solution";
import type { ClassVariables, Formulation, PersonVariables } from "../constraints/constraint";
import { grainOf, kindsOf, sharesOf } from "../shares";
import { maxLoad } from "../constraints/max-load";
import { maxPreps, countCourses, pooledCoursesArePrepared } from "../constraints/max-preps";
import { noClashes } from "../constraints/no-clashes";
import { withTotals } from "../constraints/person-variables";
import { rules } from "../constraints/rules";
import { classVariables, staffing } from "../constraints/staffing";
import { greatestDivisor, ProgramBuilder, type Term, times } from "../integer-search/program";
import { mostShares, roomFor } from "../exact/most-shares";

/** Somebody's variables, and the courses that those settle: a class of one has a variable, or is not for them. */
export interface Person extends PersonVariables {
  readonly named: ReadonlySet<number>;
}

/** Who teaches what. The pool may pair only what is not named. */
export interface Pairs {
  readonly people: readonly Person[];
  /** v, by class: the shares that it takes from the pool. */
  readonly takesFromPool: ReadonlyMap<number, number>;
}

/** The variables of the integer program; docs/model.md has the mathematics. */
export interface Model extends Formulation, Pairs, Pick<Naming, "countsPreps"> {
  readonly classes: ReadonlyMap<number, ClassVariables>;
  /** By class. Each kind has its own pool. */
  readonly kindOf: readonly number[];
  /** By instructor, for criteria to fill: a variable that can be 1 only if they teach exactly this. */
  readonly keeps: Map<number, { readonly teaching: Teaching; readonly variable: number }>;
}

export interface Naming {
  /** Solutions whose pairs need variables of their own. */
  readonly known: readonly Solution[];
  /** Whether somebody must do without the pool. */
  readonly namesAll: (instructor: number) => boolean;
  /** Whether a criterion counts everybody's courses. */
  readonly countsPreps: boolean;
}

export function formulationOn(builder: ProgramBuilder, department: Department, options: ValidityOptions): Formulation {
  const require: Formulation["require"] = (terms, least, most) => builder.require(terms, least, most);
  return { department, options, builder, grain: grainOf(department), require };
}

function namedCourses(department: Department, options: ValidityOptions, { known, namesAll }: Naming): Set<number>[] {
  const { instructors, courses, classes } = department;
  const named = instructors.map(({ places }) => new Set(places.keys()));
  for (const { instructor, course } of department.rules) if (instructor !== undefined) named[instructor].add(course);
  for (const solution of known) solution.forEach((own, i) => own.forEach((_, k) => named[i].add(classes[k].course)));
  if (options.listedOnly) return named;
  // The pool saves little when half the courses are named, and would often offer one of those again.
  return named.map((own, i) => (namesAll(i) || 2 * own.size >= courses.length ? new Set(courses.keys()) : own));
}

/** Staffing comes in whole classes, so capacity beyond a multiple of them is wasted: an odd one wastes a half. */
function spareCapacityIsWasted({ department, options, builder, grain, people }: Model): void {
  if (options.allowUnstaffed) return;
  const step = greatestDivisor(department.classes.map((taught) => (sharesOf(taught) * shareOf(taught)) / grain.halves));
  const totals = people.map(({ total }) => total);
  const capacity = totals.reduce((sum, total) => sum + builder.upper[total], 0);
  if (capacity % step > 0) builder.atMost(times(1, totals), capacity - (capacity % step));
}

/** Constraints 1 to 5. Pairs that are not named go through a pool, which knows nothing of their times. */
export function buildModel(department: Department, options: ValidityOptions, naming: Naming): Model {
  const builder = new ProgramBuilder();
  const formulation = formulationOn(builder, department, options);
  // These come first so that they are branched on first: once they are whole, the rest is nearly a flow.
  const classes = new Map(department.classes.map((_, k) => [k, classVariables(formulation, k)]));
  const named = namedCourses(department, options, naming);
  const teaching = named.map((courses, i) => {
    const teaches = new Map<number, number>();
    for (const course of courses) {
      for (const k of department.classesOf[course]) {
        const most = mostShares(department, options, i, k);
        if (most > 0) teaches.set(k, builder.variable(0, most));
      }
    }
    return teaches;
  });

  const kindOf = kindsOf(department);
  const pools = new Map<number, { classes: number[]; shares: number; variables: Term[] }>();
  const takesFromPool = new Map<number, number>();
  department.classes.forEach((taught, k) => {
    const isOpen = !options.listedOnly && rulesAbout(department, k).qualified.length === 0;
    if (!isOpen || named.every((own) => own.has(taught.course))) return;
    takesFromPool.set(k, builder.variable(0, sharesOf(taught)));
    const pool = pools.get(kindOf[k]) ?? { classes: [], shares: 0, variables: [] };
    pool.shares += sharesOf(taught);
    pool.classes.push(k);
    pool.variables.push([takesFromPool.get(k)!, -1]);
    pools.set(kindOf[k], pool);
  });

  const uncounted = teaching.map((teaches, instructor): Person => {
    const pooled = new Map<number, number>();
    for (const [kind, pool] of pools) {
      const room = Math.min(roomFor(department, instructor, kind), pool.shares);
      if (room === 0 || pool.classes.every((k) => named[instructor].has(department.classes[k].course))) continue;
      pooled.set(kind, builder.variable(0, room));
      pool.variables.push([pooled.get(kind)!, 1]);
    }
    return { ...withTotals(formulation, { instructor, teaches, pooled }), named: named[instructor] };
  });
  for (const person of uncounted) maxLoad(formulation, person);
  const people = uncounted.map((person): Person => {
    const { maxPreps: most = Infinity } = department.instructors[person.instructor];
    return naming.countsPreps || most < builder.upper[person.total]
      ? { ...person, preps: countCourses(formulation, person) }
      : person;
  });
  for (const rows of [maxPreps, noClashes]) for (const person of people) rows(formulation, person);
  pooledCoursesArePrepared(formulation, people, takesFromPool);
  rules(formulation, classes, people);
  staffing(formulation, classes, people, takesFromPool);
  for (const { variables } of pools.values()) builder.balance(variables, "hub");

  const model: Model = {
    ...formulation,
    classes,
    people,
    takesFromPool,
    kindOf,
    countsPreps: naming.countsPreps,
    keeps: new Map(),
  };
  spareCapacityIsWasted(model);
  return model;
}
