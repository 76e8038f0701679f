import { seededRandom } from "../../../model/random";
import { allCriteria } from "../../criteria/objective";
import type { Engine } from "../../engine/engine";
import type { Standings, Task } from "../../ranking/standings";
import { type Floors, withFloor } from "../floors";
import type { ScheduleSearch } from "../../schedules/schedule-search";
import { findTie } from "../swaps";
import { askEngine } from "./ask-engine";
import { type Ask, Stages } from "./stages";

/** Schedules answer first. If they cannot tell, the engine goes on from the best that they found. */
function asking(task: Task, engine: Engine, standings: Standings, schedules: ScheduleSearch | null): Ask {
  const { score, priorities, aim } = task.objective;
  const random = seededRandom(task.seed);
  return async (question) => {
    const { criterion, floors } = question;
    // Under a higher priority or an aim, a ceiling on the score holds for one tier only.
    const isLasting = criterion === score && priorities.length === 0 && !aim;
    const onCeiling = isLasting ? (ceiling: number) => standings.lowerCeiling(ceiling) : undefined;
    const unanswered = { best: null, isProven: false, enough: question.enough };
    const { best, isProven, enough } = (await schedules?.answer({ ...question, onCeiling })) ?? unanswered;
    if (isProven) return best;
    const higher = best ? withFloor(floors, criterion, criterion.valueOf(best) + 1) : floors;
    return (await askEngine(task, engine, standings, random, { criterion, floors: higher, enough, onCeiling })) ?? best;
  };
}

/** Ranks a department whose credits or preparations keep staffing from being a flow. */
export async function rankByStages(
  task: Task,
  floors: Floors,
  engine: Engine,
  standings: Standings,
  schedules: ScheduleSearch | null,
): Promise<void> {
  const { objective, start, count } = task;
  const stages = new Stages(asking(task, engine, standings, schedules), objective.score);
  const all = allCriteria(objective);
  const known = start?.isBest ? start.solution : null;
  let found = await stages.best(
    all.filter((criterion) => !(criterion.bestOnly && floors.has(criterion))),
    floors,
    known,
  );
  const later = all.filter(({ bestOnly }) => !bestOnly);
  while (found) {
    standings.prove(found);
    if (standings.proven.length === count) return;
    for (const criterion of objective.binding) floors = withFloor(floors, criterion, criterion.valueOf(found));
    found = findTie(task, standings, found, engine.deadline) ?? (await stages.next(later, floors, found));
  }
}
