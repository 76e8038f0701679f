import type { Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { type Deadline, TimeUp } from "../deadline";
import type { Standings, Subproblem } from "../ranking/standings";
import { Annealer } from "./annealer";
import type { Tables } from "../incremental/tables";

/** A kind of round. One that is bold strives for more by the criteria before the score; the rest hold what they have. */
interface Kind {
  readonly heat: number;
  readonly isStrict?: boolean;
  readonly isBold?: boolean;
}

const AFRESH: Kind = { heat: 0.4, isBold: true };
const NEARBY: Kind = { heat: 0.1 };
const POLISH: Kind = { heat: 0.4, isStrict: true };
const TIES: Kind = { heat: 0, isStrict: true };

/** The steps of annealing that a search earns for each step's worth of its own work. It halves after a round in vain. */
const SHARE = { first: 0.5, least: 0.03 };
/** Among fewer, a proof comes so soon that less annealing pays. */
const FEW_PEOPLE = 50;
/** Each round is this much longer than the last. */
const GROWTH = 1.6;
/** Ties are looked for in this part of a round's steps. */
const TIES_SHARE = 0.4;
/** The steps for a rank that is filled after a stop: for each person, and at most. */
const FILLING = { each: 400, most: 30_000 };

/** Decides when to anneal, and for what. The plan in hand is then good on every criterion, whatever is being proven. */
export class Improver {
  private annealer?: Annealer;
  private rank = -1;
  private rounds = 0;
  private credit = 0;
  private share = SHARE.first;
  /** The leader after the last round. */
  private known?: Solution;

  constructor(
    private readonly tables: Tables,
    private readonly standings: Standings,
    private deadline: Deadline,
  ) {}

  /** Makes the first round for a rank. */
  begin(subproblem?: Subproblem): void {
    const { tactics, objective } = this.tables.task;
    const { proven } = this.standings;
    if (!tactics.annealing || proven.length === this.rank) return;
    [this.rank, this.rounds, this.credit, this.share] = [proven.length, 0, 0, SHARE.first];
    if (proven.length === 0) return this.persist(subproblem);
    this.round(TIES, proven.at(-1), proven, this.steps * TIES_SHARE, subproblem);
    if (objective.baseline && !subproblem?.isClosed)
      this.round(NEARBY, proven.at(-1), proven, this.steps * TIES_SHARE, subproblem);
  }

  /** Hears that a search has done about as much work as so many steps of annealing. */
  spend(subproblem: Subproblem, work: number): void {
    const { tactics, objective } = this.tables.task;
    if (!tactics.annealing) return;
    const { leader, proven } = this.standings;
    // A solution that was found for an earlier criterion scores by accident.
    if (leader !== this.known && subproblem.criterion !== objective.score)
      this.round(POLISH, leader, proven, this.steps / GROWTH ** this.rounds);
    this.known = this.standings.leader;
    this.credit += this.share * work;
    if (this.credit >= this.steps && !subproblem.isClosed) this.persist(subproblem);
  }

  /** Makes one more round. */
  persist(subproblem?: Subproblem): void {
    const { leader, proven } = this.standings;
    const kind = proven.length === 0 && this.rounds % 2 === 0 ? AFRESH : NEARBY;
    this.round(kind, leader ?? proven.at(-1), proven, this.steps, subproblem);
    if (this.standings.leader === leader) this.share = Math.max(SHARE.least, this.share / 2);
    this.credit = 0;
    this.rounds++;
  }

  /** When a search has been stopped, offers solutions for the ranks that are left. */
  fillRanks(grace: Deadline): void {
    const { standings } = this;
    const { count, department } = this.tables.task;
    const steps = Math.min(FILLING.most, FILLING.each * department.instructors.length);
    this.deadline = grace;
    try {
      for (let ranks = 0; ;) {
        const taken = [...standings.proven, ...standings.unproven()];
        if (taken.length === count || taken.length === ranks) return;
        ranks = taken.length;
        this.round(TIES, taken.at(-1), taken, steps);
        if (standings.proven.length + standings.unproven().length === ranks)
          this.round(NEARBY, taken.at(-1), taken, steps);
      }
    } catch (error) {
      if (!(error instanceof TimeUp)) throw error;
    }
  }

  private get steps(): number {
    const { tactics, department } = this.tables.task;
    const people = department.instructors.length;
    return tactics.annealingSteps * people * Math.min(1, people / FEW_PEOPLE) * GROWTH ** this.rounds;
  }

  private round(
    { heat, isStrict = false, isBold }: Kind,
    start: Solution | undefined,
    taken: readonly Solution[],
    steps: number,
    subproblem?: Subproblem,
  ): void {
    const { standings, tables } = this;
    const { department, options, objective } = tables.task;
    const { score } = objective;
    if (department.classes.length * department.instructors.length === 0) return;
    const targets = tables.criteria.slice(0, tables.criteria.indexOf(score)).map((criterion) => {
      const reached = start ? criterion.valueOf(start) : criterion.ceiling;
      if (!isBold) return reached;
      const bound =
        subproblem?.settled.get(criterion) ??
        (criterion === subproblem?.criterion ? subproblem.ceiling : criterion.ceiling);
      return criterion.isWorstOff ? Math.min(bound, reached + criterion.step) : bound;
    });
    const enough =
      heat === 0 ? score.valueOf(start!) : subproblem?.criterion === score ? subproblem.ceiling : score.ceiling;
    const floor = standings.aim?.floor ?? -Infinity;
    this.annealer ??= new Annealer(tables, this.deadline);
    this.annealer.run({ start, steps, heat, isStrict, targets, taken, enough, floor }, this.deadline, (solution) => {
      if (hardBreaches(department, solution, options).length === 0) standings.offer(solution);
    });
    this.known = standings.leader;
  }
}
