import { classesIn, type Limit, type SharedLimit, type Sum } from "../../model/constraints/constraint";
import {
  type Capacity,
  capacityOf,
  constraintsOf,
  isSameForAll,
  limitsOf,
  mostShares,
  sharedLimitsOf,
} from "../../model/constraints/limits-of";
import { halvesOf, joinedGroups, shareOf } from "../../model/department";
import { hashText } from "../../model/random";
import { offeringOf, type Teaching } from "../../model/solution";
import { coefficientsOf, type Criterion, requireWhole } from "../criteria/criterion";
import { allCriteria } from "../criteria/objective";
import type { Task } from "../ranking/standings";
import { type Charge, Circuit } from "./tally";

/* The declarations in the form that annealing and pricing need, to try millions of teachings. */

/** Classes of which everybody has the same load, and so takes together. Most are one class. */
export interface Bundle {
  readonly classes: readonly number[];
  /** The half-sections of each class in one share, what that adds to a load, and how many shares there are. */
  readonly halves: number;
  readonly size: number;
  readonly shares: number;
}

/** A class in small integers of one shape, which is several times quicker to read. */
export interface ClassFacts {
  readonly size: number;
  /** -1 for none. */
  readonly term: number;
  readonly course: number;
  /** Added for each half-section, it gives a number that is the same for teachings with the same offerings. */
  readonly offeringCode: number;
}

export const CODE_MASK = 2 ** 28 - 1;

/** At least so many half-sections of these classes together. */
export interface Requirement {
  readonly classes: readonly number[];
  readonly halves: number;
}

/** What a class adds to a limit on several people. */
export interface SharedEntry {
  readonly limit: number;
  readonly perHalf: number;
  readonly ifHeld: number;
}

/** One criterion's numbers for one person. The arrays are by class. */
export interface Rates {
  readonly perHalf?: Float32Array;
  readonly countedUpTo?: Float32Array;
  readonly unchanged?: Teaching;
  readonly perCourse: number;
  readonly wantedLoad: number;
  readonly ifIdle: number;
}

/** What is the same for everybody. */
export interface CommonTables {
  readonly bundles: readonly Bundle[];
  readonly bundleOf: Int32Array;
  readonly limits: readonly Limit[];
  readonly circuit: Circuit;
  /** By class, a number that it shares only with classes of which nobody may have two; -1 for none. */
  readonly cliqueOf: Int32Array;
  readonly shared: readonly SharedLimit[];
  /** By instructor and class. */
  readonly sharedEntries: readonly ((readonly SharedEntry[] | undefined)[] | undefined)[];
}

export interface PersonTables {
  readonly capacity: Capacity;
  readonly rates: readonly Rates[];
  readonly circuits: readonly Circuit[];
  readonly requirements: readonly Requirement[];
  /** Whether more teaching could mend a limit or a penalty, other than a requirement or a link. */
  readonly gainsByMore: boolean;
  /** By bundle, the most shares, or -1 until that is asked. */
  readonly room: Int8Array;
}

/** The accounts of a tally. More teaching only ever adds to the first, and to each criterion's `growing` one. */
export const ACCOUNT = { exceeded: 0, lacking: 1, growing: (criterion: number): number => 2 + 2 * criterion };

function onlyGrows(sum: Sum): boolean {
  return coefficientsOf(sum).every((coefficient) => coefficient >= 0);
}

function chargesOf({ sum, most, least }: Limit): Charge[] {
  const negated: Sum = sum.map(([quantity, coefficient]) => [quantity, -coefficient]);
  return [
    ...(most < Infinity ? [{ sum, most, cost: 1, account: onlyGrows(sum) ? ACCOUNT.exceeded : ACCOUNT.lacking }] : []),
    ...(least === undefined ? [] : [{ sum: negated, most: -least, cost: 1, account: ACCOUNT.lacking }]),
  ];
}

