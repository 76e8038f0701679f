import Papa from "papaparse";
import { headingCount } from "../../input/tables/fields";
import { tooManyRows } from "../../input/limits";
import { textOf } from "../../input/cells/text";
import { cellAddress, type Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { decode } from "./decode";
import { outsizeRow, strayQuote, Unreadable } from "./problems";

const DELIMITERS = [",", ";", "\t", "|"];
/** What a worksheet can hold. */
const MOST = { columns: 16_384, characters: 32_767 };
const SAMPLE = { rows: 30, characters: 200_000, columns: 100 };

export function readCsv(name: string, bytes: Uint8Array, problems: Problem[]): Grid {
  const decoded = decode(name, bytes, problems);
  // Excel obeys a first line of "sep=;" and does not show it.
  const [hint, stated] = /^"?sep=(.)"?[,;]*\r?\n/i.exec(decoded) ?? [""];
  const text = withoutBlankTail(decoded.slice(hint.length).replace(/\r\n?/g, "\n"));
  const { data, errors } = parse(text, stated ?? delimiterOf(text), LIMITS.rows + 1);
  const fault = errors.find(({ type }) => type === "Quotes");
  if (fault) throw new Unreadable(strayQuote({ sheet: name, cell: cellAddress(fault.row ?? 0, 0) }));
  if (data.length > LIMITS.rows) throw new Unreadable(tooManyRows(name));
  const isOutsize = (row: readonly string[]): boolean =>
    row.length > MOST.columns || row.some(({ length }) => length > MOST.characters);
  if (data.some(isOutsize))
    throw new Unreadable(outsizeRow({ sheet: name, cell: cellAddress(data.findIndex(isOutsize), 0) }, MOST));
  return { name, top: 0, left: 0, rows: data.map((row) => row.map(unguarded)) };
}

/** Excel saves a line of bare delimiters for every row that is merely formatted. */
function withoutBlankTail(text: string): string {
  let end = text.length;
  while (end > 0 && ",;\t\n \x1a".includes(text[end - 1])) end--;
  return text.slice(0, end);
}

function parse(text: string, delimiter: string, rows: number): Papa.ParseResult<string[]> {
  // A quoted field may follow a space, as in: Ada, "CS 101, CS 102".
  const tight = text.replace(/([,;]) +"(?=[^",;\n][^"\n]*" *([,;\n]|$))/g, '$1"');
  return Papa.parse<string[]>(tight, { delimiter, newline: "\n", preview: rows, fastMode: false });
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

/** Undoes the two ways in which CSV keeps text from being taken for a formula or a number: '=text and ="007". */
function unguarded(field: string): string {
  return field.replace(/^'(?=[=+\-@])|^="(.*)"$/, "$1");
}
