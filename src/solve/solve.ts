import type { Department } from "../model/department";
import type { Options } from "../model/options";
import type { Problem } from "../model/problem";
import type { RankedSolution, SolveResult } from "../model/result";
import { changedSince, type Baseline } from "../model/solution";
import { withFinishedTerms } from "../model/validity";
import { personalScore } from "../model/wishes";
import { Deadline, EngineFailure, type Interruption, interruptionOf, TimeUp } from "./deadline";
import { type Conflict, explainConflict, findConflict } from "./explain/conflict";
import { HEURISTIC_FOUND_NOTHING, heuristicFoundFewer, noMoreSolutions, ranOutOfTime } from "./explain/notes";
import { lapsedLinks } from "./explain/warnings";
import { compareWithOptimum, isCheaplyImpossible, matchedSolutions } from "./hungarian/hungarian";
import { rankExactly } from "./ranking/ranker";
import { type Request, Run } from "./ranking/run";
import { Standings } from "./ranking/standings";
import { Tradeoffs } from "./tradeoffs";

export interface SolveHooks extends Omit<Request, "nearest"> {
  /** In a re-plan, leave out a solution that only adds needless changes to an earlier one. */
  readonly alternativesOnly?: boolean;
  /** Gets the answer so far whenever it improves. It is what remains if the solver is stopped from outside. */
  readonly onProgress?: (soFar: SolveResult) => void;
  /** What is left of the time limit, if some has gone already. */
  readonly seconds?: number;
}

/** Why a search ended with time to spare. More time would not help. */
function failureOf(interruption: Interruption): Problem {
  const isEngine = interruption instanceof EngineFailure;
  return {
    severity: "warning",
    code: isEngine ? "engine-failed" : "solver-fault",
    message: `The search stopped early, because ${isEngine ? "" : "Allot's check of its own proof found that "}${interruption.message}. Any solutions shown are valid.`,
    remedy: `Try another seed${isEngine ? "" : ", and please report this"}.`,
  };
}

/** Null means that the department certainly has no solution. */
async function rank(
  run: Run,
  deadline: Deadline,
  onProgress: (soFar: () => SolveResult) => void,
): Promise<SolveResult | null> {
  const { method, timeLimit, tradeoffs: isTradeoffs } = run.options;
  const withNotes = (result: SolveResult, ...notes: Problem[]): SolveResult => ({
    ...result,
    problems: [...result.problems, ...notes],
  });
  if (isTradeoffs) {
    const tradeoffs: Tradeoffs = new Tradeoffs(run, () => onProgress(() => tradeoffs.result()));
    const stop = await interruptionOf(() => tradeoffs.search(deadline));
    if (tradeoffs.isImpossible) return null;
    return withNotes(
      tradeoffs.result(),
      ...(stop ? [stop instanceof TimeUp ? tradeoffs.lateNote() : failureOf(stop)] : []),
    );
  }

  const task = run.task();
  const standings: Standings = new Standings(task, () => onProgress(() => run.outcomeOf(standings)));
  const stop = await interruptionOf(async () => {
    if (method === "ilp") return rankExactly(task, deadline, standings);
    for (const solution of matchedSolutions(task, deadline)) standings.offer(solution);
  });
  const proven = standings.proven.length;
  const found = proven + standings.unproven().length;
  if (standings.exhausted && proven === 0) return null;
  const notes: Problem[] = [];
  if (stop) notes.push(stop instanceof TimeUp ? ranOutOfTime(timeLimit, task.count, found, proven) : failureOf(stop));
  else if (found > 0) {
    if (method === "hungarian") notes.push(...(await compareWithOptimum(task, deadline, standings)));
    if (found < task.count) notes.push((method === "ilp" ? noMoreSolutions : heuristicFoundFewer)(task, found));
  }
  return withNotes(run.outcomeOf(standings), ...notes);
}

/**
 * Drops each solution that changes all whom an earlier one changes, and either somebody more or nobody for the better.
 * It solves the same problem in the same way, and adds to that.
 */
function realAlternatives({ department, options }: Run, from: Baseline, result: SolveResult): SolveResult {
  const addsNothing = ({ solution }: RankedSolution, earlier: RankedSolution): boolean => {
    const [own, theirs] = [solution, earlier.solution].map((one) => changedSince(from, one));
    const gains = (i: number): boolean =>
      personalScore(department, i, solution[i], options) > personalScore(department, i, earlier.solution[i], options);
    return theirs.every((i) => own.includes(i)) && (own.length > theirs.length || !own.some(gains));
  };
  const kept = result.solutions.filter(
    (one, at, all) => one.aims || !all.slice(0, at).some((earlier) => addsNothing(one, earlier)),
  );
  if (kept.length === result.solutions.length) return result;
  return {
    ...result,
    solutions: kept.map((one, at) => ({ ...one, rank: at + 1 })),
    problems: result.problems.filter(({ code }) => code !== "no-more-solutions"),
  };
}

/** The ranked solutions of a department, or why there are none. */
export async function solve(given: Department, options: Options, hooks: SolveHooks = {}): Promise<SolveResult> {
  const { from, onProgress } = hooks;
  const deadline = new Deadline(hooks.seconds ?? options.timeLimit);
  const department = from ? withFinishedTerms(given, from, options.finished, options) : given;
  const infeasible = (conflict: Conflict): SolveResult => ({ status: "infeasible", solutions: [], ...conflict });
  const conflict = await findConflict(department, options, deadline);
  if (conflict) return infeasible(conflict);

  const run = new Run(department, options, hooks);
  const lapsed = lapsedLinks(given, department);
  const shown = (ranked: SolveResult): SolveResult => {
    const result = from && hooks.alternativesOnly ? realAlternatives(run, from, ranked) : ranked;
    return result.solutions.length > 0 ? { ...result, problems: [...result.problems, ...lapsed] } : result;
  };
  const result = await rank(run, deadline, (soFar) => onProgress?.(shown(soFar())));
  const isInVain = result?.solutions.length === 0 && result.problems.length === 0;
  if (!result || (isInVain && (await isCheaplyImpossible(run.task(), deadline)))) {
    return infeasible(await explainConflict(department, options, deadline));
  }
  return isInVain ? { ...result, problems: [HEURISTIC_FOUND_NOTHING] } : shown(result);
}

/** The one best solution: null if there is certainly none, and undefined if the search was stopped before any. */
export async function bestSolution(
  department: Department,
  options: Options,
  request: Request & { readonly seconds: number },
): Promise<RankedSolution | null | undefined> {
  const run = new Run(department, { ...options, count: 1 }, request);
  const standings = new Standings(run.task());
  await interruptionOf(() => rankExactly(standings.task, new Deadline(request.seconds), standings));
  return standings.exhausted ? null : run.outcomeOf(standings).solutions[0];
}
