import { type Department, halvesOf, isElective, shareOf } from "../src/model/department";
import { isExpectedToTeach } from "../src/model/loads";
import { DAYS, isSlot } from "../src/model/meetings";
import { DEFAULT_OPTIONS, type Options } from "../src/model/options";
import { coveredBy } from "../src/model/rules";
import { addHalves, halvesTaught, offeringOf, type Solution } from "../src/model/solution";
import { areBackToBack, momentsOf, runsIn, termsOf } from "../src/model/timetable";
import { mayHold } from "../src/model/validity";
import { scorePerHalf } from "../src/model/wishes";
import { fairFloor } from "../src/solve/criteria/objective";
import { Deadline } from "../src/solve/deadline";
import type { Backend } from "../src/solve/engine/backend";
import { linear, type Point, ProgramBuilder, type Term, times, valueAt } from "../src/solve/integer-search/program";

/**
 * What an expert would write in an afternoon: a variable for every pair, a row for each person and set of classes that
 * meet at one moment, a binary for each person and course where preparations count, one for each unmet wish, and
 * exclusions. Of the aims it knows `few-preps`.
 */
export class PlainModel {
  readonly builder = new ProgramBuilder();
  /** Shares, by instructor and class. */
  private readonly teaches: number[][];
  /** Unstaffed, shortfall and idle, negated. Each is settled in turn and then held. */
  private readonly binding: Term[][] = [[], [], []];
  private readonly unchanged: Term[] = [];
  private readonly preps: Term[] = [];
  private readonly score: Term[] = [];
  private isSettled = false;

