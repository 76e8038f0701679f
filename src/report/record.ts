import type { Grid } from "../model/grid";
import { DEFAULT_OPTIONS, type Options } from "../model/options";
import { isOutputMark, MARK_ROWS, OUTPUT_MARK } from "../model/output-mark";
import type { Problem } from "../model/problem";
import type { Aim } from "../model/result";
import type { Mark } from "./sheet";

/** Raised only when an older Allot would misread a record. Adding a field does not raise it. */
const RECORD_VERSION = 1;

/** Tells a run from every other, also from one that a co-author numbered alike. */
export interface RunIdentity {
  readonly run: number;
  readonly id: string;
}

/** What every sheet of a run says of it. */
export interface RunFacts extends RunIdentity {
  readonly options: Options;
  /** The fingerprint of the department that was solved. */
  readonly inputs: string;
  /** In a re-plan: the name of what it started from. */
  readonly from?: string;
}

export interface SummaryRecord extends RunFacts {
  readonly role: "summary";
  /** What the solver said of the run. */
  readonly notes?: readonly Problem[];
}

export interface SolutionRecord extends RunFacts {
  /** A `what-if` answers "why not?". It has rank 0. */
  readonly role: "solution" | "what-if";
  readonly rank: number;
  /** "Solution 2", "Fewest preparations", or "If Pia Lund teaches CS 101". */
  readonly label: string;
  readonly metric: number;
  /** Absent in records of version 1.0 of Allot, where it is the metric. */
  readonly score?: number;
  readonly weight: number;
  readonly proven: boolean;
  readonly gap?: number;
  /** In a run of trade-offs: what it is best at, and what that buys and costs, as "6 fewer, for 4 points". */
  readonly aims?: readonly Aim[];
  readonly price?: string;
  /** The fingerprint of the list as it was generated. */
  readonly list: string;
}

/** Of a hidden sheet: the `tables` that formulas look things up in, or the `baseline` that a re-plan started from. */
interface HiddenRecord extends RunFacts {
  readonly role: "tables" | "baseline";
}

type RunRecord = SummaryRecord | SolutionRecord | HiddenRecord;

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
  return ["lists", "tables", "baseline"].includes(String(storedFields(grid)?.role));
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

const FIELDS_BY_ROLE = new Map<unknown, Record<string, string>>([
  ["solution", SOLUTION_FIELDS],
  ["what-if", SOLUTION_FIELDS],
  ["summary", RUN_FIELDS],
  ["tables", RUN_FIELDS],
  ["baseline", RUN_FIELDS],
]);

function isNote(note: Partial<Problem> | null): boolean {
  return ["error", "warning", "note"].includes(note?.severity ?? "") && typeof note?.message === "string";
}

function isRunRecord(fields: Record<string, unknown>): fields is Record<string, unknown> & RunRecord {
  const { role, run, from = "", notes = [] } = fields;
  const types = FIELDS_BY_ROLE.get(role);
  if (!types || typeof from !== "string" || !Array.isArray(notes) || !notes.every(isNote)) return false;
  return isRunNumber(run) && Object.entries(types).every(([name, type]) => typeof fields[name] === type);
}

/** A cell holds 32,767 characters, and the rest of a record needs few of them. */
const NOTES_LENGTH = 24_000;

/** As many of the solver's notes as fit in a record. */
export function storableNotes(problems: readonly Problem[]): Problem[] {
  let length = 0;
  return problems.filter((note) => (length += JSON.stringify(note).length) <= NOTES_LENGTH);
}
