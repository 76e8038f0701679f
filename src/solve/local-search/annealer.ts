import { halvesOf } from "../../model/department";
import { type Random, seededRandom } from "../../model/random";
import type { Solution } from "../../model/solution";
import type { Deadline } from "../deadline";
import type { Tables } from "../incremental/tables";
import { NEGLIGIBLE } from "../tolerances";
import { Seating } from "./seating";

/** One cooling. */
export interface Round {
  readonly start?: Solution;
  readonly steps: number;
  /** The first temperature, in what a section is usually worth. At 0 it walks among ties. */
  readonly heat: number;
  /** Whether it gives up nothing but score, even for a while. */
  readonly isStrict: boolean;
  /** By criterion, the value to strive for before the score. */
  readonly targets: readonly number[];
  /** The least score that an aim allows. */
  readonly floor: number;
  /** Solutions from which it must differ. */
  readonly taken: readonly Solution[];
  /** It ends early at a solution that reaches the targets and has this score. */
  readonly enough: number;
}

const LAST_HEAT = 0.05;
/** How the price of a fault grows in a period in which it stands, and falls in one in which it does not. */
const PRICE = {
  first: 1.5,
  growth: 1.08,
  decay: 0.995,
  least: 0.5,
  most: 30,
};
/** In this last part of a round all prices grow until nothing is amiss. */
const CLOSING = { part: 0.25, growth: 1.02 };
/** The least shortfall is as much in the way as a large one, so any counts as at least this many sections. */
const LEAST_FAULT = 0.5;
/** What a criterion after the score counts for, and in a strict round each person who must still differ. */
const SLIGHT = { tieBreaker: 0.01, alike: 0.001 };
const PERIODS = 400;

/**
 * Simulated annealing, which only proposes. Vacancies and shortfalls are allowed on the way, each at a price that
 * rises while it lasts. Prices and temperatures are in what a section is usually worth.
 */
export class Annealer {
  private readonly random: Random;
  private readonly seating: Seating;
  /** What a section is usually worth. */
  private readonly scale: number;
  private readonly scoreAt: number;

  /** By criterion: what 1 of it counts for at a weight of 1, and at its weight now. */
  private readonly units: Float64Array;
  private readonly rates: Float64Array;
  /** Whether each person has a price of their own for falling short by it. */
  private readonly isPersonal: readonly boolean[];
  private readonly isWorstOff: readonly boolean[];

  /** The prices: by criterion, by person for what they lack, and for breaking shared limits or being too like a taken solution. */
  private readonly weights: Float64Array;
  private readonly pressures: Float64Array;
  private readonly prices = { shared: 0, alike: 0 };
  /** By person: their worth at these prices, their value by each criterion, and their code and lack, as last accepted. */
  private readonly worths: Float64Array;
  private readonly values: Float64Array;
  private readonly codes: Int32Array;
  private readonly lacks: Float64Array;
  private readonly totals: Float64Array;
  private lacking = 0;
  private takenCodes: readonly Int32Array[] = [];
  private distances = new Int32Array(0);
  private targets: readonly number[] = [];

  constructor(
    private readonly tables: Tables,
    deadline: Deadline,
  ) {
    const { department, objective, seed } = tables.task;
    const { classes, instructors } = department;
    this.random = seededRandom(seed);
    this.seating = new Seating(tables, this.random, deadline);
    const { criteria } = tables;
    this.scoreAt = criteria.indexOf(objective.score);
    const offered = classes.reduce((sum, taught) => sum + halvesOf(taught), 0);
    this.scale = Math.max(objective.score.step, (2 * objective.score.ceiling) / Math.max(1, offered));
    this.weights = new Float64Array(criteria.length).fill(PRICE.first);
    this.seating.vacancyPrices.fill(PRICE.first);
    this.pressures = new Float64Array(instructors.length).fill(PRICE.first);
    this.worths = new Float64Array(instructors.length);
    this.lacks = new Float64Array(instructors.length);
    this.codes = new Int32Array(instructors.length);
    this.values = new Float64Array(instructors.length * criteria.length);
    this.totals = new Float64Array(criteria.length);
    const usualSize = classes.reduce((sum, { size }) => sum + size, 0) / Math.max(1, classes.length) || 1;
    this.units = Float64Array.from(
      criteria,
      ({ wantedLoad, perHalf, perStaffedHalf }) =>
        this.scale / (wantedLoad ? usualSize : perHalf || perStaffedHalf ? 2 : 1),
    );
    this.isPersonal = criteria.map((one) => objective.binding.includes(one) && one.isFaults);
    this.isWorstOff = criteria.map((one) => one.isWorstOff === true);
    this.rates = new Float64Array(criteria.length);
  }

