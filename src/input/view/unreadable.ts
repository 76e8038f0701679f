import type { Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { ownText, quoted } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder } from "../cells/text";
import { isKeyLetter, markOf } from "../preferences/marks";
import { headerCell, type Table } from "../tables/table";

/** A problem about a value that could not be read, and its cell. */
export interface Slip {
  readonly problem: Problem;
  readonly cell: Cell;
}

/** Fewer than this are slips, each worth a message of its own. */
const FEWEST = 3;

interface Share {
  readonly bad: number;
  readonly all: number;
}

/** In a grid, "No" says as little as a blank. */
function shareOf(slips: readonly Slip[], { view, headerRow }: Table, columns: readonly number[]): Share {
  const isBlank = (text: string): boolean =>
    slips[0].problem.code === "unread-mark" ? markOf(text).kind === "nothing" : isPlaceholder(text);
  let all = 0;
  for (const column of columns) all += view.below(headerRow, column).filter(({ text }) => !isBlank(text)).length;
  return { bad: new Set(slips.map(({ problem }) => problem.cell)).size, all };
}

function oneError(slips: readonly Slip[], where: string, { bad, all }: Share): Problem {
  const [{ problem }] = slips;
  const examples = listed([...new Set(slips.map(({ cell }) => ownText(cell)))].map(quoted), 3);
  const share =
    bad === all ? `None of the ${counted(all, "value")} ${where} can` : `${bad} of the ${all} values ${where} cannot`;
  const isPlain = problem.code === "unknown-course" || problem.code === "unread-mark";
  const cause = problem.code === "unknown-course" ? "be found in Courses" : "be read";
  return {
    ...problem,
    // A wish about times gives way, so it never stops a run.
    severity: /^(bad-time|unread-wish)$/.test(problem.code) ? problem.severity : "error",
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

/** A letter that comes again is part of a key, without which the marks that were read may mislead. */
function usesKey(slips: readonly Slip[]): boolean {
  const letters = slips.flatMap(({ problem, cell }) =>
    problem.code === "unread-mark" && isKeyLetter(cell.text) ? cell.text : [],
  );
  return new Set(letters).size < letters.length;
}

function isMost(slips: readonly Slip[], { bad, all }: Share, fewest: number = FEWEST): boolean {
  return bad >= fewest && 2 * bad > all && !areCancelled(slips);
}

/**
 * Where most of a column cannot be read, or most of a sheet's wishes, the column was probably misunderstood. Gives the
 * one error that stands for each of those slips.
 */
export function errorsFor(slips: readonly Slip[], table: Table, wishColumns: readonly number[]): Map<Problem, Problem> {
  const errors = new Map<Problem, Problem>();
  const byColumn = new Map<number, Slip[]>();
  for (const slip of slips.filter(({ cell }) => cell.row > table.headerRow && cell.text !== "")) {
    if (!byColumn.get(slip.cell.column)?.push(slip)) byColumn.set(slip.cell.column, [slip]);
  }
  const sumUp = (
    columns: readonly number[],
    where: string,
    isError: (inside: Slip[], share: Share) => boolean,
  ): void => {
    const inside = columns
      .flatMap((column) => byColumn.get(column) ?? [])
      .filter(({ problem }) => !errors.has(problem));
    const share = inside.length > 0 && shareOf(inside, table, columns);
    if (!share || !isError(inside, share)) return;
    const error = oneError(inside, where, share);
    for (const { problem } of inside) errors.set(problem, error);
  };

  sumUp(
    wishColumns,
    "among the preferences",
    (inside, share) => (share.bad === share.all && share.all > 1) || isMost(inside, share) || usesKey(inside),
  );
  for (const [column, [{ problem }]] of byColumn) {
    const header = ownText(headerCell(table, column));
    // One course of a grid that few answered is not worth stopping for.
    const fewest = wishColumns.length > 1 && problem.code === "unread-mark" ? 2 * FEWEST : FEWEST;
    sumUp([column], header === "" ? "in this column" : `under ${quoted(header)}`, (inside, share) =>
      isMost(inside, share, fewest),
    );
  }
  return errors;
}
