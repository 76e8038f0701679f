import { type Department, halvesOf, isElective, shareOf } from "../../model/department";
import { isExpectedToTeach, shortfallOf } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import { points, scoreOf } from "../../model/scores";
import type { Solution, Teaching } from "../../model/solution";
import { afterHandOver, exchanged, type HandOver, Judge } from "./hand-over";
import { cautionsOf, howWords, type Reason, reasonOf } from "./words";

/** What is to be given away. */
export interface Offer {
  /** Who has it now. Absent: nobody does. */
  readonly instructor?: number;
  readonly taught: number;
  /** One section unless given, and never more than there is. */
  readonly halves?: number;
}

export interface Taker {
  readonly instructor: number;
  /** What they hand back in a swap. Empty when they simply take it. */
  readonly returned: Teaching;
  readonly how: string;
  /** The points that the metric falls by. Negative when it rises. */
  readonly cost: number;
  readonly cautions: readonly string[];
  readonly solution: Solution;
}

export interface Refusal extends Reason {
  readonly instructor: number;
}

export interface Takers {
  /** The half-sections that move. With 0 there is nothing to give, and both lists are empty. */
  readonly halves: number;
  /** Best first. Somebody who can simply take it is here a second time if a swap with them is better. */
  readonly takers: readonly Taker[];
  /** Everybody else. */
  readonly refusals: readonly Refusal[];
}

const NOTHING: Teaching = new Map();

/** Up to a section's worth of a teaching: some of one class, or a half each of two. */
function* returnable({ classes }: Department, teaching: Teaching, taught: number): Generator<Teaching> {
  const halved: number[] = [];
  for (const [k, held] of teaching) {
    if (k === taught) continue;
    for (let halves = shareOf(classes[k]); halves <= Math.min(2, held); halves++) yield new Map([[k, halves]]);
    if (!classes[k].split) continue;
    for (const other of halved) yield new Map([other, k].map((half) => [half, 1]));
    halved.push(k);
  }
}

/** What a hand-over adds to unstaffed sections, shortfall and idleness, and takes from the metric; then its size. */
function lossesOf(department: Department, options: ValidityOptions, solution: Solution, handOver: HandOver): number[] {
  const { giver, taker, given, returned } = handOver;
  const lossTo = (i: number, after: Teaching): number[] => [
    shortfallOf(department, i, after) - shortfallOf(department, i, solution[i]),
    options.allowIdle || !isExpectedToTeach(department, i) ? 0 : Number(!after.size) - Number(!solution[i].size),
    scoreOf(department, i, solution[i], points) - scoreOf(department, i, after, points),
  ];
  const own = lossTo(taker, exchanged(solution[taker], given, returned));
  if (giver === undefined) {
    const vacated = [...returned].reduce(
      (sum, [k, halves]) => sum + (isElective(department.classes[k]) ? 0 : halves),
      0,
    );
    return [vacated, ...own, returned.size];
  }
  const givers = lossTo(giver, exchanged(solution[giver], returned, given));
  return [0, ...own.map((loss, at) => loss + givers[at]), returned.size];
}

interface Option {
  readonly handOver: HandOver;
  readonly losses: readonly number[];
}

function byLosses(a: Option, b: Option): number {
  return a.losses.map((loss, at) => loss - b.losses[at]).find((lead) => lead !== 0) ?? 0;
}

/** Who could take an assignment, directly or by a swap, without breaking anything further; and why the others cannot. */
export function takersOf(department: Department, options: ValidityOptions, solution: Solution, offer: Offer): Takers {
  const { instructor: giver, taught } = offer;
  const judge = new Judge(department, options, solution);
  const available =
    giver === undefined ? halvesOf(department.classes[taught]) - judge.staffed[taught] : solution[giver].get(taught);
  const halves = Math.max(0, Math.min(offer.halves ?? 2, available ?? 0));
  const given = new Map([[taught, halves]]);

  const found: Option[] = [];
  const refusals: Refusal[] = [];
  for (const taker of halves > 0 ? solution.keys() : []) {
    if (taker === giver) continue;
    const [direct, ...swaps] = [NOTHING, ...returnable(department, solution[taker], taught)].map((returned): Option => {
      const handOver = { giver, taker, given, returned };
      return { handOver, losses: lossesOf(department, options, solution, handOver) };
    });
    const harms = judge.harmsOf(direct.handOver);
    const swap = swaps
      .filter((option) => harms.length > 0 || byLosses(option, direct) < 0)
      .sort(byLosses)
      .find(({ handOver }) => judge.harmsOf(handOver).length === 0);
    if (swap) found.push(swap);
    if (harms.length === 0) found.push(direct);
    else if (!swap) refusals.push({ instructor: taker, ...reasonOf(department, harms, taught) });
  }

  const takers = found.sort(byLosses).map(({ handOver, losses: [, , , cost] }): Taker => ({
    instructor: handOver.taker,
    returned: handOver.returned,
    how: howWords(department, handOver),
    cost,
    cautions: cautionsOf(department, options, { solution, staffed: judge.staffed }, handOver),
    solution: afterHandOver(solution, handOver),
  }));
  return { halves, takers, refusals };
}
