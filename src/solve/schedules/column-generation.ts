import { shareOf } from "../../model/department";
import type { Deadline } from "../deadline";
import type { Tables } from "../incremental/tables";
import { REFUTATION, TOLERANCE } from "../tolerances";
import type { Branch, Master, MasterSolution, Schedule } from "./master";
import type { Pricer } from "./pricer";

/** Prices for the master's rows, and the bound that they give, in steps of the criterion. */
export interface DualBound {
  readonly duals: ArrayLike<number>;
  readonly bound: number;
}

export interface Relaxed extends DualBound {
  /** Absent when no solution of the branch is worth enough. */
  readonly mix?: MasterSolution;
}

interface Pricing extends DualBound {
  /** Everybody's best schedule as far as was searched, and the bound that these would give if they were the best. */
  readonly schedules: readonly Schedule[];
  readonly estimate: number;
}

export const NO_BOUND: DualBound = { duals: [], bound: Infinity };
const EMPTY: DualBound = { duals: [], bound: -Infinity };

/** A dive gives up on a branch that still needs slack at this many times the first price. */
const DEAREST_IN_A_DIVE = 4;
/** The schedules of the last `kept` rounds start the master. `blend` is the latest round's part in the running mean. */
const WARM_UP = { rounds: 70, kept: 18, blend: 0.2, ifBetter: 1.1, ifWorse: 0.83 };

/** Whether no schedule that is missing could raise the mix to the next whole step. */
function reaches(mix: MasterSolution, { bound }: DualBound): boolean {
  return !mix.usesSlack && Math.floor(bound + TOLERANCE) <= mix.value + TOLERANCE;
}

/** Solves the relaxation over all schedules, for the subproblem that the master is posed. */
export class ColumnGeneration {
  private readonly slackPrice: number;

  constructor(
    private readonly tables: Tables,
    private readonly master: Master,
    private readonly pricer: Pricer,
    private readonly deadline: Deadline,
    /** Hears of the work of each round, in steps of annealing. */
    private readonly onWork: (work: number) => void,
  ) {
    // No class is worth much more than the longest list, so slack at twice that is seldom a bargain.
    this.slackPrice = 2 * (tables.task.department.longestList + 2);
  }

  enter(branch: Branch): void {
    this.master.enter(branch, this.slackPrice);
  }

  /**
   * It stops as soon as no solution of the branch can reach `least()`. `best` is a bound that is known already. In
   * a dive its bound is only an estimate, and it may give up on a branch that has solutions.
   */
  relax(branch: Branch, least: () => number, best: DualBound, isDive: boolean): Relaxed {
    const { master } = this;
    const patience = this.tables.task.tactics.pricingPatience;
    const isHopeless = ({ bound }: DualBound): boolean => bound < least() - TOLERANCE || bound === -Infinity;
    let { slackPrice } = this;
    master.enter(branch, slackPrice);
    for (;;) {
      const mix = master.solve();
      this.onWork(master.limits.length * 20);
      let added = 0;
      if (!reaches(mix, best)) {
        let priced = this.price(branch, mix.duals, true, patience);
        added = master.add(priced.schedules, mix.duals);
        // Only what would end the search is worth pricing to the end.
        const estimate = { duals: mix.duals, bound: priced.estimate };
        const isDecisive = added === 0 || isHopeless(estimate) || reaches(mix, estimate);
        if (isDecisive && isDive) priced = { ...priced, ...estimate };
        else if (isDecisive && priced.estimate < priced.bound) {
          priced = this.price(branch, mix.duals, true, Infinity);
          added += master.add(priced.schedules, mix.duals);
        }
        if (priced.bound < best.bound) best = priced;
        if (isHopeless(best)) return best;
      }
      if (reaches(mix, best) || (added === 0 && !mix.usesSlack)) return { duals: best.duals, bound: best.bound, mix };
      if (added > 0) master.purge();
      else if (
        isDive
          ? slackPrice > DEAREST_IN_A_DIVE * this.slackPrice
          : this.price(branch, mix.duals, false, Infinity).bound < -REFUTATION
      )
        return EMPTY;
      else master.enter(branch, (slackPrice *= 8));
    }
  }

