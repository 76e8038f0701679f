import type { Constraint, Described, Reason } from "../../../model/constraints/constraint";
import type { Department, Rule } from "../../../model/department";
import { meetingText } from "../../../model/meetings";
import type { ValidityOptions } from "../../../model/options";
import { distinct } from "../../../model/words";
import type { Deadline } from "../../deadline";
import type { Engine } from "../../engine/engine";
import { linear, ProgramBuilder, times } from "../../integer-search/program";
import { propagate } from "../../integer-search/propagate";
import { STAFFING, type TaggedProgram, taggedProgram, type TaggedRow } from "./tagged-program";

/** Rows that stand or fall together. */
type RowGroup = readonly TaggedRow[];

/** An engine is asked about no more open variables than this. Past it, a group stays rather than be tested. */
const MOST_OPEN = 8000;
const MOST_FOR_EVERY_TEST = 1500;
/** Nobody reads a longer list, so a pass stops once it has found this many groups to be needed. */
const MOST_NEEDED = 12;
/** The fewest rules are looked for in programs this small, for this many rounds. */
const FEWEST_RULES = { variables: 500, rounds: 30 };

/** A deletion filter: it cuts an infeasible program down to a few rows that still are. At every moment, `reasons` are a conflict. */
export class ConflictRefiner {
  private kept: readonly TaggedRow[];
  private usesEngine?: boolean;
  private readonly definitions: readonly TaggedRow[];

  constructor(
    private readonly department: Department,
    private readonly program: TaggedProgram,
    private readonly engine: Engine,
    private readonly checkTime: () => void,
  ) {
    this.kept = program.rows.filter(({ reason }) => reason);
    this.definitions = program.rows.filter(({ reason }) => !reason);
  }

  get reasons(): Reason[] {
    return this.kept.map(({ reason }) => reason!);
  }

  /** Null when the program is too large to ask about. */
  async conflicts(rows: readonly TaggedRow[] = this.kept): Promise<boolean | null> {
    this.checkTime();
    const program = propagate({ ...this.program, rows: [...rows, ...this.definitions] });
    // Where plain deduction shows a conflict in a large program, it is also enough to narrow it, and far quicker.
    this.usesEngine ??= program !== null || this.program.lower.length <= MOST_FOR_EVERY_TEST;
    if (!program) return true;
    if (!this.usesEngine) return null;
    if (program.lower.filter((least, at) => least < program.upper[at]).length > MOST_OPEN) return null;
    return (await this.engine.maximise(program, linear([]))) === null;
  }

  /** Rules go first, so that none is blamed without need. */
  async refineRules(): Promise<void> {
    const ruleOf = ({ rule }: Reason): Rule | undefined => rule;
    const [all, others] = [this.groupsBy(ruleOf), this.kept.filter(({ reason }) => !reason!.rule)];
    await this.leaveOut(all);
    if (this.program.lower.length > FEWEST_RULES.variables) return;

    // Every conflict holds a rule from outside each set that can be met, so the fewest that do are a lower bound.
    const builder = new ProgramBuilder();
    const chosen = all.map(() => builder.variable(0, 1));
    let attempt: RowGroup[] = all.slice(0, 0);
    for (let round = 0; round < FEWEST_RULES.rounds && attempt.length < this.groupsBy(ruleOf).length; round++) {
      if (await this.conflicts([...others, ...attempt.flat()])) {
        this.kept = [...others, ...attempt.flat()];
        return;
      }
      const met = [...attempt];
      for (const group of all)
        if (!met.includes(group) && !(await this.conflicts([...others, ...met.flat(), ...group]))) met.push(group);
      builder.atLeast(
        times(
          1,
          chosen.filter((at) => !met.includes(all[at])),
        ),
        1,
      );
      const point = (await this.engine.maximise(builder, linear(times(-1, chosen))))!;
      attempt = all.filter((_, at) => point[at] === 1);
    }
  }

  /** The people whom no rule names, then whole kinds of limit, then classes, then terms and moments, then one person's limit at a time. */
  async refineLimits(): Promise<void> {
    // What is tried for leaving out first is blamed last.
    const limits = distinct(
      this.reasons.flatMap(({ constraint, rule }) => (rule || constraint === STAFFING ? [] : constraint)),
    ).reverse();
    const passes = (key: (reason: Reason) => unknown): (() => RowGroup[])[] =>
      limits.map(
        (limit: Described) => () => this.groupsBy((reason) => (reason.constraint === limit ? key(reason) : undefined)),
      );
    const isAboutClass = ({ constraint, when }: Reason): boolean =>
      (constraint as Constraint).scope === "pair" && !when;
    const whenOf = ({ term, when }: Reason): string => `${term} ${when && meetingText(when)}`;
    const ruled = new Set(this.reasons.flatMap(({ rule }) => rule?.instructor ?? []));
    const isOfOthers = ({ people }: Reason): boolean => people.length > 0 && !people.some((i) => ruled.has(i));
    for (const groups of [
      () => this.groupsBy((reason) => (isOfOthers(reason) && !reason.rule) || undefined),
      ...passes(() => true),
      () => this.groupsBy(({ constraint, classes }) => (constraint === STAFFING ? classes[0] : undefined)),
      ...passes((reason) =>
        isAboutClass(reason) ? this.department.classes[reason.classes[0]].course : whenOf(reason),
      ),
      ...passes((reason) => (isAboutClass(reason) ? reason.classes[0] : reason)),
    ]) {
      await this.leaveOut(groups());
    }
  }

  private groupsBy(keyOf: (reason: Reason) => unknown): RowGroup[] {
    const groups = new Map<unknown, TaggedRow[]>();
    for (const row of this.kept) {
      const key = keyOf(row.reason!);
      if (key !== undefined && !groups.get(key)?.push(row)) groups.set(key, [row]);
    }
    return [...groups.values()];
  }

  /** Leaves out all of these groups if the rest still conflict, and otherwise tries each half. It counts those that stay. */
  private async leaveOut(groups: readonly RowGroup[], needed: number = 0): Promise<number> {
    if (groups.length === 0 || needed >= MOST_NEEDED) return needed;
    const dropped = new Set(groups.flat());
    const rest = this.kept.filter((row) => !dropped.has(row));
    if (await this.conflicts(rest)) {
      this.kept = rest;
      return needed;
    }
    if (groups.length === 1) return needed + 1;
    const middle = groups.length >> 1;
    return this.leaveOut(groups.slice(0, middle), await this.leaveOut(groups.slice(middle), needed));
  }
}

/** No program is built over more pairs of a person and a class. */
const MOST_PAIRS = 60_000;

/** The first of these sets of classes that is shown to conflict by itself. Null: the last of them can be staffed. */
export async function firstConflict(
  department: Department,
  options: ValidityOptions,
  sets: Iterable<readonly number[]>,
  engine: Engine,
  deadline: Deadline,
): Promise<ConflictRefiner | null | "unknown"> {
  let isKnown = true;
  for (const classes of sets) {
    if (classes.length * department.instructors.length > MOST_PAIRS) return "unknown";
    deadline.check();
    const refiner = new ConflictRefiner(department, taggedProgram(department, options, classes), engine, () =>
      deadline.check(),
    );
    const conflicts = await refiner.conflicts();
    if (conflicts) return refiner;
    isKnown = conflicts !== null;
  }
  return isKnown ? null : "unknown";
}
