import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { run } from "../../src/cli/run";
import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { writeXlsx } from "../../src/files/write/xlsx";
import { copierOf } from "../../src/files/xlsx/formulas";
import type { CellValue } from "../../src/model/grid";
import { download } from "../../src/taskpane/actions/download";
import { openFiles } from "../../src/taskpane/actions/files";
import { sameCells, undoing, valueAt } from "../../src/workbook/cell-edit";
import { formulasReferringTo, withoutSheets } from "../../src/workbook/referred-sheets";
import { paneOver } from "../taskpane/in-memory";

const loaded = (bytes: Uint8Array) => new ExcelJS.Workbook().xlsx.load(bytes as any);
const textOf = (bytes: Uint8Array, part: string) => strFromU8(unzipSync(bytes)[part]);
const statesIn = async (bytes: Uint8Array) =>
  Object.fromEntries((await loaded(bytes)).worksheets.map(({ name, state }) => [name, state]));
const COURSES = "Course,Type\nMA 101,Required\nMA 102,Required";
const PREFERENCES = "Name,Max load,Choice 1\nAda,1,MA 101\nBo,1,MA 102";
const RULES = "Instructor,Course,Rule\nBo,MA 101,must";

/** A chair's own workbook, with formulas of every kind, a comment, a chart, a hidden sheet and perhaps macros. */
async function ownWorkbook(macros = false) {
  const book = new ExcelJS.Workbook();
  for (const [name, text] of Object.entries({ Courses: COURSES, Preferences: PREFERENCES }))
    book.addWorksheet(name).addRows(text.split("\n").map((line) => line.split(",")));
  const budget = book.addWorksheet("Budget");
  budget.addRows([[1], [2], [3]]);
  budget.fillFormula("B1:C3", "A1*$A$1", [
    [1, 1],
    [2, 2],
    [3, 3],
  ]);
  budget.getCell("E1").value = { formula: "A1:A2*2", result: 2, shareType: "array", ref: "E1:E2" } as any;
  budget.getCell("E2").value = 4;
  budget.getCell("G1").value = { formula: `COUNTA('Old & done'!A:A)&"'Old & done'!A1"`, result: "1" };
  budget.getCell("A1").note = "Ask the dean";
  book.addWorksheet("Private", { state: "hidden" }).addRow(["Salaries"]);
  book.addWorksheet("Old & done").addRow(["x"]);
  const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()));
  const change = (part: string, from: string | RegExp, to: string) =>
    (parts[part] = strToU8(strFromU8(parts[part]).replace(from, to)));
  parts["xl/charts/chart1.xml"] = strToU8("<c:chart xmlns:c='c'><c:f>'Old &amp; done'!$A$1</c:f></c:chart>");
  if (macros) {
    parts["xl/vbaProject.bin"] = strToU8("macros");
    change(
      "[Content_Types].xml",
      /openxmlformats-officedocument.spreadsheetml.sheet.main/,
      "ms-excel.sheet.macroEnabled.main",
    );
    change(
      "xl/_rels/workbook.xml.rels",
      "</Rel",
      '<Relationship Id="v" Type="http://x/vbaProject" Target="vbaProject.bin"/>$&',
    );
  }
  return zipSync(parts);
}

/** The parts that adding sheets has no business with, and that differ. */
function changedParts(before: Uint8Array, after: Uint8Array) {
  const [old, now] = [unzipSync(before), unzipSync(after)];
  const kept = Object.keys(old).filter((part) => !/workbook\.xml|styles|sharedStrings|Content_Types|\/$/.test(part));
  return kept.filter((part) => !now[part] || strFromU8(now[part]) !== strFromU8(old[part]));
}

