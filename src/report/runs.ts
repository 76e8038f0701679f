import type { Grid } from "../model/grid";
import type { Problem } from "../model/problem";
import { AIMS } from "../model/result";
import { aimWords } from "./compare/aims";
import { isSolutionRecord, markingOf, type RunFacts, type SolutionRecord } from "./record";
import { solutionLabel } from "./wording";

interface SolutionSheet<G extends Grid> {
  readonly sheet: G;
  readonly record: SolutionRecord;
}

/** A run as it is found in a workbook, whatever its sheets are called now. */
export interface FoundRun<G extends Grid = Grid> extends RunFacts {
  /** Every sheet of the run, hidden and half-written ones included. */
  readonly sheets: G[];
  /** The finished ones, by rank; then the what-ifs. A copied sheet follows its original. */
  readonly solutions: SolutionSheet<G>[];
  summary?: G;
  /** What the solver said of it. */
  notes: readonly Problem[];
  /** In a re-plan: the hidden list of what it started from. */
  baseline?: G;
  /** True when a sheet is half-written, or is being written by a co-author. */
  unfinished: boolean;
}

/** The runs in a workbook, newest first. The top rows of each sheet are enough, but see `startSheetOf`. */
export function findRuns<G extends Grid>(sheets: readonly G[]): FoundRun<G>[] {
  const runs = new Map<string, FoundRun<G>>();
  for (const sheet of sheets) {
    const marking = markingOf(sheet);
    if (!marking || marking.state === "other") continue;
    const { record, state } = marking;
    const { run, id, options, inputs, from } = record;
    const found: FoundRun<G> = {
      sheets: [],
      solutions: [],
      notes: [],
      unfinished: false,
      run,
      id,
      options,
      inputs,
      from,
      ...runs.get(id),
    };
    // A what-if joins its run later, with inputs and options of its own, and its tab may be moved to the front.
    if (record.role === "solution") Object.assign(found, { options, inputs, from });
    runs.set(id, found);
    found.sheets.push(sheet);
    if (state === "unfinished") found.unfinished = true;
    else if (record.role === "summary") [found.summary, found.notes] = [found.summary ?? sheet, record.notes ?? []];
    else if (record.role === "baseline") found.baseline = sheet;
    else if (isSolutionRecord(record)) found.solutions.push({ sheet, record });
  }
  const order = ({ record }: SolutionSheet<G>): number => record.rank || Number.MAX_SAFE_INTEGER;
  for (const { solutions } of runs.values()) solutions.sort((a, b) => order(a) - order(b));
  return [...runs.values()].map(withOldStart).sort((a, b) => b.run - a.run);
}

/** The sheet to read whole, to know what a run was re-planned from. The pane sets `minDifference` in every re-plan. */
export function startSheetOf<G extends Grid>({ baseline, summary, options }: FoundRun<G>): G | undefined {
  return baseline ?? (options.minDifference === null ? undefined : summary);
}

/** Version 1.0 said only on its summary that a run is a re-plan. */
function withOldStart<G extends Grid>(run: FoundRun<G>): FoundRun<G> {
  const name = run.from ?? run.summary?.rows.find(([label]) => label === "Re-planned from")?.[1];
  return { ...run, from: typeof name === "string" ? name : undefined };
}

export function solutionSheetName(
  run: number,
  ranked: Pick<SolutionRecord, "rank" | "aims" | "metric" | "score">,
): string {
  // Several aims would not fit on a tab.
  return `Run ${run} ${solutionLabel({ ...ranked, aims: ranked.aims?.slice(0, 1) })}`;
}

const SHEET_KINDS = [
  "solution",
  "summary",
  "what if",
  "tables",
  "baseline",
  "best score",
  ...AIMS.map((aim) => aimWords([aim])),
];
const RUN_NAME = new RegExp(`^run (\\d{1,6}) (${SHEET_KINDS.join("|")})`, "i");

/** A number past every run's, whether a sheet shows it in its record or only in its name. */
export function nextRunNumber(sheets: readonly Grid[]): number {
  const numbers = sheets.flatMap((sheet) => {
    const marking = markingOf(sheet);
    const recorded = marking?.state === "other" ? marking.run : marking?.record.run;
    return [recorded ?? 0, Number(RUN_NAME.exec(sheet.name)?.[1] ?? 0)];
  });
  return Math.max(0, ...numbers) + 1;
}
