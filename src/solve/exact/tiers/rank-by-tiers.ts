import { seededRandom } from "../../../model/random";
import type { Solution } from "../../../model/solution";
import { compareBy } from "../../criteria/criterion";
import { findVariant } from "../swaps";
import { allCriteria, baselineOf } from "../../criteria/objective";
import type { Engine } from "../../engine/engine";
import type { Standings, Task } from "../../ranking/standings";
import type { Floors } from "../floors";
import { formulate } from "../../pairs/formulate";
import { Shortlist } from "../../pairs/shortlist";
import { Ranking } from "./ranking";
import { Search } from "../../pairs/finder";

/** Ranks a department in which staffing is nearly a flow, so that the relaxation is close and ties are a walk away. */
export async function rankByTiers(task: Task, floors: Floors, engine: Engine, standings: Standings): Promise<void> {
  const { score, priorities, aim } = task.objective;
  const criteria = allCriteria(task.objective).filter((criterion) => !(criterion.bestOnly && floors.has(criterion)));
  const { model, goals, program } = formulate(task, floors, criteria);
  if (!program) return;
  const search = new Search(engine, new Shortlist(model, standings, seededRandom(task.seed)));
  const ranking = new Ranking(search, (criterion, ceiling) => {
    // Under a higher priority or an aim, a ceiling on the score holds for one tier only.
    if (criterion === score && priorities.length === 0 && !aim) standings.lowerCeiling(ceiling);
  });
  const compare = compareBy(criteria);
  const variant = (): Solution | undefined =>
    baselineOf(task.objective) && findVariant(task, standings, engine.deadline);
  const witness = task.start?.isBest ? { solution: task.start.solution } : null;
  for await (const { solution } of ranking.solutions(program, goals, witness)) {
    let next: Solution | undefined = solution;
    for (; next && compare(next, solution) === 0; next = variant()) {
      standings.prove(next);
      if (standings.proven.length === task.count) return;
    }
    ranking.runnerUp = next;
  }
}
