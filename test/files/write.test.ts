import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { SaxesParser } from "saxes";
import { firstCsvSolution } from "../../src/files/read/csv-solution";
import { readFiles } from "../../src/files/read/read-files";
import { solutionsCsv } from "../../src/files/write/csv";
import { changeXlsx, writeXlsx } from "../../src/files/write/xlsx";
import { readSolution } from "../../src/input/solutions/read-solution";
import { describeCopy } from "../../src/report/copy";
import { describeRun } from "../../src/report/run";
import { findRuns } from "../../src/report/runs";
import { describeExample } from "../../src/report/setup/setup";
import { areaAt, type SheetDescription } from "../../src/report/sheet";
import { wasEdited } from "../../src/report/solution/edited";
import {
  BEST,
  COURSES,
  formulaResults,
  grid,
  inputsOf,
  OTHER,
  PREFERENCES,
  runOf,
  solutionOf,
} from "../report/fixtures";

const read = (bytes: Uint8Array, name = "book.xlsx") => readFiles([{ name, bytes }]).grids;
const extendXlsx = (bytes: Uint8Array, added: SheetDescription[]) => changeXlsx(bytes, { added });
const opened = (bytes: Uint8Array) => new ExcelJS.Workbook().xlsx.load(bytes as any);
const sheets = describeRun(runOf());

function edited(zip: Uint8Array, path: string, edit: (xml: string) => string) {
  const parts = unzipSync(zip);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}

