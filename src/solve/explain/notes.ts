import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { Aim } from "../../model/result";
import { choiceCounts, metricOf } from "../../model/scores";
import { halvesTaught, type Solution, vacanciesOf } from "../../model/solution";
import { choiceWords, counted, listed } from "../../model/words";
import type { Task } from "../ranking/standings";
import { AIM_NAMES, gainWords, hardships, levelWords, worstDifference } from "./gains";

export function noMoreSolutions({ count, minDifference, objective }: Task, found: number): Problem {
  const apart =
    minDifference > 1
      ? ` in which at least ${minDifference} instructors teach something different from each of these`
      : "";
  const within = objective.aim ? ` within ${objective.aim.margin}% of the best metric` : "";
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

/** The same for trade-offs, where `open` are the aims that are not proven. */
export function aimsRanOutOfTime(seconds: number, open: readonly Aim[], found: number): Problem {
  const late = ranOutOfTime(seconds, open.length, 0, 0);
  const message = `The time limit of ${counted(seconds, "second")} ran out before these were proven: ${listed(open.map((aim) => AIM_NAMES[aim]))}.`;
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
  return worst === 0 ? "Everybody has their first choice" : `Nobody is below their ${choiceWords(worst)}`;
}

function priceWords(department: Department, solution: Solution, best: Solution): string {
  const cost = metricOf(department, best) - metricOf(department, solution);
  return cost > 0 ? `the metric is ${cost} lower` : "this costs nothing in the metric";
}

/** What the fair solution bought, and what it cost, beside the one with the best metric. */
function fairnessNote(department: Department, fair: Solution, best: Solution): Problem {
  const place = worstDifference(department, fair, best);
  const [[mine, noun], [theirs]] = [fair, best].map((one) => countOf(department, hardships(department, one)[place]));
  const what = `${noun[0].toUpperCase()}${noun.slice(1)}s ${levelWords(department, place)}`;
  const bought = place === 0 ? "" : ` ${what}: ${mine}, against ${theirs} in a solution with the best metric.`;
  const message = `${worstWords(department, fair)}; ${priceWords(department, fair, best)}.${bought}`;
  return { severity: "note", code: "fairness", message };
}

/** The same for any objective that works within a margin of the best metric. */
export function aimNote(department: Department, { objective }: Options, solution: Solution, best: Solution): Problem {
  if (objective !== "few-preps" && objective !== "even") return fairnessNote(department, solution, best);
  const [gain] = gainWords(department, objective, solution, best);
  const level = objective === "even" ? "loads as even" : "as few preparations";
  const message = gain
    ? `Beside a solution with the best metric, this has ${gain}; ${priceWords(department, solution, best)}.`
    : `A solution with the best metric has ${level} as any that was found near it.`;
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

export function heuristicGap(scoreName: string, found: number, optimum: number): Problem {
  const distance =
    found < optimum ? `${optimum - found} below the proven optimum of ${optimum}` : "the same as the proven optimum";
  return {
    severity: "note",
    code: "heuristic-gap",
    message: `The Hungarian method's best ${scoreName} is ${found}, ${distance}.`,
  };
}
