import type { Quantity, Sum } from "../../model/constraints/constraint";

/** Each unit by which a sum is over `most` adds `cost` to an account. */
export interface Charge {
  readonly sum: Sum;
  readonly most: number;
  readonly cost: number;
  readonly account: number;
}

const NOT_A_CONDITION = -(2 ** 29);

/**
 * Some charges, wired so that a change of one class touches only the sums that it is in. People may share one. Its
 * nodes are running sums: conditions, which have a number that they need, and charges.
 */
export class Circuit {
  readonly needs: Int32Array;
  readonly charges: { readonly most: Int32Array; readonly cost: Float64Array; readonly account: Int32Array };
  /** The sources are each class's being held, then its half-sections, then the nodes. */
  readonly firstWire: Int32Array;
  /** From `firstWire` of a source on: each node that it feeds, followed by its coefficient. */
  readonly wires: Int32Array;

  constructor(
    readonly classes: number,
    charges: readonly Charge[],
  ) {
    const needs = charges.map(() => NOT_A_CONDITION);
    const feeds: (number[] | undefined)[] = [];
    const known = new Map<Quantity, number>();
    const sourceOf = (quantity: Quantity): number => {
      if (typeof quantity === "number") return quantity;
      if ("halvesOf" in quantity) return classes + quantity.halvesOf;
      if (!known.has(quantity)) {
        const node = needs.push(quantity.atLeast) - 1;
        for (const part of quantity.of) (feeds[sourceOf(part)] ??= []).push(node, 1);
        known.set(quantity, 2 * classes + node);
      }
      return known.get(quantity)!;
    };
    charges.forEach(({ sum }, node) =>
      sum.forEach(([quantity, coefficient]) => (feeds[sourceOf(quantity)] ??= []).push(node, coefficient)),
    );
    this.needs = Int32Array.from(needs);
    this.charges = {
      most: Int32Array.from(charges, ({ most }) => Math.floor(most)),
      cost: Float64Array.from(charges, ({ cost }) => cost),
      account: Int32Array.from(charges, ({ account }) => account),
    };
    this.firstWire = new Int32Array(2 * classes + needs.length + 1);
    for (let source = 1; source < this.firstWire.length; source++)
      this.firstWire[source] = this.firstWire[source - 1] + (feeds[source - 1]?.length ?? 0);
    this.wires = new Int32Array(this.firstWire.at(-1)!);
    feeds.forEach((own, source) => this.wires.set(own!, this.firstWire[source]));
  }
}

/** The state of a circuit for one person's teaching, which starts empty. It keeps `accounts` up to date. */
export class Tally {
  private readonly sums: Int32Array;

  constructor(
    private readonly circuit: Circuit,
    private readonly accounts: Float64Array,
  ) {
    const { needs, charges, classes } = circuit;
    this.sums = new Int32Array(needs.length);
    charges.most.forEach((most, node) => (accounts[charges.account[node]] += charges.cost[node] * Math.max(0, -most)));
    needs.forEach((need, node) => need <= 0 && need !== NOT_A_CONDITION && this.feed(2 * classes + node, 1));
  }

  /** `held` is 1 if they now have the class and did not, -1 the other way round, and otherwise 0. */
  change(classIndex: number, halves: number, held: number): void {
    const { firstWire, classes } = this.circuit;
    if (firstWire[classes + classIndex] < firstWire[classes + classIndex + 1]) this.feed(classes + classIndex, halves);
    if (held !== 0) this.feed(classIndex, held);
  }

  private feed(source: number, change: number): void {
    const { sums, circuit } = this;
    const { wires, needs, charges } = circuit;
    for (let at = circuit.firstWire[source], end = circuit.firstWire[source + 1]; at < end; at += 2) {
      const node = wires[at];
      const before = sums[node];
      const after = (sums[node] = before + change * wires[at + 1]);
      const need = needs[node];
      if (need === NOT_A_CONDITION) {
        const most = charges.most[node];
        if (before > most || after > most)
          this.accounts[charges.account[node]] += charges.cost[node] * (Math.max(after, most) - Math.max(before, most));
      } else if (before >= need !== after >= need) this.feed(2 * circuit.classes + node, after > before ? 1 : -1);
    }
  }
}