describe("a written workbook", () => {
  it("holds the result of every formula, and its run", async () => {
    const grids = read(await writeXlsx(sheets));
    const { stored, actual } = formulaResults(sheets[0], grids[0]);
    expect(actual).toEqual(stored);
    expect(findRuns(grids)).toMatchObject([{ id: "first", unfinished: false }]);
    expect(grids.map(wasEdited)).toEqual(sheets.map(() => false));
  });

  it("has no add-in formula", async () => {
    const xml = strFromU8(unzipSync(await writeXlsx(sheets))["xl/worksheets/sheet1.xml"]);
    expect(xml).toContain("SUMPRODUCT(");
    expect(xml).not.toContain("ALLOT.");
  });

  it("is frozen, styled, set up to print, and has dropdowns", async () => {
    const described: SheetDescription = {
      name: "Plan",
      rows: [["Title"], ["Name", "Load"], ["Ines", 1.5]],
      styles: [
        { area: areaAt(1, 0, 2, 2), style: { bold: true, fill: "#112233" } },
        { area: areaAt(2, 1, 2), style: { bold: false, align: "center", numberFormat: "0.000" } },
      ],
      columns: [{ left: 2, right: 3, width: 7, hidden: true }],
      highlights: [{ area: areaAt(2, 1), formula: "=B3>1", style: { color: "#990000" } }],
      dropdowns: [{ area: areaAt(2, 0, 9), source: ["a&b", "c"] }],
      frozen: { rows: 2, columns: 1 },
      hideGridlines: true,
      print: { landscape: true, columns: 2, pagesWide: 3 },
    };
    const [sheet] = (await opened(await writeXlsx([described]))).worksheets;
    expect(sheet.views).toMatchObject([{ state: "frozen", xSplit: 1, ySplit: 2, showGridLines: false }]);
    expect(sheet.pageSetup).toMatchObject({
      fitToWidth: 3,
      printArea: "A1:B3",
      printTitlesRow: "2:2",
      printTitlesColumn: "A:A",
    });
    const looks = ["A3", "B3", "B4"]
      .map((cell) => sheet.getCell(cell))
      .map(({ font, fill, numFmt }: any) => [font.bold, fill.fgColor?.argb, numFmt]);
    expect(looks).toEqual([
      [true, "FF112233", undefined],
      [undefined, "FF112233", "0.000"],
      [undefined, undefined, "0.000"],
    ]);
    expect((sheet as any).conditionalFormattings).toMatchObject([
      { ref: "B3", rules: [{ formulae: ["B3>1"], style: { font: { color: { argb: "FF990000" } } } }] },
    ]);
    expect(sheet.getCell("A11").dataValidation.formulae).toEqual(['"a&b,c"']);
    expect(["B", "C", "D", "E"].map((column) => sheet.getColumn(column).hidden)).toEqual([false, true, true, false]);
  });

  it("is locked but for the cells to fill in, which say what they want", async () => {
    const area = areaAt(1, 0);
    const dropdowns = [{ area, source: ["a"], prompt: 'Pick "one"' }];
    const form = {
      name: "Form",
      rows: [["Name"]],
      locked: true,
      styles: [{ area, style: { unlocked: true } }],
      dropdowns,
    };
    const [sheet] = (await opened(await writeXlsx([form]))).worksheets;
    expect((sheet as any).sheetProtection).toMatchObject({ sheet: true, formatColumns: true });
    expect(["A1", "A2"].map((cell) => sheet.getCell(cell).protection?.locked)).toEqual([undefined, false]);
    expect(sheet.getCell("A2").dataValidation).toMatchObject({ showInputMessage: true, prompt: 'Pick "one"' });
  });

  it.each([
    [true, "=A9+$B9*C$1", "=A10+$B10*C$1"],
    [true, `=LOG10('Q1 A1'!A1)&"A1"`, `=LOG10('Q1 A1'!A2)&"A1"`],
    [true, "=ROW()", "=ROW()"],
    [false, "=A1", "=A1"],
    [false, '="A1"', '="A2"'],
    [false, "=AB1!$A$1", "=AB2!$A$1"],
    [false, "=SUM(1:1)", "=SUM(1:1)"],
  ])("shares only a formula that is filled down (%s): %s above %s", async (isShared, ...formulas) => {
    const rows = formulas.map((formula) => [{ formula, value: 0 }]);
    const xml = strFromU8(unzipSync(await writeXlsx([{ name: "S", rows }]))["xl/worksheets/sheet1.xml"]);
    expect(/ref="A1:A2" si="0">.*<f t="shared" si="0"\/>/.test(xml)).toBe(isShared);
  });

  it("gives its print ranges to a sheet whose name has an apostrophe", async () => {
    const xml = strFromU8(
      unzipSync(await writeXlsx([describeCopy({ ...COURSES, name: "Dean's" }, 0)]))["xl/workbook.xml"],
    );
    expect(xml).toContain(">'Dean''s'!$1:$1<");
  });

  it("keeps text as text and each cell in its place", async () => {
    const row = ["=1+1", "+x", "007", "<b>&", " a ", "_x0041_", "bell\u0007", "李 😀", "#N/A", 0, 2.5, false];
    const [copy] = read(await writeXlsx([describeCopy(grid("Odd", [row], 3, 2))]));
    expect(copy.rows[3 - copy.top].slice(2 - copy.left)).toEqual(row);
  });
});

