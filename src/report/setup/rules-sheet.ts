import { type InputSheet, SHEET_NAMES } from "../../input/reading";
import type { Department, Rule } from "../../model/department";
import type { CellValue } from "../../model/grid";
import type { InputSheets } from "../inputs";
import { freeSheetName } from "../names";
import type { SheetDescription } from "../sheet";
import { Offers } from "./lists/offers";
import { STYLES } from "./styles";
import { describeTemplate } from "./template";

const OPTIONAL_FIELDS = ["term", "section", "load"] as const;
type OptionalField = (typeof OPTIONAL_FIELDS)[number];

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

/** What these rules say that an existing Rules sheet has no column for. */
export function missingRuleColumns({ columns }: InputSheet, rules: readonly Rule[]): OptionalField[] {
  const isNeeded = (field: OptionalField): boolean =>
    rules.some((rule) => rule[field === "load" ? "halves" : field] !== undefined);
  return OPTIONAL_FIELDS.filter((field) => isNeeded(field) && !(field in columns));
}

function ruleCells({ instructors, courses, terms }: Department, rule: Rule): Partial<Record<string, CellValue>> {
  return {
    name: instructors[rule.instructor ?? -1]?.name,
    course: courses[rule.course].code,
    rule: rule.kind,
    term: terms[rule.term ?? -1],
    section: rule.section,
    load: rule.halves && rule.halves / 2,
  };
}
