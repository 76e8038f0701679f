import { coursesListedBy, halvesOf, isElective } from "../../model/department";
import { type Random, seededRandom } from "../../model/random";
import { addHalves, emptySolution, type Solution } from "../../model/solution";
import type { Deadline } from "../deadline";
import { NEGLIGIBLE } from "../tolerances";
import type { Bundle, Tables } from "../incremental/tables";
import { Workload } from "../incremental/workload";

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

const NOBODY = -1;
/** Past this many classes on a list, finding those that somebody may have would take longer than it saves. */
const LONG_LIST = 200;
const LAST_HEAT = 0.05;
/** How the price of a fault grows in a period in which it stands, and falls in one in which it does not. */
const PRICE = {
  first: 1.5,
  growth: 1.08,
  decay: 0.995,
  least: 0.5,
  most: 30,
};
/** In this last part of a round prices only grow, so that it ends with nothing amiss. */
const CLOSING = 0.25;
const MORE = 0.7,
  FIXED = 0.5,
  PUSH = 1.02,
  ANY = 0.3,
  PLEAST = 0.3;
const PERIODS = 400;
const CHANCE = { wanted: 0.45, vacant: 0.2, swap: 0.2, drop: 0.03 };

/**
 * Simulated annealing, which only proposes. Somebody takes a share and sheds what no longer fits, which goes to
 * whoever has room. Vacancies and shortfalls are allowed on the way, each at a price that rises while it lasts.
 */
export class Annealer {
  private readonly random: Random;
  private readonly bundles: readonly Bundle[];
  private readonly people: readonly Workload[];
  /** By person, the bundles that they would most likely have; and the other way round. */
  private readonly wanted: readonly number[][];
  private readonly suitors: readonly number[][];
  /** By bundle, those of its course. */
  private readonly siblings: readonly number[][];
  private readonly countsCourses: readonly boolean[];
  /** Each share of a bundle has a seat. */
  private readonly firstSeat: Int32Array;
  private readonly bundleAt: Int32Array;
  private readonly owner: Int32Array;
  private readonly seatsOf: number[][];
  private readonly staffed: Int32Array;
  /** By bundle: whether it needs all its shares, all or none, or may have any number. */
  private readonly needs: readonly ("all" | "all or none" | "any")[];
  private readonly sharedSums: Int32Array;
  /** What a section is usually worth. */
  private readonly scale: number;
  private readonly scoreAt: number;

  private readonly weights: Float64Array;
  private readonly vacancyPrices: Float64Array;
  private readonly pressures: Float64Array;
  private readonly prices = { shared: 0, alike: 0 };
  /** By person: their worth at these prices, their value by each criterion, and their code and lack, as last accepted. */
  private readonly worths: Float64Array;
  private readonly values: Float64Array;
  private readonly codes: Int32Array;
  private readonly lacks: Float64Array;
  private readonly totals: Float64Array;
  private lacking = 0;
  private misstaffed = 0;
  private sharedExcess = 0;
  private vacancyCost = 0;
  private takenCodes: readonly Int32Array[] = [];
  private distances = new Int32Array(0);
  private targets: readonly number[] = [];
  private vacant: number[] = [];

