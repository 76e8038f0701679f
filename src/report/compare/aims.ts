import type { Department } from "../../model/department";
import type { Aim } from "../../model/result";
import type { Solution } from "../../model/solution";
import { hasWishes, planScore, type ScoreOptions } from "../../model/wishes";
import { counted, listed } from "../../model/words";
import { AIM_NAMES, gainWords } from "../../solve/explain/gains";
import { capitalised } from "../../solve/explain/phrases";

/** "Fewest preparations", or "Best metric and fairest". */
export function aimWords(aims: readonly Aim[], isScored: boolean = false): string {
  return capitalised(listed(aims.map((aim) => (aim === "metric" && isScored ? "best score" : AIM_NAMES[aim]))));
}

/** "6 fewer, for 4 points", beside the solution with the best score. Empty for that solution itself. */
export function tradeoffPrice(
  department: Department,
  solution: Solution,
  aims: readonly Aim[],
  best: Solution,
  options: ScoreOptions = {},
): string {
  const gains = aims.flatMap((aim) => gainWords(department, aim, solution, best));
  const cost = planScore(department, best, options) - planScore(department, solution, options);
  if (gains.length === 0) return cost > 0 ? `${counted(cost, "point")} less` : "";
  // After "Fewest preparations" alone, the noun goes without saying.
  const bought = aims.length === 1 ? listed(gains).replace(/ preparations?$/, "") : listed(gains);
  return `${bought}, ${cost > 0 ? `for ${counted(cost, "point")}` : "at no cost"}`;
}

/** "Fewest preparations: 6 fewer, for 4 points". */
export function tradeoffWords(
  department: Department,
  solution: Solution,
  aims: readonly Aim[],
  best: Solution,
  options: ScoreOptions = {},
): string {
  return [aimWords(aims, hasWishes(department)), tradeoffPrice(department, solution, aims, best, options)]
    .filter(Boolean)
    .join(": ");
}
