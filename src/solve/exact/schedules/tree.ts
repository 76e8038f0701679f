import type { Department } from "../../../model/department";
import { TOLERANCE } from "../../integer-search/program";
import { splitsOf, withChoices } from "./branching";
import type { Generation, Relaxed } from "./generation";
import type { Estimate } from "./lagrangian";
import type { Branch } from "./master";
import type { Quest } from "./quest";

const NODES_BETWEEN_DIVES = 12;
export const NO_ESTIMATE: Estimate = { duals: [], bound: Infinity };

interface Node {
  readonly branch: Branch;
  readonly estimate: Estimate;
}

/** Branch and price. Effort is counted in nodes and not in time, so that a slow machine finds what a fast one does. */
export class Tree {
  /** That of the whole tree, once it is known. */
  estimate = NO_ESTIMATE;
  private readonly open: Node[];
  private nodes = 0;

  constructor(
    private readonly department: Department,
    private readonly generation: Generation,
    private readonly quest: Quest,
    root: Branch,
    /** Good prices to start from. */
    private readonly centre: Estimate,
  ) {
    this.open = [{ branch: root, estimate: NO_ESTIMATE }];
  }

  /** Goes on until the quest is over, or so many nodes have been searched in all. */
  grow(mostNodes: number): void {
    const { open, quest } = this;
    const levelOf = ({ estimate }: Node): number => Math.min(quest.ceiling, Math.floor(estimate.bound + TOLERANCE));
    for (; open.length > 0; this.nodes++) {
      // The newest of the nodes with the highest bound.
      const at = open.reduce((top, node, other) => (levelOf(node) >= levelOf(open[top]) ? other : top), 0);
      quest.lowerCeiling(levelOf(open[at]));
      if (quest.isOver || this.nodes >= mostNodes) return;

      const [{ branch, estimate }] = open.splice(at, 1);
      const relaxed = this.generation.relax(branch, quest.least, estimate, this.nodes === 0 ? this.centre : estimate);
      if (!relaxed) continue;
      if (this.nodes === 0) this.estimate = relaxed;
      const [split] = splitsOf(this.department, branch, relaxed.mix);
      if (!split) quest.accept(relaxed.mix);
      for (const half of split?.branches().reverse() ?? []) open.push({ branch: half, estimate: relaxed });
      if (split && this.nodes % NODES_BETWEEN_DIVES === 0) this.dive(branch, relaxed);
    }
    quest.isExhausted = true;
  }

  /** Settles those whose schedule is whole and the one who is nearest to it, prices the rest again, and so on. */
  private dive(branch: Branch, relaxed: Relaxed | null): void {
    while (relaxed && relaxed.mix.value > this.quest.least - 1) {
      const { mix }: Relaxed = relaxed;
      const [split] = splitsOf(this.department, branch, mix);
      if (!split) return this.quest.accept(mix);
      const open = mix.weights
        .filter(([{ instructor }]) => !branch.people[instructor].fixed)
        .sort(([, a], [, b]) => b - a);
      const whole = open.filter(([, weight]) => weight > 1 - TOLERANCE).length;
      if (whole === open.length) branch = split.branches()[0];
      for (const [{ instructor, teaching }] of open.slice(0, whole + 1)) {
        branch = withChoices(branch, instructor, { ...branch.people[instructor], fixed: teaching });
      }
      relaxed = this.generation.guess(branch, this.quest.least, relaxed);
    }
  }
}
