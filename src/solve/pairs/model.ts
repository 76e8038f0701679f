import { byCourse } from "../../model/constraints/catalogue";
import { anyOf, classesIn, type Sum, type TeachingConstraint } from "../../model/constraints/constraint";
import {
  type Capacity,
  capacityOf,
  constraintsOf,
  isSameForAll,
  limitsOf,
  mostShares,
  roomFor,
  sharedLimitsOf,
} from "../../model/constraints/limits-of";
import { coursesListedBy, isElective, shareOf } from "../../model/department";
import { rulesNaming } from "../../model/rules";
import { halvesTaught, type Teaching } from "../../model/solution";
import type { Criterion } from "../criteria/criterion";
import { greatestDivisor, ProgramBuilder, type Term, times } from "../integer-search/program";
import type { Task } from "../ranking/standings";
import { type Grain, grainOf, poolKindsOf, shareSize, sharesOf } from "../shares";
import {
  addStaffing,
  type ClassVariables,
  classVariables,
  type Formulation,
  rowsOf,
  sharedRowsOf,
  staffedTerms,
  SumWriter,
} from "./rows";

/** What one instructor teaches. */
export interface Person {
  readonly instructor: number;
  readonly capacity: Capacity;
  /** The courses that do not go through the pool: a class of one has a variable, or is not for them. */
  readonly named: ReadonlySet<number>;
  /** x, by class. */
  readonly teaches: ReadonlyMap<number, number>;
  /** u: what they give to the pool of each kind, by the first class of that kind. */
  readonly pooled: ReadonlyMap<number, number>;
  /** All their shares, in grains, and those in each term that has a maximum. */
  readonly total: number;
  readonly totalIn: ReadonlyMap<number, number>;
  /** Set where their courses are counted: variables whose sum is at least that, and the one among them for the pool. */
  readonly preps?: { readonly all: readonly number[]; readonly fromPool?: number };
}

/** Who teaches what. The pool may pair only what is not named. */
export interface Pairs {
  readonly people: readonly Person[];
  /** v, by class: the shares that it takes from the pool. */
  readonly takesFromPool: ReadonlyMap<number, number>;
}

/** The variables of the integer program; docs/model.md has the mathematics. */
export interface Model extends Formulation, Pairs {
  readonly grain: Grain;
  readonly classes: ReadonlyMap<number, ClassVariables>;
  /** By class. Each kind has its own pool. */
  readonly kindOf: readonly number[];
  /** Whether a criterion counts everybody's courses. */
  readonly countsCourses: boolean;
  /** By instructor: a variable that can be 1 only if they teach exactly this. */
  readonly keeps: Map<number, { readonly teaching: Teaching; readonly variable: number }>;
}

function teachingConstraints(formulation: Omit<Formulation, "builder">): TeachingConstraint[] {
  return constraintsOf(formulation).filter((constraint) => constraint.scope === "teaching");
}

/** Among classes of several sizes, the pool lets one preparation fill any load exactly. */
export function poolMisjudges(task: Task, criteria: readonly Criterion[], instructor: number): boolean {
  const { classes } = task.department;
  const isCounted =
    criteria.some(({ countsCourses }) => countsCourses) || capacityOf(task, instructor).courses < Infinity;
  return isCounted && classes.some(({ size }) => size !== classes[0].size);
}

/**
 * The pool assumes that its pairs are worth the same by each criterion, and that leaving them out of a limit only
 * loosens it. So every course is named for which the declarations do not promise both.
 */
export function namedCourses(task: Task, criteria: readonly Criterion[]): Set<number>[] {
  const { department, options, tactics } = task;
  const { instructors, courses, classes } = department;
  const allClasses = [...classes.keys()];
  const named = instructors.map(
    (person, i) => new Set([...coursesListedBy(person), ...rulesNaming(department, i).map(({ course }) => course)]),
  );
  const name = (i: number, some: Iterable<number>): void => {
    for (const k of some) named[i].add(classes[k].course);
  };
  for (const constraint of teachingConstraints(task).filter(({ isHereditary }) => !isHereditary)) {
    let limited: number[] | undefined;
    for (const i of instructors.keys()) {
      if (!limited || !isSameForAll(task, constraint))
        limited = limitsOf(task, constraint, i, allClasses).flatMap(({ sum }) => classesIn(sum));
      name(i, limited);
    }
  }
  for (const { parts } of constraintsOf(task).flatMap((constraint) => sharedLimitsOf(task, constraint)))
    for (const { instructor, sum } of parts) if (instructor !== undefined) name(instructor, classesIn(sum));
  for (const criterion of criteria) {
    for (const i of instructors.keys()) {
      for (const course of criterion.spreads[i].courses) named[i].add(course);
      name(i, criterion.unchanged?.(i)?.keys() ?? []);
      for (const { sum } of criterion.allPenalties[i]) name(i, classesIn(sum));
    }
  }
  if (options.listedOnly) return named;
  // The pool saves little when half the courses are named, and would often offer one of those again.
  const goesWithout = (i: number): boolean =>
    !tactics.pool || 2 * named[i].size >= courses.length || poolMisjudges(task, criteria, i);
  return named.map((own, i) => (goesWithout(i) ? new Set(courses.keys()) : own));
}

