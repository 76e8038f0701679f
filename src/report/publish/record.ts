import type { Grid } from "../../model/grid";
import { OUTPUT_MARK } from "../../model/output-mark";
import { findMark } from "../record";
import type { Mark } from "../sheet";

/** Raised only when an older Allot would misread the record, or the sheet "By course". */
const RECORD_VERSION = 1;

export type Part = "courses" | "people" | "hiring" | "timetable" | "changes";

/** What every published sheet holds in a hidden cell. It goes out to faculty, so it tells nothing of the solution. */
export interface PublishedRecord {
  /** Counts the publications of a workbook from 1. */
  readonly number: number;
  /** "2027-03-03". */
  readonly date: string;
  /** Of what the sheets say, to tell whether a plan has been published already. */
  readonly digest: string;
}

export interface FoundPublication<G extends Grid = Grid> extends PublishedRecord {
  readonly sheets: { readonly sheet: G; readonly part: Part }[];
}

export function markOf({ number, date, digest }: PublishedRecord, part: Part, column: number): Mark {
  const fields = { version: RECORD_VERSION, role: "published", part, number, date, digest };
  return {
    column,
    unfinished: OUTPUT_MARK + JSON.stringify({ unfinished: true, ...fields }),
    finished: OUTPUT_MARK + JSON.stringify(fields),
  };
}

function recordOf(grid: Grid): (PublishedRecord & { part: Part }) | undefined {
  try {
    const { version, role, unfinished, ...record } = JSON.parse(findMark(grid)?.text.slice(OUTPUT_MARK.length) ?? "{}");
    const isWhole = Number.isSafeInteger(record.number) && !Number.isNaN(Date.parse(record.date));
    return version === RECORD_VERSION && role === "published" && !unfinished && isWhole ? record : undefined;
  } catch {
    return undefined;
  }
}

/** Newest first, whatever the sheets are called now. Their top rows are enough. */
export function findPublications<G extends Grid>(sheets: readonly G[]): FoundPublication<G>[] {
  const found = new Map<string, FoundPublication<G>>();
  for (const sheet of sheets) {
    const record = recordOf(sheet);
    if (!record) continue;
    const { number, date, digest, part } = record;
    const publication = found.get(`${number} ${digest}`) ?? { number, date, digest, sheets: [] };
    publication.sheets.push({ sheet, part });
    found.set(`${number} ${digest}`, publication);
  }
  return [...found.values()].reverse().sort((a, b) => b.number - a.number);
}

/** The sheets that a publication has among these. */
export function sheetsOf<G extends Grid>({ number, digest }: PublishedRecord, sheets: readonly G[]): G[] {
  const found = findPublications(sheets).find((other) => other.number === number && other.digest === digest);
  return found?.sheets.map(({ sheet }) => sheet) ?? [];
}

/** The sheet that says who teaches what. */
export function listOf<G extends Grid>({ sheets }: FoundPublication<G>): G | undefined {
  return sheets.find(({ part }) => part === "courses")?.sheet;
}
