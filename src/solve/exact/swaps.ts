import { type Department, shareOf } from "../../model/department";
import { type Random, seededRandom } from "../../model/random";
import { addHalves, sameOfferings, type Solution, type Teaching } from "../../model/solution";
import { hardBreaches, mayHold } from "../../model/validity";
import { compareBy } from "../criteria/criterion";
import { allCriteria } from "../criteria/objective";
import { Deadline } from "../deadline";
import type { Standings, Task } from "../ranking/standings";

const TRIES_A_PERSON = 600;
const GRACE_SECONDS = 0.3;

/** What somebody passes on: nothing, one share, or all that they have of a course. */
type Parcel = readonly (readonly [taught: number, halves: number])[];

function parcelOf({ classes }: Department, teaching: Teaching, random: Random): Parcel {
  const held = [...teaching];
  const [k] = held[Math.floor(random() * (held.length + 0.5))] ?? [];
  if (k === undefined) return [];
  return random() < 0.8
    ? [[k, shareOf(classes[k])]]
    : held.filter(([other]) => classes[other].course === classes[k].course);
}

/** Moves away from some solutions by rings of two or three people, each passing a parcel to the next. */
class Swaps {
  private readonly random: Random;
  private readonly listers: number[][];

  constructor(
    private readonly task: Task,
    private readonly others: readonly Solution[],
  ) {
    this.random = seededRandom(`${task.seed} ${others.length}`);
    this.listers = task.department.courses.map(() => []);
    task.department.instructors.forEach(({ places }, i) => places.forEach((_, course) => this.listers[course].push(i)));
  }

  /** A solution far enough from all the others. A step towards that may lose `tolerance` of the score, and nothing else. */
  from(start: Solution, tolerance: number, tries: number): Solution | null {
    const { department, options, objective, minDifference } = this.task;
    const compare = compareBy(allCriteria(objective).filter((criterion) => tolerance === 0 || criterion.bestOnly));
    const lackOf = (distances: readonly number[]): number =>
      distances.reduce((sum, distance) => sum + Math.max(0, minDifference - distance) ** 2, 0);
    const differing = (people: readonly number[], solution: Solution, other: Solution): number =>
      people.filter((i) => !sameOfferings(department, solution[i], other[i])).length;

    let solution = start;
    let distances = this.others.map((other) => differing([...start.keys()], start, other));
    for (; tries > 0 && lackOf(distances) > 0; tries--) {
      const { ring, parcels, gain } = this.ringIn(solution);
      if (gain < -tolerance) continue;
      const teachings = ring.map((i, at) => {
        const teaching = new Map(solution[i]);
        for (const [k, halves] of parcels[at]) addHalves(teaching, k, -halves);
        for (const [k, halves] of parcels.at(at - 1)!) addHalves(teaching, k, halves);
        return teaching;
      });
      if (!ring.every((instructor, at) => mayHold({ department, options, instructor, teaching: teachings[at] })))
        continue;
      const moved = solution.map((teaching, i) => teachings[ring.indexOf(i)] ?? teaching);
      const after = this.others.map(
        (other, at) => distances[at] + differing(ring, moved, other) - differing(ring, solution, other),
      );
      const progress = lackOf(distances) - lackOf(after);
      if (progress < 0 || (progress === 0 && (gain < 0 || this.random() < 0.8))) continue;
      if (compare(moved, solution) <= 0 && hardBreaches(department, moved, options).length === 0)
        [solution, distances] = [moved, after];
    }
    return lackOf(distances) === 0 ? solution : null;
  }

  private ringIn(solution: Solution): { ring: number[]; parcels: Parcel[]; gain: number } {
    const { random, task } = this;
    const ring = [Math.floor(random() * solution.length)];
    const parcels = [parcelOf(task.department, solution[ring[0]], random)];
    for (let more = random() < 0.6 ? 1 : 2; more > 0; more--) {
      const keen = this.listers[task.department.classes[parcels.at(-1)![0]?.[0]]?.course] ?? [];
      const next =
        keen.length > 0 && random() < 0.5
          ? keen[Math.floor(random() * keen.length)]
          : Math.floor(random() * solution.length);
      if (ring.includes(next)) continue;
      ring.push(next);
      parcels.push(parcelOf(task.department, solution[next], random));
    }
    const { ofHalf } = task.objective.score.sum.worth;
    let gain = ring.length > 1 ? 0 : -Infinity;
    parcels.forEach((parcel, at) => {
      for (const [k, halves] of parcel)
        gain += halves * (ofHalf!(ring[(at + 1) % ring.length], k) - ofHalf!(ring[at], k));
    });
    return { ring, parcels, gain };
  }
}

/** A solution as good as the last proven one and far enough from all of them, if swaps lead to one. Null proves nothing. */
export function findTie(task: Task, standings: Standings, last: Solution): Solution | null {
  return new Swaps(task, standings.proven).from(last, 0, TRIES_A_PERSON * last.length);
}

/** When time has run out, offers solutions for the ranks that are left. They give up as little as swaps can. */
export function offerStandIns(task: Task, standings: Standings): void {
  const grace = new Deadline(GRACE_SECONDS);
  const taken = [...standings.proven, ...standings.unproven().slice(0, standings.proven.length > 0 ? 0 : 1)];
  const start = taken.at(-1);
  const mostLoss = 4 * (task.department.longestList + 1);
  for (let tolerance = 0; start && taken.length < task.count && tolerance <= mostLoss && grace.secondsLeft > 0;) {
    const found = new Swaps(task, taken).from(start, tolerance, Math.min(20_000, 100 * start.length));
    if (found) standings.offer(taken[taken.push(found) - 1]);
    else tolerance = 2 * tolerance + 1;
  }
}
