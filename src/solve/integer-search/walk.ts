import { type Random, shuffled } from "../../model/random";
import { type Arc, arcsOf, type Fault, networkOf } from "./network";
import { type Point, type Program, valueAt } from "./program";

/** How much each variable changes. */
export type Move = ReadonlyMap<number, number>;

/** A variable's coefficient in one row. */
interface Entry {
  readonly row: number;
  readonly coefficient: number;
}

/**
 * Moves from one integer point of a program to another without an engine. A move changes one variable by 1, which
 * upsets two balance rows, and then follows a shortest chain of such changes until both are mended: a swap of
 * courses, a ring of hand-overs, or one elective in place of another.
 */
export class Walk {
  readonly point: number[];
  private readonly activity: number[];
  private readonly entriesOf: Entry[][];
  private readonly arcsFrom: Arc[][];
  private readonly arcs: Arc[];

  constructor(
    private readonly program: Program,
    start: Point,
    private readonly random: Random,
  ) {
    const { rows, lower, upper } = program;
    this.point = lower.map((_, variable) => start[variable]);
    this.activity = rows.map((row) => valueAt(row, start));
    this.entriesOf = lower.map(() => []);
    rows.forEach(({ variables, coefficients }, row) =>
      variables.forEach((variable, at) => {
        if (lower[variable] < upper[variable]) this.entriesOf[variable].push({ row, coefficient: coefficients[at] });
      }),
    );
    const network = networkOf(program);
    const singleSteps = network.edges.filter(({ size }) => size === 1);
    this.arcsFrom = arcsOf(network, singleSteps).map((arcs) => shuffled(arcs, random));
    this.arcs = this.arcsFrom.flat();
  }

  /** Makes a random move if it keeps every bound and row, and returns it. */
  step(): Move | null {
    const first: Arc | undefined = this.arcs[Math.floor(this.random() * this.arcs.length)];
    const move = first && this.fits(first.variable, first.change) ? this.ringThrough(first) : null;
    if (!move) return null;
    this.shift(move, 1);
    if ([...move.keys()].every((variable) => this.holdsAround(variable))) return move;
    this.undo(move);
    return null;
  }

  undo(move: Move): void {
    this.shift(move, -1);
  }

  private ringThrough(first: Arc): Move | null {
    const isOpen = ({ variable, change }: Arc): boolean =>
      variable === first.variable
        ? change === first.change && this.fits(variable, 2 * change)
        : this.fits(variable, change);
    const reachedBy = new Map<Fault, Arc>([[first.to, first]]);
    const offset = Math.floor(this.random() * this.arcs.length);
    for (const fault of reachedBy.keys()) {
      if (reachedBy.has(first.from)) break;
      const arcs = this.arcsFrom[fault];
      for (let at = 0; at < arcs.length; at++) {
        const arc = arcs[(at + offset) % arcs.length];
        if (!reachedBy.has(arc.to) && isOpen(arc)) reachedBy.set(arc.to, arc);
      }
    }
    if (!reachedBy.has(first.from)) return null;

    const move = new Map([[first.variable, first.change]]);
    for (let arc = reachedBy.get(first.from)!; arc !== first; arc = reachedBy.get(arc.from)!) {
      move.set(arc.variable, (move.get(arc.variable) ?? 0) + arc.change);
    }
    return move;
  }

  private fits(variable: number, change: number): boolean {
    const value = this.point[variable] + change;
    return value >= this.program.lower[variable] && value <= this.program.upper[variable];
  }

  private holdsAround(variable: number): boolean {
    const { rows } = this.program;
    const holds = ({ row }: Entry): boolean =>
      this.activity[row] >= rows[row].lower && this.activity[row] <= rows[row].upper;
    return this.fits(variable, 0) && this.entriesOf[variable].every(holds);
  }

  private shift(move: Move, direction: number): void {
    for (const [variable, change] of move) {
      this.point[variable] += direction * change;
      for (const { row, coefficient } of this.entriesOf[variable])
        this.activity[row] += direction * change * coefficient;
    }
  }
}
