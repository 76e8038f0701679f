import { shareOf } from "../../model/department";
import { prepsOf } from "../../model/loads";
import { type Random, shuffled } from "../../model/random";
import { addHalves, type Solution } from "../../model/solution";
import { mayHold } from "../../model/validity";
import { type Point, wholePoint } from "../integer-search/program";
import type { Standings } from "../ranking/standings";
import type { Model, Pairs } from "./model";

/** Instructors and classes that the pool could not serve. */
export interface Unpooled {
  readonly instructors: readonly number[];
  readonly classes: readonly number[];
}

/** Somebody who gives shares to the pool of one kind. */
interface Giver {
  readonly instructor: number;
  room: number;
  /** A class for each share given so far. */
  readonly given: number[];
}

/** The solution at an integer point, with the pool paired up by lot, or else who was left over. */
export function solutionAt(
  model: Model,
  { people, takesFromPool }: Pairs,
  point: Point,
  random: Random,
): Solution | Unpooled {
  const { department, options, kindOf } = model;
  const share = (k: number): number => shareOf(department.classes[k]);
  const solution = people.map(({ teaches }) => {
    const teaching = new Map<number, number>();
    for (const [k, x] of teaches) if (point[x] > 0) teaching.set(k, point[x] * share(k));
    return teaching;
  });
  const givers = new Map<number, Giver[]>();
  const isGiving = ({ pooled }: Pairs["people"][number]): boolean => [...pooled.values()].some((u) => point[u] > 0);
  for (const { instructor, pooled } of shuffled(people.filter(isGiving), random)) {
    for (const [kind, u] of pooled) {
      const giver = { instructor, room: point[u], given: [] };
      if (giver.room > 0 && !givers.get(kind)?.push(giver)) givers.set(kind, [giver]);
    }
  }

  /** Where courses are counted, the point says how many each person takes from the pool. */
  const isAsCounted = (i: number): boolean => {
    if (!model.countsCourses) return true;
    const pooled = [...solution[i]].filter(([k]) => !people[i].teaches.has(k));
    return prepsOf(department, new Map(pooled)) <= point[people[i].preps!.fromPool!];
  };
  /** Adds a share if the giver may have it. */
  const takes = ({ instructor }: Giver, k: number): boolean => {
    if (people[instructor].named.has(department.classes[k].course)) return false;
    const teaching = solution[instructor];
    addHalves(teaching, k, share(k));
    if (mayHold({ department, options, instructor, teaching }) && isAsCounted(instructor)) return true;
    addHalves(teaching, k, -share(k));
    return false;
  };
  /** Finds a giver for a share, by a chain of hand-overs if need be. Where nothing can clash, this misses none. */
  const place = (k: number, seen: Set<number>): boolean => {
    const candidates = givers.get(kindOf[k]) ?? [];
    const free = candidates.find((giver) => giver.room > 0 && takes(giver, k));
    if (free) {
      free.room--;
      free.given.push(k);
      return true;
    }
    return candidates.some((giver) => giver.given.some((held, at) => !seen.has(held) && exchanges(giver, at, k, seen)));
  };
  const exchanges = (giver: Giver, at: number, k: number, seen: Set<number>): boolean => {
    const [teaching, held] = [solution[giver.instructor], giver.given[at]];
    addHalves(teaching, held, -share(held));
    if (takes(giver, k)) {
      giver.given[at] = k;
      if (place(held, seen.add(held))) return true;
      giver.given[at] = held;
      addHalves(teaching, k, -share(k));
    }
    addHalves(teaching, held, share(held));
    return false;
  };

  const takers = [...takesFromPool].filter(([, v]) => point[v] > 0);
  const short = shuffled(takers, random).filter(([k, v]) => {
    for (let placed = 0; placed < point[v]; placed++) if (!place(k, new Set([k]))) return true;
    return false;
  });
  if (short.length === 0) return solution;
  const spare = [...givers.values()].flat().filter(({ room }) => room > 0);
  return { instructors: spare.map(({ instructor }) => instructor), classes: short.map(([k]) => k) };
}

/** A solution, and the point of the model that it came from. */
export interface Found {
  readonly solution: Solution;
  readonly point: Point;
}

/** Reads points of a model as candidates: solutions that are far enough from each proven one. */
export class Shortlist {
  /** That of the latest candidate. */
  lastPoint?: Point;

  constructor(
    readonly model: Model,
    /** Hears of every candidate, the best or not. */
    readonly standings: Standings,
    readonly random: Random,
  ) {}

  get taken(): readonly Solution[] {
    return this.standings.proven;
  }

  /** The candidate at a point of the model, if there is one. */
  candidateAt(point: Point): Found | null {
    const whole = wholePoint(point);
    const solution = whole && solutionAt(this.model, this.model, whole, this.random);
    if (!solution || "classes" in solution || !this.standings.isApart(solution)) return null;
    return this.offer({ solution, point: whole });
  }

  offer(found: Found): Found {
    this.lastPoint = found.point;
    this.standings.offer(found.solution);
    return found;
  }
}
