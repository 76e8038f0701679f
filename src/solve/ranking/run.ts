import type { Department } from "../../model/department";
import { minDifferenceOf, type Options } from "../../model/options";
import type { RankedSolution, SolveResult } from "../../model/result";
import { metricOf, weightOf } from "../../model/scores";
import type { Baseline, Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { planScore } from "../../model/wishes";
import { objectiveOf } from "../criteria/objective";
import { aimNote } from "../explain/notes";
import { staffingWarnings } from "../explain/warnings";
import { DEFAULT_TACTICS, type Tactics } from "../tactics";
import { Draw } from "./draw";
import type { Standings, Task } from "./standings";

export interface Request {
  /** Re-plan: change the fewest instructors from this. */
  readonly from?: Baseline;
  /** Of the best solutions, take the one that changes the fewest people from this. */
  readonly nearest?: Baseline;
  readonly tactics?: Partial<Tactics>;
}

type Scored = Pick<RankedSolution, "solution" | "metric" | "weight" | "score">;

/** Turns what is asked of a department into tasks in drawn order, and their standings back into results. */
export class Run {
  private readonly draw: Draw;
  /** By drawn solution. The outcome is asked for at every improvement, and most of it is as before. */
  private readonly known = new WeakMap<Solution, Scored>();

  constructor(
    readonly department: Department,
    readonly options: Options,
    private readonly request: Request = {},
  ) {
    this.draw = new Draw(department, options.seed);
  }

  task(changes: Partial<Options> = {}): Task {
    const { draw, request } = this;
    const { department } = draw;
    const options = { ...this.options, ...changes };
    const [from, nearest] = [request.from, request.nearest].map((baseline) => baseline && draw.apply(baseline));
    return {
      ...{ department, options, count: options.count, seed: options.seed },
      objective: objectiveOf(department, options, from, nearest),
      minDifference: minDifferenceOf(options, department.instructors.length),
      tactics: { ...DEFAULT_TACTICS, ...request.tactics },
    };
  }

  /** The standings in the department's own order, with what needs saying about solution 1. */
  outcomeOf(standings: Standings): SolveResult {
    const { department, options } = this;
    const { proven } = standings;
    const solutions = [...proven, ...standings.unproven()].map((drawn, at): RankedSolution => {
      const entry = { rank: at + 1, ...this.scored(drawn), proven: at < proven.length };
      return entry.proven ? entry : { ...entry, gap: standings.gapOf(drawn) };
    });
    if (solutions.length === 0) return { status: "none-found", solutions, problems: [] };

    const [first] = solutions;
    const problems = [
      ...staffingWarnings(department, first.solution, options, first.proven),
      ...(standings.aim ? [aimNote(department, options, first.solution, this.draw.undo(standings.aim.best))] : []),
    ];
    return { status: first.proven ? "optimal" : "feasible", solutions, problems };
  }

  /** The search saw the drawn department, so this also shows that drawing changed no meaning. */
  private scored(drawn: Solution): Scored {
    const { department, options, draw, known } = this;
    if (!known.has(drawn)) {
      const solution = draw.undo(drawn);
      const [breach] = hardBreaches(department, solution, options);
      if (breach) throw new Error(`The solver made an invalid solution: ${breach.words()}`);
      const score = planScore(department, solution, options);
      if (score !== planScore(draw.department, drawn, options))
        throw new Error("The solver scored a solution wrongly.");
      known.set(drawn, {
        solution,
        score,
        metric: metricOf(department, solution),
        weight: weightOf(department, solution),
      });
    }
    return known.get(drawn)!;
  }
}
