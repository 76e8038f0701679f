import { rangeOf } from "../../model/rules";
import { type Department, halvesOf, isElective, placeOf, type Rule, shareOf } from "../../model/department";
import { isExpectedToTeach } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import { coveredBy, rulesAbout } from "../../model/rules";
import { addHalves, emptySolution } from "../../model/solution";
import { mayHold } from "../../model/validity";
import { shareSize } from "../shares";
import { kindsOf } from "./kinds";

/** Half-sections given to an instructor, or taken back if negative. */
export type Step = readonly [instructor: number, taught: number, halves: number];

/** A solution in the making. Nobody in it is past a limit, as long as each step is asked about first. */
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
  /** For each instructor as they now stand, whether they could take a kind of class. */
  private readonly answers: (Map<number, boolean> | undefined)[] = [];

  constructor(
    readonly department: Department,
    readonly options: ValidityOptions,
  ) {
    this.solution = emptySolution(department);
    this.vacancies = department.classes.map(halvesOf);
    this.holders = department.classes.map(() => new Set());
    this.loads = department.instructors.map(() => 0);
    this.expected = department.instructors.map((_, i) => !options.allowIdle && isExpectedToTeach(department, i));
    this.kinds = kindsOf(department);
  }

  shareOf(k: number): number {
    return shareOf(this.department.classes[k]);
  }

  mustRun(k: number): boolean {
    return !isElective(this.department.classes[k]) || this.promised.has(k);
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
    if (rulesAbout(department, k).personal.has(i)) return this.tries(i, k);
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
    const rules = rulesAbout(this.department, k).personal.get(i);
    return !rules || rules.every((rule) => this.lacks(rule) <= 0);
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

  private change(i: number, k: number, halves: number): void {
    addHalves(this.solution[i], k, halves);
    this.loads[i] += (halves * this.department.classes[k].size) / 2;
    this.vacancies[k] -= halves;
    this.holders[k][this.solution[i].has(k) ? "add" : "delete"](i);
    this.answers[i] = undefined;
  }

  private tries(instructor: number, k: number): boolean {
    const teaching = new Map(this.solution[instructor]);
    addHalves(teaching, k, this.shareOf(k));
    return mayHold({ department: this.department, options: this.options, instructor, teaching });
  }
}
