import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { contentOf, errorAt, noteAt, ownText, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { COLUMNS, type Field } from "../columns/columns";

export function missingColumn(header: Cell, field: Field): Problem {
  const name = COLUMNS[field].header;
  const message = `${header.view.grid.name} has no ${name} column.`;
  return errorAt(
    header,
    "missing-column",
    message,
    `Add one, or type "${name}" as the header of the column that holds it.`,
  );
}

export function repeatedColumn(header: Cell, first: Cell): Problem {
  const message = `Two columns are headed ${contentOf(header)}; only the one at ${refOf(first).cell} was read.`;
  return { ...warningAt(header, "repeated-column", message, "Rename or delete one of them."), related: [refOf(first)] };
}

export function skippedRow(cell: Cell): Problem {
  const message = `The row of ${contentOf(cell)} was taken for a total or a remark, and passed over.`;
  return noteAt(cell, "skipped-row", message, "If it is data, reword this cell or fill in the rest of the row.");
}

const MOST_COLUMNS_NAMED = 60;

/** Where a column without a header stands. In a sheet that was turned, it is a row. */
export function columnPlace(header: Cell): string {
  const { cell } = refOf(header);
  return header.view.transposed ? `row ${cell.replace(/\D/g, "")}` : `column ${cell.replace(/\d/g, "")}`;
}

export function unusedColumns(headers: readonly Cell[]): Problem {
  const names = headers.map((header) => (ownText(header) === "" ? columnPlace(header) : quoted(ownText(header))));
  const message = `Not used: ${listed(names, MOST_COLUMNS_NAMED)}.`;
  const remedy = `If ${names.length > 1 ? "one" : "it"} matters, say what it means in the Glossary; "ignore" there ends this note.`;
  return noteAt(headers[0], "unused-column", message, remedy);
}
