import type { Department, Rule } from "../../model/department";
import { type Deadline, finishesInTime } from "../deadline";
import { type Engine, withEngine } from "../engine/engine";
import { linear, ProgramBuilder, times } from "../integer-search/program";
import { findObstacle } from "./obstacle";

type Conflicts = (rules: readonly Rule[]) => boolean;

/** Past this many rounds, a conflict from which no rule can be left out is answer enough. */
const MOST_ROUNDS = 60;

function halves<T>(items: readonly T[]): [T[], T[]] {
  return [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
}

/** The rules that are needed, beside `given`, for a conflict: none of them can be left out (QuickXplain). */
function needed(given: readonly Rule[], rules: readonly Rule[], conflicts: Conflicts): Rule[] {
  if (conflicts(given)) return [];
  if (rules.length === 1) return [...rules];
  const [early, late] = halves(rules);
  const neededLate = needed([...given, ...early], late, conflicts);
  return [...needed([...given, ...neededLate], early, conflicts), ...neededLate];
}

/** `given`, with as many of the rules as can be added without a conflict. */
function compatible(given: readonly Rule[], rules: readonly Rule[], conflicts: Conflicts): readonly Rule[] {
  if (!conflicts([...given, ...rules])) return [...given, ...rules];
  if (rules.length === 1) return given;
  const [early, late] = halves(rules);
  return compatible(compatible(given, early, conflicts), late, conflicts);
}

/**
 * The fewest rules that cannot be met together, in a department that cannot be staffed. Every conflict holds a
 * rule from outside each compatible set, so the fewest rules that do so for the sets seen so far are a lower bound.
 */
export async function smallestConflict(department: Department, deadline: Deadline): Promise<readonly Rule[]> {
  const all = department.rules;
  const conflicts: Conflicts = (rules) => findObstacle({ ...department, rules }) !== null;
  let smallest = needed([], all, conflicts);

  const builder = new ProgramBuilder();
  const chosen = all.map(() => builder.variable(0, 1));
  const shrink = async (engine: Engine): Promise<void> => {
    let attempt: Rule[] = [];
    for (let round = 0; round < MOST_ROUNDS && attempt.length < smallest.length; round++) {
      deadline.check();
      if (conflicts(attempt)) {
        smallest = attempt;
        return;
      }
      const others = all.filter((rule) => !attempt.includes(rule));
      const kept = new Set(compatible(attempt, others, conflicts));
      builder.atLeast(
        times(
          1,
          chosen.filter((r) => !kept.has(all[r])),
        ),
        1,
      );
      const point = (await engine.maximise(builder, linear(times(-1, chosen))))!;
      attempt = all.filter((_, r) => point[r] === 1);
    }
  };
  await finishesInTime(() => withEngine(deadline, shrink));
  return smallest;
}
