import { isOutputSheet } from "../model/output-mark";
import type { SheetDescription } from "../report/sheet";
import type { CellFormula, Sheet, Workbook } from "./workbook";

/** A text in quotes or a sheet of another workbook, which are skipped; or the name of a sheet, and its cells. */
const TEXT_OR_REFERENCE =
  /"[^"]*"|#REF!|\][^!\s,()]*!|(?:'((?:[^']|'')+)'|(?<![\p{L}\p{M}\p{N}_.])([\p{L}\p{M}\p{N}_.]+))![$\w:]*/gu;

function nameOf(quoted: string | undefined, plain: string | undefined): string | undefined {
  return quoted?.replaceAll("''", "'") ?? plain;
}

function sheetsIn(formula: string): string[] {
  if (!formula.includes("!")) return [];
  return [...formula.matchAll(TEXT_OR_REFERENCE)].flatMap(([, quoted, plain]) => nameOf(quoted, plain) ?? []);
}

function isAmong(name: string | undefined, names: readonly string[]): boolean {
  return names.some((other) => other.toLowerCase() === name?.toLowerCase());
}

/** A formula as Excel leaves it once these sheets are deleted. */
export function withoutSheets(formula: string, deleted: readonly string[]): string {
  return formula.replace(TEXT_OR_REFERENCE, (whole, quoted?: string, plain?: string) =>
    isAmong(nameOf(quoted, plain), deleted) ? "#REF!" : whole,
  );
}

/** The user's own formulas that deleting some of the sheets would break. */
export async function formulasReferringTo(
  workbook: Workbook,
  doomed: readonly Sheet[],
  all: readonly Sheet[],
): Promise<CellFormula[]> {
  const names = doomed.map(({ name }) => name);
  const own = all.filter((sheet) => !isOutputSheet(sheet) && !names.includes(sheet.name));
  const formulas = await workbook.readFormulas(own.map(({ name }) => name));
  return formulas.filter(({ formula }) => sheetsIn(formula).some((name) => isAmong(name, names)));
}

function formulasOf({ rows, addInCells = [], highlights = [], dropdowns = [] }: SheetDescription): string[] {
  const cells = [...rows.flat(), ...addInCells.map(({ content }) => content), ...highlights];
  return [
    ...cells.flatMap((cell) => (typeof cell === "object" && cell !== null ? [cell.formula] : [])),
    ...dropdowns.flatMap(({ source }) => (typeof source === "string" ? [source] : [])),
  ];
}

/** The names of the sheets that the formulas and dropdowns of these sheets refer to. */
export function referredSheets(sheets: readonly SheetDescription[]): string[] {
  return [...new Set(sheets.flatMap(formulasOf).flatMap(sheetsIn))];
}
