import { excelWorkbook } from "../../src/excel/excel-workbook";
import { areaAt, type SheetDescription } from "../../src/report/sheet";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";

afterAll(closeExcel);

async function written(...sheets: SheetDescription[]) {
  const workbook = new SimulatedWorkbook();
  const excel = await openExcel(workbook);
  await excelWorkbook.addSheets(sheets);
  return { workbook, excel };
}

test("text stays text, whatever it looks like", async () => {
  const texts = [
    "=1+1",
    "+x",
    "-y",
    "@z",
    "007",
    "1E3",
    "1-2",
    "2026-03-01",
    "TRUE",
    "50%",
    "'quoted",
    "<b>",
    " 7 ",
    "李",
  ];
  const { workbook } = await written({ name: "Out", rows: [texts, texts, [7, false]] });
  expect(await workbook.values("Out", "A1:N2")).toEqual([texts, texts]);
  expect(await workbook.values("Out", "A3:B3")).toEqual([[7, false]]);
});

test("formulas are live, and may refer to a sheet that is written after them", async () => {
  const { workbook } = await written(
    { name: "First", rows: [[{ formula: "='The second'!A2*2", value: 6 }]] },
    { name: "The second", rows: [[], [3]] },
  );
  workbook.enter("The second", "A2", 5);
  expect(await workbook.value("First", "A1")).toBe(10);
  expect(workbook.formulas("The second")).toEqual([[""], [5]]);
});

test("an add-in cell replaces the static values of its area", async () => {
  const addInCells = [{ area: areaAt(1, 1, 2, 1), content: { formula: "=ALLOT.COST(A2:A3)" } }];
  const { workbook } = await written({ name: "Out", rows: [["Name"], ["Noor", 1], ["Ola", 2]], addInCells });
  expect(workbook.formulas("Out", "B2:B3")).toEqual([["=ALLOT.COST(A2:A3)"], [""]]);
});

test("every part of a description reaches the sheet", async () => {
  const area = areaAt(1, 0, 2, 2);
  const { workbook } = await written({
    name: "Out",
    rows: [["Title"]],
    mark: { column: 3, unfinished: "unfinished", finished: "finished" },
    columns: [
      { left: 0, right: 1, width: 20 },
      { left: 3, right: 3, width: 5, hidden: true },
    ],
    styles: [
      { area, style: { bold: true, italic: true, size: 14, color: "#111111", fill: "#EEEEEE", rowLines: "#CCCCCC" } },
      { area, style: { bold: false, align: "center", verticalAlign: "top", wrap: true, numberFormat: "0.0" } },
    ],
    highlights: [{ area, formula: "=$A2>1", style: { fill: "#FFDDDD" } }],
    dropdowns: [{ area, source: ["must", "never"] }],
    frozen: { rows: 1, columns: 2 },
    hideGridlines: true,
    hidden: true,
    print: { landscape: true, columns: 2, pagesWide: 3 },
  });
  const sheet = workbook.sheet("Out");
  const formats = Object.fromEntries(
    sheet.formats.map(({ property }) => [property, sheet.formatsAt("B3", property).pop()]),
  );
  expect(formats).toMatchObject({
    "Format.Font.Bold": false,
    "Format.Font.Italic": true,
    "Format.Font.Size": 14,
    "Format.Font.Color": "#111111",
    "Format.Fill.Color": "#EEEEEE",
    "Format.InsideHorizontal.Color": "#CCCCCC",
    "Format.HorizontalAlignment": "Center",
    "Format.VerticalAlignment": "Top",
    "Format.WrapText": true,
    NumberFormat: "0.0",
    "ConditionalFormat.Custom.Rule.Formula": "=$A2>1",
    "ConditionalFormat.Custom.Format.Fill.Color": "#FFDDDD",
    "DataValidation.Rule": { list: { source: "must,never" } },
    "DataValidation.ErrorAlert": { showAlert: false },
  });
  expect(sheet.formatsAt("B1", "Format.ColumnWidth")).toEqual([108.75]);
  expect(sheet.formatsAt("D1", "ColumnHidden")).toEqual([true]);
  expect(sheet.settings).toMatchObject({
    Frozen: { rows: 1, columns: 2 },
    Gridlines: false,
    "PageLayout.Orientation": "Landscape",
    PrintArea: { left: 0, right: 1 },
    "PageLayout.Zoom": { horizontalFitToPages: 3 },
    PrintTitleColumns: { left: 0, right: 1 },
    PrintTitleRows: { top: 0, bottom: 0 },
  });
  expect(sheet.visibility).toBe("Hidden");
  expect(workbook.formulas("Out")).toEqual([["Title", "", "", "finished"]]);
});

test("what is too much for one request is written in parts", async () => {
  const rows = Array.from({ length: 3000 }, (_, r) => [r, `${r} ${"語".repeat(1000)}`]);
  const { workbook, excel } = await written({ name: "Out", rows });
  expect(JSON.stringify(workbook.formulas("Out")) === JSON.stringify(rows)).toBe(true);
  expect(excel.syncs).toBeLessThan(12);
});
