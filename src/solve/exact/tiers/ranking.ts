import type { Solution } from "../../../model/solution";
import type { Criterion } from "../../criteria/criterion";
import { type Linear, linear, type Program, rangeOf } from "../../integer-search/program";
import { narrow, relax } from "../../integer-search/relaxation";
import { type Goal, stepsOf } from "../../pairs/goal";
import { Optimiser } from "../../pairs/pair-search";
import type { Search } from "../../pairs/finder";
import type { Found } from "../../pairs/shortlist";

const CUT_PATIENCE = 4;

/**
 * Lists solutions best first. The solutions that tie on the first goal form a tier, which is ranked by the
 * remaining goals before the next tier is opened. Whatever is found in the highest tier that is not spent is the best.
 */
export class Ranking {
  /** A candidate from elsewhere, to be beaten when the next tier is opened. */
  runnerUp?: Solution;

  constructor(
    private readonly search: Search,
    /** Hears that nothing left in the present tier is worth more than `ceiling`. */
    private readonly onCeiling: (criterion: Criterion, ceiling: number) => void = () => {},
  ) {}

  /** `witness` is a candidate in the program, if one is known. `lead` is the sum of the goal before these. */
  async *solutions(
    program: Program,
    goals: readonly Goal[],
    witness: Found | null = null,
    lead: Linear = linear([]),
  ): AsyncGenerator<Found> {
    if (goals.length === 0) return yield* this.search.ties(program, lead, witness);

    const [goal, ...rest] = goals;
    const [least, most] = rangeOf(goal.sum, program);
    if (least === most) return yield* this.solutions(program, rest, witness, lead);

    const relaxation = await relax(this.search.engine, program, goal.sum, CUT_PATIENCE);
    if (!relaxation) return;
    const optimiser = new Optimiser(this.search, relaxation, goal, (ceiling) =>
      this.onCeiling(goal.criterion, goal.step * ceiling),
    );
    let best = await optimiser.best(Infinity, this.search.shortlist.candidateAt(relaxation.point) ?? witness);
    while (best) {
      const value = stepsOf(goal, best.solution);
      this.onCeiling(goal.criterion, goal.step * value);
      yield* this.solutions(narrow(relaxation, value, value)!, rest, best, goal.sum);
      // Below the first goal, a candidate would have to be in this tier.
      const known = lead.variables.length === 0 && this.runnerUp ? { solution: this.runnerUp } : null;
      best = goal.criterion.bestOnly ? null : await optimiser.best(value - 1, known);
    }
  }
}
