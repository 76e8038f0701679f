import type { Department, Rule } from "../model/department";
import type { Options } from "../model/options";
import { metricOf } from "../model/scores";
import { type Baseline, changedInstructors, type Solution } from "../model/solution";
import { hardBreaches, withFinishedTerms } from "../model/validity";
import { planScore } from "../model/wishes";
import { Deadline } from "./deadline";
import { type Conflict, explainConflict, findConflict } from "./explain/conflict";
import { lossesOf } from "./explain/losses";
import { ranOutOfTime } from "./explain/notes";
import { staffingGaps, staffingWarnings } from "./explain/warnings";
import { classesOfWish, type Way, type WhyAnswer, type WhyQuestion, withWish } from "./explain/why-question";
import { alreadyWords, grantedWords, overWords, refusedWords } from "./explain/why-words";
import { bestSolution } from "./solve";

interface Found {
  readonly solution: Solution;
  readonly proven: boolean;
}

/** The best solution that is nearest to a baseline, or why there is none. Undefined when time ran out first. */
async function bestOrConflict(
  [department, options]: readonly [Department, Options],
  nearest: Baseline,
  deadline: Deadline,
  shareOfTime: number,
): Promise<Found | Conflict | undefined> {
  const conflict = await findConflict(department, options, deadline);
  if (conflict) return conflict;
  const found = await bestSolution(department, options, { seconds: deadline.secondsLeft * shareOfTime, nearest });
  return found === null ? explainConflict(department, options, deadline) : found;
}

/** Positive when `a` disturbs a solution more than `b`: by people, and then by the half-sections taken from anybody. */
function disturbsMore(before: Solution, a: Solution, b: Solution): number {
  const taken = (after: Solution): number =>
    before
      .flatMap((teaching, i) => Array.from(teaching, ([k, halves]) => halves - (after[i].get(k) ?? 0)))
      .reduce((sum, halves) => sum + Math.max(0, halves), 0);
  return changedInstructors(before, a).length - changedInstructors(before, b).length || taken(a) - taken(b);
}

/** The smallest change. Of equally small ones, it takes one that leaves `edits` alone, even at a lower score. */
async function smallestChange(
  [department, options]: readonly [Department, Options],
  from: Baseline,
  edits: readonly (readonly [instructor: number, classIndex: number])[],
  deadline: Deadline,
): Promise<Found | undefined> {
  const found = await bestSolution(department, options, { seconds: deadline.secondsLeft, from });
  if (!found || edits.every(([i, k]) => found.solution[i].has(k))) return found ?? undefined;
  const musts = edits.map(([instructor, k]): Rule => {
    const { course, term, section } = department.classes[k];
    return { kind: "must", instructor, course, term, section };
  });
  const pinned = { ...department, rules: [...department.rules, ...musts] };
  const other = await bestSolution(pinned, options, { seconds: deadline.secondsLeft, from });
  const isAsGood =
    other &&
    disturbsMore(from.solution, other.solution, found.solution) <= 0 &&
    hardBreaches(department, other.solution, options).length === 0 &&
    staffingGaps(department, options, other.solution).join() ===
      staffingGaps(department, options, found.solution).join();
  return isAsGood ? { solution: other.solution, proven: found.proven } : found;
}

function wayOf(department: Department, options: Options, before: Solution, { solution, proven }: Found): Way {
  const changed = changedInstructors(before, solution);
  const payers = changed.map((instructor) => ({
    instructor,
    losses: lossesOf(department, options, { instructor, before: before[instructor], after: solution[instructor] }),
  }));
  return {
    ...{ solution, proven, changed },
    metric: metricOf(department, solution),
    score: planScore(department, solution, options),
    payers: payers.filter(({ losses }) => losses.length > 0),
    warnings: staffingWarnings(department, solution, options, false, "This solution"),
  };
}

/**
 * The best score with a wish granted and, at that score, the fewest changes from the solution in view; and the
 * smallest change to it, whatever that scores. The terms in `finished` stay as it has them.
 */
