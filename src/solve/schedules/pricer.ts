import { joinedGroups } from "../../model/department";
import { addHalves, sameOfferings, sameTeaching, type Solution, type Teaching } from "../../model/solution";
import type { Deadline } from "../deadline";
import { greatestDivisor } from "../integer-search/program";
import { type Bundle, gainOf, type Requirement, type Tables } from "../incremental/tables";
import { Workload } from "../incremental/workload";
import { shareSize } from "../shares";
import { PRICING_TOLERANCE } from "../tolerances";

/** What has been decided of one person's teaching. */
export interface Choices {
  readonly requirements: readonly Requirement[];
  /** By class, the most half-sections. */
  readonly most: ReadonlyMap<number, number>;
  /** Their whole teaching. */
  readonly fixed?: Teaching;
}

/** What a teaching earns and pays. */
export interface Prices {
  /** By criterion: what 1 of it earns, which is not below 0, and the least that each person must have. */
  readonly weights: Float64Array;
  readonly floors: Float64Array;
  /** By class, for each half-section. Infinity when it is not to be had. */
  readonly charges: Float64Array;
  /** By limit on several people, for each unit of its sum. */
  readonly sharedCharges: Float64Array;
  /** For teaching as in an earlier solution. These are not below 0. */
  readonly repeatCharges: readonly { readonly solution: Solution; readonly charge: number }[];
}

export interface Priced {
  readonly teaching: Teaching;
  readonly value: number;
}

/** One share that somebody could take. The shares of a bundle stand together, as do the bundles of a group. */
interface Item {
  bundle: Bundle;
  /** What it earns, and what it is charged, which is part of that. */
  profit: number;
  charge: number;
  /** Its size in steps of load. */
  steps: number;
  clique: number;
  /** Whether it is the first of a group of counted courses. Where courses are not counted, every item is. */
  opens: boolean;
  /** Where to go on after passing over its bundle, and after taking it, which skips the next items if they clash. */
  ifPassed: number;
  ifTaken: number;
}

/** Past this many states of one person's load and courses, pricing costs more than it saves. */
const MOST_STATES = 2000;

/**
 * Finds each person's most profitable teaching at given prices. A dynamic program over their load and courses gives the
 * most that the remaining items could add, and that bounds a depth-first search which minds every declaration.
 */
export class Pricer {
  /** How many table cells and nodes it has been through. */
  work = 0;
  private readonly workloads: Workload[] = [];
  private readonly loadStep: number;
  private readonly smallestSize: number;
  /** Bundles in groups: those whose courses overlap, and those of one clique. */
  private readonly groupings: { readonly byCourse: readonly number[][]; readonly byClique: readonly number[][] };
  /** By person and grouping, the order of the groups last time, which is nearly right this time. */
  private readonly orders = new Map<readonly number[][], Int32Array[]>();
  private readonly lastBest: Teaching[] = [];
  private readonly firstProfits: Float64Array;
  private readonly firstCharges: Float64Array;
  private readonly merits: Float64Array;
  private readonly items: Item[] = [];
  private count = 0;
  private readonly ways: number[] = [];
  /** For each item and state, the most still to gain if the item's group is not begun, and if it is. */
  private fresh = new Float64Array(0);
  private begun = new Float64Array(0);

  constructor(
    private readonly tables: Tables,
    private readonly deadline: Deadline,
  ) {
    const { classes, classesOf } = tables.task.department;
    const { bundles, bundleOf, cliqueOf } = tables.common;
    this.loadStep = greatestDivisor(bundles.map(({ size }) => size)) || 1;
    this.smallestSize = Math.min(...classes.map(shareSize));
    const cliqueOfBundle = (b: number): number => cliqueOf[bundles[b].classes[0]];
    const byClique = new Map<number, number[]>();
    for (const b of bundles.keys()) if (!byClique.get(cliqueOfBundle(b))?.push(b)) byClique.set(cliqueOfBundle(b), [b]);
    const byCourse = new Set(
      joinedGroups(
        bundles.length,
        classesOf.map((own) => own.map((k) => bundleOf[k])),
      ),
    );
    this.groupings = {
      byCourse: Array.from(byCourse, (group) => [...group].sort((a, b) => cliqueOfBundle(a) - cliqueOfBundle(b))),
      byClique: [...byClique].flatMap(([clique, group]) => (clique < 0 ? group.map((b) => [b]) : [group])),
    };
    [this.firstProfits, this.firstCharges, this.merits] = [0, 1, 2].map(() => new Float64Array(classes.length));
  }

