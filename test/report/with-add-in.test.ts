import { excelWorkbook } from "../../src/excel/excel-workbook";
import { describeRun } from "../../src/report/run";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { tableOf } from "./fixtures";
import { YEAR, yearRun } from "./year";

const SHEET = "Run 1 Solution 1";

afterAll(closeExcel);

async function written() {
  const workbook = new SimulatedWorkbook(YEAR);
  const excel = await openExcel(workbook, { functions: true });
  await excelWorkbook.addSheets(describeRun(yearRun()));
  const shown = async () => {
    const rows = await workbook.values(SHEET);
    return { metric: rows[3][1], check: rows[4][1], choices: tableOf({ rows }, "Choice").flat() };
  };
  return { workbook, excel, shown };
}

test("with the add-in, a sheet follows the inputs too, also once its first row is deleted", async () => {
  const { workbook, shown } = await written();
  expect(await shown()).toEqual({ metric: 26, check: "Valid", choices: [1, 1, 2, 1, "not listed", 1] });
  workbook.deleteRows(SHEET, "8:8");
  workbook.enter("Preferences", "C3", "ART 499");
  expect(await shown()).toEqual({
    metric: 26,
    check: "ART 101 section 001 (Fall) needs 1 section but has 0.",
    choices: [1, 2, 1, 2, 1],
  });
});

test("a mistyped name gives words in Check, and costs only its own row's points", async () => {
  const { workbook, shown } = await written();
  workbook.enter(SHEET, "A13", "Wen Okoru");
  expect(await shown()).toMatchObject({ metric: 20, check: expect.stringMatching(/"Wen Okoru".*Wen Okoro/) });
});

test("where Excel refuses the calls, the sheet's own formulas answer", async () => {
  const { workbook, excel, shown } = await written();
  excel.functions.cellCap = 100;
  workbook.enter(SHEET, "A11", "Odile Fenn");
  expect(await shown()).toEqual({
    metric: 22,
    check: expect.stringMatching(/^Row 8: Clash with ART 210/),
    choices: [1, 1, 2, 3, "not listed", 1],
  });
});

test("a sheet calls itself proven only while its list and its inputs are those of its run", async () => {
  const { workbook, excel } = await written();
  const rank = () => workbook.value(SHEET, "B2");
  expect(await rank()).toBe("1 of 1, proven best");
  workbook.enter(SHEET, "A13", "Ravi Stone");
  expect(await rank()).toBe("1 of 1, proven best when generated");
  workbook.enter(SHEET, "A13", "Wen Okoro");
  // A second choice of somebody who has their first changes neither the metric nor Check.
  workbook.enter("Preferences", "C4", "ART 340");
  expect(await workbook.values(SHEET, "B4:B5")).toEqual([[26], ["Valid"]]);
  expect(await rank()).toMatch(/^The inputs have changed/);
  excel.functions.cellCap = 100;
  workbook.enter("Preferences", "C4", "");
  expect(await rank()).toBe("1 of 1, proven best when generated");
});
