import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { excelWorkbook } from "../../src/excel/excel-workbook";
import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { solve } from "../../src/solve/solve";
import { generate } from "../../src/taskpane/actions/generate";
import { refreshFormulas } from "../../src/taskpane/actions/refresh-formulas";
import { createPane } from "../../src/taskpane/create-pane";
import type { Pane } from "../../src/taskpane/pane";
import type { Workbook } from "../../src/workbook/workbook";
import { closeExcel, openExcel } from "../host/jsdom";
import { SAVED, savedWorkbook, XLSX } from "./fixtures";

const OPTIONS = { ...DEFAULT_OPTIONS, count: 2, objective: "fair", fairMargin: 10, seed: 7 };
const FLAGS = ["--count", "2", "--objective", "fair", "--fair-margin", "10", "--seed", "7"];
const SOLUTIONS = ["Run 1 Solution 1", "Run 1 Solution 2"];

afterAll(closeExcel);

async function paneOn(workbook: Workbook) {
  const solver: any = async ({ department, options, from }: any) => ({
    kind: "done",
    answer: await solve(department, options, { from }),
  });
  const pane = createPane({ workbook, solver });
  await pane.connect();
  return pane;
}

function paneOnFile(file: string) {
  const workbook = new FileWorkbook();
  const { grids, problems } = readFiles([{ name: file, bytes: fs.readFileSync(file) }]);
  expect(problems).toEqual([]);
  workbook.open(grids);
  return paneOn(workbook);
}

/** The newest of `runs` runs is in sight, current, unedited and valid; the rule and the options are kept. */
function expectWhole({ store }: Pane, runs: number) {
  const { settings, contents, views } = store.get();
  expect(settings.options).toEqual(OPTIONS);
  expect(contents!.reading.department!.rules).toMatchObject([{ kind: "must" }]);
  expect(contents!.runs).toHaveLength(runs);
  for (const found of contents!.runs) {
    expect(found).toMatchObject({ inputs: "b0a9525a1e5f6722", options: OPTIONS, unfinished: false });
    expect(found.summary!.name).toBe(`Run ${found.run} Summary`);
  }
  expect(contents!.runs[0].solutions.map(({ sheet }) => views.get(sheet.id))).toMatchObject(
    [1, 2].map((rank) => ({
      generated: { rank, metric: 17, proven: true },
      standing: { metric: 17 },
      broken: [],
      edited: false,
      outdated: false,
    })),
  );
}

describe("a workbook that the released pane saved", () => {
  async function opened() {
    const workbook = savedWorkbook();
    await openExcel(workbook, { functions: true });
    return workbook;
  }

  test("opens whole, and takes another run without a change to its sheets", async () => {
    const workbook = await opened();
    const contentsOf = () => SAVED.sheets.map(({ name }) => workbook.formulas(name));
    const before = contentsOf();
    const pane = await paneOn(excelWorkbook);
    expectWhole(pane, 1);
    await generate(pane);
    expectWhole(pane, 2);
    expect(contentsOf()).toEqual(before);
  });

  test("has formulas that give what they gave, and follow an edit", async () => {
    const workbook = await opened();
    for (const name of SOLUTIONS) {
      const now = (await workbook.values(name)).map((row) => row.slice(0, row.findLastIndex((v) => v !== "") + 1));
      expect(now).toEqual(SAVED.sheets.find((sheet) => sheet.name === name)!.shown);
    }
    workbook.enter(SOLUTIONS[0], "B14", "BIO 101");
    expect(await workbook.values(SOLUTIONS[0], "B4:B5")).toEqual([[16], [expect.stringContaining("BIO 205")]]);
    const { views } = (await paneOn(excelWorkbook)).store.get();
    expect([...views.values()].map(({ edited }) => edited)).toEqual([true, false]);
  });

  test("has formulas that can be refreshed for inputs that have grown", async () => {
    const workbook = await opened();
    workbook.enter("Preferences", "A900", [["Gil Marlowe", 1, "", "", "BIO 340"]]);
    workbook.enter(SOLUTIONS[0], "A15", "Gil Marlowe");
    const pane = await paneOn(excelWorkbook);
    await refreshFormulas(pane);
    expect(await workbook.value(SOLUTIONS[0], "B4")).toBe(20);
    expect(await workbook.values(SOLUTIONS[0], "D15:E15")).toEqual([[1, 0]]);
  });
});

describe("a workbook that the released command line wrote", () => {
  async function allot(...args: string[]) {
    const { exit, stdout } = await run([...args, "--json"]);
    return { exit, ...JSON.parse(stdout) };
  }

  test("opens whole in the plain browser, and takes another run", async () => {
    const pane = await paneOnFile(XLSX);
    expectWhole(pane, 1);
    await generate(pane);
    expectWhole(pane, 2);
  });

  test.each(SOLUTIONS)("has %s valid, with its scores", async (name) => {
    const output = await allot("check", XLSX, "--solution", `${XLSX}:${name}`);
    expect(output).toMatchObject({ exit: 0, valid: true, metric: 17, weight: 540 });
  });

  test("takes another run from the command line", async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-released-"));
    const out = path.join(folder, "next.xlsx");
    try {
      expect(await allot("solve", XLSX, ...FLAGS, "--out", out)).toMatchObject({ exit: 0, status: "optimal" });
      expectWhole(await paneOnFile(out), 2);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
