import type { Origin } from "../../model/department";
import type { Problem } from "../../model/problem";
import { distinct } from "../../model/words";
import { leftOverBeside, overruled, withIgnore } from "../cells/left-over";
import { amountText } from "../cells/numbers";
import { contentOf, errorAt, errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, yesOrNo } from "../cells/text";
import { type Context, GROUP, type Parser } from "../columns/column";
import { COLUMNS, type Field } from "../columns/columns";
import type { Catalogue } from "../courses/catalogue";
import { Directory } from "../people/names";
import { columnsNamed } from "./fields";
import { cellIn, type Header, headerCell, isGlossed, originOf } from "./table";

// Finds and reads the columns whose entries have a parser.

/** A value, and where it stands. */
export interface Detail<Value = unknown> {
  /** Absent when the cell asks for nothing. */
  readonly value?: Value;
  readonly cell: Cell;
  readonly header: Header;
}

type ValueOf<Entry> = Entry extends { parser: { parse: (...given: never[]) => infer Value } }
  ? Exclude<Value, Problem | null | undefined>
  : never;

/** What some rows say under each column of a set of entries. */
export type Details<Entries> = {
  readonly [Key in keyof Entries as Entries[Key] extends { parser: object } ? Key : never]?: Detail<
    ValueOf<Entries[Key]>
  >;
};

/** Which entry reads each column. */
export type DetailColumns = ReadonlyMap<number, Field>;

/** A value, and then a remark: "1 (grant)", "yes - since 2019", "2, ideally". */
const REMARKED = /^(.+?)(?: ?\(|,? [-–—] |[,;:] | (?=for |if |but |in |because ))(.*\p{L}.*?)\)?$/u;

function parsed(parser: Parser, text: string, context: Context): { value: unknown; rest?: string } {
  const value = parser.parse(text, context);
  const [, head, rest] = (value === undefined && REMARKED.exec(text)) || [];
  return head ? { value: parser.parse(head, context), rest } : { value };
}

function isProblem(value: unknown): value is Problem {
  return typeof value === "object" && value !== null && "severity" in value;
}

/** The free columns that some entries read. One whose header fits but none of whose values do is about something else. */
export function findDetails(
  header: Header,
  entries: object,
  isFree: (column: number) => boolean,
  catalogue: () => Catalogue,
): Map<number, Field> {
  const found = new Map<number, Field>();
  for (const field of Object.keys(entries) as Field[]) {
    const { parser } = COLUMNS[field];
    for (const column of parser ? columnsNamed(header.labels, field) : []) {
      if (!parser || !isFree(column) || found.has(column)) continue;
      const known = { catalogue: catalogue(), directory: new Directory([]) };
      const cells = header.view
        .below(header.headerRow, column)
        .filter(({ text }) => !isPlaceholder(text) || yesOrNo(text) === false);
      const fits = (cell: Cell): boolean => parsed(parser, cell.text, { ...known, cell }).value !== undefined;
      if (isGlossed(header, column) || cells.some(fits) || cells.every(({ text }) => isPlaceholder(text)))
        found.set(column, field);
    }
  }
  return found;
}

/** Makes a fault of a limit an error, and that of a wish a warning. Either way one click ignores the column. */
export function asFaultOf(header: Header, column: number, isLimit: boolean, problem: Problem): Problem {
  const weighed: Problem = isLimit
    ? { ...problem, severity: "error" }
    : { ...problem, severity: "warning", message: `${problem.message} It is left out.` };
  return withIgnore(weighed, headerCell(header, column));
}

function readDetail(header: Header, parser: Parser, context: Context, problems: Problem[]): Detail | undefined {
  const { cell } = context;
  const text = amountText(cell);
  if (text === "") return undefined;
  const { isLimit = false, expects } = parser;
  const { value, rest } = isErrorValue(text) ? { value: errorValue(cell) } : parsed(parser, text, context);
  if (value === undefined && isPlaceholder(text)) return undefined;
  const under = `under ${contentOf(headerCell(header, cell.column))}`;
  if (value === undefined || isProblem(value)) {
    const fault =
      value ??
      errorAt(cell, isLimit ? "bad-limit" : "unread-wish", `${contentOf(cell)} cannot be read ${under}.`, expects);
    problems.push(asFaultOf(header, cell.column, isLimit, fault));
    return undefined;
  }
  if (rest) problems.push(leftOverBeside(cell, rest, `the rest was read ${under}`, context.catalogue.offer.terms));
  return { value: value ?? undefined, cell, header };
}

/** What the rows of one class or person say. The first value stands, but groups add up. */
export function readDetails<Entries>(
  header: Header,
  columns: DetailColumns,
  rows: readonly number[],
  known: Omit<Context, "cell">,
  problems: Problem[],
): Details<Entries> {
  let details: Details<Entries> = {};
  for (const row of rows) {
    for (const [column, field] of columns) {
      const { parser } = COLUMNS[field];
      const detail = parser && readDetail(header, parser, { ...known, cell: cellIn(header, row, column) }, problems);
      if (detail) details = mergedDetails(details, { [field]: detail } as Details<Entries>, problems);
    }
  }
  return details;
}

/** `first`, and whatever only `second` has. Where they differ, `second` is reported. */
export function mergedDetails<Given extends object>(first: Given, second: Given, problems: Problem[]): Given {
  const merged: Partial<Record<Field, Detail>> = { ...first };
  for (const [field, detail] of Object.entries(second) as [Field, Detail][]) {
    const kept = (merged[field] ??= detail);
    if (JSON.stringify(kept.value) === JSON.stringify(detail.value)) continue;
    if (COLUMNS[field].parser !== GROUP) problems.push(overruled(detail.cell, kept.cell, COLUMNS[field].header));
    else
      merged[field] = {
        ...kept,
        value: distinct([kept, detail].flatMap(({ value }) => String(value).split("; "))).join("; "),
      };
  }
  return merged as Given;
}

/** The fields of a class or a person that some details give, with the cells that they come from. */
export function fieldsFrom<Given extends Record<string, Detail | undefined>>(
  details: Given,
): { values: { [Key in keyof Given]?: NonNullable<Given[Key]>["value"] }; origins: { [Key in keyof Given]?: Origin } } {
  const given = Object.entries(details).flatMap(([field, detail]) =>
    detail?.value === undefined ? [] : [{ field, ...detail }],
  );
  return {
    values: Object.fromEntries(given.map(({ field, value }) => [field, value])) as never,
    origins: Object.fromEntries(given.map(({ field, header, cell }) => [field, originOf(header, cell)])) as never,
  };
}
