import { TOLERANCE } from "../integer-search/program";
import type { Estimate, Lagrangian, Pricing } from "./lagrangian";
import type { Branch, Master, Mix, Problem } from "./master";

export interface Relaxed extends Estimate {
  /** Absent when no solution of the branch is worth enough. */
  readonly mix?: Mix;
}

const EMPTY: Relaxed = { duals: [], bound: -Infinity };

/** Prices partway from the master's own to the best so far swing far less. Each share is tried until one finds columns. */
const TRUST = [0.6, 0];
/** A dive gives up on a branch that still needs slack at this price. */
const DEAREST_IN_A_DIVE = 100;

/** Whether no schedule that is missing could raise the mix to the next whole step. */
function reaches(mix: Mix, { bound }: Estimate): boolean {
  return mix.holds && Math.floor(bound + TOLERANCE) <= mix.value + TOLERANCE;
}

/** Solves one problem's relaxation over all schedules, by column generation. */
export class Generation {
  constructor(
    private readonly master: Master,
    private readonly lagrangian: Lagrangian,
    private readonly problem: Problem,
    private readonly slackPrice: number,
  ) {}

  /** It stops as soon as no solution of the branch can reach `least`. `start` is a true bound; `centre` need not be. */
  relax(branch: Branch, least: number, start: Estimate, centre: Estimate = start): Relaxed {
    return this.generate(branch, least, start, centre, true);
  }

  /** The same on quick pricing alone, so that its bound is not certain. */
  guess(branch: Branch, least: number, centre: Estimate): Relaxed {
    return this.generate(branch, least, centre, centre, false);
  }

  private generate(branch: Branch, least: number, best: Estimate, centre: Estimate, isExact: boolean): Relaxed {
    const { master, lagrangian, problem } = this;
    const fails = ({ bound }: Estimate): boolean => bound < least - TOLERANCE || bound === -Infinity;
    let slackPrice = this.slackPrice;
    master.enter(branch, slackPrice);
    for (;;) {
      const mix = master.mix();
      let added = 0;
      for (const trust of centre.bound < Infinity ? TRUST : [0]) {
        if (added > 0 || reaches(mix, best)) break;
        const duals = mix.duals.map((dual, row) => trust * (centre.duals[row] ?? 0) + (1 - trust) * dual);
        let pricing: Pricing = lagrangian.at(problem, branch, duals, "quick");
        added = master.add(pricing.schedules, mix.duals);
        // Only what would end the search is worth an exact pricing.
        const isDecisive = fails(pricing) || reaches(mix, pricing) || (added === 0 && trust === 0);
        if (isDecisive && isExact) {
          pricing = lagrangian.at(problem, branch, duals, "exact");
          added += master.add(pricing.schedules, mix.duals);
        }
        if (isDecisive && fails(pricing)) return { duals, bound: pricing.bound };
        if (isDecisive && pricing.bound < best.bound) best = pricing;
        if (pricing.bound < centre.bound) centre = pricing;
      }
      if (reaches(mix, best) || (added === 0 && mix.holds)) return { duals: best.duals, bound: best.bound, mix };
      if (added > 0) master.purge();
      else if (isExact ? lagrangian.refutes(problem, branch, mix.duals) : slackPrice > DEAREST_IN_A_DIVE) return EMPTY;
      else master.enter(branch, (slackPrice *= 8));
    }
  }
}
