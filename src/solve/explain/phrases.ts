import { unitsOf } from "../../model/amounts";
import type { Department, Rule } from "../../model/department";
import { cellPosition } from "../../model/grid";
import { classWords, listed } from "../../model/words";

export const MOST_NAMED = 8;

const NUMBERS = ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/** "three", or "14". */
export function numberWord(count: number): string {
  return NUMBERS[count] ?? count.toLocaleString("en-US");
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function namesWords({ instructors }: Department, people: readonly number[]): string {
  return listed(
    distinct(people).map((i) => instructors[i].name),
    MOST_NAMED,
  );
}

export function classesWords(department: Department, classes: readonly number[]): string {
  return listed(
    distinct(classes).map((k) => classWords(department, k)),
    MOST_NAMED,
  );
}

/** " in Fall", or nothing. */
export function termWords({ terms }: Department, term: number | undefined): string {
  return term === undefined ? "" : ` in ${terms[term]}`;
}

/** "Rules rows 3 and 7". A rule that stands in no cell is the one that "why not?" tries. */
export function whereWords(rules: readonly Rule[]): string {
  const sources = rules.flatMap(({ source }) => source ?? []);
  const places = distinct(sources.map(({ sheet }) => sheet)).map((sheet) => {
    const rows = distinct(sources.filter((at) => at.sheet === sheet).map(({ cell }) => cellPosition(cell).row + 1));
    return `${sheet} ${rows.length === 1 ? "row" : "rows"} ${listed(rows.sort((a, b) => a - b).map(String), MOST_NAMED)}`;
  });
  return listed(sources.length < rules.length ? [...places, "this assignment"] : places);
}

/** The rules as the subject of a verb: "Rules row 3 gives", "Rules rows 3 and 7 give". */
export function rulesDo(rules: readonly Rule[], verb: string): string {
  const subject = whereWords(rules);
  return `${rules.some(({ source }) => source) ? subject : capitalised(subject)} ${verb}${rules.length === 1 ? "s" : ""}`;
}

/** Whether the cell of somebody's overall maximum counts half-sections. */
export function hasCategory({ instructors, wording }: Department, instructor: number): boolean {
  return instructors[instructor].origins?.maxLoad?.isCategory ?? wording.categories === true;
}

/** What the user calls somebody's maximum: "Max Fall", "the category", "Load in Spring". */
export function maximumName(department: Department, instructor: number, term?: number): string {
  const { origins } = department.instructors[instructor];
  if (term === undefined && hasCategory(department, instructor)) return "the category";
  const name = (term === undefined ? origins?.maxLoad : origins?.termMax?.get(term))?.header ?? "the maximum";
  const namesTerm = term === undefined || name.toLowerCase().includes(department.terms[term].toLowerCase());
  return namesTerm ? name : `${name}${termWords(department, term)}`;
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