async function browserWith(...choices: Record<string, string | Uint8Array>[]) {
  const files = new FileWorkbook();
  const pane = paneOver(files);
  const open = (chosen: Record<string, string | Uint8Array>) =>
    openFiles(
      pane,
      files,
      Object.entries(chosen).map(([name, content]) => new File([content as BlobPart], name)),
    );
  for (const chosen of choices) await open(chosen);
  const answer = (label: string) =>
    pane.store
      .get()
      .confirmation!.answers.find((a) => a.label === label)!
      .act();
  const names = async () => (await files.previewSheets()).map(({ name }) => name);
  return { files, pane, open, answer, names };
}

describe("in a plain browser", () => {
  test("a workbook with macros comes back whole, as one", async () => {
    const own = await ownWorkbook(true);
    const { files } = await browserWith({ "own.xlsm": own });
    await files.addSheets([{ name: "New", rows: [["a"]] }]);
    const { bytes, format, valuesOnly } = await files.toXlsx();
    expect([format, valuesOnly, changedParts(own, bytes)]).toEqual(["xlsm", [], []]);
    expect(await statesIn(bytes)).toMatchObject({ Private: "hidden", New: "visible" });
    await expect(files.goTo("Private")).rejects.toThrow(/hidden/);
  });

  test.each(["together", "workbook first", "CSV first"])(
    "a workbook and a CSV file come back whole: %s",
    async (order) => {
      const [book, csv] = [{ "own.xlsx": await ownWorkbook() }, { "Rules.csv": RULES }];
      const choices = { together: [{ ...csv, ...book }], "workbook first": [book, csv], "CSV first": [csv, book] }[
        order
      ]!;
      const { files, pane, answer } = await browserWith(...choices);
      if (order === "CSV first") await answer("Add");
      expect(pane.store.get().contents!.reading.department!.rules).toHaveLength(1);
      const { bytes, valuesOnly } = await files.toXlsx();
      expect([valuesOnly, changedParts(book["own.xlsx"], bytes)]).toEqual([[], []]);
      expect(await statesIn(bytes)).toMatchObject({ Private: "hidden", "Rules.csv": "visible" });
    },
  );

  test("files whose names start alike stay apart, and only the same file replaces itself", async () => {
    const named = (end: string) => `Mathematics teaching plan 2027-28 - ${end}.csv`;
    const { pane, open, names } = await browserWith(
      { [named("Courses")]: COURSES },
      { [named("Preferences")]: PREFERENCES },
    );
    await open({ [named("Notes")]: "a", "Last year's teaching plan, as it was - Notes.csv": "b" });
    await open({ [named("Preferences")]: `${PREFERENCES}\nCy,1,MA 101` });
    expect(await names()).toEqual(["Courses.csv", "Notes.csv", "Notes.csv (2)", "Preferences.csv"]);
    expect(pane.store.get().notice).toMatchObject({
      intent: "success",
      text: expect.stringMatching(/^Preferences.csv replaced/),
    });
    expect(pane.store.get().contents!.reading.department!.instructors).toHaveLength(3);
  });

  test("a second workbook is asked about, and so is a download that keeps only its values", async () => {
    const [own, second] = [
      await ownWorkbook(),
      await writeXlsx([
        { name: "Budget", rows: [[1]] },
        { name: "Secret", rows: [[2]], hidden: true },
      ]),
    ];
    const { files, pane, open, answer, names } = await browserWith({ "own.xlsx": own }, { "second.xlsx": second });
    expect(await names()).toHaveLength(5);
    await answer("Add");
    await download(pane, files);
    expect(pane.store.get().confirmation!.text).toContain("Budget 2 and Secret would keep only the values");
    const { bytes } = await files.toXlsx();
    expect([changedParts(own, bytes), (await statesIn(bytes)).Secret]).toEqual([[], "hidden"]);
    await open({ "third.xlsx": second });
    await answer("Open instead");
    expect(await names()).toEqual(["Budget", "Secret"]);
  });
});

