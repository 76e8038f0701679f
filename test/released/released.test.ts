import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { excelWorkbook } from "../../src/excel/excel-workbook";
import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { findPlans } from "../../src/report/publish/record";
import { solve } from "../../src/solve/solve";
import { generate } from "../../src/taskpane/actions/generate";
import { refreshFormulas } from "../../src/taskpane/actions/runs";
import { createPane } from "../../src/taskpane/create-pane";
import type { Pane } from "../../src/taskpane/pane";
import type { Workbook } from "../../src/workbook/workbook";
import { closeExcel, openExcel } from "../host/jsdom";
import type { SimulatedWorkbook } from "../host/workbook/workbook";
import { SAVED, savedWorkbook, XLSX, YEAR } from "./fixtures";

const OPTIONS = { ...DEFAULT_OPTIONS, count: 2, objective: "fair", fairMargin: 10, seed: 7 };
const FLAGS = ["--count", "2", "--objective", "fair", "--fair-margin", "10", "--seed", "7"];
const SOLUTIONS = ["Run 1 Solution 1", "Run 1 Solution 2"];

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-released-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));
afterAll(closeExcel);

async function allot(...args: string[]) {
  const { exit, stdout } = await run([...args, "--json"]);
  return { exit, ...JSON.parse(stdout) };
}

async function opened(saved = SAVED) {
  const workbook = savedWorkbook(saved);
  await openExcel(workbook, { functions: true });
  return workbook;
}

async function expectAsShown(workbook: SimulatedWorkbook, saved: typeof SAVED, names: string[]) {
  for (const name of names) {
    const now = (await workbook.values(name)).map((row) => row.slice(0, row.findLastIndex((v) => v !== "") + 1));
    expect(now).toEqual(saved.sheets.find((sheet) => sheet.name === name)!.shown);
  }
}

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

describe("half-sections that the pane of 618f85b saved", () => {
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
    await expectAsShown(workbook, SAVED, SOLUTIONS);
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

describe("half-sections that the command line of 618f85b wrote", () => {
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
    const out = path.join(folder, "next.xlsx");
    expect(await allot("solve", XLSX, ...FLAGS, "--out", out)).toMatchObject({ exit: 0, status: "optimal" });
    expectWhole(await paneOnFile(out), 2);
  });
});

describe("a year that 41cc13c wrote", () => {
  const options = { ...OPTIONS, objective: "few-preps", allowUnstaffed: true, split: "whole" };
  const validity = ["--allow-unstaffed", "--split", "whole"];
  const replanned = "Run 2 Solution 1";

  /** The Glossary is applied, and the re-plan is in sight, current, unedited and valid. */
  function expectYearWhole({ store }: Pane) {
    const { contents, views } = store.get();
    const { department, problems } = contents!.reading;
    expect(problems).toEqual([]);
    expect(department!.classes.filter(({ meets }) => meets.length > 0)).toHaveLength(10);
    expect(department!.rules.map(({ kind }) => kind)).toEqual(["must", "qualified", "qualified", "never"]);
    expect(contents!.runs).toMatchObject([
      { run: 2, inputs: contents!.fingerprint, options: { ...options, minDifference: 1 }, unfinished: false },
      { run: 1, inputs: "1255aef45e50da15", options, unfinished: false },
    ]);
    expect(contents!.runs.map(({ sheets }) => sheets.length)).toEqual([4, 4]);
    expect(contents!.runs[0].solutions.map(({ sheet }) => views.get(sheet.id))).toMatchObject(
      [36, 34].map((metric, at) => ({
        generated: { rank: at + 1, metric, proven: true },
        standing: { metric },
        broken: [],
        edited: false,
        outdated: false,
      })),
    );
  }

  test("opens whole in Excel, with its options and plans, and takes another run", async () => {
    const workbook = await opened(YEAR.saved);
    const contentsOf = () => YEAR.saved.sheets.map(({ name }) => workbook.formulas(name));
    const before = contentsOf();
    const pane = await paneOn(excelWorkbook);
    expectYearWhole(pane);
    expect(pane.store.get().settings.options).toEqual(options);
    const plans = findPlans(pane.store.get().contents!.sheets);
    expect(plans.map(({ number, sheets }) => [number, sheets.length])).toEqual([
      [2, 5],
      [1, 4],
    ]);
    await generate(pane);
    expect(pane.store.get().contents!.runs[0]).toMatchObject({ run: 3, options });
    expect(contentsOf()).toEqual(before);
  });

  test("has formulas that give what they gave, and follow an edit, also once refreshed", async () => {
    const workbook = await opened(YEAR.saved);
    await expectAsShown(workbook, YEAR.saved, ["Run 1 Solution 1", replanned]);
    await refreshFormulas(await paneOn(excelWorkbook));
    workbook.enter(replanned, "A16", "Mei Sandoval");
    expect(await workbook.values(replanned, "B4:B5")).toEqual([[28], [expect.stringContaining("Monday at 09:00")]]);
    expect(await workbook.values(replanned, "F15:F17")).toEqual([[2], ["not listed"], [1]]);
  });

  test("opens whole in the plain browser", async () => {
    expectYearWhole(await paneOnFile(YEAR.xlsx));
  });

  test("is checked and re-planned on the command line", async () => {
    const check = (sheet: string) => allot("check", YEAR.xlsx, ...validity, "--solution", `${YEAR.xlsx}:${sheet}`);
    expect(await check(replanned)).toMatchObject({ exit: 0, valid: true, metric: 36, weight: 1200 });
    expect(await check("Run 1 Solution 1")).toMatchObject({ exit: 1, valid: false, metric: 40 });
    const from = ["--from", `${YEAR.xlsx}:Run 1 Solution 1`, "--objective", "few-preps", "--fair-margin", "10"];
    const { solutions } = await allot("solve", YEAR.xlsx, ...validity, ...from, "--count", "1");
    expect(solutions).toMatchObject([{ metric: 36, proven: true }]);
  });

  test("has a published plan that the next one is compared with", async () => {
    const files = ["--since", YEAR.published, "--out", path.join(folder, "plan.xlsx")];
    const output = await allot("publish", YEAR.xlsx, ...validity, "--solution", `${YEAR.xlsx}:${replanned}`, ...files);
    expect(output).toMatchObject({ exit: 0, version: 2 });
    const changes = output.affected.map(({ instructor, lost, gained }: any) => [
      instructor,
      lost.length,
      gained.length,
    ]);
    expect(changes.sort()).toEqual([
      ["Kofi Brandt", 1, 1],
      ["Mei Sandoval", 0, 1],
    ]);
  });
});
