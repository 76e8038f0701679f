import { readBaseline, readSolution } from "../../input/solutions/read-solution";
import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { RankedSolution } from "../../model/result";
import { metricOf } from "../../model/scores";
import type { Baseline } from "../../model/solution";
import { violations } from "../../model/validity";
import { sectionsByChoice } from "../../report/choices";
import type { SolutionRecord } from "../../report/record";
import { wasEdited } from "../../report/solution/edited";
import type { Sheet } from "../../workbook/workbook";
import type { Contents } from "./contents";

/** A solution as it now stands, scored against a department. */
export interface Standing {
  readonly baseline: Baseline;
  readonly metric: number;
  /** Sections taught, by how much they were wanted. */
  readonly byChoice: readonly number[];
}

/** What the pane shows of a solution, whether it is on a sheet or has only just been found. */
export interface SolutionView {
  readonly id: string;
  readonly label: string;
  /** How it came from the solver. Absent for a sheet that somebody made themselves. */
  readonly generated?: Pick<SolutionRecord, "rank" | "metric" | "proven" | "gap" | "options">;
  /** Absent while the inputs or the list cannot be read. */
  readonly standing?: Standing;
  readonly broken: readonly Problem[];
  readonly edited: boolean;
  /** True when the inputs have changed since it was generated. */
  readonly outdated: boolean;
}

export interface SheetView extends SolutionView {
  readonly sheet: Sheet;
}

function standingOf(department: Department, baseline: Baseline): Standing {
  const { solution } = baseline;
  return { baseline, metric: metricOf(department, solution), byChoice: sectionsByChoice(department, solution) };
}

export function viewOfFound(department: Department, options: Options, found: RankedSolution): SolutionView {
  return {
    id: String(found.rank),
    label: `Solution ${found.rank}`,
    generated: { ...found, options },
    standing: standingOf(department, { solution: found.solution, lapsed: [] }),
    broken: [],
    edited: false,
    outdated: false,
  };
}

export function viewOfSheet({ reading: { department }, fingerprint, runs }: Contents, sheet: Sheet): SheetView {
  const record = runs.flatMap(({ solutions }) => solutions).find((found) => found.sheet.id === sheet.id)?.record;
  const view = {
    id: sheet.id,
    label: record?.label ?? sheet.name,
    sheet,
    generated: record,
    edited: record !== undefined && wasEdited(sheet),
    outdated: record !== undefined && record.inputs !== fingerprint,
  };
  if (!department) return { ...view, broken: [] };
  const unreadable = readSolution(sheet, department).problems.filter(({ severity }) => severity === "error");
  const { baseline } = readBaseline(sheet, department);
  if (!baseline) return { ...view, broken: unreadable };
  const broken = [...unreadable, ...violations(department, baseline.solution, record?.options)];
  return { ...view, standing: standingOf(department, baseline), broken };
}

export function isOnSheet(view: SolutionView): view is SheetView {
  return "sheet" in view;
}

/** True when the label alone would not lead anybody to the sheet's tab. */
export function isRenamed({ sheet, label }: SheetView): boolean {
  return !sheet.name.endsWith(label);
}
