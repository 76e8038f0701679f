import { type Department, isElective, type Rule } from "../../model/department";
import { hasErrors, type Problem } from "../../model/problem";
import { halvesIn } from "../cells/loads";
import { optionalText } from "../cells/optional-text";
import { errorValue } from "../cells/problem-at";
import { type Cell, refOf, type SheetView } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { narrowed } from "../courses/narrow";
import { type Directory, nameAt } from "../people/names";
import { missingHeader, unreadRules } from "../sheets/messages";
import { namesExactly } from "../tables/fields";
import { missingColumn } from "../tables/messages";
import { bodyRows, cellIn, headerCell, type Table } from "../tables/table";
import { unknownCourse, unknownInstructor } from "../unknown";
import { kindOf } from "./find-rules";
import {
  badRule,
  halfOfWhole,
  idleLoad,
  qualifiedNobody,
  requiredRule,
  ruleForAll,
  ruleWithoutCourse,
} from "./messages";

interface Known {
  readonly catalogue: Catalogue;
  readonly directory: Directory;
  /** All of it but its rules. */
  readonly department: Department;
}

/** A sheet named Rules may hold the department's policy in prose; one that holds rules must not be passed over. */
export function headlessRules(view: SheetView): Problem {
  const holdsRules = [...view.filled.keys()].some((column) => view.sample(-1, column).some(kindOf));
  return holdsRules ? missingHeader("rules", view) : unreadRules(view.grid.name);
}

export function readRules(table: Table, known: Known, problems: Problem[]): Rule[] {
  const missing = (["course", "rule"] as const).filter((field) => table.columns[field] === undefined);
  // Without its column of names, a rule for one person would be taken for a rule on whether the course runs.
  const hasStrangers = table.labels.some(
    (label) => label && !namesExactly(label, "course", "rule", "type", "load", "term", "section"),
  );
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
  if (kind === "qualified" && name.text === "") problems.push(qualifiedNobody(name.column < 0 ? ruleCell : name));
  const halves = readHalves(loadCell, (kind ?? "must") === "must" && name.text !== "", problems);
  const cells = { term: cellIn(table, row, table.columns.term), section: cellIn(table, row, table.columns.section) };
  const [term, section] = [cells.term, cells.section].map((cell) =>
    /^(all|any)$/i.test(cell.text) ? undefined : optionalText(cell, problems),
  );
  if (!kind || hasErrors(problems.slice(reported))) return [];
  const { department, catalogue } = known;
  return courses.flatMap((course) => {
    const { code } = department.courses[course];
    const found = narrowed(department, catalogue.offer.terms, course, { term, section, cells });
    if ("code" in found) {
      problems.push(found);
      return [];
    }
    const covered = found.classes.map((taught) => department.classes[taught]);
    if (instructor === undefined && !covered.every(isElective)) {
      problems.push(requiredRule(courseCell, code, kind, department.wording));
      return [];
    }
    if (halves && halves % 2 === 1 && !covered.some(({ split }) => split)) problems.push(halfOfWhole(loadCell, code));
    if (above) problems.push(ruleForAll(cellIn(table, row, above.column), code, kind, above.text));
    const source = refOf(name.text === "" ? courseCell : name);
    return [{ kind, instructor, course, term: found.term, section: found.section, halves, source }];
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