describe("a workbook's own formulas", () => {
  test("are overwritten only by agreement, and the rest of a filled range keeps its own", async () => {
    const own = await ownWorkbook();
    const { files } = await browserWith({ "own.xlsx": own });
    const edit = { cell: "B1", expected: 1, value: 0 };
    await expect(files.editCells("Budget", [edit])).rejects.toThrow(/B1 holds a formula/);
    await expect(files.editCells("Budget", [{ ...edit, cell: "C1", overFormula: "=A1*$A$1" }])).rejects.toThrow();
    const agreed = [{ ...edit, overFormula: "=A1*$A$1" }];
    await files.editCells("Budget", agreed);
    const { bytes, valuesOnly } = await files.toXlsx();
    expect([valuesOnly, changedParts(own, bytes)]).toEqual([[], ["xl/worksheets/sheet3.xml"]]);
    const budget = (await loaded(bytes)).getWorksheet("Budget")!;
    expect(["B1", "C1", "B3"].map((cell) => budget.getCell(cell).value)).toEqual([
      0,
      { formula: "B1*$A$1", result: 1 },
      { formula: "A3*$A$1", result: 3 },
    ]);
    await files.editCells("Budget", undoing(agreed));
    expect((await files.toXlsx()).bytes).toEqual(own);
  });

  test.each([
    ["E1", 2],
    ["E2", 4],
  ])("an array's %s is never overwritten", async (cell, expected) => {
    const { files } = await browserWith({ "own.xlsx": await ownWorkbook() });
    await expect(files.editCells("Budget", [{ cell, expected, value: 0, overFormula: "=A1:A2*2" }])).rejects.toThrow(
      /array/,
    );
  });

  test("that refer to a sheet are found, and break as in Excel once it is removed", async () => {
    const { files } = await browserWith({ "own.xlsx": await ownWorkbook() });
    const old = await files.readSheets(["Old & done"]);
    expect(await formulasReferringTo(files, old, await files.previewSheets())).toMatchObject([
      { sheet: "Budget", cell: "G1" },
    ]);
    await files.removeUnchanged(old);
    await files.editCells("Courses", [{ cell: "A2", expected: "MA 101", value: "MA 111" }]);
    await files.editCells("Budget", [{ cell: "A2", expected: 2, value: 5 }]);
    const { bytes } = await files.toXlsx();
    expect((await loaded(bytes)).getWorksheet("Budget")!.getCell("G1").formula).toBe(`COUNTA(#REF!)&"'Old & done'!A1"`);
    const { grids } = readFiles([{ name: "Allot.xlsx", bytes }]);
    expect([grids[0].rows[1][0], grids[2].rows[1][0]]).toEqual(["MA 111", 5]);
    expect(textOf(bytes, "xl/charts/chart1.xml")).toContain("<c:f>#REF!</c:f>");
    expect(withoutSheets("[1]Old!A1+old!A1+Older!A1", ["Old"])).toBe("[1]Old!A1+#REF!+Older!A1");
  });

  test.each([
    ["Z9+$B9*C$1+$D$4", "AA11+$B11*D$1+$D$4"],
    ["SUM(A:$B,3:$4,Q1!A1:B2)", "SUM(B:$B,5:$4,Q1!B3:C4)"],
    [`LOG10('A1'!A1)&"A1"&T1[[#This Row],[A1]]&1E5&Rate_A1`, `LOG10('A1'!B3)&"A1"&T1[[#This Row],[A1]]&1E5&Rate_A1`],
  ])("%s is %s two rows down and a column across", (formula, copy) => expect(copierOf(formula)(2, 1)).toBe(copy));
});

