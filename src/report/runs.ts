import type { Grid } from "../model/grid";
import type { Options } from "../model/options";
import { AIMS } from "../model/result";
import { aimWords } from "./compare/aims";
import { isSolutionRecord, markingOf, type RunIdentity, type SolutionRecord } from "./record";

interface SolutionSheet<G extends Grid> {
  readonly sheet: G;
  readonly record: SolutionRecord;
}

/** A run as it is found in a workbook, whatever its sheets are called now. */
export interface FoundRun<G extends Grid = Grid> extends RunIdentity {
  readonly options: Options;
  /** The fingerprint of the department that was solved. */
  readonly inputs: string;
  /** Every sheet of the run, hidden and half-written ones included. */
  readonly sheets: G[];
  /** The finished ones, by rank; then the what-ifs. A copied sheet follows its original. */
  readonly solutions: SolutionSheet<G>[];
  summary?: G;
  /** True when a sheet is half-written, or is being written by a co-author. */
  unfinished: boolean;
}

/** The runs in a workbook, newest first. The top rows of each sheet are enough. */
export function findRuns<G extends Grid>(sheets: readonly G[]): FoundRun<G>[] {
  const runs = new Map<string, FoundRun<G>>();
  for (const sheet of sheets) {
    const marking = markingOf(sheet);
    if (!marking || marking.state === "other") continue;
    const { record, state } = marking;
    const { run, id, options, inputs } = record;
    const found = runs.get(id) ?? { run, id, options, inputs, sheets: [], solutions: [], unfinished: false };
    runs.set(id, found);
    found.sheets.push(sheet);
    if (state === "unfinished") found.unfinished = true;
    else if (record.role === "summary") found.summary ??= sheet;
    else if (isSolutionRecord(record)) found.solutions.push({ sheet, record });
  }
  const order = ({ record }: SolutionSheet<G>): number => record.rank || Number.MAX_SAFE_INTEGER;
  for (const { solutions } of runs.values()) solutions.sort((a, b) => order(a) - order(b));
  return [...runs.values()].sort((a, b) => b.run - a.run);
}

const SHEET_KINDS = ["solution", "summary", "what if", "tables", ...AIMS.map((aim) => aimWords([aim]))];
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