  /** Whether everybody's loads are few enough. */
  get isPractical(): boolean {
    return this.tables.task.department.instructors.every((_, i) => {
      const { width, layers } = this.statesOf(i);
      return width * layers <= MOST_STATES;
    });
  }

  /** Null when no teaching agrees with the choices. After `patience` nodes it settles for the best so far, and says what could be missed. */
  best(
    instructor: number,
    choices: Choices,
    prices: Prices,
    patience: number = Infinity,
  ): (Priced & { readonly bound: number }) | null {
    let best: Priced | null = null;
    for (const teaching of choices.fixed
      ? [choices.fixed]
      : [...this.favouritesOf(instructor), this.lastBest[instructor]]) {
      const value =
        teaching && (choices.fixed || agreesWith(choices, teaching))
          ? this.valueOf(instructor, teaching, prices)
          : -Infinity;
      if (value > (best?.value ?? -Infinity)) best = { teaching, value };
    }
    const missed = choices.fixed
      ? -Infinity
      : this.search(
          instructor,
          choices,
          prices,
          { allowance: 0, patience },
          best?.value ?? -Infinity,
          (found) => (best = found).value,
        );
    if (best && !choices.fixed) this.lastBest[instructor] = best.teaching;
    return best && { teaching: best.teaching, value: best.value, bound: Math.max(best.value, missed) };
  }

  /** Every teaching within `allowance` of the best, or null if there are more than `most`. */
  near(instructor: number, choices: Choices, prices: Prices, allowance: number, most: number): Teaching[] | null {
    const floor = (this.best(instructor, choices, prices)?.value ?? Infinity) - allowance;
    const all = this.favouritesOf(instructor).filter(
      (one) => agreesWith(choices, one) && this.valueOf(instructor, one, prices) > floor,
    );
    this.search(instructor, choices, prices, { allowance, patience: Infinity }, floor, ({ teaching }) =>
      all.push(teaching) > most ? Infinity : floor,
    );
    return all.length > most ? null : all;
  }

  /** The teachings that escape the charge for a change, which the search takes for granted. */
  private favouritesOf(instructor: number): Teaching[] {
    return this.tables.person(instructor).rates.flatMap(({ unchanged }) => unchanged ?? []);
  }

  /** -Infinity if they may not have it. */
  private valueOf(instructor: number, teaching: Teaching, prices: Prices): number {
    const { bundles, bundleOf } = this.tables.common;
    const workload = this.workloadOf(instructor);
    const shares: Bundle[] = [];
    let charged = 0;
    for (const [k, halves] of teaching) {
      const bundle = bundles[bundleOf[k]];
      const count = halves / bundle.halves;
      if (!Number.isInteger(count) || count > this.tables.room(instructor, bundleOf[k])) return -Infinity;
      if (bundle.classes.some((other) => teaching.get(other) !== halves)) return -Infinity;
      charged += this.chargeOf(instructor, k, 0, halves, prices);
      for (let left = k === bundle.classes[0] ? count : 0; left > 0; left--) shares.push(bundle);
    }
    for (const bundle of shares) workload.take(bundle);
    const value = workload.isOver ? -Infinity : this.earnings(instructor, workload, prices, () => teaching) - charged;
    for (const bundle of shares) workload.take(bundle, -1);
    return value;
  }

  /** All of a teaching's value but the charges for its classes. */
  private earnings(instructor: number, workload: Workload, prices: Prices, teachingOf: () => Teaching): number {
    if (workload.lacking > 0) return -Infinity;
    let value = 0;
    for (let at = 0; at < prices.weights.length; at++) {
      const own = workload.valueBy(at);
      if (own < prices.floors[at]) return -Infinity;
      value += prices.weights[at] * own;
    }
    for (const { solution, charge } of prices.repeatCharges) {
      const earlier = solution[instructor];
      if (
        workload.offeringCode === this.tables.offeringCodeOf(earlier) &&
        sameOfferings(this.tables.task.department, earlier, teachingOf())
      )
        value -= charge;
    }
    return value;
  }

