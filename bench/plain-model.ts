import { type Department, halvesOf, isElective, placeOf, shareOf } from "../src/model/department";
import { isExpectedToTeach } from "../src/model/loads";
import { isSlot, overlaps } from "../src/model/meetings";
import type { ValidityOptions } from "../src/model/options";
import { coveredBy } from "../src/model/rules";
import { points } from "../src/model/scores";
import { addHalves, halvesTaught, offeringOf, type Solution } from "../src/model/solution";
import { mayHold } from "../src/model/validity";
import { Deadline } from "../src/solve/deadline";
import type { Backend } from "../src/solve/engine/backend";
import { linear, type Point, ProgramBuilder, type Term, times, valueAt } from "../src/solve/integer-search/program";

/** The sets of classes that meet at one moment of one term. */
function simultaneous({ classes, terms }: Department): number[][] {
  const sets = new Map<string, number[]>();
  const starts = classes.flatMap(({ meets }) => meets.map((at) => (isSlot(at) ? at : { ...at, to: at.from + 1 })));
  for (const start of new Map(starts.map((at) => [JSON.stringify(at), at])).values()) {
    for (const term of terms.length > 0 ? terms.keys() : [undefined]) {
      const meets = (k: number): boolean =>
        (classes[k].term ?? term) === term && classes[k].meets.some((at) => overlaps(at, start));
      const set = [...classes.keys()].filter(meets);
      if (set.length > 1) sets.set(set.join(), set);
    }
  }
  return [...sets.values()];
}

/**
 * What an expert would write in an afternoon: a variable for every pair, a row for each person and set of classes that
 * meet at one moment, a binary for each person and course where preparations are limited, and exclusions.
 */
export class PlainModel {
  private readonly builder = new ProgramBuilder();
  /** Shares, by instructor and class. */
  private readonly teaches: number[][];
  /** Unstaffed, shortfall and idle, negated. Each is settled in turn and then held. */
  private readonly priorities: Term[][] = [[], [], []];

  constructor(
    private readonly department: Department,
    private readonly options: ValidityOptions = {},
  ) {
    const { instructors, classes, rules } = department;
    const { builder } = this;
    this.teaches = instructors.map(({ maxLoad }, instructor) =>
      classes.map((taught, k) => {
        const isAllowed = mayHold({ department, options, instructor, teaching: new Map([[k, shareOf(taught)]]) });
        const halves = Math.min(taught.meets.length > 0 ? 2 : halvesOf(taught), (2 * maxLoad) / taught.size);
        return builder.variable(0, isAllowed ? Math.floor(halves / shareOf(taught)) : 0);
      }),
    );
    const everybody = [...instructors.keys()];
    const sets = simultaneous(department);
    for (const i of everybody) this.addPerson(i, sets);
    classes.forEach((taught, k) => {
      const staff = everybody.map((i): Term => [this.teaches[i][k], 1]);
      const shares = halvesOf(taught) / shareOf(taught);
      if (isElective(taught)) return builder.equal([...staff, [builder.variable(0, 1), -shares]], 0);
      if (!options.allowUnstaffed) return builder.equal(staff, shares);
      const vacant = builder.variable(0, shares);
      builder.equal([...staff, [vacant, 1]], shares);
      this.priorities[0].push([vacant, -shareOf(taught)]);
    });
    for (const rule of rules.filter(({ kind }) => kind === "must")) {
      const people = rule.instructor === undefined ? everybody : [rule.instructor];
      const halves = people.flatMap((i) => this.halves(i, coveredBy(department, rule)));
      builder.require(halves, rule.halves ?? 1, rule.halves ?? Infinity);
    }
  }

  /** Somebody differs only if they lose some of a course in a term, or teach more in all. */
  exclude(solution: Solution, minDifference: number): void {
    const { builder, department } = this;
    const all = [...department.classes.keys()];
    const changes = solution.map((teaching, i) => {
      const held = new Map<number, number>();
      for (const [k, halves] of teaching) addHalves(held, offeringOf(department, k), halves);
      const signs = [...held].map(([offering, halves]) => {
        const terms = this.halves(
          i,
          all.filter((k) => offeringOf(department, k) === offering),
        );
        const most = terms.reduce((sum, [x, share]) => sum + share * builder.upper[x], 0);
        const lost = builder.variable(0, 1);
        builder.atMost([...terms, [lost, most - halves + terms[0][1]]], most);
        return lost;
      });
      const [gained, differs] = [builder.variable(0, 1), builder.variable(0, 1)];
      builder.atLeast([...this.halves(i, all), [gained, -halvesTaught(teaching) - 1]], 0);
      builder.atLeast([...times(1, [...signs, gained]), [differs, -1]], 0);
      return differs;
    });
    builder.atLeast(times(1, changes), minDifference);
  }

