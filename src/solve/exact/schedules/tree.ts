import type { Department } from "../../../model/department";
import type { Solution, Teaching } from "../../../model/solution";
import { TOLERANCE } from "../../integer-search/program";
import { splitsOf, withChoices } from "./branching";
import type { Generation, Relaxed } from "./generation";
import type { Estimate } from "./lagrangian";
import type { Branch, Mix } from "./master";
const NODES_BETWEEN_DIVES = 12;
export const NO_ESTIMATE: Estimate = { duals: [], bound: Infinity };

interface Node {
  readonly branch: Branch;
  readonly estimate: Estimate;
}

/** What is sought, in steps of the objective. */
export interface Quest {
  readonly least: number;
  /** A solution that is worth this much ends the search. */
  readonly enough: number;
  readonly onSolution: (solution: Solution) => void;
  readonly onCeiling: (steps: number) => void;
}

/** Branch and price. Effort is counted in nodes and not in time, so that a slow machine finds what a fast one does. */
export class Tree {
  best: Solution | null = null;
  private least: number;

  constructor(
    private readonly department: Department,
    private readonly generation: Generation,
    private readonly quest: Quest,
  ) {
    this.least = quest.least;
  }

  /** Says whether `best` is certainly the best, or there is certainly none. `centre` are good prices to start from. */
  search(root: Branch, centre: Estimate, mostNodes: number): boolean {
    const open: Node[] = [{ branch: root, estimate: NO_ESTIMATE }];
    let ceiling = Math.max(this.least, this.quest.enough);
    const levelOf = ({ estimate }: Node): number => Math.min(ceiling, Math.floor(estimate.bound + TOLERANCE));
    for (let nodes = 0; open.length > 0; nodes++) {
      // The newest of the nodes with the highest bound.
      const at = open.reduce((top, node, other) => (levelOf(node) >= levelOf(open[top]) ? other : top), 0);
      const [node] = open.splice(at, 1);
      if (levelOf(node) < this.least) break;
      if (levelOf(node) < ceiling) this.quest.onCeiling((ceiling = levelOf(node)));
      if (nodes === mostNodes) return false;

      const relaxed = this.generation.relax(
        node.branch,
        this.least,
        node.estimate,
        nodes === 0 ? centre : node.estimate,
      );
      if (!relaxed) continue;
      const [split] = splitsOf(this.department, node.branch, relaxed.mix);
      if (!split) this.accept(relaxed.mix);
      else
        open.push(
          ...split
            .branches()
            .reverse()
            .map((branch) => ({ branch, estimate: relaxed })),
        );
      if (split && nodes % NODES_BETWEEN_DIVES === 0) this.dive(node.branch, relaxed);
    }
    return true;
  }

  /** Settles those whose schedule is whole and the one who is nearest to it, prices the rest again, and so on. */
  private dive(branch: Branch, relaxed: Relaxed | null): void {
    while (relaxed && relaxed.mix.value > this.least - 1) {
      const { mix }: Relaxed = relaxed;
      const [split] = splitsOf(this.department, branch, mix);
      if (!split) return this.accept(mix);
      const open = mix.weights
        .filter(([{ instructor }]) => !branch.people[instructor].fixed)
        .sort(([, a], [, b]) => b - a);
      const whole = open.filter(([, weight]) => weight > 1 - TOLERANCE).length;
      if (whole === open.length) branch = split.branches()[0];
      for (const [{ instructor, teaching }] of open.slice(0, whole + 1)) {
        branch = withChoices(branch, instructor, { ...branch.people[instructor], fixed: teaching });
      }
      relaxed = this.generation.guess(branch, this.least, relaxed);
    }
  }

  private accept({ weights, value }: Mix): void {
    if (Math.round(value) < this.least) return;
    const solution: Teaching[] = [];
    for (const [{ instructor, teaching }, weight] of weights) if (weight > 0.5) solution[instructor] = teaching;
    this.best = solution;
    this.least = Math.round(value) + 1;
    this.quest.onSolution(solution);
  }
}
