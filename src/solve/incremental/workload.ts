import { halvesTaught } from "../../model/solution";
import { ACCOUNT, type Bundle, CODE_MASK, gainOf, type PersonTables, type Tables } from "./tables";
import { Tally } from "./tally";

/** One person's teaching as it changes share by share, with its limits and its values kept up to date. */
export class Workload {
  /** By class. */
  readonly halves: Uint8Array;
  load = 0;
  courses = 0;
  /** See `ClassFacts`. */
  offeringCode = 0;
  readonly tables: PersonTables;
  private readonly facts: Tables["classFacts"];
  private readonly classesOfCourse: Uint16Array;
  /** By term, what is left under its maximum. */
  private readonly termRoom: Int32Array;
  private termsExceeded = 0;
  private readonly accounts: Float64Array;
  private readonly tallies: readonly Tally[];
  /** By criterion: the sum of its rates, and the half-sections by which this differs from its `unchanged`. */
  private readonly sums: Float64Array;
  private readonly distances: Int32Array;
  /** The criteria that have such parts. */
  private readonly rated: readonly number[];
  private readonly anchored: readonly number[];

  constructor(all: Tables, instructor: number) {
    const { classes, courses, terms } = all.task.department;
    const { capacity, circuits, rates } = (this.tables = all.person(instructor));
    this.facts = all.classFacts;
    this.halves = new Uint8Array(classes.length);
    this.classesOfCourse = new Uint16Array(courses.length);
    this.termRoom = Int32Array.from(terms, (_, term) => Math.min(2 ** 30, capacity.termLoads.get(term) ?? Infinity));
    this.accounts = new Float64Array(ACCOUNT.growing(rates.length));
    this.tallies = circuits.map((circuit) => new Tally(circuit, this.accounts));
    this.sums = new Float64Array(rates.length);
    this.distances = Int32Array.from(rates, ({ unchanged }) => (unchanged ? halvesTaught(unchanged) : 0));
    this.rated = [...rates.keys()].filter((at) => rates[at].perHalf);
    this.anchored = [...rates.keys()].filter((at) => rates[at].unchanged);
  }

  /** Whether a limit is broken that no further teaching could mend. */
  get isOver(): boolean {
    const { capacity } = this.tables;
    return (
      this.load > capacity.load ||
      this.termsExceeded > 0 ||
      this.courses > capacity.courses ||
      this.accounts[ACCOUNT.exceeded] > 0
    );
  }

  /** How far they are from keeping the other limits. */
  get lacking(): number {
    return this.accounts[ACCOUNT.lacking];
  }

  /** What a criterion's penalties come to, of those that more teaching never lessens. */
  growingPenalty(criterion: number): number {
    return this.accounts[ACCOUNT.growing(criterion)];
  }

  valueBy(criterion: number): number {
    const { perCourse, wantedLoad, ifIdle } = this.tables.rates[criterion];
    const account = ACCOUNT.growing(criterion);
    return (
      this.sums[criterion] +
      (this.courses === 0 ? ifIdle : perCourse * this.courses) -
      (wantedLoad > this.load ? wantedLoad - this.load : 0) -
      (this.distances[criterion] > 0 ? 1 : 0) -
      this.accounts[account] -
      this.accounts[account + 1]
    );
  }

  /** Takes a share, or with `sign` -1 gives it up. */
  take({ classes, halves }: Bundle, sign: number = 1): void {
    for (let at = 0; at < classes.length; at++) this.change(classes[at], sign * halves);
  }

  private change(k: number, halves: number): void {
    const { size, term, course, offeringCode } = this.facts[k];
    const { rated, anchored, tallies } = this;
    const { rates } = this.tables;
    const before = this.halves[k];
    const after = (this.halves[k] = before + halves);
    const held = before === 0 ? 1 : after === 0 ? -1 : 0;
    const load = (size * halves) >> 1;
    this.load += load;
    if (term >= 0) {
      const room = this.termRoom[term];
      this.termRoom[term] = room - load;
      if (room < 0 !== room < load) this.termsExceeded += room < 0 ? -1 : 1;
    }
    if (held !== 0 && (this.classesOfCourse[course] += held) === (held > 0 ? 1 : 0)) this.courses += held;
    this.offeringCode = (this.offeringCode + halves * offeringCode) & CODE_MASK;
    for (let at = 0; at < tallies.length; at++) tallies[at].change(k, halves, held);
    for (let at = 0; at < rated.length; at++) this.sums[rated[at]] += gainOf(rates[rated[at]], k, before, after);
    for (let at = 0; at < anchored.length; at++) {
      const wanted = rates[anchored[at]].unchanged!.get(k) ?? 0;
      this.distances[anchored[at]] += Math.abs(after - wanted) - Math.abs(before - wanted);
    }
  }
}
