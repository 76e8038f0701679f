import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { differingInstructors, type Solution } from "../../model/solution";
import { compareBy } from "../criteria/criterion";
import { allCriteria, baselineOf, type Objective } from "../criteria/objective";
import { alignedWith } from "./align";

/** A department, in drawn order, and what is wanted of it. */
export interface Task {
  readonly department: Department;
  readonly objective: Objective;
  readonly count: number;
  readonly minDifference: number;
  readonly options: ValidityOptions;
  readonly seed: number;
  /** A solution that is proven on the binding criteria and, if `isBest`, on all the plain ones. */
  readonly start?: { readonly solution: Solution; readonly isBest: boolean };
}

/** What a method has found so far. At any moment it holds an answer that can be handed out. */
export class Standings {
  /** Each is the best for its rank. */
  readonly proven: Solution[] = [];
  /** True once it is certain that no further solution exists. */
  exhausted = false;
  /** No solution that is still to come scores more. */
  ceiling = Infinity;
  /** Under an aim: the solution with the best score, and the lowest score allowed. */
  aim?: { readonly best: Solution; readonly floor: number };
  private candidates: Solution[] = [];
  private readonly compare: (a: Solution, b: Solution) => number;

  constructor(
    readonly task: Task,
    private readonly onChange: () => void = () => {},
  ) {
    this.compare = compareBy(allCriteria(task.objective));
  }

  /** Notes a valid solution that may not be the best. */
  offer(solution: Solution): void {
    this.candidates.push(solution);
    this.onChange();
  }

  prove(found: Solution): void {
    const { department, options, objective, start } = this.task;
    const anchor = baselineOf(objective) ?? this.proven[0] ?? start?.solution;
    const isAsGood = (aligned: Solution): boolean => this.compare(aligned, found) <= 0;
    const solution = anchor ? alignedWith(anchor, department, options, found, isAsGood) : found;
    this.proven.push(solution);
    this.candidates = this.candidates.filter((candidate) => this.areApart(candidate, solution));
    this.onChange();
  }

  lowerCeiling(ceiling: number): void {
    if (ceiling >= this.ceiling) return;
    this.ceiling = ceiling;
    this.onChange();
  }

  /** Shows the leader of a search that has to come first, until this one has something of its own. */
  standIn(other: Standings): void {
    this.candidates = [...other.proven, ...other.unproven()];
    this.ceiling = other.ceiling;
    this.onChange();
  }

  /** Whether a solution is far enough from each proven one. */
  isApart(solution: Solution): boolean {
    return this.proven.every((earlier) => this.areApart(earlier, solution));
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

  /** Later ranks may not do worse than the first on what binds them, nor fall below the floor of an aim. */
  private keepsUpWith(first: Solution, candidate: Solution): boolean {
    const { score, binding } = this.task.objective;
    if (this.aim && score.valueOf(candidate) < this.aim.floor) return false;
    return compareBy(binding)(candidate, first) <= 0;
  }

  private areApart(a: Solution, b: Solution): boolean {
    return differingInstructors(this.task.department, a, b).length >= this.task.minDifference;
  }
}
