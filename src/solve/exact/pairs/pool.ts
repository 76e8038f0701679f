import { type Random, shuffled } from "../../../model/random";
import { addHalves, type Solution } from "../../../model/solution";
import { type Point, type ProgramBuilder, times } from "../../integer-search/program";
import { pairUp } from "../../draft/pairing";
import type { Model } from "./model";

/** The variables that say who teaches what. The pool may pair only what `teaches` does not name. */
export type Pairs = Pick<Model, "teaches" | "givesToPool" | "takesFromPool">;

/** Instructors and courses that the pool could not serve. */
export interface Unpooled {
  readonly instructors: readonly number[];
  readonly courses: readonly number[];
}

/**
 * Takes some pairs out of the pool and gives them variables: those of the earlier solutions, so that differences
 * from them can be counted, and all those of the unpooled.
 */
export function namePairs(
  model: Model,
  builder: ProgramBuilder,
  earlier: readonly Solution[],
  unpooled: Unpooled,
): Pairs {
  const teaches = model.teaches.map((own) => new Map(own));
  const given: number[][] = model.givesToPool.map(() => []);
  const taken: number[][] = model.takesFromPool.map(() => []);
  const name = (i: number, c: number): void => {
    const most = Math.min(builder.upper[model.givesToPool[i]], builder.upper[model.takesFromPool[c]]);
    if (most === 0 || teaches[i].has(c)) return;
    const variable = builder.variable(0, most);
    teaches[i].set(c, variable);
    given[i].push(variable);
    taken[c].push(variable);
  };
  for (const solution of earlier) solution.forEach((teaching, i) => teaching.forEach((_, c) => name(i, c)));
  for (const i of unpooled.instructors) taken.forEach((_, c) => name(i, c));
  for (const c of unpooled.courses) given.forEach((_, i) => name(i, c));

  const remainders = (totals: readonly number[], parts: number[][], spent: readonly number[]): number[] =>
    totals.map((total, at) => {
      if (parts[at].length === 0 && !spent.includes(at)) return total;
      const remainder = builder.variable(0, spent.includes(at) ? 0 : builder.upper[total]);
      builder.equal([...times(1, parts[at]), [remainder, 1], [total, -1]], 0);
      return remainder;
    });
  return {
    teaches,
    givesToPool: remainders(model.givesToPool, given, unpooled.instructors),
    takesFromPool: remainders(model.takesFromPool, taken, unpooled.courses),
  };
}

/**
 * What somebody gives to the pool must go to courses that are not named for them, and the other way round. Without
 * this, the cheapest way to look different is to send a half-section through the pool and back to the same course.
 */
export function poolPairsOnlyStrangers(builder: ProgramBuilder, { teaches, givesToPool, takesFromPool }: Pairs): void {
  const isOpen = (variable: number): boolean => builder.upper[variable] > 0;
  const givers = givesToPool.filter(isOpen);
  const total = builder.variable(
    0,
    givers.reduce((sum, variable) => sum + builder.upper[variable], 0),
  );
  builder.equal([...times(1, givers), [total, -1]], 0);

  const acquainted = new Map([...givers, ...takesFromPool.filter(isOpen)].map((variable) => [variable, [variable]]));
  teaches.forEach((own, i) => {
    for (const c of own.keys()) {
      if (!isOpen(givesToPool[i]) || !isOpen(takesFromPool[c])) continue;
      acquainted.get(givesToPool[i])!.push(takesFromPool[c]);
      acquainted.get(takesFromPool[c])!.push(givesToPool[i]);
    }
  });
  for (const variables of acquainted.values())
    if (variables.length > 1) builder.atMost([...times(1, variables), [total, -1]], 0);
}

/** The solution at an integer point, with the pool paired up by lot, or else who was left over. */
export function solutionAt(
  point: Point,
  { teaches, givesToPool, takesFromPool }: Pairs,
  random: Random,
): Solution | Unpooled {
  const solution = teaches.map((own) => {
    const teaching = new Map<number, number>();
    for (const [c, x] of own) if (point[x] > 0) teaching.set(c, point[x]);
    return teaching;
  });
  const givers = shuffled(
    [...givesToPool.keys()].filter((i) => point[givesToPool[i]] > 0),
    random,
  );
  const takers = shuffled(
    [...takesFromPool.keys()].filter((c) => point[takesFromPool[c]] > 0),
    random,
  );
  const { pairs, room, vacancies, shortCourses } = pairUp(
    givers.map((i) => point[givesToPool[i]]),
    takers.map((c) => point[takesFromPool[c]]),
    (giver, taker) => !teaches[givers[giver]].has(takers[taker]),
  );
  if (shortCourses.length > 0) {
    return {
      instructors: givers.filter((_, at) => room[at] > 0),
      courses: takers.filter((_, at) => vacancies[at] > 0),
    };
  }
  for (const [giver, taker, halves] of pairs) addHalves(solution[givers[giver]], takers[taker], halves);
  return solution;
}
