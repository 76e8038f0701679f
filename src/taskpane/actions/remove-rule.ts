import { fingerprintOf } from "../../input/fingerprint";
import { readDepartment } from "../../input/read-department";
import { cellAddress, cellPosition, type CellRef, type Grid } from "../../model/grid";
import type { Inputs } from "../../report/inputs";
import type { CellEdit } from "../../workbook/cell-edit";
import type { Pane } from "../pane";
import { type RuleGroup, ruleGroups } from "../state/rule-groups";
import { freshInputs } from "./inputs";
import { Refusal, runJob } from "./job";
import { takeStep } from "./undo";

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