  /** Tells `propose` of the best solution that the round meets, even if time runs out. */
  run(
    { start, steps, heat, isStrict, targets, floor, taken, enough }: Round,
    deadline: Deadline,
    propose: (solution: Solution) => void,
  ): void {
    const { tables, totals, scoreAt } = this;
    this.targets = targets;
    this.takenCodes = taken.map((solution) => Int32Array.from(solution, (teaching) => tables.offeringCodeOf(teaching)));
    this.prices.shared = this.prices.alike = PRICE.first / 4;
    if (start) this.seating.load(start);
    const adapted = [this.weights, this.seating.vacancyPrices, this.pressures].map((prices) => [
      prices,
      prices.slice(),
    ]);
    if (isStrict) {
      for (const [prices] of adapted) prices.fill(PRICE.most);
      Object.assign(this.prices, { shared: PRICE.most, alike: SLIGHT.alike });
    }
    const bestTotals = new Float64Array(totals.length).fill(-Infinity);
    let best: Int32Array | undefined;
    const note = (): boolean => {
      if (!this.isValid || totals[scoreAt] < floor) return false;
      let at = 0;
      while (at < totals.length && totals[at] === bestTotals[at]) at++;
      if (at === totals.length || totals[at] < bestTotals[at] || this.likeness() > 0) return false;
      bestTotals.set(totals);
      best = this.seating.owner.slice();
      return totals[scoreAt] >= enough && targets.every((_, earlier) => !this.fallsShort(earlier));
    };
    try {
      for (let period = 0; period < PERIODS; period++) {
        deadline.check();
        if (period === 0 || !isStrict) this.appraise();
        if (period === 0 && note()) return;
        const temperature = heat && this.scale * heat * (Math.min(heat, LAST_HEAT) / heat) ** (period / PERIODS);
        for (let step = Math.ceil(steps / PERIODS); step > 0; step--) if (this.step(temperature) && note()) return;
        if (!isStrict) this.adjustPrices(this.driftIn(period), floor);
      }
    } finally {
      if (isStrict) for (const [prices, before] of adapted) prices.set(before);
      if (best) propose(this.seating.solutionAt(best));
    }
  }

  private get isValid(): boolean {
    return this.seating.misstaffed + this.seating.sharedExcess + this.lacking === 0;
  }

  /** What a period does to the price of a fault that does not stand. */
  private driftIn(period: number): number {
    if (period < PERIODS * (1 - CLOSING.part)) return PRICE.decay;
    return this.isValid && !this.isPersonal.some((is, at) => is && this.fallsShort(at)) ? 1 : CLOSING.growth;
  }

  private step(temperature: number): boolean {
    const { seating } = this;
    const { touched, vacancyCost, sharedExcess } = seating;
    if (seating.move()) {
      let gain =
        this.scale * (vacancyCost - seating.vacancyCost + this.prices.shared * (sharedExcess - seating.sharedExcess));
      for (let at = 0; at < touched.length; at++) gain += this.worthOf(touched[at]) - this.worths[touched[at]];
      const isApart = this.takenCodes.length === 0;
      if (!isApart) gain += this.scale * this.prices.alike * (this.likeness() - this.likeness(1));
      if (gain > -NEGLIGIBLE || gain > temperature * Math.log(this.random())) {
        for (let at = 0; at < touched.length; at++) this.accept(touched[at]);
        return true;
      }
      if (!isApart) this.likeness(-1);
    }
    seating.undo();
    return false;
  }

