import type { Solution } from "../../model/solution";
import { hardBreaches } from "../../model/validity";
import { grainOf } from "../shares";
import { allCriteria, baselineOf, fairFloor, hasPrepsAim } from "../criteria/objective";
import { type Deadline, TimeUp } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { type Engine, withEngine } from "../engine/engine";
import { Standings, type Task } from "./standings";
import { type Floors, withFloor } from "../exact/floors";
import { ScheduleSearch } from "../schedules/schedule-search";
import { rankByStages } from "../exact/stages/rank-by-stages";
import { offerStandIns } from "../exact/swaps";
import { rankByTiers } from "../exact/tiers/rank-by-tiers";

const FEW_PEOPLE = 25;

/** Whether every share weighs the same and nobody's courses are counted. Then only clashes keep staffing from being a flow. */
function isNearlyFlow({ department: { classes, instructors }, objective }: Task): boolean {
  return (
    classes.every(({ size, split }) => size === classes[0].size && split === classes[0].split) &&
    instructors.every(({ maxPreps }) => maxPreps === undefined) &&
    allCriteria(objective).every(({ sum }) => sum && !sum.worth.ofPrep)
  );
}

/** With shares of one size, schedules bound the score little better than pairs do, and among many people cuts do more. */
function gainsBySchedules({ department, objective }: Task): boolean {
  const { instructors } = department;
  const limitsFewPeople =
    instructors.length <= FEW_PEOPLE && instructors.some(({ maxPreps }) => maxPreps !== undefined);
  return grainOf(department).size === undefined || hasPrepsAim(objective) || limitsFewPeople;
}

async function rankerFor(
  task: Task,
  engine: Engine,
  standings: Standings,
): Promise<(settled: Floors) => Promise<void>> {
  if (isNearlyFlow(task)) return (settled) => rankByTiers(task, settled, engine, standings);
  const schedules = gainsBySchedules(task) ? await ScheduleSearch.open(task, engine, standings) : null;
  return (settled) => rankByStages(task, settled, engine, standings, schedules);
}

function validBaseline({ department, options, objective }: Task): Solution | undefined {
  const baseline = baselineOf(objective);
  const keepsEverybody = baseline && objective.binding.every((criterion) => criterion.valueOf(baseline) === 0);
  return keepsEverybody && hardBreaches(department, baseline, options).length === 0 ? baseline : undefined;
}

async function rank(task: Task, engine: Engine, standings: Standings): Promise<void> {
  const { department, options, objective, start } = task;
  const draft = start?.solution ?? validBaseline(task) ?? firstDraft(department, options);
  const hoped = new Map(objective.binding.map((one) => [one, start ? one.valueOf(start.solution) : 0]));
  const isAsHoped = draft && [...hoped].every(([criterion, value]) => criterion.valueOf(draft) === value);
  if (isAsHoped) standings.offer(draft);

  const rankUnder = await rankerFor(task, engine, standings);
  // Unless sections may go unstaffed, mostly nothing has to give way. Trying that is far quicker than minimising it.
  if (isAsHoped || !options.allowUnstaffed) {
    await rankUnder(standings.aim && objective.aim ? withFloor(hoped, objective.score, standings.aim.floor) : hoped);
    if (standings.proven.length > 0 || hoped.size === 0) return;
    standings.ceiling = Infinity;
  }
  if (draft) standings.offer(draft);
  await rankUnder(new Map());
}

/** An aim starts from the best score, which sets the floor for all its ranks. */
async function rankForAim(task: Task, margin: number, engine: Engine, standings: Standings): Promise<void> {
  let best = task.start?.isBest ? task.start.solution : undefined;
  if (!best) {
    const plain: Task = { ...task, count: 1, objective: { ...task.objective, aim: undefined } };
    const own: Standings = new Standings(plain, () => standings.standIn(own));
    await rank(plain, engine, own);
    [best] = own.proven;
    if (!best) return;
  }
  standings.aim = { best, floor: fairFloor(task.objective.score.valueOf(best), margin) };
  await rank({ ...task, start: { solution: best, isBest: true } }, engine, standings);
}

/**
 * The `ilp` method. It records each rank in `standings` as it is proven, and throws `TimeUp` if it must stop. If it
 * ends with none, the department certainly has no solution.
 */
export async function rankExactly(task: Task, deadline: Deadline, standings: Standings): Promise<void> {
  const { aim } = task.objective;
  try {
    await withEngine(deadline, (engine) =>
      aim ? rankForAim(task, aim.margin, engine, standings) : rank(task, engine, standings),
    );
  } catch (error) {
    if (error instanceof TimeUp) offerStandIns(task, standings);
    throw error;
  }
  standings.exhausted = standings.proven.length < task.count;
}
