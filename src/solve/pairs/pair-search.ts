import { capacityOf } from "../../model/constraints/limits-of";
import { seededRandom } from "../../model/random";
import type { Criterion } from "../criteria/criterion";
import type { Engine } from "../engine/engine";
import {
  greatestDivisor,
  type Linear,
  linear,
  type Program,
  ProgramBuilder,
  rangeOf,
  termsOf,
  withBounds,
} from "../integer-search/program";
import { propagate } from "../integer-search/propagate";
import { narrow, relax, type Relaxation } from "../integer-search/relaxation";
import type { Standings, Subproblem, Task } from "../ranking/standings";
import { TOLERANCE } from "../tolerances";
import { Finder } from "./finder";
import { buildModel, criterionTerms, namedCourses, poolMisjudges } from "./model";
import { Shortlist } from "./pool";

const CUT_PATIENCE = { flow: 4, otherwise: 2 };
/** A proof that has to go this far below the bound takes a while. */
const LONG_PROOF = 1.5;
/** With this many variables, even the first dive takes a while. */
const LARGE_PROGRAM = 5000;
/** Showing that one value is empty costs as much as several, so only these are tried singly. */
const SINGLE_VALUES = 2;

/** Whether every share weighs the same and nobody's courses are counted, so that the relaxation is close. */
export function isNearlyFlow(task: Task, criteria: readonly Criterion[]): boolean {
  const { classes, instructors } = task.department;
  return (
    classes.every(({ size, split }) => size === classes[0].size && split === classes[0].split) &&
    instructors.every((_, i) => capacityOf(task, i).courses === Infinity) &&
    criteria.every(
      (one) => !one.isWorstOff && !one.countsCourses && one.allPenalties.every(({ length }) => length === 0),
    )
  );
}

/** A criterion as a sum over the model's variables, counted in the steps in which that moves. */
interface Goal {
  readonly sum: Linear;
  readonly step: number;
}

/** The solutions that tie on the criteria before one. A null program has none. */
interface Tier {
  readonly program: Program | null;
  /** By this tier's own criterion. */
  relaxation?: Relaxation | null;
  next?: { readonly value: number; readonly tier: Tier };
}

interface Root {
  /** The floors that are built in. */
  readonly key: string;
  readonly goals: ReadonlyMap<Criterion, Goal>;
  readonly finder: Finder;
  readonly tier: Tier;
}

/** Searches the program of pairs. Each tier is kept, narrowed by its reduced costs, for the ranks that tie in it. */
export class PairSearch {
  readonly isFlow: boolean;
  private readonly named: readonly ReadonlySet<number>[];
  private root?: Root;
  private lastBand?: { readonly of: readonly unknown[]; readonly program: Program | null };

  constructor(
    private readonly task: Task,
    private readonly engine: Engine,
    private readonly standings: Standings,
  ) {
    this.named = namedCourses(task, standings.criteria);
    this.isFlow = isNearlyFlow(task, standings.criteria);
  }

  get fits(): boolean {
    const { department, tactics } = this.task;
    let pairs = 0;
    for (const courses of this.named) for (const course of courses) pairs += department.classesOf[course].length;
    // A row for each course that is counted, and for each moment, makes a pair several times dearer than in a flow.
    return pairs * (this.isFlow ? 1 : 10) <= tactics.mostPairs;
  }

  /** Whether its bound is too poor for it to take over from schedules. */
  get isWeak(): boolean {
    return this.named.some((_, i) => poolMisjudges(this.task, this.standings.criteria, i));
  }

  /** Closes the subproblem. */
  async solve(subproblem: Subproblem): Promise<void> {
    const { goals, finder, tier: top } = this.rootFor(subproblem);
    let tier = top;
    for (const [criterion, value] of subproblem.settled)
      if (goals.has(criterion)) tier = this.within(tier, goals.get(criterion)!, value);

    const goal = goals.get(subproblem.criterion)!;
    if (tier.relaxation === undefined) {
      const patience = this.task.tactics.parityCuts ? CUT_PATIENCE[this.isFlow ? "flow" : "otherwise"] : 0;
      tier.relaxation = tier.program && (await relax(this.engine, tier.program, goal.sum, patience));
      if (tier.relaxation) finder.shortlist.candidateAt(tier.relaxation.point);
    }
    if (!tier.relaxation) return subproblem.lowerCeiling(-Infinity);
    subproblem.lowerCeiling(goal.step * Math.floor(tier.relaxation.bound + TOLERANCE));
    await this.descend(subproblem, tier.relaxation, goal.step, finder);
  }

