import type { Linear, Point, Program } from "../integer-search/program";

export interface RelaxedResult {
  readonly point: Point;
  /** For each row, what one more unit of its limit would add to the objective. */
  readonly duals: Point;
}

/** Null means that the relaxation certainly has no point. */
export type Relaxed = RelaxedResult | null | "unfinished";

export interface IntegerResult {
  readonly point: Point | null;
  /** True when `point` is certainly the best or worth enough, or there is certainly none. */
  readonly finished: boolean;
}

/** One solver library. Both methods maximise. */
export interface Backend {
  relax(program: Program, objective: Linear, seconds: number): Relaxed;
  maximise(program: Program, objective: Linear, seconds: number, enough?: number): IntegerResult;
}
