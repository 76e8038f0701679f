import { type Department, isElective } from "../../model/department";
import type { Random } from "../../model/random";
import type { Solution, Teaching } from "../../model/solution";
import { TOLERANCE } from "../integer-search/program";
import { branchesOf } from "./branching";
import type { Generation, Relaxed } from "./generation";
import type { Branch, Master } from "./master";
import type { Quest } from "./quest";

const PATIENCE = 4;
const FREED = { least: 4, share: 0.25 };
/** Even somebody with the best of schedules may stand in the way. */
const RESTLESSNESS = 0.5;

/** Looks for better solutions, and proves nothing. */
export class Diver {
  constructor(
    private readonly department: Department,
    private readonly master: Master,
    private readonly generation: Generation,
    private readonly quest: Quest,
    private readonly root: Branch,
    private readonly random: Random,
  ) {}

  /** Dives from a leaf, and then plans some of the best solution's people again while that helps. */
  explore(branch: Branch, relaxed: Required<Relaxed>): void {
    const { quest } = this;
    this.dive(branch, relaxed, quest.least);
    for (let failures = 0; failures < PATIENCE && !quest.isOver && quest.nearest; failures++) {
      const { least, nearest } = quest;
      const part = settling(this.department, this.root, this.stayers(nearest, relaxed.mix.duals));
      // A tie is a fresh place to go on from.
      this.dive(part, this.generation.guess(part, least - 1, relaxed), least - 1);
      if (quest.least > least) failures = -1;
    }
  }

  /** Settles those whose schedule is whole and the one who is nearest to it, prices the rest again, and so on. */
  private dive(branch: Branch, relaxed: Relaxed, least: number): void {
    const { quest } = this;
    for (let { mix } = relaxed; mix && mix.value > least - 1; { mix } = relaxed) {
      const [likelier] = branchesOf(this.department, branch, mix);
      if (!likelier) return quest.accept(mix);
      const open = mix.weights
        .filter(([{ instructor }]) => !branch.people[instructor].fixed)
        .sort(([, a], [, b]) => b - a);
      const whole = open.filter(([, weight]) => weight > 1 - TOLERANCE).length;
      if (whole === open.length) branch = likelier;
      branch = settling(
        this.department,
        branch,
        new Map(open.slice(0, whole + 1).map(([{ instructor, teaching }]) => [instructor, teaching])),
      );
      relaxed = this.generation.guess(branch, least, relaxed);
    }
  }

  /** Those who keep their teaching. The worse it is at these prices, the likelier somebody is to be planned again. */
  private stayers(solution: Solution, duals: Float64Array): Map<number, Teaching> {
    const unrest = solution.map(
      (teaching, instructor) => (RESTLESSNESS - this.master.gainOf({ instructor, teaching }, duals)) * this.random(),
    );
    const calmestFirst = [...solution.entries()].sort(([a], [b]) => unrest[a] - unrest[b]);
    return new Map(calmestFirst.slice(0, -Math.ceil(FREED.least + FREED.share * solution.length)));
  }
}

/** An elective that one of them teaches must then be staffed fully. */
function settling({ classes }: Department, branch: Branch, teachings: ReadonlyMap<number, Teaching>): Branch {
  const begun = new Set([...teachings.values()].flatMap((teaching) => [...teaching.keys()]));
  return {
    people: branch.people.map((own, i) => (teachings.has(i) ? { ...own, fixed: teachings.get(i) } : own)),
    staffed: branch.staffed.map((range, k) =>
      begun.has(k) && isElective(classes[k]) ? { ...range, least: range.most } : range,
    ),
  };
}
