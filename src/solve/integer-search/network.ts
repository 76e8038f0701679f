import type { Program, Row } from "./program";

/** Where a variable meets a node, and whether raising it adds to that node's row or takes from it. */
export interface End {
  readonly node: number;
  readonly sign: number;
}

/**
 * A free variable as an edge between the two balance rows in which its coefficient is odd. With one such row it leads
 * outside. With none it is a loop, as "the elective runs" is where sections are split.
 */
export interface Edge {
  readonly variable: number;
  readonly ends: readonly [End, End];
  /** 1 if one step of the variable adds just 1 at each end. For an elective it is the sections. */
  readonly size: number;
}

export interface Network {
  /** The row of each node. The node after the last is the outside. */
  readonly balances: readonly Row[];
  readonly outside: number;
  readonly edges: readonly Edge[];
}

export function networkOf({ rows, lower, upper }: Program): Network {
  const balances = rows.filter((row) => row.balance);
  const outside = balances.length;
  const entries = new Map<number, (End & { readonly size: number })[]>();
  balances.forEach(({ variables, coefficients }, node) =>
    variables.forEach((variable, at) => {
      if (lower[variable] === upper[variable]) return;
      const entry = { node, sign: Math.sign(coefficients[at]), size: Math.abs(coefficients[at]) };
      if (!entries.get(variable)?.push(entry)) entries.set(variable, [entry]);
    }),
  );
  const edges = Array.from(entries, ([variable, all]): Edge => {
    const [first, second] = all.filter(({ size }) => size % 2 === 1);
    const largest = all.reduce((most, { size }) => Math.max(most, size), 0);
    if (!first) return { variable, ends: [all[0], all[0]], size: all.length === 1 ? largest / 2 : largest };
    return { variable, ends: [first, second ?? { node: outside, sign: -first.sign }], size: largest };
  });
  return { balances, outside, edges };
}

/** A node whose row is one over or one under. A change of a variable hands the fault on to its other end. */
export type Fault = number;

export const faultAt = (node: number, excess: number): Fault => 2 * node + Number(excess > 0);
export const nodeOf = (fault: Fault): number => fault >> 1;
export const opposite = (fault: Fault): Fault => fault ^ 1;

/** A change of one variable by 1 that mends one fault and leaves another. */
export interface Arc {
  readonly variable: number;
  readonly change: number;
  readonly from: Fault;
  readonly to: Fault;
}

/** For each fault, the arcs that mend it. */
export function arcsOf({ outside }: Network, edges: readonly Edge[]): Arc[][] {
  const arcs: Arc[][] = Array.from({ length: 2 * (outside + 1) }, () => []);
  const add = (variable: number, change: number, near: End, far: End): void => {
    const from = faultAt(near.node, -near.sign * change);
    arcs[from].push({ variable, change, from, to: faultAt(far.node, far.sign * change) });
  };
  for (const { variable, ends } of edges) {
    for (const change of [1, -1]) {
      add(variable, change, ends[0], ends[1]);
      if (ends[0] !== ends[1]) add(variable, change, ends[1], ends[0]);
    }
  }
  return arcs;
}