  /** The best solution, or null if there is none or time ran out before it was proven. */
  best(backend: Backend, seconds: number): Solution | null {
    const { builder, department } = this;
    const deadline = new Deadline(seconds);
    const maximise = (terms: readonly Term[]): Point | null => {
      const { point, finished } = backend.maximise(builder, linear(terms), deadline.secondsLeft);
      return finished && point ? Array.from(point, Math.round) : null;
    };
    for (const terms of this.priorities.splice(0).filter(({ length }) => length > 0)) {
      const point = maximise(terms);
      if (!point) return null;
      builder.require(terms, valueAt(linear(terms), point), Infinity);
    }
    const share = (k: number): number => shareOf(department.classes[k]);
    const point = maximise(
      this.teaches.flatMap((own, i) =>
        own.map((x, k): Term => [x, share(k) * points(placeOf(department, i, k), department.longestList)]),
      ),
    );
    if (!point) return null;
    return this.teaches.map(
      (own) => new Map(own.map((x, k) => [k, point[x] * share(k)] as const).filter(([, n]) => n > 0)),
    );
  }

  private halves(i: number, among: readonly number[]): Term[] {
    return among.map((k) => [this.teaches[i][k], shareOf(this.department.classes[k])]);
  }

  private addPerson(i: number, sets: readonly number[][]): void {
    const { builder, department } = this;
    const { classes, classesOf, instructors } = department;
    const { maxLoad, minLoad, termMax, maxPreps } = instructors[i];
    const own = this.teaches[i];
    const open = (among: Iterable<number>): number[] => [...among].filter((k) => builder.upper[own[k]] > 0);
    /** A binary that is 1 if they have any of these classes. */
    const any = (among: readonly number[]): number => {
      if (among.length === 1 && builder.upper[own[among[0]]] === 1) return own[among[0]];
      const flag = builder.variable(0, 1);
      for (const k of among) builder.onlyIf(own[k], flag);
      return flag;
    };
    const load = (term?: number): Term[] =>
      open(classes.keys())
        .filter((k) => term === undefined || classes[k].term === term)
        .map((k) => [own[k], (classes[k].size * shareOf(classes[k])) / 2]);

    builder.require(load(), -Infinity, maxLoad);
    for (const [term, most] of termMax ?? []) builder.require(load(term), -Infinity, most);
    for (const set of sets.map(open).filter(({ length }) => length > 1))
      builder.atMost(
        times(
          1,
          set.map((k) => any([k])),
        ),
        1,
      );
    if (maxPreps !== undefined) builder.atMost(times(1, classesOf.map(open).map(any)), maxPreps);
    if (minLoad) {
      const step = [240, 120, 1].find((size) =>
        [minLoad, ...load().map(([, each]) => each)].every((n) => n % size === 0),
      )!;
      const short = builder.variable(0, minLoad / step);
      builder.require([...load(), [short, step]], minLoad, Infinity);
      this.priorities[1].push([short, -step]);
    } else if (isExpectedToTeach(department, i) && !this.options.allowIdle) {
      const idle = builder.variable(0, 1);
      builder.atLeast(times(1, [...own, idle]), 1);
      this.priorities[2].push([idle, -1]);
    }
  }
}

export interface PlainRun {
  /** As many of the best solutions as were proven in time. */
  readonly solutions: readonly Solution[];
  /** When each was proven. */
  readonly ms: readonly number[];
}

export function solvePlainly(
  backend: Backend,
  department: Department,
  {
    count,
    minDifference,
    seconds,
    ...options
  }: ValidityOptions & { count: number; minDifference: number; seconds: number },
): PlainRun {
  const deadline = new Deadline(seconds);
  const model = new PlainModel(department, options);
  const run = { solutions: [] as Solution[], ms: [] as number[] };
  while (run.solutions.length < count && deadline.secondsLeft > 0) {
    const solution = model.best(backend, deadline.secondsLeft);
    if (!solution) break;
    run.solutions.push(solution);
    run.ms.push(1000 * (seconds - deadline.secondsLeft));
    model.exclude(solution, minDifference);
  }
  return run;
}
