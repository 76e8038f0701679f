import type { Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { ownText, quoted } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder } from "../cells/text";
import { headerCell, type Table } from "../tables/table";

/** A problem about a value that could not be read, and its cell. */
export interface Slip {
  readonly problem: Problem;
  readonly cell: Cell;
}

/** Fewer than this are slips, each worth a message of its own. */
const FEWEST = 3;

function mostOf(slips: readonly Slip[], table: Table, columns: readonly number[]): { bad: number; all: number } {
  const { view, headerRow } = table;
  let all = 0;
  for (const column of columns) all += view.below(headerRow, column).filter(({ text }) => !isPlaceholder(text)).length;
  return { bad: new Set(slips.map(({ problem }) => problem.cell)).size, all };
}

function oneError(slips: readonly Slip[], where: string, { bad, all }: ReturnType<typeof mostOf>): Problem {
  const [{ problem }] = slips;
  const examples = listed([...new Set(slips.map(({ cell }) => ownText(cell)))].map(quoted), 3);
  const share =
    bad === all ? `None of the ${counted(all, "value")} ${where} can` : `${bad} of the ${all} values ${where} cannot`;
  const isPlain = problem.code === "unknown-course" || problem.code === "unread-mark";
  const cause = problem.code === "unknown-course" ? "be found in Courses" : "be read";
  return {
    ...problem,
    severity: "error",
    message: `${share} ${cause}: ${examples}.${isPlain ? "" : ` ${problem.message}`}`,
    fix: undefined,
  };
}

/** Wishes may be for many courses that are not on offer. Those codes were read, and are rightly left out. */
function areCancelled(slips: readonly Slip[]): boolean {
  const isCode = ({ problem, cell }: Slip): boolean =>
    problem.code === "unknown-course" && problem.severity !== "error" && /\d\d/.test(cell.text);
  return 2 * slips.filter(isCode).length > slips.length;
}

/**
 * Where most of a column cannot be read, or most of a sheet's wishes, the column was probably misunderstood. Gives the
 * one error that stands for each of those slips.
 */
export function errorsFor(slips: readonly Slip[], table: Table, wishColumns: readonly number[]): Map<Problem, Problem> {
  const errors = new Map<Problem, Problem>();
  const byColumn = new Map<number, Slip[]>();
  for (const slip of slips.filter(({ cell }) => cell.row > table.headerRow && cell.text !== "")) {
    byColumn
      .set(slip.cell.column, byColumn.get(slip.cell.column) ?? [])
      .get(slip.cell.column)
      ?.push(slip);
  }
  const fold = (columns: readonly number[], where: string): void => {
    const inside = columns
      .flatMap((column) => byColumn.get(column) ?? [])
      .filter(({ problem }) => !errors.has(problem));
    if (inside.length === 0) return;
    const counts = mostOf(inside, table, columns);
    const isEverything = columns === wishColumns && counts.bad === counts.all && counts.all > 1;
    if (!isEverything && (counts.bad < FEWEST || 2 * counts.bad <= counts.all)) return;
    // One course of a grid that few answered is not worth stopping for.
    if (
      columns !== wishColumns &&
      wishColumns.length > 1 &&
      inside[0].problem.code === "unread-mark" &&
      counts.bad < 2 * FEWEST
    )
      return;
    if (!isEverything && areCancelled(inside)) return;
    const error = oneError(inside, where, counts);
    for (const { problem } of inside) errors.set(problem, error);
  };
  fold(wishColumns, "among the preferences");
  for (const column of byColumn.keys()) {
    const header = ownText(headerCell(table, column));
    fold([column], header === "" ? "in this column" : `under ${quoted(header)}`);
  }
  return errors;
}
