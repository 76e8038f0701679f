import { type Department, halvesOf } from "../../model/department";
import { seededRandom } from "../../model/random";
import { idleInstructors, type Solution } from "../../model/solution";
import { fewestIdle } from "../criteria/fewest-idle";
import { allCriteria, fairFloor } from "../criteria/objective";
import { type Deadline, TimeUp } from "../deadline";
import { type Engine, withEngine } from "../engine/engine";
import { firstDraft } from "../draft/first-draft";
import { linear, type Program, rowOf, withBounds, withRows } from "../integer-search/program";
import { propagate } from "../integer-search/propagate";
import type { Standings, Task } from "../ranking/standings";
import { activeLoads, buildModel, type Model } from "./pairs/model";
import { type Goal, Ranking } from "./pairs/ranking";
import { Search } from "./pairs/search";
import { type Found, Shortlist } from "./pairs/shortlist";
import { findStandIns } from "./pairs/stand-ins";

/** One way to treat constraint 4: everybody teaches, as few as possible are idle, or it is dropped. */
type IdlePolicy = "none" | "fewest" | "any";

interface Formulation {
  readonly model: Model;
  readonly goals: readonly Goal[];
  /** Null when the bounds alone show that there is no solution. */
  readonly program: Program | null;
}

function formulate({ department, objective }: Task, idle: IdlePolicy): Formulation {
  const criteria = [...(idle === "fewest" ? [fewestIdle(department)] : []), ...allCriteria(objective)];
  const model = buildModel(
    department,
    criteria.flatMap(({ refersTo }) => (refersTo ? [refersTo] : [])),
  );
  const goals = criteria.map((criterion) => ({ criterion, sum: linear(criterion.terms(model)) }));
  return {
    model,
    goals,
    program: propagate(withBounds(model.builder, idle === "none" ? activeLoads(model) : [], 1, Infinity)),
  };
}

/** The solutions best first. Under `fair`, the best score comes first and sets the floor for all of them. */
async function* bestFirst(
  { objective }: Task,
  goals: readonly Goal[],
  program: Program,
  search: Search,
  standings: Standings,
): AsyncGenerator<Found> {
  const { score, fairness, priorities } = objective;
  const plainGoals = goals.filter(({ criterion }) => !fairness?.criteria.includes(criterion));
  const plain = new Ranking(search, (criterion, ceiling) => {
    // Under a higher priority, a ceiling on the score holds for one tier only.
    if (criterion === score && priorities.length === 0) standings.lowerCeiling(ceiling);
  }).solutions(program, plainGoals);
  if (!fairness) return yield* plain;

  const best = await plain.next();
  if (best.done) return;
  const floor = fairFloor(score.valueOf(best.value.solution), fairness.margin);
  standings.fairness = { best: best.value.solution, floor };
  const aboveFloor = rowOf(goals.find(({ criterion }) => criterion === score)!.sum, floor, Infinity);
  yield* new Ranking(search).solutions(withRows(program, [aboveFloor]), goals, best.value);
}

async function rankUnder(idle: IdlePolicy, task: Task, engine: Engine, standings: Standings): Promise<void> {
  const { model, goals, program } = formulate(task, idle);
  if (!program) return;
  let latest: Found | undefined;
  const shortlist = new Shortlist(model, task.minDifference, seededRandom(task.seed), (found) => {
    latest = found;
    standings.offer(found.solution);
  });

  try {
    for await (const found of bestFirst(task, goals, program, new Search(engine, shortlist), standings)) {
      shortlist.taken.push(found);
      standings.prove(found.solution);
      if (standings.proven.length === task.count) return;
    }
  } catch (error) {
    if (error instanceof TimeUp && latest) findStandIns(shortlist, program, goals, latest, task.count);
    throw error;
  }
}

/** Whether a solution certainly keeps constraint 4, or comes as near as there are half-sections to go round. */
function leavesFewestIdle(department: Department, solution: Solution): boolean {
  const active = department.instructors.filter(({ category }) => category > 0).length;
  const offered = department.courses.reduce((sum, course) => sum + halvesOf(course), 0);
  return idleInstructors(department, solution).length <= Math.max(0, active - offered);
}

/**
 * The `ilp` method, for a department with no conflict. It records each rank in `standings` as it is proven, and
 * throws `TimeUp` if it must stop.
 */
export async function rankExactly(task: Task, deadline: Deadline, standings: Standings): Promise<void> {
  const draft = firstDraft(task.department);
  if (task.allowIdle || leavesFewestIdle(task.department, draft)) standings.offer(draft);

  await withEngine(deadline, async (engine) => {
    await rankUnder(task.allowIdle ? "any" : "none", task, engine, standings);
    if (standings.proven.length > 0) return;
    standings.ceiling = Infinity;
    standings.offer(draft);
    await rankUnder("fewest", task, engine, standings);
  });
  standings.exhausted = standings.proven.length < task.count;
}
