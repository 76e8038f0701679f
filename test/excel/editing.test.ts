import { excelWorkbook } from "../../src/excel/excel-workbook";
import { afterCellEdit } from "../../src/excel/run";
import { areaAt } from "../../src/report/sheet";
import { undoing } from "../../src/workbook/cell-edit";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";

afterAll(closeExcel);

async function open() {
  const workbook = new SimulatedWorkbook({
    Preferences: [
      ["Name", "FD CDC"],
      ["Noor", "CS 1O1"],
    ],
    Rules: [[null, "Instructor", "Course"], [null, "Noor", "CS 101"], ["A note"], ["that runs on"]],
  });
  return { workbook, excel: await openExcel(workbook) };
}

const fix = { cell: "B2", expected: "CS 1O1", value: "CS 101" };

describe("editCells", () => {
  test("writes text, numbers and blanks while the cells are as they were read, and can be undone", async () => {
    const { workbook } = await open();
    const edits = [
      { ...fix, value: "007" },
      { cell: "C2", expected: null, value: 2 },
      { cell: "A2", expected: "Noor", value: null },
    ];
    expect(await excelWorkbook.editCells("Preferences", edits)).toBe(true);
    expect(await workbook.values("Preferences", "A2:C2")).toEqual([["", "007", 2]]);
    expect(await excelWorkbook.editCells("Preferences", undoing(edits))).toBe(true);
    expect(await workbook.values("Preferences", "A2:C2")).toEqual([["Noor", "CS 1O1", ""]]);
  });

  test("writes nothing when a co-author has changed one of the cells", async () => {
    const { workbook } = await open();
    workbook.enter("Preferences", "A2", "Ola");
    const guard = { cell: "A2", expected: "Noor", value: "Noor" };
    expect(await excelWorkbook.editCells("Preferences", [fix, guard])).toBe(false);
    expect(await workbook.values("Preferences", "A2:B2")).toEqual([["Ola", "CS 1O1"]]);
  });

  test("does not overwrite a formula, though one may be a guard", async () => {
    const { workbook } = await open();
    workbook.enter("Preferences", "B2", '="CS 1O1"');
    await expect(excelWorkbook.editCells("Preferences", [fix])).rejects.toThrow("B2 holds a formula");
    expect(await excelWorkbook.editCells("Preferences", [{ ...fix, value: fix.expected }])).toBe(true);
    expect(workbook.formulas("Preferences", "B2")).toEqual([['="CS 1O1"']]);
  });

  test("overwrites the formula that was agreed to, and puts it back", async () => {
    const { workbook } = await open();
    workbook.enter("Preferences", "B2", [['="CS 1O1"', "'=text"]]);
    const found = await excelWorkbook.readFormulas(["Preferences", "Rules"]);
    expect(found).toEqual([{ sheet: "Preferences", cell: "B2", formula: '="CS 1O1"' }]);
    const agreed = [{ ...fix, overFormula: found[0].formula }];
    await excelWorkbook.editCells("Preferences", agreed);
    expect(workbook.formulas("Preferences", "B2")).toEqual([["CS 101"]]);
    await excelWorkbook.editCells("Preferences", undoing(agreed));
    expect(workbook.formulas("Preferences", "B2")).toEqual([['="CS 1O1"']]);
  });

  test("does not write into what a formula has spilled", async () => {
    const { workbook } = await open();
    workbook.enter("Preferences", "D1", "=TRIM(B1:B2)");
    await expect(excelWorkbook.editCells("Preferences", [{ ...fix, cell: "D2" }])).rejects.toThrow("array formula");
  });

  test("says so when the sheet is protected, has gone, or is being edited", async () => {
    const { workbook, excel } = await open();
    const attempt = () => excelWorkbook.editCells("Preferences", [fix]);
    workbook.sheet("Preferences").isProtected = true;
    await expect(attempt()).rejects.toMatchObject({ kind: "protected" });
    workbook.renameSheet("Preferences", "Wishes");
    await expect(attempt()).rejects.toThrow('The sheet "Preferences" has been renamed or deleted.');
    excel.startEditing();
    await expect(attempt()).rejects.toMatchObject({ kind: "cell-being-edited" });
  });
});

test("removeUnchanged deletes all or none, and leaves a blank sheet in place of the last", async () => {
  const { workbook } = await open();
  const sheets = await excelWorkbook.readSheets(["Preferences", "Rules"]);
  workbook.enter("Rules", "F9", "Mine");
  expect(await excelWorkbook.removeUnchanged(sheets)).toBe(false);
  expect(workbook.sheetNames).toEqual(["Preferences", "Rules"]);
  workbook.enter("Rules", "F9", "");
  expect(await excelWorkbook.removeUnchanged(sheets)).toBe(true);
  expect(workbook.sheetNames).toEqual(["Sheet1"]);
});

