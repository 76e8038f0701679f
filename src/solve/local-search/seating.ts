import { coursesListedBy, isElective } from "../../model/department";
import type { Random } from "../../model/random";
import { addHalves, emptySolution, type Solution } from "../../model/solution";
import type { Deadline } from "../deadline";
import type { Bundle, Tables } from "../incremental/tables";
import { Workload } from "../incremental/workload";

const NOBODY = -1;
/** Past this many classes on a list, finding those that somebody may have would take longer than it saves. */
const LONG_LIST = 200;
/** A move drops a share, takes a vacant one, takes a wanted one, or else takes any. These are the upper ends of their lots. */
const LOTS = { drop: 0.03, vacant: 0.2, wanted: 0.65 };
/** The chances of what else a move does. */
const CHANCE = {
  swap: 0.2,
  moreOfTheCourse: 0.7,
  cancel: 0.5,
  backToGiver: 0.6,
  takerRefills: 0.3,
  refillsWithAny: 0.3,
};
/** Entries of the journal: a move sheds about three shares at most. */
const MOST_SHED = 6;

/**
 * A solution that changes by random moves, each of which can be undone. Somebody takes a share and sheds what no longer
 * fits, which goes to whoever has room. Nobody is left over a limit, but classes may be left vacant.
 */
export class Seating {
  readonly bundles: readonly Bundle[];
  readonly people: readonly Workload[];
  /** By person, the bundles that they would most likely have; and the other way round. */
  private readonly wanted: readonly number[][];
  private readonly suitors: readonly number[][];
  /** By bundle, those of its course. */
  private readonly siblings: readonly number[][];
  private readonly countsCourses: readonly boolean[];
  /** Each share of a bundle has a seat. */
  private readonly firstSeat: Int32Array;
  private readonly bundleAt: Int32Array;
  readonly owner: Int32Array;
  private readonly seatsOf: number[][];
  private readonly staffed: Int32Array;
  /** By bundle: whether it needs all its shares, all or none, or may have any number. */
  private readonly needs: readonly ("all" | "all or none" | "any")[];
  private readonly sharedSums: Int32Array;
  /** The shares that classes have too few or too many, and the same at `vacancyPrices`, which are by bundle and section. */
  misstaffed = 0;
  vacancyCost = 0;
  readonly vacancyPrices: Float64Array;
  /** How far the limits on several people are broken. */
  sharedExcess = 0;
  /** The people whom the last move concerns. */
  readonly touched: number[] = [];
  /** Each seat that it changed, and who had that. */
  private readonly journal: number[] = [];
  private vacant: number[] = [];

  constructor(
    private readonly tables: Tables,
    private readonly random: Random,
    deadline: Deadline,
  ) {
    const { department, options, objective } = tables.task;
    const { classes, classesOf, instructors } = department;
    const { bundles, bundleOf, shared } = tables.common;
    this.bundles = bundles;
    this.people = instructors.map((_, i) => {
      deadline.check();
      return new Workload(tables, i);
    });
    this.suitors = bundles.map(() => []);
    this.wanted = instructors.map((instructor, i) => {
      deadline.check();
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
    this.siblings = bundles.map(({ classes: [k] }) =>
      classesOf[classes[k].course].map((other) => bundleOf[other]).filter((b) => bundles[b].shares > 0),
    );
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
    this.vacancyPrices = new Float64Array(bundles.length);
  }

  /** Notes which bundles have a vacancy, for moves to aim at. */
  listVacancies(): void {
    const isVacant = (b: number): boolean =>
      this.faultsOf(b) > 0 || (this.needs[b] === "any" && this.staffed[b] < this.bundles[b].shares);
    this.vacant = [...this.bundles.keys()].filter(isVacant);
  }

  undo(): void {
    const { journal } = this;
    for (let at = journal.length - 2; at >= 0; at -= 2) this.seat(journal[at], journal[at + 1]);
  }

  /** False means that it came to nothing, and must be undone. */
  move(): boolean {
    const { owner, people, vacant } = this;
    // Setting the length would be slower.
    while (this.touched.pop() !== undefined);
    while (this.journal.pop() !== undefined);
    const lot = this.random();
    let taker = this.below(people.length);
    let bundle: number;
    if (lot < LOTS.drop) {
      const own = this.seatsOf[taker];
      if (own.length > 0) this.give(own[this.below(own.length)], NOBODY);
      return this.journal.length > 0;
    } else if (lot < LOTS.vacant && vacant.length > 0) {
      bundle = vacant[this.below(vacant.length)];
      if (this.random() < 0.5) taker = this.suitorOf(bundle);
    } else if (lot < LOTS.wanted && this.wanted[taker].length > 0) {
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
    while (person.isOver) if (this.journal.length > shedFrom + MOST_SHED || !this.shed(taker, seat)) return false;
    const shedTo = this.journal.length;
    // Where courses are counted, a new one is seldom worth having for one section.
    if (this.countsCourses[taker] && this.random() < CHANCE.moreOfTheCourse) {
      const { siblings } = this;
      for (let tries = Math.min(4, siblings[bundle].length); tries > 0; tries--) {
        const other = this.seatOf(siblings[bundle][this.below(siblings[bundle].length)]);
        if (owner[other] !== taker) this.fits(other, taker);
      }
    }
    for (let at = shedFrom; at < shedTo; at += 2)
      if (owner[this.journal[at]] === NOBODY) this.rehouse(this.journal[at], giver, taker);

    // Whoever is left with room looks for something that nobody has.
    const refilled = giver === NOBODY || this.random() < CHANCE.takerRefills ? taker : giver;
    const choices = this.wanted[refilled];
    for (let tries = Math.min(3, choices.length); tries > 0; tries--) {
      const other =
        vacant.length > 0 && this.random() < CHANCE.refillsWithAny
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
    if (this.needs[bundle] === "all or none" && this.staffed[bundle] === 0 && this.random() < CHANCE.cancel) return;
    if (giver !== NOBODY && this.random() < CHANCE.backToGiver && this.fits(seat, giver)) return;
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
    this.vacancyCost += (more * this.vacancyPrices[bundle] * this.bundles[bundle].halves) / 2;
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
  faultsOf(bundle: number): number {
    const missing = this.bundles[bundle].shares - this.staffed[bundle];
    const need = this.needs[bundle];
    return need === "all" ? missing : need === "any" ? 0 : Math.min(missing, this.staffed[bundle]);
  }

  load(solution: Solution): void {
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

  solutionAt(owner: Int32Array): Solution {
    const solution = emptySolution(this.tables.task.department);
    owner.forEach((i, seat) => {
      const { classes, halves } = this.bundles[this.bundleAt[seat]];
      if (i !== NOBODY) for (const k of classes) addHalves(solution[i], k, halves);
    });
    return solution;
  }
}
