import { Deadline } from "../../deadline";
import { type Program, rowOf, valueAt, withBounds, withRows } from "../../integer-search/program";
import type { Goal } from "./goal";
import type { Found, Shortlist } from "./shortlist";
import { Wanderer } from "./wander";

const GRACE_SECONDS = 0.5;

/**
 * When time has run out, finds unproven solutions for the ranks that are left. Each is a walk from the last good
 * one that may give up a little of every goal for each person who has to change. It needs no engine.
 */
export function findStandIns(
  shortlist: Shortlist,
  program: Program,
  goals: readonly Goal[],
  start: Found,
  count: number,
): void {
  const { model, minDifference, taken } = shortlist;
  const grace = new Deadline(GRACE_SECONDS);
  if (!taken.includes(start)) taken.push(start);

  const slack = 2 * minDifference * model.department.longestList;
  const floors = goals.map(({ criterion, sum }) =>
    rowOf(sum, valueAt(sum, start.point) - (criterion.bestOnly ? 0 : slack), Infinity),
  );
  // The shortest moves lead through the pool, and they cost the most.
  const unusedPool = model.people
    .flatMap(({ pooled }) => [...pooled.values()])
    .filter((variable) => start.point[variable] === 0);
  const nearby = withRows(withBounds(program, unusedPool, 0, 0), floors);
  while (taken.length < count && grace.secondsLeft > 0) {
    const found = new Wanderer(shortlist, nearby, start.point).next();
    if (!found) return;
    taken.push(found);
  }
}
