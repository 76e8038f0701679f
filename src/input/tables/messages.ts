import type { Problem } from "../../model/problem";
import { errorAt, noteAt, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import type { Field } from "../reading";

const COLUMN_NAMES = {
  name: "Name",
  course: "Course code",
  type: "Type",
  sections: "Sections",
  rule: "Rule",
} satisfies Partial<Record<Field, string>>;

export function missingColumn(header: Cell, field: keyof typeof COLUMN_NAMES): Problem {
  const name = COLUMN_NAMES[field];
  const message = `${header.view.grid.name} has no ${name} column.`;
  return errorAt(
    header,
    "missing-column",
    message,
    `Add one, or type "${name}" as the header of the column that holds it.`,
  );
}

export function repeatedColumn(header: Cell, first: Cell): Problem {
  const message = `Two columns are headed ${quoted(header.text)}; only the one at ${refOf(first).cell} was read.`;
  return { ...warningAt(header, "repeated-column", message, "Rename or delete one of them."), related: [refOf(first)] };
}

export function skippedRow(cell: Cell): Problem {
  const message = `The row of ${quoted(cell.text)} was taken for a total or a remark, and passed over.`;
  return noteAt(cell, "skipped-row", message, "If it is data, reword this cell or fill in the rest of the row.");
}
