import type { Engine } from "../engine/engine";
import { compact } from "./compact";
import { ParityCuts } from "./parity-cuts";
import { isFractional, type Linear, type Point, type Program, wholePoint, withBounds } from "./program";
import { propagate } from "./propagate";
import { relax, type Relaxation } from "./relaxation";

/** `none` is certain. `undecided` means that the nodes were spent first. */
export type DiveOutcome = Point | "none" | "undecided";

const MOST_TRIALS = 8;
const CUT_PATIENCE = 2;
/** Branching where no such elective is fractional means that cuts have missed something. Soon it is better to start afresh. */
const MOST_BLIND_BRANCHINGS = 40;

/**
 * Looks depth first for any integer point, led by `guide`, with parity cuts at every node. Effort is counted in
 * nodes and not in time, so that a slow machine finds the same point as a fast one.
 */
export async function dive(
  engine: Engine,
  program: Program,
  guide: Linear,
  nodes: number,
  usesCuts: boolean,
): Promise<DiveOutcome> {
  const core = compact(program, guide);
  if (!core) return "none";
  if (core.program.rows.length === 0) return core.expand(core.unconstrainedBest);
  const outcome = await new Dive(engine, core.program, core.objective, nodes, usesCuts ? CUT_PATIENCE : 0).run();
  return typeof outcome === "string" ? outcome : core.expand(outcome);
}

class Dive {
  private readonly cuts: ParityCuts;
  /** With every cut found so far. They rest on the root's bounds, so they hold at every node. */
  private rows: Program["rows"];
  /** Whether each elective of several sections runs. Parity cuts do not settle these, so they are branched on. */
  private readonly multiSectionElectives: readonly number[];
  /** How much branching on each of those lowered the bound the last time. */
  private readonly merits = new Map<number, number>();

  private blindBranchingsLeft = MOST_BLIND_BRANCHINGS;

  constructor(
    private readonly engine: Engine,
    private readonly root: Program,
    private readonly guide: Linear,
    private nodesLeft: number,
    private readonly cutPatience: number,
  ) {
    this.cuts = new ParityCuts(root);
    this.rows = root.rows;
    this.multiSectionElectives = this.cuts.network.edges.filter(({ size }) => size > 1).map(({ variable }) => variable);
  }

  async run(): Promise<DiveOutcome> {
    const open = await this.relaxed(this.root);
    for (let node = open.pop(); node; node = open.pop()) {
      const whole = wholePoint(node.point);
      if (whole) return whole;
      if (this.nodesLeft <= 0 || this.blindBranchingsLeft === 0) return "undecided";
      open.push(...(await this.bestBranches(node)));
    }
    return "none";
  }

  private async bestBranches(node: Relaxation): Promise<Relaxation[]> {
    const candidates = this.multiSectionElectives.filter((variable) => isFractional(node.point[variable]));
    if (candidates.length === 0) {
      this.blindBranchingsLeft--;
      // Models put first the variables that settle the others.
      return this.branches(node, Array.from(node.point).findIndex(isFractional));
    }

    const tried = new Map<number, Relaxation[]>();
    for (const variable of candidates.filter((candidate) => !this.merits.has(candidate)).slice(0, MOST_TRIALS)) {
      const branches = await this.branches(node, variable);
      if (branches.length < 2 || wholePoint(branches[1].point)) return branches;
      tried.set(variable, branches);
    }
    const best = candidates.reduce((a, b) => ((this.merits.get(b) ?? 0) > (this.merits.get(a) ?? 0) ? b : a));
    return tried.get(best) ?? this.branches(node, best);
  }

  /** Those of the two branches that have a point, the more promising last. */
  private async branches({ program, point, bound }: Relaxation, variable: number): Promise<Relaxation[]> {
    const down = await this.relaxed(withBounds(program, [variable], -Infinity, Math.floor(point[variable])));
    const up = await this.relaxed(withBounds(program, [variable], Math.ceil(point[variable]), Infinity));
    // A dead branch counts as a fall of 2, and the 0.05 lets one side speak when the other does not move.
    const [downFall, upFall] = [down, up].map(([branch]) => (branch ? bound - branch.bound : 2) + 0.05);
    this.merits.set(variable, downFall * upFall);
    return [...down, ...up].sort((a, b) => a.bound - b.bound);
  }

  private async relaxed({ lower, upper }: Program): Promise<Relaxation[]> {
    this.nodesLeft--;
    const program = propagate({ lower, upper, rows: this.rows });
    const relaxation = program && (await relax(this.engine, program, this.guide, this.cutPatience, this.cuts));
    if (!relaxation) return [];
    this.rows = relaxation.program.rows;
    return [relaxation];
  }
}
