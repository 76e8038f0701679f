import { type Department, shareOf } from "../../../model/department";
import type { ValidityOptions } from "../../../model/options";
import type { Teaching } from "../../../model/solution";
import { mayHold } from "../../../model/validity";
import { type Worth, worthOf } from "../../criteria/worth";
import { type Priced, ScheduleFinder } from "./best-schedule";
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
  readonly finder: ScheduleFinder;
  private readonly items: Items;
  private readonly shareWorths = new WeakMap<Worth, Float32Array[]>();
  private readonly profits: Float64Array;

  constructor(
    private readonly department: Department,
    private readonly validity: ValidityOptions,
    private readonly states: readonly LoadStates[],
  ) {
    this.finder = new ScheduleFinder(department);
    this.items = new Items(department, validity);
    this.profits = new Float64Array(department.classes.length);
  }

  /** Null when no teaching agrees with the choices. `fillers` marks the only unlisted classes to try. */
  best(instructor: number, choices: Choices, prices: Prices, fillers?: Uint8Array): Priced | null {
    if (choices.fixed) return { teaching: choices.fixed, value: this.valueOf(instructor, choices.fixed, prices) };
    const states = this.states[instructor];
    const { profits } = this;
    const ofState = states.loads.map(() => 0);
    const wholes: [Required<Worth>["ofTeaching"], number][] = [];
    let ofPrep = 0;
    let favourite: Priced | null = null;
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
      const teaching = worth.favourite?.[instructor];
      if (teaching && this.admits(instructor, choices, prices, teaching)) {
        favourite = { teaching, value: this.valueOf(instructor, teaching, prices) };
      }
    }
    const penalty = (teaching: Teaching): number =>
      wholes.reduce(
        (sum, [ofTeaching, multiplier]) => sum + Math.min(0, multiplier * ofTeaching(instructor, teaching)),
        0,
      );
    // An item that loses is of use only to reach a load or to be different.
    const mayLose = wholes.length > 0 || ofState.some((value) => value !== ofState[0]);
    const countsCourses = ofPrep !== 0 || this.department.instructors[instructor].maxPreps !== undefined;
    const items = this.items.of(instructor, choices, profits, mayLose ? -Infinity : 0, countsCourses, fillers);
    const offer = items && { states, items, ofPrep, ofState, penalty: wholes.length > 0 ? penalty : undefined };
    return (offer && this.finder.best(offer, favourite?.value ?? -Infinity)) ?? favourite;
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
