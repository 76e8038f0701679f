import { TOLERANCE } from "../tolerances";
import { type Arc, arcsOf, type Edge, type Fault, faultAt, type Network, networkOf, nodeOf, opposite } from "./network";
import { NodeSets } from "./node-sets";
import { type Point, type Program, type Row, rowOf } from "./program";

/*
 * Add up any set of balance rows. Only the variables that leave the set can change the parity of the sum. If it is
 * wrong with each of those at its nearer bound, one must move: their distances from these bounds add up to at
 * least 1. This is the blossom inequality of matching. "An odd capacity wastes a half" is the case of all rows.
 */

const LEAST_VIOLATION = 0.05;
/** A set grows along variables that are this far from a bound, then along those that cost this little to use. */
const DISTANCE_STEPS = [0.7, 0.4, 0.2, TOLERANCE];
const COST_STEPS = [0.1, 0.6, 1.1, 2.1, 4.1, Infinity];
const ROAMING_COST_STEPS = [0.1, 0.6];

/** Finds the parity cuts of a program that a point of its relaxation breaks. */
export class ParityCuts {
  readonly network: Network;
  /** The edges between two nodes, and those among them that touch neither the outside nor a hub. */
  private readonly links: readonly Edge[];
  private readonly localLinks: readonly Edge[];
  private readonly arcs: readonly Arc[][];

  constructor(private readonly program: Program) {
    this.network = networkOf(program);
    const { edges, balances } = this.network;
    this.links = edges.filter(({ ends }) => ends[0] !== ends[1]);
    this.localLinks = this.links.filter(({ ends }) => ends.every(({ node }) => balances[node]?.balance === "node"));
    this.arcs = arcsOf(this.network, edges);
  }

  /**
   * A small set gives a cut that the relaxation dodges at no cost, by moving the odd half elsewhere. So sets are
   * also grown until they hold every cheap way out, as a whole field of faculty does: those cuts lower the bound.
   */
  at(point: Point, reducedCosts: Point): Row[] {
    const odd = this.oddNodes(point);
    const cuts = new Map<string, Row>();
    const collect = (sets: NodeSets): void => {
      for (const cut of this.cutsAround(sets, point)) cuts.set(cut.variables.join(), cut);
    };
    const isInUse = (step: number) => (variable: number) => this.distance(variable, point) > step;
    const isCheap = (step: number) => (variable: number) => Math.abs(reducedCosts[variable]) < step;

    const growing = new NodeSets(odd);
    for (const step of DISTANCE_STEPS) collect(joined(growing, this.links, isInUse(step)));
    for (const step of COST_STEPS) collect(joined(growing, this.localLinks, isCheap(step)));

    const roaming = joined(new NodeSets(odd), this.links, isInUse(TOLERANCE));
    for (const step of ROAMING_COST_STEPS) collect(this.roam(roaming, point, isCheap(step)));
    return [...cuts.values()];
  }

  /** Joins each odd set with the nodes that its fault can reach both ways, which is where the odd half can go. */
  private roam(sets: NodeSets, point: Point, isCheap: (variable: number) => boolean): NodeSets {
    const { lower, upper } = this.program;
    const isOpen = ({ variable, change }: Arc): boolean =>
      isCheap(variable) &&
      (change > 0 ? upper[variable] - point[variable] : point[variable] - lower[variable]) > TOLERANCE;
    const onward: Fault[][] = [];
    const reachedFrom = new Int32Array(this.arcs.length).fill(-1);
    const isJoined = new Uint8Array(this.arcs.length);
    for (const root of sets.oddRoots(this.network.outside)) {
      // All that it could reach has been reached through it.
      if (isJoined[root]) continue;
      const reached = [faultAt(root, 1), faultAt(root, -1)];
      for (const fault of reached) reachedFrom[fault] = root;
      for (const fault of reached) {
        for (const next of (onward[fault] ??= this.arcs[fault].filter(isOpen).map(({ to }) => to))) {
          if (reachedFrom[next] !== root) reached.push(next);
          reachedFrom[next] = root;
        }
      }
      for (const fault of reached) {
        if (reachedFrom[opposite(fault)] !== root) continue;
        sets.join(root, nodeOf(fault));
        isJoined[nodeOf(fault)] = 1;
      }
    }
    return sets;
  }

  private cutsAround(sets: NodeSets, point: Point): Row[] {
    const boundaries = new Map(sets.oddRoots(this.network.outside).map((root) => [root, [] as number[]]));
    if (boundaries.size === 0) return [];
    for (const { variable, ends } of this.links) {
      const from = sets.root(ends[0].node);
      const to = sets.root(ends[1].node);
      if (from === to) continue;
      boundaries.get(from)?.push(variable);
      boundaries.get(to)?.push(variable);
    }
    return [...boundaries.values()]
      .filter(
        (variables) =>
          variables.reduce((sum, variable) => sum + this.distance(variable, point), 0) < 1 - LEAST_VIOLATION,
      )
      .map((variables) => {
        const coefficients = variables.map((variable) => (this.isNearerUpper(variable, point) ? -1 : 1));
        const atBounds = variables.reduce(
          (sum, variable, at) => sum + coefficients[at] * this.nearerBound(variable, point),
          0,
        );
        return rowOf({ variables, coefficients }, atBounds + 1, Infinity);
      });
  }

  /** For each node, 1 if its row has the wrong parity with every variable at its nearer bound. */
  private oddNodes(point: Point): number[] {
    const parities = this.network.balances.map(({ variables, coefficients, lower: total }) =>
      variables.reduce((sum, variable, at) => sum + coefficients[at] * this.nearerBound(variable, point), total),
    );
    return [...parities.map((sum) => sum & 1), 0];
  }

  private isNearerUpper(variable: number, point: Point): boolean {
    return 2 * point[variable] > this.program.lower[variable] + this.program.upper[variable];
  }

  private nearerBound(variable: number, point: Point): number {
    return (this.isNearerUpper(variable, point) ? this.program.upper : this.program.lower)[variable];
  }

  private distance(variable: number, point: Point): number {
    return Math.abs(point[variable] - this.nearerBound(variable, point));
  }
}

function joined(sets: NodeSets, links: readonly Edge[], joins: (variable: number) => boolean): NodeSets {
  for (const { variable, ends } of links) if (joins(variable)) sets.join(ends[0].node, ends[1].node);
  return sets;
}
