import type { Random } from "../../model/random";
import type { Solution } from "../../model/solution";
import { type Point, wholePoint } from "../integer-search/program";
import type { Standings } from "../ranking/standings";
import type { Model } from "./model";
import { solutionAt } from "./pool";

/** A solution, and the point of the model that it came from, if it did. */
export interface Found {
  readonly solution: Solution;
  readonly point?: Point;
}

/** Reads points of a model as candidates: solutions that are far enough from each proven one. */
export class Shortlist {
  constructor(
    readonly model: Model,
    /** Hears of every candidate, the best or not. */
    readonly standings: Standings,
    readonly random: Random,
  ) {}

  get taken(): readonly Solution[] {
    return this.standings.proven;
  }

  /** The candidate at a point of the model, if there is one. */
  candidateAt(point: Point): Found | null {
    const whole = wholePoint(point);
    const solution = whole && solutionAt(this.model, this.model, whole, this.random);
    if (!solution || "classes" in solution || !this.standings.isApart(solution)) return null;
    this.standings.offer(solution);
    return { solution, point: whole };
  }
}
