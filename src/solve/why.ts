import type { Department } from "../model/department";
import type { Options } from "../model/options";
import type { SmallestChange, WhyAnswer } from "../model/result";
import { metricOf } from "../model/scores";
import { type Baseline, changedInstructors, type Solution } from "../model/solution";
import { hardBreaches } from "../model/validity";
import { compareBy } from "./criteria/criterion";
import { fewestChanges } from "./criteria/fewest-changes";
import { objectiveOf, plainCriteria } from "./criteria/objective";
import { Deadline, finishesInTime } from "./deadline";
import { rankExactly } from "./ranking/ranker";
import { type Conflict, explainConflict, findConflict } from "./explain/conflict";
import { ranOutOfTime } from "./explain/notes";
import { staffingWarnings } from "./explain/warnings";
import { grantedWords, type Wish } from "./explain/why-words";
import { Draw } from "./ranking/draw";
import { outcomeOf } from "./ranking/outcome";
import { Standings, type Task } from "./ranking/standings";
import { taskOf } from "./ranking/task-of";

export interface WhyQuestion extends Wish {
  /** The solution is known to be the best by the metric under these options, which saves a search. */
  readonly isBest?: boolean;
  /** What is left of the time limit, if some has gone already. */
  readonly seconds?: number;
}

/** The best solution by the metric: null if there is certainly none, and undefined if time ran out before any. */
async function bestOf(
  department: Department,
  options: Options,
  seconds: number,
  shape: (draw: Draw, task: Task) => Task = (_, task) => task,
): Promise<Omit<SmallestChange, "changed"> | null | undefined> {
  const draw = new Draw(department, options.seed);
  const task = shape(draw, taskOf(draw, options));
  const standings = new Standings(task);
  await finishesInTime(() => rankExactly(task, new Deadline(seconds), standings));
  const [found] = outcomeOf(department, options, draw, standings).solutions;
  if (standings.exhausted) return null;
  return found && { solution: found.solution, metric: found.metric, proven: found.proven };
}

function isAsGood(department: Department, options: Options, solution: Solution, best: Solution): boolean {
  const order = compareBy(plainCriteria(objectiveOf(department, options)));
  return hardBreaches(department, solution, options).length === 0 && order(solution, best) <= 0;
}

/**
 * The best metric if the pair were a `must` rule and, at that metric, the fewest changes from the solution in view.
 * Unless that solution is a best one, it also finds the smallest change to it.
 */
export async function whyNot(department: Department, asked: Options, question: WhyQuestion): Promise<WhyAnswer> {
  const { instructor, course, solution: before } = question;
  const options: Options = { ...asked, objective: "metric", count: 1 };
  const deadline = new Deadline(question.seconds ?? options.timeLimit);
  const ruled: Department = { ...department, rules: [...department.rules, { kind: "must", instructor, course }] };
  const from: Baseline = { solution: before, lapsed: [] };
  const metricBefore = metricOf(department, before);
  const alreadyTeaches = department.classesOf[course].some((k) => before[instructor].has(k));
  const [{ name }, { code }] = [department.instructors[instructor], department.courses[course]];
  const unanswered = { metricBefore, metricAfter: null, changed: [], solution: null, alreadyTeaches };
  const refused = ({ problem }: Conflict): WhyAnswer => {
    const verdict = alreadyTeaches
      ? `${name} already teaches ${code}, but no valid plan allows it.`
      : `${name} cannot be given ${code}.`;
    return { ...unanswered, possible: false, proven: true, verdict, problems: [problem] };
  };

  const conflict = await findConflict(ruled, options, deadline);
  if (conflict) return refused(conflict);
  const granted = await bestOf(ruled, options, deadline.secondsLeft * (question.isBest ? 1 : 0.6), (draw, task) => ({
    ...task,
    objective: { ...task.objective, tieBreakers: [fewestChanges(draw.apply(from))] },
  }));
  if (granted === null) return refused(await explainConflict(ruled, options, deadline));
  const late = [ranOutOfTime(options.timeLimit, 1, granted ? 1 : 0, 0)];
  if (!granted) {
    const verdict = alreadyTeaches ? `${name} already teaches ${code}.` : "Time ran out before there was an answer.";
    return { ...unanswered, possible: null, proven: false, verdict, problems: late };
  }

  const free = question.isBest
    ? { solution: before, metric: metricBefore, proven: true }
    : await bestOf(department, options, deadline.secondsLeft / 2);
  const isBest = free?.proven === true && isAsGood(department, options, before, free.solution);
  const changed = changedInstructors(before, granted.solution);
  const needsLeast = !isBest && !alreadyTeaches && changed.length > 1;
  const least = needsLeast
    ? await bestOf(ruled, options, deadline.secondsLeft, (draw) => taskOf(draw, options, from))
    : granted;
  const smallestChange = least && { ...least, changed: changedInstructors(before, least.solution) };

  const answer = {
    ...{ possible: true, proven: granted.proven, metricBefore, metricAfter: granted.metric, alreadyTeaches },
    ...{ changed, solution: granted.solution },
    ...(smallestChange && smallestChange.changed.length < changed.length && { smallestChange }),
    ...(free?.proven && { reoptimisingGain: free.metric - metricBefore }),
    ...(free?.proven && granted.proven && { wishCost: free.metric - granted.metric }),
    problems: [
      ...staffingWarnings(department, granted.solution, options, granted.proven),
      ...(granted.proven ? [] : late),
    ],
  };
  const lead = answer.smallestChange ?? { ...granted, changed, proven: granted.proven && least?.proven === true };
  return { ...answer, verdict: grantedWords(department, options, question, answer, isBest ? undefined : lead) };
}
