import type { Solution, Teaching } from "../../model/solution";
import type { Standings } from "../ranking/standings";
import type { Question } from "../exact/stages/question";
import type { Mix } from "./master";

/** How far a question has been answered, in steps of its criterion. */
export class Quest {
  best: Solution | null = null;
  /** A solution to go on from. It may be one step too poor. */
  nearest?: Solution;
  /** Only a solution worth this much is of interest, and none that is worth more than the ceiling. */
  least: number;
  ceiling: number;
  isExhausted = false;

  constructor(
    private readonly question: Question,
    private readonly standings: Standings,
  ) {
    const { criterion, floors, enough } = question;
    const { step, sum } = criterion;
    this.nearest = question.near;
    this.least = Math.ceil(((floors.get(criterion) ?? -Infinity) - sum.constant) / step);
    this.ceiling = Math.max(this.least, Math.floor((enough - sum.constant) / step));
  }

  /** Whether `best` is certainly the answer. */
  get isOver(): boolean {
    return this.isExhausted || this.least > this.ceiling;
  }

  lowerCeiling(ceiling: number): void {
    if (ceiling >= this.ceiling) return;
    this.ceiling = ceiling;
    this.question.onCeiling?.(this.valueAt(Math.max(ceiling, this.least - 1)));
  }

  valueAt(steps: number): number {
    const { sum, step } = this.question.criterion;
    return sum.constant + step * steps;
  }

  /** Takes a mix of one schedule a person. */
  accept({ weights, value }: Pick<Mix, "weights" | "value">): void {
    if (Math.round(value) < this.least - 1) return;
    const solution: Teaching[] = [];
    for (const [{ instructor, teaching }, weight] of weights) if (weight > 0.5) solution[instructor] = teaching;
    this.adopt(solution);
  }

  /** Takes a solution that keeps the floors of the other criteria, and is far enough from each proven one. */
  adopt(solution: Solution): void {
    const { criterion } = this.question;
    const steps = (criterion.valueOf(solution) - criterion.sum.constant) / criterion.step;
    this.nearest = solution;
    if (steps < this.least) return;
    this.best = solution;
    this.least = steps + 1;
    this.standings.offer(solution);
  }
}
