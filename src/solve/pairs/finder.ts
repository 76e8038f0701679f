import type { Engine } from "../engine/engine";
import { dive, type DiveOutcome } from "../integer-search/dive";
import { contains, type Linear, linear, type Point, type Program, type Term, termsOf } from "../integer-search/program";
import { ConstrainedSearch } from "./constrained-search";
import type { Found, Shortlist } from "./pool";
import { TieWalk } from "./tie-walk";

/** Weights beside an objective that moves in steps of 1. Without noise, ties make cuts go round in circles. */
const NOISE = 0.01;
const NUDGE = 0.03;

/** Dives beat an engine's own branching, except among the many yes-or-no variables of a re-plan. */
const EFFORT = { dives: 3, nodes: 3000 };
const REPLAN_EFFORT = { dives: 1, nodes: 5 };

const MOST_LANDINGS = 20;

/** Finds candidates, by the cheapest means that works: a walk, a dive, and last the constrained search. */
export class Finder {
  private readonly constrained: ConstrainedSearch;
  private readonly effort: typeof EFFORT;
  /** By taken solution, how hard dives are pushed away from it. */
  private readonly repulsions: number[] = [];
  private walking?: { readonly program: Program; readonly walk: TieWalk };

  constructor(
    readonly engine: Engine,
    readonly shortlist: Shortlist,
  ) {
    this.constrained = new ConstrainedSearch(engine, shortlist);
    this.effort = shortlist.model.keeps.size > 0 ? REPLAN_EFFORT : EFFORT;
  }

  /** Any candidate, or null if there is certainly none. `lead` is the sum that makes one good, unless all are tied. */
  async any(program: Program, lead: Linear, areTied: boolean): Promise<Found | null> {
    const start = this.shortlist.lastPoint;
    // A point found for an earlier criterion may understate a later one, and so lie outside the program.
    if (this.walking?.program !== program && areTied && start && contains(program, start))
      this.walkFrom(program, start);
    const walked = this.walking?.program === program && this.walking.walk.next();
    if (walked) return walked;
    this.walking = undefined;
    const drawn = await this.draw(program, lead);
    return drawn === "undecided" ? this.best(program, areTied ? linear([]) : lead) : drawn;
  }

  /** The candidate with the highest objective, or one that is worth `enough`. Null if there is certainly none. */
  best(program: Program, objective: Linear, enough?: number): Promise<Found | null> {
    return this.constrained.best(program, objective, enough);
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
      const walk = this.walkFrom(program, landing);
      const walked = walk.next();
      if (walked) return walked;
      const lacks = walk.distances.map((distance) => 1 - distance / minDifference);
      if (lacks.every((lack) => lack > 0)) dives--;
      lacks.forEach((lack, at) => (repulsions[at] *= lack > 0 ? 1.3 + 2 * lack : 1));
    }
    return "undecided";
  }

  private walkFrom(program: Program, start: Point): TieWalk {
    this.walking = { program, walk: new TieWalk(this.shortlist, program, start, this.engine.deadline) };
    return this.walking.walk;
  }

  private dive(program: Program, lead: Linear): Promise<DiveOutcome> {
    const noise = program.lower.flatMap((least, variable): Term[] =>
      least < program.upper[variable] ? [[variable, NOISE * (this.shortlist.random() - 0.5)]] : [],
    );
    const guide = linear([...termsOf(lead), ...this.awayFromTaken(), ...noise]);
    return dive(this.engine, program, guide, this.effort.nodes, this.shortlist.standings.task.tactics.parityCuts);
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
