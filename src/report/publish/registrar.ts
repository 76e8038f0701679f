import { meetsText } from "../../model/meetings";
import type { SheetDescription } from "../sheet";
import { cellOf, HEADERS, usedFields } from "./columns";
import type { Plan } from "./plan";

/** What registrars' systems, and Allot's own reader, take for nobody. */
const NOBODY = "TBA";

/** One row for each class and instructor, under a header row. Load is in sections. */
export function registrarRows({ entries, classes, terms }: Plan): (string | number)[][] {
  // As a list of assignments is read: days by their letters, and no term for all year.
  const rows = entries.map((entry) => {
    const { term, meets } = classes[entry.taught];
    return { ...entry, term: term === undefined ? "" : terms[term], meets: meetsText(meets) };
  });
  const fields = usedFields(rows, ["term", "course", "title", "section", "meets", "credits"]);
  return [
    [...fields.map((field) => HEADERS[field]), HEADERS.instructor, "Load"],
    ...rows.map((row) => [...fields.map((field) => cellOf(row, field)), row.instructor ?? NOBODY, row.sections]),
  ];
}

/** The same rows as a sheet that is to be saved as CSV, so with the apostrophes that keep text from running there. */
export function describeRegistrar(plan: Plan): SheetDescription {
  const rows = registrarRows(plan).map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(/^[=+\-@\t\r]/, "'$&") : cell)),
  );
  return { name: "Teaching plan", rows, columns: [{ left: 0, right: rows[0].length - 1, width: 20 }] };
}
