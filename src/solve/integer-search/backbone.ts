import type { Random } from "../../model/random";
import type { DiveOutcome } from "./dive";
import { type Linear, linear, type Point, type Program, rowOf, type Term, valueAt, withRows } from "./program";
import { propagate } from "./propagate";
import { Walk } from "./walk";

const MOST_ROUNDS = 20;

/** The suspects that neither `start` nor a stroll from it has away from `known`. */
function unmoved(suspects: readonly number[], known: Point, program: Program, start: Point, random: Random): number[] {
  const still = new Set(suspects.filter((variable) => start[variable] === known[variable]));
  const walk = new Walk(program, start, random);
  for (let steps = 4 * suspects.length; steps > 0; steps--)
    walk.step()?.forEach((_, variable) => still.delete(variable));
  return [...still];
}

/**
 * Fixes the variables that stand at the same bound in every integer point of a program, of which `known` is one.
 * It asks `find` for a point that moves any of the suspects, until there is none. Where ties are scarce this
 * leaves a tenth of the variables, and proofs about the rest become quick.
 */
export async function fixBackbone(
  program: Program,
  known: Point,
  random: Random,
  find: (program: Program, movement: Linear) => Promise<DiveOutcome>,
): Promise<Program> {
  const { lower, upper, rows } = program;
  let suspects = [...lower.keys()].filter(
    (v) => lower[v] < upper[v] && (known[v] === lower[v] || known[v] === upper[v]),
  );
  let outcome: DiveOutcome = known;
  for (let round = 0; outcome !== "none"; round++) {
    if (outcome === "undecided" || round === MOST_ROUNDS) return program;
    suspects = unmoved(suspects, known, program, outcome, random);
    const movement = linear(suspects.map((v): Term => [v, known[v] === lower[v] ? 1 : -1]));
    outcome = await find(withRows(program, [rowOf(movement, valueAt(movement, known) + 1, Infinity)]), movement);
  }
  const fixed = { lower: [...lower], upper: [...upper], rows };
  for (const variable of suspects) fixed.lower[variable] = fixed.upper[variable] = known[variable];
  return propagate(fixed)!;
}
