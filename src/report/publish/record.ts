import type { Grid } from "../../model/grid";
import { isOutputMark, MARK_ROWS, OUTPUT_MARK } from "../../model/output-mark";
import { hashText } from "../../model/random";
import { findMark, isSolutionRecord, markingOf } from "../record";
import type { Mark, SheetDescription } from "../sheet";
import type { Affected } from "./changes";
import { ALL_YEAR, HEADERS, type Recipient, type Plan } from "./plan";

/** Raised only when an older Allot would misread the record, or the sheet "By course". */
const RECORD_VERSION = 2;
const READABLE_VERSIONS: readonly unknown[] = [1, RECORD_VERSION];
/** Within what Excel takes as one entry. */
const CELL_LENGTH = 8000;

/** `record` is the hidden sheet that holds the whole publication. Only the chair's own workbook has it. */
export type Part = "courses" | "people" | "hiring" | "timetable" | "changes" | "record";

interface Edition {
  /** Counts the plans of a workbook from 1. */
  readonly number: number;
  /** "2027-03-03". */
  readonly date: string;
}

/** The solution that a plan came from: its sheet's name then, and its run and label if it has them. */
interface Source {
  readonly name: string;
  readonly runId?: string;
  readonly label?: string;
}

/** A plan as it was sent. Every sheet, file and message is made from this alone. */
export interface Publication extends Edition {
  /** Tells it from another plan of its number. */
  readonly digest: string;
  readonly plan: Plan;
  /** What it was compared with. `affected` is absent when that could no longer be read. */
  readonly since?: Edition & {
    readonly affected?: readonly Affected[];
    /** Those of the earlier plan who are no longer on the sheets, where their addresses are known. */
    readonly leavers?: readonly Recipient[];
  };
  readonly source?: Source;
}

/** What every published sheet holds in a hidden cell. It goes out to faculty, so it tells nothing of the solution. */
interface PlanMark extends Edition {
  readonly version: number;
  readonly part: Part;
  readonly digest: string;
  readonly since?: Edition & { readonly people?: number };
  /** On the hidden sheet: the hash of the text that follows the mark. */
  readonly check?: string;
}

/** A plan as it is found in a workbook, whatever its sheets are called now. */
export interface FoundPlan<G extends Grid = Grid> extends Omit<PlanMark, "version" | "part" | "check"> {
  /** "Plan 2". */
  readonly name: string;
  readonly sheets: readonly { readonly sheet: G; readonly part: Part; readonly version: number }[];
  /** Absent in a file for faculty, and in a plan of version 1. */
  readonly publication?: Publication;
  /** Reads as a solution: the hidden sheet, or else "By course". */
  readonly list?: G;
  readonly sourceSheet?: G;
  readonly runId?: string;
}

export function hashOf(text: string): string {
  return hashText(text).toString(36);
}

export function markOf({ number, date, digest, since }: Publication, part: Part, column: number, check?: string): Mark {
  const compared = since && { number: since.number, date: since.date, people: since.affected?.length };
  const fields = { version: RECORD_VERSION, role: "published", part, number, date, digest, since: compared, check };
  return {
    column,
    unfinished: OUTPUT_MARK + JSON.stringify({ unfinished: true, ...fields }),
    finished: OUTPUT_MARK + JSON.stringify(fields),
  };
}

function planMarkOf(grid: Grid): PlanMark | undefined {
  try {
    const { role, unfinished, ...marking } = JSON.parse(findMark(grid)?.text.slice(OUTPUT_MARK.length) ?? "{}");
    const isEdition = ({ number, date }: Edition): boolean =>
      Number.isSafeInteger(number) && !Number.isNaN(Date.parse(date));
    const isWhole = !unfinished && isEdition(marking) && isEdition(marking.since ?? marking);
    return READABLE_VERSIONS.includes(marking.version) && role === "published" && isWhole ? marking : undefined;
  } catch {
    return undefined;
  }
}

/** The plan as a list of assignments, and in row 1, which is all that a preview of the sheet has, as JSON. */
export function describeRecord(publication: Publication, name: string): SheetDescription {
  // Files and Excel each treat some characters in their own way.
  const json = JSON.stringify(publication).replace(
    /[^ -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const pieces = json.match(new RegExp(`.{1,${CELL_LENGTH}}`, "g")) ?? [];
  const headers = [HEADERS.instructor, HEADERS.course, HEADERS.term, HEADERS.section, "Load"];
  const rows = publication.plan.entries.flatMap(({ instructor, course, term, label, sections }) =>
    instructor === undefined ? [] : [[instructor, course, term === ALL_YEAR ? "" : term, label, sections]],
  );
  const mark = markOf(publication, "record", headers.length + 1, hashOf(json));
  return { name, rows: [[...headers, null, null, ...pieces], ...rows], mark, hidden: true };
}

function publicationOn({ rows }: Grid, { check }: PlanMark): Publication | undefined {
  const row = rows.slice(0, MARK_ROWS).find((cells) => cells.some(isOutputMark)) ?? [];
  const json = row.slice(row.findIndex(isOutputMark) + 1).join("");
  return hashOf(json) === check ? JSON.parse(json) : undefined;
}

export function sourceOf(sheet: Grid): Source {
  const marking = markingOf(sheet);
  const record = marking?.state === "finished" && isSolutionRecord(marking.record) ? marking.record : undefined;
  return { name: sheet.name, runId: record?.id, label: record?.label };
}

/** A run's sheet is found under any name, but a copy of it only when the original has gone. */
function sheetOf<G extends Grid>({ name, runId, label }: Source, sheets: readonly G[]): G | undefined {
  const alike = sheets.filter((sheet) => {
    const other = sourceOf(sheet);
    return other.runId === runId && other.label === label;
  });
  return alike.find((sheet) => sheet.name === name) ?? (runId === undefined ? undefined : alike[0]);
}

/** Newest first, so the first is the plan in force. The top rows of each sheet are enough. */
export function findPlans<G extends Grid>(sheets: readonly G[]): FoundPlan<G>[] {
  const plans = new Map<string, FoundPlan<G>>();
  for (const sheet of sheets) {
    const marking = planMarkOf(sheet);
    if (!marking) continue;
    const { number, date, digest, since, part, version } = marking;
    const known = plans.get(`${number} ${digest}`) ?? {
      number,
      date,
      digest,
      since,
      name: `Plan ${number}`,
      sheets: [],
    };
    const publication = part === "record" ? publicationOn(sheet, marking) : undefined;
    const source = publication?.source;
    plans.set(`${number} ${digest}`, {
      ...known,
      sheets: [...known.sheets, { sheet, part, version }],
      ...(part === "courses" && { list: known.list ?? sheet }),
      ...(publication && {
        publication,
        list: sheet,
        runId: source?.runId,
        sourceSheet: source && sheetOf(source, sheets),
      }),
    });
  }
  return [...plans.values()].reverse().sort((a, b) => b.number - a.number);
}

export function isSamePlan(
  a: Pick<Publication, "number" | "digest">,
  b: Pick<Publication, "number" | "digest">,
): boolean {
  return a.number === b.number && a.digest === b.digest;
}
