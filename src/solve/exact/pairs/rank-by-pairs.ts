import { seededRandom } from "../../../model/random";
import { allCriteria, fairFloor } from "../../criteria/objective";
import { TimeUp } from "../../deadline";
import type { Engine } from "../../engine/engine";
import { type Program, rowOf, withRows } from "../../integer-search/program";
import { propagate } from "../../integer-search/propagate";
import type { Standings, Task } from "../../ranking/standings";
import type { Attempt } from "../attempt";
import { type Goal, goalOf } from "./goal";
import { buildModel, type Model } from "./model";
import { Ranking } from "./ranking";
import { Search } from "./search";
import { type Found, Shortlist } from "./shortlist";
import { findStandIns } from "./stand-ins";

/** The pool cannot count preparations, so it misleads about those who have a limit. Past this many pairs it must do. */
const MOST_PAIRS = 200_000;

interface Formulated {
  readonly model: Model;
  readonly goals: readonly Goal[];
  /** Null when the bounds alone show that there is no solution. */
  readonly program: Program | null;
}

function formulate({ department, options, objective }: Task, settled: Attempt): Formulated {
  const { instructors, classes } = department;
  const criteria = allCriteria(objective);
  const isSmall = instructors.length * classes.length <= MOST_PAIRS;
  const needsAllPairs = criteria.some(({ namesAllPairs }) => namesAllPairs);
  const model = buildModel(department, options, {
    known: criteria.flatMap(({ refersTo }) => (refersTo ? [refersTo] : [])),
    namesAll: (i) => needsAllPairs || (isSmall && instructors[i].maxPreps !== undefined),
  });
  for (const [criterion, value] of settled) {
    if (value === 0) criterion.demand(model);
    else model.builder.require(criterion.terms(model), value, value);
  }
  const done = new Set<unknown>(settled.keys());
  const goals = criteria.filter((criterion) => !done.has(criterion)).map((criterion) => goalOf(criterion, model));
  return { model, goals, program: propagate(model.builder) };
}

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

/** Ranks by the program of pairs, whose relaxation is close wherever staffing is nearly a flow. */
export async function rankByPairs(task: Task, settled: Attempt, engine: Engine, standings: Standings): Promise<void> {
  const { model, goals, program } = formulate(task, settled);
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
