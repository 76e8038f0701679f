import { type Baseline, changedSince, halvesTaught, type Teaching } from "../../model/solution";
import type { Model } from "../exact/pairs/model";
import type { Term } from "../integer-search/program";
import type { Criterion } from "./criterion";

/** A 0-or-1 variable that can be 1 only if instructor `i` keeps all of `teaching` and gains nothing. */
function keeping({ builder, teaches, runs, load, keeps }: Model, i: number, teaching: Teaching): number {
  const kept = builder.variable(0, 1);
  for (const [c, halves] of teaching) {
    builder.atLeast(
      [
        [teaches[i].get(c)!, 1],
        [kept, -halves],
      ],
      0,
    );
    builder.atLeast(
      [
        [runs[c], 1],
        [kept, -1],
      ],
      0,
    );
  }
  const category = builder.upper[load[i]];
  builder.atMost(
    [
      [load[i], 1],
      [kept, category - halvesTaught(teaching)],
    ],
    category,
  );
  keeps.set(i, { teaching, variable: kept });
  return kept;
}

export function fewestChanges(baseline: Baseline): Criterion {
  const { solution: before } = baseline;
  const boundToChange = new Set(changedSince(baseline, before));
  return {
    refersTo: before,
    valueOf: (solution) => solution.length - changedSince(baseline, solution).length,
    terms: (model) =>
      before.flatMap((teaching, i): Term[] => (boundToChange.has(i) ? [] : [[keeping(model, i, teaching), 1]])),
  };
}