test("appendRows writes text under the last row of its own columns", async () => {
  const { workbook } = await open();
  expect(await excelWorkbook.appendRows("Rules", 1, [["=1+1", "1-2"], ["+x"]])).toEqual({ sheet: "Rules", cell: "B3" });
  expect(await workbook.values("Rules", "A3:C4")).toEqual([
    ["A note", "=1+1", "1-2"],
    ["that runs on", "+x", ""],
  ]);
});

test("enterFormulas clears the area that a formula spills over", async () => {
  const { workbook } = await open();
  await excelWorkbook.enterFormulas("Rules", [
    { area: areaAt(2, 0, 2, 1), content: { formula: "=TRIM(Preferences!A1:A2)" } },
  ]);
  expect(await workbook.values("Rules", "A3:A4")).toEqual([["Name"], ["Noor"]]);
});

test("goTo selects a cell, and explains a hidden sheet", async () => {
  const { workbook, excel } = await open();
  await excelWorkbook.goTo("Rules", "C2");
  expect(excel.selectedAddress).toBe("Rules!C2");
  workbook.sheet("Preferences").visibility = "Hidden";
  await expect(excelWorkbook.goTo("Preferences")).rejects.toThrow("is hidden");
  expect((await excelWorkbook.previewSheets()).map(({ hidden }) => hidden)).toEqual([true, undefined]);
});

test("selection gives the rows of every area, and none for a chart", async () => {
  const { excel } = await open();
  excel.select("Rules", "B2:C3", "7:7");
  const rows = [
    { first: 1, last: 2 },
    { first: 6, last: 6 },
  ];
  expect(await excelWorkbook.selection()).toEqual({ sheet: "Rules", rows });
  excel.select("Rules");
  expect(await excelWorkbook.selection()).toEqual({ sheet: "Rules", rows: [] });
});

test("selection leaves out hidden rows, and gives a row once however its columns are hidden", async () => {
  const { workbook, excel } = await open();
  await excelWorkbook.addSheets([{ name: "Out", rows: [], columns: [{ left: 1, right: 1, width: 5, hidden: true }] }]);
  workbook.sheet("Out").hiddenRows.add(2).add(3);
  const rowsOf = async (...addresses: string[]) => {
    excel.select("Out", ...addresses);
    return (await excelWorkbook.selection()).rows.map(({ first, last }) => `${first + 1}:${last + 1}`);
  };
  expect(await rowsOf("A2:C6", "D5")).toEqual(["2:2", "5:6"]);
  expect(await rowsOf("A5")).toEqual(["5:5"]);
  expect(await rowsOf("A3")).toEqual([]);
});

test("with a chart sheet in front nothing is selected, and the rest works", async () => {
  const { excel } = await open();
  excel.chartSheetInFront = true;
  expect(await excelWorkbook.selection()).toEqual({ sheet: null, rows: [] });
  await afterCellEdit();
  await excelWorkbook.goTo("Rules");
  expect((await excelWorkbook.selection()).sheet).toBe("Rules");
  excel.startEditing();
  await expect(excelWorkbook.selection()).rejects.toMatchObject({ kind: "cell-being-edited" });
});

test("watch waits out a cell edit, then reports the user and co-authors until it is stopped", async () => {
  const { workbook, excel } = await open();
  const events: string[] = [];
  const delivered = () => new Promise((resolve) => setTimeout(resolve, 50));
  excel.startEditing();
  const watching = excelWorkbook.watch(({ kind, sheetId }) => events.push(`${kind} ${workbook.find(sheetId)?.name}`));
  await delivered();
  excel.stopEditing();
  const stop = await watching;

  excel.enter("Rules", "B3", "Noor");
  workbook.enter("Preferences", "A3", "Ola");
  excel.select("Rules", "A1");
  workbook.addSheet("New");
  await delivered();
  workbook.deleteSheet("New");
  await delivered();
  await stop();
  excel.enter("Rules", "B3", "Ola");
  await delivered();
  expect(events).toEqual([
    "edited Rules",
    "edited Preferences",
    "activated Rules",
    "selected Rules",
    "added New",
    "deleted undefined",
  ]);
  expect(excel.watched.size).toBe(0);
});

test("settings are there after reopening", async () => {
  const { workbook } = await open();
  expect(await excelWorkbook.loadSetting("options")).toBeUndefined();
  await excelWorkbook.saveSetting("options", { version: 1, count: 3 });
  await openExcel(workbook);
  expect(await excelWorkbook.loadSetting("options")).toEqual({ version: 1, count: 3 });
});
