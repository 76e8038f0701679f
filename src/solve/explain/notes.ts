import type { Department } from "../../model/department";
import { idleInstructors } from "../../model/loads";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { Aim } from "../../model/result";
import { choiceCounts } from "../../model/scores";
import { halvesTaught, type Solution, vacanciesOf } from "../../model/solution";
import { planScore } from "../../model/wishes";
import { choiceWords, counted, listed } from "../../model/words";
import type { Task } from "../ranking/standings";
import { AIM_NAMES, gainWords, halvesByPlace, levelWords, worstDifference } from "./gains";
import { capitalised, scoreName } from "./phrases";

export function noMoreSolutions({ department, count, minDifference, objective }: Task, found: number): Problem {
  const apart =
    minDifference > 1
      ? ` in which at least ${minDifference} instructors teach something different from each of these`
      : "";
  const within = objective.aim ? ` within ${objective.aim.margin}% of the best ${scoreName(department)}` : "";
  return {
    severity: "note",
    code: "no-more-solutions",
    message: `You have ${found} of the ${count} solutions asked for. No more exist${within}${apart}.`,
  };
}

export function ranOutOfTime(seconds: number, count: number, found: number, proven: number): Problem {
  const outcome =
    found === 0
      ? "before a solution was found. That does not mean that there is none"
      : `with ${found} of ${counted(count, "solution")} found and ${proven} proven best`;
  return {
    severity: "warning",
    code: "time-limit",
    message: `The time limit of ${counted(seconds, "second")} ran out ${outcome}.`,
    remedy: "Raise the time limit.",
  };
}

/** The same for trade-offs, where `open` are the aims that are not proven. `measure` is `scoreName`. */
export function aimsRanOutOfTime(
  seconds: number,
  open: readonly Aim[],
  found: number,
  measure: string = "metric",
): Problem {
  const names = open.map((aim) => (aim === "metric" ? `best ${measure}` : AIM_NAMES[aim]));
  const late = ranOutOfTime(seconds, open.length, 0, 0);
  const message = `The time limit of ${counted(seconds, "second")} ran out before these were proven: ${listed(names)}.`;
  return found === 0 ? late : { ...late, message };
}

/** Half-sections for a department that counts in them, and otherwise sections. */
function countOf({ wording }: Department, halves: number): [count: number, noun: string] {
  return wording.categories ? [halves, "half-section"] : [halves / 2, "section"];
}

/** The worst that anybody is given: "Nobody is below their second choice". */
function worstWords(department: Department, solution: Solution): string {
  const { atPlace, unlisted } = choiceCounts(department, solution);
  const [count, noun] = countOf(department, unlisted);
  if (unlisted > 0) return `${counted(count, `${noun} goes`, `${noun}s go`)} to somebody who did not list the course`;
  const worst = Math.max(0, ...[...atPlace.keys()].filter((place) => atPlace[place] > 0));
  const who = idleInstructors(department, solution).length > 0 ? "Everybody who teaches" : "Everybody";
  return worst === 0 ? `${who} has their first choice` : `Nobody is below their ${choiceWords(worst)}`;
}

function priceWords(department: Department, options: Options, solution: Solution, best: Solution): string {
  const cost = planScore(department, best, options) - planScore(department, solution, options);
  return `the ${scoreName(department)} is ${cost > 0 ? `${cost} lower` : "as high"}`;
}

/** What the fair solution bought, and what it cost, beside the one with the best score. */
function fairnessNote(department: Department, options: Options, fair: Solution, best: Solution): Problem {
  const place = worstDifference(department, fair, best);
  const [[mine, noun], [theirs]] = [fair, best].map((one) =>
    countOf(department, halvesByPlace(department, one)[place]),
  );
  const what = `${capitalised(noun)}s ${levelWords(department, place)}`;
  const bought = ` ${what}: ${mine}, against ${theirs} in a solution with the best ${scoreName(department)}.`;
  const message = `${worstWords(department, fair)}; ${priceWords(department, options, fair, best)}.${place > 0 ? bought : ""}`;
  return { severity: "note", code: "fairness", message };
}

/** The same for any objective that works within a margin of the best score. */
export function aimNote(department: Department, options: Options, solution: Solution, best: Solution): Problem {
  const { objective } = options;
  if (objective !== "few-preps" && objective !== "even") return fairnessNote(department, options, solution, best);
  const [gain] = gainWords(department, objective, solution, best);
  const level = objective === "even" ? "loads as even" : "as few preparations";
  const other = `a solution with the best ${scoreName(department)}`;
  const message = gain
    ? `Beside ${other}, this has ${gain}; ${priceWords(department, options, solution, best)}.`
    : `${capitalised(other)} has ${level} as any that was found near it.`;
  return { severity: "note", code: objective, message };
}

export const HEURISTIC_FOUND_NOTHING: Problem = {
  severity: "error",
  code: "none-found",
  message: "The Hungarian method found no valid solution. It is a shortcut, so one may still exist.",
  remedy: "Use the exact method (ilp).",
};

export function heuristicFoundFewer({ count }: Task, found: number): Problem {
  return {
    severity: "note",
    code: "no-more-solutions",
    message: `You have ${found} of the ${count} solutions asked for. The Hungarian method found no more.`,
    remedy: "The exact method (ilp) may find others.",
  };
}

export function heuristicStaffsLess(department: Department, found: Solution, best: Solution): Problem {
  const [mine, least] = [found, best].map((solution) => halvesTaught(vacanciesOf(department, solution)) / 2);
  return {
    severity: "note",
    code: "heuristic-gap",
    message: `The Hungarian method leaves ${counted(mine, "section")} unstaffed; the proven optimum leaves ${least}.`,
  };
}

export function heuristicGap(measure: string, found: number, optimum: number): Problem {
  const distance =
    found < optimum ? `${optimum - found} below the proven optimum of ${optimum}` : "the same as the proven optimum";
  return {
    severity: "note",
    code: "heuristic-gap",
    message: `The Hungarian method's best ${measure} is ${found}, ${distance}.`,
  };
}
