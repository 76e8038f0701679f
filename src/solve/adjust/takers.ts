import { type Department, halvesOf, isElective, linkedClasses, shareOf } from "../../model/department";
import { isExpectedToTeach, shortfallOf } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import type { Solution, Teaching } from "../../model/solution";
import { personalScore, type ScoreOptions } from "../../model/wishes";
import { lossesOf } from "../explain/losses";
import { afterHandOver, type HandOver, Judge, teachingsAfter } from "./hand-over";
import { type Hindrance, hindranceOf, howWords, staffingCautions } from "./words";

type Options = ValidityOptions & ScoreOptions;

/** What is to be given away. The classes that are linked to it go too. */
export interface Giveaway {
  /** Who has it now. Absent: nobody does. */
  readonly instructor?: number;
  readonly classIndex: number;
  /** One section unless given, and never more than there is. */
  readonly halves?: number;
}

export interface Taker {
  readonly instructor: number;
  readonly given: Teaching;
  /** What they hand back in a swap. Empty when they simply take it. */
  readonly returned: Teaching;
  readonly how: string;
  /** The points that the score falls by. Negative when it rises. */
  readonly cost: number;
  /** Who is worse off, and what is cancelled or left to be hired for. */
  readonly cautions: readonly string[];
  readonly solution: Solution;
}

export interface Takers {
  /** What moves. Both lists are empty when that is nothing, or its term is over. */
  readonly given: Teaching;
  /** Best first. Somebody who can simply take it is here a second time if a swap with them is better. */
  readonly takers: readonly Taker[];
  /** Everybody else. */
  readonly refusals: readonly (Hindrance & { readonly instructor: number })[];
}

/** Up to so many half-sections of a class and of each that is linked to it, out of what is `available`. */
function withLinked(department: Department, k: number, most: number, available: (k: number) => number): Teaching {
  const halves = Math.min(most, available(k));
  const parts = linkedClasses(department, k).map((other) => [other, Math.min(halves, available(other))] as const);
  return new Map(parts.filter(([, part]) => part > 0));
}

/** Up to a section's worth of a teaching: some of one class, or a half each of two, with their linked classes. */
function* returnable(department: Department, teaching: Teaching, given: Teaching): Generator<Teaching> {
  const halved: Teaching[] = [];
  const seen = new Set([...given.keys()].flatMap((k) => linkedClasses(department, k)));
  for (const [k, held] of teaching) {
    if (seen.has(k)) continue;
    for (const other of linkedClasses(department, k)) seen.add(other);
    for (let halves = shareOf(department.classes[k]); halves <= Math.min(2, held); halves++) {
      const part = withLinked(department, k, halves, (other) => teaching.get(other) ?? 0);
      yield part;
      if (halves > 1) continue;
      for (const other of halved) yield new Map([...other, ...part]);
      halved.push(part);
    }
  }
}

interface Candidate {
  readonly handOver: HandOver;
  /** What it adds to unstaffed sections, shortfall and idleness, and takes from the score; then its size. */
  readonly costs: readonly number[];
}

function candidateOf(department: Department, options: Options, solution: Solution, handOver: HandOver): Candidate {
  const { giver, returned } = handOver;
  const changes = [...teachingsAfter(solution, handOver)];
  const rise = (measure: (i: number, teaching: Teaching) => number): number =>
    changes.reduce((sum, [i, after]) => sum + measure(i, after) - measure(i, solution[i]), 0);
  const vacated = giver === undefined ? [...returned].filter(([k]) => !isElective(department.classes[k])) : [];
  const costs = [
    vacated.reduce((sum, [, halves]) => sum + halves, 0),
    rise((i, teaching) => shortfallOf(department, i, teaching)),
    rise((i, { size }) => Number(size === 0 && !options.allowIdle && isExpectedToTeach(department, i))),
    rise((i, teaching) => -personalScore(department, i, teaching, options)),
    returned.size,
  ];
  return { handOver, costs };
}

function byCosts(a: Candidate, b: Candidate): number {
  return a.costs.map((cost, at) => cost - b.costs[at]).find((lead) => lead !== 0) ?? 0;
}

/** Who could take an assignment, directly or by a swap, without breaking anything further; and why the others cannot. */
export function takersOf(department: Department, options: Options, solution: Solution, giveaway: Giveaway): Takers {
  const { instructor: giver, classIndex, halves = 2 } = giveaway;
  const judge = new Judge(department, options, solution);
  const given = withLinked(department, classIndex, halves, (k) =>
    giver === undefined ? halvesOf(department.classes[k]) - judge.staffed[k] : (solution[giver].get(k) ?? 0),
  );
  const isMovable = given.size > 0 && [...given.keys()].every((k) => !department.classes[k].taughtBy);

  const found: Candidate[] = [];
  const refusals: Takers["refusals"][number][] = [];
  for (const taker of isMovable ? solution.keys() : []) {
    if (taker === giver) continue;
    const [direct, ...swaps] = [new Map(), ...returnable(department, solution[taker], given)].map((returned) =>
      candidateOf(department, options, solution, { giver, taker, given, returned }),
    );
    const isAllowed = judge.allows(direct.handOver);
    const swap = swaps
      .filter((candidate) => !isAllowed || byCosts(candidate, direct) < 0)
      .sort(byCosts)
      .find(({ handOver }) => judge.allows(handOver));
    if (swap) found.push(swap);
    if (isAllowed) found.push(direct);
    else if (!swap)
      refusals.push({ instructor: taker, ...hindranceOf(department, direct.handOver, judge.harmsOf(direct.handOver)) });
  }

  const takers = found.sort(byCosts).map(({ handOver, costs: [, , , cost] }): Taker => {
    const losses = Array.from(teachingsAfter(solution, handOver), ([instructor, after]) =>
      lossesOf(department, options, { instructor, before: solution[instructor], after }),
    );
    return {
      ...{ instructor: handOver.taker, given, returned: handOver.returned, cost },
      how: howWords(department, handOver, classIndex),
      cautions: [...losses.flat(), ...staffingCautions(department, judge.staffed, handOver)],
      solution: afterHandOver(solution, handOver),
    };
  });
  return { given, takers, refusals };
}
