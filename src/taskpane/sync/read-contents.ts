import { fingerprintOf } from "../../input/fingerprint";
import { inputGrids, type Reading } from "../../input/reading";
import { readBaseline } from "../../input/solutions/read-solution";
import { isOutputSheet } from "../../model/output-mark";
import { findRuns, startSheetOf } from "../../report/runs";
import { contradictions } from "../../solve/explain/contradictions";
import { readInputs } from "../../workbook/read-inputs";
import type { Sheet, Workbook } from "../../workbook/workbook";
import { readPlans } from "../publish/read-plans";
import type { Contents, Run } from "../state/contents";
import type { Settings } from "../state/settings";
import { yieldToBrowser } from "../yield-to-browser";

function isOwnSolution(sheet: Sheet, reading: Reading): boolean {
  const { department } = reading;
  const isInput = inputGrids(reading).some(({ name }) => name === sheet.name);
  if (!department || isInput || sheet.hidden || isOutputSheet(sheet)) return false;
  return readBaseline(sheet, department).baseline?.solution.some((teaching) => teaching.size > 0) ?? false;
}

/** The runs, with the sheets read whole that tell what a re-plan started from. */
async function readRuns(workbook: Workbook, sheets: readonly Sheet[]): Promise<Run[]> {
  const runs = findRuns(sheets);
  const names = runs.map(startSheetOf).flatMap((sheet) => (sheet?.partial ? sheet.name : []));
  if (names.length === 0) return runs;
  const whole = await workbook.readSheets(names);
  return findRuns(sheets.map((sheet) => whole.find(({ id }) => id === sheet.id) ?? sheet));
}

export async function readContents(workbook: Workbook, { picks, options }: Settings): Promise<Contents> {
  await yieldToBrowser();
  const { reading, sheets } = await readInputs(workbook, picks, options.split, yieldToBrowser);
  await yieldToBrowser();
  return {
    sheets,
    reading,
    fingerprint: reading.department ? fingerprintOf(reading.department) : undefined,
    contradictions: reading.department ? contradictions(reading.department) : [],
    runs: await readRuns(workbook, sheets),
    plans: await readPlans(workbook, sheets),
    ownSolutions: sheets.filter((sheet) => isOwnSolution(sheet, reading)),
  };
}
