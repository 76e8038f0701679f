import type { Quantity, Sum } from "../../model/constraints/constraint";

/** Each unit by which a sum is over `most` adds `cost` to an account. */
export interface Charge {
  readonly sum: Sum;
  readonly most: number;
  readonly cost: number;
  readonly account: number;
}

/** A running sum. It is a condition if it has `atLeast`, and otherwise a charge. */
interface Node {
  readonly atLeast: number;
  readonly most: number;
  readonly cost: number;
  readonly account: number;
  /** The nodes that a condition feeds, each followed by its coefficient. */
  readonly feeds: number[];
}

const NOT_A_CONDITION = -1e9;

/** Some charges, wired so that a change of one class touches only the sums that it is in. People may share one. */
export class Circuit {
  readonly nodes: Node[] = [];
  /** By class: what holding it feeds, and what each of its half-sections does. */
  readonly held: (number[] | undefined)[];
  readonly halves: (number[] | undefined)[];

  constructor(classes: number, charges: readonly Charge[]) {
    this.held = new Array(classes).fill(undefined);
    this.halves = new Array(classes).fill(undefined);
    const known = new Map<Quantity, Node>();
    const feedsOf = (quantity: Quantity): number[] => {
      if (typeof quantity === "number") return (this.held[quantity] ??= []);
      if ("halvesOf" in quantity) return (this.halves[quantity.halvesOf] ??= []);
      if (!known.has(quantity)) {
        const node = { atLeast: quantity.atLeast, most: 0, cost: 0, account: 0, feeds: [] };
        const at = this.nodes.push(node) - 1;
        for (const part of quantity.of) feedsOf(part).push(at, 1);
        known.set(quantity, node);
      }
      return known.get(quantity)!.feeds;
    };
    for (const { sum, most, cost, account } of charges) {
      const at = this.nodes.push({ atLeast: NOT_A_CONDITION, most, cost, account, feeds: [] }) - 1;
      for (const [quantity, coefficient] of sum) feedsOf(quantity).push(at, coefficient);
    }
  }
}

/** The state of a circuit for one person's teaching, which starts empty. It keeps `accounts` up to date. */
export class Tally {
  private readonly sums: Int32Array;

  constructor(
    private readonly circuit: Circuit,
    private readonly accounts: Float64Array,
  ) {
    this.sums = new Int32Array(circuit.nodes.length);
    for (const { atLeast, most, cost, account, feeds } of circuit.nodes) {
      if (atLeast === NOT_A_CONDITION) accounts[account] += cost * Math.max(0, -most);
      else if (atLeast <= 0) this.feed(feeds, 1);
    }
  }

  /** `held` is 1 if they now have the class and did not, -1 the other way round, and otherwise 0. */
  change(classIndex: number, halves: number, held: number): void {
    const byHalves = this.circuit.halves[classIndex];
    if (byHalves) this.feed(byHalves, halves);
    const byHolding = this.circuit.held[classIndex];
    if (byHolding && held !== 0) this.feed(byHolding, held);
  }

  private feed(feeds: readonly number[], change: number): void {
    const { sums } = this;
    const { nodes } = this.circuit;
    for (let at = 0; at < feeds.length; at += 2) {
      const node = nodes[feeds[at]];
      const before = sums[feeds[at]];
      const after = (sums[feeds[at]] = before + change * feeds[at + 1]);
      if (node.atLeast === NOT_A_CONDITION) {
        const { most } = node;
        if (before > most || after > most)
          this.accounts[node.account] += node.cost * (Math.max(after, most) - Math.max(before, most));
      } else if (before >= node.atLeast !== after >= node.atLeast) this.feed(node.feeds, after > before ? 1 : -1);
    }
  }
}
