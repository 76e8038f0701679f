import { LOAD_UNIT } from "../../model/amounts";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Solution } from "../../model/solution";
import { hasSectionLabels } from "../tables/spelling";
import type { Tables } from "../tables/tables";
import type { ListEntry } from "./entries";

/** What a department has. A sheet has no column for the rest. */
type Uses = Readonly<Record<"terms" | "labels" | "titles" | "times" | "sizes" | "shares" | "split" | "preps", boolean>>;

/** What every part of a solution sheet is made from. */
export interface Page {
  readonly department: Department;
  readonly options: Options;
  readonly uses: Uses;
  readonly tables: Tables;
  readonly solution: Solution;
  readonly entries: readonly ListEntry[];
}

export function usesOf(department: Department): Uses {
  const { classes, courses, instructors, terms, unit } = department;
  return {
    terms: terms.length > 0,
    labels: hasSectionLabels(department),
    titles: courses.some(({ title }) => title),
    times: classes.some(({ meets }) => meets.length > 0),
    sizes: unit === "credits" || classes.some(({ size }) => size !== LOAD_UNIT),
    // A timed class's sections are parallel, so nobody has two.
    shares: classes.some(({ split, sections, meets }) => split || (sections > 1 && meets.length === 0)),
    split: classes.some(({ split }) => split),
    preps: instructors.some(({ maxPreps }) => maxPreps !== undefined),
  };
}

/** The items, if the condition holds. */
export function where<T>(condition: boolean, ...items: readonly T[]): readonly T[] {
  return condition ? items : [];
}
