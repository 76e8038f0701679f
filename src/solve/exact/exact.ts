import { allCriteria } from "../criteria/objective";
import { type Deadline, TimeUp } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { type Engine, withEngine } from "../engine/engine";
import type { Standings, Task } from "../ranking/standings";
import type { Floors } from "./floors";
import { ScheduleSearch } from "./schedules/schedule-search";
import { rankByStages } from "./stages/rank-by-stages";
import { offerStandIns } from "./swaps";
import { rankByTiers } from "./tiers/rank-by-tiers";

/** Whether every share weighs the same and nobody's courses are counted. Then only clashes keep staffing from being a flow. */
function isNearlyFlow({ department: { classes, instructors }, objective }: Task): boolean {
  return (
    classes.every(({ size, split }) => size === classes[0].size && split === classes[0].split) &&
    instructors.every(({ maxPreps }) => maxPreps === undefined) &&
    allCriteria(objective).every(({ sum }) => !sum?.worth.ofPrep)
  );
}

async function rankerFor(
  task: Task,
  engine: Engine,
  standings: Standings,
): Promise<(settled: Floors) => Promise<void>> {
  if (isNearlyFlow(task)) return (settled) => rankByTiers(task, settled, engine, standings);
  const schedules = await ScheduleSearch.open(task, engine, standings);
  return (settled) => rankByStages(task, settled, engine, standings, schedules);
}

/**
 * The `ilp` method. It records each rank in `standings` as it is proven, and throws `TimeUp` if it must stop. If it
 * ends with none, the department certainly has no solution.
 */
export async function rankExactly(task: Task, deadline: Deadline, standings: Standings): Promise<void> {
  const { department, options, objective, start } = task;
  const draft = start?.solution ?? firstDraft(department, options);
  // Mostly nothing has to give way, and trying that outright is far quicker than minimising it.
  const hoped = new Map(
    objective.binding.map((criterion) => [criterion, start ? criterion.valueOf(start.solution) : 0]),
  );
  if (draft && [...hoped].every(([criterion, value]) => criterion.valueOf(draft) === value)) standings.offer(draft);

  try {
    await withEngine(deadline, async (engine) => {
      const rank = await rankerFor(task, engine, standings);
      await rank(hoped);
      if (standings.proven.length > 0 || hoped.size === 0) return;
      standings.ceiling = Infinity;
      if (draft) standings.offer(draft);
      await rank(new Map());
    });
  } catch (error) {
    if (error instanceof TimeUp) offerStandIns(task, standings);
    throw error;
  }
  standings.exhausted = standings.proven.length < task.count;
}
