import { availability, listedOnly, qualified } from "../../../model/constraints/catalogue";
import type { PairConstraint } from "../../../model/constraints/constraint";
import { type Department, isElective, perDepartment, type Rule } from "../../../model/department";
import type { Meeting } from "../../../model/meetings";
import type { ValidityOptions } from "../../../model/options";
import { coveredBy, rulesAbout } from "../../../model/rules";
import { momentsOf } from "../../../model/timetable";
import { kindsOf } from "../../draft/kinds";
import { greatestDivisor } from "../../integer-search/program";
import { shareSize } from "../../shares";
import { findBottleneck } from "./flow";

/** Classes that draw on one limit of each person: a maximum, their preparations, or being in one place at a moment. */
export interface Scope {
  readonly term?: number;
  readonly when?: Meeting;
  /** The limit is that on preparations, and the classes are one of each course. */
  readonly isOfPreps?: boolean;
  readonly classes: readonly number[];
}

/** Whether some term is over. Its classes need nobody, but have used up some of people's maximums. */
export function isUnderWay({ classes }: Department): boolean {
  return classes.some(({ taughtBy }) => taughtBy);
}

/** What is left of each person's overall maximum. */
export const loadsLeft = perDepartment(({ instructors, classes }) => {
  const left = instructors.map(({ maxLoad }) => maxLoad);
  for (const { taughtBy = [], size } of classes) for (const [i, halves] of taughtBy) left[i] -= (size * halves) / 2;
  return left.map((load) => Math.max(0, load));
});

/** The whole plan, then the terms, the moments, and the preparations. */
export function scopesOf(department: Department, demanded: readonly number[]): Scope[][] {
  const { classes, terms, instructors } = department;
  const weighty = demanded.filter((k) => classes[k].size > 0);
  const isDemanded = new Set(demanded);
  const moments = [...new Set(demanded.flatMap((k) => momentsOf(department)[k]))];
  const oneOfEach = [...new Map(demanded.map((k) => [classes[k].course, k])).values()];
  return [
    [{ classes: weighty }],
    terms.map((_, term) => ({ term, classes: weighty.filter((k) => classes[k].term === term) })),
    moments.map((moment) => ({ ...moment, classes: moment.classes.filter((k) => isDemanded.has(k)) })),
    instructors.some(({ maxPreps }) => maxPreps !== undefined) && !isUnderWay(department)
      ? [{ isOfPreps: true, classes: oneOfEach }]
      : [],
  ];
}

/** What a class takes of a scope's limit: a preparation, people at a moment, or an amount. */
export function needOf({ classes }: Department, { when, isOfPreps }: Scope, k: number): number {
  return isOfPreps ? 1 : classes[k].sections * (when ? 1 : classes[k].size);
}

/** The most that each person's limits allow in a scope. */
export function limitsOf(department: Department, scope: Scope): number[] {
  const terms = [...new Set(scope.classes.map((k) => department.classes[k].term))];
  return department.instructors.map(({ maxLoad, termMax, maxPreps = scope.classes.length }, i) => {
    const inTerms = terms.reduce((sum: number, term) => sum + (termMax?.get(term ?? -1) ?? Infinity), 0);
    if (maxLoad === 0 || inTerms === 0) return 0;
    return scope.isOfPreps ? maxPreps : scope.when ? 1 : Math.min(loadsLeft(department)[i], inTerms);
  });
}

/** Those limits, less what no shares add up to. */
export function capacitiesOf(department: Department, scope: Scope): number[] {
  const step =
    scope.when || scope.isOfPreps ? 1 : greatestDivisor(scope.classes.map((k) => shareSize(department.classes[k])));
  return limitsOf(department, scope).map((limit) => limit - (limit % step));
}

/** What keeps a person from a class. */
export type Bar = "availability" | "qualified" | "listed-only" | Rule;

/** Classes that need more than everybody who may teach them can give. Amounts are in the unit of the scope. */
export interface Shortage {
  readonly scope: Scope;
  readonly classes: readonly number[];
  readonly people: readonly number[];
  readonly need: number;
  readonly supply: number;
  /** Whether the supply is less than their maximums, which do not divide into shares. */
  readonly isRounded: boolean;
  /** Why the others, if they are not on leave, cannot help; and who they are. */
  readonly bars: ReadonlyMap<Bar, readonly number[]>;
  /** The `must` rules that make the electives among the classes run. */
  readonly musts: readonly Rule[];
  /** Other terms, or other moments, that are short too. */
  readonly alike: readonly Scope[];
}

/** How much is held against people. The plainest reason that is enough is the one to give. */
const LEVELS = { nothing: 0, times: 1, fitness: 2, rules: 3 } as const;