test("after any edits, additions, removals and reopenings, a download holds what the page does", async () => {
  const own = await ownWorkbook(true);
  const step = fc.record({
    kind: fc.constantFrom("edit", "edit", "add", "remove", "csv", "reopen"),
    at: fc.nat(20),
    cell: fc.constantFrom("A1", "B1", "C1", "B2", "C3", "G1", "H9"),
    value: fc.constantFrom<CellValue>("", 7, true, "=x", "<&>"),
  });
  const reopened = (bytes: Uint8Array) => {
    const files = new FileWorkbook();
    files.open(readFiles([{ name: "own.xlsm", bytes }]).grids, bytes);
    return files;
  };
  const stateOf = async (files: FileWorkbook) => {
    const sheets = await files.previewSheets();
    const formulas = await files.readFormulas(sheets.map(({ name }) => name));
    return {
      sheets,
      outline: [sheets.map(({ name, hidden }) => [name, hidden]), formulas.filter(({ cell }) => cell !== "G1")],
    };
  };
  const property = fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 10 }), async (steps) => {
    let files = reopened(own);
    for (const [count, { kind, at, cell, value }] of [...steps, { ...steps[0], kind: "reopen" }].entries()) {
      const { sheets, outline } = await stateOf(files);
      const sheet = sheets[at % sheets.length];
      if (kind === "add")
        await files.addSheets([{ name: `New ${count}`, rows: [["a", { formula: "=A1", value: "a" }]] }]);
      else if (kind === "csv") files.open([{ name: "Notes.csv", top: 0, left: 0, rows: [[`note ${count}`]] }]);
      else if (kind === "remove") await files.removeUnchanged(sheet.name === "Courses" ? [] : [sheet]);
      else if (kind === "edit") {
        const overFormula = (await files.readFormulas([sheet.name])).find((found) => found.cell === cell)?.formula;
        await files.editCells(sheet.name, [{ cell, expected: valueAt(sheet, cell), value, overFormula }]);
      } else {
        const { bytes, valuesOnly } = await files.toXlsx();
        const back = await stateOf((files = reopened(bytes)));
        expect([valuesOnly, back.outline]).toEqual([[], outline]);
        expect(back.sheets.filter((each, index) => !sameCells(each, sheets[index]))).toEqual([]);
      }
    }
  });
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.ALLOT_ROUNDS ?? 30) });
});

describe("on the command line", () => {
  async function solved(given: Record<string, string | Uint8Array>, out: string) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-whole-"));
    try {
      const at = (name: string) => path.join(folder, name);
      for (const [name, content] of Object.entries(given)) fs.writeFileSync(at(name), content);
      const flags = ["--method", "hungarian", "--count", "1", "--json", "--out", at(out)];
      const { problems } = JSON.parse((await run(["solve", ...Object.keys(given).map(at), ...flags])).stdout);
      const codes = problems.map(({ code }) => code).filter((code) => /macros|values/.test(code));
      return { codes, bytes: new Uint8Array(fs.readFileSync(at(out))) };
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }

  test("a workbook with macros and a CSV file come back whole", async () => {
    const own = await ownWorkbook(true);
    const { codes, bytes } = await solved({ "Rules.csv": RULES, "own.xlsm": own }, "out.xlsm");
    expect([codes, changedParts(own, bytes)]).toEqual([[], []]);
    expect(await statesIn(bytes)).toMatchObject({ Private: "hidden", Rules: "visible", "Run 1 Solution 1": "visible" });
    expect(textOf(bytes, "[Content_Types].xml")).toContain("macroEnabled");
  });

  test("as .xlsx it loses only its macros, and a second workbook all but its values, with warnings", async () => {
    const [own, second] = [
      await ownWorkbook(true),
      await writeXlsx([
        { name: "Budget", rows: [[1]], hidden: true },
        { name: "More", rows: [] },
      ]),
    ];
    const { codes, bytes } = await solved({ "second.xlsx": second, "own.xlsm": own }, "out.xlsx");
    expect([codes, changedParts(own, bytes)]).toEqual([["macros-left-out", "values-only"], ["xl/vbaProject.bin"]]);
    expect(textOf(bytes, "[Content_Types].xml") + textOf(bytes, "xl/_rels/workbook.xml.rels")).not.toMatch(
      /macroEnabled|vba/,
    );
    const { grids } = readFiles([{ name: "out.xlsx", bytes }]);
    expect(grids.filter(({ hidden }) => hidden).map(({ name }) => name)).toEqual(
      expect.arrayContaining(["Private", "Budget (2)"]),
    );
  });
});
