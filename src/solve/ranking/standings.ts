import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { differingInstructors, type Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { compareBy, type Criterion } from "../criteria/criterion";
import { allCriteria, fairFloor, type Objective, plainCriteria } from "../criteria/objective";
import { SolverFault } from "../deadline";
import type { Tactics } from "../tactics";
import { alignedWith } from "./align";

/** A department, in drawn order, and what is wanted of it. */
export interface Task {
  readonly department: Department;
  readonly objective: Objective;
  readonly count: number;
  readonly minDifference: number;
  readonly options: ValidityOptions;
  readonly seed: number;
  readonly tactics: Tactics;
}

/** Asks for the best candidate by one criterion, among those that are as good as can be by the earlier ones. */
export interface Subproblem {
  readonly criterion: Criterion;
  /** The values of the earlier criteria, in order. */
  readonly settled: ReadonlyMap<Criterion, number>;
  /** Those, and the least score that an aim allows. */
  readonly floors: ReadonlyMap<Criterion, number>;
  /** The best such candidate so far. */
  readonly incumbent: Solution | undefined;
  /** Only a value from `least` to `ceiling` is of interest. It is closed when there is none. */
  readonly least: number;
  readonly ceiling: number;
  readonly isClosed: boolean;
  /** Claims that no such candidate is worth more. */
  lowerCeiling(ceiling: number): void;
  /** The same claim, by a search that looked only for what beats the incumbent. */
  ruleOutAbove(ceiling: number): void;
}

interface Entry {
  readonly solution: Solution;
  /** Its value by each criterion. */
  readonly key: readonly number[];
}

/** Negative when `a` is the better, as far as both go. */
function compareKeys(a: readonly number[], b: readonly number[]): number {
  const at = a.findIndex((value, index) => index < b.length && value !== b[index]);
  return at < 0 ? 0 : b[at] - a[at];
}

/**
 * The checker, and the only code that says "proven". Searches offer solutions and claim bounds. It validates and scores
 * each solution itself, holds every claim against every solution seen, and proves one when it reaches the bounds.
 */
export class Standings {
  readonly criteria: readonly Criterion[];
  /** Under an aim: the solution with the best score so far, and the lowest score allowed. */
  aim?: { readonly best: Solution; readonly floor: number };
  private ranked: Entry[] = [];
  /** Those that are far enough from each ranked one, best first. */
  private candidates: Entry[] = [];
  /** No candidate is better by the first of these values in which it differs. The last is the open criterion's. */
  private bounds: number[];
  /** No solution that is as good as can be on what binds has a higher score. */
  private scoreCeiling?: { readonly binding: readonly number[]; readonly score: number };
  private isExhausted = false;
  private isAimSettled = false;
  private readonly seen = new WeakSet<Solution>();

  constructor(
    readonly task: Task,
    private readonly onChange: () => void = () => {},
  ) {
    this.criteria = allCriteria(task.objective);
    this.bounds = [this.criteria[0].ceiling];
  }

  /** Each is the best for its rank. */
  get proven(): Solution[] {
    return this.ranked.map(({ solution }) => solution);
  }

  /** True once it is certain that no further solution exists. */
  get exhausted(): boolean {
    return this.isExhausted;
  }

  /** The best solution so far for the first rank that is not proven. */
  get leader(): Solution | undefined {
    return this.candidates.find((entry) => this.keepsUp(entry, this.ranked[0]))?.solution;
  }

  offer(solution: Solution): void {
    const { department, options, objective } = this.task;
    if (this.seen.has(solution)) return;
    this.seen.add(solution);
    const [breach] = hardBreaches(department, solution, options);
    if (breach) this.fail(`a solution is invalid: ${breach.words()}`);
    const entry = { solution, key: this.criteria.map((criterion) => criterion.valueOf(solution)) };
    if (objective.aim && (!this.aim || compareBy(plainCriteria(objective))(solution, this.aim.best) < 0)) {
      this.aim = { best: solution, floor: fairFloor(this.scoreOf(entry), objective.aim.margin) };
      if (this.isAimSettled) this.fail("a solution beats the best score");
    }
    for (const earlier of this.ranked) {
      if (compareKeys(entry.key, earlier.key) < 0 && this.reachesFloor(entry))
        this.fail("a solution beats a proven one", entry);
      if (!this.areApart(entry, earlier)) return;
    }
    const at = this.candidates.findIndex(({ key }) => compareKeys(entry.key, key) < 0);
    this.candidates.splice(at < 0 ? this.candidates.length : at, 0, entry);
    this.audit();
    this.onChange();
  }

  /** Starts with so many criteria at their ceilings. No solution beats that, so it assumes nothing. */
  hopeFor(criteria: number): void {
    if (this.bounds.length === 1) this.bounds = this.criteria.slice(0, criteria + 1).map(({ ceiling }) => ceiling);
  }

  /** Takes what a search for the best score alone has found and, once it has ended, what it has shown. */
  learnFrom(plain: Standings): void {
    const best = plain.proven[0] ?? plain.leader;
    if (best) this.offer(best);
    this.learnScoreCeiling(plain);
    this.isAimSettled = plain.ranked.length > 0;
    this.isExhausted = plain.isExhausted;
    const key = plain.ranked[0]?.key;
    const shared = this.criteria.findIndex(({ name }, at) => name !== plain.criteria[at]?.name);
    if (key) this.bounds = shared < 0 ? [...key] : [...key.slice(0, shared), this.criteria[shared].ceiling];
  }

  learnScoreCeiling(plain: Standings): void {
    this.scoreCeiling = plain.scoreCeiling;
  }

  /** Proves all that can be, and says what is to be searched next. Undefined means that the ranking is complete. */
  advance(): Subproblem | undefined {
    const { criteria, task } = this;
    if (task.objective.aim && !this.isAimSettled)
      throw new Error("An aim cannot be ranked before the best score is proven.");
    while (!this.isExhausted && this.ranked.length < task.count) {
      const subproblem = this.subproblem();
      if (!subproblem.isClosed) return subproblem;
      const incumbent = this.incumbent();
      if (!incumbent) this.bounds.pop();
      const open = this.bounds.length - 1;
      if (!incumbent) {
        if (open >= 0) this.bounds[open] -= criteria[open].step;
        this.isExhausted = open < (this.ranked.length > 0 ? task.objective.binding.length : 0);
      } else if (open + 1 < criteria.length) this.bounds.push(this.ceilingOf(criteria[open + 1]));
      else this.prove(incumbent);
    }
    return undefined;
  }

  /** The best of the offered solutions for the ranks that are not proven. */
  unproven(): Solution[] {
    const chosen: Entry[] = [];
    for (const entry of this.candidates) {
      if (this.isExhausted || this.ranked.length + chosen.length === this.task.count) break;
      if (this.keepsUp(entry, this.ranked[0] ?? chosen[0]) && chosen.every((other) => this.areApart(other, entry)))
        chosen.push(entry);
    }
    return chosen.map(({ solution }) => solution);
  }

  /** The most by which a solution for the rank of an unproven one could score higher. */
  gapOf(solution: Solution): number {
    const { score, binding } = this.task.objective;
    if (this.criteria[this.bounds.length - 1] === score && solution === this.incumbent()?.solution)
      return this.bounds.at(-1)! - score.valueOf(solution);
    const holds = this.scoreCeiling?.binding.every((value, at) => binding[at].valueOf(solution) === value);
    return (holds ? this.scoreCeiling!.score : score.ceiling) - score.valueOf(solution);
  }

  /** Whether a solution is far enough from each proven one. */
  isApart(solution: Solution): boolean {
    return this.ranked.every((earlier) => this.areApart(earlier, { solution }));
  }

  private subproblem(): Subproblem {
    const open = this.bounds.length - 1;
    const criterion = this.criteria[open];
    const { step } = criterion;
    const { score, binding, aim } = this.task.objective;
    const settled = new Map(this.bounds.slice(0, open).map((value, at) => [this.criteria[at], value]));
    const floors = new Map(settled);
    if (this.aim && !floors.has(score)) floors.set(score, score.step * Math.ceil(this.aim.floor / score.step));

    const incumbent = (): Entry | undefined => this.incumbent();
    const ceiling = (): number => this.bounds[open];
    const least = (): number => (incumbent()?.key[open] ?? (floors.get(criterion) ?? -Infinity) - step) + step;
    const lowerCeiling = (claimed: number): void => {
      if (claimed >= ceiling()) return;
      this.bounds[open] = step * Math.floor(claimed / step);
      // Under a priority or an aim, a ceiling on the score holds for one tier only.
      if (criterion === score && open === binding.length && !aim)
        this.scoreCeiling = { binding: this.bounds.slice(0, open), score: this.bounds[open] };
      this.audit();
      this.onChange();
    };
    return {
      ...{ criterion, settled, floors, lowerCeiling },
      ruleOutAbove: (claimed) => lowerCeiling(Math.max(claimed, least() - step)),
      get incumbent() {
        return incumbent()?.solution;
      },
      get least() {
        return least();
      },
      get ceiling() {
        return ceiling();
      },
      get isClosed() {
        return least() > ceiling() || ceiling() === -Infinity;
      },
    };
  }

  private ceilingOf(criterion: Criterion): number {
    const isKnown =
      criterion === this.task.objective.score &&
      this.scoreCeiling &&
      compareKeys(this.scoreCeiling.binding, this.bounds) === 0;
    return isKnown ? this.scoreCeiling!.score : criterion.ceiling;
  }

  private incumbent(): Entry | undefined {
    const best = this.candidates.find((entry) => this.reachesFloor(entry));
    return best && compareKeys(best.key, this.bounds.slice(0, -1)) === 0 ? best : undefined;
  }

  private prove({ solution: found, key }: Entry): void {
    const { department, options, objective } = this.task;
    const anchor = objective.baseline ?? this.ranked[0]?.solution ?? this.aim?.best;
    const solution = anchor ? alignedWith(anchor, department, options, found, this.criteria) : found;
    this.ranked.push({ solution, key });
    this.candidates = this.candidates.filter((candidate) => this.areApart(candidate, { solution }));
    this.onChange();
  }

  private audit(): void {
    const best = this.candidates.find((entry) => this.reachesFloor(entry));
    if (best && (this.bounds.length === 0 || compareKeys(best.key, this.bounds) < 0))
      this.fail("a solution beats a bound");
  }

  /** Nothing stays proven, since one false claim may have led to all of it. */
  private fail(fault: string, ...unlisted: Entry[]): never {
    this.candidates = [...this.ranked, ...this.candidates, ...unlisted].sort((a, b) => compareKeys(a.key, b.key));
    [this.ranked, this.bounds, this.scoreCeiling, this.isExhausted] = [
      [],
      [this.criteria[0].ceiling],
      undefined,
      false,
    ];
    this.isAimSettled = false;
    throw new SolverFault(fault);
  }

  /** Later ranks may not do worse than the first on what binds them. */
  private keepsUp(entry: Entry, first: Entry = entry): boolean {
    return (
      this.reachesFloor(entry) && compareKeys(entry.key.slice(0, this.task.objective.binding.length), first.key) <= 0
    );
  }

  private reachesFloor(entry: Entry): boolean {
    return !this.aim || this.scoreOf(entry) >= this.aim.floor;
  }

  private scoreOf({ key }: Entry): number {
    return key[this.criteria.indexOf(this.task.objective.score)];
  }

  private areApart(a: Pick<Entry, "solution">, b: Pick<Entry, "solution">): boolean {
    return differingInstructors(this.task.department, a.solution, b.solution).length >= this.task.minDifference;
  }
}