  /** How many more people must differ from the taken solutions. A `sign` first counts the step being tried, or uncounts it. */
  private likeness(sign: number = 0): number {
    const { takenCodes, distances } = this;
    const { touched } = this.seating;
    let lack = 0;
    for (let rank = 0; rank < takenCodes.length; rank++) {
      for (let at = 0; sign !== 0 && at < touched.length; at++) {
        const [i, code] = [touched[at], takenCodes[rank][touched[at]]];
        distances[rank] +=
          sign * (Number(this.seating.people[i].offeringCode !== code) - Number(this.codes[i] !== code));
      }
      lack += Math.max(0, this.tables.task.minDifference - distances[rank]);
    }
    return lack;
  }

  /** Where the worst off decides, everybody counts by how far they are below the target. */
  private valueOf(instructor: number, criterion: number): number {
    const value = this.seating.people[instructor].valueBy(criterion);
    return this.isWorstOff[criterion] ? Math.min(0, value - this.targets[criterion]) : value;
  }

  private fallsShort(criterion: number): boolean {
    return this.totals[criterion] < (this.isWorstOff[criterion] ? 0 : this.targets[criterion]);
  }

  private worthOf(instructor: number): number {
    const { rates, isPersonal } = this;
    const pressure = this.pressures[instructor];
    let worth = (-pressure * this.scale * this.seating.people[instructor].lacking) / 2;
    for (let at = 0; at < rates.length; at++) {
      const value = rates[at] * this.valueOf(instructor, at);
      worth += !isPersonal[at] ? value : value < 0 ? pressure * (value - LEAST_FAULT * this.scale) : 0;
    }
    return worth;
  }

  private accept(instructor: number): void {
    const { totals, values } = this;
    const person = this.seating.people[instructor];
    this.worths[instructor] = this.worthOf(instructor);
    this.codes[instructor] = person.offeringCode;
    this.lacking += person.lacking - this.lacks[instructor];
    this.lacks[instructor] = person.lacking;
    for (let at = 0, cell = instructor * totals.length; at < totals.length; at++, cell++) {
      totals[at] -= values[cell];
      totals[at] += values[cell] = this.valueOf(instructor, at);
    }
  }

  /** Works out afresh all that rests on prices and targets. */
  private appraise(): void {
    const { rates, scoreAt, codes } = this;
    for (let at = 0; at < rates.length; at++)
      rates[at] =
        at === scoreAt
          ? 1
          : this.units[at] * (at > scoreAt ? SLIGHT.tieBreaker : this.isPersonal[at] ? 1 : this.weights[at]);
    for (let i = 0; i < codes.length; i++) this.accept(i);
    this.distances = Int32Array.from(this.takenCodes, (taken) =>
      codes.reduce((count, code, i) => count + Number(code !== taken[i]), 0),
    );
    this.seating.listVacancies();
  }

  private adjustPrices(drift: number, floor: number): void {
    const { totals, values, scoreAt, pressures, weights, prices } = this;
    const { vacancyPrices } = this.seating;
    const next = (price: number, isAmiss: boolean): number =>
      Math.min(PRICE.most, Math.max(PRICE.least, price * (isAmiss ? PRICE.growth : drift)));
    for (let b = 0; b < vacancyPrices.length; b++)
      vacancyPrices[b] = next(vacancyPrices[b], this.seating.faultsOf(b) > 0);
    for (let i = 0; i < pressures.length; i++) {
      let isAmiss = this.lacks[i] > 0;
      for (let at = 0; at < scoreAt; at++)
        isAmiss ||= this.isPersonal[at] && values[i * totals.length + at] < 0 && this.fallsShort(at);
      pressures[i] = next(pressures[i], isAmiss);
    }
    const { binding } = this.tables.task.objective;
    for (let at = 0; at < scoreAt; at++) {
      const isTooDear = totals[scoreAt] < floor && at >= binding.length;
      weights[at] = isTooDear ? weights[at] / PRICE.growth : next(weights[at], this.fallsShort(at));
    }
    prices.shared = next(prices.shared, this.seating.sharedExcess > 0);
    prices.alike = next(prices.alike, this.likeness() > 0);
  }
}
