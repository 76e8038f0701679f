import type { Problem } from "../model/problem";
import { type Aim, AIMS, type SolveResult } from "../model/result";
import type { Solution } from "../model/solution";
import { compareBy } from "./criteria/criterion";
import type { Deadline } from "./deadline";
import { aimsRanOutOfTime } from "./explain/notes";
import { scoreName } from "./explain/phrases";
import { staffingWarnings } from "./explain/warnings";
import { matchedSolutions } from "./hungarian/hungarian";
import { Ranker } from "./ranking/ranker";
import type { Run } from "./ranking/run";
import { Standings } from "./ranking/standings";

/** The quickest to prove come first. */
const SEARCH_ORDER: readonly Aim[] = ["metric", "fill", "even", "fair", "few-preps"];

/** The search for one aim. */
interface Pursuit {
  readonly aim: Aim;
  readonly standings: Standings;
}

const leaderOf = ({ standings }: Pursuit): Solution | undefined => standings.proven[0] ?? standings.leader;
const isProven = ({ standings }: Pursuit): boolean => standings.proven.length > 0;

/** Whether a solution is as good for an aim as the best that is known for it. */
function serves(solution: Solution, pursuit: Pursuit): boolean {
  const { criteria, aim, task } = pursuit.standings;
  return (
    compareBy(criteria)(solution, leaderOf(pursuit)!) === 0 &&
    task.objective.score.valueOf(solution) >= (aim?.floor ?? -Infinity)
  );
}

/** The fewest of these pursuits whose solutions serve them all. */
function fewestServing(pursuits: readonly Pursuit[]): Pursuit[] {
  const served = new Map(pursuits.map((one) => [one, pursuits.filter((other) => serves(leaderOf(one)!, other))]));
  return pursuits
    .reduce((sets: Pursuit[][], one) => [...sets, ...sets.map((set) => [...set, one])], [[]])
    .sort((a, b) => a.length - b.length)
    .find((set) => new Set(set.flatMap((one) => served.get(one)!)).size === pursuits.length)!;
}

/** The pursuits whose solutions are to be shown, each with its aims. No aim is named twice. */
function showcase(pursuits: readonly Pursuit[]): Map<Pursuit, Aim[]> {
  const proven = pursuits.filter(isProven);
  // An aim that is still open earns a place only with something that no proven solution has.
  const open = pursuits.filter(
    (one) => !isProven(one) && leaderOf(one) && !proven.some((other) => serves(leaderOf(other)!, one)),
  );
  const shown = new Map<Pursuit, Aim[]>();
  for (const group of [proven, open]) {
    const chosen = fewestServing(group);
    for (const one of group) {
      const server = chosen.includes(one) ? one : chosen.find((other) => serves(leaderOf(other)!, one))!;
      shown.set(server, [...(shown.get(server) ?? []), one.aim]);
    }
  }
  return shown;
}

/** A run that gives the best solution for each aim, in place of a ranking. */
export class Tradeoffs {
  private readonly pursuits: readonly Pursuit[];
  private isSharing = false;

  constructor(
    private readonly run: Run,
    private readonly onChange: () => void,
  ) {
    this.pursuits = AIMS.map((aim, at) => {
      const task = run.task({
        count: 1,
        ...(aim === "fill" ? { objective: "metric", electives: aim } : { objective: aim }),
      });
      return { aim, standings: new Standings(task, () => this.share(leaderOf(this.pursuits[at]))) };
    });
  }

  get isImpossible(): boolean {
    return this.pursuits[0].standings.exhausted;
  }

  async search(deadline: Deadline): Promise<void> {
    const best = this.pursuits[0].standings;
    if (this.run.options.method === "hungarian") {
      for (const solution of matchedSolutions(best.task, deadline)) this.share(solution);
      return;
    }
    const rankers = SEARCH_ORDER.map((aim) => new Ranker(this.pursuits[AIMS.indexOf(aim)].standings, deadline));
    // Every aim has a good solution before any has a proof, which may take all the time that there is.
    for (const ranker of rankers) ranker.sketch();
    for (const ranker of rankers) {
      // The best score settles what binds every aim, and the floor of those with a margin.
      if (ranker.standings !== best) ranker.standings.learnFrom(best);
      await ranker.rank();
    }
  }

  lateNote(): Problem {
    const open = this.pursuits.filter((pursuit) => !isProven(pursuit)).map(({ aim }) => aim);
    return aimsRanOutOfTime(
      this.run.options.timeLimit,
      open,
      this.result().solutions.length,
      scoreName(this.run.department),
    );
  }

  result(): SolveResult {
    const { run } = this;
    const entries = Array.from(showcase(this.pursuits), ([one, aims]) => ({
      ...run.outcomeOf(one.standings).solutions[0],
      aims,
    }));
    entries.sort((a, b) => b.score - a.score || AIMS.indexOf(a.aims[0]) - AIMS.indexOf(b.aims[0]));
    const solutions = entries.map((entry, at) => ({ ...entry, rank: at + 1 }));
    const { status } = run.outcomeOf(this.pursuits[0].standings);
    const problems = solutions
      .slice(0, 1)
      .flatMap(({ solution }) => staffingWarnings(run.department, solution, run.options, status === "optimal"));
    return { status, solutions, problems };
  }

  /** What one search finds may serve another, and is held against every proof. */
  private share(solution?: Solution): void {
    if (this.isSharing) return;
    this.isSharing = true;
    try {
      if (solution) for (const { standings } of this.pursuits) standings.offer(solution);
    } finally {
      this.isSharing = false;
    }
    this.onChange();
  }
}
