import { unitsOf } from "../model/amounts";
import type { Department } from "../model/department";
import { largestGap, totalPreps } from "../model/loads";
import { choiceCounts, metricOf, weightOf } from "../model/scores";
import { classNameOf, electiveOutcome, type Solution, toAssignments, toShares, vacanciesOf } from "../model/solution";
import { planScore, type ScoreOptions, unmetWishes } from "../model/wishes";

// What `--json` gives. Scripts depend on these names.

export function scoreFields(department: Department, solution: Solution, options: ScoreOptions): object {
  return {
    metric: metricOf(department, solution),
    weight: weightOf(department, solution),
    score: planScore(department, solution, options),
    unmet: unmetWishes(department, solution).map(({ instructor, wish, message }) => ({
      instructor: department.instructors[instructor].name,
      wish,
      message,
    })),
  };
}

export function solutionFields(department: Department, solution: Solution, options: ScoreOptions = {}): object {
  const codes = (classes: readonly number[]): string[] => [
    ...new Set(classes.map((k) => classNameOf(department, k).course)),
  ];
  const { running, wanted } = electiveOutcome(department, solution);
  const runs = new Set(codes(running));
  const { atPlace, unlisted } = choiceCounts(department, solution);
  return {
    ...scoreFields(department, solution, options),
    assignments: toAssignments(department, solution),
    unstaffed: toShares(department, vacanciesOf(department, solution)),
    choices: { listed: atPlace.map((halves) => halves / 2), unlisted: unlisted / 2 },
    electives: { running: [...runs], wantedNotRunning: codes(wanted).filter((code) => !runs.has(code)) },
    preps: totalPreps(department, solution),
    largestGap: unitsOf(largestGap(department, solution)),
  };
}
