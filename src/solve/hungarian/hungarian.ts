import { seededRandom, shuffled } from "../../model/random";
import type { Solution } from "../../model/solution";
import { breaches } from "../../model/validity";
import { compareBy } from "../criteria/criterion";
import { fairFloor, plainCriteria } from "../criteria/objective";
import type { Deadline } from "../deadline";
import type { Standings, Task } from "../ranking/standings";
import { successiveMatchings } from "./matchings";

/** Orders are sampled once they would fill more cells of cost matrices than this. */
const CELL_BUDGET = 3_000_000;
const FEWEST_ORDERS = 5;
/** When this many orders in a row give nothing, the rest are unlikely to. */
const MOST_IN_VAIN = 24;

/** Every rotation of the instructors, forwards and reversed, or a sample of them in a large department. */
function* orders({ department: { instructors, classes }, seed }: Task): Generator<number[]> {
  const people = [...instructors.keys()];
  const most = Math.max(FEWEST_ORDERS, Math.floor(CELL_BUDGET / (people.length * classes.length)));
  const lots = shuffled(new Array(Math.max(1, 2 * people.length)).keys(), seededRandom(seed));
  for (const lot of lots.slice(0, most)) {
    const rotated = [...people.slice(lot >> 1), ...people.slice(0, lot >> 1)];
    yield lot % 2 === 0 ? rotated : rotated.reverse();
  }
}

/** The valid results of the `hungarian` method. It throws `TimeUp` if it must stop. */
export function* matchedSolutions(task: Task, deadline: Deadline): Generator<Solution> {
  const { department, options } = task;
  let triesLeft = MOST_IN_VAIN;
  for (const order of orders(task)) {
    if (triesLeft-- === 0) return;
    deadline.check();
    const solution = successiveMatchings(department, options, order, deadline);
    if (!solution || breaches(department, solution, options).length > 0) continue;
    triesLeft = MOST_IN_VAIN;
    yield solution;
  }
}

/** Offers a solution, and keeps the floor of an aim at its margin below the best so far. */
export function offerWithFloor({ objective }: Task, standings: Standings, solution: Solution): void {
  const { aim, score } = objective;
  if (aim && (!standings.aim || compareBy(plainCriteria(objective))(solution, standings.aim.best) < 0)) {
    standings.aim = { best: solution, floor: fairFloor(score.valueOf(solution), aim.margin) };
  }
  standings.offer(solution);
}