/** Somebody's load as an amount, overall or in a term. */
function loadTerms({ department, grain }: Pick<Model, "department" | "grain">, person: Person, term?: number): Term[] {
  const total = term === undefined ? person.total : person.totalIn.get(term);
  if (grain.size !== undefined && total !== undefined) return [[total, grain.size]];
  return [...person.teaches, ...person.pooled].flatMap(([k, variable]): Term[] => {
    const taught = department.classes[k];
    return term === undefined || taught.term === term ? [[variable, shareSize(taught)]] : [];
  });
}

/** Adds up somebody's shares by term and overall, within their maximums. The sums are nodes of the flow network. */
function withLoads(formulation: Formulation, grain: Grain, shares: Omit<Person, "total" | "totalIn">): Person {
  const { department, builder } = formulation;
  const sumOf = (terms: readonly Term[]): number => {
    const most = terms.reduce((sum, [variable, grains]) => sum + grains * builder.upper[variable], 0);
    const total = builder.variable(0, most);
    builder.balance([...terms, [total, -1]]);
    return total;
  };
  const { load, termLoads } = shares.capacity;
  const byTerm = new Map<number | undefined, Term[]>(Array.from(termLoads.keys(), (term) => [term, []]));
  const overall: Term[] = [];
  for (const [k, variable] of [...shares.teaches, ...shares.pooled]) {
    const taught = department.classes[k];
    (byTerm.get(taught.term) ?? overall).push([variable, shareOf(taught) / grain.halves]);
  }
  const totalIn = new Map(Array.from(byTerm, ([term, terms]) => [term!, sumOf(terms)]));
  const person = { ...shares, totalIn, total: sumOf([...overall, ...times(1, totalIn.values())]) };
  for (const [term, most] of [[undefined, load] as const, ...termLoads])
    builder.require(loadTerms({ department, grain }, person, term), -Infinity, most);
  return person;
}

/** For each course among some variables by class, a 0-or-1 variable that must be 1 if it has any. */
function usedCourses(formulation: Formulation, byClass: ReadonlyMap<number, number>, room: number): number[] {
  const { department, builder } = formulation;
  const writer = new SumWriter(formulation, byClass);
  return byCourse(department, [...byClass.keys()]).map((own) => {
    const isUsed = writer.variableFor(anyOf(own), "never lower")!;
    const shares = own.map((k) => byClass.get(k)!);
    if (shares.length > 1 && room < shares.reduce((sum, x) => sum + builder.upper[x], 0))
      builder.atMost([...times(1, shares), [isUsed, -room]], 0);
    return isUsed;
  });
}

/** Variables that count somebody's courses. What they give to the pool is at least one more. */
export function countCourses(formulation: Formulation, { teaches, pooled, total }: Person): Required<Person>["preps"] {
  const { builder } = formulation;
  const named = usedCourses(formulation, teaches, builder.upper[total]);
  if (pooled.size === 0) return { all: named };
  const fromPool = builder.variable(0, builder.upper[total]);
  for (const u of pooled.values()) builder.onlyIf(u, fromPool);
  builder.atLeast([...times(1, pooled.values()), [fromPool, -1]], 0);
  return { all: [...named, fromPool], fromPool };
}

/** The rows of the limits on somebody's teaching, over the classes that have variables. */
export function limitTeaching(
  formulation: Formulation,
  { instructor, teaches }: Person,
  onlyHereditary: boolean,
): SumWriter {
  const writer = new SumWriter(formulation, teaches);
  for (const constraint of teachingConstraints(formulation).filter(
    ({ isHereditary }) => isHereditary || !onlyHereditary,
  )) {
    for (const limit of limitsOf(formulation, constraint, instructor, [...teaches.keys()]))
      for (const row of rowsOf(constraint.name, limit, limit.sum, (side) => writer.terms(limit.sum, side)))
        formulation.builder.require(...row);
  }
  return writer;
}

