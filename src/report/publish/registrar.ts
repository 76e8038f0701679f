import type { SheetDescription } from "../sheet";
import { ALL_YEAR, CLASS_FIELDS, fieldOf, HEADERS, type Plan, usedFields } from "./plan";
import { timeWords } from "./words";

/** What registrars' systems, and Allot's own reader, take for nobody. */
const NOBODY = "TBA";

/** One row for each class and instructor, under a header row. Load is in sections. */
export function registrarRows({ entries, twelveHour }: Plan): (string | number)[][] {
  // As a list of assignments is read: days by their letters, and no term for all year.
  const rows = entries.map((entry) => ({
    ...entry,
    term: entry.term === ALL_YEAR ? "" : entry.term,
    meets: timeWords(entry.meetings, twelveHour, true),
  }));
  const fields = usedFields(rows, CLASS_FIELDS);
  return [
    [...fields.map((field) => HEADERS[field]), HEADERS.instructor, "Load"],
    ...rows.map((row) => [...fields.map((field) => fieldOf(row, field)), row.instructor ?? NOBODY, row.sections]),
  ];
}

/** The same rows as a sheet that is to be saved as CSV, so with the apostrophes that keep text from running there. */
export function describeRegistrar(plan: Plan): SheetDescription {
  const rows = registrarRows(plan).map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(/^[=+\-@\t\r]/, "'$&") : cell)),
  );
  return { name: "Teaching plan", rows, columns: [{ left: 0, right: rows[0].length - 1, width: 20 }] };
}
