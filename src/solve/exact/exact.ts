import type { Deadline } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { withEngine } from "../engine/engine";
import type { Standings, Task } from "../ranking/standings";
import { rankByPairs } from "./pairs/rank-by-pairs";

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
  const isAsHoped = draft && [...hoped].every(([criterion, value]) => criterion.valueOf(draft) === value);
  if (isAsHoped) standings.offer(draft);

  await withEngine(deadline, async (engine) => {
    await rankByPairs(task, hoped, engine, standings);
    if (standings.proven.length > 0 || hoped.size === 0) return;
    standings.ceiling = Infinity;
    if (draft) standings.offer(draft);
    await rankByPairs(task, new Map(), engine, standings);
  });
  standings.exhausted = standings.proven.length < task.count;
}
