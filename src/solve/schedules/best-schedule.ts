import { type Department, shareOf } from "../../model/department";
import { addHalves, type Teaching } from "../../model/solution";
import type { Deadline } from "../deadline";
import type { LoadStates, Step } from "./load-states";

/** One share that somebody could take. The shares of a class stand together, as do the classes of a counted course. */
export interface Item {
  readonly taught: number;
  readonly profit: number;
  /** The moments that it takes up: none for a further share of the same class. */
  readonly moments: readonly number[];
  /** Passing over it is not allowed: at all, or unless its course is begun. */
  readonly needed: "itself" | "course" | false;
  /** Whether it is the first item of a course. Where courses are not counted, every item is. */
  readonly opens: boolean;
  /** Where to go on after passing over its class, and after taking it, which skips the next items if they clash. */
  readonly ifPassed: number;
  ifTaken: number;
}

export interface Offer {
  readonly states: LoadStates;
  readonly items: readonly Item[];
  readonly ofPrep: number;
  /** What ending in each state adds. */
  readonly ofState: readonly number[];
  /** What the whole teaching adds, which must not be above 0. */
  readonly penalty?: (teaching: Teaching) => number;
}

export interface Priced {
  readonly teaching: Teaching;
  readonly value: number;
}

const SLIGHT = 1e-9;

function improve(
  table: Float64Array,
  row: number,
  onward: Float64Array,
  later: number,
  { from, to }: Step,
  gain: number,
): void {
  for (let move = 0; move < from.length; move++) {
    const value = gain + onward[later + to[move]];
    if (value > table[row + from[move]]) table[row + from[move]] = value;
  }
}

/**
 * Finds the most profitable teaching that one person can bear. A dynamic program over their loads gives the most that
 * the remaining items can add if few of them clash, and that bounds a depth-first search which minds every clash.
 */
export class ScheduleFinder {
  /** For each item and state, the most still to gain if the item's course is not begun, and if it is. */
  private fresh = new Float64Array(0);
  private begun = new Float64Array(0);

  private visits = 0;

  constructor(
    private readonly department: Department,
    private readonly deadline: Deadline,
  ) {}

  /** Tells `take` of teachings that are worth more than `floor`, and takes from it the floor for the rest. */
  search(offer: Offer, floor: number, take: (found: Priced) => number): void {
    this.fillTables(offer);
    const { states, items, ofPrep, ofState, penalty } = offer;
    const width = ofState.length;
    const busy: boolean[] = [];
    const chosen: number[] = [];
    let bar = floor + SLIGHT;

    const finish = (value: number): void => {
      if (value <= bar) return;
      const teaching = new Map<number, number>();
      for (const k of chosen) addHalves(teaching, k, shareOf(this.department.classes[k]));
      const total = value + (penalty?.(teaching) ?? 0);
      if (total > bar) bar = take({ teaching, value: total }) + SLIGHT;
    };
    /** Tries each item from `at` on as the next to take, the most promising first. */
    const visit = (at: number, state: number, value: number, isBegun: boolean): void => {
      if (++this.visits % 1024 === 0) this.deadline.check();
      const ways: { item: Item; next: number; gained: number; prospect: number }[] = [];
      for (; at < items.length; at = items[at].ifPassed) {
        const item = items[at];
        isBegun &&= !item.opens;
        if (value + (isBegun ? this.begun : this.fresh)[at * width + state] <= bar) break;
        const next = (isBegun ? states.goOn : states.begin)[item.taught].next[state];
        const gained = value + item.profit + (isBegun ? 0 : ofPrep);
        const prospect = next < 0 ? -Infinity : gained + this.onward(items, item.ifTaken)[item.ifTaken * width + next];
        if (prospect > bar && !item.moments.some((moment) => busy[moment])) ways.push({ item, next, gained, prospect });
        if (item.needed === "itself" || (item.needed && !isBegun && items[item.ifPassed]?.opens !== false)) break;
      }
      if (at === items.length) finish(value + ofState[state]);
      while (ways.length > 0) {
        let top = 0;
        for (let way = 1; way < ways.length; way++) if (ways[way].prospect > ways[top].prospect + SLIGHT) top = way;
        const [{ item, next, gained, prospect }] = ways.splice(top, 1);
        if (prospect <= bar) return;
        chosen.push(item.taught);
        for (const moment of item.moments) busy[moment] = true;
        visit(item.ifTaken, next, gained, true);
        for (const moment of item.moments) busy[moment] = false;
        chosen.pop();
      }
    };
    visit(0, 0, 0, false);
  }

  /** The table that holds at an item for one who has taken an earlier one. */
  private onward(items: readonly Item[], at: number): Float64Array {
    return at < items.length && !items[at].opens ? this.begun : this.fresh;
  }

  private fillTables({ states, items, ofPrep, ofState }: Offer): void {
    const width = ofState.length;
    if (this.fresh.length < (items.length + 1) * width) {
      [this.fresh, this.begun] = [0, 1].map(() => new Float64Array(2 * (items.length + 1) * width));
    }
    const { fresh, begun } = this;
    fresh.set(ofState, items.length * width);
    for (let at = items.length - 1; at >= 0; at--) {
      const { taught, profit, needed, opens, ifPassed, ifTaken } = items[at];
      const [row, passed] = [at * width, ifPassed * width];
      const [afterPassing, afterTaking] = [this.onward(items, ifPassed), this.onward(items, ifTaken)];
      if (needed === "itself" || (needed && afterPassing === fresh)) fresh.fill(-Infinity, row, row + width);
      else fresh.copyWithin(row, passed, passed + width);
      improve(fresh, row, afterTaking, ifTaken * width, states.begin[taught], profit + ofPrep);
      if (opens) continue;
      if (needed === "itself") begun.fill(-Infinity, row, row + width);
      else for (let state = 0; state < width; state++) begun[row + state] = afterPassing[passed + state];
      improve(begun, row, afterTaking, ifTaken * width, states.goOn[taught], profit);
    }
  }
}
