import type { Department } from "../../../model/department";
import { TOLERANCE } from "../../integer-search/program";
import { type Split, splitsOf } from "./branching";
import type { Generation, Relaxed } from "./generation";
import type { Estimate } from "./lagrangian";
import type { Branch, Mix } from "./master";
import type { Diver } from "./diver";
import type { Quest } from "./quest";

const NODES_BETWEEN_DIVES = 12;
/** A half's loss counts only between these, so that neither half alone decides a split's strength. */
const TRIALS = { aNode: 2, leastLoss: 0.01, mostLoss: 2 };
export const NO_ESTIMATE: Estimate = { duals: [], bound: Infinity };

interface Leaf {
  readonly branch: Branch;
  readonly estimate: Estimate;
}

/**
 * Branch and price. Later ranks only add conditions, so the leaves and their bounds are kept for them. Effort is
 * counted in nodes and not in time, so that a slow machine finds what a fast one does.
 */
export class Tree {
  /** That of the whole tree, once it is known. */
  estimate = NO_ESTIMATE;
  private readonly leaves: Leaf[];
  /** By split, how much both of its halves lost when it was tried. */
  private readonly strengths = new Map<string, number>();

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
      const split = mix && this.strongest(generation, branch, mix);
      if (split) {
        for (const half of split.branches().reverse()) leaves.push({ branch: half, estimate: relaxed });
        if (node % NODES_BETWEEN_DIVES === 0) diver.explore(branch, { ...relaxed, mix });
      } else if (relaxed.bound > -Infinity) {
        if (mix) quest.accept(mix);
        leaves.push({ branch, estimate: { ...relaxed, bound: mix?.value ?? relaxed.bound } });
      }
    }
    quest.isExhausted = true;
  }

  /** Tries a few splits that are new, on the schedules so far. There is none when the mix is a solution. */
  private strongest(generation: Generation, branch: Branch, mix: Mix): Split | undefined {
    const splits = splitsOf(this.department, branch, mix);
    const lossIn = (half: Branch): number =>
      Math.min(TRIALS.mostLoss, Math.max(TRIALS.leastLoss, mix.value - generation.glance(half)));
    for (const { key, branches } of splits.filter(({ key }) => !this.strengths.has(key)).slice(0, TRIALS.aNode)) {
      const [one, other] = branches().map(lossIn);
      this.strengths.set(key, one * other);
    }
    const strengthOf = ({ key }: Split): number => this.strengths.get(key) ?? 0;
    return splits.reduce((top, split) => (strengthOf(split) > strengthOf(top) + TOLERANCE ? split : top), splits[0]);
  }
}