/** Staffing comes in whole classes, so capacity beyond a multiple of them is wasted: an odd one wastes a half. */
function spareCapacityIsWasted({ department, options, builder, grain, people }: Model): void {
  if (options.allowUnstaffed) return;
  const step = greatestDivisor(department.classes.map((taught) => (sharesOf(taught) * shareOf(taught)) / grain.halves));
  const totals = people.map(({ total }) => total);
  const capacity = totals.reduce((sum, total) => sum + builder.upper[total], 0);
  if (capacity % step > 0) builder.atMost(times(1, totals), capacity - (capacity % step));
}

/** Every constraint. Pairs that are not named go through a pool, which knows nothing of their times. */
export function buildModel(task: Task, named: readonly ReadonlySet<number>[], countsCourses: boolean): Model {
  const { department, options } = task;
  const builder = new ProgramBuilder();
  const formulation = { department, options, builder };
  const grain = grainOf(department);
  // These come first so that they are branched on first: once they are whole, the rest is nearly a flow.
  const classes = new Map(department.classes.map((_, k) => [k, classVariables(formulation, k)]));
  for (const [k, { runs }] of classes) if (!isElective(department.classes[k])) builder.lower[runs] = 1;
  const capacities = named.map((_, i) => capacityOf(task, i));
  const teaching = named.map((courses, i) => {
    const teaches = new Map<number, number>();
    for (const course of courses) {
      for (const k of department.classesOf[course]) {
        const most = mostShares(task, i, capacities[i], k);
        if (most > 0) teaches.set(k, builder.variable(0, most));
      }
    }
    return teaches;
  });

  const kindOf = poolKindsOf(department);
  const pools = new Map<number, { classes: number[]; shares: number; variables: Term[] }>();
  const takesFromPool = new Map<number, number>();
  department.classes.forEach((taught, k) => {
    const mayTake = (own: ReadonlySet<number>, i: number): boolean =>
      !own.has(taught.course) && mostShares(task, i, capacities[i], k) > 0;
    if (options.listedOnly || !named.some(mayTake)) return;
    takesFromPool.set(k, builder.variable(0, sharesOf(taught)));
    const pool = pools.get(kindOf[k]) ?? { classes: [], shares: 0, variables: [] };
    pool.shares += sharesOf(taught);
    pool.classes.push(k);
    pool.variables.push([takesFromPool.get(k)!, -1]);
    pools.set(kindOf[k], pool);
  });

  const people = teaching.map((teaches, instructor): Person => {
    const capacity = capacities[instructor];
    const pooled = new Map<number, number>();
    for (const [kind, pool] of pools) {
      const room = Math.min(roomFor(task, capacity, kind), pool.shares);
      if (room === 0 || pool.classes.every((k) => named[instructor].has(department.classes[k].course))) continue;
      pooled.set(kind, builder.variable(0, room));
      pool.variables.push([pooled.get(kind)!, 1]);
    }
    const person = withLoads(formulation, grain, { instructor, capacity, named: named[instructor], teaches, pooled });
    if (!countsCourses && capacity.courses >= builder.upper[person.total]) return person;
    const preps = countCourses(formulation, person);
    builder.require(times(1, preps.all), -Infinity, capacity.courses);
    return { ...person, preps };
  });
  const writers = people.map((person) => limitTeaching(formulation, person, false));
  if (people.some(({ preps }) => preps)) {
    // Each course that takes from the pool is a preparation for somebody. Without this, one would serve for them all.
    const prepared = people.flatMap(({ preps, pooled }) =>
      preps?.fromPool === undefined ? [...pooled.values()] : preps.fromPool,
    );
    builder.require(
      [...times(1, prepared), ...times(-1, usedCourses(formulation, takesFromPool, Infinity))],
      0,
      Infinity,
    );
  }
  for (const constraint of constraintsOf(task))
    for (const limit of sharedLimitsOf(task, constraint))
      for (const row of sharedRowsOf(formulation, constraint.name, limit, classes, writers)) builder.require(...row);
  addStaffing(formulation, classes, teaching, takesFromPool);
  for (const { variables } of pools.values()) builder.balance(variables, "hub");

  const model: Model = {
    ...formulation,
    grain,
    classes,
    people,
    takesFromPool,
    kindOf,
    countsCourses,
    keeps: new Map(),
  };
  spareCapacityIsWasted(model);
  return model;
}

