import { readBaseline, readSolution } from "../../input/solutions/read-solution";
import type { Breach } from "../../model/constraints/constraint";
import type { Department } from "../../model/department";
import { DEFAULT_OPTIONS, type Options } from "../../model/options";
import type { Problem } from "../../model/problem";
import type { RankedSolution } from "../../model/result";
import { metricOf } from "../../model/scores";
import { type Baseline, halvesTaught, type Solution, toAssignments, vacanciesOf } from "../../model/solution";
import { breaches, problemOf, withFinishedTerms } from "../../model/validity";
import { planScore } from "../../model/wishes";
import { sectionsByChoice } from "../../report/choices";
import type { Replan } from "../../report/inputs";
import type { SolutionRecord } from "../../report/record";
import { wasEdited } from "../../report/solution/edited";
import { solutionLabel } from "../../report/wording";
import type { Sheet } from "../../workbook/workbook";
import type { Contents, Run } from "./contents";

/** A solution as it now stands, scored against a department. */
export interface Standing {
  readonly department: Department;
  /** The department that its validity is held to. In a re-plan, the terms that are over are not checked again. */
  readonly checkedAgainst: Department;
  readonly baseline: Baseline;
  /** Those of its run, which it is scored and checked by. */
  readonly options: Options;
  readonly metric: number;
  readonly score: number;
  /** Sections taught, by how much they were wanted. */
  readonly byChoice: readonly number[];
  /** The sections of required classes that nobody has. */
  readonly unstaffed: number;
  readonly breaches: readonly Breach[];
}

/** Something wrong with a solution: a breach of a constraint, or else a row that cannot be read. */
export interface Fault extends Problem {
  readonly breach?: Breach;
}

/** What the pane shows of a solution, whether it is on a sheet or has only just been found. */
export interface SolutionView {
  readonly id: string;
  readonly label: string;
  /** How it came from the solver. Absent for a sheet that somebody made themselves. */
  readonly generated?: Pick<
    SolutionRecord,
    "rank" | "metric" | "score" | "proven" | "gap" | "aims" | "options" | "from"
  >;
  /** In a re-plan: what it started from, fitted to the same department. */
  readonly from?: Replan;
  /** Absent while the inputs or the list cannot be read. */
  readonly standing?: Standing;
  readonly broken: readonly Fault[];
  readonly edited: boolean;
  /** True when the inputs have changed since it was generated. */
  readonly outdated: boolean;
}

export interface SheetView extends SolutionView {
  readonly sheet: Sheet;
}

/** Somebody who has too much in one term is often over their year's maximum too. The other terms are not to blame. */
function narrowed(breach: Breach, _: number, all: readonly Breach[]): Breach {
  if (breach.code !== "overloaded") return breach;
  const inTerms = all.filter(
    ({ code, instructor }) => code === "overloaded-in-term" && instructor === breach.instructor,
  );
  return inTerms.length > 0 ? { ...breach, classes: inTerms.flatMap(({ classes }) => classes) } : breach;
}

function standingOf(department: Department, baseline: Baseline, options: Options, from?: Replan): Standing {
  const { solution } = baseline;
  const checkedAgainst = from ? withFinishedTerms(department, from.baseline, options.finished, options) : department;
  return {
    department,
    checkedAgainst,
    baseline,
    options,
    metric: metricOf(department, solution),
    score: planScore(department, solution, options),
    byChoice: sectionsByChoice(department, solution),
    unstaffed: halvesTaught(vacanciesOf(department, solution)) / 2,
    breaches: breaches(checkedAgainst, solution, options).map(narrowed),
  };
}

function faultsOf({ breaches }: Standing): Fault[] {
  return breaches.map((breach) => ({ ...problemOf(breach), breach }));
}

export function viewOfFound(
  department: Department,
  options: Options,
  found: RankedSolution,
  from?: Replan,
): SolutionView {
  const standing = standingOf(department, { solution: found.solution, lapsed: [] }, options, from);
  return {
    id: String(found.rank),
    label: solutionLabel(found),
    generated: { ...found, options, from: from?.name },
    from,
    standing,
    broken: faultsOf(standing),
    edited: false,
    outdated: false,
  };
}

function replanOf({ from: name, baseline: sheet }: Run, department: Department): Replan | undefined {
  const baseline = sheet && readBaseline(sheet, department).baseline;
  return name !== undefined && baseline ? { name, baseline } : undefined;
}

export function viewOfSheet({ reading: { department }, fingerprint, runs }: Contents, sheet: Sheet): SheetView {
  const run = runs.find(({ sheets }) => sheets.some(({ id }) => id === sheet.id));
  const record = run?.solutions.find((found) => found.sheet.id === sheet.id)?.record;
  const view = {
    id: sheet.id,
    label: record?.label ?? sheet.name,
    sheet,
    generated: record && { ...record, from: run?.from },
    edited: record !== undefined && wasEdited(sheet),
    outdated: record !== undefined && record.inputs !== fingerprint,
  };
  if (!department) return { ...view, broken: [] };
  const unreadable = readSolution(sheet, department).problems.filter(({ severity }) => severity === "error");
  const { baseline } = readBaseline(sheet, department);
  if (!baseline) return { ...view, broken: unreadable };
  const from = run && replanOf(run, department);
  const standing = standingOf(department, baseline, record?.options ?? DEFAULT_OPTIONS, from);
  return { ...view, from, standing, broken: [...unreadable, ...faultsOf(standing)] };
}

/** Whether it has the same rows as a solution of another reading, whose people and classes may be in another order. */
export function standsAs(standing: Standing, department: Department, solution: Solution): boolean {
  const textOf = (...of: [Department, Solution]): string =>
    toAssignments(...of)
      .map((row) => JSON.stringify(row))
      .sort()
      .join();
  if (standing.baseline.solution === solution) return true;
  return textOf(standing.department, standing.baseline.solution) === textOf(department, solution);
}

export function isOnSheet(view: SolutionView): view is SheetView {
  return "sheet" in view;
}

/** True when the label alone would not lead anybody to the sheet's tab. */
export function isRenamed({ sheet, label, generated }: SheetView): boolean {
  // A tab has room for the first of several aims only.
  const onTab = generated?.aims ? solutionLabel({ ...generated, aims: generated.aims.slice(0, 1) }) : label;
  return !sheet.name.endsWith(onTab);
}
