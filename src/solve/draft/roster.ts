import { type Context, type SharedLimit, sumAt } from "../../model/constraints/constraint";
import { constraintsOf, limitsOf, sharedLimitsOf } from "../../model/constraints/limits-of";
import {
  type Department,
  halvesOf,
  isElective,
  linkedClasses,
  placeOf,
  type Rule,
  shareOf,
} from "../../model/department";
import { isExpectedToTeach } from "../../model/loads";
import { coveredBy, rangeOf, rulesAbout } from "../../model/rules";
import { addHalves, emptySolution } from "../../model/solution";
import { mayHold } from "../../model/validity";
import { shareSize } from "../shares";
import { kindsOf } from "./kinds";

/** Half-sections given to an instructor, or taken back if negative. */
export type Step = readonly [instructor: number, classIndex: number, halves: number];

/** A solution in the making. Nobody in it is past a limit, as long as each step is asked about first. A step moves linked classes together. */
export class Roster {
  readonly solution: Map<number, number>[];
  /** For each class: the half-sections that it lacks, and who has some. */
  readonly vacancies: number[];
  readonly holders: Set<number>[];
  /** The electives that a `must` rule has made run. */
  readonly promised = new Set<number>();
  /** Every step so far. Its length is a mark to go back to. */
  readonly steps: Step[] = [];
  private readonly loads: number[];
  private readonly expected: boolean[];
  private readonly kinds: readonly number[];
  /** By class: whether it, or one linked to it, is in a term that is over. */
  private readonly finished: readonly boolean[];
  /** By instructor: whether what they can take may differ within a kind. */
  private readonly hasOwnLimits: readonly boolean[];
  /** By instructor, the limits that tie them to others. */
  private readonly sharedLimits: readonly (readonly SharedLimit[])[];
  /** For each instructor as they now stand, whether they could take a kind of class. */
  private readonly answers: (Map<number, boolean> | undefined)[] = [];

  constructor(
    readonly department: Department,
    readonly options: Context["options"],
  ) {
    this.solution = emptySolution(department);
    this.vacancies = department.classes.map(halvesOf);
    this.holders = department.classes.map(() => new Set());
    this.loads = department.instructors.map(() => 0);
    this.expected = department.instructors.map((_, i) => !options.allowIdle && isExpectedToTeach(department, i));
    this.kinds = kindsOf(department);
    const limits = constraintsOf(this).flatMap((constraint) => sharedLimitsOf(this, constraint));
    this.sharedLimits = department.instructors.map((_, i) =>
      limits.filter(
        ({ parts }) =>
          parts.some(({ instructor }) => instructor === i) && parts.every(({ instructor }) => instructor !== undefined),
      ),
    );
    this.hasOwnLimits = this.sharedLimits.map(
      (shared, i) =>
        shared.length > 0 ||
        Boolean(options.constraints) ||
        constraintsOf(this).some((one) => one.scope === "teaching" && limitsOf(this, one, i, []).length > 0),
    );
    this.finished = department.classes.map((_, k) =>
      linkedClasses(department, k).some((one) => department.classes[one].taughtBy),
    );
    department.classes.forEach(({ taughtBy }, k) => {
      for (const [i, halves] of taughtBy ?? []) if (!this.solution[i].has(k)) this.change(i, k, halves);
      if (taughtBy?.size) this.promised.add(k);
    });
  }

  shareOf(k: number): number {
    return Math.max(...linkedClasses(this.department, k).map((one) => shareOf(this.department.classes[one])));
  }

  mustRun(k: number): boolean {
    return linkedClasses(this.department, k).some(
      (one) => !isElective(this.department.classes[one]) || this.promised.has(one),
    );
  }

