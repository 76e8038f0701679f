import type { Random } from "../../../model/random";
import { differingInstructors, type Solution } from "../../../model/solution";
import { type Point, wholePoint } from "../../integer-search/program";
import type { Model } from "./model";
import { solutionAt } from "./pool";

/** A solution and the point of the model that it came from. */
export interface Found {
  readonly solution: Solution;
  readonly point: Point;
}

/** The solutions taken so far. A candidate is a solution that is far enough from each of them. */
export class Shortlist {
  readonly taken: Found[] = [];

  constructor(
    readonly model: Model,
    readonly minDifference: number,
    readonly random: Random,
    /** Hears of every candidate, the best or not. */
    readonly onCandidate: (found: Found) => void,
  ) {}

  /** The candidate at a point of the model, if there is one. */
  candidateAt(point: Point): Found | null {
    const whole = wholePoint(point);
    const solution = whole && solutionAt(this.model, this.model, whole, this.random);
    if (!solution || "classes" in solution) return null;
    const distanceFrom = (earlier: Found): number =>
      differingInstructors(this.model.department, earlier.solution, solution).length;
    if (this.taken.some((earlier) => distanceFrom(earlier) < this.minDifference)) return null;
    const found = { solution, point: whole };
    this.onCandidate(found);
    return found;
  }
}
