import { availability, listedOnly, qualified } from "../../../model/constraints/catalogue";
import type { PairConstraint } from "../../../model/constraints/constraint";
import { type Department, isElective, type Rule } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import { coveredBy, rulesAbout } from "../../../model/rules";
import { kindsOf } from "../../draft/kinds";
import { findBottleneck } from "./flow";
import { capacitiesOf, limitsOf, needOf, type Scope, scopesOf } from "./scopes";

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
