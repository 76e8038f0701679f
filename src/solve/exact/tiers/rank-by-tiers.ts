import { seededRandom } from "../../../model/random";
import { allCriteria, fairFloor } from "../../criteria/objective";
import type { Engine } from "../../engine/engine";
import { type Program, rowOf, withRows } from "../../integer-search/program";
import type { Standings, Task } from "../../ranking/standings";
import type { Floors } from "../floors";
import { formulate } from "../pairs/formulate";
import type { Goal } from "../pairs/goal";
import { type Found, Shortlist } from "../pairs/shortlist";
import { Ranking } from "./ranking";
import { Search } from "./search";

/** The solutions best first. Under an aim, the best score comes first and sets the floor for all of them. */
async function* bestFirst(
  { objective, start }: Task,
  goals: readonly Goal[],
  program: Program,
  search: Search,
  standings: Standings,
): AsyncGenerator<Found> {
  const { score, aim, priorities } = objective;
  const plainGoals = goals.filter(({ criterion }) => !aim?.criteria.includes(criterion));
  const plain = new Ranking(search, (criterion, ceiling) => {
    // Under a higher priority, a ceiling on the score holds for one tier only.
    if (criterion === score && priorities.length === 0) standings.lowerCeiling(ceiling);
  }).solutions(program, plainGoals);
  if (!aim) return yield* plain;

  const witness: Found | undefined = start?.isBest ? undefined : (await plain.next()).value;
  const best = start?.isBest ? start.solution : witness?.solution;
  if (!best) return;
  const floor = fairFloor(score.valueOf(best), aim.margin);
  standings.aim = { best, floor };
  const { sum, step } = goals.find(({ criterion }) => criterion === score)!;
  const aboveFloor = rowOf(sum, Math.ceil(floor / step), Infinity);
  yield* new Ranking(search).solutions(withRows(program, [aboveFloor]), goals, witness);
}

/** Ranks a department in which staffing is nearly a flow, so that the relaxation is close and ties are a walk away. */
export async function rankByTiers(task: Task, settled: Floors, engine: Engine, standings: Standings): Promise<void> {
  const criteria = allCriteria(task.objective).filter((criterion) => !settled.has(criterion));
  const { model, goals, program } = formulate(task, settled, criteria);
  if (!program) return;
  const search = new Search(engine, new Shortlist(model, standings, seededRandom(task.seed)));
  for await (const { solution } of bestFirst(task, goals, program, search, standings)) {
    standings.prove(solution);
    if (standings.proven.length === task.count) return;
  }
}