  constructor(
    private readonly department: Department,
    private readonly options: Options = DEFAULT_OPTIONS,
    from?: Solution,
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
    const sets = [...new Set(momentsOf(department).flat())].map((moment) => moment.classes);
    for (const i of everybody) this.addPerson(i, sets);
    for (const i of everybody) {
      for (const j of instructors[i].notAtSameTimeAs ?? [])
        for (const set of sets)
          builder.atMost(
            times(
              1,
              [i, j].flatMap((one) => set.map((k) => this.any(one, [k]))),
            ),
            1,
          );
      if (!from) continue;
      const kept = builder.variable(0, 1);
      this.teaches[i].forEach((x, k) => {
        const shares = (from[i].get(k) ?? 0) / shareOf(classes[k]);
        builder.require(
          [
            [x, 1],
            [kept, -shares],
          ],
          0,
          Infinity,
        );
        builder.require(
          [
            [x, 1],
            [kept, Math.max(0, builder.upper[x] - shares)],
          ],
          -Infinity,
          builder.upper[x],
        );
      });
      this.unchanged.push([kept, 1]);
    }
    classes.forEach((taught, k) => {
      const staff = everybody.map((i): Term => [this.teaches[i][k], 1]);
      const shares = halvesOf(taught) / shareOf(taught);
      if (isElective(taught)) return builder.equal([...staff, [builder.variable(0, 1), -shares]], 0);
      if (!options.allowUnstaffed) return builder.equal(staff, shares);
      const vacant = builder.variable(0, shares);
      builder.equal([...staff, [vacant, 1]], shares);
      this.binding[0].push([vacant, -shareOf(taught)]);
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

  /** What is maximised in turn for the first solution. */
  get stages(): Term[][] {
    return [...this.binding, this.unchanged, this.score].filter(({ length }) => length > 0);
  }

  /** The best solution, or null if there is none or time ran out before it was proven. */
  best(backend: Backend, seconds: number): Solution | null {
    const { builder, department, options, score } = this;
    const deadline = new Deadline(seconds);
    /** Maximises each sum in turn, and holds it there in `program`. */
    const settle = (program: ProgramBuilder, stages: readonly Term[][]): Point | null => {
      let point: Point | null = [];
      for (const terms of stages.filter(({ length }) => length > 0)) {
        const result = backend.maximise(program, linear(terms), deadline.secondsLeft);
        if (!result.finished || !result.point) return null;
        point = Array.from(result.point, Math.round);
        program.require(terms, valueAt(linear(terms), point), Infinity);
      }
      return point;
    };
    const hasAim = options.objective === "few-preps";
    if (!this.isSettled && !settle(builder, this.binding)) return null;
    if (!this.isSettled && hasAim) {
      const plain = settle(new ProgramBuilder(builder), [this.unchanged, score]);
      if (!plain) return null;
      builder.require(score, fairFloor(valueAt(linear(score), plain), options.fairMargin), Infinity);
    }
    this.isSettled = true;
    const point = settle(new ProgramBuilder(builder), [this.unchanged, hasAim ? this.preps : [], score]);
    const share = (k: number): number => shareOf(department.classes[k]);
    return (
      point &&
      this.teaches.map((own) => new Map(own.map((x, k) => [k, point[x] * share(k)] as const).filter(([, n]) => n > 0)))
    );
  }

  /** A binary that is 1 just if somebody has any of these classes. */
  private any(i: number, among: readonly number[]): number {
    const { builder } = this;
    const open = among.map((k) => this.teaches[i][k]).filter((x) => builder.upper[x] > 0);
    if (open.length === 1 && builder.upper[open[0]] === 1) return open[0];
    const flag = builder.variable(0, Number(open.length > 0));
    for (const x of open) builder.onlyIf(x, flag);
    builder.require([...times(1, open), [flag, -1]], 0, Infinity);
    return flag;
  }

  private addWishes(i: number): void {
    const { builder, department, options } = this;
    const { classes } = department;
    const { daysAWeek, backToBack, priority = 1 } = department.instructors[i];
    this.score.push(
      ...this.teaches[i].map((x, k): Term => [x, shareOf(classes[k]) * scorePerHalf({ department, options }, i, k)]),
    );
    const unmet = (most: number): number => {
      const count = builder.variable(0, most);
      this.score.push([count, -2 * priority * options.wishCost]);
      return count;
    };
    const timed = [...classes.keys()].filter(
      (k) => builder.upper[this.teaches[i][k]] > 0 && !classes[k].meets.every(isSlot),
    );
    const held = new Map(timed.map((k) => [k, backToBack === undefined ? -1 : this.any(i, [k])]));
    const adjacent = (among: readonly number[]): number[][] =>
      among.flatMap((k, at) =>
        among
          .slice(0, at)
          .flatMap((other) => (areBackToBack(classes[k], classes[other]) ? [[held.get(k)!, held.get(other)!]] : [])),
      );
    if (backToBack === false)
      for (const both of adjacent(timed)) builder.atMost([...times(1, both), [unmet(1), -1]], 1);
    for (const term of termsOf(department)) {
      const now = timed.filter((k) => runsIn(classes[k], term));
      if (daysAWeek !== undefined) {
        const days = DAYS.map((day) =>
          this.any(
            i,
            now.filter((k) => classes[k].meets.some((at) => !isSlot(at) && at.day === day)),
          ),
        );
        builder.atMost([...times(1, days), [unmet(DAYS.length), -1]], daysAWeek);
      }
      if (!backToBack) continue;
      const pairs = adjacent(now).map((both) => {
        const has = builder.variable(0, 1);
        for (const one of both) builder.onlyIf(has, one);
        return has;
      });
      const most = Math.min(
        now.length,
        department.instructors[i].maxLoad / Math.min(...classes.map(({ size }) => size / 2)),
      );
      builder.atMost(
        [
          ...times(
            1,
            now.map((k) => held.get(k)!),
          ),
          ...times(-Math.ceil(most), [...pairs, unmet(1)]),
        ],
        1,
      );
    }
  }

  private halves(i: number, among: readonly number[]): Term[] {
    return among.map((k) => [this.teaches[i][k], shareOf(this.department.classes[k])]);
  }

  private addPerson(i: number, sets: readonly (readonly number[])[]): void {
    const { builder, department } = this;
    const { classes, classesOf, instructors } = department;
    const { maxLoad, minLoad, termMax, maxPreps, maxNewPreps, taughtLastYear = [] } = instructors[i];
    const own = this.teaches[i];
    const open = (among: Iterable<number>): number[] => [...among].filter((k) => builder.upper[own[k]] > 0);
    const any = (among: readonly number[]): number => this.any(i, among);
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
    const isCounted = maxPreps !== undefined || maxNewPreps !== undefined || this.options.objective === "few-preps";
    const courses = isCounted ? classesOf.map(any) : [];
    builder.require(times(1, courses), -Infinity, maxPreps ?? Infinity);
    builder.require(
      times(
        1,
        courses.filter((_, course) => !taughtLastYear.includes(course)),
      ),
      -Infinity,
      maxNewPreps ?? Infinity,
    );
    this.preps.push(...times(-1, courses));
    classes.forEach(({ samePersonAs }, k) => {
      if (samePersonAs !== undefined)
        builder.equal([...this.halves(i, [k]), [own[samePersonAs], -shareOf(classes[samePersonAs])]], 0);
    });
    this.addWishes(i);
    if (minLoad) {
      const step = [240, 120, 1].find((size) =>
        [minLoad, ...load().map(([, each]) => each)].every((n) => n % size === 0),
      )!;
      const short = builder.variable(0, minLoad / step);
      builder.require([...load(), [short, step]], minLoad, Infinity);
      this.binding[1].push([short, -step]);
    } else if (isExpectedToTeach(department, i) && !this.options.allowIdle) {
      const idle = builder.variable(0, 1);
      builder.atLeast(times(1, [...own, idle]), 1);
      this.binding[2].push([idle, -1]);
    }
  }
}
