import { type Department, shareOf } from "../../model/department";
import { inCourseOrder, type Teaching } from "../../model/solution";
import { type Worth, worthOf } from "../criteria/worth";
import type { ColumnProgram, ColumnSolution } from "../engine/columns";
import { type Linear, linear, type Term, valueAt } from "../integer-search/program";
import { agreesWith, type Choices, type Range } from "./choices";

/** One person's whole teaching, as a column. */
export interface Schedule {
  readonly instructor: number;
  readonly teaching: Teaching;
}

/** A sum over everybody's schedules, kept within limits. */
export interface Condition extends Range {
  readonly worth: Worth;
}

/** What is to be maximised, and what must hold beside staffing. */
export interface Problem {
  readonly objective: Worth;
  readonly conditions: readonly Condition[];
  /** No schedule may lose anything by these. */
  readonly forbidden: readonly Worth[];
}

/** A part of the solutions. */
export interface Branch {
  readonly people: readonly Choices[];
  /** The shares of each class that are taught. */
  readonly staffed: readonly Range[];
}

interface Column {
  /** Absent on a slack, which lets one row be broken at a price. */
  readonly schedule?: Schedule;
  readonly key?: string;
  cost: number;
  isAllowed: boolean;
}

export interface Mix {
  readonly value: number;
  /** By row: classes, then people, then conditions. */
  readonly duals: Float64Array;
  readonly weights: readonly (readonly [Schedule, number])[];
  /** Whether it uses no slack. */
  readonly holds: boolean;
}

/** Thrown when the search by schedules cannot go on, and the program of pairs should take over. */
export class Unsuited extends Error {}

const SLIGHT = 1e-7;

/** The linear program that mixes the schedules found so far: one in all for each person, staffing every class. */
export class Master {
  /** The worth of each row after those of the classes and the people. */
  readonly worths: Worth[] = [];
  limits: Range[] = [];
  private columns: Column[] = [];
  private readonly keys = new Set<string>();
  private problem?: Problem;
  private last?: ColumnSolution;
  readonly firstCondition: number;

  constructor(
    private readonly department: Department,
    private readonly program: ColumnProgram,
  ) {
    this.firstCondition = department.classes.length + department.instructors.length;
    this.addRows(
      Array.from({ length: this.firstCondition }, () => linear([])),
      0,
    );
  }

  pose(problem: Problem): void {
    const { department } = this;
    const isNew = problem.objective !== this.problem?.objective;
    this.problem = problem;
    for (const { worth } of problem.conditions) {
      if (this.worths.includes(worth)) continue;
      const terms = this.columns.flatMap(({ schedule }, at): Term[] =>
        schedule ? [[at, worthOf(department, worth, schedule.instructor, schedule.teaching)]] : [],
      );
      this.addRows([linear(terms)], this.firstCondition + this.worths.push(worth) - 1);
    }
    for (const column of this.columns) {
      if (!column.schedule) continue;
      if (isNew) column.cost = this.costOf(column.schedule);
      column.isAllowed = this.allows(column.schedule);
    }
  }

  /** Confines the program to a branch, and sets the price of slack. */
  enter({ people, staffed }: Branch, slackPrice: number): void {
    const { department } = this;
    this.purge();
    const conditions = this.worths.map((worth) => this.problem!.conditions.find((one) => one.worth === worth));
    this.limits = [
      ...staffed,
      ...people.map(() => ({ least: 1, most: 1 })),
      ...conditions.map((condition) => condition ?? { least: -Infinity, most: Infinity }),
    ];
    this.program.limitRows(
      this.limits.map(({ least }) => least),
      this.limits.map(({ most }) => most),
    );
    this.program.setColumns(
      this.columns.map(({ schedule, cost }) => (schedule ? cost : cost * slackPrice)),
      this.columns.map(
        ({ schedule, isAllowed }) =>
          isAllowed && (!schedule || agreesWith(department, people[schedule.instructor], schedule.teaching)),
      ),
    );
  }

  /** Adds those of the schedules that are new and, if there are duals, would improve on them. Says how many. */
  add(schedules: readonly Schedule[], duals?: Float64Array): number {
    const [entries, costs]: [Linear[], number[]] = [[], []];
    for (const schedule of schedules) {
      const key = `${schedule.instructor} ${inCourseOrder(schedule.teaching).join()}`;
      if (this.keys.has(key)) continue;
      const [sum, cost] = [this.entriesOf(schedule), this.costOf(schedule)];
      if (duals && cost - valueAt(sum, duals) < SLIGHT) continue;
      this.keys.add(key);
      this.columns.push({ schedule, key, cost, isAllowed: true });
      entries.push(sum);
      costs.push(cost);
    }
    if (entries.length > 0) this.program.addColumns(entries, costs);
    return entries.length;
  }

  mix(): Mix {
    const solved = this.program.maximise();
    if (!solved) throw new Unsuited();
    this.last = solved;
    const weights: [Schedule, number][] = [];
    let holds = true;
    this.columns.forEach(({ schedule }, at) => {
      if (solved.point[at] < SLIGHT) return;
      if (schedule) weights.push([schedule, solved.point[at]]);
      else holds = false;
    });
    return { value: solved.value, duals: solved.duals, weights, holds };
  }

  /** Forgets the least promising schedules when there are many. Pricing finds them again if they are needed. */
  purge(): void {
    const { last } = this;
    const keep = 3 * this.firstCondition;
    if (!last || this.keys.size < 2 * keep) return;
    const idle = [...last.reducedCosts.keys()].filter(
      (at) => this.columns[at].schedule && Math.abs(last.reducedCosts[at]) > 1e-4,
    );
    idle.sort((a, b) => Math.abs(last.reducedCosts[b]) - Math.abs(last.reducedCosts[a]));
    const gone = new Set(idle.slice(0, this.keys.size - keep));
    this.last = undefined;
    if (gone.size === 0) return;
    this.program.deleteColumns([...gone].sort((a, b) => a - b));
    for (const at of gone) this.keys.delete(this.columns[at].key!);
    this.columns = this.columns.filter((_, at) => !gone.has(at));
  }

  private addRows(rows: readonly Linear[], first: number): void {
    this.program.addRows(rows);
    const isPerson = (row: number): boolean => row >= this.department.classes.length && row < this.firstCondition;
    const slacks = rows.flatMap((_, at) =>
      (isPerson(first + at) ? [1] : [1, -1]).map((sign): Term => [first + at, sign]),
    );
    this.program.addColumns(
      slacks.map((term) => linear([term])),
      slacks.map(() => 0),
    );
    for (const [row] of slacks) this.columns.push({ cost: isPerson(row) ? -10 : -1, isAllowed: true });
  }

  entriesOf({ instructor, teaching }: Schedule): Linear {
    const { department } = this;
    return linear([
      ...Array.from(teaching, ([k, halves]): Term => [k, halves / shareOf(department.classes[k])]),
      [department.classes.length + instructor, 1],
      ...this.worths.map((worth, at): Term => [
        this.firstCondition + at,
        worthOf(department, worth, instructor, teaching),
      ]),
    ]);
  }

  costOf({ instructor, teaching }: Schedule): number {
    return worthOf(this.department, this.problem!.objective, instructor, teaching);
  }

  /** The reduced cost of a schedule. */
  gainOf(schedule: Schedule, duals: Float64Array): number {
    return this.costOf(schedule) - valueAt(this.entriesOf(schedule), duals);
  }

  private allows({ instructor, teaching }: Schedule): boolean {
    return this.problem!.forbidden.every((worth) => worthOf(this.department, worth, instructor, teaching) === 0);
  }
}
