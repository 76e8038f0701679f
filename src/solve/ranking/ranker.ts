import { hardBreaches } from "../../model/validity";
import { Deadline, Interruption } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { type Engine, withEngine } from "../engine/engine";
import { Improver } from "../local-search/improver";
import { Tables } from "../incremental/tables";
import { PairSearch } from "../pairs/pair-search";
import { ScheduleSearch } from "../schedules/schedule-search";
import { grainOf } from "../shares";
import { Standings, type Task } from "./standings";

const FEW_PEOPLE = 25;
/** Past the limit, annealing has this long to fill the ranks that are left. */
const GRACE_SECONDS = 0.3;

/** With shares of one size, schedules bound the score little better than pairs do, and among many people cuts do more. */
function suitsSchedules({ task: { department, tactics }, criteria }: Standings): boolean {
  if (tactics.formulation !== "suitable") return tactics.formulation === "schedules";
  const { instructors } = department;
  return (
    grainOf(department).size === undefined ||
    criteria.some(
      ({ countsCourses, allPenalties }) => countsCourses || allPenalties.some(({ length }) => length > 0),
    ) ||
    (instructors.length <= FEW_PEOPLE && instructors.some(({ maxPreps }) => maxPreps !== undefined))
  );
}

/** Fills some standings. Its methods throw an `Interruption` if they must stop. */
export class Ranker {
  private readonly tables: Tables;
  private readonly improver: Improver;

  constructor(
    readonly standings: Standings,
    private readonly deadline: Deadline,
  ) {
    this.tables = new Tables(standings.task);
    this.improver = new Improver(this.tables, standings, deadline);
  }

  /** Offers a good solution soon, and proves nothing. */
  sketch(): void {
    this.offerDraft();
    this.improver.begin();
  }

  /** Under an aim, the standings must have learned the best score. */
  async rank(): Promise<void> {
    const { standings } = this;
    const { objective, options, tactics } = standings.task;
    if (standings.exhausted) return;
    this.offerDraft();
    // Unless sections may go unstaffed, mostly nothing has to give way. Trying that is far quicker than minimising it.
    const { leader } = standings;
    const isAsHoped = leader && objective.binding.every((one) => one.valueOf(leader) === one.ceiling);
    if (tactics.hope && (isAsHoped || !options.allowUnstaffed)) standings.hopeFor(objective.binding.length);
    try {
      await withEngine(this.deadline, (engine) => this.closeSubproblems(engine));
    } catch (error) {
      if (error instanceof Interruption) this.improver.fillRanks(new Deadline(GRACE_SECONDS));
      throw error;
    }
  }

  /** The one ranking loop. Each search goes on from what the one before it left open. */
  private async closeSubproblems(engine: Engine): Promise<void> {
    const { standings, improver } = this;
    const { task } = standings;
    const pairs = new PairSearch(task, engine, standings);
    const schedules =
      (suitsSchedules(standings) || !pairs.fits) && ScheduleSearch.of(this.tables, engine, standings, improver);
    // Where staffing is a flow, the engine is quicker than annealing, but for the later ranks of a re-plan.
    const isFlow = !schedules && pairs.fits && pairs.isFlow;

    for (let subproblem; (subproblem = standings.advance());) {
      if (!isFlow || (standings.proven.length > 0 && (task.objective.baseline || !task.tactics.walks)))
        improver.begin(subproblem);
      if (schedules && !subproblem.isClosed) await schedules.solve(subproblem, pairs.fits && !pairs.isWeak);
      if (pairs.fits && !subproblem.isClosed) await pairs.solve(subproblem);
      if (!isFlow) improver.spend(subproblem, 0);
      // Too large for any proof.
      while (!subproblem.isClosed) improver.persist(subproblem);
    }
  }

  private offerDraft(): void {
    const { standings } = this;
    const { department, options, objective } = standings.task;
    const { baseline } = objective;
    if (baseline && hardBreaches(department, baseline, options).length === 0) standings.offer(baseline);
    const draft = !standings.leader && firstDraft(department, options);
    if (draft) standings.offer(draft);
  }
}

/** The same task with no aim, for its one best solution. */
export function plainTaskOf(task: Task): Task {
  return { ...task, count: 1, objective: { ...task.objective, aim: undefined } };
}

/** The `ilp` method. If it ends with nothing proven, the department certainly has no solution. */
export async function rankExactly(task: Task, deadline: Deadline, standings: Standings): Promise<void> {
  const ranker = new Ranker(standings, deadline);
  if (task.objective.aim) {
    // An aim starts from the best score, which sets the floor for all its ranks.
    const plain: Standings = new Standings(plainTaskOf(task), () => standings.learnFrom(plain));
    await new Ranker(plain, deadline).rank();
    standings.learnFrom(plain);
  }
  await ranker.rank();
}
