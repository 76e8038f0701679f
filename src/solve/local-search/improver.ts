import type { Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { type Deadline, TimeUp } from "../deadline";
import type { Standings, Subproblem } from "../ranking/standings";
import { Annealer } from "./annealer";
import type { Tables } from "./tables";

/** First temperatures: to plan afresh, and to find what is near a good solution. */
const HEAT = { afresh: 0.3, nearby: 0.06 };
/** The steps of annealing that a search earns for each step's worth of its own work. It halves after a round in vain. */
const SHARE = { first: 0.5, least: 0.03 };
/** Each round is this much longer than the last. */
const GROWTH = 1.6;

/** Decides when to anneal, and for what. The plan in hand is then good on every criterion, whatever is being proven. */
export class Improver {
  private annealer?: Annealer;
  private rank = -1;
  private steps = 0;
  private credit = 0;
  private share = SHARE.first;
  private rounds = 0;
  private isFilling = false;

  constructor(
    private readonly tables: Tables,
    private readonly standings: Standings,
    private deadline: Deadline,
  ) {}

  /** Makes the first round for a rank. */
  begin(subproblem?: Subproblem): void {
    const { tactics, department, objective } = this.tables.task;
    const rank = this.standings.proven.length;
    if (!tactics.annealing || rank === this.rank) return;
    [this.rank, this.credit, this.share, this.rounds] = [rank, 0, SHARE.first, 0];
    this.steps = tactics.annealingSteps * department.instructors.length;
    if (rank === 0) return this.persist(subproblem);
    this.round(this.standings.proven, undefined, this.steps * 0.4, 0, subproblem);
    if (objective.baseline && !subproblem?.isClosed)
      this.round(this.standings.proven, undefined, this.steps / 4, HEAT.nearby, subproblem);
  }

  /** Hears that a search has done about as much work as so many steps of annealing. */
  spend(subproblem: Subproblem, work: number): void {
    this.credit += this.share * work;
    if (!this.tables.task.tactics.annealing || this.credit < this.steps || subproblem.isClosed) return;
    this.credit = 0;
    this.persist(subproblem);
  }

  /** Makes one more round. */
  persist(subproblem?: Subproblem): void {
    const { standings } = this;
    const { leader, proven } = standings;
    this.steps ||= this.tables.task.tactics.annealingSteps * this.tables.task.department.instructors.length;
    this.round(
      proven,
      leader,
      this.steps,
      proven.length > 0 || this.rounds % 2 === 1 ? HEAT.nearby : HEAT.afresh,
      subproblem,
    );
    if (standings.leader === leader) this.share = Math.max(SHARE.least, this.share / 2);
    this.steps *= GROWTH;
    this.rounds++;
  }

  /** When a search has been stopped, offers solutions for the ranks that are left. */
  fillRanks(grace: Deadline): void {
    const { standings } = this;
    const { count, department } = this.tables.task;
    [this.deadline, this.isFilling] = [grace, true];
    try {
      for (let ranks = 0; ;) {
        const taken = [...standings.proven, ...standings.unproven()];
        if (taken.length === count || taken.length === ranks) return;
        ranks = taken.length;
        this.round(taken, undefined, Math.min(30_000, 400 * department.instructors.length), HEAT.nearby);
      }
    } catch (error) {
      if (!(error instanceof TimeUp)) throw error;
    }
  }

  private round(
    taken: readonly Solution[],
    leader: Solution | undefined,
    steps: number,
    heat: number,
    subproblem?: Subproblem,
  ): void {
    const { standings, tables } = this;
    const { department, options, objective } = tables.task;
    const reference = leader ?? taken.at(-1);
    // Every other round strives for more by the open criterion. The rest hold what has been reached, and raise the score.
    const isBold = this.rounds % 2 === 0 && heat > 0 && !this.isFilling;
    const targets = tables.criteria.slice(0, tables.criteria.indexOf(objective.score)).map((criterion) => {
      const reached = reference ? criterion.valueOf(reference) : criterion.ceiling;
      if (!isBold) return reached;
      const bound =
        subproblem?.settled.get(criterion) ??
        (criterion === subproblem?.criterion ? subproblem.ceiling : criterion.ceiling);
      return criterion.isWorstOff ? Math.min(bound, reached + criterion.step) : bound;
    });
    this.annealer ??= new Annealer(tables, () => this.deadline);
    const enough =
      heat === 0
        ? objective.score.valueOf(reference!)
        : subproblem?.criterion === objective.score
          ? subproblem.ceiling
          : Infinity;
    const start = this.rounds === 0 && taken.length > 0 ? taken.at(-1) : reference;
    this.annealer.run(
      { start, steps, heat, targets, taken, enough, floor: standings.aim?.floor ?? -Infinity },
      (solution) => {
        if (hardBreaches(department, solution, options).length === 0) standings.offer(solution);
      },
    );
  }
}
