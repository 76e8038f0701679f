import type { Origin } from "../../model/department";
import { ownText } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { type Header, headerCell } from "./table";

/** A cell with the user's own header over it, for the solver's messages to cite. */
export function originOf(header: Header, cell: Cell): Origin {
  return { ...refOf(cell), header: ownText(headerCell(header, cell.column)) || header.labels[cell.column] };
}
