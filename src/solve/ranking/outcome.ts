import { type Department, halvesOf } from "../../model/department";
import type { Options } from "../../model/options";
import type { RankedSolution, SolveResult } from "../../model/result";
import { metricOf, points, type Score, weight, WEIGHT_PER_POINT, weightOf } from "../../model/scores";
import type { Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { planScore } from "../../model/wishes";
import type { Draw } from "./draw";
import { aimNote } from "../explain/notes";
import { staffingWarnings } from "../explain/warnings";
import type { Standings } from "./standings";

/** The score if all that can be taught were a first choice, and no less than any solution's. */
function dreamScore({ instructors, classes, longestList }: Department, score: Score): number {
  const smallest = classes.reduce((least, { size }) => Math.min(least, size / 2), Infinity);
  const room = instructors.reduce((sum, { maxLoad }) => sum + (maxLoad && Math.floor(maxLoad / smallest)), 0);
  const offered = classes.reduce((sum, taught) => sum + halvesOf(taught), 0);
  return Math.min(room, offered) * score(0, longestList);
}

type Scored = Pick<RankedSolution, "solution" | "metric" | "weight" | "score">;

/** By drawn solution. The outcome is asked for at every improvement, and most of it is as before. */
const checked = new WeakMap<Solution, Scored>();

function scored(department: Department, options: Options, solution: Solution): Scored {
  // Whether anybody may be idle or under their minimum was settled by the method.
  const [fault] = hardBreaches(department, solution, options);
  if (fault) throw new Error(`The solver made an invalid solution: ${fault.words()}`);
  return {
    solution,
    metric: metricOf(department, solution),
    weight: weightOf(department, solution),
    score: planScore(department, solution, options),
  };
}

/** The standings as a result, in the department's own order, with what needs saying about solution 1. */
export function outcomeOf(department: Department, options: Options, draw: Draw, standings: Standings): SolveResult {
  const byWeight = options.objective === "weight";
  const ceiling = Math.min(
    standings.ceiling * (byWeight ? WEIGHT_PER_POINT : 1),
    dreamScore(department, byWeight ? weight : points),
  );
  const solutions = [...standings.proven, ...standings.unproven()].map((drawn, at): RankedSolution => {
    if (!checked.has(drawn)) checked.set(drawn, scored(department, options, draw.undo(drawn)));
    const entry = { rank: at + 1, ...checked.get(drawn)!, proven: at < standings.proven.length };
    return entry.proven ? entry : { ...entry, gap: Math.max(0, ceiling - (byWeight ? entry.weight : entry.metric)) };
  });
  if (solutions.length === 0) return { status: "none-found", solutions, problems: [] };

  const [{ solution, proven }] = solutions;
  const problems = [
    ...staffingWarnings(department, solution, options, proven),
    ...(standings.aim ? [aimNote(department, options, solution, draw.undo(standings.aim.best))] : []),
  ];
  return { status: proven ? "optimal" : "feasible", solutions, problems };
}
