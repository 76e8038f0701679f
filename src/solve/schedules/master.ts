import { shareOf } from "../../model/department";
import { inCourseOrder, sameOfferings, type Solution, type Teaching } from "../../model/solution";
import { EngineFailure } from "../deadline";
import type { ColumnProgram, ColumnSolution } from "../engine/columns";
import { greatestDivisor, type Linear, linear, type Term, valueAt } from "../integer-search/program";
import type { Tables } from "../incremental/tables";
import type { Subproblem } from "../ranking/standings";
import { NEGLIGIBLE } from "../tolerances";
import { agreesWith, type Choices, type Prices } from "./pricer";

/** One person's whole teaching, as a column. */
export interface Schedule {
  readonly instructor: number;
  readonly teaching: Teaching;
}

/** Both ends included. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

/** A part of the solutions. */
export interface Branch {
  readonly people: readonly Choices[];
  /** The shares of each class that are taught. */
  readonly staffed: readonly Range[];
}

export interface MasterSolution {
  /** In steps of the criterion. */
  readonly value: number;
  /** By row: classes, people, limits on several people, and then side rows. */
  readonly duals: Float64Array;
  readonly weights: readonly (readonly [Schedule, number])[];
  readonly usesSlack: boolean;
}

/** The floor of a criterion, by its index; or a proven solution, from which enough people must differ. */
type SideRow = number | Solution;

interface Column {
  /** Absent on a slack, which lets one row be broken at a price. */
  readonly schedule?: Schedule;
  readonly key?: string;
  /** By criterion. */
  readonly values: readonly number[];
  readonly slackCost: number;
}

const FREE: Range = { least: -Infinity, most: Infinity };

/** The linear program that mixes the schedules found so far: one in all for each person, staffing every class. */
export class Master {
  limits: Range[] = [];
  readonly firstPerson: number;
  readonly firstShared: number;
  private readonly firstSide: number;
  private readonly sideRows: SideRow[] = [];
  private sideLimits: Range[] = [];
  /** By limit on several people, what its coefficients have in common. */
  private readonly divisors: readonly number[];
  /** The index of the criterion to maximise, and by criterion the least that each person must have. */
  private objective = 0;
  private floors = new Float64Array(0);
  private columns: Column[] = [];
  private readonly keys = new Set<string>();
  private readonly knownValues = new WeakMap<Schedule, readonly number[]>();
  private last?: ColumnSolution;

  constructor(
    private readonly tables: Tables,
    private readonly program: ColumnProgram,
  ) {
    const { classes, instructors } = tables.task.department;
    const { shared } = tables.common;
    this.firstPerson = classes.length;
    this.firstShared = classes.length + instructors.length;
    this.firstSide = this.firstShared + shared.length;
    this.divisors = shared.map(
      ({ parts }) =>
        greatestDivisor(
          parts.flatMap(({ sum }) =>
            sum.map(([of, rate]) => rate * (typeof of === "number" ? 1 : shareOf(classes[of.halvesOf]))),
          ),
        ) || 1,
    );
    this.addRows(
      Array.from({ length: this.firstSide }, () => linear([])),
      0,
    );
  }

  pose({ criterion, floors }: Pick<Subproblem, "criterion" | "floors">, proven: readonly Solution[]): void {
    const { criteria, task } = this.tables;
    this.objective = criteria.indexOf(criterion);
    this.floors = Float64Array.from(criteria, (one) =>
      one.isFaults && one !== criterion ? (floors.get(one) ?? -Infinity) : -Infinity,
    );
    const limits = new Map<SideRow, Range>();
    for (const [other, floor] of floors) {
      const isKeptByEach = other.isWorstOff || (other.isFaults && floor === 0);
      if (other !== criterion && !isKeptByEach)
        limits.set(criteria.indexOf(other), { least: floor / other.step, most: Infinity });
    }
    for (const earlier of proven) limits.set(earlier, { least: task.minDifference - earlier.length, most: Infinity });
    for (const row of limits.keys()) {
      if (this.sideRows.includes(row)) continue;
      const terms = this.columns.flatMap(({ schedule, values }, at): Term[] =>
        schedule ? [[at, this.sideEntry(row, schedule, values)]] : [],
      );
      this.addRows([linear(terms)], this.firstSide + this.sideRows.push(row) - 1);
    }
    this.sideLimits = this.sideRows.map((row) => limits.get(row) ?? FREE);
  }

  /** Confines the program to a branch, and sets the price of slack. */
  enter({ people, staffed }: Branch, slackPrice: number): void {
    this.purge();
    const shared = this.tables.common.shared.map(({ least = -Infinity, most }, at) => ({
      least: Math.ceil(least / this.divisors[at]),
      most: Math.floor(most / this.divisors[at]),
    }));
    this.limits = [...staffed, ...people.map(() => ({ least: 1, most: 1 })), ...shared, ...this.sideLimits];
    this.program.limitRows(
      this.limits.map(({ least }) => least),
      this.limits.map(({ most }) => most),
    );
    const isAllowed = ({ schedule, values }: Column): boolean =>
      !schedule ||
      (values.every((value, at) => value >= this.floors[at]) &&
        agreesWith(people[schedule.instructor], schedule.teaching));
    this.program.setColumns(
      this.columns.map(({ schedule, values, slackCost }) => (schedule ? this.costAt(values) : slackCost * slackPrice)),
      this.columns.map(isAllowed),
    );
  }

