import type { Department } from "../../model/department";
import { changedInstructors, type Solution } from "../../model/solution";
import { compareBy } from "../criteria/criterion";
import { fewestIdle } from "../criteria/fewest-idle";
import { allCriteria, type Objective } from "../criteria/objective";

/** A department, in drawn order, and what is wanted of it. */
export interface Task {
  readonly department: Department;
  readonly objective: Objective;
  readonly count: number;
  readonly minDifference: number;
  readonly allowIdle: boolean;
  readonly seed: number;
}

/** What a method has found so far. At any moment it holds an answer that can be handed out. */
export class Standings {
  /** Each is the best for its rank. */
  readonly proven: Solution[] = [];
  /** True once it is certain that no further solution exists. */
  exhausted = false;
  /** No solution that is still to come scores more. */
  ceiling = Infinity;
  /** Under `fair`: the solution with the best score, and the lowest score allowed. */
  fairness?: { readonly best: Solution; readonly floor: number };
  private candidates: Solution[] = [];
  private readonly compare: (a: Solution, b: Solution) => number;

  constructor(
    private readonly task: Task,
    private readonly onChange: () => void = () => {},
  ) {
    this.compare = compareBy([
      ...(task.allowIdle ? [] : [fewestIdle(task.department)]),
      ...allCriteria(task.objective),
    ]);
  }

  /** Notes a valid solution that may not be the best. */
  offer(solution: Solution): void {
    this.candidates.push(solution);
    this.onChange();
  }

  prove(solution: Solution): void {
    this.proven.push(solution);
    this.candidates = this.candidates.filter((candidate) => this.areApart(candidate, solution));
    this.onChange();
  }

  lowerCeiling(ceiling: number): void {
    this.ceiling = ceiling;
    this.onChange();
  }

  /** The best of the offered solutions for the ranks that are not proven. */
  unproven(): Solution[] {
    const chosen: Solution[] = [];
    for (const candidate of this.candidates.sort(this.compare)) {
      if (this.exhausted || this.proven.length + chosen.length === this.task.count) break;
      const first = this.proven[0] ?? chosen[0] ?? candidate;
      if (this.keepsUpWith(first, candidate) && chosen.every((other) => this.areApart(other, candidate)))
        chosen.push(candidate);
    }
    return chosen;
  }

  /** Later ranks may not leave more people idle than the first, nor fall below the floor of `fair`. */
  private keepsUpWith(first: Solution, candidate: Solution): boolean {
    const { department, objective, allowIdle } = this.task;
    if (this.fairness && objective.score.valueOf(candidate) < this.fairness.floor) return false;
    return allowIdle || compareBy([fewestIdle(department)])(candidate, first) <= 0;
  }

  private areApart(a: Solution, b: Solution): boolean {
    return changedInstructors(a, b).length >= this.task.minDifference;
  }
}
