import { type Department, shareOf } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import type { Teaching } from "../../model/solution";
import { mayHold } from "../../model/validity";
import { type Worth, worthOf } from "../criteria/worth";
import type { Deadline } from "../deadline";
import { type Offer, type Priced, ScheduleFinder } from "./best-schedule";
import { agreesWith, type Choices } from "./choices";
import { Items } from "./items";
import type { LoadStates } from "./load-states";

/** What a teaching earns and pays. */
export interface Prices {
  /** Each with its multiplier. */
  readonly worths: readonly (readonly [Worth, number])[];
  /** No teaching may lose anything by these. */
  readonly forbidden: readonly Worth[];
  /** By class, for each share. Infinity when it is not to be had. */
  readonly charges: Float64Array;
}

/** Finds each person's best teaching at given prices. */
export class Pricer {
  private readonly finder: ScheduleFinder;
  private readonly items: Items;
  private readonly shareWorths = new WeakMap<Worth, Float32Array[]>();
  private readonly profits: Float64Array;

  constructor(
    private readonly department: Department,
    private readonly validity: ValidityOptions,
    private readonly states: readonly LoadStates[],
    deadline: Deadline,
  ) {
    this.finder = new ScheduleFinder(department, deadline);
    this.items = new Items(department, validity);
    this.profits = new Float64Array(department.classes.length);
  }

  /** Null when no teaching agrees with the choices. `fillers` marks the only unlisted classes to try. */
  best(instructor: number, choices: Choices, prices: Prices, fillers?: Uint8Array): Priced | null {
    if (choices.fixed) return { teaching: choices.fixed, value: this.valueOf(instructor, choices.fixed, prices) };
    let best = this.favourite(instructor, choices, prices);
    const offer = this.offerTo(instructor, choices, prices, 0, fillers);
    if (offer) this.finder.search(offer, best?.value ?? -Infinity, (found) => (best = found).value);
    return best;
  }

  /** Every teaching within `allowance` of the best, or null if there are more than `most`. */
  near(instructor: number, choices: Choices, prices: Prices, allowance: number, most: number): Teaching[] | null {
    const floor = (this.best(instructor, choices, prices)?.value ?? Infinity) - allowance;
    const favourite = this.favourite(instructor, choices, prices);
    const all = favourite ? [favourite.teaching] : [];
    const offer = this.offerTo(instructor, choices, prices, allowance);
    if (offer) this.finder.search(offer, floor, ({ teaching }) => (all.push(teaching) > most ? Infinity : floor));
    return all.length > most ? null : all;
  }

  /** The one teaching that may earn more than its parts, and so escape the search. */
  private favourite(instructor: number, choices: Choices, prices: Prices): Priced | null {
    const teaching = prices.worths.find(([{ favourite }]) => favourite)?.[0].favourite![instructor];
    if (!teaching || !this.admits(instructor, choices, prices, teaching)) return null;
    return { teaching, value: this.valueOf(instructor, teaching, prices) };
  }

  /** Leaves out shares that lose `allowance` or more and serve nothing. */
  private offerTo(
    instructor: number,
    choices: Choices,
    prices: Prices,
    allowance: number,
    fillers?: Uint8Array,
  ): Offer | null {
    const states = this.states[instructor];
    const { profits } = this;
    const ofState = states.loads.map(() => 0);
    const wholes: [Required<Worth>["ofTeaching"], number][] = [];
    let ofPrep = 0;
    for (let k = 0; k < profits.length; k++) profits[k] = -prices.charges[k];

    for (const [worth, multiplier] of [...prices.worths, ...prices.forbidden.map((w) => [w, Infinity] as const)]) {
      if ((worth.instructor ?? instructor) !== instructor) continue;
      const scaled = (amount: number = 0): number => amount && multiplier * amount;
      const { ofHalf, ofLoad, ofTeaching } = worth;
      if (ofHalf) {
        const amounts = this.ofShares(worth, instructor);
        for (let k = 0; k < profits.length; k++) if (amounts[k] !== 0) profits[k] += multiplier * amounts[k];
      }
      if (ofLoad) states.loads.forEach((load, state) => (ofState[state] += scaled(ofLoad(instructor, load))));
      if (ofTeaching) wholes.push([ofTeaching, multiplier]);
      ofState[0] += scaled(worth.ofNothing?.(instructor));
      ofPrep += scaled(worth.ofPrep);
    }
    const penalty = (teaching: Teaching): number =>
      wholes.reduce(
        (sum, [ofTeaching, multiplier]) => sum + Math.min(0, multiplier * ofTeaching(instructor, teaching)),
        0,
      );
    // An item that loses is of use only to reach a load or to be different.
    const mayLose = wholes.length > 0 || ofState.some((value) => value !== ofState[0]);
    const countsCourses = ofPrep !== 0 || this.department.instructors[instructor].maxPreps !== undefined;
    const items = this.items.of(instructor, choices, profits, mayLose ? -Infinity : -allowance, countsCourses, fillers);
    return items && { states, items, ofPrep, ofState, penalty: wholes.length > 0 ? penalty : undefined };
  }

  private valueOf(instructor: number, teaching: Teaching, { worths, charges }: Prices): number {
    const { department } = this;
    let value = worths.reduce(
      (sum, [worth, multiplier]) => sum + multiplier * worthOf(department, worth, instructor, teaching),
      0,
    );
    for (const [k, halves] of teaching) value -= (charges[k] * halves) / shareOf(department.classes[k]);
    return value;
  }

  private admits(instructor: number, choices: Choices, { forbidden, charges }: Prices, teaching: Teaching): boolean {
    const { department, validity: options } = this;
    return (
      agreesWith(department, choices, teaching) &&
      [...teaching.keys()].every((k) => charges[k] < Infinity) &&
      forbidden.every((worth) => worthOf(department, worth, instructor, teaching) === 0) &&
      mayHold({ department, options, instructor, teaching })
    );
  }

  private ofShares(worth: Worth, instructor: number): Float32Array {
    if (!this.shareWorths.has(worth)) this.shareWorths.set(worth, []);
    const ofShare = (taught: Department["classes"][number], k: number): number =>
      shareOf(taught) * worth.ofHalf!(instructor, k);
    return (this.shareWorths.get(worth)![instructor] ??= Float32Array.from(this.department.classes, ofShare));
  }
}
