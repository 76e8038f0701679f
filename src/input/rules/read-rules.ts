import { type Department, isElective, type Rule, type Wording } from "../../model/department";
import { LIMITS } from "../../model/limits";
import { hasErrors, type Problem } from "../../model/problem";
import { halvesIn } from "../cells/numbers";
import { changeTo, contentOf, errorAt, errorValue, noteAt, optionalText, warningAt } from "../cells/problem-at";
import { type Cell, refOf, type SheetView } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { narrowed } from "../courses/narrow";
import { tooManyRules } from "../limits";
import { nameAt } from "../people/name-columns";
import type { Directory } from "../people/names";
import { missingHeader, unreadRules } from "../sheets/messages";
import { namesExactly } from "../tables/fields";
import { missingColumn } from "../tables/messages";
import { bodyRows, cellIn, headerCell, type Table } from "../tables/table";
import { kindOf } from "./find-rules";
import { coursesIn, peopleIn } from "./rule-scope";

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
    (label) => label && !namesExactly(label, "course", "rule", "type", "load", "term", "section", "addedBy"),
  );
  const lacking = table.columns.name === undefined && hasStrangers ? (["name", ...missing] as const) : missing;
  for (const field of lacking) problems.push(missingColumn(headerCell(table), field));
  if (lacking.length > 0) return [];
  const rows = bodyRows(table, problems, (cell) => kindOf(cell) !== undefined);
  const above = namesAbove(table, rows);
  const rules: Rule[] = [];
  for (const row of rows) {
    const own = readRow(table, row, above.get(row), known, LIMITS.wishes - rules.length, problems);
    if (!own) break;
    for (const rule of own) rules.push(rule);
  }
  return rules;
}

/** Undefined when the row stands for more rules than there is `room` for. */
function readRow(
  table: Table,
  row: number,
  above: Cell | undefined,
  known: Known,
  room: number,
  problems: Problem[],
): Rule[] | undefined {
  const name = nameAt(table, row, [table.columns.name ?? -1]);
  const [courseCell, ruleCell, loadCell] = (["course", "rule", "load"] as const).map((field) =>
    cellIn(table, row, table.columns[field]),
  );
  if (name.text === "" && isPlaceholder(courseCell.text) && isPlaceholder(ruleCell.text)) return [];
  const reported = problems.length;
  const { department, catalogue, directory } = known;
  const people = peopleIn(name, department, directory, problems);
  const courses = coursesIn(courseCell, department, catalogue, problems);
  const kind = kindOf(ruleCell);
  if (!kind) problems.push(isErrorValue(ruleCell.text) ? errorValue(ruleCell) : badRule(ruleCell));
  if (kind && kind !== "must" && kind !== "never" && name.text === "")
    problems.push(ruleForNobody(name.column < 0 ? ruleCell : name, kind));
  if (kind === "must" && (people.isSet || courses.isSet))
    problems.push(mustForMany(ruleCell, people.isSet ? name : courseCell, name.text !== ""));
  const halves = readHalves(loadCell, (kind ?? "must") === "must" && name.text !== "", problems);
  const cells = { term: cellIn(table, row, table.columns.term), section: cellIn(table, row, table.columns.section) };
  const [term, section] = [cells.term, cells.section].map((cell) =>
    /^(all|any)$/i.test(cell.text) ? undefined : optionalText(cell, problems),
  );
  if (!kind || hasErrors(problems.slice(reported))) return [];
  if (people.items.length * courses.items.length > room) {
    problems.push(tooManyRules(courseCell));
    return undefined;
  }
  const faults: Problem[] = [];
  const rules = courses.items.flatMap(({ course, ...own }) => {
    const { code } = department.courses[course];
    const asked = {
      term: term ?? own.term,
      section: section ?? own.section,
      cells: { term: term ? cells.term : courseCell, section: section ? cells.section : courseCell },
    };
    const [found, inName] = [
      asked,
      { ...asked, ...(own.term && { term: own.term }), ...(own.section && { section: own.section }) },
    ].map((one) => narrowed(catalogue, course, one));
    if ("code" in found || "code" in inName || found.classes.join() !== inName.classes.join()) {
      faults.push("code" in found ? found : narrowedTwice(courseCell));
      return [];
    }
    const covered = found.classes.map((k) => department.classes[k]);
    if (name.text === "" && !covered.every(isElective)) {
      problems.push(requiredRule(courseCell, code, kind, department.wording));
      return [];
    }
    if (halves && halves % 2 === 1 && !covered.some(({ split }) => split)) problems.push(halfOfWhole(loadCell, code));
    if (above) problems.push(ruleForAll(cellIn(table, row, above.column), code, kind, above.text));
    const source = refOf(name.text === "" ? courseCell : name);
    const rule = { kind, course, term: found.term, section: found.section, halves, source };
    return (name.text === "" ? [undefined] : people.items).map((instructor) => ({ ...rule, instructor }));
  });
  // Some courses of a range need not run in the rule's term.
  problems.push(...(courses.isSet ? faults.slice(0, rules.length > 0 ? 0 : 1) : faults));
  return rules;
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

function badRule(cell: Cell): Problem {
  return errorAt(cell, "bad-rule", `This rule is ${contentOf(cell)}.`, "Type must, never, qualified, prefer or avoid.");
}

function requiredRule(cell: Cell, code: string, kind: Rule["kind"], { degreeLevels }: Wording): Problem {
  const message = `${code} is ${degreeLevels ? "compulsory" : "required"} and always runs, but this rule names no instructor.`;
  const remedy = `Name who ${kind === "must" ? "must" : "must not"} teach it, or delete the row.`;
  return (kind === "must" ? warningAt : errorAt)(cell, "cdc-rule", message, remedy);
}

function ruleForAll(blank: Cell, code: string, kind: Rule["kind"], nameAbove: string): Problem {
  const reading = `${code} ${kind === "must" ? "must" : "must not"} run`;
  const message = `This row names no instructor, so it was read as a rule for the whole department: ${reading}.`;
  const remedy = `If it is for ${nameAbove}, type the name in this row, unmerged. If it is for everybody, type "-".`;
  return noteAt(blank, "department-rule", message, remedy);
}

function idleLoad(cell: Cell): Problem {
  const message = "This load has no effect: only a must rule for an instructor takes one.";
  return {
    ...warningAt(cell, "unused-load", message, "Clear it."),
    fix: { label: "Clear it", expected: cell.value, replacement: "" },
  };
}

function ruleForNobody(cell: Cell, kind: Rule["kind"]): Problem {
  const who = kind === "qualified" ? "who is qualified" : `whom to ${kind}`;
  return errorAt(cell, "bad-rule", `This rule does not say ${who}.`, "Type their name, or delete the row.");
}

function mustForMany(rule: Cell, many: Cell, hasPeople: boolean): Problem {
  const message = `A must rule cannot be about ${contentOf(many)}, since it would hold for each of them.`;
  const problem = errorAt(
    rule,
    "bad-rule",
    message,
    "To keep these courses to these people, type qualified. Otherwise give each pair a row.",
  );
  return { ...problem, fix: hasPeople ? changeTo(rule, "qualified") : undefined };
}

function narrowedTwice(cell: Cell): Problem {
  return errorAt(
    cell,
    "bad-rule",
    `${contentOf(cell)} does not agree with the Term or Section of its row.`,
    "Say it in one place only.",
  );
}

function halfOfWhole(cell: Cell, code: string): Problem {
  const message = `One person teaches each section of ${code}, so a load of ${contentOf(cell)} is not possible.`;
  return errorAt(cell, "bad-load", message, "Type a whole number, or let two people share it with yes under Split.");
}
