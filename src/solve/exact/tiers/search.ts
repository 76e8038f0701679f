import type { Engine } from "../../engine/engine";
import { fixBackbone } from "../../integer-search/backbone";
import { dive, type DiveOutcome } from "../../integer-search/dive";
import { contains, type Linear, linear, type Program, type Term, termsOf } from "../../integer-search/program";
import { ConstrainedSearch } from "../pairs/constrained-search";
import type { Found, Shortlist } from "../pairs/shortlist";
import { Wanderer } from "./wander";

/** Weights beside an objective that moves in steps of 1. Without noise, ties make cuts go round in circles. */
const NOISE = 0.01;
const NUDGE = 0.03;

/** Dives beat an engine's own branching, except among the many yes-or-no variables of a re-plan. */
const EFFORT = { dives: 3, nodes: 3000 };
const REPLAN_EFFORT = { dives: 1, nodes: 5 };

/** Finds candidates, by the cheapest means that works: a walk, a dive, and last the constrained search. */
export class Search {
  private readonly constrained: ConstrainedSearch;
  private readonly effort: typeof EFFORT;

  constructor(
    readonly engine: Engine,
    readonly shortlist: Shortlist,
  ) {
    this.constrained = new ConstrainedSearch(engine, shortlist);
    this.effort = shortlist.model.keeps.size > 0 ? REPLAN_EFFORT : EFFORT;
  }

  /**
   * The candidates of a program in which all are equally good, beginning with `first`, until none is left. Each is
   * to be taken before the next is asked for. `lead` is the sum that made them good.
   */
  async *ties(program: Program, lead: Linear, first: Found | null): AsyncGenerator<Found> {
    // Lower tiers have many ways to lose a point, and so no backbone to speak of.
    let mayHaveBackbone = this.shortlist.taken.length === 0;
    let wanderer: Wanderer | null = null;
    let found = first ?? (await this.any(program, lead));
    while (found) {
      yield found;
      // A point found for an earlier criterion may understate a later one, and so lie outside the program.
      const start: Found["point"] | null = contains(program, found.point) ? found.point : null;
      wanderer ??= start && new Wanderer(this.shortlist, program, start);
      found = wanderer?.next() ?? null;
      if (found) continue;

      wanderer = null;
      const drawn = await this.draw(program, lead);
      if (drawn === "undecided" && start && mayHaveBackbone) {
        mayHaveBackbone = false;
        program = await fixBackbone(program, start, this.shortlist.random, (part, movement) =>
          this.dive(part, lead, termsOf(movement, NUDGE), this.effort.nodes / 10),
        );
      }
      found = drawn === "undecided" ? await this.best(program, linear([])) : drawn;
    }
  }

  /** Any candidate, or null if there is certainly none. */
  async any(program: Program, lead: Linear): Promise<Found | null> {
    const drawn = await this.draw(program, lead);
    return drawn === "undecided" ? this.best(program, lead) : drawn;
  }

  /** The candidate with the highest objective, or null if there is certainly none. */
  best(program: Program, objective: Linear): Promise<Found | null> {
    return this.constrained.best(program, objective);
  }

  /** A candidate from a few dives, each followed by a walk. Null means that the program has no point at all. */
  async draw(program: Program, lead: Linear): Promise<Found | null | "undecided"> {
    for (let dives = this.effort.dives; dives > 0; dives--) {
      const landing = await this.dive(program, lead, this.awayFromTaken(), this.effort.nodes);
      if (landing === "none") return null;
      if (landing === "undecided") continue;
      const found = this.shortlist.candidateAt(landing) ?? new Wanderer(this.shortlist, program, landing).next();
      if (found) return found;
    }
    return "undecided";
  }

  private dive(program: Program, lead: Linear, nudges: readonly Term[], nodes: number): Promise<DiveOutcome> {
    const noise = program.lower.flatMap((least, variable): Term[] =>
      least < program.upper[variable] ? [[variable, NOISE * (this.shortlist.random() - 0.5)]] : [],
    );
    return dive(this.engine, program, linear([...termsOf(lead), ...nudges, ...noise]), nodes);
  }

  private awayFromTaken(): Term[] {
    const { taken, model } = this.shortlist;
    return taken.flatMap((solution) =>
      solution.flatMap((teaching, i) =>
        [...teaching.keys()].map((k): Term => [
          model.people[i].teaches.get(k) ?? model.takesFromPool.get(k)!,
          -NUDGE / taken.length,
        ]),
      ),
    );
  }
}
