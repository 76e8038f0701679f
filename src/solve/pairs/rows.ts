import type { Bound, Condition, Context, Quantity, SharedLimit, Sum } from "../../model/constraints/constraint";
import { halvesOf, isElective, shareOf } from "../../model/department";
import { coefficientsOf, requireWhole } from "../criteria/criterion";
import { type ProgramBuilder, type Term, times } from "../integer-search/program";
import { sharesOf } from "../shares";

/* Rows of the program of pairs, derived from the declarations. A class's variables count its smallest shares. */

/** A program in the making. */
export interface Formulation extends Context {
  readonly builder: ProgramBuilder;
}

export interface ClassVariables {
  /** y: 1 if the class runs. */
  readonly runs: number;
  /** Its shares that are to be hired for, where that is allowed. */
  readonly vacant?: number;
}

/** A condition's variable is held to the truth on one side, which is all that a limit needs. */
type Side = "never lower" | "never higher";

/** Writes sums over one person's teaching in the variables of their classes. A class with no variable counts as 0. */
export class SumWriter {
  private readonly known = {
    "never lower": new Map<Condition, number | null>(),
    "never higher": new Map<Condition, number | null>(),
  };

  constructor(
    private readonly formulation: Formulation,
    private readonly teaches: ReadonlyMap<number, number>,
  ) {}

  /** Terms that never understate the sum, or never overstate it. Some value of the added variables gives it exactly. */
  terms(sum: Sum, side: Side): Term[] {
    const opposite = side === "never lower" ? "never higher" : "never lower";
    return sum.flatMap(([quantity, coefficient]): Term[] => {
      if (typeof quantity === "number" || "of" in quantity) {
        const variable = this.variableFor(quantity, coefficient > 0 ? side : opposite);
        return variable === null ? [] : [[variable, coefficient]];
      }
      const x = this.teaches.get(quantity.halvesOf);
      return x === undefined
        ? []
        : [[x, coefficient * shareOf(this.formulation.department.classes[quantity.halvesOf])]];
    });
  }

  /** Null when the condition cannot hold. */
  variableFor(condition: Condition, side: Side): number | null {
    const { builder } = this.formulation;
    const x = typeof condition === "number" ? this.teaches.get(condition) : undefined;
    if (typeof condition === "number" && (x === undefined || builder.upper[x] <= 1)) return x ?? null;
    if (!this.known[side].has(condition)) this.known[side].set(condition, this.define(condition, side));
    return this.known[side].get(condition)!;
  }

  private define(condition: Condition, side: Side): number | null {
    const { builder } = this.formulation;
    const { atLeast, of } = typeof condition === "number" ? { atLeast: 1, of: [condition] } : condition;
    const parts = of.flatMap(
      (part) =>
        (atLeast === 1 && typeof part === "number" ? this.teaches.get(part) : this.variableFor(part, side)) ?? [],
    );
    if (atLeast <= 0) return builder.variable(1, 1);
    if (parts.length < atLeast) return null;
    if (parts.length === 1 && builder.upper[parts[0]] === 1) return parts[0];
    const holds = builder.variable(0, 1);
    if (side === "never lower") {
      if (atLeast === 1) for (const part of parts) builder.onlyIf(part, holds);
      else builder.atMost([...times(1, parts), [holds, atLeast - 1 - parts.length]], atLeast - 1);
    } else if (atLeast === parts.length) for (const part of parts) builder.onlyIf(holds, part);
    else builder.atLeast([...times(1, parts), [holds, -atLeast]], 0);
    return holds;
  }
}

export type RowParts = readonly [terms: readonly Term[], least: number, most: number];

/** The rows of a limit, given its terms for either side. */
export function rowsOf(name: string, { least, most }: Bound, sum: Sum, termsOn: (side: Side) => Term[]): RowParts[] {
  requireWhole(name, coefficientsOf(sum));
  const isExact = sum.every(
    ([quantity]: readonly [Quantity, number]) => typeof quantity === "object" && "halvesOf" in quantity,
  );
  if (most < Infinity && (isExact || least === undefined)) return [[termsOn("never lower"), least ?? -Infinity, most]];
  if (least === undefined) return [];
  let terms = termsOn("never higher");
  // Where one share is enough, the relaxation sees that only if none counts for more.
  if (least > 0 && terms.every(([, coefficient]) => coefficient > 0))
    terms = terms.map(([variable, coefficient]) => [variable, Math.min(coefficient, Math.ceil(least))]);
  return [[terms, least, Infinity], ...(most < Infinity ? [[termsOn("never lower"), -Infinity, most] as const] : [])];
}

export function classVariables({ department, options, builder }: Formulation, k: number): ClassVariables {
  const taught = department.classes[k];
  const runs = builder.variable(0, 1);
  if (isElective(taught) || !options.allowUnstaffed) return { runs };
  return { runs, vacant: builder.variable(0, sharesOf(taught)) };
}

/** The half-sections of a class that somebody teaches. */
export function staffedTerms(
  { department }: Formulation,
  k: number,
  { runs, vacant }: ClassVariables,
  coefficient: number,
): Term[] {
  const taught = department.classes[k];
  return [
    [runs, coefficient * halvesOf(taught)],
    ...times(-coefficient * shareOf(taught), vacant === undefined ? [] : [vacant]),
  ];
}

export function sharedRowsOf(
  formulation: Formulation,
  name: string,
  limit: SharedLimit,
  classes: ReadonlyMap<number, ClassVariables>,
  writers: readonly SumWriter[],
): RowParts[] {
  const termsOn = (side: Side): Term[] =>
    limit.parts.flatMap(({ instructor, sum }) =>
      instructor === undefined
        ? sum.flatMap(([{ halvesOf: k }, coefficient]) =>
            classes.has(k) ? staffedTerms(formulation, k, classes.get(k)!, coefficient) : [],
          )
        : writers[instructor].terms(sum, side),
    );
  return rowsOf(
    name,
    limit,
    limit.parts.flatMap(({ sum }): Sum => sum),
    termsOn,
  );
}

/** A class that runs has all its shares taught, pooled or left to hire for. */
export function addStaffing(
  { department, builder }: Formulation,
  classes: ReadonlyMap<number, ClassVariables>,
  people: readonly ReadonlyMap<number, number>[],
  takesFromPool?: ReadonlyMap<number, number>,
): void {
  const staff = new Map<number, Term[]>();
  for (const [k, { runs, vacant }] of classes) {
    const others = [takesFromPool?.get(k), vacant].flatMap((part): Term[] => (part === undefined ? [] : [[part, 1]]));
    staff.set(k, [...others, [runs, -sharesOf(department.classes[k])]]);
  }
  for (const teaches of people) for (const [k, x] of teaches) staff.get(k)!.push([x, 1]);
  for (const terms of staff.values()) builder.balance(terms);

  // Without this, the relaxation lets somebody give all they have to an elective that half runs.
  for (const teaches of people) {
    for (const [k, x] of teaches) {
      const { runs } = classes.get(k)!;
      const most = builder.upper[x];
      if (builder.lower[runs] === 0 && most > 0 && most < sharesOf(department.classes[k])) builder.onlyIf(x, runs);
    }
  }
}
