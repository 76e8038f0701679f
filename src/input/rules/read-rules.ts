import type { Rule } from "../../model/department";
import type { Problem } from "../../model/problem";
import { halvesIn } from "../cells/loads";
import { errorValue } from "../cells/problem-at";
import { type Cell, mostly, refOf, type SheetView } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { type Directory, nameAt } from "../people/names";
import { missingHeader, unreadRules } from "../sheets/messages";
import { columnsNamed, namesExactly } from "../tables/fields";
import { missingColumn } from "../tables/messages";
import {
  bestTable,
  bodyRows,
  cellIn,
  fieldCount,
  type Header,
  headerCell,
  headersOf,
  sampleOf,
  type Table,
} from "../tables/table";
import { unknownCourse, unknownInstructor } from "../unknown";
import { badRule, cdcRule, idleLoad, ruleForAll, ruleWithoutCourse } from "./messages";

const NEVER = /^(never|must not|mustn t|cannot|can not|can t|not|no|forbid(den)?|exclude|do not|don t)( teach| run)?$/;
const MUST = /^(must|always|required?|yes|keep|assign|fixed)( teach| run)?$/;

interface Known {
  readonly catalogue: Catalogue;
  readonly directory: Directory;
}

function kindOf({ text }: Cell): Rule["kind"] | undefined {
  const words = wordsOf(text);
  if (NEVER.test(words)) return "never";
  return MUST.test(words) ? "must" : undefined;
}

export function findRulesTable(view: SheetView): Table | undefined {
  return bestTable(headersOf(view).map(rulesTable));
}

function rulesTable(header: Header): Table {
  const { labels } = header;
  const [name, course, named, load] = (["name", "course", "rule", "load"] as const).map(
    (heading): number | undefined => columnsNamed(labels, heading)[0],
  );
  const rule = named ?? columnsNamed(labels, "type").find((column) => mostly(sampleOf(header, column), kindOf));
  const holdsRules = rule !== undefined && (/rule/i.test(labels[rule]) || mostly(sampleOf(header, rule), kindOf));
  const columns = { name, course, rule, load };
  // A lone "Course" or "Rules" may head any text.
  const recognised = fieldCount(columns) > 1 ? fieldCount(columns) : 0;
  return { ...header, columns, fits: course !== undefined && holdsRules, recognised };
}

/** A sheet named Rules may hold the department's policy in prose; one that holds rules must not be passed over. */
export function headlessRules(view: SheetView): Problem {
  const holdsRules = [...view.filled.keys()].some((column) => view.sample(-1, column).some(kindOf));
  return holdsRules ? missingHeader("rules", view) : unreadRules(view.grid.name);
}

export function readRules(table: Table, known: Known, problems: Problem[]): Rule[] {
  const missing = (["course", "rule"] as const).filter((field) => table.columns[field] === undefined);
  // Without its column of names, a rule for one person would be taken for a rule on whether the course runs.
  const hasStrangers = table.labels.some((label) => label && !namesExactly(label, "course", "rule", "type", "load"));
  const lacking = table.columns.name === undefined && hasStrangers ? (["name", ...missing] as const) : missing;
  for (const field of lacking) problems.push(missingColumn(headerCell(table), field));
  if (lacking.length > 0) return [];
  const rows = bodyRows(table, problems, (cell) => kindOf(cell) !== undefined);
  const above = namesAbove(table, rows);
  return rows.flatMap((row) => readRow(table, row, above.get(row), known, problems));
}

function readRow(table: Table, row: number, above: Cell | undefined, known: Known, problems: Problem[]): Rule[] {
  const name = nameAt(table, row, [table.columns.name ?? -1]);
  const [courseCell, ruleCell, loadCell] = (["course", "rule", "load"] as const).map((field) =>
    cellIn(table, row, table.columns[field]),
  );
  if (name.text === "" && isPlaceholder(courseCell.text) && isPlaceholder(ruleCell.text)) return [];
  const reported = problems.length;
  const instructor = readInstructor(name, known.directory, problems);
  const courses = readRuleCourses(courseCell, known.catalogue, problems);
  const kind = kindOf(ruleCell);
  if (!kind) problems.push(isErrorValue(ruleCell.text) ? errorValue(ruleCell) : badRule(ruleCell));
  const halves = readHalves(loadCell, kind !== "never" && name.text !== "", problems);
  if (!kind || problems.slice(reported).some(({ severity }) => severity === "error")) return [];
  return courses.flatMap((course) => {
    const { code, type } = known.catalogue.courses[course];
    if (instructor === undefined && type?.endsWith("CDC")) {
      problems.push(cdcRule(courseCell, code, kind));
      return [];
    }
    if (above) problems.push(ruleForAll(cellIn(table, row, above.column), code, kind, above.text));
    return [{ kind, instructor, course, halves, source: refOf(name.text === "" ? courseCell : name) }];
  });
}

/** For each nameless row, the name that may be meant: merged down over it, or given once for a block of rules. */
function namesAbove(table: Table, rows: readonly number[]): Map<number, Cell> {
  const names = new Map<number, Cell>();
  for (const row of rows) {
    if (row - 1 === table.headerRow || cellIn(table, row, table.columns.name).text !== "") continue;
    const above = names.get(row - 1) ?? cellIn(table, row - 1, table.columns.name);
    if (!isPlaceholder(above.text)) names.set(row, above);
  }
  return names;
}

function readInstructor(name: Cell, directory: Directory, problems: Problem[]): number | undefined {
  const instructor = directory.find(name.text);
  if (instructor === undefined && name.text !== "") {
    problems.push(isErrorValue(name.text) ? errorValue(name) : unknownInstructor(name.text, directory, name));
  }
  return instructor;
}

function readRuleCourses(cell: Cell, catalogue: Catalogue, problems: Problem[]): number[] {
  const entries = entriesOf(cell, catalogue);
  if (entries.length === 0) problems.push(ruleWithoutCourse(cell));
  for (const { text, course } of entries) {
    if (course === undefined)
      problems.push(isErrorValue(text) ? errorValue(cell) : unknownCourse(text, catalogue, cell));
  }
  return entries.flatMap(({ course }) => course ?? []);
}

function readHalves(cell: Cell, takesLoad: boolean, problems: Problem[]): number | undefined {
  if (!takesLoad) {
    if (!isPlaceholder(cell.text)) problems.push(idleLoad(cell));
    return undefined;
  }
  const halves = halvesIn(cell);
  if (typeof halves !== "object") return halves;
  problems.push(halves);
  return undefined;
}
