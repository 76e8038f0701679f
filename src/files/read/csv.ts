import Papa from "papaparse";
import { headingCount } from "../../input/tables/fields";
import { tooManyRows } from "../../input/limits";
import { textOf } from "../../input/cells/text";
import { cellAddress, type CellRef, type Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import type { Steps } from "../../report/steps";
import { decode } from "./decode";
import { outsizeRow, strayQuote, Unreadable } from "./problems";

const DELIMITERS = [",", ";", "\t", "|"];
/** What a worksheet can hold. */
const MOST = { columns: 16_384, characters: 32_767 };
/** Papa drops it from the start of a text, and leaves it out of its count. */
const BYTE_ORDER_MARK = "\ufeff";
const STEP = { rows: 50, characters: 65_536 };
const SAMPLE = { rows: 30, characters: 200_000, columns: 100 };

export function* readCsv(name: string, bytes: Uint8Array, problems: Problem[]): Steps<Grid> {
  const decoded = decode(name, bytes, problems);
  yield;
  // Excel obeys a first line of "sep=;" and does not show it.
  const [hint, stated] = /^"?sep=(.)"?[,;]*\r?\n/i.exec(decoded) ?? [""];
  const text = withTightQuotes(withoutBlankTail(decoded.slice(hint.length).replace(/\r\n?/g, "\n")));
  yield;
  const delimiter = stated ?? delimiterOf(text);
  const rows: string[][] = [];
  const where = (row: number): CellRef => ({ sheet: name, cell: cellAddress(row, 0) });
  for (let at = 0; at < text.length;) {
    yield;
    const { data, errors, length } = nextRows(text, at, delimiter);
    const fault = errors.find(({ type }) => type === "Quotes");
    if (fault) throw new Unreadable(strayQuote(where(rows.length + (fault.row ?? 0))));
    for (const row of data) {
      const isOutsize = row.length > MOST.columns || row.some((field) => field.length > MOST.characters);
      if (isOutsize) throw new Unreadable(outsizeRow(where(rows.length), MOST));
      if (rows.push(row.some(isGuarded) ? row.map(unguarded) : row) > LIMITS.rows)
        throw new Unreadable(tooManyRows(name));
    }
    at += length;
  }
  return { name, top: 0, left: 0, rows };
}

/** Excel saves a line of bare delimiters for every row that is merely formatted. */
function withoutBlankTail(text: string): string {
  let end = text.length;
  while (end > 0 && ",;\t\n \x1a".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** A quoted field may follow a space, as in: Ada, "CS 101, CS 102". */
function withTightQuotes(text: string): string {
  return text.replace(/([,;]) +"(?=[^",;\n][^"\n]*" *([,;\n]|$))/g, '$1"');
}

/** Some whole rows from `at`, and how much of the text they take. Without quotes, every line is a row. */
function nextRows(text: string, at: number, delimiter: string): Papa.ParseResult<string[]> & { length: number } {
  const lineEnd = text.indexOf("\n", at + STEP.characters);
  const lines = text.slice(at, lineEnd < 0 ? undefined : lineEnd);
  if (!lines.includes('"')) return { ...Papa.parse(lines, { delimiter, newline: "\n" }), length: lines.length + 1 };
  const parsed = parse(text.slice(at), delimiter, STEP.rows);
  const taken = parsed.meta.cursor + Number(text[at] === BYTE_ORDER_MARK);
  return { ...parsed, length: parsed.data.length < STEP.rows ? text.length : taken };
}

function parse(text: string, delimiter: string, rows: number): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: rows, fastMode: false });
}

/**
 * Lists inside cells can outnumber the real delimiters, so the one that brings out the most known headers wins;
 * of equals, the one that splits the most rows.
 */
function delimiterOf(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = parse(text.slice(0, SAMPLE.characters), delimiter, SAMPLE.rows);
    const split = data.filter((row) => row.length > 1);
    const headings = split.map((row) => headingCount(row.slice(0, SAMPLE.columns).map(textOf)));
    return Math.max(0, ...headings) * (SAMPLE.rows + 1) + split.length;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function isGuarded(field: string): boolean {
  return field[0] === "'" || field[0] === "=";
}

/** Undoes the two ways in which CSV keeps text from being taken for a formula or a number: '=text and ="007". */
function unguarded(field: string): string {
  return field.replace(/^'(?=[=+\-@])|^="(.*)"$/, "$1");
}
