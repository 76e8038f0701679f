import { HyperFormula } from "hyperformula";
import type { Area } from "../../../src/report/sheet";
import { requireArgument } from "../excel-error";

export const ENGINE_OPTIONS = {
  licenseKey: "gpl-v3",
  useArrayArithmetic: true,
  accentSensitive: true,
  evaluateNullToZero: true,
  ignoreWhiteSpace: "any",
  maxRows: 1_048_576,
} as const;

const LONGEST_FORMULA = 8192;
const LONGEST_STRING = 255;
const STRING = /"(?:[^"]|"")*"/.source;
const QUOTED_SHEET = /'(?:[^']|'')+'/.source;
const STRING_OR_SHEET = new RegExp(`${STRING}|(${QUOTED_SHEET}|(?<![#\\p{L}\\d_.])[\\p{L}\\d_.]+)!([$\\w:]+)`, "gu");

function unquoted(sheet: string): string {
  return sheet.startsWith("'") ? sheet.slice(1, -1).replaceAll("''", "'") : sheet;
}

/** Rewrites each reference to another sheet; `replace` returns undefined to keep one. */
export function mapReferences(formula: string, replace: (sheet: string, cells: string) => string | undefined): string {
  if (!formula.includes("!")) return formula;
  return formula.replace(STRING_OR_SHEET, (all, sheet, cells) => (sheet && replace(unquoted(sheet), cells)) ?? all);
}

const sheetsByFormula = new Map<string, readonly string[]>();

/** Every reading of a sheet asks this of all its formulas, so the answers are kept. */
export function sheetsIn(formula: string): readonly string[] {
  if (!formula.includes("!")) return [];
  const sheets =
    sheetsByFormula.get(formula) ??
    [...formula.matchAll(STRING_OR_SHEET)].flatMap(([, sheet]) => (sheet ? [unquoted(sheet)] : []));
  sheetsByFormula.set(formula, sheets);
  return sheets;
}

const CELL = /(\$?[A-Z]{1,3}\$?)(\d+)/.source;
const STRING_OR_CELLS = new RegExp(
  `${STRING}|(?<![\\p{L}\\d_.$])(?:(${QUOTED_SHEET}|[\\p{L}\\d_.]+)!)?${CELL}(?::${CELL})?(?![\\w(!])|${QUOTED_SHEET}`,
  "gu",
);

/** A formula once rows are deleted from the sheet that `isTarget` picks. Its own sheet is asked for as undefined. */
export function withoutRows(formula: string, gone: Area, isTarget: (sheet?: string) => boolean): string {
  const goneAbove = (row: number): number => Math.max(0, Math.min(row, gone.bottom + 1) - gone.top);
  return formula.replace(STRING_OR_CELLS, (all, sheet, left, top, right, bottom = top) => {
    if (!left || !isTarget(sheet && unquoted(sheet))) return all;
    const [first, last] = [top - goneAbove(top - 1), bottom - goneAbove(Number(bottom))];
    if (first > last) return "#REF!";
    return `${sheet ? `${sheet}!` : ""}${left}${first}${right ? `:${right}${last}` : ""}`;
  });
}

/** The parts of a formula that is one call of an add-in's function, such as `=ALLOT.COST(A1, "x")`. */
export function addInCall(formula: string, namespace?: string): { name: string; args: string[] } | undefined {
  const [, prefix, name, list] = /^=(\w+)\.(\w+)\((.*)\)$/s.exec(formula) ?? [];
  if (!name || prefix.toUpperCase() !== namespace) return undefined;
  const args = [""];
  let depth = 0;
  for (const [token] of list.matchAll(new RegExp(`${STRING}|${QUOTED_SHEET}|.`, "gs"))) {
    depth += Number(token === "(" || token === "{") - Number(token === ")" || token === "}");
    if (token === "," && depth === 0) args.push("");
    else args[args.length - 1] += token;
  }
  return { name: name.toUpperCase(), args: args.map((text) => text.trim()) };
}

/** HyperFormula writes a quote inside a string as \" and not as "". */
export function forEngine(formula: string): string {
  return formula.replace(new RegExp(`${QUOTED_SHEET}|${STRING}`, "g"), (token) =>
    token.startsWith('"') && token.slice(1, -1).includes('"')
      ? `("${token.slice(1, -1).replaceAll('""', '"&CHAR(34)&"')}")`
      : token,
  );
}

const parser = HyperFormula.buildEmpty(ENGINE_OPTIONS);
const wellFormed = new Set<string>();

export function checkSyntax(formula: string): void {
  requireArgument(formula.length <= LONGEST_FORMULA, "The formula is too long.");
  const shape = formula.replace(/\$?\b[A-Z]{1,3}\$?\d+\b/g, "A1");
  if (wellFormed.has(shape)) return;
  const strings = formula.match(new RegExp(STRING, "g")) ?? [];
  const short = strings.every((text) => text.length - 2 <= LONGEST_STRING);
  requireArgument(short, "A text in the formula is too long.");
  const local = mapReferences(formula, (_, cells) => cells);
  requireArgument(parser.validateFormula(forEngine(local)), `Not a formula: ${formula}`);
  wellFormed.add(shape);
}
