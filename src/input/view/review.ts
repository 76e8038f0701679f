import { cellPosition } from "../../model/grid";
import { hasErrors, type Problem, type Unknown } from "../../model/problem";
import { counted } from "../../model/words";
import { ownText } from "../cells/problem-at";
import type { Cell, SheetView } from "../cells/sheet-view";
import { textOf } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { namesCourse } from "../courses/codes-in-cell";
import { entriesFor, type Glossary, meaningUnused, wordKey } from "../glossary/glossary";
import { columnWord } from "../glossary/glossed";
import { doubtfulLetters, isTimeWording, strangeTimeWords } from "../glossary/time-words";
import type { PreferencesTable } from "../preferences/find-table";
import type { Placed } from "../sheets/choose-sheets";
import { unusedColumns } from "../tables/messages";
import { headerCell, type Table, unusedIn } from "../tables/table";
import { errorsFor, type Slip } from "./unreadable";

const ABOUT_A_VALUE =
  /^(bad-.*|unknown-course|unknown-instructor|unknown-term|unknown-section|term-count|unread-mark|unread-wish|unclear-day|load-as-category)$/;
/** These were understood, and are wrong. No word in the Glossary mends them. */
const UNDERSTOOD = /^(bad-link|bad-weeks|term-count|unknown-section|load-as-category)$/;
const ABOUT_A_COLUMN =
  /^(unread-column|unread-glossary|repeated-column|joined-columns|assumed-question|assumed-tiers)$/;
const ABOUT_A_SHEET = /^(missing-sheet|unclear-sheet|unused-sheet|sheet-by-headers|joined-sheets)$/;
const ABOUT_HEADERS = /^(missing-column|missing-list|ambiguous-grid|roster-without-loads|unused-column)$/;

const MOST_COMPARED = 200;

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
  if (problem.code === "unclear-day") return [problem.unknown?.text ?? ""];
  if (problem.code === "bad-time") {
    const strange = strangeTimeWords(cell);
    return problem.unknown && (strange.length === 0 || isTimeWording(problem.unknown.text))
      ? [problem.unknown.text, ...strange]
      : strange;
  }
  if (
    UNDERSTOOD.test(problem.code) ||
    (problem.code === "unknown-term" && /\d{3}/.test(cell.text.replace(/20\d\d/, "")))
  )
    return [];
  const isList = problem.code === "unknown-course" && /[;,\n]/.test(String(cell.value));
  return cell.text === "" || isList || (problem.code !== "unread-mark" && /^[\d.,+-]*\d$/.test(cell.text))
    ? []
    : [ownText(cell)];
}

/** What the Glossary calls a column: its header, or its letters when that is blank or comes twice. */
export function columnName({ view, headerRow }: Pick<Table, "view" | "headerRow">, column: number): string {
  const keyAt = (other: number): string => wordKey(textOf(view.typedAt(headerRow, other)));
  const header = textOf(view.typedAt(headerRow, column));
  const isRepeat =
    column < MOST_COMPARED && Array.from({ length: column }, (_, other) => keyAt(other)).includes(keyAt(column));
  return (header === "" || isRepeat) && !view.transposed ? columnWord(view.grid, column) : header;
}

function unknownOf(
  { code, sheet, cell }: Problem,
  table: Table | undefined,
  glossary: Glossary,
  slip?: Slip,
): Unknown | undefined {
  if (sheet === undefined) return undefined;
  if (ABOUT_A_SHEET.test(code)) return { kind: "sheet", sheet, text: sheet };
  if (ABOUT_HEADERS.test(code)) return { kind: "column", sheet, text: "" };
  if (ABOUT_A_COLUMN.test(code) && table && cell) {
    return { kind: "column", sheet, text: columnName(table, cellAt(table.view, cell).column) };
  }
  const words = slip && !slip.problem.fix && code !== "unknown-instructor" ? wordsIn(slip) : [];
  const text = words.find((word) => !entriesFor(glossary, sheet).has(wordKey(word))) ?? words.at(0);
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

/** A doubtful term makes every "2+2" look wrong. The term is then the error, and the loads are not. */
function withCauseOnce(problems: readonly Problem[]): readonly Problem[] {
  const causes = problems.filter(({ code, unknown, fix }) => code === "unclear-term" && (fix ?? unknown));
  const effects = problems.filter(({ code }) => code === "term-count");
  if (causes.length === 0 || effects.length === 0) return problems;
  const effect = `That leaves ${counted(effects.length, "load")} with the wrong number of terms.`;
  return problems.flatMap((problem) =>
    problem.code === "term-count"
      ? []
      : causes.includes(problem)
        ? { ...problem, severity: "error" as const, message: `${problem.message} ${effect}` }
        : problem,
  );
}

/** Looks over what the readers reported: names what they left unread, sums up the unreadable, and points to the Glossary. */
export function review(
  found: readonly Problem[],
  placed: readonly Placed[],
  catalogue: Catalogue,
  glossary: Glossary,
): Review {
  const tables = new Map<string | undefined, Table & Partial<PreferencesTable>>(
    placed.flatMap(({ view, table }) => (table ? [[view.grid.name, table]] : [])),
  );
  const letters = [...tables.values()].flatMap((table) =>
    doubtfulLetters(table, glossary, entriesFor(glossary, table.view.grid.name)),
  );
  const reported = [...withCauseOnce(found), ...letters];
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
        problem.sheet === sheet &&
        problem.code !== "unclear-day" &&
        !(problem.code === "unknown-course" && namesCourse(cell, catalogue)),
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
      withLead(shown, unknownOf(problem, tables.get(problem.sheet), glossary, slips.get(problem)) ?? problem.unknown),
    );
  }
  return {
    problems: [...problems.values()],
    slips: [...slips.values()],
    hasUnreadable: hasErrors([...errors.values()]),
  };
}
