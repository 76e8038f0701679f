import { fingerprintOf } from "../../input/fingerprint";
import { readBaseline } from "../../input/solutions/read-solution";
import type { Picks, Reading } from "../../input/reading";
import { isOutputSheet } from "../../model/output-mark";
import { findRuns } from "../../report/runs";
import { readInputs } from "../../workbook/read-inputs";
import type { Sheet, Workbook } from "../../workbook/workbook";
import type { Contents } from "../state/contents";

function isOwnSolution(sheet: Sheet, { department, sheets }: Reading): boolean {
  const isInput = Object.values(sheets).some(({ grid }) => grid.name === sheet.name);
  if (!department || isInput || isOutputSheet(sheet)) return false;
  return readBaseline(sheet, department).baseline?.solution.some((teaching) => teaching.size > 0) ?? false;
}

export async function readContents(workbook: Workbook, picks: Picks): Promise<Contents> {
  const { reading, sheets } = await readInputs(workbook, picks);
  return {
    sheets,
    reading,
    fingerprint: reading.department ? fingerprintOf(reading.department) : undefined,
    runs: findRuns(sheets),
    ownSolutions: sheets.filter((sheet) => isOwnSolution(sheet, reading)),
  };
}
