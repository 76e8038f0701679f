import { shareOf } from "../../model/department";
import type { Solution } from "../../model/solution";
import type { Deadline } from "../deadline";
import { type Point, type Program, type Term, times } from "../integer-search/program";
import { type Move, Walk } from "../integer-search/walk";
import { offeringSums } from "./differences";
import type { Model } from "./model";
import type { Found, Shortlist } from "./pool";

/** Steps in a row that may lead no further. */
const PATIENCE = 300;

/** The values that a solution gives to the variables which say who teaches what. */
function sharesIn({ department, builder, people, kindOf }: Model, solution: Solution): Point {
  const point = new Float64Array(builder.lower.length);
  people.forEach(({ instructor, teaches, pooled }) => {
    for (const [k, halves] of solution[instructor])
      point[teaches.get(k) ?? pooled.get(kindOf[k])!] += halves / shareOf(department.classes[k]);
  });
  return point;
}

/** Walks among the points of a program, never towards a taken solution that is too near, until it is far from all. */
export class TieWalk {
  /** From each taken solution to where the walk stands. */
  distances: readonly number[] = [];
  private readonly walk: Walk;
  /** For each instructor, the sums that say what they teach; and the instructor of each variable. */
  private readonly sumsOf: (readonly Term[])[][];
  private readonly owners = new Map<number, number>();
  /** Those of the taken solutions. */
  private readonly points: Point[] = [];

  constructor(
    private readonly shortlist: Shortlist,
    program: Program,
    start: Point,
    private readonly deadline: Deadline,
  ) {
    const { model, random } = shortlist;
    this.walk = new Walk(program, start, random);
    this.sumsOf = model.people.map((person) => [
      ...offeringSums(model, person).values(),
      ...Array.from(person.pooled.values(), (u) => times(1, [u])),
    ]);
    this.sumsOf.forEach((sums, i) => sums.forEach((terms) => terms.forEach(([x]) => this.owners.set(x, i))));
  }

  /** The next candidate, or null if the walk stops getting further away. That proves nothing. */
  next(): Found | null {
    const { taken, model } = this.shortlist;
    const everybody = [...this.sumsOf.keys()];
    this.points.push(...taken.slice(this.points.length).map((solution) => sharesIn(model, solution)));
    this.distances = this.points.map((point) => this.changedAmong(everybody, point));
    for (
      let idle = 0;
      idle < (this.shortlist.standings.task.tactics.walks ? PATIENCE : 0) && this.shortfall(this.distances) > 0;
      idle++
    ) {
      this.deadline.check();
      const move = this.walk.step();
      if (!move) continue;
      const moved = this.distancesAfter(move, this.distances);
      const progress = this.shortfall(this.distances) - this.shortfall(moved);
      if (progress > 0) idle = 0;
      if (progress >= 0) this.distances = moved;
      else this.walk.undo(move);
    }
    return this.shortlist.candidateAt(this.walk.point);
  }

  private distancesAfter(move: Move, before: readonly number[]): number[] {
    const movers = [...new Set([...move.keys()].flatMap((variable) => this.owners.get(variable) ?? []))];
    return this.points.map(
      (point, k) => before[k] + this.changedAmong(movers, point) - this.changedAmong(movers, point, move),
    );
  }

  /** How many of the instructors differ from `point`, now or before a move. */
  private changedAmong(instructors: readonly number[], point: Point, before?: Move): number {
    const differs = (terms: readonly Term[]): boolean => {
      let change = 0;
      for (const [x, grains] of terms) change += grains * (this.walk.point[x] - (before?.get(x) ?? 0) - point[x]);
      return change !== 0;
    };
    return instructors.reduce((count, i) => count + Number(this.sumsOf[i].some(differs)), 0);
  }

  private shortfall(distances: readonly number[]): number {
    return distances.reduce(
      (sum, distance) => sum + Math.max(0, this.shortlist.standings.task.minDifference - distance) ** 2,
      0,
    );
  }
}
