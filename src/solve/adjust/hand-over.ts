import { type Breach, type SharedLimit, sumAt } from "../../model/constraints/constraint";
import { constraintsOf, sharedLimitsOf } from "../../model/constraints/limits-of";
import { type Department, halvesOf, isElective } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import { addHalves, type Solution, staffing, type Teaching } from "../../model/solution";
import { breachesOf, hardBreaches, personalBreaches } from "../../model/validity";

/** `taker` gets `given` from `giver`, and hands `returned` back. With no giver, these come from and go to nobody. */
export interface HandOver {
  readonly giver?: number;
  readonly taker: number;
  readonly given: Teaching;
  readonly returned: Teaching;
}

export function exchanged(teaching: Teaching, gained: Teaching, lost: Teaching): Teaching {
  const result = new Map(teaching);
  for (const [k, halves] of gained) addHalves(result, k, halves);
  for (const [k, halves] of lost) addHalves(result, k, -halves);
  return result;
}

/** What the one or two people teach after a hand-over, the taker first. */
export function teachingsAfter(solution: Solution, { giver, taker, given, returned }: HandOver): Map<number, Teaching> {
  const after = new Map([[taker, exchanged(solution[taker], given, returned)]]);
  return giver === undefined ? after : after.set(giver, exchanged(solution[giver], returned, given));
}

export function afterHandOver(solution: Solution, handOver: HandOver): Solution {
  const after = teachingsAfter(solution, handOver);
  return solution.map((teaching, i) => after.get(i) ?? teaching);
}

/** Whether two breaches of one person are of the same limit. The classes under a maximum come and go. */
function isSameLimit(a: Breach, b: Breach): boolean {
  if (a.code !== b.code || a.reason?.constraint !== b.reason?.constraint || a.reason?.rule !== b.reason?.rule)
    return false;
  const { constraint, least, when, term } = a.reason ?? {};
  const isMaximum = constraint && "scope" in constraint && constraint.scope !== "pair" && least === undefined && !when;
  return isMaximum ? term === b.reason!.term : [...a.classes].sort().join() === [...b.classes].sort().join();
}

/** How far some teachings are outside a limit on several people. With no instructor, it asks for everybody's. */
type SharedCheck = (teachingOf: (instructor?: number) => Teaching) => number;

/** Where a limit allows one class at a time, somebody's own clash is their own breach and counts once here. */
function excessOf({ parts, least = -Infinity, most }: SharedLimit, isPairwise: boolean = false): SharedCheck {
  return (teachingOf) => {
    const amounts = parts.map(({ instructor, sum }) => sumAt(sum, teachingOf(instructor)));
    const total = amounts.reduce((all, amount) => all + (isPairwise ? Math.min(1, amount) : amount), 0);
    return Math.max(0, total - most, least - total);
  };
}

/** Judges hand-overs in a solution that may be broken already: only what they make worse is held against them. */
export class Judge {
  readonly staffed: readonly number[];
  private readonly together: Teaching;
  private readonly known = new Map<number, Breach[]>();
  /** The limits on several people, by each of them. Those on everybody together are under undefined. */
  private readonly shared = new Map<number | undefined, SharedCheck[]>();

  constructor(
    private readonly department: Department,
    private readonly options: ValidityOptions,
    private readonly solution: Solution,
  ) {
    this.staffed = staffing(department, solution);
    this.together = new Map(this.staffed.entries());
    const context = { department, options };
    for (const constraint of constraintsOf(context)) {
      for (const limit of sharedLimitsOf(context, constraint)) {
        const check = excessOf(limit, constraint.isPairwise);
        for (const { instructor } of limit.parts)
          if (!this.shared.get(instructor)?.push(check)) this.shared.set(instructor, [check]);
      }
    }
  }

  allows(handOver: HandOver): boolean {
    return this.personalHarms(handOver).length === 0 && !this.harmsOthers(handOver);
  }

  /** What a hand-over would break, or break further. */
  harmsOf(handOver: HandOver): Breach[] {
    const personal = this.personalHarms(handOver);
    if (personal.length > 0 || !this.harmsOthers(handOver)) return personal;
    const [before, after] = [this.solution, afterHandOver(this.solution, handOver)].map((solution) =>
      hardBreaches(this.department, solution, this.options),
    );
    const old = new Set(before.map(({ words }) => words()));
    const fresh = after.filter(({ words }) => !old.has(words()));
    return fresh.length > 0 ? fresh : after;
  }

  /** The taker's, or if they have none, the giver's. */
  private personalHarms(handOver: HandOver): Breach[] {
    for (const [instructor, teaching] of teachingsAfter(this.solution, handOver)) {
      const before = this.known.get(instructor) ?? this.breachesOf(instructor, this.solution[instructor]);
      this.known.set(instructor, before);
      // A class that must not run does so whoever has it.
      const isTheirs = (breach: Breach): boolean => handOver.giver === undefined || breach.instructor !== undefined;
      const worse = this.breachesOf(instructor, teaching).filter(
        (breach) =>
          isTheirs(breach) &&
          !before.some((old) => isSameLimit(old, breach) && (old.excess ?? 0) >= (breach.excess ?? 0)),
      );
      if (worse.length > 0) return worse;
    }
    return [];
  }

  private breachesOf(instructor: number, teaching: Teaching): Breach[] {
    const workload = { department: this.department, options: this.options, instructor, teaching };
    const isInHalves = [...teaching].some(([k, halves]) => halves % 2 === 1 && !this.department.classes[k].split);
    return [
      ...(isInHalves ? personalBreaches(workload).filter(({ reason }) => !reason) : []),
      ...constraintsOf(workload).flatMap((constraint) => breachesOf(constraint, workload)),
    ];
  }

  /** Whether it worsens a limit on several people, or leaves a class short of staff. */
  private harmsOthers(handOver: HandOver): boolean {
    const { department, options, solution, staffed } = this;
    const { giver, given, returned } = handOver;
    const before = (i?: number): Teaching => (i === undefined ? this.together : solution[i]);
    const after: Map<number | undefined, Teaching> = teachingsAfter(solution, handOver);
    if (giver === undefined) after.set(undefined, exchanged(before(), given, returned));
    const checks = [...after.keys()].flatMap((i) => this.shared.get(i) ?? []);
    if (checks.some((excess) => excess((i) => after.get(i) ?? before(i)) > excess(before))) return true;
    if (giver !== undefined) return false;

    const begun = [...given.keys()].filter((k) => isElective(department.classes[k]) && staffed[k] === 0);
    return [...begun, ...returned.keys()].some((k) => {
      const [taught, left] = [department.classes[k], after.get(undefined)!.get(k) ?? 0];
      return left < halvesOf(taught) && (isElective(taught) ? left > 0 : !options.allowUnstaffed);
    });
  }
}
