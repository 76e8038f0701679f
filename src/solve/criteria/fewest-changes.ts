import { shareOf } from "../../model/department";
import { type Baseline, changedSince, halvesTaught, sameTeaching, type Teaching } from "../../model/solution";
import type { Model } from "../pairs/model";
import { type Term, times } from "../integer-search/program";
import type { Criterion } from "./criterion";

/** A 0-or-1 variable that can be 1 only if instructor `i` keeps all of `teaching` and gains nothing, if they could. */
function keeping(
  { department, builder, grain, people, classes, keeps }: Model,
  i: number,
  teaching: Teaching,
): number[] {
  const { teaches, total } = people[i];
  const shares = [...teaching].map(([k, halves]) => [k, halves / shareOf(department.classes[k])]);
  if (shares.some(([k, count]) => !teaches.has(k) || !Number.isInteger(count))) return [];

  const kept = builder.variable(0, 1);
  for (const [k, count] of shares) {
    builder.atLeast([...times(1, [teaches.get(k)!]), [kept, -count]], 0);
    builder.onlyIf(kept, classes.get(k)!.runs);
  }
  const room = builder.upper[total];
  builder.atMost([...times(1, [total]), [kept, room - halvesTaught(teaching) / grain.halves]], room);
  keeps.set(i, { teaching, variable: kept });
  return [kept];
}

export function fewestChanges(baseline: Baseline): Criterion {
  const { solution: before } = baseline;
  const boundToChange = new Set(changedSince(baseline, before));
  const keepsAll = (i: number, teaching: Teaching): number =>
    Number(!boundToChange.has(i) && sameTeaching(before[i], teaching));
  return {
    step: 1,
    sum: { worth: { ofTeaching: keepsAll, favourite: before }, constant: 0 },
    valueOf: (solution) => solution.length - changedSince(baseline, solution).length,
    terms: (model) =>
      before.flatMap((teaching, i): Term[] => (boundToChange.has(i) ? [] : times(1, keeping(model, i, teaching)))),
  };
}
