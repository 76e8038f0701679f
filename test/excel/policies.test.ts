import { excelWorkbook } from "../../src/excel/excel-workbook";
import { openWorkbook } from "../../src/excel/open-workbook";
import { writeXlsx } from "../../src/files/write/xlsx";
import { closeExcel, openExcel } from "../host/jsdom";
import { generate, ringWorkbook } from "./run-fixture";

afterAll(closeExcel);

test("a run turns off the trust prompt for colleagues, and keeps the options that were just saved", async () => {
  const workbook = ringWorkbook(2);
  await openExcel(workbook);
  await excelWorkbook.saveSetting("allot.settings", { version: 1 });
  await excelWorkbook.addSheets([{ name: "Plain", rows: [["No function here"]] }]);
  expect([...workbook.settings.keys()]).toEqual(["allot.settings"]);
  await generate();
  expect(workbook.settings.get("Office.DisableTrustUX")).toBe(true);
  expect(await excelWorkbook.loadSetting("allot.settings")).toEqual({ version: 1 });
});

test("a new workbook that policy refuses points to Download, and not to trying again", async () => {
  const excel = await openExcel(ringWorkbook(2));
  excel.refused = /CreateWorkbook/;
  const { message } = await openWorkbook(await writeXlsx([{ name: "A", rows: [] }])).catch((error) => error);
  expect(message).toContain("Choose Download");
  expect(message).not.toMatch(/try again/i);
});
