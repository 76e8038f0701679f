import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult } from "../../model/result";
import { classesWords } from "../../model/words";
import { Deadline, finishesInTime } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { Roster } from "../draft/roster";
import { type Engine, withEngine } from "../engine/engine";
import { countShortage, neverRulesIn, type Shortage } from "./count/shortage";
import { shortageProblem } from "./count/shortage-words";
import { located } from "./phrases";
import { conflictProblem } from "./search/conflict-words";
import { firstConflict, Narrowing } from "./search/narrowing";
import { demandedClasses, stuckClasses, suspects, withRuled } from "./search/suspects";

/** Once sections may go unstaffed, only a `must` rule can stand in the way. */
export async function wouldHiringHelp(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
): Promise<boolean> {
  if (options.allowUnstaffed) return false;
  const hiring = { ...options, allowUnstaffed: true };
  const ruled = demandedClasses(department, hiring);
  let helps = ruled.length === 0 || firstDraft(department, hiring) !== null;
  const ask = async (engine: Engine): Promise<void> => {
    helps = (await firstConflict(department, hiring, [ruled], engine, deadline)) === null;
  };
  if (!helps) await finishesInTime(() => withEngine(deadline, ask));
  return helps;
}

export type Conflict = Pick<SolveResult, "problems" | "unstaffedWouldHelp" | "rulesInTheWay">;

/** A conflict in words, given the remedies that it does not suggest by itself. */
type Wording = (otherRemedies: readonly string[]) => Problem;

/** Nobody should wait longer than this for sharper words. */
const MOST_SECONDS = 5;
/** Before solving, the engine is asked only about so few classes; a program of so few pairs is searched whole. */
const FEW = { classes: 12, pairs: 200 };

/** True, for a department that is known to have no solution, though no sharper reason was found. */
function bluntProblem(department: Department, options: ValidityOptions, otherRemedies: readonly string[]): Problem {
  const stuck = stuckClasses(new Roster(department, options));
  const hint = stuck.length > 0 ? ` A first attempt got stuck at ${classesWords(department, stuck)}.` : "";
  return {
    severity: "error",
    code: "conflict",
    message: `No solution keeps every limit and rule, and the search for the few that conflict was cut short.${hint}`,
    remedy: `${["Loosen a limit or a rule", ...otherRemedies].join(", or ")}.`,
    ...located(stuck.map((k) => department.classes[k].source)),
  };
}

/** Looks for a conflict in sets of so many classes, and words it. Null if neither they nor a count show one. */
async function search(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
  mostClasses: number,
): Promise<Wording | null> {
  const counted = countShortage(department, options);
  const sets = setsToSearch(department, options, counted, mostClasses);
  let shortage = counted;
  let narrowing: Narrowing | undefined;
  const narrow = async (engine: Engine): Promise<void> => {
    const found = await firstConflict(department, options, sets, engine, deadline);
    if (!(found instanceof Narrowing)) return;
    narrowing = found;
    await found.narrowRules();
    shortage = countShortage(
      department,
      options,
      found.reasons.flatMap(({ rule }) => rule ?? []),
    );
    if (!shortage) await found.narrowTheRest();
  };
  // A count that blames no rule cannot be bettered.
  if (!counted || counted.musts.length + neverRulesIn(counted).length > 0)
    await finishesInTime(() => withEngine(deadline, narrow));
  if (shortage) return (remedies) => shortageProblem(department, shortage!, remedies);
  return narrowing ? (remedies) => conflictProblem(department, narrowing!.reasons, remedies) : null;
}

async function conflictOf(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
  wording: Wording,
): Promise<Conflict> {
  const unstaffedWouldHelp = await wouldHiringHelp(department, options, deadline);
  return {
    problems: [wording(unstaffedWouldHelp ? ["leave sections unstaffed, to be hired for"] : [])],
    unstaffedWouldHelp,
  };
}

function* setsToSearch(
  department: Department,
  options: ValidityOptions,
  counted: Shortage | null,
  most: number,
): Generator<number[]> {
  const all = demandedClasses(department, options);
  if (all.length * department.instructors.length <= FEW.pairs) yield all;
  else if (counted) yield withRuled(department, counted.classes);
  else {
    for (const classes of suspects(department, options)) {
      if (classes.length > most) return;
      yield classes;
    }
  }
}

/** A conflict that is cheap to find before solving, by a count or among a few classes. Null proves nothing. */
export async function findConflict(
  department: Department,
  options: ValidityOptions,
  outer: Deadline,
): Promise<Conflict | null> {
  if (stuckClasses(new Roster(department, options)).length === 0) return null;
  const deadline = new Deadline(Math.min(MOST_SECONDS, outer.secondsLeft));
  const wording = await search(department, options, deadline, FEW.classes);
  return wording && conflictOf(department, options, deadline, wording);
}

/** Why a department has no solution, once that is proven. */
export async function explainConflict(
  department: Department,
  options: ValidityOptions,
  outer: Deadline,
): Promise<Conflict> {
  const deadline = new Deadline(Math.min(MOST_SECONDS, outer.secondsLeft));
  const wording = await search(department, options, deadline, Infinity);
  return conflictOf(
    department,
    options,
    deadline,
    wording ?? ((remedies) => bluntProblem(department, options, remedies)),
  );
}
