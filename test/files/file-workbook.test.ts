import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { writeXlsx } from "../../src/files/write/xlsx";
import { markOf } from "../../src/report/record";
import type { SheetDescription } from "../../src/report/sheet";

const read = (bytes: Uint8Array) => readFiles([{ name: "book.xlsx", bytes }]).grids;
const loaded = (bytes: Uint8Array) => new ExcelJS.Workbook().xlsx.load(bytes as any);
const partOf = (bytes: Uint8Array, path: string) => strFromU8(unzipSync(bytes)[path]);
const namesIn = async (workbook: FileWorkbook) => (await workbook.previewSheets()).map(({ name }) => name);

function opened(bytes: Uint8Array) {
  const workbook = new FileWorkbook();
  workbook.open(read(bytes), bytes);
  return workbook;
}

function holding(sheets: Record<string, string[][]>) {
  const workbook = new FileWorkbook();
  workbook.open(Object.entries(sheets).map(([name, rows]) => ({ name, top: 0, left: 0, rows })));
  return workbook;
}

/** A user's workbook, written by another program. */
async function usersFile(finish: (people: ExcelJS.Worksheet) => void = () => {}) {
  const book = new ExcelJS.Workbook();
  book.addWorksheet("Old", { pageSetup: { printArea: "A1:B2" } }).addRow(["gone"]);
  const people = book.addWorksheet("People", { pageSetup: { printArea: "A1:C9" } });
  people.getRow(2).values = ["Name", null, "Max load"];
  people.getRow(4).values = ["Ines", null, 3];
  people.getCell("C4").font = { bold: true };
  people.getColumn("E").numFmt = "0.00";
  book.definedNames.add("Old!$A$1", "Former");
  book.views = [{ activeTab: 1 } as ExcelJS.WorkbookView];
  finish(people);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

const SCORED: SheetDescription = {
  name: "Plan",
  rows: [[2, { formula: "=A1*2", value: 4 }]],
  mark: markOf({ role: "lists" }, 3),
};

test("files get names that Excel allows, and a file opened again replaces itself", async () => {
  const workbook = holding({ "a/b.csv": [["old"]], [`${"x".repeat(40)}1`]: [], [`${"x".repeat(40)}2`]: [] });
  workbook.open([{ name: "a/b.csv", top: 0, left: 0, rows: [["new"]] }]);
  expect(await namesIn(workbook)).toEqual(["x".repeat(31), `${"x".repeat(29)} 2`, "a b.csv"]);
  expect((await workbook.readSheets(["a b.csv"]))[0].rows).toEqual([["new"]]);
});

test("edits are made all or none, on every side of a sheet that does not start at A1", async () => {
  const workbook = new FileWorkbook();
  workbook.open([{ name: "S", top: 2, left: 1, rows: [["a", "b"]] }]);
  const edits = [
    { cell: "C3", expected: "b", value: "=1+1" },
    { cell: "A1", expected: null, value: 7 },
  ];
  expect(await workbook.editCells("S", [...edits, { cell: "B3", expected: "z", value: "" }])).toBe(false);
  expect([workbook.hasUnsavedWork, workbook.sheetOfFile("S")!.isEdited]).toEqual([false, false]);
  expect(await workbook.editCells("S", edits)).toBe(true);
  expect(await workbook.appendRows("S", 2, [["c"]])).toEqual({ sheet: "S", cell: "C4" });
  expect([workbook.hasUnsavedWork, workbook.sheetOfFile("S")!.isEdited]).toEqual([true, true]);
  expect(read((await workbook.toXlsx()).bytes)[0].rows).toEqual([[7], [], ["", "a", "=1+1"], ["", "", "c"]]);
});

test("a row that was cleared is used again", async () => {
  const workbook = holding({ Rules: [["Rule"], ["must"]] });
  await workbook.editCells("Rules", [{ cell: "A2", expected: "must", value: "" }]);
  expect(await workbook.appendRows("Rules", 0, [["never"]])).toEqual({ sheet: "Rules", cell: "A2" });
});

test("sheets are added all or none, and an input is removed only as it was read", async () => {
  const workbook = holding({ Courses: [["a"]] });
  const sheets = ["New", "COURSES"].map((name) => ({ name, rows: [] }));
  await expect(workbook.addSheets(sheets)).rejects.toMatchObject({ kind: "name-taken" });
  const before = await workbook.previewSheets();
  await workbook.removeSheets(before);
  await workbook.appendRows("Courses", 0, [["b"]]);
  expect(await workbook.removeUnchanged(before)).toBe(false);
  expect(await namesIn(workbook)).toEqual(["Courses"]);
  expect(await workbook.removeUnchanged(await workbook.previewSheets())).toBe(true);
  expect(await namesIn(workbook)).toEqual([]);
});

describe("a download of an opened workbook", () => {
  it("has every edit, in the user's own formats", async () => {
    const original = await usersFile();
    const workbook = opened(original);
    const values = { A1: "Title", B2: "Note", E2: "<&>", A3: "Tomo", C4: 0, E4: 1.5, A6: true };
    const edits = Object.entries(values).map(([cell, value]) => ({ cell, value, expected: cell === "C4" ? 3 : "" }));
    await workbook.editCells("People", edits);
    const { bytes, valuesOnly } = await workbook.toXlsx();
    const people = (await loaded(bytes)).getWorksheet("People")!;
    expect(valuesOnly).toEqual([]);
    expect(Object.keys(values).map((cell) => people.getCell(cell).value)).toEqual(Object.values(values));
    expect([people.getCell("C4").font.bold, people.getCell("E4").numFmt]).toEqual([true, "0.00"]);
    const addresses = partOf(bytes, "xl/worksheets/sheet2.xml").match(/(?<=<c r=")\w+/g);
    expect(addresses?.join(" ")).toBe("A1 A2 B2 C2 E2 A3 A4 C4 E4 A6");
    expect(partOf(bytes, "xl/worksheets/sheet1.xml")).toBe(partOf(original, "xl/worksheets/sheet1.xml"));
    expect(partOf(bytes, "xl/workbook.xml")).toContain('fullCalcOnLoad="1"');
  });

  it("is the file itself once an edit is undone", async () => {
    const original = await usersFile();
    const workbook = opened(original);
    await workbook.editCells("People", [{ cell: "C4", expected: 3, value: 0 }]);
    await workbook.editCells("People", [{ cell: "C4", expected: 0, value: 3 }]);
    expect((await workbook.toXlsx()).bytes).toBe(original);
  });

  it("lacks a removed sheet, and keeps the names and the place of the others right", async () => {
    const workbook = opened(await usersFile());
    await workbook.removeUnchanged(await workbook.readSheets(["Old"]));
    await workbook.addSheets([{ name: "Old", rows: [["new"]] }]);
    const { bytes } = await workbook.toXlsx();
    const book = await loaded(bytes);
    expect(book.worksheets.map(({ name, pageSetup }) => [name, pageSetup.printArea])).toEqual([
      ["People", "A1:C9"],
      ["Old", undefined],
    ]);
    expect(book.views[0].activeTab).toBe(0);
    expect(partOf(bytes, "xl/workbook.xml")).toContain('<definedName name="Former">#REF!<');
    expect(partOf(bytes, "[Content_Types].xml")).not.toContain("/sheet1.xml");
  });

  it("drops Excel's list of formulas, which may name a cell that has none now", async () => {
    const parts = unzipSync(await usersFile());
    const link = '<Relationship Id="c" Type="http://x/calcChain" Target="calcChain.xml"/>';
    const links = strFromU8(parts["xl/_rels/workbook.xml.rels"]).replace("</Rel", `${link}$&`);
    const chained = { "xl/_rels/workbook.xml.rels": strToU8(links), "xl/calcChain.xml": strToU8("<calcChain/>") };
    const workbook = opened(zipSync({ ...parts, ...chained }));
    await workbook.editCells("People", [{ cell: "C4", expected: 3, value: 0 }]);
    const { bytes } = await workbook.toXlsx();
    expect([...Object.keys(unzipSync(bytes)), partOf(bytes, "xl/_rels/workbook.xml.rels")].join()).not.toContain(
      "calcChain",
    );
  });

  it("has only values after an edit to a table's header, which would damage the file, and says so", async () => {
    const table = { name: "T", ref: "A7", columns: [{ name: "x" }], rows: [[1]] };
    const workbook = opened(await usersFile((sheet) => sheet.addTable(table)));
    expect(await workbook.editCells("People", [{ cell: "A7", expected: "x", value: "z" }])).toBe(true);
    const { bytes, valuesOnly } = await workbook.toXlsx();
    expect(valuesOnly).toEqual(["Old", "People"]);
    expect((await loaded(bytes)).getWorksheet("People")!.getCell("A7").value).toBe("z");
  });
});

it.each([
  ["added", async () => new FileWorkbook(), [SCORED]],
  ["opened", async () => opened(await writeXlsx([SCORED])), []],
])("an edited solution that was %s has no stale results", async (_, open, added) => {
  const workbook = await open();
  await workbook.addSheets(added);
  await workbook.editCells("Plan", [{ cell: "A1", expected: 2, value: 5 }]);
  const { bytes } = await workbook.toXlsx();
  expect(partOf(bytes, "xl/worksheets/sheet1.xml")).toContain('<c r="A1"><v>5</v></c><c r="B1"><f>A1*2</f></c>');
  expect(partOf(bytes, "xl/workbook.xml")).toContain('fullCalcOnLoad="1"');
});

it("a formula of Allot's is never overwritten", async () => {
  const workbook = new FileWorkbook();
  await workbook.addSheets([SCORED]);
  await expect(workbook.editCells("Plan", [{ cell: "B1", expected: 4, value: 0 }])).rejects.toThrow(/formula/);
});
