import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import { WEIGHT_PER_POINT } from "../../model/scores";
import { compareBy } from "../criteria/criterion";
import { Deadline, finishesInTime } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { rankExactly } from "../ranking/ranker";
import { heuristicGap, heuristicStaffsLess } from "../explain/notes";
import { Draw } from "../ranking/draw";
import { Standings, type Task } from "../ranking/standings";
import { taskOf } from "../ranking/task-of";

/** The heuristic asks the exact method only for what is cheap to learn. */
const CHEAP = { instructors: 300, seconds: 3 };

async function cheaplyExact(task: Task, deadline: Deadline): Promise<Standings | null> {
  if (task.department.instructors.length > CHEAP.instructors) return null;
  const plain: Task = { ...task, count: 1, objective: { ...task.objective, aim: undefined } };
  const exact = new Standings(plain);
  const soon = new Deadline(Math.min(CHEAP.seconds, deadline.secondsLeft));
  return (await finishesInTime(() => rankExactly(plain, soon, exact))) ? exact : null;
}

/** Says how far the heuristic's best is from the optimum, and gives its solutions their gaps. */
export async function compareWithOptimum(
  task: Task,
  options: Options,
  deadline: Deadline,
  standings: Standings,
): Promise<Problem[]> {
  const { score, priorities, binding } = task.objective;
  const found = standings.aim?.best ?? standings.unproven()[0];
  const best = priorities.length === 0 && (await cheaplyExact(task, deadline))?.proven[0];
  if (!best) return [];
  // Scores cannot be compared between solutions that staff different amounts.
  if (compareBy(binding)(best, found) < 0) return [heuristicStaffsLess(task.department, found, best)];
  standings.lowerCeiling(score.valueOf(best));
  const [name, unit] = options.objective === "weight" ? ["weight", WEIGHT_PER_POINT] : ["metric", 1];
  return [heuristicGap(name, unit * score.valueOf(found), unit * score.valueOf(best))];
}

/** Whether the heuristic found nothing because there is nothing. */
export async function isCheaplyImpossible(
  department: Department,
  options: Options,
  deadline: Deadline,
): Promise<boolean> {
  if (firstDraft(department, options)) return false;
  return (await cheaplyExact(taskOf(new Draw(department, options.seed), options), deadline))?.proven.length === 0;
}
