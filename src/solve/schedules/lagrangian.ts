import { type Department, shareOf } from "../../model/department";
import type { Random } from "../../model/random";
import { kindsOf } from "../shares";
import type { Worth } from "../criteria/worth";
import type { Deadline } from "../deadline";
import { TOLERANCE } from "../integer-search/program";
import type { Branch, Master, Problem, Schedule } from "./master";
import type { Pricer, Prices } from "./pricer";

/** Prices for the master's rows, and the bound that they give. */
export interface Estimate {
  readonly duals: ArrayLike<number>;
  readonly bound: number;
}

export interface Pricing extends Estimate {
  /** Everybody's best schedule at these prices. */
  readonly schedules: readonly Schedule[];
}

type Effort = "quick" | "exact";

/** A quick pricing shows each person about this many of the cheapest classes that they did not list, each by chance. */
const FILLERS = { count: 24, chance: 0.6 };

/**
 * With a price on every row, each person can be planned alone. What they then make, and what the rows' limits are
 * worth at those prices, adds up to a bound on every solution. It holds for any prices, so it rests on no engine.
 */
export class Lagrangian {
  private readonly kinds: readonly number[][];

  constructor(
    private readonly department: Department,
    private readonly master: Master,
    private readonly pricer: Pricer,
    private readonly deadline: Deadline,
    private readonly random: Random,
  ) {
    const kinds = new Map<number, number[]>();
    kindsOf(department).forEach((kind, k) => kinds.get(kind)?.push(k) ?? kinds.set(kind, [k]));
    this.kinds = [...kinds.values()];
  }

  /** A `quick` pricing may miss schedules, so its bound only steers. */
  at(problem: Problem, branch: Branch, duals: Float64Array, effort: Effort): Pricing {
    return this.priced([[problem.objective, 1]], problem, branch, duals, effort);
  }

  /** Whether these prices show that the branch has no solution at all. */
  refutes(problem: Problem, branch: Branch, duals: Float64Array): boolean {
    return this.priced([], problem, branch, duals, "exact").bound < -1e-3;
  }

  /** Every schedule that a solution worth `least` could use, by an exact estimate. Null if there are more than `most`. */
  within(problem: Problem, branch: Branch, { duals, bound }: Estimate, least: number, most: number): Schedule[] | null {
    const { prices } = this.pricesOf([[problem.objective, 1]], problem, duals);
    const schedules: Schedule[] = [];
    for (const [instructor, choices] of branch.people.entries()) {
      const near = this.pricer.near(instructor, choices, prices, bound - least + TOLERANCE, most - schedules.length);
      if (!near) return null;
      for (const teaching of near) schedules.push({ instructor, teaching });
    }
    return schedules;
  }

  /** What the duals mean to one person, and what the rows' limits are worth at them. */
  private pricesOf(
    worths: [Worth, number][],
    { forbidden }: Problem,
    duals: Estimate["duals"],
  ): { prices: Prices; ofLimits: number } {
    const { master, department } = this;
    const charges = new Float64Array(department.classes.length);
    let ofLimits = 0;
    master.limits.forEach(({ least, most }, row) => {
      const limit = duals[row] > 0 ? most : least;
      const isPerson = row >= charges.length && row < master.firstCondition;
      if (isPerson || !duals[row] || !Number.isFinite(limit)) return;
      ofLimits += duals[row] * limit;
      if (row < charges.length) charges[row] = duals[row];
      else worths.push([master.worths[row - master.firstCondition], -duals[row]]);
    });
    return { prices: { worths, forbidden, charges }, ofLimits };
  }

  private priced(
    worths: [Worth, number][],
    problem: Problem,
    branch: Branch,
    duals: Float64Array,
    effort: Effort,
  ): Pricing {
    const { department } = this;
    const { prices: full, ofLimits } = this.pricesOf(worths, problem, duals);
    let bound = ofLimits;
    const left = branch.staffed.map(({ most }) => most);
    for (const { fixed } of branch.people)
      for (const [k, halves] of fixed ?? []) left[k] -= halves / shareOf(department.classes[k]);
    const open = full.charges.map((charge, k) => (left[k] > 0 ? charge : Infinity));
    const cheapestFirst = this.kinds.map((kind) => kind.filter((k) => left[k] > 0).sort((a, b) => open[a] - open[b]));

    const schedules: Schedule[] = [];
    for (const [instructor, choices] of branch.people.entries()) {
      this.deadline.check();
      const prices = choices.fixed ? full : { ...full, charges: open };
      const quick =
        effort === "quick" &&
        !choices.fixed &&
        this.pricer.best(instructor, choices, prices, this.fillersOf(cheapestFirst));
      const best = quick || this.pricer.best(instructor, choices, prices);
      if (!best) return { duals, bound: -Infinity, schedules };
      bound += best.value;
      schedules.push({ instructor, teaching: best.teaching });
    }
    return { duals, bound, schedules };
  }

  private fillersOf(cheapestFirst: readonly number[][]): Uint8Array {
    const fillers = new Uint8Array(this.department.classes.length);
    for (const kind of cheapestFirst) {
      for (let at = 0, left = FILLERS.count / cheapestFirst.length; at < kind.length && left > 0; at++) {
        if (kind.length - at > left && this.random() > FILLERS.chance) continue;
        fillers[kind[at]] = 1;
        left--;
      }
    }
    return fillers;
  }
}
