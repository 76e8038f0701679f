import { assignmentsInRows } from "../../input/solutions/read-solution";
import type { Department } from "../../model/department";
import type { Grid } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { holds, undoing } from "../../workbook/cell-edit";
import { facultySheets } from "../../report/year/faculty-workbook";
import type { RowSpan, Sheet } from "../../workbook/workbook";
import type { Contents, Run } from "./contents";
import type { Holding } from "./holdings";
import type { Step } from "./results-state";
import type { SheetView } from "./solution-view";
import type { PaneState } from "./state";

const ABOUT_ITS_PEOPLE = ["idle", "under-minimum"];

type Shown = Pick<PaneState, "contents" | "shownRunId" | "views">;

export function departmentOf({ contents }: PaneState): Department | null {
  return contents?.reading.department ?? null;
}

export function runWithSheet(contents: Contents | null, sheetId: string | null): Run | undefined {
  return contents?.runs.find(({ sheets }) => sheets.some(({ id }) => id === sheetId));
}

/** The run that was chosen or else, also once that is gone, the newest. */
export function shownRun({ contents, shownRunId }: Omit<Shown, "views">): Run | undefined {
  return contents?.runs.find(({ id }) => id === shownRunId) ?? contents?.runs[0];
}

export function shownSheets(state: Shown): Sheet[] {
  const ofRun = shownRun(state)?.solutions.map(({ sheet }) => sheet) ?? [];
  return [...ofRun, ...(state.contents?.ownSolutions ?? [])];
}

export function shownSolutions(state: Shown): SheetView[] {
  return shownSheets(state).flatMap(({ id }) => state.views.get(id) ?? []);
}

export function activeSolution(state: PaneState): SheetView | undefined {
  return shownSolutions(state).find(({ id }) => id === state.activeSheetId);
}

/** Every sheet that holds a solution, in any run or none. Last year's is an input, but can be compared with too. */
export function solutionSheets({ contents }: PaneState): Sheet[] {
  if (!contents) return [];
  const { runs, ownSolutions, sheets, reading } = contents;
  const lastYear = sheets.filter(({ name }) => name === reading.sheets.lastYear?.grid.name);
  return [...runs.flatMap(({ solutions }) => solutions.map(({ sheet }) => sheet)), ...ownSolutions, ...lastYear];
}

/** The two that were picked or else the first two in sight. There must be one. */
export function comparedSolutions(state: PaneState): [SheetView, SheetView] {
  const [first, second = first] = shownSolutions(state);
  const [from = first, to = second] = state.comparedIds.map((id) => state.views.get(id));
  return [from, to];
}

export function inputsChangedSince(run: Run, { contents }: PaneState): boolean {
  return contents?.fingerprint !== run.inputs;
}

/** What the solver said of a run and still holds. Some of it is about the first solution as it was generated. */
export function notesOn(run: Run, state: PaneState): Problem[] {
  if (inputsChangedSince(run, state)) return [];
  const first = run.solutions.find(({ record }) => record.rank === 1);
  const isAsGenerated = state.views.get(first?.sheet.id ?? "")?.edited === false;
  // Each card lists what its own solution leaves to be hired for.
  return run.notes.filter(({ code }) => code !== "unstaffed" && (isAsGenerated || !ABOUT_ITS_PEOPLE.includes(code)));
}

/** The assignments in some rows of a solution's sheet, each once and with all that the person has of the class. */
export function selectedHoldings({ sheet, standing }: SheetView, spans: readonly RowSpan[]): Holding[] {
  if (!standing) return [];
  const { department, baseline } = standing;
  const rows = spans.flatMap(({ first, last }) => assignmentsInRows(sheet, department, first, last));
  const distinct = new Map(rows.map((row) => [`${row.instructor} ${row.taught}`, row]));
  return [...distinct.values()].map(({ instructor, taught }) => ({
    instructor,
    classIndex: taught,
    halves: baseline.solution[instructor].get(taught) ?? 0,
  }));
}

/** True in a workbook that has been read and holds nothing for Allot to work on or show. */
function hasNoInputs({ contents, draft }: PaneState): boolean {
  if (!contents || draft || contents.runs.length > 0) return false;
  const { sheets, problems } = contents.reading;
  return !sheets.courses && !sheets.preferences && problems.every(({ code }) => code === "missing-sheet");
}

/** The first sheet of the plan in force that there is to look at. */
export function planSheet({ contents }: PaneState): Sheet | undefined {
  return contents?.plans.at(0)?.sheets.find(({ sheet }) => !sheet.hidden)?.sheet;
}

/** Where the chair is in the year, which decides what the pane offers. */
export function phaseOf(state: PaneState): "faculty" | "empty" | "collecting" | "planning" | "in-force" {
  const { contents, shownRunId, draft } = state;
  if (contents && facultySheets(contents.sheets)) return "faculty";
  const isInRuns = draft || contents?.runs.some(({ id }) => id === shownRunId) || activeSolution(state);
  if (contents?.plans.length && !isInRuns) return "in-force";
  if (hasNoInputs(state)) return "empty";
  return contents?.runs.length || contents?.plans.length || draft ? "planning" : "collecting";
}

/** A step can be undone only while its cells are as it left them. */
function ifUndoable(step: Step | undefined, sheet: Grid | undefined): Step | undefined {
  return step && sheet && undoing(step.edits).every((edit) => holds(sheet, edit)) ? step : undefined;
}

export function lastStepOn({ steps }: PaneState, { id, sheet }: SheetView): Step | undefined {
  return ifUndoable(steps.filter(({ sheetId }) => sheetId === id).at(-1), sheet);
}

export function lastRuleStep({ steps, contents }: PaneState): Step | undefined {
  const step = steps.filter(({ of }) => of === "rules").at(-1);
  return ifUndoable(
    step,
    contents?.sheets.find(({ id }) => id === step?.sheetId),
  );
}