  /** How far somebody is from their minimum, or from teaching at all, with a share of `without` taken away. */
  needOf(i: number, without?: number): number {
    const { instructors, classes } = this.department;
    const share = without === undefined ? 0 : this.shareOf(without);
    const load = this.loads[i] - (without === undefined ? 0 : (share * classes[without].size) / 2);
    const teaching = this.solution[i];
    const isEmpty =
      without === undefined ? teaching.size === 0 : teaching.size === 1 && teaching.get(without) === share;
    // Any shortfall outweighs everybody's idleness.
    return Math.max(0, (instructors[i].minLoad ?? 0) - load) * instructors.length + Number(isEmpty && this.expected[i]);
  }

  /** Whether somebody could have one more share of a class, if there were one to be had. */
  canTake(i: number, k: number): boolean {
    const { department, options } = this;
    if (this.loads[i] + shareSize(department.classes[k]) > department.instructors[i].maxLoad) return false;
    if (this.finished[k]) return false;
    if (this.hasOwnLimits[i] || rulesAbout(department, k).personal.has(i)) return this.tries(i, k);
    if (options.listedOnly && placeOf(department, i, k) === undefined) return false;
    const { course } = department.classes[k];
    for (const held of this.solution[i].keys()) if (department.classes[held].course === course) return this.tries(i, k);
    const answers = (this.answers[i] ??= new Map());
    const answer = answers.get(this.kinds[k]) ?? this.tries(i, k);
    answers.set(this.kinds[k], answer);
    return answer;
  }

  /** Whether somebody has what their own `must` rules about a class ask for. */
  keepsRulesAbout(i: number, k: number): boolean {
    const keeps = (one: number): boolean =>
      rulesAbout(this.department, one)
        .personal.get(i)
        ?.every((rule) => this.lacks(rule) <= 0) ?? true;
    return !this.finished[k] && linkedClasses(this.department, k).every(keeps);
  }

  /** The half-sections that a rule with an instructor still asks for. Negative when there are more. */
  lacks(rule: Rule): number {
    const teaching = this.solution[rule.instructor!];
    return coveredBy(this.department, rule).reduce((left, k) => left - (teaching.get(k) ?? 0), rangeOf(rule).least);
  }

  assign(i: number, k: number, halves: number = this.shareOf(k)): void {
    this.steps.push([i, k, halves]);
    this.change(i, k, halves);
  }

  release(i: number, k: number): void {
    this.assign(i, k, -this.shareOf(k));
  }

  /** Gives somebody as much of what a class lacks as they can take. */
  fill(i: number, k: number): void {
    while (this.vacancies[k] > 0 && this.canTake(i, k)) this.assign(i, k);
  }

  clear(k: number): void {
    for (const i of [...this.holders[k]]) this.assign(i, k, -this.solution[i].get(k)!);
  }

  /** Undoes the steps since a mark, and returns them. */
  backTo(mark: number): Step[] {
    const undone = this.steps.splice(mark);
    for (const [i, k, halves] of [...undone].reverse()) this.change(i, k, -halves);
    return undone;
  }

  private change(i: number, moved: number, halves: number): void {
    for (const k of linkedClasses(this.department, moved)) {
      addHalves(this.solution[i], k, halves);
      this.loads[i] += (halves * this.department.classes[k].size) / 2;
      this.vacancies[k] -= halves;
      this.holders[k][this.solution[i].has(k) ? "add" : "delete"](i);
    }
    this.answers[i] = undefined;
  }

  private tries(instructor: number, k: number): boolean {
    const { department, options, solution } = this;
    const teaching = new Map(solution[instructor]);
    for (const one of linkedClasses(department, k)) addHalves(teaching, one, this.shareOf(k));
    const amountOf = ({ parts }: SharedLimit): number =>
      parts.reduce(
        (total, part) =>
          total + sumAt(part.sum, part.instructor === instructor ? teaching : solution[part.instructor!]),
        0,
      );
    return (
      mayHold({ department, options, instructor, teaching }) &&
      this.sharedLimits[instructor].every((limit) => amountOf(limit) <= limit.most)
    );
  }
}