export async function whyNot(whole: Department, asked: Options, question: WhyQuestion): Promise<WhyAnswer> {
  const { instructor, solution: before } = question;
  const from: Baseline = { solution: before, lapsed: [] };
  const department = withFinishedTerms(whole, from, asked.finished, asked);
  const options: Options = { ...asked, method: "ilp", objective: "metric", finished: [], keepAssignments: true };
  const deadline = new Deadline(question.seconds ?? options.timeLimit);

  const concerned = classesOfWish(department, question);
  const open = concerned.filter((k) => !department.classes[k].taughtBy);
  const has = (k: number): boolean => before[instructor].has(k);
  const isGranted = "times" in question ? !concerned.some(has) : concerned.some(has);
  if (!isGranted && ("times" in question ? !open.some(has) : open.length === 0))
    return { possible: false, isGranted, verdict: overWords(department, question, concerned), problems: [] };

  const wished = withWish(department, options, question);
  const isValid = hardBreaches(department, before, options).length === 0;
  const granted = await bestOrConflict(wished, from, deadline, question.isBest ? 1 : 0.6);
  if (!granted) {
    const verdict = isGranted ? alreadyWords(department, question) : "Time ran out before there was an answer.";
    return { possible: null, isGranted, verdict, problems: [ranOutOfTime(options.timeLimit, 1, 0, 0)] };
  }
  if (!("solution" in granted)) {
    const anyway = isValid ? undefined : await bestOrConflict([department, options], from, deadline, 1);
    const isImpossibleAnyway = anyway !== undefined && !("solution" in anyway);
    return {
      ...{ possible: false, isGranted, verdict: refusedWords(department, question, { isGranted, isImpossibleAnyway }) },
      problems: isImpossibleAnyway ? anyway.problems : granted.problems.slice(0, 1),
      needsHires: isImpossibleAnyway && anyway.unstaffedWouldHelp,
    };
  }

  const free = question.isBest
    ? { solution: before, proven: true }
    : await bestSolution(department, options, { seconds: deadline.secondsLeft / 2, nearest: from });
  const isBest = free?.proven === true && changedInstructors(before, free.solution).length === 0;
  // From a best solution, a change of two people is small enough.
  const isSmall = isBest && changedInstructors(before, granted.solution).length <= 2;
  // The chair's edits are taken to be where the solution departs from the nearest best one.
  const edits = (question.isEdited && free ? before : []).flatMap((teaching, i) =>
    [...teaching.keys()].filter((k) => !free!.solution[i].has(k) && !concerned.includes(k)).map((k) => [i, k] as const),
  );
  const least = isSmall || isGranted ? granted : await smallestChange(wished, from, edits, deadline);
  const [best, smallest] = [granted, least ?? granted].map((found) => wayOf(department, options, before, found));
  const keepsMore = edits.some(([i, k]) => smallest.solution[i].has(k) && !best.solution[i].has(k));
  const saved = isBest
    ? best.changed.length - smallest.changed.length
    : disturbsMore(before, best.solution, smallest.solution) || Number(keepsMore);
  const optimum = free?.proven ? planScore(department, free.solution, options) : undefined;

  const answer = {
    ...{ possible: true, isGranted, isFromBest: isBest, best, smallest: saved > 0 ? smallest : undefined },
    price: optimum !== undefined && best.proven ? optimum - best.score : undefined,
    reoptimisingGain: optimum === undefined ? undefined : optimum - planScore(department, before, options),
    problems: best.proven ? [] : [ranOutOfTime(options.timeLimit, 1, 1, 0)],
  };
  const lead = isBest ? undefined : (answer.smallest ?? { ...best, proven: best.proven && least?.proven === true });
  // What has to be hired for in any case is not the wish's doing.
  const unavoidable = isValid ? before : free?.proven ? free.solution : undefined;
  const verdict = isGranted
    ? alreadyWords(department, question)
    : grantedWords({ department, options, question, isValid, unavoidable }, answer, lead);
  return { ...answer, verdict };
}
