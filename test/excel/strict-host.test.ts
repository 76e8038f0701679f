import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";

// The other tests are worth something only if the simulated Excel refuses what Excel refuses.

let workbook, excel;
beforeEach(async () => {
  workbook = new SimulatedWorkbook({ Data: [["a", 1]], Other: [] });
  excel = await openExcel(workbook);
});
afterAll(closeExcel);

const run = (batch) => Excel.run(async (context) => batch(context.workbook.worksheets.getItem("Data"), context));
const write = (address, values) => (sheet) => void (sheet.getRange(address).values = values);
const addSheet = (name) => (_, context) => void context.workbook.worksheets.add(name);

test.each([
  ["a misspelt property", "ApiNotFound", (sheet) => sheet.load("nmae")],
  ["a member that is not simulated", "ApiNotFound", (sheet) => sheet.getRange("A1").merge()],
  ["a format that is not simulated", "ApiNotFound", (sheet) => (sheet.getRange("A1").format.font.name = "Arial")],
  ["a bad colour", "InvalidArgument", (sheet) => (sheet.getRange("A1").format.fill.color = "FF00")],
  ["a property that was not loaded", "PropertyNotLoaded", (sheet) => sheet.name],
  ["a sheet that is not there", "ItemNotFound", (_, context) => context.workbook.worksheets.getItem("None").activate()],
  ["a name in use, in any case", "ItemAlreadyExists", addSheet("DATA")],
  ...["", "x".repeat(32), "a/b", "a:b", "[a]", "why?", "'a", "History"].map((name) => [
    `the name "${name}"`,
    "InvalidArgument",
    addSheet(name),
  ]),
  ["too few rows", "InvalidArgument", write("A1:B2", [[1, 2]])],
  ["ragged rows", "InvalidArgument", write("A1:B2", [[1, 2], [3]])],
  ["an object as a value", "InvalidArgument", write("A1", [[{ formula: "=1" }]])],
  ["a range past the last row", "InvalidArgument", write("A1048577", [[1]])],
  ["a range of no rows", "InvalidArgument", (sheet) => sheet.getRangeByIndexes(0, 0, 0, 1).load("values")],
  ["a text too long for a cell", "InvalidArgument", write("A1", [["x".repeat(32_768)]])],
  ["a broken formula", "InvalidArgument", write("A1", [["=SUM(1;"]])],
  ["a formula with a long text", "InvalidArgument", write("A1", [[`="${"x".repeat(256)}"`]])],
  ["a formula on a missing sheet", "InvalidArgument", write("A1", [["='No such'!A1"]])],
  [
    "a long inline list",
    "InvalidArgument",
    (sheet) =>
      (sheet.getRange("A1").dataValidation.rule = { list: { inCellDropDown: true, source: "ab,".repeat(90) } }),
  ],
  ["a request over 5 MB", "RequestPayloadSizeLimitExceeded", write("A1:A200", Array(200).fill(["x".repeat(30_000)]))],
  ["a reply over 5 MB", "ResponsePayloadSizeLimitExceeded", (sheet) => sheet.getRange("A1:T100000").load("values")],
])("it refuses %s", async (_, code, batch) => {
  await expect(run(batch)).rejects.toMatchObject({ code });
});

test("it refuses a call beyond the manifest's requirement sets", async () => {
  await expect(run((sheet) => sheet.customProperties)).rejects.toThrow(/ExcelApi 1\.12/);
  await expect(run((sheet) => sheet.onSingleClicked)).rejects.toThrow(/ExcelApi 1\.10/);
});

test("it refuses to change what is protected", async () => {
  workbook.isProtected = true;
  workbook.sheet("Data").isProtected = true;
  for (const batch of [
    addSheet("New"),
    (sheet) => sheet.delete(),
    (sheet) => (sheet.name = "New"),
    write("A1", [[2]]),
  ]) {
    await expect(run(batch)).rejects.toMatchObject({ code: "AccessDenied" });
  }
});

test("it refuses even to read while a cell is being edited", async () => {
  excel.startEditing();
  await expect(run((sheet) => sheet.load("name"))).rejects.toMatchObject({ code: "InvalidOperationInCellEditMode" });
});

test("it keeps what a failed batch did first", async () => {
  await expect(
    run((sheet, context) => ["New", "New"].forEach((name) => addSheet(name)(sheet, context))),
  ).rejects.toThrow();
  expect(workbook.sheetNames).toEqual(["Data", "Other", "New"]);
});

test.each([
  ["=1+1", 2],
  ["+x", "#NAME?"],
  ["-B1", -1],
  ["007", 7],
  ["1E3", 1000],
  ["50%", 0.5],
  ["true", true],
  ["2026-03-01", 46_082],
  ["1-2", expect.any(Number)],
  ["MAR 10", expect.any(Number)],
  ["'=1+1", "=1+1"],
  ["''quoted", "'quoted"],
  ["", ""],
  [null, "a"],
])("writing %j gives %j", async (entry, value) => {
  await run(write("A1", [[entry]]));
  expect(await workbook.value("Data", "A1")).toEqual(value);
});

test("formulas follow edits, a renamed sheet and a deleted one", async () => {
  workbook.enter("Other", "A1", '=Data!B1*2&" ""Data!A1"""');
  workbook.renameSheet("Data", "Ola's data");
  workbook.enter("Ola's data", "B1", 4);
  expect(await workbook.value("Other", "A1")).toBe('8 "Data!A1"');
  workbook.deleteSheet("Ola's data");
  expect(await workbook.value("Other", "A1")).toBe("#REF!");
});

test("a formula in a cell that is formatted as text stays text", async () => {
  await run((sheet) => (sheet.getRange("A1").numberFormat = [["@"]]));
  await run(write("A1", [["=1+1"]]));
  expect(await workbook.value("Data", "A1")).toBe("=1+1");
});

test("deleting rows moves cells, shrinks ranges and breaks references to the rows", async () => {
  workbook.enter("Data", "A2", [
    [2, "=A2"],
    [3, "=A3+A$4"],
    [4, '=SUM(A2:A4)&"A4"'],
  ]);
  workbook.enter("Other", "A1", [["=Data!A2", "=SUM(Data!$A$2:$A$3)", "=Data!A4+A4"]]);
  workbook.deleteRows("Data", "2:2");
  expect(workbook.formulas("Data", "B2:B3")).toEqual([["=A2+A$3"], ['=SUM(A2:A3)&"A4"']]);
  expect(workbook.formulas("Other")).toEqual([["=#REF!", "=SUM(Data!$A$2:$A$2)", "=Data!A3+A4"]]);
});

test("an add-in's function gets a blank as 0 from a range and as text from a formula, up to the cap on cells", async () => {
  const calls = [];
  excel.functions.metadata.functions.push({ id: "F", name: "F", parameters: [{ dimensionality: "matrix" }] });
  CustomFunctions.associate("F", (rows) => calls.push(rows[0]) && "answered");
  const ranges = ["Data!A1:C1", 'IF(Data!A1:C1="","",Data!A1:C1)', 'IF(Data!A1:C3334="","",Data!A1:C3334)'];
  workbook.enter("Other", "A1", [ranges.map((range) => `=ALLOT.F(${range})`)]);
  expect(await workbook.values("Other")).toEqual([["answered", "answered", "#CALC!"]]);
  expect(calls).toEqual([
    ["a", 1, 0],
    ["a", 1, ""],
  ]);
});
