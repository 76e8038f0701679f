import { type InputSheet, SHEET_NAMES } from "../../input/reading";
import type { Department, Rule } from "../../model/department";
import type { CellValue } from "../../model/grid";
import type { InputSheets } from "../inputs";
import { freeSheetName } from "../names";
import type { SheetDescription } from "../sheet";
import { Offers } from "./lists/offers";
import { STYLES } from "./styles";
import { ADDED_BY, describeTemplate } from "./template";

const HEADERS = { name: "Instructor", term: "Term", section: "Section", load: "Load", addedBy: ADDED_BY.header };

/** What the pane writes under Added by. Start next year leaves those rows out. */
export const PINS: Readonly<Partial<Record<Rule["kind"], string>>> = { must: "Keep this", never: "Not this" };

/** A new Rules sheet that holds the given rules, and the hidden sheet behind its dropdowns. */
export function describeRulesSheets(
  inputs: InputSheets,
  takenNames: readonly string[],
  department: Department,
  rules: readonly Rule[],
): SheetDescription[] {
  const offers = new Offers(inputs, takenNames);
  const { classes } = department;
  const isHalves = classes.every(({ split, term, section }) => split && term === undefined && section === undefined);
  const template = STYLES[isHalves ? "halves" : "plain"].templates.rules(offers);
  const rows = rules
    .map((rule) => ruleCells(department, rule))
    .map((cells) => template.columns.map(({ field }) => cells[field ?? ""] ?? null));
  const { sheet } = describeTemplate(freeSheetName(SHEET_NAMES.rules, takenNames), template, rows);
  return [sheet, ...offers.describe()];
}

/** Rules as rows for an existing Rules sheet, in its own columns from `left`. What it has no column for is left out. */
export function ruleRows(
  { columns }: InputSheet,
  department: Department,
  rules: readonly Rule[],
): { left: number; rows: CellValue[][] } {
  const fieldAt = new Map(Object.entries(columns).map(([field, column]) => [column, field]));
  const [left, right] = [Math.min(...fieldAt.keys()), Math.max(...fieldAt.keys())];
  const rows = rules
    .map((rule) => ruleCells(department, rule))
    .map((cells) => Array.from({ length: right - left + 1 }, (_, c) => cells[fieldAt.get(left + c) ?? ""] ?? null));
  return { left, rows };
}

/** The headers that an existing Rules sheet needs before it can hold these rules. */
export function missingRuleHeaders({ columns }: InputSheet, rules: readonly Rule[]): string[] {
  const isNeeded = (field: keyof typeof HEADERS): boolean =>
    field === "name" ||
    field === "addedBy" ||
    rules.some((rule) => rule[field === "load" ? "halves" : field] !== undefined);
  return (Object.keys(HEADERS) as (keyof typeof HEADERS)[])
    .filter((field) => isNeeded(field) && !(field in columns))
    .map((field) => HEADERS[field]);
}

function ruleCells({ instructors, courses, terms }: Department, rule: Rule): Partial<Record<string, CellValue>> {
  return {
    name: instructors[rule.instructor ?? -1]?.name,
    course: courses[rule.course].code,
    rule: rule.kind,
    term: terms[rule.term ?? -1],
    section: rule.section,
    load: rule.halves && rule.halves / 2,
    addedBy: PINS[rule.kind],
  };
}