  /** Looks just under the bound first, where reduced costs leave a very small program, and then further down. */
  private async descend(subproblem: Subproblem, relaxation: Relaxation, step: number, finder: Finder): Promise<void> {
    const { program, objective, bound } = relaxation;
    const dives = this.isFlow && this.task.tactics.dives;
    const isFirstRank = this.standings.proven.length === 0;
    const lowest = rangeOf(objective, program)[0];
    // This only puts a fair solution in hand, in case the search is stopped.
    if (dives && isFirstRank && !subproblem.isClosed && program.lower.length > LARGE_PROGRAM)
      await finder.draw(this.roundedDown(relaxation, finder), objective);

    let [depth, hasDrawn] = [1, false];
    for (let tries = isFirstRank ? 0 : -1; !subproblem.isClosed; tries++) {
      const ceiling = Math.floor(subproblem.ceiling / step);
      // A good start makes the rest one proof, and not one for each value.
      const isLong: boolean = !dives || (isFirstRank && bound - ceiling > LONG_PROOF);
      if (dives && isLong && !hasDrawn) await finder.draw(program, objective);
      hasDrawn ||= isLong;
      if (tries >= SINGLE_VALUES) depth *= 4;
      const floor = Math.max(lowest, Math.ceil(subproblem.least / step));
      const least =
        isLong && tries >= 0 && (subproblem.incumbent || !dives) ? floor : Math.max(floor, ceiling - depth + 1);
      const band = least <= ceiling && this.band(relaxation, least, ceiling);
      const wantsAny = dives && (least === ceiling || (isLong && subproblem.incumbent));
      const found =
        band && (await (wantsAny ? finder.any(band, objective, tries < 0) : finder.best(band, objective, ceiling)));
      if (!found) subproblem.ruleOutAbove(least > lowest ? step * (least - 1) : -Infinity);
      else if (!wantsAny) subproblem.lowerCeiling(subproblem.criterion.valueOf(found.solution));
    }
  }

  /** The part of a program where the objective is from `least` to `most`. Asked again, it is the same object. */
  private band(relaxation: Relaxation, least: number, most: number): Program | null {
    const of = [relaxation, least, most];
    if (!this.lastBand?.of.every((part, at) => part === of[at])) {
      const program = this.task.tactics.narrowing
        ? narrow(relaxation, least, most)
        : limited(relaxation.program, relaxation.objective, least, most);
      this.lastBand = { of, program };
    }
    return this.lastBand!.program;
  }

  private within(tier: Tier, { sum, step }: Goal, value: number): Tier {
    if (tier.next?.value !== value) {
      const { program, relaxation } = tier;
      const [least, most] = [Math.ceil(value / step), Math.floor(value / step)];
      const isEmpty = !program || relaxation === null || least > most;
      tier.next = {
        value,
        tier: {
          program: isEmpty
            ? null
            : relaxation
              ? this.band(relaxation, least, most)
              : limited(program, sum, least, most),
        },
      };
    }
    return tier.next.tier;
  }

  /** The floors of the binding criteria and of an aim are built in, since they hold for every rank. */
  private rootFor({ criterion: open, floors, settled }: Subproblem): Root {
    const { task, standings } = this;
    const { binding } = task.objective;
    const builtIn = [...floors].filter(([criterion]) => binding.includes(criterion) || !settled.has(criterion));
    const wanted = binding.includes(open) ? [open] : standings.criteria.filter((one) => !binding.includes(one));
    const key = [wanted[0].name, ...builtIn.map(([, floor]) => floor)].join();
    if (this.root?.key === key) return this.root;

    const involved = [...new Set([...wanted, ...builtIn.map(([criterion]) => criterion)])];
    const model = buildModel(
      task,
      this.named,
      involved.some(({ countsCourses }) => countsCourses),
    );
    const goals = new Map(
      involved.map((criterion) => {
        const { variables, coefficients } = linear(criterionTerms(model, criterion));
        const step = greatestDivisor(coefficients) || 1;
        return [
          criterion,
          { step, sum: { variables, coefficients: coefficients.map((coefficient) => coefficient / step) } },
        ];
      }),
    );
    for (const [criterion, floor] of builtIn) {
      const { sum, step } = goals.get(criterion)!;
      model.builder.require(termsOf(sum, step), floor, Infinity);
      if (!wanted.includes(criterion)) goals.delete(criterion);
    }
    const finder = new Finder(this.engine, new Shortlist(model, standings, seededRandom(task.seed)));
    return (this.root = { key, goals, finder, tier: { program: propagate(model.builder) } });
  }

  /** The program with just the electives that run wholly in the relaxation, which is a transportation problem. */
  private roundedDown({ program, point }: Relaxation, { shortlist }: Finder): Program {
    const runs = Array.from(shortlist.model.classes.values(), (variables) => variables.runs);
    const isWhole = (variable: number): boolean => point[variable] > 1 - TOLERANCE;
    const cancelled = runs.filter((variable) => !isWhole(variable));
    return withBounds(withBounds(program, runs.filter(isWhole), 1, 1), cancelled, 0, 0);
  }
}

function limited(program: Program, sum: Linear, least: number, most: number): Program | null {
  const builder = new ProgramBuilder(program);
  builder.require(termsOf(sum), least, most);
  return propagate(builder);
}
