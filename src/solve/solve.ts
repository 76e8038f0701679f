import type { Department } from "../model/department";
import { minDifferenceOf, type Options } from "../model/options";
import type { Problem } from "../model/problem";
import type { SolveResult } from "../model/result";
import { WEIGHT_PER_POINT } from "../model/scores";
import type { Baseline } from "../model/solution";
import { objectiveOf } from "./criteria/objective";
import { Deadline, finishesInTime } from "./deadline";
import { Draw } from "./ranking/draw";
import { findConflict } from "./explain/conflict";
import {
  HEURISTIC_FOUND_NOTHING,
  heuristicFoundFewer,
  heuristicGap,
  noMoreSolutions,
  ranOutOfTime,
} from "./explain/notes";
import { rankHeuristically } from "./hungarian/hungarian";
import { rankExactly } from "./exact/exact";
import { outcomeOf } from "./ranking/outcome";
import { Standings, type Task } from "./ranking/standings";

export interface SolveHooks {
  /** Re-plan: change the fewest instructors from this. */
  readonly from?: Baseline;
  /** Gets the answer so far whenever it improves. It is what remains if the solver is stopped from outside. */
  readonly onProgress?: (soFar: SolveResult) => void;
}

/** The heuristic is set beside the optimum only when that is cheap to learn. */
const CHEAP = { instructors: 300, seconds: 3 };

async function compareWithOptimum(
  task: Task,
  options: Options,
  deadline: Deadline,
  standings: Standings,
): Promise<Problem[]> {
  const { score, priorities } = task.objective;
  const found = standings.aim?.best ?? standings.unproven()[0];
  if (!found || priorities.length > 0 || task.department.instructors.length > CHEAP.instructors) return [];

  const plain: Task = { ...task, count: 1, objective: { ...task.objective, aim: undefined } };
  const exact = new Standings(plain);
  const soon = new Deadline(Math.min(CHEAP.seconds, deadline.secondsLeft));
  if (!(await finishesInTime(() => rankExactly(plain, soon, exact)))) return [];
  standings.lowerCeiling(score.valueOf(exact.proven[0]));
  const [name, unit] = options.objective === "weight" ? ["weight", WEIGHT_PER_POINT] : ["metric", 1];
  return [heuristicGap(name, unit * score.valueOf(found), unit * standings.ceiling)];
}

async function runHungarian(
  task: Task,
  options: Options,
  deadline: Deadline,
  standings: Standings,
): Promise<Problem[]> {
  const finished = await finishesInTime(async () => rankHeuristically(task, deadline, standings));
  const found = standings.unproven().length;
  if (!finished) return [ranOutOfTime(options.timeLimit, task.count, found, 0)];
  if (found === 0) return [HEURISTIC_FOUND_NOTHING];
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

/** The ranked solutions of a department, or why there are none. */
export async function solve(
  department: Department,
  options: Options,
  { from, onProgress }: SolveHooks = {},
): Promise<SolveResult> {
  const deadline = new Deadline(options.timeLimit);
  const conflict = options.allowUnstaffed ? null : await findConflict(department, deadline);
  if (conflict) return { status: "infeasible", solutions: [], problems: [conflict] };

  const draw = new Draw(department, options.seed);
  const task: Task = {
    department: draw.department,
    objective: objectiveOf(draw.department, options, from && draw.apply(from)),
    count: options.count,
    minDifference: minDifferenceOf(options, department.instructors.length),
    options,
    seed: options.seed,
  };
  const standings: Standings = new Standings(task, () => onProgress?.(outcomeOf(department, options, draw, standings)));
  const notes = await (options.method === "ilp" ? runIlp : runHungarian)(task, options, deadline, standings);
  if (standings.exhausted && standings.proven.length === 0) {
    const message = "No solution keeps every limit and rule.";
    return { status: "infeasible", solutions: [], problems: [{ severity: "error", code: "conflict", message }] };
  }
  const outcome = outcomeOf(department, options, draw, standings);
  return { ...outcome, problems: [...outcome.problems, ...notes] };
}
