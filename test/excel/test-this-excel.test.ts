import { excelWorkbook } from "../../src/excel/excel-workbook";
import { testExcel } from "../../src/taskpane/help/test-excel";
import type { SimulatedExcel } from "../host/excel";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";

afterAll(closeExcel);

// The worker and the engines are made to fail for real in the browser's test of Help.
const solver: any = async () => ({ kind: "done", answer: { engines: [{ name: "glpk" }, { name: "highs" }] } });

/** Each reading waits for the add-in's functions, so that no check has to. */
async function tested(misbehave: (excel: SimulatedExcel) => unknown, cellFunctions = true) {
  const workbook = new SimulatedWorkbook({ Confidential: [["Secret"]] });
  const excel = await openExcel(workbook, { functions: cellFunctions, cellFunctions });
  misbehave(excel);
  const readSheets = async (names) => {
    await workbook.values(names[0]);
    return excelWorkbook.readSheets(names);
  };
  const run = () => testExcel({ workbook: { ...excelWorkbook, readSheets }, solver }, 0);
  const { passed, text = "" } = await run();
  expect(text).not.toMatch(/Confidential|Secret/);
  const failed = [...text.matchAll(/^FAIL: ([^.]*)/gm)].map(([, name]) => name);
  expect(passed).toBe(failed.length === 0);
  return { workbook, excel, text, failed, run };
}

test("a sound Excel passes every check, and keeps no scratch sheet", async () => {
  const { workbook, text } = await tested(() => {});
  expect(text.match(/^pass: /gm)).toHaveLength(12);
  expect(text).toContain('A call on 30,000 cells gives "#CALC!".');
  expect(text).toContain("ExcelApi 1.9");
  expect(workbook.sheetNames).toEqual(["Confidential"]);
});

test("an Excel without cell functions passes, and its formulas still calculate", async () => {
  const { text, failed } = await tested(() => {}, false);
  expect(failed).toEqual([]);
  expect(text).toContain("pass: A run's formulas calculate.");
  expect(text).toContain("not run: The cell functions answer. This Excel has none");
});

const rewriting = (from: RegExp, to: string) => (excel: SimulatedExcel) =>
  (excel.workbook.quirks.entry = (entry) => (typeof entry === "string" ? entry.replace(from, to) : entry));

const firstRowOnly = ({ functions }: SimulatedExcel) => {
  const call = functions.call.bind(functions);
  functions.call = async (...args) =>
    (await call(...args)).slice(0, args[0] === "COST" && args[1].length === 4 ? 1 : 99);
};

test.each<[string, (excel: SimulatedExcel) => unknown]>([
  ["Sheets can be added", (excel) => (excel.workbook.isProtected = true)],
  ["Formats are accepted", (excel) => (excel.refused = /NumberFormat/)],
  ["Text stays text", rewriting(/^'(?=007)/, "")],
  ["A run's formulas calculate", rewriting(/SUMPRODUCT\(/g, "2*SUMPRODUCT(")],
  ["The cell functions answer", (excel) => (excel.workbook.addIn = undefined)],
  ["Their results spill", firstRowOnly],
  ["They take 9,998 cells", (excel) => (excel.functions.cellCap = 9_997)],
  ["They follow an edit", (excel) => (excel.workbook.quirks.neverRecalculates = true)],
])('only "%s" fails on an Excel that cannot do it', async (name, misbehave) => {
  const { workbook, failed } = await tested(misbehave);
  expect(failed).toEqual([name]);
  expect(workbook.sheetNames).toEqual(["Confidential"]);
});

test("sheets that cannot be removed are reported, and the next test clears them away", async () => {
  const { workbook, excel, failed, run } = await tested((excel) => {
    excel.beforeSync = (_, { Actions }) =>
      Actions.some(({ Name }) => Name === "Delete") ? { code: "GeneralException", afterActions: 0 } : undefined;
  });
  expect(failed).toEqual(["The scratch sheets are removed"]);
  excel.beforeSync = undefined;
  expect((await run()).passed).toBe(true);
  expect(workbook.sheetNames).toEqual(["Confidential"]);
});
