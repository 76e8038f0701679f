import { unitsOf } from "../../model/amounts";
import type { Department, Rule } from "../../model/department";
import { cellPosition, type CellRef } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { hasWishes } from "../../model/wishes";
import { distinct, hasCategory, listed, MOST_NAMED } from "../../model/words";

const NUMBERS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/** "three", or "14". */
export function numberWord(count: number): string {
  return NUMBERS[count] ?? count.toLocaleString("en-US");
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The one number that a department is shown. */
export function scoreName(department: Department): string {
  return hasWishes(department) ? "score" : "metric";
}

/** "Rules rows 3 and 7". A rule that stands in no cell is the one that "why not?" tries. */
export function whereWords(rules: readonly Rule[]): string {
  const sources = rules.flatMap(({ source }) => source ?? []);
  const places = distinct(sources.map(({ sheet }) => sheet)).map((sheet) => {
    const rows = distinct(sources.filter((at) => at.sheet === sheet).map(({ cell }) => cellPosition(cell).row + 1));
    return `${sheet} ${rows.length === 1 ? "row" : "rows"} ${listed(rows.sort((a, b) => a - b).map(String), MOST_NAMED)}`;
  });
  return listed(sources.length < rules.length ? [...places, "this wish"] : places);
}

/** The rules as the subject of a verb: "Rules row 3 gives", "Rules rows 3 and 7 give". */
export function rulesDo(rules: readonly Rule[], verb: string): string {
  const subject = whereWords(rules);
  return `${rules.some(({ source }) => source) ? subject : capitalised(subject)} ${verb}${rules.length === 1 ? "s" : ""}`;
}

/** An amount as it would be typed in the cell of somebody's maximum. */
export function asTyped(department: Department, amount: number, instructor: number, term?: number): number {
  return unitsOf(term === undefined && hasCategory(department, instructor) ? 2 * amount : amount);
}

/** "Change or remove one of these rules, or ...", when there is a rule that the chair could remove. */
export function remedyOf(rules: readonly Rule[], otherwise: readonly string[]): string {
  const written = rules.filter((rule) => rule.source).length;
  const removal = written === 0 ? [] : [`change or remove ${written === 1 ? "the rule" : "one of these rules"}`];
  return `${capitalised(distinct([...removal, ...otherwise]).join(", or ") || "loosen a limit, or ask for something else")}.`;
}

/** The cells of a problem: the first is its own, and the rest are related. Each comes once. */
export function located(
  cells: readonly (CellRef | undefined)[],
  most: number = Infinity,
): Pick<Problem, "sheet" | "cell" | "related"> {
  const distinct = new Map(cells.flatMap((at) => (at ? [[`${at.cell}!${at.sheet}`, at] as const] : [])));
  const [first, ...related] = Array.from(distinct.values(), ({ sheet, cell }) => ({ sheet, cell })).slice(0, most);
  return { ...first, ...(related.length > 0 && { related }) };
}
