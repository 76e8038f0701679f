import { type Linear, type Point, type Program, rangeOf, type Row, rowOf } from "./program";

/** A program without its fixed variables and the rows that cannot be broken, and the way back. */
export interface Core {
  readonly program: Program;
  readonly objective: Linear;
  /** What the fixed variables add to the objective. */
  readonly constant: number;
  /** The best point if there were no rows. */
  readonly unconstrainedBest: Point;
  expand(point: Point): Point;
  expandDuals(duals: Point): Point;
}

/** Null means that some row cannot be met. */
export function compact(program: Program, objective: Linear): Core | null {
  const free = [...program.lower.keys()].filter((variable) => program.lower[variable] < program.upper[variable]);
  const position = new Int32Array(program.lower.length).fill(-1);
  free.forEach((variable, at) => (position[variable] = at));

  const overFree = (sum: Linear): Linear & { constant: number } => {
    const result = { variables: [] as number[], coefficients: [] as number[], constant: 0 };
    sum.variables.forEach((variable, at) => {
      if (position[variable] < 0) result.constant += sum.coefficients[at] * program.lower[variable];
      else {
        result.variables.push(position[variable]);
        result.coefficients.push(sum.coefficients[at]);
      }
    });
    return result;
  };

  const rows: Row[] = [];
  const keptRows: number[] = [];
  for (const [r, row] of program.rows.entries()) {
    const [least, most] = rangeOf(row, program);
    if (least > row.upper || most < row.lower) return null;
    if (least >= row.lower && most <= row.upper) continue;
    const sum = overFree(row);
    rows.push(rowOf(sum, row.lower - sum.constant, row.upper - sum.constant, row.balance));
    keptRows.push(r);
  }

  const lower = free.map((variable) => program.lower[variable]);
  const upper = free.map((variable) => program.upper[variable]);
  const coreObjective = overFree(objective);
  const unconstrainedBest = [...lower];
  coreObjective.variables.forEach((variable, at) => {
    if (coreObjective.coefficients[at] > 0) unconstrainedBest[variable] = upper[variable];
  });
  return {
    program: { lower, upper, rows },
    objective: coreObjective,
    constant: coreObjective.constant,
    unconstrainedBest,
    expand: (point) => scattered(point, free, Float64Array.from(program.lower)),
    expandDuals: (duals) => scattered(duals, keptRows, new Float64Array(program.rows.length)),
  };
}

function scattered(values: Point, positions: readonly number[], target: Float64Array): Point {
  positions.forEach((position, at) => (target[position] = values[at]));
  return target;
}
