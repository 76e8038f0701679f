import type { Cell } from "../cells/sheet-view";
import { bareHeader } from "../tables/fields";
import type { Header } from "../tables/table";

/** An export has rows for cancelled sections and for exams, which nobody is to teach. */
export function saysNoClass({ text, view, column }: Cell): boolean {
  // Where A is active, C is not closed but cancelled.
  if (/^[CXI]$/.test(text)) return view.sample(-1, column).some((cell) => cell.text === "A");
  return /^(cancel+ed( section)?|inactive|(final )?exam(ination)?|finl?)$/i.test(text);
}

/** The columns that say so of some row. */
export function statusColumns({ view, headerRow, labels }: Header): number[] {
  const isStatus = (label: string): boolean => /status|stat$|^(meeting|mtg|schedule)?type$/.test(bareHeader(label));
  return [...labels.keys()].filter(
    (column) =>
      isStatus(labels[column]) &&
      view
        .below(headerRow, column)
        .some((cell) => (cell.text.length > 1 || /stat/i.test(labels[column])) && saysNoClass(cell)),
  );
}