  private chargeOf(instructor: number, k: number, before: number, halves: number, prices: Prices): number {
    let charge = prices.charges[k] * halves;
    const entries = this.tables.common.sharedEntries[instructor]?.[k];
    if (entries)
      for (const { limit, perHalf, ifHeld } of entries)
        charge += prices.sharedCharges[limit] * (perHalf * halves + (before === 0 ? ifHeld : 0));
    return charge;
  }

  private workloadOf(instructor: number): Workload {
    return (this.workloads[instructor] ??= new Workload(this.tables, instructor));
  }

  /** A state is a number of courses, where those are limited, times `width`, plus a load in steps. */
  private statesOf(instructor: number): { width: number; layers: number } {
    const { load, courses } = this.tables.person(instructor).capacity;
    return {
      width: Math.floor(load / this.loadStep) + 1,
      layers: courses < load / this.smallestSize ? courses + 1 : 1,
    };
  }

  /**
   * Tells `take` of teachings that are worth more than `floor`, and takes from it the floor for the rest. It gives
   * the most that those can be worth which it passed over for want of patience.
   */
  private search(
    instructor: number,
    choices: Choices,
    prices: Prices,
    { allowance, patience }: { readonly allowance: number; readonly patience: number },
    floor: number,
    take: (found: Priced) => number,
  ): number {
    const workload = this.workloadOf(instructor);
    const { rates, gainsByMore, requirements: own } = workload.tables;
    const { weights, floors } = prices;
    const { width, layers } = this.statesOf(instructor);

    // What a teaching earns beside its items: for each course, for its load, and for being a change.
    let [perCourse, base, gainsByLoad] = [0, 0, false];
    const ending = new Float64Array(width);
    rates.forEach((rate, at) => {
      perCourse += weights[at] * rate.perCourse;
      if (rate.unchanged) base -= floors[at] > -1 ? Infinity : weights[at];
      if ((rate.wantedLoad === 0 && rate.ifIdle === 0) || (weights[at] === 0 && floors[at] === -Infinity)) return;
      gainsByLoad = true;
      for (let steps = 0; steps < width; steps++) {
        const value =
          Math.min(0, steps * this.loadStep - rate.wantedLoad) +
          (steps === 0 && this.smallestSize > 0 ? rate.ifIdle : 0);
        ending[steps] += value < floors[at] ? -Infinity : weights[at] * value;
      }
    });
    if (base === -Infinity) return -Infinity;
    // An item that loses is of use only to reach something, or to be different.
    const mayLose = gainsByLoad || gainsByMore || prices.repeatCharges.length > 0;
    const requirements = [...own, ...choices.requirements];
    const isCounted = layers > 1 || perCourse !== 0;
    const lastItems = this.layOut(
      instructor,
      choices,
      requirements,
      prices,
      mayLose ? -Infinity : -allowance,
      isCounted,
    );
    if (lastItems.includes(-1)) return -Infinity;
    this.fillTables(width, layers, ending, perCourse);

    const { items, count, fresh, begun } = this;
    const states = width * layers;
    const layer = layers > 1 ? width : 0;
    const penalised = [...rates.keys()].filter((at) => this.tables.criteria[at].allPenalties[instructor].length > 0);
    const chosen: Bundle[] = [];
    const teachingOf = (): Teaching => {
      const teaching = new Map<number, number>();
      for (const { classes, halves } of chosen) for (const k of classes) addHalves(teaching, k, halves);
      return teaching;
    };
    let bar = floor + PRICING_TOLERANCE;
    // A stack of the ways still to try: each an item and the most that it could lead to.
    const { ways } = this;
    let [open, missed] = [0, -Infinity];

    /** Tries each item from `from` on as the next to take, the most promising first. */
    const visit = (from: number, profit: number, charged: number): void => {
      if ((this.work += 20) % 20_000 < 20) this.deadline.check();
      const steps = workload.load / this.loadStep;
      const state = workload.courses * layer + steps;
      let value = base + profit + perCourse * workload.courses;
      for (const at of penalised) value -= weights[at] * workload.growingPenalty(at);
      // Past the last item of a requirement that is not met, nothing can meet it.
      let horizon = count;
      for (let at = 0; at < requirements.length; at++) {
        let held = 0;
        for (const k of requirements[at].classes) held += workload.halves[k];
        if (held < requirements[at].halves) horizon = Math.min(horizon, lastItems[at]);
      }
      if (horizon === count && value + ending[steps] > bar) {
        const exact = this.earnings(instructor, workload, prices, teachingOf) - charged;
        if (exact > bar) bar = take({ teaching: teachingOf(), value: exact }) + PRICING_TOLERANCE;
      }

      const first = open;
      for (let at = from, isBegun = from > 0; at < count && at <= horizon; at = items[at].ifPassed) {
        const item = items[at];
        isBegun &&= !item.opens;
        if (value + (isBegun ? begun : fresh)[at * states + state] <= bar) break;
        const next = state + item.steps + (isBegun ? 0 : layer);
        if (steps + item.steps >= width || next >= states) continue;
        const onward = item.ifTaken < count && !items[item.ifTaken].opens ? begun : fresh;
        const prospect = value + item.profit + (isBegun ? 0 : perCourse) + onward[item.ifTaken * states + next];
        if (prospect <= bar) continue;
        ways[open++] = at;
        ways[open++] = prospect;
      }
      while (open > first) {
        let top = first;
        for (let way = first + 2; way < open; way += 2) if (ways[way + 1] > ways[top + 1]) top = way;
        if (ways[top + 1] <= bar) break;
        if (patience-- <= 0 && bar > -Infinity) {
          missed = Math.max(missed, ways[top + 1]);
          break;
        }
        const item = items[ways[top]];
        ways[top + 1] = ways[--open];
        ways[top] = ways[--open];
        workload.take(item.bundle);
        chosen.push(item.bundle);
        if (!workload.isOver) visit(item.ifTaken, profit + item.profit, charged + item.charge);
        chosen.pop();
        workload.take(item.bundle, -1);
      }
      open = first;
    };
    if (!workload.isOver) visit(0, 0, 0);
    return missed;
  }

