import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Baseline, Solution } from "../../model/solution";
import type { Criterion, SummedCriterion } from "./criterion";
import { evenestLoads } from "./evenest-loads";
import { fewestChanges } from "./fewest-changes";
import { fewestIdle } from "./fewest-idle";
import { fewestPreps } from "./fewest-preps";
import { fewestUnstaffed } from "./fewest-unstaffed";
import { leastShortfall } from "./least-shortfall";
import { mostElectives } from "./most-electives";
import { fewestAtPlace, highestMetric, highestWeight } from "./scores";

/** What "better" means, as lists of criteria in order of priority. */
export interface Objective {
  /** What gives way only when it must. Every rank does as well on these as the first. */
  readonly binding: readonly Criterion[];
  /** What comes before the score. */
  readonly priorities: readonly Criterion[];
  readonly score: SummedCriterion;
  /** What comes after it. */
  readonly tieBreakers: readonly Criterion[];
  /** Criteria that come before the score among the solutions within `margin` percent of the best score. */
  readonly aim?: { readonly margin: number; readonly criteria: readonly Criterion[] };
}

function worstPlacesFirst(department: Department): Criterion[] {
  const criteria = [fewestAtPlace(department, undefined)];
  for (let place = department.longestList - 1; place >= 1; place--) criteria.push(fewestAtPlace(department, place));
  return criteria;
}

const AIMS: Partial<Record<Options["objective"], (department: Department) => Criterion[]>> = {
  fair: worstPlacesFirst,
  "few-preps": (department) => [fewestPreps(department)],
  even: (department) => [evenestLoads(department)],
};

export function objectiveOf(department: Department, options: Options, from?: Baseline): Objective {
  const fill = (["FD_Elec", "HD_Elec"] as const).map((type) => mostElectives(department, type));
  const criteria = AIMS[options.objective]?.(department);
  return {
    binding: [
      ...(options.allowUnstaffed ? [fewestUnstaffed(department)] : []),
      ...(department.instructors.some(({ minLoad }) => minLoad) ? [leastShortfall(department)] : []),
      ...(options.allowIdle ? [] : [fewestIdle(department)]),
    ],
    priorities: [...(from ? [fewestChanges(from)] : []), ...(options.electives === "fill" ? fill : [])],
    score: options.objective === "weight" ? highestWeight(department) : highestMetric(department),
    tieBreakers: [],
    aim: criteria && { margin: options.fairMargin, criteria },
  };
}

/** The order of the best score, which an aim starts from. */
export function plainCriteria({ binding, priorities, score, tieBreakers }: Objective): Criterion[] {
  return [...binding, ...priorities, score, ...tieBreakers];
}

export function allCriteria({ binding, priorities, aim, score, tieBreakers }: Objective): Criterion[] {
  return [...binding, ...priorities, ...(aim?.criteria ?? []), score, ...tieBreakers];
}

/** The solution from which changes are counted, if they are. */
export function baselineOf(objective: Objective): Solution | undefined {
  return allCriteria(objective).find(({ sum }) => sum?.worth.favourite)?.sum?.worth.favourite;
}

export function hasPrepsAim({ aim }: Objective): boolean {
  return aim?.criteria.some(({ sum }) => sum?.worth.ofPrep) ?? false;
}

/** The lowest score that is within `margin` percent of the best. */
export function fairFloor(best: number, margin: number): number {
  // The nudge keeps a product such as 1000 * 2.3 / 100 from rounding down to 22.
  return best - Math.floor((Math.abs(best) * margin) / 100 + 1e-9);
}
