import { cellPosition } from "../../model/grid";
import type { Problem, Unknown } from "../../model/problem";
import { ownText } from "../cells/problem-at";
import type { Cell, SheetView } from "../cells/sheet-view";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { namesCourse } from "../courses/codes-in-cell";
import { meaningUnused } from "../glossary/glossary";
import { strangeTimeWords } from "../glossary/time-words";
import type { PreferencesTable } from "../preferences/find-table";
import type { Placed } from "../sheets/choose-sheets";
import { unusedColumns } from "../tables/messages";
import { headerCell, type Table, unusedIn } from "../tables/table";
import { errorsFor, type Slip } from "./unreadable";

const ABOUT_A_VALUE =
  /^(bad-.*|unknown-course|unknown-instructor|unknown-term|unknown-section|term-count|unread-mark|load-as-category)$/;
const ABOUT_A_COLUMN =
  /^(unread-column|unread-glossary|repeated-column|joined-columns|assumed-question|assumed-tiers)$/;
const ABOUT_A_SHEET = /^(missing-sheet|unclear-sheet|unused-sheet|sheet-by-headers|joined-sheets)$/;
const ABOUT_HEADERS = /^(missing-column|missing-list|ambiguous-grid|roster-without-loads|unused-column)$/;

const HINTS: Readonly<Record<Unknown["kind"], string>> = {
  sheet: "If its headers are in other words or another language, say what they mean in the Glossary.",
  column: "If the headers are in other words or another language, say what they mean in the Glossary.",
  word: "If it is your own word, or in another language, say what it means in the Glossary.",
};

export interface Review {
  readonly problems: readonly Problem[];
  /** The values that could not be read, including those that one error now stands for. */
  readonly slips: readonly Slip[];
  /** Most of some column was not understood, so advice on the department would be about the wrong one. */
  readonly hasUnreadable: boolean;
}

function cellAt(view: SheetView, address: string): Cell {
  const { row, column } = cellPosition(address);
  const [down, across] = [row - view.grid.top, column - view.grid.left];
  return view.transposed ? view.cell(across, down) : view.cell(down, across);
}

/** What the Glossary would have to explain for a value to be read. */
export function wordsIn({ problem, cell }: Slip): string[] {
  if (problem.code === "bad-time")
    return [...(problem.unknown ? [problem.unknown.text] : []), ...strangeTimeWords(cell.text)];
  const isList = problem.code === "unknown-course" && /[;,\n]/.test(String(cell.value));
  return cell.text === "" || isList || (problem.code !== "unread-mark" && /^[\d.,+-]*\d$/.test(cell.text))
    ? []
    : [ownText(cell)];
}

function unknownOf({ code, sheet, cell }: Problem, table: Table | undefined, slip?: Slip): Unknown | undefined {
  if (sheet === undefined) return undefined;
  if (ABOUT_A_SHEET.test(code)) return { kind: "sheet", sheet, text: sheet };
  if (ABOUT_HEADERS.test(code)) return { kind: "column", sheet, text: "" };
  if (ABOUT_A_COLUMN.test(code) && table && cell) {
    return { kind: "column", sheet, text: ownText(headerCell(table, cellAt(table.view, cell).column)) };
  }
  const [text] = slip && !slip.problem.fix && code !== "unknown-instructor" ? wordsIn(slip) : [];
  return text === undefined || looksLikeCode(text) ? undefined : { kind: "word", sheet, text };
}

function withLead(problem: Problem, unknown: Unknown | undefined): Problem {
  if (!unknown) return problem;
  const isStuck =
    problem.severity === "error" ? problem.code !== "unclear-sheet" : /^(unused-sheet|unread-mark)$/.test(problem.code);
  const needsHint = isStuck && !problem.remedy?.includes("Glossary");
  return { ...problem, unknown, remedy: needsHint ? `${problem.remedy} ${HINTS[unknown.kind]}` : problem.remedy };
}

function isIgnored(header: Cell): boolean {
  return header.text === "" && ownText(header) !== "";
}

/** The one note on the filled columns of a sheet that nothing reads and no other problem is about. */
function unusedNote(table: Table, problems: readonly Problem[]): Problem[] {
  const mentioned = problems.flatMap(({ code, sheet, cell }) =>
    sheet === table.view.grid.name && cell && ABOUT_A_COLUMN.test(code) ? [cellAt(table.view, cell).column] : [],
  );
  const unused = unusedIn(table).filter(
    (column) => !mentioned.includes(column) && !isIgnored(headerCell(table, column)),
  );
  const headers = unused.map((column) => headerCell(table, column));
  const [glossed, plain] = [true, false].map((is) => headers.filter(({ typed, value }) => (typed !== value) === is));
  return [...glossed.map(meaningUnused), ...(plain.length > 0 ? [unusedColumns(plain)] : [])];
}

/** Looks over what the readers reported: names what they left unread, sums up the unreadable, and points to the Glossary. */
export function review(reported: readonly Problem[], placed: readonly Placed[], catalogue: Catalogue): Review {
  const tables = new Map<string | undefined, Table & Partial<PreferencesTable>>(
    placed.flatMap(({ view, table }) => (table ? [[view.grid.name, table]] : [])),
  );
  const slips = new Map<Problem, Slip>();
  for (const problem of reported) {
    const view = tables.get(problem.sheet)?.view;
    if (view && problem.cell && ABOUT_A_VALUE.test(problem.code)) {
      slips.set(problem, { problem, cell: cellAt(view, problem.cell) });
    }
  }
  const errors = new Map<Problem, Problem>();
  for (const [sheet, table] of tables) {
    const own = [...slips.values()].filter(
      ({ problem, cell }) =>
        problem.sheet === sheet && !(problem.code === "unknown-course" && namesCourse(cell, catalogue)),
    );
    for (const [problem, error] of errorsFor(own, table, table.layout?.marks ?? table.layout?.columns ?? []))
      errors.set(problem, error);
  }
  const problems = new Map<Problem, Problem>();
  for (const problem of [...reported, ...[...tables.values()].flatMap((table) => unusedNote(table, reported))]) {
    const shown = errors.get(problem) ?? problem;
    if (problems.has(shown)) continue;
    problems.set(
      shown,
      withLead(shown, problem.unknown ?? unknownOf(problem, tables.get(problem.sheet), slips.get(problem))),
    );
  }
  return { problems: [...problems.values()], slips: [...slips.values()], hasUnreadable: errors.size > 0 };
}