  /**
   * Finds good prices with no engine, by the volume algorithm: a row that recent schedules overfill gets dearer. Column
   * generation from nothing spends most of its pivots on prices that are far off.
   */
  warmUp(branch: Branch): DualBound {
    const { master } = this;
    const { limits, firstShared } = master;
    const filled = new Float64Array(limits.length);
    const found: (readonly Schedule[])[] = [];
    let duals = new Float64Array(limits.length);
    let best: Pricing = { duals, bound: Infinity, estimate: Infinity, schedules: [] };
    for (let round = 0, stride = 1; round < WARM_UP.rounds && best.bound > -Infinity; round++) {
      const priced = this.price(branch, duals, true, this.tables.task.tactics.pricingPatience);
      found.push(priced.schedules);
      stride *= priced.estimate < best.estimate ? WARM_UP.ifBetter : WARM_UP.ifWorse;
      if (priced.estimate < best.estimate) best = priced;

      const blend = Math.max(WARM_UP.blend, 1 / (round + 1));
      filled.forEach((mean, row) => (filled[row] = mean * (1 - blend)));
      for (const { variables, coefficients } of priced.schedules.map((schedule) => master.entriesOf(schedule)))
        variables.forEach((row, at) => (filled[row] += blend * coefficients[at]));
      duals = filled.map((mean, row) => {
        const [{ least, most }, dual] = [limits[row], best.duals[row]];
        const excess = dual > 0 || mean > most ? mean - most : dual < 0 || mean < least ? mean - least : 0;
        // A side row sums over everybody, so its price must move more gently than a class's.
        const pace = row < firstShared + this.tables.common.shared.length ? 1 : 1 / Math.sqrt(branch.people.length);
        const next = dual + pace * stride * Math.max(-1, Math.min(2, pace * excess));
        return least < most && dual * next < 0 ? 0 : next;
      });
    }
    master.add(found.slice(-WARM_UP.kept).flat());
    return best;
  }

  /** Every schedule that a solution worth `least` could use, by a bound of the branch. Null if there are more than `most`. */
  within(branch: Branch, { duals, bound }: DualBound, least: number, most: number): Schedule[] | null {
    const { prices } = this.master.pricesAt(duals, true);
    const schedules: Schedule[] = [];
    for (const [instructor, choices] of branch.people.entries()) {
      const near = this.pricer.near(instructor, choices, prices, bound - least + TOLERANCE, most - schedules.length);
      if (!near) return null;
      for (const teaching of near) schedules.push({ instructor, teaching });
    }
    return schedules;
  }

  /**
   * With a price on every row, each person can be planned alone. What they then make, and what the rows' limits are
   * worth at those prices, adds up to a Lagrangian bound. It holds for any prices, so it rests on no engine.
   */
  private price(branch: Branch, duals: ArrayLike<number>, gains: boolean, patience: number): Pricing {
    const { pricer } = this;
    const { classes } = this.tables.task.department;
    const { prices, ofLimits } = this.master.pricesAt(duals, gains);
    const left = branch.staffed.map(({ most }) => most);
    for (const { fixed } of branch.people)
      for (const [k, halves] of fixed ?? []) left[k] -= halves / shareOf(classes[k]);
    const open = { ...prices, charges: prices.charges.map((charge, k) => (left[k] > 0 ? charge : Infinity)) };

    const schedules: Schedule[] = [];
    const { work } = pricer;
    let [bound, estimate] = [ofLimits, ofLimits];
    for (const [instructor, choices] of branch.people.entries()) {
      this.deadline.check();
      const best = pricer.best(instructor, choices, choices.fixed ? prices : open, patience);
      if (!best) return { duals, bound: -Infinity, estimate: -Infinity, schedules };
      bound += best.bound;
      estimate += best.value;
      schedules.push({ instructor, teaching: best.teaching });
    }
    this.onWork((pricer.work - work) / 100);
    return { duals, bound, estimate, schedules };
  }
}
