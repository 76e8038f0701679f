import type { Department } from "../model/department";
import type { Options } from "../model/options";
import type { WhyAnswer } from "../model/result";
import { metricOf } from "../model/scores";
import { changedInstructors, idleInstructors, type Solution } from "../model/solution";
import { counted, listed } from "../model/words";
import { fewestChanges } from "./criteria/fewest-changes";
import { objectiveOf } from "./criteria/objective";
import { Deadline, finishesInTime } from "./deadline";
import { Draw } from "./ranking/draw";
import { findConflict } from "./explain/conflict";
import { ranOutOfTime } from "./explain/notes";
import { staffingWarnings } from "./explain/warnings";
import { rankExactly } from "./exact/exact";
import { outcomeOf } from "./ranking/outcome";
import { Standings, type Task } from "./ranking/standings";

export interface WhyQuestion {
  readonly instructor: number;
  readonly course: number;
  /** The solution being looked at. */
  readonly solution: Solution;
}

const MOST_NAMED = 6;

function verdictOf(
  department: Department,
  { instructor, course, solution: before }: WhyQuestion,
  after: Solution,
  proven: boolean,
): string {
  const { name } = department.instructors[instructor];
  const { code } = department.courses[course];
  const movers = changedInstructors(before, after).map((i) => department.instructors[i].name);
  if (movers.length === 0) return `${name} already teaches ${code}.`;

  const loss = metricOf(department, before) - metricOf(department, after);
  const price =
    loss > 0
      ? `costs ${proven ? "" : "at most "}${counted(loss, "point")}`
      : `costs nothing${loss < 0 ? `; the metric can even rise by ${-loss}` : ""}`;
  const moves = `${counted(movers.length, "person changes", "people change")}: ${listed(movers, MOST_NAMED)}.`;
  const newlyIdle = idleInstructors(department, after).length - idleInstructors(department, before).length;
  const idle =
    newlyIdle > 0 ? ` It leaves ${counted(newlyIdle, "more person", "more people")} with nothing to teach.` : "";
  return `Giving ${code} to ${name} ${price}. ${moves}${idle}`;
}

/** The best metric if the pair were a `must` rule and, at that metric, the fewest changes from the solution in view. */
export async function whyNot(department: Department, options: Options, question: WhyQuestion): Promise<WhyAnswer> {
  const { instructor, course, solution: before } = question;
  const deadline = new Deadline(options.timeLimit);
  const ruled: Department = { ...department, rules: [...department.rules, { kind: "must", instructor, course }] };
  const unanswered = { metricBefore: metricOf(department, before), metricAfter: null, changed: [], solution: null };

  const conflict = await findConflict(ruled, deadline);
  if (conflict) {
    const verdict = `${department.instructors[instructor].name} cannot be given ${department.courses[course].code}.`;
    return { ...unanswered, possible: false, proven: true, verdict, problems: [conflict] };
  }

  const draw = new Draw(ruled, options.seed);
  const objective = {
    ...objectiveOf(draw.department, { ...options, objective: "metric" }),
    tieBreakers: [fewestChanges(draw.apply({ solution: before, lapsed: [] }))],
  };
  const task: Task = {
    department: draw.department,
    objective,
    count: 1,
    minDifference: 1,
    options,
    seed: options.seed,
  };
  const standings = new Standings(task);
  const proven = await finishesInTime(() => rankExactly(task, deadline, standings));
  const [found] = outcomeOf(ruled, options, draw, standings).solutions;
  const late = proven ? [] : [ranOutOfTime(options.timeLimit, 1, found ? 1 : 0, 0)];
  if (!found)
    return {
      ...unanswered,
      possible: null,
      proven,
      verdict: "Time ran out before there was an answer.",
      problems: late,
    };

  return {
    possible: true,
    proven,
    metricBefore: unanswered.metricBefore,
    metricAfter: found.metric,
    changed: changedInstructors(before, found.solution),
    solution: found.solution,
    verdict: verdictOf(department, question, found.solution, proven),
    problems: [...staffingWarnings(department, found.solution, options, proven), ...late],
  };
}