describe("adding sheets to a workbook", () => {
  it("keeps its sheets byte for byte, and the look of old and new alike", async () => {
    const original = await writeXlsx(describeExample());
    const once = (await extendXlsx(original, sheets))!;
    const second = describeRun(runOf(inputsOf(), [OTHER], { identity: { run: 2, id: "second" } }));
    const twice = (await extendXlsx(once, second))!;

    const [before, after] = [unzipSync(once), unzipSync(twice)];
    const kept = Object.keys(before).filter((path) => path.startsWith("xl/worksheets/"));
    expect(kept.filter((path) => strFromU8(after[path]) === strFromU8(before[path]))).toHaveLength(5 + sheets.length);
    expect(read(twice).slice(5 + sheets.length)).toEqual(read(await writeXlsx(second)));

    const looks = async (bytes: Uint8Array, name: string) => {
      const sheet = (await opened(bytes)).getWorksheet(name)!;
      const styles = ["A1", "A3", "C7", "B8", "E8", "V8"].map((cell) => sheet.getCell(cell).style);
      return [styles, (sheet as any).conditionalFormattings, sheet.pageSetup.printArea];
    };
    expect(await looks(twice, "Courses")).toEqual(await looks(original, "Courses"));
    expect(await looks(twice, "Run 2 Solution 1")).toEqual(await looks(await writeXlsx(second), "Run 2 Solution 1"));
  });

  it("needs no namespace from the workbook's root", async () => {
    const original = edited(await writeXlsx([describeCopy(COURSES)]), "xl/workbook.xml", (xml) =>
      xml.replace(/ xmlns:r="[^"]+"/, ""),
    );
    const xml = strFromU8(unzipSync((await extendXlsx(original, sheets))!)["xl/workbook.xml"]);
    expect(() => new SaxesParser({ xmlns: true }).write(xml).close()).not.toThrow();
  });

  it("takes one whose elements have a prefix, or that has no styles", async () => {
    const parts = unzipSync(await writeXlsx([{ name: "S", rows: [["a"]] }]));
    const change = (path: string, edit: (xml: string) => string) =>
      (parts[path] = strToU8(edit(strFromU8(parts[path]))));
    for (const path of ["xl/workbook.xml", "xl/sharedStrings.xml", "xl/worksheets/sheet1.xml"])
      change(path, (xml) => xml.replace(/<(\/?)(?=\w)/g, "<$1x:").replace("xmlns=", "xmlns:x="));
    change("xl/_rels/workbook.xml.rels", (xml) => xml.replace(/<Relationship Id="styles"[^>]*>/, ""));
    delete parts["xl/styles.xml"];
    const changes = { added: [describeCopy(COURSES, 0)], edited: [{ name: "S", values: new Map([["B1", "b"]]) }] };
    const [own, added] = (await opened((await changeXlsx(zipSync(parts), changes))!)).worksheets;
    expect([own.getCell("A1").value, own.getCell("B1").value, added.getCell("A1").font.bold]).toEqual(["a", "b", true]);
  });

  it.each([
    [
      "the Strict namespace",
      "xl/workbook.xml",
      (xml: string) => xml.replace(/xmlns="[^"]*/, 'xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main'),
    ],
    [
      "a sheet of a name that is wanted",
      "xl/workbook.xml",
      (xml: string) => xml.replace('"Courses"', `"${sheets[0].name}"`),
    ],
    ["no fonts", "xl/styles.xml", (xml: string) => xml.replace(/<fonts.*<\/fonts>/, "")],
  ])("declines one with %s", async (_, path, edit) => {
    const original = await writeXlsx([describeCopy(COURSES)]);
    expect(await extendXlsx(edited(original, path, edit), sheets)).toBeUndefined();
  });
});

describe("the CSV layout", () => {
  it("has a column for each instructor, a row for each half-section, and each metric", () => {
    const inputs = inputsOf();
    const csv = solutionsCsv(inputs.department, [solutionOf(inputs, BEST), solutionOf(inputs, OTHER)]);
    expect(csv.split("\r\n")).toEqual([
      "Ines Varga,Tomo Arai,Pia Lund",
      "GEO 310,GEO 501,GEO 101",
      "GEO 310,GEO 501,GEO 101",
      "Metric:,12,",
      "GEO 101,GEO 501,GEO 101",
      "GEO 320,GEO 320,GEO 501",
      "Metric:,8,",
      "",
    ]);
  });

  it("guards text that a spreadsheet would run, and reads back", () => {
    const names = new Map<unknown, string>([
      ["Ines Varga", "=1+1"],
      ["Tomo Arai", "@Arai, Tomo"],
      ["Pia Lund", "Pía"],
    ]);
    const rows = PREFERENCES.rows.map((row) => row.map((cell) => names.get(cell) ?? cell));
    const { department } = inputsOf([COURSES, grid("Preferences", rows)]);
    const solution = solutionOf(inputsOf(), OTHER);
    const csv = solutionsCsv(department, [solution]);
    expect(csv.split("\r\n")[0]).toBe(`\ufeff"'=1+1","'@Arai, Tomo",Pía`);
    const { list } = firstCsvSolution(read(strToU8(csv), "out.csv")[0], department)!;
    expect(readSolution(list, department).solution).toEqual(solution);
  });
});