  /** Lists the shares that profit by more than `floor`, or may be required. It gives each requirement's last item. */
  private layOut(
    instructor: number,
    choices: Choices,
    requirements: readonly Requirement[],
    prices: Prices,
    floor: number,
    isCounted: boolean,
  ): number[] {
    const { tables, items, merits, firstProfits, firstCharges } = this;
    const { bundles, bundleOf, cliqueOf } = tables.common;
    const { rates } = tables.person(instructor);
    const rated = [...rates.keys()].filter(
      (at) => rates[at].perHalf && (prices.weights[at] > 0 || prices.floors[at] > -Infinity),
    );
    const required = new Set(requirements.flatMap(({ classes }) => classes.map((k) => bundleOf[k])));
    let charge = 0;
    const profitOf = ({ classes, halves }: Bundle, before: number): number => {
      let profit = (charge = 0);
      for (let member = 0; member < classes.length; member++) {
        charge += this.chargeOf(instructor, classes[member], before, halves, prices);
        for (let at = 0; at < rated.length; at++) {
          const gain = gainOf(rates[rated[at]], classes[member], before, before + halves);
          profit += gain < prices.floors[rated[at]] ? -Infinity : prices.weights[rated[at]] * gain;
        }
      }
      return profit - charge;
    };

    const groups = this.groupings[isCounted ? "byCourse" : "byClique"];
    for (let g = 0; g < groups.length; g++) {
      merits[g] = -Infinity;
      for (const b of groups[g]) {
        firstProfits[b] = tables.room(instructor, b) > 0 ? profitOf(bundles[b], 0) : -Infinity;
        firstCharges[b] = charge;
        // A clash with what is required, or between the best classes, is met before the search goes through the rest.
        merits[g] = Math.max(merits[g], required.size > 0 && required.has(b) ? Infinity : firstProfits[b]);
      }
    }
    if (!this.orders.has(groups)) this.orders.set(groups, []);
    const order = (this.orders.get(groups)![instructor] ??= Int32Array.from(groups.keys()).sort(
      (a, b) => merits[b] - merits[a] || 0,
    ));
    for (let at = 1; at < order.length; at++) {
      const g = order[at];
      let to = at;
      for (; to > 0 && merits[order[to - 1]] < merits[g]; to--) order[to] = order[to - 1];
      order[to] = g;
    }

    const lastItems = requirements.map(() => -1);
    let count = 0;
    for (const g of order) {
      const start = count;
      for (const b of groups[g]) {
        const bundle = bundles[b];
        const isRequired = merits[g] === Infinity && required.has(b);
        let shares = firstProfits[b] === -Infinity ? 0 : tables.room(instructor, b);
        if (choices.most.size > 0)
          for (const k of bundle.classes)
            shares = Math.min(shares, Math.floor((choices.most.get(k) ?? Infinity) / bundle.halves));
        if (shares === 0 || (shares === 1 && firstProfits[b] <= floor && !isRequired)) continue;
        const ifPassed = count + shares;
        for (let share = 0; share < shares; share++) {
          const item = (items[count] ??= {
            bundle,
            profit: 0.5,
            charge: 0.5,
            steps: 0,
            clique: 0,
            opens: true,
            ifPassed,
            ifTaken: 0,
          });
          item.bundle = bundle;
          item.profit = share === 0 ? firstProfits[b] : profitOf(bundle, share * bundle.halves);
          item.charge = share === 0 ? firstCharges[b] : charge;
          item.steps = bundle.size / this.loadStep;
          item.clique = cliqueOf[bundle.classes[0]];
          item.opens = count === start || !isCounted;
          item.ifPassed = ifPassed;
          item.ifTaken = ++count;
        }
        if (isRequired)
          requirements.forEach(
            ({ classes }, at) => classes.some((k) => bundleOf[k] === b) && (lastItems[at] = count - 1),
          );
      }
      for (let at = count - 2, end = count; at >= start; at--) {
        if (items[at].clique < 0 || items[at].clique !== items[at + 1].clique) end = at + 1;
        else if (items[at].bundle !== items[at + 1].bundle) items[at].ifTaken = end;
      }
    }
    this.count = count;
    return lastItems;
  }

