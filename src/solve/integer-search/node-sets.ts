/** Sets of nodes that only ever merge, each knowing whether it holds an odd number of odd nodes. */
export class NodeSets {
  private readonly parent: Int32Array;
  private readonly odd: Uint8Array;

  constructor(odd: ArrayLike<number>) {
    this.odd = Uint8Array.from(odd);
    this.parent = new Int32Array(odd.length).map((_, node) => node);
  }

  root(node: number): number {
    while (this.parent[node] !== node) node = this.parent[node] = this.parent[this.parent[node]];
    return node;
  }

  join(a: number, b: number): void {
    const kept = this.root(a);
    const merged = this.root(b);
    if (kept === merged) return;
    this.parent[merged] = kept;
    this.odd[kept] ^= this.odd[merged];
    this.odd[merged] = 0;
  }

  /** The roots of the odd sets, but for the one that holds `excluded`. */
  oddRoots(excluded: number): number[] {
    const skipped = this.root(excluded);
    return [...this.odd.keys()].filter((node) => this.odd[node] === 1 && node !== skipped);
  }
}
