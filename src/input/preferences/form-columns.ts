import { fold } from "../cells/text";
import { columnsNamed } from "../tables/fields";
import { cellIn, type Header } from "../tables/table";

/** The columns that a form adds to its export. */
export interface FormColumns {
  readonly stamp?: number;
  readonly finished?: number;
  readonly email?: number;
  /** Microsoft Forms numbers its answers as they come. */
  readonly serial?: number;
}

export function formColumns({ labels }: Header): FormColumns {
  const [submitted, started, finished, email] = (["submitted", "started", "finished", "email"] as const).map(
    (heading): number | undefined => columnsNamed(labels, heading)[0],
  );
  const serial = started && fold(labels[started - 1]) === "id" ? started - 1 : undefined;
  return { stamp: submitted ?? started, finished, email, serial };
}

/** Qualtrics exports the author's own trials of a form among the answers. */
export function isTrial({ view }: Header, { stamp }: FormColumns, row: number): boolean {
  return stamp !== undefined && view.rows[row].some((value) => value === "Survey Preview" || value === "Survey Test");
}

export function isUnfinished(header: Header, { finished }: FormColumns, row: number): boolean {
  return finished !== undefined && !/^(true|yes|1)$/i.test(cellIn(header, row, finished).text);
}

export function formUses(header: Header): [number, string][] {
  const { stamp, finished, email, serial } = formColumns(header);
  const [started] = columnsNamed(header.labels, "started") as (number | undefined)[];
  const uses = [
    [started, "Time of the answer"],
    [stamp, "Time of the answer"],
    [finished, "Whether it was finished"],
    [email, "Email"],
    [serial, "Number of the answer"],
  ] as const;
  return uses.flatMap(([column, use]) => (column === undefined ? [] : [[column, use]]));
}
