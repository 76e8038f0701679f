import { type Program, rangeOf, TOLERANCE, withBounds } from "../integer-search/program";
import { narrow, type Relaxation } from "../integer-search/relaxation";
import { type Goal, stepsOf } from "./goal";
import type { Search } from "./finder";
import type { Found } from "./shortlist";

/** A proof that has to go this far below the bound takes a while. */
const LONG_PROOF = 1.5;
/** With this many variables, even the first dive takes a while. */
const LARGE_PROGRAM = 5000;
/** For later ranks, showing that one value is empty costs as much as several, so only these are tried singly. */
const SINGLE_VALUES = 2;

/**
 * Finds the candidate that is best by one criterion. It looks just under the bound first, where reduced costs leave
 * a very small program, and then further down.
 */
export class Optimiser {
  constructor(
    private readonly search: Search,
    private readonly relaxation: Relaxation,
    private readonly goal: Goal,
    /** Hears that no candidate is worth more than `ceiling`. */
    private readonly onCeiling: (ceiling: number) => void,
  ) {}

  /** The best candidate worth at most `cap`, or null if there is certainly none. `known` is one, if any is known. */
  async best(cap: number, known: Found | null): Promise<Found | null> {
    const { program, bound } = this.relaxation;
    const isFirstRank = this.search.shortlist.taken.length === 0;
    let depth = 1;
    for (let ceiling = Math.min(cap, Math.floor(bound + TOLERANCE)), tries = 0; ; ceiling -= depth, tries++) {
      const floor = known ? this.valueOf(known) + 1 : rangeOf(this.relaxation.objective, program)[0];
      if (ceiling < floor) return known;
      this.onCeiling(ceiling);

      // This only puts a fair solution in hand, in case the search is stopped.
      if (isFirstRank && tries === 0 && program.lower.length > LARGE_PROGRAM) await this.drawFrom(this.roundedDown());
      if (isFirstRank && bound - ceiling > LONG_PROOF) {
        const good = known ?? (await this.drawFrom(program));
        if (good) return this.improved(good, ceiling);
      }

      if (tries >= SINGLE_VALUES) depth *= 4;
      const least = Math.max(floor, ceiling - depth + 1);
      const found = await this.within(least, cap, least === ceiling ? "any" : "best");
      if (found) return found;
    }
  }

  /** Asks for something better until there is nothing. A good start makes that one proof, not one for each value. */
  private async improved(known: Found, ceiling: number): Promise<Found> {
    while (this.valueOf(known) < ceiling) {
      const better = await this.within(this.valueOf(known) + 1, Infinity, "any");
      if (!better) break;
      known = better;
    }
    return known;
  }

  /** The program with just the electives that run wholly in the relaxation, which is a transportation problem. */
  private roundedDown(): Program {
    const { program, point } = this.relaxation;
    const runs = Array.from(this.search.shortlist.model.classes.values(), (variables) => variables.runs);
    const isWhole = (variable: number): boolean => point[variable] > 1 - TOLERANCE;
    return withBounds(
      withBounds(program, runs.filter(isWhole), 1, 1),
      runs.filter((variable) => !isWhole(variable)),
      0,
      0,
    );
  }

  private async within(least: number, most: number, wanted: "any" | "best"): Promise<Found | null> {
    const band = narrow(this.relaxation, least, most);
    return band && this.search[wanted](band, this.relaxation.objective);
  }

  private async drawFrom(program: Program): Promise<Found | null> {
    const drawn = await this.search.draw(program, this.relaxation.objective);
    return drawn === "undecided" ? null : drawn;
  }

  private valueOf({ solution }: Found): number {
    return stepsOf(this.goal, solution);
  }
}
