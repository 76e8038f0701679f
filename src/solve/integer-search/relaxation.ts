import { TOLERANCE } from "../tolerances";
import type { Engine } from "../engine/engine";
import { ParityCuts } from "./parity-cuts";
import { type Linear, type Point, type Program, rangeOf, rowOf, wholePoint, withRows } from "./program";
import { propagate } from "./propagate";

/**
 * A solved linear relaxation. For every point of the program, `bound - objective` is a sum of terms that are
 * never negative: each reduced cost times its variable's distance from a bound, and each dual times its row's slack.
 */
export interface Relaxation {
  /** With the cuts that were added. */
  readonly program: Program;
  readonly objective: Linear;
  readonly point: Point;
  readonly duals: readonly number[];
  readonly reducedCosts: Float64Array;
  readonly bound: number;
}

/** Works the bound out from the duals, so that it holds even if the engine's are slightly off. */
function priced(program: Program, objective: Linear, point: Point, engineDuals: Point): Relaxation {
  const reducedCosts = new Float64Array(program.lower.length);
  objective.variables.forEach((variable, at) => (reducedCosts[variable] = objective.coefficients[at]));
  let bound = 0;
  const duals = program.rows.map((row, r) => {
    const dual = engineDuals[r];
    const limit = dual > 0 ? row.upper : row.lower;
    if (dual === 0 || !Number.isFinite(limit)) return 0;
    bound += dual * limit;
    row.variables.forEach((variable, at) => (reducedCosts[variable] -= dual * row.coefficients[at]));
    return dual;
  });
  reducedCosts.forEach((cost, variable) => (bound += cost * (cost > 0 ? program.upper : program.lower)[variable]));
  return { program, objective, point, duals, reducedCosts, bound };
}

/** Maximises over the relaxation, adding rounds of parity cuts while they lower the bound. Null means no point. */
export async function relax(
  engine: Engine,
  program: Program,
  objective: Linear,
  patience: number,
  separator?: ParityCuts,
): Promise<Relaxation | null> {
  let level = Infinity;
  for (let idleRounds = 0; ;) {
    const solved = await engine.relax(program, objective);
    if (!solved) return null;
    const relaxation = priced(program, objective, solved.point, solved.duals);
    idleRounds = relaxation.bound < level - 0.05 ? 0 : idleRounds + 1;
    level = relaxation.bound;
    if (idleRounds >= patience || wholePoint(solved.point)) return relaxation;
    separator ??= new ParityCuts(program);
    const cuts = separator.at(solved.point, relaxation.reducedCosts);
    if (cuts.length === 0) return relaxation;
    program = withRows(program, cuts);
  }
}

/**
 * The part of the program where the objective is from `least` to `most`. Whatever would cost more than
 * `bound - least` is ruled out, which near the optimum fixes most variables.
 */
export function narrow(relaxation: Relaxation, least: number, most: number): Program | null {
  const { program, duals, reducedCosts } = relaxation;
  const allowance = relaxation.bound - least + TOLERANCE;
  if (allowance < 0) return null;
  const reach = (price: number): number => Math.floor(allowance / Math.abs(price));

  const lower = program.lower.map((bound, v) =>
    reducedCosts[v] > TOLERANCE ? Math.max(bound, program.upper[v] - reach(reducedCosts[v])) : bound,
  );
  const upper = program.upper.map((bound, v) =>
    reducedCosts[v] < -TOLERANCE ? Math.min(bound, program.lower[v] + reach(reducedCosts[v])) : bound,
  );
  const rows = program.rows.map((row, r) => {
    if (row.lower === row.upper || Math.abs(duals[r]) < TOLERANCE) return row;
    return duals[r] > 0
      ? rowOf(row, Math.max(row.lower, row.upper - reach(duals[r])), row.upper)
      : rowOf(row, row.lower, Math.min(row.upper, row.lower + reach(duals[r])));
  });
  const narrowed = propagate({ lower, upper, rows: [...rows, rowOf(relaxation.objective, least, most)] });
  return narrowed && withoutSpentRows(narrowed);
}

function withoutSpentRows(program: Program): Program {
  const rows = program.rows.filter((row) => {
    const [least, most] = rangeOf(row, program);
    return least < row.lower || most > row.upper;
  });
  return { ...program, rows };
}
