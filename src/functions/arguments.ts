import { isBlank, textOf } from "../input/cells/text";
import type { LimitPolicy } from "../input/people/claims";
import { readDepartment } from "../input/read-department";
import { type InputRole, type Reading, ROLES } from "../input/reading";
import { UNKNOWN_COURSE, UNKNOWN_INSTRUCTOR } from "../input/unknown";
import { cellPosition, type CellValue, type Grid } from "../model/grid";
import { LIMITS } from "../model/limits";
import type { Split } from "../model/options";
import type { Problem } from "../model/problem";
import { listed } from "../model/words";
import { type FunctionOptions, OPTION_WORDS, WISH_COST } from "../report/function-options";

/** A range as Excel hands it over. An optional one that was left out is null. */
export type RangeArgument = readonly (readonly unknown[])[] | null | undefined;

type Ranges = Readonly<Partial<Record<InputRole | "glossary", RangeArgument>>>;

/** Errors, linked data types and formatted numbers arrive as objects. */
function cellValueOf(value: unknown): CellValue {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (typeof value !== "object" || value === null) return "";
  const { text, basicValue, code } = value as Record<string, unknown>;
  return cellValueOf(text ?? basicValue ?? code ?? "#VALUE!");
}

export function gridOf(name: string, range: RangeArgument): Grid {
  const rows: readonly (readonly unknown[])[] = Array.isArray(range) ? range : [[range]];
  return { name, top: 0, left: 0, rows: rows.map((row) => row.map(cellValueOf)) };
}

/** In a Load column, the 0 that some hosts pass for a blank cell has to mean blank. */
export function withZerosBlank(grid: Grid): Grid {
  return { ...grid, rows: grid.rows.map((row) => row.map((value) => (value === 0 ? "" : value))) };
}

/** The text of each cell of a range, empty for a blank. */
export function textsOf(range: RangeArgument): string[][] {
  return gridOf("", range).rows.map((row) => row.map((value) => (isBlank(value) ? "" : textOf(value))));
}

function sameGrid(a: Grid, b: Grid): boolean {
  const sameRow = (row: readonly CellValue[], at: number): boolean =>
    row.length === b.rows[at].length && row.every((value, column) => value === b.rows[at][column]);
  return a.rows.length === b.rows.length && a.rows.every(sameRow);
}

const lastReadings = new Map<string, { grids: readonly Grid[]; reading: Reading }>();

/** Reads ranges as the sheets would be read. Every formula of a workbook passes the same ones, so the last reading is kept. */
export function readRanges(ranges: Ranges, policy: LimitPolicy, split?: Split | null): Reading {
  const given = (name: keyof Ranges): Grid => gridOf(name, Array.isArray(ranges[name]) ? ranges[name] : []);
  const roles = [...ROLES, ...(Array.isArray(ranges.lastYear) ? (["lastYear"] as const) : [])];
  const inputs = roles.map((role) =>
    role === "rules" || role === "lastYear" ? withZerosBlank(given(role)) : given(role),
  );
  const glossary = given("glossary");
  const [key, grids] = [`${policy} ${split ?? ""} ${Object.keys(ranges)} ${roles}`, [...inputs, glossary]];
  const last = lastReadings.get(key);
  if (last?.grids.every((grid, at) => sameGrid(grid, grids[at]))) return last.reading;
  const picks = Object.fromEntries(roles.map((role) => [role, role]));
  const reading = readDepartment(inputs, { picks, policy, split, glossary });
  lastReadings.set(key, { grids, reading });
  return reading;
}

/** Options as the command line words them, with or without their dashes: "allow-idle, --split whole, wish-cost 3". */
export function optionsOf(argument: unknown): FunctionOptions {
  let wishCost: FunctionOptions = {};
  const text = textsOf([[argument]])[0][0]
    .toLowerCase()
    .replace(/wish[ -]cost[ =:-]?\s*([^\s,;]*)/, (_, number: string) => {
      if (!/^\d+$/.test(number) || Number(number) > LIMITS.wishCost)
        throw invalidValue(`${WISH_COST} takes a whole number from 0 to ${LIMITS.wishCost}.`);
      wishCost = { wishCost: Number(number) };
      return "";
    });
  const words = text.replace(/\b(split|allow|listed|in)[ =]/g, "$1-").match(/[^\s,;-][^\s,;]*/g) ?? [];
  const known = Object.keys(OPTION_WORDS);
  const unknown = words.find((word) => !known.includes(word));
  if (unknown) throw invalidValue(`"${unknown}" is not an option. The options are ${listed([...known, WISH_COST])}.`);
  return Object.assign(wishCost, ...words.map((word) => OPTION_WORDS[word]));
}

/** Excel shows no more of a message than this. */
const LONGEST_MESSAGE = 255;

export function invalidValue(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message.slice(0, LONGEST_MESSAGE));
}

function isUnknown({ code }: Problem): boolean {
  return code === UNKNOWN_COURSE || code === UNKNOWN_INSTRUCTOR;
}

/** A function is not told where its ranges are, so a cell is named by its place in the argument. */
export function problemWords({ message, sheet, cell }: Problem): string {
  if (cell === undefined) return message;
  const { row, column } = cellPosition(cell);
  return `${message} See row ${row + 1}, column ${column + 1} of ${sheet}.`;
}

/** #N/A for an unknown name or code, #VALUE! for anything else; only these two can carry a message. */
export function errorOf(problem: Problem): CustomFunctions.Error {
  if (!isUnknown(problem)) return invalidValue(`${problemWords(problem)} ${problem.remedy ?? ""}`.trim());
  return new CustomFunctions.Error(
    CustomFunctions.ErrorCode.notAvailable,
    problemWords(problem).slice(0, LONGEST_MESSAGE),
  );
}

export function firstError(problems: readonly Problem[]): Problem {
  return problems.filter(({ severity }) => severity === "error")[0];
}
