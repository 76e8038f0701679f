import type { Grid } from "../model/grid";
import { DEFAULT_OPTIONS, type Options } from "../model/options";
import { isOutputMark, MARK_ROWS, OUTPUT_MARK } from "../model/output-mark";
import type { Aim } from "../model/result";
import type { Mark } from "./sheet";

/** Raised only when an older Allot would misread a record. Adding a field does not raise it. */
const RECORD_VERSION = 1;

/** Tells a run from every other, also from one that a co-author numbered alike. */
export interface RunIdentity {
  readonly run: number;
  readonly id: string;
}

export interface SummaryRecord extends RunIdentity {
  readonly role: "summary";
  readonly options: Options;
  /** The fingerprint of the department that was solved. */
  readonly inputs: string;
}

export interface SolutionRecord extends Omit<SummaryRecord, "role"> {
  /** A `what-if` answers "why not?". It has rank 0. */
  readonly role: "solution" | "what-if";
  readonly rank: number;
  /** "Solution 2", "Fewest preparations", or "If Pia Lund teaches CS 101". */
  readonly label: string;
  readonly metric: number;
  readonly weight: number;
  readonly proven: boolean;
  readonly gap?: number;
  /** In a run of trade-offs: what it is best at, and what that buys and costs, as "6 fewer, for 4 points". */
  readonly aims?: readonly Aim[];
  readonly price?: string;
  /** The fingerprint of the list as it was generated. */
  readonly list: string;
}

/** Of the hidden sheet that the formulas of solution sheets look things up in. */
interface TablesRecord extends Omit<SummaryRecord, "role"> {
  readonly role: "tables";
}

type RunRecord = SummaryRecord | SolutionRecord | TablesRecord;

interface ListsRecord {
  readonly role: "lists";
}

type Marking =
  | { readonly state: "finished" | "unfinished"; readonly record: RunRecord }
  /** Allot's, but of no run that this version can read. Such a sheet is left alone. */
  | { readonly state: "other"; readonly run?: number };

export function markOf(record: RunRecord | ListsRecord, column: number): Mark {
  const text = (extra: object): string =>
    OUTPUT_MARK + JSON.stringify({ version: RECORD_VERSION, ...extra, ...record });
  return { column, unfinished: text({ unfinished: true }), finished: text({}) };
}

/** A sheet's record as it is stored. */
export function findMark(grid: Grid): { text: string } | undefined {
  const text = grid.rows.slice(0, MARK_ROWS).flat().find(isOutputMark);
  return text === undefined ? undefined : { text };
}

/** Whether this is the hidden sheet behind the dropdowns of the input sheets. */
export function isListsSheet(grid: Grid): boolean {
  return storedFields(grid)?.role === "lists";
}

/** Whether this is one of the sheets that Allot keeps out of sight. */
export function isHiddenSheet(grid: Grid): boolean {
  return isListsSheet(grid) || storedFields(grid)?.role === "tables";
}

export function isSolutionRecord(record: RunRecord): record is SolutionRecord {
  return record.role === "solution" || record.role === "what-if";
}

/** What a sheet says of itself; undefined when it is not Allot's. Its top rows are enough. */
export function markingOf(grid: Grid): Marking | undefined {
  const stored = storedFields(grid);
  if (!stored) return undefined;
  const { version, unfinished, ...fields } = stored;
  if (version !== RECORD_VERSION || !isRunRecord(fields)) {
    return { state: "other", run: isRunNumber(fields.run) ? fields.run : undefined };
  }
  const record = { ...fields, options: { ...DEFAULT_OPTIONS, ...fields.options } };
  return { state: unfinished ? "unfinished" : "finished", record };
}

function storedFields(grid: Grid): Record<string, unknown> | undefined {
  const mark = findMark(grid);
  try {
    return mark && { ...JSON.parse(mark.text.slice(OUTPUT_MARK.length)) };
  } catch {
    return {};
  }
}

function isRunNumber(value: unknown): value is number {
  return Number.isInteger(value) && Number(value) > 0 && Number(value) < 1e6;
}

const RUN_FIELDS = { id: "string", options: "object", inputs: "string" };
const SOLUTION_FIELDS = {
  ...RUN_FIELDS,
  rank: "number",
  label: "string",
  metric: "number",
  weight: "number",
  proven: "boolean",
  list: "string",
};

function isRunRecord(fields: Record<string, unknown>): fields is Record<string, unknown> & RunRecord {
  const isSolution = fields.role === "solution" || fields.role === "what-if";
  if (!isSolution && fields.role !== "summary" && fields.role !== "tables") return false;
  const types = isSolution ? SOLUTION_FIELDS : RUN_FIELDS;
  return isRunNumber(fields.run) && Object.entries(types).every(([name, type]) => typeof fields[name] === type);
}
