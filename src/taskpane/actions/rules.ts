import { fingerprintOf } from "../../input/fingerprint";
import { readDepartment } from "../../input/read-department";
import type { InputSheet } from "../../input/reading";
import type { Department, Rule } from "../../model/department";
import { cellAddress, cellPosition, type CellRef, type Grid } from "../../model/grid";
import { counted, listed, ruleWords } from "../../model/words";
import type { Inputs } from "../../report/inputs";
import { describeRulesSheets, missingRuleHeaders, ruleRows } from "../../report/setup/rules-sheet";
import { editAt, freeColumns } from "../../report/setup/template";
import type { CellEdit } from "../../workbook/cell-edit";
import type { Pane } from "../pane";
import type { NamedHolding } from "../state/holdings";
import { contradict, implies, type RuleGroup, ruleGroups, ruleOn } from "../state/rules";
import { reread } from "../sync/reread";
import { addSheets, inputSheets, sheetNames } from "./add-sheets";
import { changeNotice, freshInputs } from "./inputs";
import { Refusal, runJob } from "./job";
import { findHolding } from "./pair";
import { takeStep } from "./undo";

const MOST_NAMED = 2;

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

/** The Rules sheet, once it has a column for all that these rules say. Without one, a rule would say something else. */
async function widened(pane: Pane, sheet: InputSheet, rules: readonly Rule[]): Promise<InputSheet> {
  const headers = missingRuleHeaders(sheet, rules);
  if (headers.length === 0) return sheet;
  const edits = freeColumns(sheet, headers.length).map((column, at) =>
    editAt(sheet, sheet.headerRow, column, headers[at]),
  );
  await pane.workbook.editCells(sheet.grid.name, edits);
  const wider = (await reread(pane)).reading.sheets.rules;
  if (wider && missingRuleHeaders(wider, rules).length === 0) return wider;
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
    const before = pane.store.get().contents;
    await writeRules(pane, inputs, rules);
    const words = rules.map((rule) => ruleWords(department, rule));
    return changeNotice(pane, `Added ${counted(rules.length, "rule")}: ${listed(words, MOST_NAMED)}.`, before);
  });
}

/** The columns that hold a rule: those of the table on Rules, and elsewhere its one cell, such as "Cannot teach". */
function columnsOf({ sheets }: Inputs, { sheet, cell }: CellRef): number[] {
  return sheets.rules?.grid.name === sheet ? Object.values(sheets.rules.columns) : [cellPosition(cell).column];
}

function blanking({ top, left, rows }: Grid, row: number, columns: readonly number[]): CellEdit[] {
  return columns.map((column) => ({
    cell: cellAddress(row, column),
    expected: rows[row - top]?.[column - left] ?? null,
    value: null,
  }));
}

function blanked<G extends Grid>(grid: G, row: number, columns: readonly number[]): G {
  const cells = grid.rows[row - grid.top].map((cell, at) => (columns.includes(grid.left + at) ? null : cell));
  return { ...grid, rows: grid.rows.map((other, at) => (at === row - grid.top ? cells : other)) };
}

/** Blanks the cells that give some rules, provided that the sheets then say all else as before. */
export function removeRules(pane: Pane, { words }: RuleGroup, source: CellRef): Promise<void> {
  return runJob(pane, "Removing the rule…", async () => {
    const inputs = await freshInputs(pane);
    const { department } = inputs;
    const { contents, settings } = pane.store.get();
    const sheets = contents?.sheets ?? [];
    const sheet = sheets.find(({ name }) => name === source.sheet);
    const group = ruleGroups(department).find(
      (other) => other.words === words && other.source?.sheet === source.sheet && other.source.cell === source.cell,
    );
    if (!sheet || !group) throw new Refusal("The rules have changed meanwhile, so none was removed.");

    const [{ row }, columns] = [cellPosition(source.cell), columnsOf(inputs, source)];
    const edited = sheets.map((other) => (other === sheet ? blanked(sheet, row, columns) : other));
    const after = readDepartment(edited, { picks: settings.picks, split: settings.options.split }).department;
    const wanted = { ...department, rules: department.rules.filter((rule) => !group.rules.includes(rule)) };
    if (!after || fingerprintOf(after) !== fingerprintOf(wanted)) {
      throw new Refusal(`Emptying ${source.sheet} ${source.cell} would change more than this rule. Edit it by hand.`);
    }

    const text = `Removed the rule that ${words}.`;
    await takeStep(pane, sheet.name, {
      of: "rules",
      sheetId: sheet.id,
      edits: blanking(sheet, row, columns),
      words: text,
    });
    return { intent: "quiet", text };
  });
}
