import { type CourseType, type Department, isElective, listedClasses, placeOf } from "../../model/department";
import { isExpectedToTeach } from "../../model/loads";
import type { Options } from "../../model/options";
import { weight } from "../../model/scores";
import { type Baseline, changedSince, type Solution } from "../../model/solution";
import { type ScoreOptions, scorePerHalf, teachingWishesOf, WISHES } from "../../model/wishes";
import { type Criterion, criterionOf, type Declaration } from "./criterion";

const BY_PLACE_ALONE = (): number[] => [];

function mostStaffed({ classes }: Department): Declaration {
  return { name: "staffed sections", perStaffedHalf: (k) => Number(!isElective(classes[k])) };
}

function leastShortfall({ instructors }: Department): Declaration {
  return { name: "shortfall", wantedLoad: (i) => instructors[i].minLoad ?? 0 };
}

function fewestIdle(department: Department): Declaration {
  return { name: "idle people", shouldTeach: (i) => isExpectedToTeach(department, i) };
}

/** Whoever has lost a class that is gone changes in every solution, and so is not counted. */
function fewestChanges(baseline: Baseline): Declaration {
  const boundToChange = new Set(changedSince(baseline, baseline.solution));
  return { name: "changed people", unchanged: (i) => (boundToChange.has(i) ? undefined : baseline.solution[i]) };
}

function mostKept({ classes }: Department, { solution }: Baseline): Declaration {
  return {
    name: "kept assignments",
    perHalf: (i, k) => Number(solution[i].has(k)),
    countedUpTo: (i, k) => solution[i].get(k) ?? 0,
    variesOver: (i) => Array.from(solution[i].keys(), (k) => classes[k].course),
  };
}

function mostElectives(department: Department, type: CourseType): Declaration {
  const listed = listedClasses(department);
  return { name: type, perStaffedHalf: (k) => Number(department.classes[k].type === type && listed.has(k)) };
}

/** The fewest half-sections that are unlisted, then at the last place, and so on up to the second. */
function worstPlacesFirst(department: Department): Declaration[] {
  const places = [undefined, ...[...new Array(department.longestList).keys()].slice(1).reverse()];
  return places.map((place) => ({
    name: `place ${place}`,
    perHalf: (i, k) => (placeOf(department, i, k) === place ? -1 : 0),
    variesOver: BY_PLACE_ALONE,
  }));
}

function fewestPreps(): Declaration {
  return { name: "preparations", countsCourses: true };
}

function evenestLoads({ instructors }: Department): Declaration {
  const wantedLoad = (i: number): number => (instructors[i].minLoad === 0 ? 0 : instructors[i].maxLoad);
  return { name: "largest gap", isWorstOff: true, wantedLoad };
}

function highestScore(department: Department, options: ScoreOptions): Declaration {
  const context = { department, options };
  return {
    name: "score",
    perHalf: (i, k) => scorePerHalf(context, i, k),
    variesOver(i) {
      const promises = (options.wishes ?? WISHES).map((wish) =>
        wish.scope === "pair" ? (wish.variesOver?.(department, i) ?? "all") : [],
      );
      return promises.includes("all") ? "all" : (promises.flat() as number[]);
    },
    penalties: (i, classes) => teachingWishesOf(context, i).flatMap((wish) => wish.penalties(context, i, classes)),
  };
}

function highestWeight(department: Department): Declaration {
  const perHalf = (i: number, k: number): number => weight(placeOf(department, i, k), department.longestList);
  return { name: "weight", perHalf, variesOver: BY_PLACE_ALONE };
}

const AIMS: Partial<Record<Options["objective"], (department: Department) => Declaration[]>> = {
  fair: worstPlacesFirst,
  "few-preps": () => [fewestPreps()],
  even: (department) => [evenestLoads(department)],
};

/** What "better" means, as lists of criteria in order of priority. */
export interface Objective {
  /** What gives way only when it must. Every rank does as well on these as the first. */
  readonly binding: readonly Criterion[];
  /** What comes before the score. */
  readonly priorities: readonly Criterion[];
  readonly score: Criterion;
  /** What comes after it. */
  readonly tieBreakers: readonly Criterion[];
  /** Criteria that come before the score among the solutions within `margin` percent of the best score. */
  readonly aim?: { readonly margin: number; readonly criteria: readonly Criterion[] };
  /** The solution from which changes are counted, if they are. */
  readonly baseline?: Solution;
}

/** Changes from `from` come before the score, and those from `nearest` after it. */
export function objectiveOf(
  department: Department,
  options: Options & ScoreOptions,
  from?: Baseline,
  nearest?: Baseline,
): Objective {
  const all = (...declared: (Declaration | false | undefined)[]): Criterion[] =>
    declared.flatMap((one) => (one ? criterionOf(department, one) : []));
  const changesFrom = (baseline?: Baseline): Criterion[] =>
    baseline ? all(fewestChanges(baseline), options.keepAssignments && mostKept(department, baseline)) : [];
  const filled = options.electives === "fill" ? (["FD_Elec", "HD_Elec"] as const) : [];
  const aim = AIMS[options.objective]?.(department);
  return {
    binding: all(
      options.allowUnstaffed && mostStaffed(department),
      department.instructors.some(({ minLoad }) => minLoad) && leastShortfall(department),
      !options.allowIdle && fewestIdle(department),
    ),
    priorities: [...changesFrom(from), ...all(...filled.map((type) => mostElectives(department, type)))],
    score: all(options.objective === "weight" ? highestWeight(department) : highestScore(department, options))[0],
    tieBreakers: changesFrom(nearest),
    aim: aim && { margin: options.fairMargin, criteria: all(...aim) },
    baseline: (from ?? nearest)?.solution,
  };
}

/** The order of the best score, which an aim starts from. */
export function plainCriteria({ binding, priorities, score, tieBreakers }: Objective): Criterion[] {
  return [...binding, ...priorities, score, ...tieBreakers];
}

export function allCriteria({ binding, priorities, aim, score, tieBreakers }: Objective): Criterion[] {
  return [...binding, ...priorities, ...(aim?.criteria ?? []), score, ...tieBreakers];
}

/** The lowest score that is within `margin` percent of the best. */
export function fairFloor(best: number, margin: number): number {
  // The nudge keeps a product such as 1000 * 2.3 / 100 from rounding down to 22.
  return best - Math.floor((Math.abs(best) * margin) / 100 + 1e-9);
}