class Count {
  /** The electives that a rule makes run. */
  readonly forced = new Map<number, Rule>();
  private readonly takers = new Map<string, number[]>();

  constructor(
    private readonly department: Department,
    private readonly options: ValidityOptions,
    private readonly level: number,
    private readonly rules: ReadonlySet<Rule>,
  ) {
    for (const rule of level === LEVELS.rules ? rules : []) {
      const [k, other] = rule.kind === "must" ? coveredBy(department, rule) : [];
      if (k !== undefined && other === undefined && isElective(department.classes[k])) this.forced.set(k, rule);
    }
  }

  shortageIn(scope: Scope): Shortage | null {
    const { department } = this;
    const capacities = capacitiesOf(department, scope);
    const groups = new Map<readonly number[], number[]>();
    for (const k of scope.classes) if (!groups.get(this.takersOf(k))?.push(k)) groups.set(this.takersOf(k), [k]);
    const needOfAll = (classes: readonly number[]): number =>
      classes.reduce((sum, k) => sum + needOf(department, scope, k), 0);
    const demands = Array.from(groups, ([takers, classes]) => ({
      classes,
      amount: needOfAll(classes),
      takers: takers.filter((i) => capacities[i] > 0),
    }));
    const bottleneck = findBottleneck(demands, capacities);
    if (!bottleneck) return null;

    const { people } = bottleneck;
    const classes = bottleneck.demands.flatMap((at) => demands[at].classes).sort((a, b) => a - b);
    const inside = new Set(people);
    const bars = new Map<Bar, number[]>();
    for (const i of [...capacities.keys()].filter((i) => capacities[i] > 0 && !inside.has(i))) {
      for (const bar of new Set(classes.map((k) => this.barOf(i, k)!))) if (!bars.get(bar)?.push(i)) bars.set(bar, [i]);
    }
    const supply = people.reduce((sum, i) => sum + capacities[i], 0);
    const limits = limitsOf(department, scope);
    const isRounded = people.some((i) => limits[i] > capacities[i]);
    const musts = classes.flatMap((k) => this.forced.get(k) ?? []);
    return { scope, classes, people, need: needOfAll(classes), supply, isRounded, bars, musts, alike: [] };
  }

  /** Classes that bar the same people share one list. */
  private takersOf(k: number): readonly number[] {
    const { department, options, level } = this;
    const isOwnKind = level >= LEVELS.fitness && (options.listedOnly || rulesAbout(department, k).personal.size > 0);
    const key = level === LEVELS.nothing ? "" : isOwnKind ? `class ${k}` : `kind ${kindsOf(department)[k]}`;
    const takers = this.takers.get(key) ?? [...department.instructors.keys()].filter((i) => !this.barOf(i, k));
    this.takers.set(key, takers);
    return takers;
  }

  private barOf(instructor: number, k: number): Bar | undefined {
    const { department, options, level } = this;
    const bars = (constraint: PairConstraint): boolean =>
      constraint.bounds({ department, options }, instructor, k).length > 0;
    if (level >= LEVELS.fitness && bars(qualified)) return "qualified";
    if (level >= LEVELS.fitness && bars(listedOnly)) return "listed-only";
    if (level >= LEVELS.times && bars(availability)) return "availability";
    const own = level === LEVELS.rules ? rulesAbout(department, k).personal.get(instructor) : undefined;
    return own?.find((rule) => rule.kind === "never" && this.rules.has(rule));
  }
}

/**
 * A conflict that counting shows, with no engine and at any size: everybody's rows of one limit, added up. Null does
 * not mean that there is a solution. Of the `must` and `never` rules, only `rules` are held to.
 */
export function countShortage(
  department: Department,
  options: ValidityOptions,
  rules: readonly Rule[] = department.rules,
): Shortage | null {
  for (const level of Object.values(LEVELS)) {
    const count = new Count(department, options, level, new Set(rules));
    const demanded = [...department.classes.keys()].filter((k) => {
      const taught = department.classes[k];
      return !taught.taughtBy && (isElective(taught) ? count.forced.has(k) : !options.allowUnstaffed);
    });
    // Nobody is called free at a moment before their unavailable times have been looked at.
    const isCounted = ({ classes, when }: Scope): boolean => classes.length > 0 && (!when || level >= LEVELS.times);
    for (const scopes of scopesOf(department, demanded)) {
      const found = scopes.filter(isCounted).flatMap((scope) => count.shortageIn(scope) ?? []);
      const [worst, ...others] = found.sort((a, b) => b.need - b.supply - (a.need - a.supply));
      if (worst) return { ...worst, alike: others.map(({ scope }) => scope) };
    }
  }
  return null;
}

export function neverRulesIn({ bars }: Shortage): Rule[] {
  return [...bars.keys()].filter((bar) => typeof bar !== "string");
}
