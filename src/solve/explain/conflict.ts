import type { Department, Rule } from "../../model/department";
import type { ValidityOptions } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { SolveResult } from "../../model/result";
import { coveredBy, rulesAbout } from "../../model/rules";
import { classesWords, distinct } from "../../model/words";
import { Deadline, finishesInTime } from "../deadline";
import { firstDraft } from "../draft/first-draft";
import { Roster } from "../draft/roster";
import { type Engine, withEngine } from "../engine/engine";
import { countShortage, neverRulesIn, type Shortage } from "./count/shortage";
import { shortageProblem } from "./count/shortage-words";
import { located, remedyOf, whereWords } from "./phrases";
import { conflictProblem } from "./search/conflict-words";
import { ConflictRefiner, firstConflict } from "./search/refiner";
import { demandedClasses, stuckClasses, suspects, withTiedClasses } from "./search/suspects";

export type Conflict = Pick<SolveResult, "problems" | "unstaffedWouldHelp" | "rulesInTheWay">;

/** A few facts that cannot all hold. */
interface Finding {
  readonly musts: readonly Rule[];
  /** In words, given the remedies that it does not suggest by itself. */
  problem(otherRemedies: readonly string[]): Problem;
}

/** Nobody should wait longer than this for sharper words. */
const MOST_SECONDS = 5;
/** Before solving, the engine is asked only about so few classes; a program of so few pairs is searched whole. */
const FEW = { classes: 12, pairs: 200 };
const MOST_RULES_IN_THE_WAY = 6;

const HIRE = "leave sections unstaffed, to be hired for";

/** True, for a department that is known to have no solution, though no sharper reason was found. */
function bluntFinding(department: Department, options: ValidityOptions): Finding {
  const stuck = stuckClasses(new Roster(department, options));
  const hint = stuck.length > 0 ? ` A first attempt got stuck at ${classesWords(department, stuck)}.` : "";
  return {
    musts: [],
    problem: (otherRemedies) => ({
      severity: "error",
      code: "conflict",
      message: `No solution keeps every limit and rule, and the search for the few that conflict was cut short.${hint}`,
      remedy: remedyOf([], ["loosen a limit or a rule", ...otherRemedies]),
      ...located(stuck.map((k) => department.classes[k].source)),
    }),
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
  else if (counted) yield withTiedClasses(department, counted.classes);
  else {
    for (const classes of suspects(department, options)) {
      if (classes.length > most) return;
      yield classes;
    }
  }
}

/** Looks for a conflict by a count, and in sets of so many classes. Null: the largest of those sets has none. */
async function search(
  department: Department,
  options: ValidityOptions,
  outer: Deadline,
  mostClasses: number,
): Promise<Finding | null | "unknown"> {
  const deadline = new Deadline(Math.min(MOST_SECONDS, outer.secondsLeft));
  const counted = countShortage(department, options);
  const sets = setsToSearch(department, options, counted, mostClasses);
  let shortage = counted;
  let found = "unknown" as ConflictRefiner | null | "unknown";
  const rulesIn = ({ reasons }: ConflictRefiner): Rule[] => distinct(reasons.flatMap(({ rule }) => rule ?? []));
  const refine = async (engine: Engine): Promise<void> => {
    found = await firstConflict(department, options, sets, engine, deadline);
    if (!(found instanceof ConflictRefiner)) return;
    await found.refineRules();
    shortage = countShortage(department, options, rulesIn(found));
    if (!shortage) await found.refineLimits();
  };
  // A count that blames no rule cannot be bettered.
  if (!counted || counted.musts.length + neverRulesIn(counted).length > 0)
    await finishesInTime(() => withEngine(deadline, refine));
  if (shortage) return { musts: shortage.musts, problem: shortageProblem.bind(null, department, shortage) };
  if (!(found instanceof ConflictRefiner)) return found;
  const musts = rulesIn(found).filter(({ kind }) => kind === "must");
  return { musts, problem: conflictProblem.bind(null, department, found.reasons) };
}

/**
 * Once sections may go unstaffed, only `must` rules can stand in the way. These are their conflicts, found one after
 * another for as long as each blames one rule. `isAll` means that without those rules there is a solution.
 */
async function conflictsDespiteHiring(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
  known: readonly Finding[],
): Promise<{ findings: readonly Finding[]; isAll: boolean }> {
  const isSettled = known.every(({ musts }) => musts.length === 1 && musts[0].source);
  if (!isSettled || known.length > MOST_RULES_IN_THE_WAY) return { findings: known, isAll: false };
  const dropped = known.flatMap(({ musts }) => musts);
  const rest = { ...department, rules: department.rules.filter((rule) => !dropped.includes(rule)) };
  const hiring = { ...options, allowUnstaffed: true };
  const isPlain = demandedClasses(rest, hiring).length === 0 || firstDraft(rest, hiring) !== null;
  const next = isPlain ? null : await search(rest, hiring, deadline, Infinity);
  if (next === null || next === "unknown") return { findings: known, isAll: next === null };
  // A `must` rule also qualifies somebody, so some facts hold only once it has gone.
  const didPermit = dropped.some(
    (rule) => options.listedOnly || coveredBy(department, rule).some((k) => rulesAbout(department, k).qualified.length),
  );
  const problem = (remedies: readonly string[]): Problem => {
    const plain = next.problem(remedies);
    return didPermit ? { ...plain, message: `Without ${whereWords(dropped)}: ${plain.message}` } : plain;
  };
  return conflictsDespiteHiring(department, options, deadline, [...known, { ...next, problem }]);
}

/** A first finding, and the way forward: hiring, or the rules that would stop even that. */
async function conflictOf(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
  first: Finding,
): Promise<Conflict> {
  const known = options.allowUnstaffed ? [first] : [];
  const { findings, isAll } = await conflictsDespiteHiring(department, options, deadline, known);
  if (findings.length === 0) return { problems: [first.problem(isAll ? [HIRE] : [])], unstaffedWouldHelp: isAll };
  const others = findings.filter((one) => one !== first && !one.musts.every((rule) => first.musts.includes(rule)));
  const isApart = !options.allowUnstaffed && first.musts.length === 0;
  return {
    problems: [
      first.problem(isApart ? [`settle what follows and then ${HIRE}`] : []),
      ...others.map((one) => one.problem([])),
    ],
    unstaffedWouldHelp: false,
    ...(isAll && { rulesInTheWay: findings.flatMap(({ musts }) => musts) }),
  };
}

/** A conflict that is cheap to find before solving, by a count or among a few classes. Null proves nothing. */
export async function findConflict(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
): Promise<Conflict | null> {
  if (stuckClasses(new Roster(department, options)).length === 0) return null;
  const found = await search(department, options, deadline, FEW.classes);
  return found && found !== "unknown" ? conflictOf(department, options, deadline, found) : null;
}

/** Why a department has no solution, once that is proven. */
export async function explainConflict(
  department: Department,
  options: ValidityOptions,
  deadline: Deadline,
): Promise<Conflict> {
  const found = await search(department, options, deadline, Infinity);
  const first = found && found !== "unknown" ? found : bluntFinding(department, options);
  return conflictOf(department, options, deadline, first);
}