/** A variable that is at least what some terms lack of `least`, in the coarsest steps that are exact, with its step. */
function shortfallOf(builder: ProgramBuilder, terms: readonly Term[], least: number): Term {
  const step = greatestDivisor([least, ...terms.map(([, coefficient]) => coefficient)]) || 1;
  const lowest = terms.reduce(
    (sum, [x, coefficient]) => sum + coefficient * (coefficient > 0 ? builder.lower : builder.upper)[x],
    0,
  );
  const shortfall: Term = [builder.variable(0, Math.max(0, least - lowest) / step), step];
  builder.require([...terms, shortfall], least, Infinity);
  return shortfall;
}

/** A 0-or-1 variable that must be 1 unless somebody keeps all of `teaching` and gains nothing. */
function changeOf({ department, builder, grain, classes, keeps }: Model, person: Person, teaching: Teaching): number {
  const { instructor, teaches, total } = person;
  const shares = [...teaching].map(([k, halves]) => [k, halves / shareOf(department.classes[k])]);
  if (shares.some(([k, count]) => !teaches.has(k) || !Number.isInteger(count))) return builder.variable(1, 1);

  const [kept, changed] = [builder.variable(0, 1), builder.variable(0, 1)];
  builder.equal(times(1, [kept, changed]), 1);
  for (const [k, count] of shares) {
    builder.atLeast([...times(1, [teaches.get(k)!]), [kept, -count]], 0);
    builder.onlyIf(kept, classes.get(k)!.runs);
  }
  const room = builder.upper[total];
  builder.atMost([...times(1, [total]), [kept, room - halvesTaught(teaching) / grain.halves]], room);
  keeps.set(instructor, { teaching, variable: kept });
  return changed;
}

function personalTerms(model: Model, criterion: Criterion, person: Person): Term[] {
  const { department, builder } = model;
  const { instructor: i, teaches, pooled, total } = person;
  const terms: Term[] = [];
  const charge = ([variable, amount]: Term, cost: number): number => terms.push([variable, -cost * amount]);
  if (criterion.perHalf) {
    for (const [k, x] of teaches) {
      const [rate, share] = [criterion.perHalf(i, k), shareOf(department.classes[k])];
      const most = criterion.countedUpTo?.(i, k) ?? Infinity;
      if (rate === 0 || most >= share * builder.upper[x]) terms.push([x, rate * share]);
      else {
        const step = greatestDivisor([most, share]);
        const counted = builder.variable(0, most / step);
        builder.atMost([...times(step, [counted]), [x, -share]], 0);
        terms.push([counted, rate * step]);
      }
    }
    const { usual } = criterion.spreads[i];
    for (const [kind, u] of pooled) terms.push([u, usual * shareOf(department.classes[kind])]);
  }
  if (criterion.countsCourses) terms.push(...times(-1, person.preps!.all));
  if (criterion.wantedLoad?.(i)) charge(shortfallOf(builder, loadTerms(model, person), criterion.wantedLoad(i)), 1);
  if (criterion.shouldTeach?.(i)) charge(shortfallOf(builder, [[total, 1]], 1), 1);
  const before = criterion.unchanged?.(i);
  if (before) charge([changeOf(model, person, before), 1], 1);
  const writer = new SumWriter(model, teaches);
  for (const { sum, most, cost } of criterion.allPenalties[i]) {
    const negated: Sum = sum.map(([quantity, coefficient]) => [quantity, -coefficient]);
    charge(shortfallOf(builder, writer.terms(negated, "never higher"), -most), cost);
  }
  return terms;
}

/** A criterion's value in the model's variables. It adds variables that may understate it, but never overstate. */
export function criterionTerms(model: Model, criterion: Criterion): Term[] {
  const { builder, people, classes } = model;
  const { perStaffedHalf, wantedLoad, step } = criterion;
  if (criterion.isWorstOff) {
    const gap = builder.variable(0, Math.max(0, ...people.map((_, i) => wantedLoad!(i))) / step);
    people.forEach((person, i) =>
      builder.require([...loadTerms(model, person), [gap, step]], wantedLoad!(i), Infinity),
    );
    return [[gap, -step]];
  }
  return [
    ...people.flatMap((person) => personalTerms(model, criterion, person)),
    ...(perStaffedHalf
      ? [...classes].flatMap(([k, variables]) => staffedTerms(model, k, variables, perStaffedHalf(k)))
      : []),
  ];
}
