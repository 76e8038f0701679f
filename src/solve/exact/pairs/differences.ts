import { halvesTaught, inCourseOrder, sameTeaching, type Solution, type Teaching } from "../../../model/solution";
import { type ProgramBuilder, type Term, times } from "../../integer-search/program";
import type { Model } from "./model";
import type { Pairs } from "./pool";

/** A sum that is at least 1 when something happens and can only be 0 when it does not. */
interface Sign {
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** A variable and its value in an earlier solution. `runs` is its course's y. */
interface Held {
  readonly variable: number;
  readonly value: number;
  readonly runs?: number;
}

const NEVER: Sign = { terms: [], constant: 0 };

function falls(builder: ProgramBuilder, { variable, value, runs }: Held): Sign {
  if (value === builder.lower[variable]) return NEVER;
  const most = builder.upper[variable];
  // Writing value - 1 as (value - 1) y keeps an elective that half stops from counting as a whole change.
  const kept: Sign =
    runs === undefined ? { terms: [], constant: value - 1 } : { terms: [[runs, value - 1]], constant: 0 };
  if (value === most) return { terms: [[variable, -1], ...kept.terms], constant: kept.constant + 1 };
  const fell = builder.variable(0, 1);
  const span = most - value + 1;
  builder.atLeast([[variable, -1], [fell, -span], ...kept.terms], -span - kept.constant);
  return { terms: [[fell, 1]], constant: 0 };
}

function rises(builder: ProgramBuilder, { variable, value }: Held): Sign {
  if (value === builder.upper[variable]) return NEVER;
  const least = builder.lower[variable];
  if (value === least) return { terms: [[variable, 1]], constant: -least };
  const rose = builder.variable(0, 1);
  builder.atLeast(
    [
      [variable, 1],
      [rose, least - value - 1],
    ],
    least,
  );
  return { terms: [[rose, 1]], constant: 0 };
}

/** A 0-or-1 variable that can be 1 only if instructor `i` teaches something other than `teaching`. */
function differs(model: Model, builder: ProgramBuilder, pairs: Pairs, i: number, teaching: Teaching): number {
  const load: Held = { variable: model.load[i], value: halvesTaught(teaching) };
  const parts: Held[] = [
    ...[...pairs.teaches[i]].map(([c, variable]) => ({ variable, value: teaching.get(c) ?? 0, runs: model.runs[c] })),
    { variable: pairs.givesToPool[i], value: 0 },
  ];
  const isOutOfReach = ({ variable, value }: Held): boolean =>
    value < builder.lower[variable] || value > builder.upper[variable];
  if ([...teaching.keys()].some((c) => !pairs.teaches[i].has(c)) || [load, ...parts].some(isOutOfReach)) {
    return builder.variable(1, 1);
  }

  const result = builder.variable(0, 1);
  const kept = model.keeps.get(i);
  if (kept && sameTeaching(kept.teaching, teaching)) builder.atMost(times(1, [result, kept.variable]), 1);
  const onlyIfAny = (signs: readonly Sign[]): void => {
    const constant = signs.reduce((sum, sign) => sum + sign.constant, 0);
    builder.atLeast([...signs.flatMap((sign) => sign.terms), [result, -1]], -constant);
  };
  onlyIfAny([...parts.map((part) => falls(builder, part)), rises(builder, load)]);

  // A value between its bounds looks changed to the relaxation, as the mean of a rise and a fall. When there is only
  // one, it cannot move unless one of the others does.
  const isAtBound = ({ variable, value }: Held): boolean =>
    value === builder.lower[variable] || value === builder.upper[variable];
  const atBounds = [load, ...parts].filter(isAtBound);
  if (atBounds.length === parts.length)
    onlyIfAny(atBounds.flatMap((held) => [falls(builder, held), rises(builder, held)]));
  return result;
}

/** Requires at least `minDifference` instructors to teach something different from each earlier solution. */
export function requireDifferences(
  model: Model,
  builder: ProgramBuilder,
  pairs: Pairs,
  earlier: readonly Solution[],
  minDifference: number,
): void {
  const made = new Map<string, number>();
  for (const solution of earlier) {
    const changes = solution.map((teaching, i) => {
      const key = `${i}:${inCourseOrder(teaching).join(";")}`;
      if (!made.has(key)) made.set(key, differs(model, builder, pairs, i, teaching));
      return made.get(key)!;
    });
    builder.atLeast(times(1, changes), minDifference);
  }
}
