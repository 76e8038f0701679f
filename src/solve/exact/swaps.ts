import { type Department, shareOf } from "../../model/department";
import { type Random, seededRandom } from "../../model/random";
import { addHalves, sameOfferings, type Solution, type Teaching } from "../../model/solution";
import { hardBreaches, mayHold } from "../../model/validity";
import { compareBy, type Criterion } from "../criteria/criterion";
import { allCriteria } from "../criteria/objective";
import { Deadline } from "../deadline";
import type { Standings, Task } from "../ranking/standings";

const TRIES_A_PERSON = 600;
const POLISHES_A_PERSON = 4000;
const VARIANTS = { most: 8, triesAPerson: 100 };
const GRACE_SECONDS = { polishing: 0.1, inAll: 0.3 };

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

interface Ring {
  readonly ring: readonly number[];
  readonly parcels: readonly Parcel[];
  readonly gain: number;
}

/** Changes a solution by rings of two or three people, each passing a parcel to the next. */
class Swaps {
  private readonly random: Random;
  private readonly listers: number[][];

  constructor(
    private readonly task: Task,
    /** Solutions to keep away from. */
    private readonly others: readonly Solution[],
    private readonly deadline: Deadline,
  ) {
    this.random = seededRandom(`${task.seed} ${others.length}`);
    this.listers = task.department.courses.map(() => []);
    task.department.instructors.forEach(({ places }, i) => places.forEach((_, course) => this.listers[course].push(i)));
  }

  /** A solution far enough from all the others. A step towards that may lose `tolerance` of the score, and nothing by `criteria`. */
  awayFrom(start: Solution, criteria: readonly Criterion[], tolerance: number, tries: number): Solution | null {
    const { department, minDifference } = this.task;
    const lackOf = (distances: readonly number[]): number =>
      distances.reduce((sum, distance) => sum + Math.max(0, minDifference - distance) ** 2, 0);
    const differing = (people: readonly number[], solution: Solution, other: Solution): number =>
      people.filter((i) => !sameOfferings(department, solution[i], other[i])).length;

    let solution = start;
    let distances = this.others.map((other) => differing([...start.keys()], start, other));
    for (; tries > 0 && lackOf(distances) > 0; tries--) {
      if (this.deadline.secondsLeft === 0) return null;
      const swap = this.ringIn(solution);
      const moved = swap.gain >= -tolerance && this.after(swap, solution);
      if (!moved) continue;
      const after = this.others.map(
        (other, at) => distances[at] + differing(swap.ring, moved, other) - differing(swap.ring, solution, other),
      );
      const progress = lackOf(distances) - lackOf(after);
      if (progress < 0 || (progress === 0 && (swap.gain < 0 || this.random() < 0.8))) continue;
      if (this.isNoWorse(moved, solution, criteria)) [solution, distances] = [moved, after];
    }
    return lackOf(distances) === 0 ? solution : null;
  }

  /** Raises the score by annealing, and loses nothing by the criteria before it. `heat` falls from 1 to 0. */
  polished(start: Solution, heatAt: (tries: number) => number): Solution {
    const { objective, department } = this.task;
    const higher = allCriteria(objective).filter((criterion) => criterion !== objective.score);
    const usualLoss = (objective.score.step * department.longestList) / 2;
    let [solution, best, lead] = [start, start, 0];
    for (let tries = 0, heat = 1; heat > 0 && this.deadline.secondsLeft > 0; heat = heatAt(++tries)) {
      const swap = this.ringIn(solution);
      const moved = swap.gain >= heat * usualLoss * Math.log(this.random()) && this.after(swap, solution);
      if (!moved || !this.isNoWorse(moved, solution, higher)) continue;
      [solution, lead] = [moved, lead + swap.gain];
      if (lead > 0) [best, lead] = [solution, 0];
    }
    return best;
  }

  /** Null if somebody may not have what comes to them. */
  private after({ ring, parcels }: Ring, solution: Solution): Solution | null {
    const { department, options } = this.task;
    const teachings = ring.map((i, at) => {
      const teaching = new Map(solution[i]);
      for (const [k, halves] of parcels[at]) addHalves(teaching, k, -halves);
      for (const [k, halves] of parcels.at(at - 1)!) addHalves(teaching, k, halves);
      return teaching;
    });
    const holds = ring.every((instructor, at) => mayHold({ department, options, instructor, teaching: teachings[at] }));
    return holds ? solution.map((teaching, i) => teachings[ring.indexOf(i)] ?? teaching) : null;
  }

  private isNoWorse(moved: Solution, solution: Solution, criteria: readonly Criterion[]): boolean {
    const { department, options } = this.task;
    return compareBy(criteria)(moved, solution) <= 0 && hardBreaches(department, moved, options).length === 0;
  }

  private ringIn(solution: Solution): Ring {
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
export function findTie(task: Task, standings: Standings, last: Solution, deadline: Deadline): Solution | null {
  return new Swaps(task, standings.proven, deadline).awayFrom(
    last,
    allCriteria(task.objective),
    0,
    TRIES_A_PERSON * last.length,
  );
}

/** A solution that was found for a higher priority scores by accident. Swaps mend the worst of that. */
export function polish(task: Task, solution: Solution, deadline: Deadline): Solution {
  return new Swaps(task, [], deadline).polished(solution, (tries) => 1 - tries / (POLISHES_A_PERSON * solution.length));
}

/** For a later rank of a re-plan: the first, with just enough further people moved. The best of a few, and no proof. */
export function findVariant(task: Task, { proven }: Standings, deadline: Deadline): Solution | undefined {
  const all = allCriteria(task.objective);
  const others = all.filter(({ sum }) => !sum?.worth.favourite);
  const compare = compareBy(all);
  const swaps = new Swaps(task, proven, deadline);
  let best: Solution | undefined;
  for (let left = VARIANTS.most; left > 0 && !(best && compare(best, proven.at(-1)!) === 0); left--) {
    const found = swaps.awayFrom(proven[0], others, 0, VARIANTS.triesAPerson * proven[0].length);
    if (!found) break;
    if (!best || compare(found, best) < 0) best = found;
  }
  return best;
}

/** When time has run out, offers solutions for the ranks that are left. They give up as little as swaps can. */
export function offerStandIns(task: Task, standings: Standings): void {
  const grace = new Deadline(GRACE_SECONDS.inAll);
  const taken = [...standings.proven];
  const [leader] = standings.unproven();
  // A search that was stopped at a higher priority has not looked at the score yet.
  if (leader && taken.length === 0) {
    const time = new Deadline(GRACE_SECONDS.polishing);
    taken.push(new Swaps(task, [], time).polished(leader, () => time.secondsLeft / GRACE_SECONDS.polishing));
    standings.offer(taken[0]);
  }
  const start = taken.at(-1);
  const mostLoss = 4 * (task.department.longestList + 1);
  for (let tolerance = 0; start && taken.length < task.count && tolerance <= mostLoss && grace.secondsLeft > 0;) {
    const criteria = allCriteria(task.objective).filter((criterion) => tolerance === 0 || criterion.bestOnly);
    const found = new Swaps(task, taken, grace).awayFrom(
      start,
      criteria,
      tolerance,
      Math.min(20_000, 100 * start.length),
    );
    if (found) standings.offer(taken[taken.push(found) - 1]);
    else tolerance = 2 * tolerance + 1;
  }
}
