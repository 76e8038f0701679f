import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { RankedSolution, SolveResult } from "../../model/result";
import { metricOf, points, type Score, weight, WEIGHT_PER_POINT, weightOf } from "../../model/scores";
import type { Solution } from "../../model/solution";
import { violations } from "../../model/validity";
import type { Draw } from "./draw";
import { fairnessNote, idleWarning } from "../explain/notes";
import type { Standings } from "./standings";

/** What the score would be if everybody taught all they may of their first choice, or as little as they may. */
function dreamScore({ instructors, longestList }: Department, score: Score): number {
  return instructors.reduce((sum, { category, places }) => {
    const best = score(places.size > 0 ? Math.min(...places.values()) : undefined, longestList);
    return sum + Math.max(0, category * best);
  }, 0);
}

function ranked(department: Department, solution: Solution, rank: number, proven: boolean): RankedSolution {
  // Whether anybody may be idle was settled by the method.
  const [fault] = violations(department, solution, { allowIdle: true });
  if (fault) throw new Error(`The solver made an invalid solution: ${fault.message}`);
  return { rank, solution, metric: metricOf(department, solution), weight: weightOf(department, solution), proven };
}

/** The standings as a result, in the department's own order, with what needs saying about solution 1. */
export function outcomeOf(department: Department, options: Options, draw: Draw, standings: Standings): SolveResult {
  const byWeight = options.objective === "weight";
  const ceiling = Math.min(
    standings.ceiling * (byWeight ? WEIGHT_PER_POINT : 1),
    dreamScore(department, byWeight ? weight : points),
  );
  const solutions = [...standings.proven, ...standings.unproven()].map((drawn, at): RankedSolution => {
    const entry = ranked(department, draw.undo(drawn), at + 1, at < standings.proven.length);
    return entry.proven ? entry : { ...entry, gap: Math.max(0, ceiling - (byWeight ? entry.weight : entry.metric)) };
  });
  if (solutions.length === 0) return { status: "none-found", solutions, problems: [] };

  const [{ solution, proven }] = solutions;
  const problems = [
    ...(options.allowIdle ? [] : idleWarning(department, solution, proven)),
    ...(standings.fairness ? [fairnessNote(department, solution, draw.undo(standings.fairness.best))] : []),
  ];
  return { status: proven ? "optimal" : "feasible", solutions, problems };
}
