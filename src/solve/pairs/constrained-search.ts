import type { Engine } from "../engine/engine";
import {
  type Linear,
  type Point,
  type Program,
  ProgramBuilder,
  valueAt,
  rowOf,
  wholePoint,
  withRows,
} from "../integer-search/program";
import { propagate } from "../integer-search/propagate";
import { relax } from "../integer-search/relaxation";
import { requireDifferences } from "./differences";
import type { Pairs } from "./model";
import { type Found, type Shortlist, solutionAt, type Unpooled } from "./pool";
import { namePairs, poolPairsOnlyStrangers } from "./unpool";

const CUT_PATIENCE = 3;
/** Where pooled classes can clash, pairing them may fail by bad luck, and another lot is far cheaper than another search. */
const MOST_LOTS = 10;

type Unpaired = Unpooled & { readonly point: Point };

/** The slow and certain way to a candidate: the differences become constraints, and the engine branches. */
export class ConstrainedSearch {
  private unpooled: Unpooled = { instructors: [], classes: [] };

  constructor(
    private readonly engine: Engine,
    private readonly shortlist: Shortlist,
  ) {}

  /** The candidate with the highest objective, or one that is worth `enough`. Null if there is certainly none. */
  async best(program: Program, objective: Linear, enough: number = Infinity): Promise<Found | null> {
    // Each round that ends in a pool that cannot be paired up takes somebody out of the pool for good.
    for (let known: Found | null = null; ;) {
      const outcome = await this.round(program, objective, enough, this.unpooled);
      if (!outcome || "solution" in outcome) return outcome ?? known;
      enough = Math.min(enough, valueAt(objective, outcome.point));
      const mended = await this.mended(program, objective, outcome.point);
      if (mended) {
        const value = valueAt(objective, mended.point);
        if (value >= enough) return mended;
        known = mended;
        program = withRows(program, [rowOf(objective, value + 1, Infinity)]);
      }
      this.unpooled = {
        instructors: [...this.unpooled.instructors, ...outcome.instructors],
        classes: [...this.unpooled.classes, ...outcome.classes],
      };
    }
  }

  /** The best candidate in which the pooled classes go to anybody, and only their givers teach otherwise. */
  private async mended(program: Program, objective: Linear, point: Point): Promise<Found | null> {
    const { people, takesFromPool } = this.shortlist.model;
    const bystanders = people.filter(({ pooled }) => [...pooled.values()].every((u) => point[u] === 0));
    const builder = new ProgramBuilder(program);
    for (const variable of [...takesFromPool.values(), ...bystanders.flatMap(({ teaches }) => [...teaches.values()])]) {
      builder.require([[variable, 1]], point[variable], point[variable]);
    }
    const value = valueAt(objective, point);
    const classes = [...takesFromPool].filter(([, v]) => point[v] > 0).map(([k]) => k);
    const narrowed = propagate(builder);
    const outcome = narrowed && (await this.round(narrowed, objective, value, { instructors: [], classes }));
    return outcome && "solution" in outcome ? outcome : null;
  }

  private async round(
    program: Program,
    objective: Linear,
    enough: number,
    unpooled: Unpooled,
  ): Promise<Found | Unpaired | null> {
    const { model, taken, standings } = this.shortlist;
    const builder = new ProgramBuilder(program);
    const pairs = namePairs(model, builder, taken, unpooled);
    if (unpooled.classes.length > 0) poolPairsOnlyStrangers(model, builder, pairs);
    requireDifferences(model, builder, pairs, taken, standings.task.minDifference);

    const tightened = propagate(builder);
    const relaxation =
      tightened &&
      (await relax(this.engine, tightened, objective, standings.task.tactics.parityCuts ? CUT_PATIENCE : 0));
    if (!relaxation) return null;
    const onUnproven = (unproven: Point): void => void this.read(unproven, pairs);
    const point =
      wholePoint(relaxation.point) ?? (await this.engine.maximise(relaxation.program, objective, onUnproven, enough));
    return point && this.read(point, pairs);
  }

  private read(point: Point, pairs: Pairs): Found | Unpaired {
    const { model, random } = this.shortlist;
    let result = solutionAt(model, pairs, point, random);
    for (let lots = 1; "classes" in result && lots < MOST_LOTS; lots++)
      result = solutionAt(model, pairs, point, random);
    if ("classes" in result) return { ...result, point };
    return this.shortlist.offer({ solution: result, point });
  }
}