const isOfHalves = (sum: Sum): boolean =>
  sum.every(([quantity]) => typeof quantity === "object" && "halvesOf" in quantity);

function isLink({ sum, least, most }: Limit): boolean {
  return (
    least === 0 && most === 0 && sum.length === 2 && isOfHalves(sum) && sum[0][1] === -sum[1][1] && sum[0][1] !== 0
  );
}

function isRequirement({ sum, least = 0 }: Limit): boolean {
  return least > 0 && isOfHalves(sum) && coefficientsOf(sum).every((coefficient) => coefficient === 1);
}

export class Tables {
  readonly criteria: readonly Criterion[];
  readonly classFacts: readonly ClassFacts[];
  private readonly people: PersonTables[] = [];
  private readonly allClasses: number[];
  private compiled?: CommonTables;

  constructor(readonly task: Task) {
    const { department } = task;
    this.criteria = allCriteria(task.objective);
    this.allClasses = [...department.classes.keys()];
    this.classFacts = department.classes.map(({ size, term = -1, course }, k) => ({
      size: size | 0,
      term,
      course,
      offeringCode: hashText(String(offeringOf(department, k))) >>> 10,
    }));
  }

  /** Worked out on first use, since a flow may never need it. */
  get common(): CommonTables {
    return (this.compiled ??= this.compile());
  }

  offeringCodeOf(teaching: Teaching): number {
    let code = 0;
    for (const [k, halves] of teaching) code = (code + halves * this.classFacts[k].offeringCode) & CODE_MASK;
    return code;
  }

  person(instructor: number): PersonTables {
    return (this.people[instructor] ??= this.compilePerson(instructor));
  }

  room(instructor: number, bundle: number): number {
    const { room, capacity } = this.person(instructor);
    if (room[bundle] < 0) {
      const { classes, halves } = this.common.bundles[bundle];
      const mostHalves = (k: number): number =>
        mostShares(this.task, instructor, capacity, k) * shareOf(this.task.department.classes[k]);
      room[bundle] = Math.floor(Math.min(...classes.map(mostHalves)) / halves);
    }
    return room[bundle];
  }

  private limitsFor(instructor: number, common: boolean): Limit[] {
    return constraintsOf(this.task).flatMap((constraint) => {
      if (constraint.scope !== "teaching" || isSameForAll(this.task, constraint) !== common) return [];
      const limits = limitsOf(this.task, constraint, instructor, this.allClasses);
      for (const { sum } of limits) requireWhole(constraint.name, coefficientsOf(sum));
      return limits;
    });
  }

  private compile(): CommonTables {
    const { classes, instructors } = this.task.department;
    const limits = instructors.length > 0 ? this.limitsFor(0, true) : [];
    const groups = joinedGroups(
      classes.length,
      limits.filter(isLink).map(({ sum }) => classesIn(sum)),
    );
    const bundles = [...new Set(groups)].map((members): Bundle => {
      const halves = Math.max(...members.map((k) => shareOf(classes[k])));
      const size = members.reduce((sum, k) => sum + (classes[k].size * halves) / 2, 0);
      return {
        classes: members,
        halves,
        size: size | 0,
        shares: Math.floor(Math.min(...members.map((k) => halvesOf(classes[k]))) / halves),
      };
    });
    const bundleOf = new Int32Array(classes.length);
    bundles.forEach((bundle, b) => bundle.classes.forEach((k) => (bundleOf[k] = b)));

    const cliqueOf = new Int32Array(classes.length).fill(-1);
    const cliques = limits.filter(
      ({ sum, most }) => most === 1 && sum.every(([k, count]) => typeof k === "number" && count === 1),
    );
    cliques
      .sort((a, b) => a.sum.length - b.sum.length)
      .forEach(({ sum }, at) => sum.forEach(([k]) => (cliqueOf[k as number] = at)));

    const shared = constraintsOf(this.task).flatMap((constraint) => {
      const own = sharedLimitsOf(this.task, constraint);
      for (const { sum } of own.flatMap(({ parts }) => parts)) requireWhole(constraint.name, coefficientsOf(sum));
      return own;
    });
    const sharedEntries = instructors.map((): (SharedEntry[] | undefined)[] | undefined => undefined);
    shared.forEach(({ parts }, limit) => {
      for (const { instructor, sum } of parts) {
        for (const [quantity, coefficient] of sum) {
          const [k, perHalf, ifHeld] =
            typeof quantity === "number" ? [quantity, 0, coefficient] : [quantity.halvesOf, coefficient, 0];
          for (const i of instructor === undefined ? instructors.keys() : [instructor])
            ((sharedEntries[i] ??= new Array(classes.length).fill(undefined))[k] ??= []).push({
              limit,
              perHalf,
              ifHeld,
            });
        }
      }
    });
    const unbundled = limits.filter((limit) => !isLink(limit));
    const circuit = new Circuit(classes.length, unbundled.flatMap(chargesOf));
    return { bundles, bundleOf, limits: unbundled, circuit, cliqueOf, shared, sharedEntries };
  }