  private fillTables(width: number, layers: number, ending: Float64Array, perCourse: number): void {
    const { items, count } = this;
    const states = width * layers;
    if (this.fresh.length < (count + 1) * states)
      [this.fresh, this.begun] = [0, 1].map(() => new Float64Array(2 * (count + 1) * states));
    const { fresh, begun } = this;
    this.work += count * (10 + states / 4);
    for (let layer = 0; layer < layers; layer++) fresh.set(ending, count * states + layer * width);
    const onward = (at: number): Float64Array => (at < count && !items[at].opens ? begun : fresh);
    const opened = layers > 1 ? width : 0;
    for (let at = count - 1; at >= 0; at--) {
      const { profit, steps, opens, ifPassed, ifTaken } = items[at];
      const [row, passed, taken] = [at * states, ifPassed * states, ifTaken * states + steps];
      fillRow(
        fresh,
        row,
        fresh,
        passed,
        onward(ifTaken),
        taken + opened,
        profit + perCourse,
        width,
        width - steps,
        states,
        states - opened,
      );
      if (!opens)
        fillRow(
          begun,
          row,
          onward(ifPassed),
          passed,
          onward(ifTaken),
          taken,
          profit,
          width,
          width - steps,
          states,
          states,
        );
    }
  }
}

/** For each state, the better of passing and taking. Taking is open to the first `fitting` loads of the first `open` states. */
function fillRow(
  table: Float64Array,
  row: number,
  ifPassed: Float64Array,
  passed: number,
  ifTaken: Float64Array,
  taken: number,
  gain: number,
  width: number,
  fitting: number,
  states: number,
  open: number,
): void {
  for (let start = 0; start < states; start += width) {
    let state = start;
    for (const end = start < open ? start + fitting : start; state < end; state++) {
      const left = ifPassed[passed + state];
      const value = gain + ifTaken[taken + state];
      table[row + state] = value > left ? value : left;
    }
    for (; state < start + width; state++) table[row + state] = ifPassed[passed + state];
  }
}

export function agreesWith({ requirements, most, fixed }: Choices, teaching: Teaching): boolean {
  if (fixed) return fixed === teaching || sameTeaching(fixed, teaching);
  if (most.size > 0) for (const [k, halves] of teaching) if (halves > (most.get(k) ?? Infinity)) return false;
  return requirements.every(
    ({ classes, halves }) => classes.reduce((sum, k) => sum + (teaching.get(k) ?? 0), 0) >= halves,
  );
}
