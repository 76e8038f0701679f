import type { Department } from "../model/department";
import type { Options } from "../model/options";
import type { Problem } from "../model/problem";
import type { SolveResult } from "../model/result";
import type { Baseline, Solution } from "../model/solution";
import { fewestChanges } from "./criteria/fewest-changes";
import { Deadline, finishesInTime } from "./deadline";
import { rankExactly } from "./ranking/ranker";
import { type Conflict, explainConflict, findConflict } from "./explain/conflict";
import { HEURISTIC_FOUND_NOTHING, heuristicFoundFewer, noMoreSolutions, ranOutOfTime } from "./explain/notes";
import { matchedSolutions, offerWithFloor } from "./hungarian/hungarian";
import { compareWithOptimum, isCheaplyImpossible } from "./hungarian/optimum";
import { Draw } from "./ranking/draw";
import { outcomeOf } from "./ranking/outcome";
import { Standings, type Task } from "./ranking/standings";
import { taskOf } from "./ranking/task-of";
import { Tradeoffs } from "./tradeoffs";

export interface SolveHooks {
  /** Re-plan: change the fewest instructors from this. */
  readonly from?: Baseline;
  /** Gets the answer so far whenever it improves. It is what remains if the solver is stopped from outside. */
  readonly onProgress?: (soFar: SolveResult) => void;
  /** What is left of the time limit, if some has gone already. */
  readonly seconds?: number;
}

async function runHungarian(
  task: Task,
  options: Options,
  deadline: Deadline,
  standings: Standings,
): Promise<Problem[]> {
  const finished = await finishesInTime(async () => {
    for (const solution of matchedSolutions(task, deadline)) offerWithFloor(task, standings, solution);
  });
  const found = standings.unproven().length;
  if (!finished) return [ranOutOfTime(options.timeLimit, task.count, found, 0)];
  if (found === 0) return [];
  return [
    ...(await compareWithOptimum(task, options, deadline, standings)),
    ...(found < task.count ? [heuristicFoundFewer(task, found)] : []),
  ];
}

async function runIlp(task: Task, options: Options, deadline: Deadline, standings: Standings): Promise<Problem[]> {
  const finished = await finishesInTime(() => rankExactly(task, deadline, standings));
  const proven = standings.proven.length;
  if (!finished) return [ranOutOfTime(options.timeLimit, task.count, proven + standings.unproven().length, proven)];
  return proven < task.count ? [noMoreSolutions(task, proven)] : [];
}

/** Null means that the department certainly has no solution. */
async function rank(
  department: Department,
  options: Options,
  deadline: Deadline,
  { from, onProgress }: SolveHooks,
): Promise<SolveResult | null> {
  if (options.tradeoffs) return new Tradeoffs(department, options, from, onProgress).run(deadline);
  const draw = new Draw(department, options.seed);
  const task = taskOf(draw, options, from);
  const standings: Standings = new Standings(task, () => onProgress?.(outcomeOf(department, options, draw, standings)));
  const notes = await (options.method === "ilp" ? runIlp : runHungarian)(task, options, deadline, standings);
  if (standings.exhausted && standings.proven.length === 0) return null;
  const outcome = outcomeOf(department, options, draw, standings);
  return { ...outcome, problems: [...outcome.problems, ...notes] };
}

function infeasible({ problem, unstaffedWouldHelp }: Conflict): SolveResult {
  return { status: "infeasible", solutions: [], problems: [problem], unstaffedWouldHelp };
}

/** The ranked solutions of a department, or why there are none. */
export async function solve(department: Department, options: Options, hooks: SolveHooks = {}): Promise<SolveResult> {
  const deadline = new Deadline(hooks.seconds ?? options.timeLimit);
  const conflict = await findConflict(department, options, deadline);
  if (conflict) return infeasible(conflict);

  const result = await rank(department, options, deadline, hooks);
  const isInVain = result?.solutions.length === 0 && result.problems.length === 0;
  if (!result || (isInVain && (await isCheaplyImpossible(department, options, deadline)))) {
    return infeasible(await explainConflict(department, options, deadline));
  }
  return isInVain ? { ...result, problems: [HEURISTIC_FOUND_NOTHING] } : result;
}

export interface BestRequest {
  readonly seconds: number;
  /** Re-plan from this. */
  readonly from?: Baseline;
  /** Of the best solutions, take the one that changes the fewest people from this. */
  readonly nearest?: Baseline;
}

/** The one best solution: null if there is certainly none, and undefined if time ran out before any. */
export async function bestSolution(
  department: Department,
  options: Options,
  { seconds, from, nearest }: BestRequest,
): Promise<{ readonly solution: Solution; readonly proven: boolean } | null | undefined> {
  const draw = new Draw(department, options.seed);
  const plain = taskOf(draw, { ...options, count: 1 }, from);
  const tieBreakers = nearest ? [fewestChanges(draw.apply(nearest))] : [];
  const task = { ...plain, objective: { ...plain.objective, tieBreakers } };
  const standings = new Standings(task);
  await finishesInTime(() => rankExactly(task, new Deadline(seconds), standings));
  return standings.exhausted ? null : outcomeOf(department, options, draw, standings).solutions[0];
}