  private compilePerson(instructor: number): PersonTables {
    const { common, allClasses } = this;
    const own = this.limitsFor(instructor, false);
    const penalties = this.criteria.flatMap(({ allPenalties }, at) =>
      allPenalties[instructor].map((penalty) => ({
        ...penalty,
        account: ACCOUNT.growing(at) + Number(!onlyGrows(penalty.sum)),
      })),
    );
    const charges = [...own.flatMap(chargesOf), ...penalties];
    const limits = [...common.limits, ...own];
    const isMendable = (limit: Limit): boolean =>
      !onlyGrows(limit.sum) || ((limit.least ?? 0) > 0 && !isRequirement(limit));
    return {
      capacity: capacityOf(this.task, instructor),
      rates: this.criteria.map((criterion) => this.ratesOf(criterion, instructor)),
      circuits: [common.circuit, ...(charges.length > 0 ? [new Circuit(allClasses.length, charges)] : [])].filter(
        ({ needs }) => needs.length > 0,
      ),
      requirements: limits.filter(isRequirement).map(({ sum, least }) => ({ classes: classesIn(sum), halves: least! })),
      gainsByMore: limits.some(isMendable) || penalties.some(({ sum }) => !onlyGrows(sum)),
      room: new Int8Array(common.bundles.length).fill(-1),
    };
  }

  private ratesOf(criterion: Criterion, i: number): Rates {
    const { perStaffedHalf, countedUpTo } = criterion;
    const { courses, values, usual } = criterion.spreads[i];
    const perHalf =
      criterion.perHalf || perStaffedHalf ? new Float32Array(this.allClasses.length).fill(usual) : undefined;
    let at = 0;
    for (const course of courses) for (const k of this.task.department.classesOf[course]) perHalf![k] = values[at++];
    if (perStaffedHalf) for (const k of this.allClasses) perHalf![k] += perStaffedHalf(k);
    return {
      perHalf,
      countedUpTo: countedUpTo && Float32Array.from(this.allClasses, (k) => countedUpTo(i, k)),
      unchanged: criterion.unchanged?.(i),
      perCourse: criterion.countsCourses ? -1 : 0,
      wantedLoad: criterion.wantedLoad?.(i) ?? 0,
      ifIdle: criterion.shouldTeach?.(i) ? -1 : 0,
    };
  }
}

/** What one criterion gains when somebody's half-sections of a class go from `before` to `after`. */
export function gainOf({ perHalf, countedUpTo }: Rates, k: number, before: number, after: number): number {
  if (!perHalf) return 0;
  return (
    perHalf[k] * (countedUpTo ? Math.min(after, countedUpTo[k]) - Math.min(before, countedUpTo[k]) : after - before)
  );
}
