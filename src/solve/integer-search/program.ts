import { TOLERANCE } from "../tolerances";

/** A weighted sum of variables, each named once by its index. */
export interface Linear {
  readonly variables: readonly number[];
  readonly coefficients: readonly number[];
}

export interface Row extends Linear {
  readonly lower: number;
  readonly upper: number;
  /**
   * Set on the equations of the flow network. No variable has an odd coefficient in more than two of these.
   * A hub is one that nearly all the others touch.
   */
  readonly balance?: "node" | "hub";
}

/** Bounded integer variables under rows of integers. Programs are never changed, so they can share rows. */
export interface Program {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
  readonly rows: readonly Row[];
}

/** A value for each variable. */
export type Point = ArrayLike<number>;

export type Term = readonly [variable: number, coefficient: number];

export function linear(terms: Iterable<Term>): Linear {
  const merged = new Map<number, number>();
  for (const [variable, coefficient] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
  for (const [variable, coefficient] of merged) if (coefficient === 0) merged.delete(variable);
  return { variables: [...merged.keys()], coefficients: [...merged.values()] };
}

export function termsOf({ variables, coefficients }: Linear, factor: number = 1): Term[] {
  return variables.map((variable, at) => [variable, factor * coefficients[at]]);
}

export function times(coefficient: number, variables: Iterable<number>): Term[] {
  return Array.from(variables, (variable) => [variable, coefficient]);
}

export function valueAt({ variables, coefficients }: Linear, point: Point): number {
  let value = 0;
  for (let at = 0; at < variables.length; at++) value += coefficients[at] * point[variables[at]];
  return value;
}

/** The least and the most that a sum can be within a program's bounds. */
export function rangeOf({ variables, coefficients }: Linear, { lower, upper }: Program): [number, number] {
  let least = 0;
  let most = 0;
  for (let at = 0; at < variables.length; at++) {
    const coefficient = coefficients[at];
    least += coefficient * (coefficient > 0 ? lower : upper)[variables[at]];
    most += coefficient * (coefficient > 0 ? upper : lower)[variables[at]];
  }
  return [least, most];
}

export function contains({ lower, upper, rows }: Program, point: Point): boolean {
  const isWithin = (value: number, least: number, most: number): boolean => least <= value && value <= most;
  return (
    lower.every((least, variable) => isWithin(point[variable], least, upper[variable])) &&
    rows.every((row) => isWithin(valueAt(row, point), row.lower, row.upper))
  );
}

export function rowOf(
  { variables, coefficients }: Linear,
  lower: number,
  upper: number,
  balance?: Row["balance"],
): Row {
  return { variables, coefficients, lower, upper, balance };
}

export function withRows(program: Program, rows: readonly Row[]): Program {
  return { ...program, rows: [...program.rows, ...rows] };
}

export function withBounds(program: Program, variables: Iterable<number>, least: number, most: number): Program {
  const lower = [...program.lower];
  const upper = [...program.upper];
  for (const variable of variables) {
    lower[variable] = Math.max(lower[variable], least);
    upper[variable] = Math.min(upper[variable], most);
  }
  return { lower, upper, rows: program.rows };
}

export function isFractional(value: number): boolean {
  return Math.abs(value - Math.round(value)) >= TOLERANCE;
}

/** The point in whole numbers, or null if some value is fractional. */
export function wholePoint(point: Point): number[] | null {
  for (let variable = 0; variable < point.length; variable++) if (isFractional(point[variable])) return null;
  return Array.from(point, Math.round);
}

export function greatestDivisor(numbers: Iterable<number>): number {
  let divisor = 0;
  for (let number of numbers) while (number !== 0) [divisor, number] = [number, divisor % number];
  return Math.abs(divisor);
}

/** A row divided by what its coefficients have in common, with its limits rounded inwards. */
export function reducedRow(terms: readonly Term[], least: number, most: number): Row {
  const { variables, coefficients } = linear(terms);
  const divisor = greatestDivisor(coefficients) || 1;
  const reduced = { variables, coefficients: coefficients.map((coefficient) => coefficient / divisor) };
  return rowOf(reduced, Math.ceil(least / divisor), Math.floor(most / divisor));
}

/** Makes a program, or a larger one from `base`. */
export class ProgramBuilder implements Program {
  readonly lower: number[];
  readonly upper: number[];
  readonly rows: Row[];

  constructor(base: Program = { lower: [], upper: [], rows: [] }) {
    this.lower = [...base.lower];
    this.upper = [...base.upper];
    this.rows = [...base.rows];
  }

  variable(lower: number, upper: number): number {
    this.lower.push(lower);
    return this.upper.push(upper) - 1;
  }

  atMost(terms: readonly Term[], limit: number): void {
    this.rows.push(rowOf(linear(terms), -Infinity, limit));
  }

  atLeast(terms: readonly Term[], limit: number): void {
    this.rows.push(rowOf(linear(terms), limit, Infinity));
  }

  equal(terms: readonly Term[], total: number): void {
    this.rows.push(rowOf(linear(terms), total, total));
  }

  /** `variable` can be above 0 only if `condition` is. */
  onlyIf(variable: number, condition: number): void {
    this.atMost([...times(1, [variable]), [condition, -this.upper[variable]]], 0);
  }

  /** Whether the bounds alone keep a row. */
  implies(row: Row): boolean {
    const [least, most] = rangeOf(row, this);
    return row.lower <= least && most <= row.upper;
  }

  /** Keeps a sum within limits by the least means: nothing, a bound, or a reduced row. */
  require(terms: readonly Term[], least: number, most: number): void {
    const row = reducedRow(terms, least, most);
    if (this.implies(row)) return;
    const [variable] = row.variables;
    if (row.variables.length === 1 && row.coefficients[0] === 1) {
      this.lower[variable] = Math.max(this.lower[variable], row.lower);
      this.upper[variable] = Math.min(this.upper[variable], row.upper);
    } else this.rows.push(row);
  }

  balance(terms: readonly Term[], kind: Row["balance"] = "node"): void {
    this.rows.push(rowOf(linear(terms), 0, 0, kind));
  }
}
