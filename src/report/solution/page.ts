import { LOAD_UNIT } from "../../model/amounts";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { withFinishedTerms } from "../../model/validity";
import type { Setting } from "../solved-run";
import type { Steps } from "../steps";
import { hasSectionLabels } from "../tables/spelling";
import { type Tables, tablesOf } from "../tables/tables";
import type { ListEntry } from "./entries";

type Feature =
  | "terms"
  | "labels"
  | "titles"
  | "times"
  | "sizes"
  | "shares"
  | "split"
  | "preps"
  | "newPreps"
  | "narrowed"
  | "timeWishes"
  | "links"
  | "apart"
  | "finished";

/** What a department has. A sheet has no column for the rest. */
type Uses = Readonly<Record<Feature, boolean>>;

/** What every part of a solution sheet is made from. */
export interface Page {
  readonly department: Department;
  /** What validity is held to: in a re-plan, the department with its finished terms. The tables are of this. */
  readonly checkedAgainst: Department;
  readonly options: Options;
  readonly uses: Uses;
  readonly tables: Tables;
  readonly solution: Solution;
  readonly entries: readonly ListEntry[];
}

/** What the solution sheets that are written together share. */
export function* sharedPage(
  tablesName: string,
  { inputs: { department }, options, from }: Setting,
  solutions: readonly Solution[],
): Steps<Omit<Page, "solution" | "entries">> {
  const checkedAgainst = from ? withFinishedTerms(department, from.baseline, options.finished, options) : department;
  const tables = yield* tablesOf(tablesName, checkedAgainst, options, solutions);
  return { department, checkedAgainst, options, uses: usesOf(checkedAgainst), tables };
}

function usesOf(department: Department): Uses {
  const { classes, courses, instructors, terms, unit } = department;
  const times = classes.some(({ meets }) => meets.length > 0);
  return {
    terms: terms.length > 0,
    labels: hasSectionLabels(department),
    titles: courses.some(({ title }) => title),
    times,
    sizes: unit === "credits" || classes.some(({ size }) => size !== LOAD_UNIT),
    // A timed class's sections are parallel, so nobody has two.
    shares: classes.some(({ split, sections, meets }) => split || (sections > 1 && meets.length === 0)),
    split: classes.some(({ split }) => split),
    preps: instructors.some(({ maxPreps }) => maxPreps !== undefined),
    newPreps: instructors.some(({ maxNewPreps }) => maxNewPreps !== undefined),
    narrowed: instructors.some(({ narrowedWishes }) => narrowedWishes?.length),
    timeWishes: times && instructors.some(({ prefers, avoids }) => prefers?.length || avoids?.length),
    links: classes.some(({ samePersonAs }) => samePersonAs !== undefined),
    apart: times && instructors.some(({ notAtSameTimeAs }) => notAtSameTimeAs?.length),
    finished: classes.some(({ taughtBy }) => taughtBy),
  };
}

/** The items, if the condition holds. */
export function where<T>(condition: boolean, ...items: readonly T[]): readonly T[] {
  return condition ? items : [];
}
