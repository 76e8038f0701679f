import { fingerprintOf } from "../../input/fingerprint";
import { inputGrids, type Reading } from "../../input/reading";
import { readBaseline } from "../../input/solutions/read-solution";
import { isOutputSheet } from "../../model/output-mark";
import { findRuns, startSheetOf } from "../../report/runs";
import { facultySheets } from "../../report/year/faculty-workbook";
import { contradictions } from "../../solve/explain/contradictions";
import { readInputs } from "../../workbook/read-inputs";
import type { Sheet, Workbook } from "../../workbook/workbook";
import { readPlans } from "../publish/read-plans";
import type { Contents } from "../state/contents";
import type { Settings } from "../state/settings";
import { yieldToBrowser } from "../yield-to-browser";

function isOwnSolution(sheet: Sheet, reading: Reading): boolean {
  const { department } = reading;
  const isInput = inputGrids(reading).some(({ name }) => name === sheet.name);
  if (!department || isInput || sheet.hidden || isOutputSheet(sheet)) return false;
  return readBaseline(sheet, department).baseline?.solution.some((teaching) => teaching.size > 0) ?? false;
}

/** A preview may lack most of a re-plan's start, and of the sheets that faculty fill in. */
async function completed(workbook: Workbook, sheets: readonly Sheet[]): Promise<readonly Sheet[]> {
  const wanted = [...findRuns(sheets).map(startSheetOf), ...Object.values(facultySheets(sheets) ?? {})];
  const names = wanted.flatMap((sheet) => (sheet?.partial ? sheet.name : []));
  const whole = names.length > 0 ? await workbook.readSheets(names) : [];
  return sheets.map((sheet) => whole.find(({ id }) => id === sheet.id) ?? sheet);
}

export async function readContents(workbook: Workbook, { picks, options }: Settings): Promise<Contents> {
  await yieldToBrowser();
  const { reading, sheets: previewed } = await readInputs(workbook, picks, options.split, yieldToBrowser);
  const sheets = await completed(workbook, previewed);
  await yieldToBrowser();
  return {
    sheets,
    reading,
    fingerprint: reading.department ? fingerprintOf(reading.department) : undefined,
    contradictions: reading.department ? contradictions(reading.department) : [],
    runs: findRuns(sheets),
    plans: await readPlans(workbook, sheets),
    ownSolutions: sheets.filter((sheet) => isOwnSolution(sheet, reading)),
  };
}
