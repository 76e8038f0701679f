import { shareOf } from "../../model/department";
import { addHalves, inCourseOrder, offeringOf, sameTeaching, type Solution, type Teaching } from "../../model/solution";
import { linear, type ProgramBuilder, rangeOf, type Term, times } from "../integer-search/program";
import type { Model, Pairs, Person } from "./model";

/** A sum that is at least 1 when something happens and can only be 0 when it does not. */
interface Sign {
  readonly terms: readonly Term[];
  readonly constant: number;
}

/** A variable and its value in an earlier solution. `runs` is the y of its class, if it stands for just one. */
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

/** Somebody's grains of each course in each term, which is what must differ. */
export function offeringSums({ department, grain }: Model, { teaches }: Person): Map<number, Term[]> {
  const sums = new Map<number, Term[]>();
  for (const [k, x] of teaches) {
    const term: Term = [x, shareOf(department.classes[k]) / grain.halves];
    if (!sums.get(offeringOf(department, k))?.push(term)) sums.set(offeringOf(department, k), [term]);
  }
  return sums;
}

/** The `offeringSums` of a teaching. */
function offeringGrains({ department, grain }: Model, teaching: Teaching): Teaching {
  const grains = new Map<number, number>();
  for (const [k, halves] of teaching) addHalves(grains, offeringOf(department, k), halves / grain.halves);
  return grains;
}

/** A variable for each of somebody's `offeringSums`. */
function offeringVariables(model: Model, builder: ProgramBuilder, person: Person): Map<number, Omit<Held, "value">> {
  const classOf = new Map(Array.from(person.teaches, ([k, x]) => [x, k]));
  const variableFor = (terms: readonly Term[]): Omit<Held, "value"> => {
    const [[x, grains]] = terms;
    if (terms.length === 1 && grains === 1) return { variable: x, runs: model.classes.get(classOf.get(x)!)!.runs };
    const [least, most] = rangeOf(linear(terms), builder);
    const variable = builder.variable(least, Math.min(most, builder.upper[person.total]));
    builder.equal([...terms, [variable, -1]], 0);
    return { variable };
  };
  return new Map(Array.from(offeringSums(model, person), ([offering, terms]) => [offering, variableFor(terms)]));
}

/** A 0-or-1 variable that can be 1 only if somebody's `offerings` are other than they were. */
function differs(
  model: Model,
  builder: ProgramBuilder,
  person: Person,
  offerings: ReadonlyMap<number, Omit<Held, "value">>,
  before: Teaching,
): number {
  const load: Held = { variable: person.total, value: [...before.values()].reduce((sum, grains) => sum + grains, 0) };
  const parts: Held[] = [
    ...Array.from(offerings, ([offering, held]) => ({ ...held, value: before.get(offering) ?? 0 })),
    ...Array.from(person.pooled.values(), (variable) => ({ variable, value: 0 })),
  ];
  const isOutOfReach = ({ variable, value }: Held): boolean =>
    value < builder.lower[variable] || value > builder.upper[variable];
  if ([...before.keys()].some((offering) => !offerings.has(offering)) || [load, ...parts].some(isOutOfReach)) {
    return builder.variable(1, 1);
  }

  const result = builder.variable(0, 1);
  const kept = model.keeps.get(person.instructor);
  if (kept && sameTeaching(offeringGrains(model, kept.teaching), before)) {
    builder.atMost(times(1, [result, kept.variable]), 1);
  }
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
  if (earlier.length === 0) return;
  const offerings = pairs.people.map((person) => offeringVariables(model, builder, person));
  const made = new Map<string, number>();
  for (const solution of earlier) {
    const changes = solution.map((teaching, i) => {
      const before = offeringGrains(model, teaching);
      const key = `${i}:${inCourseOrder(before).join(";")}`;
      if (!made.has(key)) made.set(key, differs(model, builder, pairs.people[i], offerings[i], before));
      return made.get(key)!;
    });
    builder.atLeast(times(1, changes), minDifference);
  }
}
