import type { Engine } from "../engine/engine";
import { dive, type DiveOutcome } from "../integer-search/dive";
import { contains, type Linear, linear, type Point, type Program, type Term, termsOf } from "../integer-search/program";
import { ConstrainedSearch } from "./constrained-search";
import type { Found, Shortlist } from "./shortlist";
import { Wanderer } from "./tie-walk";

/** Weights beside an objective that moves in steps of 1. Without noise, ties make cuts go round in circles. */
const NOISE = 0.01;
const NUDGE = 0.03;

/** Dives beat an engine's own branching, except among the many yes-or-no variables of a re-plan. */
const EFFORT = { dives: 3, nodes: 3000 };
const REPLAN_EFFORT = { dives: 1, nodes: 5 };

const MOST_LANDINGS = 20;

/** Finds candidates, by the cheapest means that works: a walk, a dive, and last the constrained search. */
export class Search {
  private readonly constrained: ConstrainedSearch;
  private readonly effort: typeof EFFORT;
  /** By taken solution, how hard dives are pushed away from it. */
  private readonly repulsions: number[] = [];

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
    let wanderer: Wanderer | null = null;
    let found = first ?? (await this.any(program, lead));
    while (found) {
      yield found;
      // A point found for an earlier criterion may understate a later one, and so lie outside the program.
      if (!wanderer && found.point && contains(program, found.point))
        wanderer = this.wandererFrom(program, found.point);
      found = wanderer?.next() ?? null;
      if (found) continue;

      wanderer = null;
      const drawn = await this.draw(program, lead);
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

  /**
   * A candidate from a few dives, each followed by a walk. A taken solution that one lands too near to repels the next
   * more strongly. Null means that the program has no point at all.
   */
  async draw(program: Program, lead: Linear): Promise<Found | null | "undecided"> {
    const { taken, standings } = this.shortlist;
    const { minDifference } = standings.task;
    const { repulsions } = this;
    // In a small department the constrained search is no dearer than a few dives.
    const mostLandings = Math.min(MOST_LANDINGS, minDifference + 1);
    while (repulsions.length < taken.length) repulsions.push(Math.max(1, ...repulsions));
    for (let [dives, landings] = [this.effort.dives, 0]; dives > 0 && landings < mostLandings; landings++) {
      const landing = await this.dive(program, lead);
      if (landing === "none") return null;
      if (landing === "undecided") {
        dives--;
        continue;
      }
      const landed = this.shortlist.candidateAt(landing);
      if (landed) return landed;
      const wanderer = this.wandererFrom(program, landing);
      const wandered = wanderer.next();
      if (wandered) return wandered;
      const lacks = wanderer.distances.map((distance) => 1 - distance / minDifference);
      if (lacks.every((lack) => lack > 0)) dives--;
      lacks.forEach((lack, at) => (repulsions[at] *= lack > 0 ? 1.3 + 2 * lack : 1));
    }
    return "undecided";
  }

  private wandererFrom(program: Program, start: Point): Wanderer {
    return new Wanderer(this.shortlist, program, start, this.engine.deadline);
  }

  private dive(program: Program, lead: Linear): Promise<DiveOutcome> {
    const noise = program.lower.flatMap((least, variable): Term[] =>
      least < program.upper[variable] ? [[variable, NOISE * (this.shortlist.random() - 0.5)]] : [],
    );
    return dive(this.engine, program, linear([...termsOf(lead), ...this.awayFromTaken(), ...noise]), this.effort.nodes);
  }

  private awayFromTaken(): Term[] {
    const { repulsions } = this;
    const total = repulsions.reduce((sum, repulsion) => sum + repulsion, 0);
    const { taken, model } = this.shortlist;
    return taken.flatMap((solution, at) =>
      solution.flatMap((teaching, i) =>
        [...teaching.keys()].map((k): Term => [
          model.people[i].teaches.get(k) ?? model.takesFromPool.get(k)!,
          (-NUDGE * repulsions[at]) / total,
        ]),
      ),
    );
  }
}
