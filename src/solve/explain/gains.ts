import { unitsOf } from "../../model/amounts";
import { type CourseType, type Department, listedClasses } from "../../model/department";
import { largestGap, totalPreps } from "../../model/loads";
import type { Aim } from "../../model/result";
import { choiceCounts } from "../../model/scores";
import { type Solution, staffing } from "../../model/solution";
import { amountWords, choiceWords, counted } from "../../model/words";

export const AIM_NAMES: Readonly<Record<Aim, string>> = {
  metric: "best metric",
  fair: "fairest",
  "few-preps": "fewest preparations",
  even: "most even loads",
  fill: "most electives",
};

/** "2 fewer sections", or "1 more section". */
function moreOrFewer(change: number, noun: string): string {
  const way = change > 0 ? "more" : "fewer";
  return counted(Math.abs(change), `${way} ${noun}`);
}

/** Half-sections at each place, and last those off the lists. */
export function halvesByPlace(department: Department, solution: Solution): number[] {
  const { atPlace, unlisted } = choiceCounts(department, solution);
  return [...atPlace, unlisted];
}

/** The worst place at which two solutions differ, where `longestList` is off the lists; 0 if they are as fair. */
export function worstDifference(department: Department, a: Solution, b: Solution): number {
  const [mine, theirs] = [halvesByPlace(department, a), halvesByPlace(department, b)];
  return department.longestList === 0 ? 0 : Math.max(0, ...[...mine.keys()].filter((at) => mine[at] !== theirs[at]));
}

export function levelWords({ longestList }: Department, place: number): string {
  return place === longestList ? "on unlisted courses" : `at ${choiceWords(place)}`;
}

function fairGain(department: Department, solution: Solution, best: Solution): string[] {
  const place = worstDifference(department, solution, best);
  const halves = halvesByPlace(department, solution)[place] - halvesByPlace(department, best)[place];
  return place === 0 ? [] : [`${moreOrFewer(halves / 2, "section")} ${levelWords(department, place)}`];
}

function fillGain(department: Department, solution: Solution, best: Solution): string[] {
  const wanted = listedClasses(department);
  const [mine, theirs] = [staffing(department, solution), staffing(department, best)];
  return (["FD_Elec", "HD_Elec"] satisfies CourseType[]).flatMap((counts) => {
    const halves = department.classes.reduce(
      (sum, { type }, k) => sum + (type === counts && wanted.has(k) ? mine[k] - theirs[k] : 0),
      0,
    );
    const level = department.wording.degreeLevels ? `${counts.slice(0, 2)} ` : "";
    return halves === 0 ? [] : [moreOrFewer(halves / 2, `${level}elective section`)];
  });
}

/** How a solution differs from the one with the best score, by the measure of an aim. Nothing if they are level. */
export function gainWords(department: Department, aim: Aim, solution: Solution, best: Solution): string[] {
  switch (aim) {
    case "metric":
      return [];
    case "fair":
      return fairGain(department, solution, best);
    case "fill":
      return fillGain(department, solution, best);
    case "few-preps": {
      const change = totalPreps(department, solution) - totalPreps(department, best);
      return change === 0 ? [] : [moreOrFewer(change, "preparation")];
    }
    case "even": {
      const [mine, theirs] = [largestGap(department, solution), largestGap(department, best)];
      if (mine === theirs) return [];
      const under = mine === 0 ? "under" : `more than ${amountWords(department, mine)} under`;
      return [
        `nobody ${under} their maximum (against ${mine === 0 ? amountWords(department, theirs) : unitsOf(theirs)})`,
      ];
    }
  }
}
