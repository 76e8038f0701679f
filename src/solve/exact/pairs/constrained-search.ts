import type { Engine } from "../../engine/engine";
import { type Linear, type Point, type Program, ProgramBuilder, wholePoint } from "../../integer-search/program";
import { propagate } from "../../integer-search/propagate";
import { relax } from "../../integer-search/relaxation";
import { requireDifferences } from "./differences";
import type { Pairs } from "./model";
import { solutionAt, type Unpooled } from "./pool";
import type { Found, Shortlist } from "./shortlist";
import { namePairs, poolPairsOnlyStrangers } from "./unpool";

const CUT_PATIENCE = 3;

/** The slow and certain way to a candidate: the differences become constraints, and the engine branches. */
export class ConstrainedSearch {
  private unpooled: Unpooled = { instructors: [], classes: [] };

  constructor(
    private readonly engine: Engine,
    private readonly shortlist: Shortlist,
  ) {}

  /** The candidate with the highest objective, or null if the program certainly has none. */
  async best(program: Program, objective: Linear): Promise<Found | null> {
    const { model, taken, minDifference } = this.shortlist;
    const earlier = taken.map(({ solution }) => solution);
    // Each round that ends in a pool that cannot be paired up takes somebody out of the pool for good.
    for (;;) {
      const builder = new ProgramBuilder(program);
      const pairs = namePairs(model, builder, earlier, this.unpooled);
      if (this.unpooled.classes.length > 0) poolPairsOnlyStrangers(model, builder, pairs);
      requireDifferences(model, builder, pairs, earlier, minDifference);
      const point = await this.maximise(builder, objective, (unproven) => this.read(unproven, pairs));
      if (!point) return null;
      const found = this.read(point, pairs);
      if (found) return found;
    }
  }

  private async maximise(
    program: Program,
    objective: Linear,
    onUnproven: (point: Point) => void,
  ): Promise<Point | null> {
    const tightened = propagate(program);
    const relaxation = tightened && (await relax(this.engine, tightened, objective, CUT_PATIENCE));
    if (!relaxation) return null;
    return wholePoint(relaxation.point) ?? this.engine.maximise(relaxation.program, objective, onUnproven);
  }

  private read(point: Point, pairs: Pairs): Found | null {
    const result = solutionAt(this.shortlist.model, pairs, point, this.shortlist.random);
    if ("classes" in result) {
      this.unpooled = {
        instructors: [...this.unpooled.instructors, ...result.instructors],
        classes: [...this.unpooled.classes, ...result.classes],
      };
      return null;
    }
    const found = { solution: result, point };
    this.shortlist.onCandidate(found);
    return found;
  }
}