  /** The step being tried: each seat and who had it, and the people concerned. */
  private readonly journal: number[] = [];
  private readonly touched: number[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly deadline: () => Deadline,
  ) {
    const { department, options, objective, seed } = tables.task;
    const { classes, classesOf, instructors } = department;
    const { bundles, bundleOf, shared } = tables.common;
    this.random = seededRandom(seed);
    this.bundles = bundles;
    this.people = instructors.map((_, i) => (deadline().check(), new Workload(tables, i)));
    this.suitors = bundles.map(() => []);
    this.wanted = instructors.map((instructor, i) => {
      deadline().check();
      const likely = [
        ...coursesListedBy(instructor).flatMap((course) => classesOf[course]),
        ...tables.person(i).requirements.flatMap((requirement) => requirement.classes),
        ...(objective.baseline?.[i].keys() ?? []),
      ];
      const own = [...new Set(likely.map((k) => bundleOf[k]))].filter(
        (b, _, all) => all.length > LONG_LIST || tables.room(i, b) > 0,
      );
      for (const b of own) this.suitors[b].push(i);
      return own;
    });
    this.siblings = bundles.map(({ classes: [k] }) => classesOf[classes[k].course].map((other) => bundleOf[other]));
    this.countsCourses = this.people.map(
      ({ tables: { capacity, rates } }) =>
        capacity.courses < Infinity || rates.some(({ perCourse }) => perCourse !== 0),
    );
    let seats = 0;
    this.firstSeat = Int32Array.from(bundles, ({ shares }) => (seats += shares) - shares);
    this.bundleAt = Int32Array.from(bundles.flatMap(({ shares }, b) => new Array<number>(shares).fill(b)));
    this.owner = new Int32Array(seats).fill(NOBODY);
    this.seatsOf = instructors.map(() => []);
    this.staffed = new Int32Array(bundles.length);
    this.needs = bundles.map(({ classes: members }) => {
      if (!options.allowUnstaffed && members.some((k) => !isElective(classes[k]))) return "all";
      return members.some((k) => isElective(classes[k])) ? "all or none" : "any";
    });
    this.sharedSums = new Int32Array(shared.length);
    this.sharedExcess = shared.reduce((sum, _, limit) => sum + this.excessOf(limit), 0);
    this.misstaffed = bundles.reduce((sum, _, b) => sum + this.faultsOf(b), 0);

    const { criteria } = tables;
    this.scoreAt = criteria.indexOf(objective.score);
    const offered = classes.reduce((sum, taught) => sum + halvesOf(taught), 0);
    this.scale = Math.max(objective.score.step, (2 * objective.score.ceiling) / Math.max(1, offered));
    this.weights = new Float64Array(criteria.length).fill(PRICE.first);
    this.vacancyPrices = new Float64Array(bundles.length).fill(PRICE.first);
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

  /** By criterion: what 1 of it counts for at a weight of 1, and at its weight now. */
  private readonly units: Float64Array;
  private readonly rates: Float64Array;
  /** Whether each person has a price of their own for falling short by it. */
  private readonly isPersonal: readonly boolean[];
  private readonly isWorstOff: readonly boolean[];

  /** Tells `propose` of the best solution that the round meets, even if time runs out. */
  run(
    { start, steps, heat, isStrict, targets, floor, taken, enough }: Round,
    propose: (solution: Solution) => void,
  ): void {
    const { tables, totals, scoreAt } = this;
    this.targets = targets;
    this.takenCodes = taken.map((solution) => Int32Array.from(solution, (teaching) => tables.offeringCodeOf(teaching)));
    this.prices.shared = this.prices.alike = PRICE.first / 4;
    if (start) this.load(start);
    const adapted = [this.weights, this.vacancyPrices, this.pressures].map((prices) => [prices, prices.slice()]);
    if (isStrict) {
      for (const [prices] of adapted) prices.fill(PRICE.most);
      Object.assign(this.prices, { shared: PRICE.most, alike: 0.001 });
    }
    const bestTotals = new Float64Array(totals.length).fill(-Infinity);
    let best: Int32Array | undefined;
    const note = (): boolean => {
      if (this.misstaffed + this.lacking + this.sharedExcess > 0 || totals[scoreAt] < floor) return false;
      let at = 0;
      while (at < totals.length && totals[at] === bestTotals[at]) at++;
      if (at === totals.length || totals[at] < bestTotals[at] || this.likeness() > 0) return false;
      bestTotals.set(totals);
      best = this.owner.slice();
      return totals[scoreAt] >= enough && targets.every((_, earlier) => !this.fallsShort(earlier));
    };
    try {
      for (let period = 0; period < PERIODS; period++) {
        this.deadline().check();
        if (period === 0 || !isStrict) this.appraise();
        if (period === 0 && note()) return;
        const temperature = heat && this.scale * heat * (Math.min(heat, LAST_HEAT) / heat) ** (period / PERIODS);
        for (let step = Math.ceil(steps / PERIODS); step > 0; step--) if (this.step(temperature) && note()) return;
        if (!isStrict)
          this.adjustPrices(period < PERIODS * (1 - CLOSING) ? PRICE.decay : this.isAmiss() ? PUSH : 1, floor);
      }
    } finally {
      if (isStrict) for (const [prices, before] of adapted) prices.set(before);
      if (best) propose(this.solutionAt(best));
    }
  }

  private isAmiss(): boolean {
    return (
      this.misstaffed + this.lacking + this.sharedExcess > 0 ||
      this.isPersonal.some((is, at) => is && this.fallsShort(at))
    );
  }

  private step(temperature: number): boolean {
    const { journal, touched } = this;
    const { vacancyCost, sharedExcess } = this;
    while (touched.pop() !== undefined);
    while (journal.pop() !== undefined);
    if (this.tryMove()) {
      let gain = vacancyCost - this.vacancyCost + this.scale * this.prices.shared * (sharedExcess - this.sharedExcess);
      for (let at = 0; at < touched.length; at++) gain += this.worthOf(touched[at]) - this.worths[touched[at]];
      const isApart = this.takenCodes.length === 0;
      if (!isApart) gain += this.scale * this.prices.alike * (this.likeness() - this.likeness(1));
      if (gain > -NEGLIGIBLE || gain > temperature * Math.log(this.random())) {
        for (let at = 0; at < touched.length; at++) this.accept(touched[at]);
        return true;
      }
      if (!isApart) this.likeness(-1);
    }
    for (let at = journal.length - 2; at >= 0; at -= 2) this.seat(journal[at], journal[at + 1]);
    return false;
  }

  /** Leaves nobody over a limit, if it returns true. */
  private tryMove(): boolean {
    const { owner, people, vacant } = this;
    const lot = this.random();
    let taker = this.below(people.length);
    let bundle: number;
    if (lot < CHANCE.drop) {
      const own = this.seatsOf[taker];
      if (own.length > 0) this.give(own[this.below(own.length)], NOBODY);
      return own.length > 0 || this.journal.length > 0;
    } else if (lot < CHANCE.vacant && vacant.length > 0) {
      bundle = vacant[this.below(vacant.length)];
      if (this.random() < 0.5) taker = this.suitorOf(bundle);
    } else if (lot < CHANCE.vacant + CHANCE.wanted && this.wanted[taker].length > 0) {
      bundle = this.wanted[taker][this.below(this.wanted[taker].length)];
    } else bundle = this.below(this.bundles.length);
    if (!this.hasRoom(taker, bundle)) return false;
    const seat = this.seatOf(bundle);
    const giver = owner[seat];
    if (giver === taker) return false;
    this.give(seat, taker);

    const [own, person] = [this.seatsOf[taker], people[taker]];
    const shedFrom = this.journal.length;
    if (!person.isOver && own.length > 1 && this.random() < CHANCE.swap)
      this.give(own[this.below(own.length - 1)], NOBODY);
    while (person.isOver) if (this.journal.length > shedFrom + 6 || !this.shed(taker, seat)) return false;
    const shedTo = this.journal.length;
    // Where courses are counted, a new one is seldom worth having for one section.
    if (this.countsCourses[taker] && this.random() < MORE) {
      const { siblings } = this;
      for (let tries = Math.min(4, siblings[bundle].length); tries > 0; tries--) {
        const other = this.seatOf(siblings[bundle][this.below(siblings[bundle].length)]);
        if (owner[other] !== taker) this.fits(other, taker);
      }
    }
    for (let at = shedFrom; at < shedTo; at += 2)
      if (owner[this.journal[at]] === NOBODY) this.rehouse(this.journal[at], giver, taker);

    // Whoever is left with room looks for something that nobody has.
    const refilled = giver === NOBODY || this.random() < 0.3 ? taker : giver;
    const choices = this.wanted[refilled];
    for (let tries = Math.min(3, choices.length); tries > 0; tries--) {
      const other =
        vacant.length > 0 && this.random() < ANY
          ? vacant[this.below(vacant.length)]
          : choices[this.below(choices.length)];
      if (this.staffed[other] < this.bundles[other].shares && this.fits(this.seatOf(other), refilled)) break;
    }
    return true;
  }

  /** Frees one of somebody's seats other than `kept`: if it can, one that brings them within their limits. */
  private shed(instructor: number, kept: number): boolean {
    const [own, person] = [this.seatsOf[instructor], this.people[instructor]];
    if (own.length < 2) return false;
    const offset = this.below(own.length);
    if (person.courses > person.tables.capacity.courses) {
      const dropped = this.siblings[this.bundleAt[own[own[offset] === kept ? (offset + 1) % own.length : offset]]];
      const seats = own.filter((seat) => seat !== kept && dropped.includes(this.bundleAt[seat]));
      for (const seat of seats) this.give(seat, NOBODY);
      return true;
    }
    let chosen = kept;
    for (let at = 0; at < own.length; at++) {
      const seat = own[(at + offset) % own.length];
      if (seat === kept) continue;
      const bundle = this.bundles[this.bundleAt[(chosen = seat)]];
      person.take(bundle, -1);
      const { isOver } = person;
      person.take(bundle);
      if (!isOver) break;
    }
    this.give(chosen, NOBODY);
    return true;
  }

  private rehouse(seat: number, giver: number, shedder: number): void {
    const bundle = this.bundleAt[seat];
    if (this.needs[bundle] === "all or none" && this.staffed[bundle] === 0 && this.random() < 0.5) return;
    if (giver !== NOBODY && this.random() < 0.6 && this.fits(seat, giver)) return;
    for (let tries = 0; tries < 2; tries++) {
      const other = this.suitorOf(bundle);
      if (other !== shedder && this.fits(seat, other)) return;
    }
  }

  /** Gives somebody a vacant seat if that breaks no limit. */
  private fits(seat: number, instructor: number): boolean {
    const [person, bundle] = [this.people[instructor], this.bundles[this.bundleAt[seat]]];
    if (person.load + bundle.size > person.tables.capacity.load || !this.hasRoom(instructor, this.bundleAt[seat]))
      return false;
    person.take(bundle);
    const { isOver } = person;
    person.take(bundle, -1);
    if (!isOver) this.give(seat, instructor);
    return !isOver;
  }

  private hasRoom(instructor: number, bundle: number): boolean {
    const { classes, halves } = this.bundles[bundle];
    return this.people[instructor].halves[classes[0]] < halves * this.tables.room(instructor, bundle);
  }

  private suitorOf(bundle: number): number {
    const suitors = this.suitors[bundle];
    return suitors.length > 0 ? suitors[this.below(suitors.length)] : this.below(this.people.length);
  }

  /** A vacant seat of a bundle, or else any. */
  private seatOf(bundle: number): number {
    let seat = this.firstSeat[bundle];
    const { shares } = this.bundles[bundle];
    if (this.staffed[bundle] === shares) return shares === 1 ? seat : seat + this.below(shares);
    while (this.owner[seat] !== NOBODY) seat++;
    return seat;
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  private give(seat: number, instructor: number): void {
    const { touched } = this;
    const before = this.owner[seat];
    this.journal.push(seat, before);
    if (before !== NOBODY && !touched.includes(before)) touched.push(before);
    if (instructor !== NOBODY && !touched.includes(instructor)) touched.push(instructor);
    this.seat(seat, instructor);
  }

  private seat(seat: number, instructor: number): void {
    const bundle = this.bundleAt[seat];
    const before = this.owner[seat];
    this.owner[seat] = instructor;
    if (before !== NOBODY) {
      const own = this.seatsOf[before];
      own[own.indexOf(seat)] = own[own.length - 1];
      own.pop();
      this.take(before, bundle, -1);
    }
    if (instructor !== NOBODY) {
      this.seatsOf[instructor].push(seat);
      this.take(instructor, bundle, 1);
    }
    if ((before === NOBODY) === (instructor === NOBODY)) return;
    const faults = this.faultsOf(bundle);
    this.staffed[bundle] += before === NOBODY ? 1 : -1;
    const more = this.faultsOf(bundle) - faults;
    this.misstaffed += more;
    this.vacancyCost += (more * this.scale * this.vacancyPrices[bundle] * this.bundles[bundle].halves) / 2;
  }

  private take(instructor: number, b: number, sign: number): void {
    const [person, bundle] = [this.people[instructor], this.bundles[b]];
    person.take(bundle, sign);
    const entries = this.tables.common.sharedEntries[instructor];
    if (!entries) return;
    for (const k of bundle.classes) {
      const held = person.halves[k] === (sign > 0 ? bundle.halves : 0) ? 1 : 0;
      for (const { limit, perHalf, ifHeld } of entries[k] ?? []) {
        this.sharedExcess -= this.excessOf(limit);
        this.sharedSums[limit] += sign * (perHalf * bundle.halves + ifHeld * held);
        this.sharedExcess += this.excessOf(limit);
      }
    }
  }

  private excessOf(limit: number): number {
    const { most, least = -Infinity } = this.tables.common.shared[limit];
    return Math.max(0, this.sharedSums[limit] - most, least - this.sharedSums[limit]);
  }

  /** The shares that a bundle has too few or too many. */
  private faultsOf(bundle: number): number {
    const missing = this.bundles[bundle].shares - this.staffed[bundle];
    const need = this.needs[bundle];
    return need === "all" ? missing : need === "any" ? 0 : Math.min(missing, this.staffed[bundle]);
  }

  /** How many more people must differ from the taken solutions. A `sign` first counts the step being tried, or uncounts it. */
  private likeness(sign: number = 0): number {
    const { takenCodes, distances, touched } = this;
    let lack = 0;
    for (let rank = 0; rank < takenCodes.length; rank++) {
      for (let at = 0; sign !== 0 && at < touched.length; at++) {
        const [i, code] = [touched[at], takenCodes[rank][touched[at]]];
        distances[rank] += sign * (Number(this.people[i].offeringCode !== code) - Number(this.codes[i] !== code));
      }
      lack += Math.max(0, this.tables.task.minDifference - distances[rank]);
    }
    return lack;
  }

  /** Where the worst off decides, everybody counts by how far they are below the target. */
  private valueOf(instructor: number, criterion: number): number {
    const value = this.people[instructor].valueBy(criterion);
    return this.isWorstOff[criterion] ? Math.min(0, value - this.targets[criterion]) : value;
  }

  private fallsShort(criterion: number): boolean {
    return this.totals[criterion] < (this.isWorstOff[criterion] ? 0 : this.targets[criterion]);
  }

  private worthOf(instructor: number): number {
    const { rates, isPersonal } = this;
    const pressure = this.pressures[instructor];
    let worth = (-pressure * this.scale * this.people[instructor].lacking) / 2;
    for (let at = 0; at < rates.length; at++) {
      const value = rates[at] * this.valueOf(instructor, at);
      // The least shortfall is as much in the way as a large one.
      worth += !isPersonal[at] ? value : value < 0 ? pressure * (value - FIXED * this.scale) : 0;
    }
    return worth;
  }

  private accept(instructor: number): void {
    const { totals, values } = this;
    const person = this.people[instructor];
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
    const { rates, scoreAt, people, codes } = this;
    for (let at = 0; at < rates.length; at++)
      rates[at] =
        at === scoreAt ? 1 : this.units[at] * (at > scoreAt ? 0.01 : this.isPersonal[at] ? 1 : this.weights[at]);
    for (let i = 0; i < people.length; i++) this.accept(i);
    this.distances = Int32Array.from(this.takenCodes, (taken) =>
      codes.reduce((count, code, i) => count + Number(code !== taken[i]), 0),
    );
    this.vacant = [];
    for (let b = 0; b < this.bundles.length; b++)
      if (this.faultsOf(b) > 0 || (this.needs[b] === "any" && this.staffed[b] < this.bundles[b].shares))
        this.vacant.push(b);
  }

  private adjustPrices(decay: number, floor: number): void {
    const { totals, values, scoreAt, vacancyPrices, pressures, weights, prices } = this;
    const next = (price: number, isAmiss: boolean): number =>
      Math.min(PRICE.most, Math.max(PRICE.least, price * (isAmiss ? PRICE.growth : decay)));
    for (let b = 0; b < vacancyPrices.length; b++) vacancyPrices[b] = next(vacancyPrices[b], this.faultsOf(b) > 0);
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
    prices.shared = next(prices.shared, this.sharedExcess > 0);
    prices.alike = next(prices.alike, this.likeness() > 0);
  }

  private load(solution: Solution): void {
    for (let seat = 0; seat < this.owner.length; seat++) this.seat(seat, NOBODY);
    solution.forEach((teaching, i) => {
      for (const [k, halves] of teaching) {
        const b = this.tables.common.bundleOf[k];
        const bundle = this.bundles[b];
        for (let left = halves; left > 0 && k === bundle.classes[0]; left -= bundle.halves)
          this.seat(this.seatOf(b), i);
      }
    });
  }

  private solutionAt(owner: Int32Array): Solution {
    const solution = emptySolution(this.tables.task.department);
    owner.forEach((i, seat) => {
      const { classes, halves } = this.bundles[this.bundleAt[seat]];
      if (i !== NOBODY) for (const k of classes) addHalves(solution[i], k, halves);
    });
    return solution;
  }
}
