import type { Criterion } from "../criteria/criterion";
import { hasPrepsAim } from "../criteria/objective";
import { type Program, termsOf } from "../integer-search/program";
import { propagate } from "../integer-search/propagate";
import type { Task } from "../ranking/standings";
import type { Floors } from "../exact/floors";
import { type Goal, goalOf } from "./goal";
import { buildModel, type Model } from "./model";

/** Past this many pairs, the pool has to serve even those whom it misjudges. */
const MOST_PAIRS = 200_000;

export interface Formulated {
  readonly model: Model;
  readonly goals: readonly Goal[];
  /** Null when the bounds alone show that there is no solution. */
  readonly program: Program | null;
}

/** Among classes of several sizes, the pool lets one preparation fill any load exactly. */
export function poolMisjudgesPreps({ department: { classes, instructors }, objective }: Task): boolean {
  const countsPreps = hasPrepsAim(objective) || instructors.some(({ maxPreps }) => maxPreps !== undefined);
  return countsPreps && classes.some(({ size }) => size !== classes[0].size);
}

/** The program of pairs under some floors, with a goal for each of `criteria`. */
export function formulate(task: Task, floors: Floors, criteria: readonly Criterion[]): Formulated {
  const { department, options } = task;
  const { instructors, classes } = department;
  const involved = [...new Set([...floors.keys(), ...criteria])];
  const countsPreps = involved.some(({ sum }) => sum?.worth.ofPrep);
  const misjudgesPreps = instructors.length * classes.length <= MOST_PAIRS && poolMisjudgesPreps(task);
  const model = buildModel(department, options, {
    known: involved.flatMap(({ sum }) => (sum?.worth.favourite ? [sum.worth.favourite] : [])),
    namesAll: (i) => misjudgesPreps && (countsPreps || instructors[i].maxPreps !== undefined),
    countsPreps,
  });
  const goals = criteria.map((criterion) => goalOf(criterion, model));
  for (const [criterion, floor] of floors) {
    if (floor === -Infinity) continue;
    if (floor === 0 && criterion.demand) criterion.demand(model);
    else {
      const { sum, step } = goals[criteria.indexOf(criterion)] ?? goalOf(criterion, model);
      model.builder.require(termsOf(sum, step), floor, Infinity);
    }
  }
  return { model, goals, program: propagate(model.builder) };
}
