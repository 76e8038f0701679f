import type { Department } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import type { Problem } from "../../model/problem";
import { taggedProgram } from "../constraints/tagged-program";
import { Deadline, finishesInTime } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { Roster } from "../draft/roster";
import { type Engine, withEngine } from "../engine/engine";
import { countShortage, neverRulesIn, type Shortage } from "./count/shortage";
import { shortageProblem } from "./count/shortage-problem";
import { located } from "./located";
import { classesWords } from "./phrases";
import { conflictProblem } from "./search/conflict-words";
import { Narrowing } from "./search/narrowing";
import { demandedClasses, stuckClasses, suspects, withRuled } from "./search/suspects";

export interface Conflict {
  readonly problem: Problem;
  /** True if leaving sections unstaffed is known to give a plan. */
  readonly unstaffedWouldHelp: boolean;
}

/** Nobody should wait longer than this for sharper words. */
const MOST_SECONDS = 5;
/** No program is built over more pairs of a person and a class. */
const MOST_PAIRS = 60_000;

/** The first of these sets of classes that is shown to conflict by itself. */
async function firstConflict(
  department: Department,
  options: ValidityOptions,
  sets: Iterable<readonly number[]>,
  engine: Engine,
  deadline: Deadline,
): Promise<Narrowing | null | "unknown"> {
  let isKnown = true;
  for (const classes of sets) {
    if (classes.length * department.instructors.length > MOST_PAIRS) return "unknown";
    deadline.check();
    const narrowing = new Narrowing(department, taggedProgram(department, options, classes), engine, () =>
      deadline.check(),
    );
    const conflicts = await narrowing.conflicts();
    if (conflicts) return narrowing;
    isKnown = conflicts !== null;
  }
  return isKnown ? null : "unknown";
}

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

async function explain(
  department: Department,
  options: ValidityOptions,
  outer: Deadline,
  counted: Shortage | null,
): Promise<Conflict> {
  const deadline = new Deadline(Math.min(MOST_SECONDS, outer.secondsLeft));
  const hiring = { ...options, allowUnstaffed: true };
  let unstaffedWouldHelp = !options.allowUnstaffed && firstDraft(department, { ...hiring, allowIdle: true }) !== null;
  let shortage = counted;
  let narrowing: Narrowing | undefined;

  const search = async (engine: Engine): Promise<void> => {
    // A count that blames no rule cannot be bettered.
    if (!counted || counted.musts.length + neverRulesIn(counted).length > 0) {
      const all = demandedClasses(department, options);
      const isTiny = all.length * department.instructors.length <= 200;
      const sets = isTiny ? [all] : counted ? [withRuled(department, counted.classes)] : suspects(department, options);
      const found = await firstConflict(department, options, sets, engine, deadline);
      if (found instanceof Narrowing) {
        narrowing = found;
        await found.narrowRules();
        shortage = countShortage(
          department,
          options,
          found.reasons.flatMap(({ rule }) => rule ?? []),
        );
        if (!shortage) await found.narrowTheRest();
      }
    }
    if (options.allowUnstaffed || unstaffedWouldHelp) return;
    const ruled = withRuled(
      department,
      department.rules.flatMap(({ course }) => department.classesOf[course]),
    );
    unstaffedWouldHelp = (await firstConflict(department, hiring, [ruled], engine, deadline)) === null;
  };
  await finishesInTime(() => withEngine(deadline, search));

  const hire = unstaffedWouldHelp ? ["leave sections unstaffed, to be hired for"] : [];
  const problem = shortage
    ? shortageProblem(department, shortage, hire)
    : narrowing
      ? conflictProblem(department, narrowing.reasons, hire)
      : bluntProblem(department, options, hire);
  return { problem, unstaffedWouldHelp };
}

/** A conflict that counting shows, which is cheap to ask before solving. Null does not mean that there is a solution. */
export async function findConflict(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
): Promise<Conflict | null> {
  if (stuckClasses(new Roster(department, options)).length === 0) return null;
  const shortage = countShortage(department, options);
  return shortage && explain(department, options, deadline, shortage);
}

/** Why a department has no solution, once that is proven. */
export function explainConflict(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
): Promise<Conflict> {
  return explain(department, options, deadline, countShortage(department, options));
}
