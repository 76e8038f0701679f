import { excelWorkbook } from "../../src/excel/excel-workbook";
import { areaAt, type SheetDescription } from "../../src/report/sheet";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";

afterAll(closeExcel);

const area = areaAt(1, 0);
const SHEET: SheetDescription = {
  name: "Out",
  rows: [["Title"], [7]],
  columns: [{ left: 0, right: 0, width: 20 }],
  styles: [{ area, style: { bold: true, numberFormat: 'General" hours"' } }],
  dropdowns: [{ area, source: ["must"] }],
  highlights: [{ area, formula: "=$A2>1", style: { bold: true } }],
  frozen: { rows: 1, columns: 0 },
  hideGridlines: true,
  print: { landscape: true },
};

async function written(misbehave: (excel) => unknown) {
  const workbook = new SimulatedWorkbook();
  const excel = await openExcel(workbook);
  misbehave(excel);
  const notes = await excelWorkbook.addSheets([SHEET]);
  expect(workbook.formulas("Out")).toEqual(SHEET.rows);
  const { formats, settings } = workbook.sheet("Out");
  return { notes, applied: [...formats.map(({ property }) => property), ...Object.keys(settings)] };
}

test.each([
  ["column widths", /ColumnWidth/],
  ["fonts and colours", /^Format.Font/],
  ["number formats", /NumberFormat/],
  ["dropdowns", /^DataValidation/],
  ["highlights", /^ConditionalFormat/],
  ["frozen headers", /Frozen/],
  ["hidden gridlines", /Gridlines/],
  ["print set-up", /PageLayout|Print/],
])("refused %s cost nothing else, and get a note", async (name, refused) => {
  const whole = await written(() => {});
  const { notes, applied } = await written((excel) => (excel.refused = refused));
  expect([whole.notes, notes]).toEqual([[], [expect.stringContaining(`refused the ${name} of`)]]);
  expect(new Set(applied)).toEqual(new Set(whole.applied.filter((property) => !refused.test(property))));
  expect(applied.filter((property) => property.endsWith("Rule.Formula")).length).toBeLessThan(2);
});

test("an Excel in another language refuses only the number format", async () => {
  const { notes } = await written((excel) => (excel.language = "de"));
  expect(notes).toEqual([expect.stringContaining("refused the number formats of")]);
});

test("another workbook that comes to the front midway costs only the freeze and the gridlines", async () => {
  const { notes } = await written((excel) => (excel.beforeSync = (n) => void (excel.otherWorkbookInFront = n > 2)));
  expect(notes).toEqual([expect.stringContaining("refused the frozen headers and hidden gridlines of")]);
});

test("another workbook that is in front from the start is named as a cause", async () => {
  await expect(written((excel) => (excel.otherWorkbookInFront = true))).rejects.toThrow("another workbook is in front");
});