  /** Adds those of the schedules that are new and, if there are duals, would improve on them. Says how many. */
  add(schedules: readonly Schedule[], duals?: Float64Array): number {
    const [entries, costs]: [Linear[], number[]] = [[], []];
    for (const schedule of schedules) {
      const key = `${schedule.instructor} ${inCourseOrder(schedule.teaching).join()}`;
      if (this.keys.has(key)) continue;
      const [sum, cost] = [this.entriesOf(schedule), this.costOf(schedule)];
      if (duals && cost - valueAt(sum, duals) < NEGLIGIBLE) continue;
      this.keys.add(key);
      this.columns.push({ schedule, key, values: this.valuesOf(schedule), slackCost: 0 });
      entries.push(sum);
      costs.push(cost);
    }
    if (entries.length > 0) this.program.addColumns(entries, costs);
    return entries.length;
  }

  solve(): MasterSolution {
    const solved = this.program.maximise();
    if (!solved) throw new EngineFailure("highs could not solve a program that has a solution");
    this.last = solved;
    const weights: [Schedule, number][] = [];
    let usesSlack = false;
    this.columns.forEach(({ schedule }, at) => {
      if (solved.point[at] < NEGLIGIBLE) return;
      if (schedule) weights.push([schedule, solved.point[at]]);
      else usesSlack = true;
    });
    return { value: solved.value, duals: solved.duals, weights, usesSlack };
  }

  /** Forgets the least promising schedules when there are many. Pricing finds them again if they are needed. */
  purge(): void {
    const { last } = this;
    const keep = 3 * this.firstShared;
    if (!last || this.keys.size < 2 * keep) return;
    const idle = [...last.reducedCosts.keys()].filter(
      (at) => this.columns[at].schedule && Math.abs(last.reducedCosts[at]) > 1000 * NEGLIGIBLE,
    );
    idle.sort((a, b) => Math.abs(last.reducedCosts[b]) - Math.abs(last.reducedCosts[a]));
    const gone = new Set(idle.slice(0, this.keys.size - keep));
    this.last = undefined;
    if (gone.size === 0) return;
    this.program.deleteColumns([...gone].sort((a, b) => a - b));
    for (const at of gone) this.keys.delete(this.columns[at].key!);
    this.columns = this.columns.filter((_, at) => !gone.has(at));
  }

  /** What duals mean to one person, and what the rows' limits are worth at them. Without `gains`, the objective is 0. */
  pricesAt(duals: ArrayLike<number>, gains: boolean): { prices: Prices; ofLimits: number } {
    const { criteria, task } = this.tables;
    const weights = new Float64Array(criteria.length);
    const [charges, sharedCharges] = [this.firstPerson, this.divisors.length].map((length) => new Float64Array(length));
    const repeatCharges: Prices["repeatCharges"][number][] = [];
    if (gains) weights[this.objective] = 1 / criteria[this.objective].step;
    let ofLimits = 0;
    this.limits.forEach(({ least, most }, row) => {
      const dual = duals[row];
      const limit = dual > 0 ? most : least;
      if (!dual || !Number.isFinite(limit) || (row >= this.firstPerson && row < this.firstShared)) return;
      ofLimits += dual * limit;
      const side = this.sideRows[row - this.firstSide];
      if (row < this.firstPerson) charges[row] = dual / shareOf(task.department.classes[row]);
      else if (row < this.firstSide)
        sharedCharges[row - this.firstShared] = dual / this.divisors[row - this.firstShared];
      else if (typeof side === "number") weights[side] -= dual / criteria[side].step;
      else repeatCharges.push({ solution: side, charge: -dual });
    });
    return { prices: { weights, floors: this.floors, charges, sharedCharges, repeatCharges }, ofLimits };
  }

  entriesOf(schedule: Schedule): Linear {
    const { instructor, teaching } = schedule;
    const { classes } = this.tables.task.department;
    const terms: Term[] = [[this.firstPerson + instructor, 1]];
    for (const [k, halves] of teaching) {
      terms.push([k, halves / shareOf(classes[k])]);
      for (const { limit, perHalf, ifHeld } of this.tables.common.sharedEntries[instructor]?.[k] ?? [])
        terms.push([this.firstShared + limit, (perHalf * halves + ifHeld) / this.divisors[limit]]);
    }
    this.sideRows.forEach((row, at) =>
      terms.push([this.firstSide + at, this.sideEntry(row, schedule, this.valuesOf(schedule))]),
    );
    return linear(terms);
  }

  costOf(schedule: Schedule): number {
    return this.costAt(this.valuesOf(schedule));
  }

  reducedCostOf(schedule: Schedule, duals: Float64Array): number {
    return this.costOf(schedule) - valueAt(this.entriesOf(schedule), duals);
  }

  private valuesOf(schedule: Schedule): readonly number[] {
    if (!this.knownValues.has(schedule))
      this.knownValues.set(
        schedule,
        this.tables.criteria.map((criterion) => criterion.personalValue(schedule.instructor, schedule.teaching)),
      );
    return this.knownValues.get(schedule)!;
  }

  private costAt(values: readonly number[]): number {
    return values[this.objective] / this.tables.criteria[this.objective].step;
  }

  private sideEntry(row: SideRow, { instructor, teaching }: Schedule, values: readonly number[]): number {
    if (typeof row === "number") return values[row] / this.tables.criteria[row].step;
    return -Number(sameOfferings(this.tables.task.department, row[instructor], teaching));
  }

  private addRows(rows: readonly Linear[], first: number): void {
    this.program.addRows(rows);
    const isPerson = (row: number): boolean => row >= this.firstPerson && row < this.firstShared;
    const slacks = rows.flatMap((_, at) =>
      (isPerson(first + at) ? [1] : [1, -1]).map((sign): Term => [first + at, sign]),
    );
    this.program.addColumns(
      slacks.map((term) => linear([term])),
      slacks.map(() => 0),
    );
    for (const [row] of slacks)
      this.columns.push({ values: [], slackCost: isPerson(row) || row >= this.firstSide ? -10 : -1 });
  }
}
