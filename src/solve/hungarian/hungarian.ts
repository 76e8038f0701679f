import type { Problem } from "../../model/problem";
import { seededRandom, shuffled } from "../../model/random";
import type { Solution } from "../../model/solution";
import { breaches } from "../../model/validity";
import { compareBy } from "../criteria/criterion";
import { Deadline, finishesInTime } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { heuristicGap, heuristicStaffsLess } from "../explain/notes";
import { scoreName } from "../explain/phrases";
import { plainTaskOf, rankExactly } from "../ranking/ranker";
import { Standings, type Task } from "../ranking/standings";
import { successiveMatchings } from "./matchings";

/** The heuristic asks the exact method only for what is cheap to learn. */
const CHEAP = { instructors: 300, seconds: 3 };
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

async function cheaplyExact(task: Task, deadline: Deadline): Promise<Standings | null> {
  if (task.department.instructors.length > CHEAP.instructors) return null;
  const exact = new Standings(plainTaskOf(task));
  const soon = new Deadline(Math.min(CHEAP.seconds, deadline.secondsLeft));
  return (await finishesInTime(() => rankExactly(exact.task, soon, exact))) ? exact : null;
}

/** Says how far the heuristic's best is from the optimum, and gives its solutions their gaps. */
export async function compareWithOptimum(task: Task, deadline: Deadline, standings: Standings): Promise<Problem[]> {
  const { score, priorities, binding } = task.objective;
  const found = standings.aim?.best ?? standings.leader!;
  const exact = priorities.length === 0 && (await cheaplyExact(task, deadline));
  if (!exact) return [];
  const [best] = exact.proven;
  // Scores cannot be compared between solutions that staff different amounts.
  if (compareBy(binding)(best, found) < 0) return [heuristicStaffsLess(task.department, found, best)];
  standings.learnScoreCeiling(exact);
  const name = score.name === "weight" ? "weight" : scoreName(task.department);
  return [heuristicGap(name, score.valueOf(found), score.valueOf(best))];
}

/** Whether the heuristic found nothing because there is nothing. */
export async function isCheaplyImpossible(task: Task, deadline: Deadline): Promise<boolean> {
  return !firstDraft(task.department, task.options) && (await cheaplyExact(task, deadline))?.exhausted === true;
}
