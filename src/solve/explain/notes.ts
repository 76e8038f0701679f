import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { choiceCounts, metricOf } from "../../model/scores";
import { idleInstructors, type Solution } from "../../model/solution";
import { choiceWords, counted, listed } from "../../model/words";
import type { Task } from "../ranking/standings";

export function idleWarning(department: Department, solution: Solution, isFewest: boolean): Problem[] {
  const idle = idleInstructors(department, solution).map((i) => department.instructors[i]);
  if (idle.length === 0) return [];
  const [first, ...related] = idle.flatMap(({ source }) => source ?? []);
  const names = listed(idle.map(({ name }) => name));
  return [
    {
      severity: "warning",
      code: "idle",
      message: `Not everybody can be given a course. The best solution leaves ${names} with nothing to teach${isFewest ? "; none leaves fewer people idle" : ""}.`,
      remedy: "Offer more sections, relax a rule, or give category 0 to those on leave.",
      ...first,
      ...(related.length > 0 && { related }),
    },
  ];
}

export function noMoreSolutions({ count, minDifference, objective }: Task, found: number): Problem {
  const apart =
    minDifference > 1
      ? ` in which at least ${minDifference} instructors teach something different from each of these`
      : "";
  const within = objective.fairness ? ` within ${objective.fairness.margin}% of the best metric` : "";
  return {
    severity: "note",
    code: "no-more-solutions",
    message: `${found} of the ${count} solutions asked for came back: no more exist${within}${apart}.`,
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

/** The worst that anybody is given: "Nobody is below their second choice". */
function worstWords(department: Department, solution: Solution): string {
  const { atPlace, unlisted } = choiceCounts(department, solution);
  if (unlisted > 0)
    return `${counted(unlisted, "half-section goes", "half-sections go")} to somebody who did not list the course`;
  const worst = Math.max(0, ...[...atPlace.keys()].filter((place) => atPlace[place] > 0));
  return worst === 0 ? "Everybody has their first choice" : `Nobody is below their ${choiceWords(worst)}`;
}

/** What the fair solution bought, and what it cost, beside the one with the best metric. */
export function fairnessNote(department: Department, fair: Solution, best: Solution): Problem {
  const [mine, theirs] = [fair, best].map((solution) => {
    const { atPlace, unlisted } = choiceCounts(department, solution);
    return [...atPlace, unlisted];
  });
  const gained = Math.max(0, ...[...mine.keys()].filter((place) => mine[place] !== theirs[place]));
  const level = gained === department.longestList ? "on unlisted courses" : `at ${choiceWords(gained)}`;
  const bought =
    gained === 0
      ? ""
      : ` Half-sections ${level}: ${mine[gained]}, against ${theirs[gained]} in a solution with the best metric.`;
  const cost = metricOf(department, best) - metricOf(department, fair);
  const price = cost > 0 ? `the metric is ${cost} lower` : "this costs nothing in the metric";
  return { severity: "note", code: "fairness", message: `${worstWords(department, fair)}; ${price}.${bought}` };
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
    message: `${found} of the ${count} solutions asked for came back: the Hungarian method found no more.`,
    remedy: "The exact method (ilp) may find others.",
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
