import type { InputSheet } from "../../input/reading";
import type { Department, Rule } from "../../model/department";
import { cellAddress } from "../../model/grid";
import { counted, listed, ruleWords } from "../../model/words";
import type { Inputs } from "../../report/inputs";
import { describeRulesSheets, missingRuleColumns, ruleRows } from "../../report/setup/rules-sheet";
import type { CellEdit } from "../../workbook/cell-edit";
import type { Pane } from "../pane";
import type { NamedHolding } from "../state/holdings";
import { contradict, implies, ruleOn } from "../state/new-rules";
import { reread } from "../sync/reread";
import { addSheets, inputSheets, sheetNames } from "./add-sheets";
import { freshInputs } from "./inputs";
import { Refusal, runJob } from "./job";
import { findHolding } from "./pair";

const MOST_NAMED = 2;
const HEADERS = { name: "Instructor", term: "Term", section: "Section", load: "Load" } as const;

/** Whether a rule says anything new. The job ends if it goes against one that the chair made earlier. */
function isNew(department: Department, rule: Rule): boolean {
  const earlier = department.rules.filter(({ course }) => course === rule.course);
  const against = earlier.find((old) => contradict(department, old, rule));
  if (against) {
    const where = against.source ? `${against.source.sheet} ${against.source.cell}` : "A rule";
    throw new Refusal(`${where} says that ${ruleWords(department, against)}. Change that first. No rule was added.`);
  }
  return !earlier.some((old) => implies(department, old, rule));
}

function missingHeaders(sheet: InputSheet, rules: readonly Rule[]): string[] {
  const name = sheet.columns.name === undefined ? (["name"] as const) : [];
  return [...name, ...missingRuleColumns(sheet, rules)].map((field) => HEADERS[field]);
}

/** Puts headers over the first empty columns to the right of a table. */
function headerEdits({ grid, headerRow, columns }: InputSheet, headers: readonly string[]): CellEdit[] {
  const table = grid.rows.slice(headerRow - grid.top);
  let column = Math.max(...Object.values(columns));
  return headers.map((value) => {
    do column++;
    while (table.some((row) => (row[column - grid.left] ?? "") !== ""));
    return { cell: cellAddress(headerRow, column), expected: null, value };
  });
}

/** The Rules sheet, once it has a column for all that these rules say. Without one, a rule would say something else. */
async function widened(pane: Pane, sheet: InputSheet, rules: readonly Rule[]): Promise<InputSheet> {
  const headers = missingHeaders(sheet, rules);
  if (headers.length === 0) return sheet;
  await pane.workbook.editCells(sheet.grid.name, headerEdits(sheet, headers));
  const wider = (await reread(pane)).reading.sheets.rules;
  if (wider && missingHeaders(wider, rules).length === 0) return wider;
  throw new Refusal(`${sheet.grid.name} needs ${listed(headers)} beside its other headers. No rule was added.`);
}

async function writeRules(pane: Pane, { department, sheets }: Inputs, rules: Rule[]): Promise<void> {
  if (sheets.rules) {
    const sheet = await widened(pane, sheets.rules, rules);
    const { left, rows } = ruleRows(sheet, department, rules);
    await pane.workbook.appendRows(sheet.grid.name, left, rows);
    await reread(pane);
  } else {
    await addSheets(pane, (now) => describeRulesSheets(inputSheets(now), sheetNames(now), department, rules), {
      stay: true,
    });
  }
}

/** "Keep this" and "Not this". */
export function addRules(pane: Pane, kind: "must" | "never", rows: readonly NamedHolding[]): Promise<void> {
  return runJob(pane, "Adding the rules…", async () => {
    const inputs = await freshInputs(pane);
    const { department } = inputs;
    const rules = rows
      .map((row) => ruleOn(department, kind, findHolding(department, row)))
      .filter((rule) => isNew(department, rule));
    if (rules.length === 0) return { intent: "success", text: "The rules say that already." };
    await writeRules(pane, inputs, rules);
    const words = rules.map((rule) => ruleWords(department, rule));
    return { intent: "success", text: `Added ${counted(rules.length, "rule")}: ${listed(words, MOST_NAMED)}.` };
  });
}
