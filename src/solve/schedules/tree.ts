import type { Department } from "../../model/department";
import { TOLERANCE } from "../integer-search/program";
import { branchesOf } from "./branching";
import type { Generation } from "./generation";
import type { Estimate } from "./lagrangian";
import type { Branch } from "./master";
import type { Diver } from "./diver";
import type { Quest } from "./quest";

const NODES_BETWEEN_DIVES = 12;
export const NO_ESTIMATE: Estimate = { duals: [], bound: Infinity };

interface Leaf {
  readonly branch: Branch;
  readonly estimate: Estimate;
}

/** Branch and price. Effort is counted in nodes and not in time, so that a slow machine finds what a fast one does. */
export class Tree {
  /** That of the whole tree, once it is known. */
  estimate = NO_ESTIMATE;
  private readonly leaves: Leaf[];

  constructor(
    private readonly department: Department,
    root: Branch,
    /** Good prices to start from. */
    private readonly centre: Estimate,
  ) {
    this.leaves = [{ branch: root, estimate: NO_ESTIMATE }];
  }

  /** Goes on until the quest is over, or for so many nodes. */
  grow(generation: Generation, diver: Diver, quest: Quest, nodes: number): void {
    const { leaves } = this;
    const levelOf = ({ estimate }: Leaf): number => Math.min(quest.ceiling, Math.floor(estimate.bound + TOLERANCE));
    for (let node = 0; leaves.length > 0; node++) {
      // The newest of the leaves with the highest bound.
      const at = leaves.reduce((top, leaf, other) => (levelOf(leaf) >= levelOf(leaves[top]) ? other : top), 0);
      quest.lowerCeiling(levelOf(leaves[at]));
      if (quest.isOver || node >= nodes) return;

      const [{ branch, estimate }] = leaves.splice(at, 1);
      const isRoot = estimate === NO_ESTIMATE;
      const { mix, ...relaxed } = generation.relax(branch, quest.least, estimate, isRoot ? this.centre : estimate);
      if (isRoot) this.estimate = relaxed;
      if (!mix) continue;
      const parts = branchesOf(this.department, branch, mix);
      for (const part of parts.reverse()) leaves.push({ branch: part, estimate: relaxed });
      if (parts.length === 0) quest.accept(mix);
      else if (node % NODES_BETWEEN_DIVES === 0) diver.explore(branch, { ...relaxed, mix });
    }
    quest.isExhausted = true;
  }
}
