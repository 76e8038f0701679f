import type { Department } from "../model/department";
import { largestGap } from "../model/loads";
import type { Options } from "../model/options";
import { type Aim, AIMS, type SolveResult } from "../model/result";
import { type Baseline, electiveOutcome, type Solution } from "../model/solution";
import { Deadline, finishesInTime } from "./deadline";
import { rankExactly } from "./ranking/ranker";
import { aimsRanOutOfTime } from "./explain/notes";
import { staffingWarnings } from "./explain/warnings";
import { matchedSolutions, offerWithFloor } from "./hungarian/hungarian";
import { Draw } from "./ranking/draw";
import { outcomeOf } from "./ranking/outcome";
import { isProven, leaderOf, type Pursuit, showcase } from "./ranking/pursuits";
import { Standings, type Task } from "./ranking/standings";
import { taskOf } from "./ranking/task-of";

/** The quickest to prove come first. */
const SEARCH_ORDER: readonly Aim[] = ["fill", "even", "fair", "few-preps"];

/** Whether nothing could do better at an aim than the solution with the best metric. */
function isUnbeatable(aim: Aim, { department }: Task, { electives }: Options, best: Solution): boolean {
  if (aim === "fill") return electives === "fill" || electiveOutcome(department, best).wanted.length === 0;
  return aim === "even" && largestGap(department, best) === 0;
}

/** A run that gives the best solution for each aim, in place of a ranking. */
export class Tradeoffs {
  private readonly draw: Draw;
  private readonly pursuits: readonly Pursuit[];

  constructor(
    private readonly department: Department,
    private readonly options: Options,
    from?: Baseline,
    onProgress?: (soFar: SolveResult) => void,
  ) {
    this.draw = new Draw(department, options.seed);
    this.pursuits = AIMS.map((aim) => {
      const own: Options = {
        ...options,
        count: 1,
        ...(aim === "fill" ? { objective: "metric", electives: aim } : { objective: aim }),
      };
      const task = taskOf(this.draw, own, from);
      return { aim, options: own, task, standings: new Standings(task, () => onProgress?.(this.result())) };
    });
  }

  /** Null means that the department certainly has no solution. */
  async run(deadline: Deadline): Promise<SolveResult | null> {
    await finishesInTime(async () => (this.options.method === "ilp" ? this.prove(deadline) : this.match(deadline)));
    if (this.pursuits[0].standings.exhausted) return null;
    const result = this.result();
    const isLate = this.options.method === "ilp" ? !this.pursuits.every(isProven) : deadline.secondsLeft === 0;
    const open = this.pursuits.filter((pursuit) => !isProven(pursuit)).map(({ aim }) => aim);
    const late = isLate ? [aimsRanOutOfTime(this.options.timeLimit, open, result.solutions.length)] : [];
    return { ...result, problems: [...result.problems, ...late] };
  }

  private match(deadline: Deadline): void {
    for (const solution of matchedSolutions(this.pursuits[0].task, deadline)) this.share(solution);
  }

  /** The best metric settles what binds every aim, and the floor of those with a margin. */
  private async prove(deadline: Deadline): Promise<void> {
    const [metric] = this.pursuits;
    await rankExactly(metric.task, deadline, metric.standings);
    const [best] = metric.standings.proven;
    if (!best) return;
    this.share(best);
    for (const { standings } of this.pursuits) standings.ceiling = metric.standings.ceiling;

    // One hard aim must not take the time of the rest, so each has half of what is left before any has more.
    const queue = SEARCH_ORDER.map((aim) => ({ pursuit: this.pursuits[AIMS.indexOf(aim)], had: 0 }));
    for (let next = queue.shift(); next; next = queue.shift()) {
      const { aim, task, standings } = next.pursuit;
      const seconds = deadline.secondsLeft / (queue.some(({ had }) => had === 0) ? 2 : 1);
      if (isUnbeatable(aim, task, this.options, best)) standings.prove(best);
      if (isProven(next.pursuit) || seconds <= next.had) continue;
      const started = { ...task, start: { solution: best, isBest: aim !== "fill" } };
      if (!(await finishesInTime(() => rankExactly(started, new Deadline(seconds), standings))))
        queue.push({ ...next, had: seconds });
      this.share(leaderOf(next.pursuit)!);
    }
  }

  private share(solution: Solution): void {
    for (const pursuit of this.pursuits)
      if (!isProven(pursuit)) offerWithFloor(pursuit.task, pursuit.standings, solution);
  }

  private result(): SolveResult {
    const outcomeFor = ({ options, standings }: Pursuit): SolveResult =>
      outcomeOf(this.department, options, this.draw, standings);
    const entries = Array.from(showcase(this.pursuits), ([one, aims]) => ({ ...outcomeFor(one).solutions[0], aims }));
    entries.sort((a, b) => b.metric - a.metric || AIMS.indexOf(a.aims[0]) - AIMS.indexOf(b.aims[0]));
    const solutions = entries.map((entry, at) => ({ ...entry, rank: at + 1 }));
    const { status, problems } = outcomeFor(this.pursuits[0]);
    const warnings =
      solutions.length > 0
        ? staffingWarnings(this.department, solutions[0].solution, this.options, status === "optimal")
        : problems;
    return { status, solutions, problems: warnings };
  }
}
