import { excelWorkbook } from "../../src/excel/excel-workbook";
import { markingOf } from "../../src/report/record";
import { findRuns } from "../../src/report/runs";
import { describeSetup } from "../../src/report/setup/setup";
import { WorkbookError } from "../../src/workbook/workbook-error";
import { eventually } from "../browser/driver";
import { closeExcel, openExcel } from "../host/jsdom";
import { SimulatedWorkbook } from "../host/workbook/workbook";
import { describeNextRun, generate, ringWorkbook, runSheets } from "./run-fixture";

afterAll(closeExcel);

const EARLIER = ["Courses", "Preferences", ...runSheets(1)];
/** The syncs of `addSheets`: it checks, adds, fills, seals, and gives the looks. */
const [CHECK, ADD, FILL, SEAL] = [1, 2, 3, 4];

async function afterOneRun() {
  const workbook = ringWorkbook(3);
  const excel = await openExcel(workbook);
  await generate();
  const syncsOfRun = excel.syncs;
  const next = await describeNextRun();
  excel.syncs = 0;
  return { workbook, excel, syncsOfRun, next };
}

const snapshot = (workbook) => JSON.stringify(EARLIER.map((name) => workbook.sheet(name)));
const outcomeOf = (promise) =>
  promise.then(
    () => "written",
    (error) => error,
  );
const fail = (afterActions) => ({ code: "GeneralException", afterActions });

/** Each new sheet is complete, or says that it is not: by its mark, or by the name that it is first given. */
function expectNothingUnmarked(workbook, complete) {
  for (const name of workbook.sheetNames.filter((name) => !EARLIER.includes(name))) {
    const rows = workbook.formulas(name);
    const state = markingOf({ name, top: 0, left: 0, rows })?.state;
    if (state === "finished") expect(rows.slice(1)).toEqual(complete.formulas(name).slice(1));
    else if (state !== "unfinished")
      expect({ name, rows }).toEqual({ name: expect.stringMatching(/^Allot unfinished /), rows: [[""]] });
  }
}

describe("when each sync of a run fails in turn", () => {
  const faults = {
    "before it starts": (n, sync) => (n === sync ? fail(0) : undefined),
    halfway: (n, sync, { Actions }) => (n === sync ? fail(Math.floor(Actions.length / 2)) : undefined),
    "and only its reply is lost": (n, sync) => (n === sync ? fail(Infinity) : undefined),
    "halfway, and so does every later one": (n, sync, { Actions }) =>
      n < sync ? undefined : fail(n === sync ? Math.floor(Actions.length / 2) : 0),
  };

  test.each(Object.entries(faults))("%s, nothing is lost and a retry succeeds", async (when, fault) => {
    const { workbook: complete, syncsOfRun } = await afterOneRun();
    await generate();
    const outcomes = [];
    for (let sync = 1; sync <= syncsOfRun; sync++) {
      const { workbook, excel } = await afterOneRun();
      const before = snapshot(workbook);
      excel.beforeSync = (n, batch) => fault(n, sync, batch);
      const outcome = await outcomeOf(generate());
      outcomes.push(outcome instanceof WorkbookError ? outcome.message : outcome);
      expectNothingUnmarked(workbook, complete);
      if (outcome !== "written" && !when.includes("every later")) expect(workbook.sheetNames).toEqual(EARLIER);

      excel.beforeSync = undefined;
      if (outcome !== "written") await generate();
      const runs = findRuns(await excelWorkbook.previewSheets());
      expect(runs.filter(({ unfinished }) => unfinished)).toEqual([]);
      expect(runs[0].sheets.map(({ name }) => name)).toEqual(runSheets(runs[0].run));
      expect(workbook.sheets).toHaveLength(2 + runs.flatMap(({ sheets }) => sheets).length);
      expect(snapshot(workbook)).toBe(before);
    }
    // The last sync only gives the looks.
    const message = expect.stringContaining("Excel could not finish (GeneralException).");
    expect(outcomes).toEqual([...Array(syncsOfRun - 1).fill(message), "written"]);
  });
});

test.each([CHECK, ADD, FILL, SEAL])("a cell edit from sync %i leaves no sheet behind once it ends", async (sync) => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => (n === sync ? excel.startEditing() : undefined);
  await expect(excelWorkbook.addSheets(next)).rejects.toMatchObject({ kind: "cell-being-edited" });
  excel.stopEditing();
  await eventually(() => expect(workbook.sheetNames).toEqual(EARLIER));
  await excelWorkbook.addSheets(next);
  expect(workbook.sheetNames).toEqual([...EARLIER, ...runSheets(2)]);
});

test.each([CHECK, ADD, FILL])("protection from sync %i is explained, and a retry succeeds without it", async (sync) => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => void (workbook.isProtected ||= n === sync);
  await expect(excelWorkbook.addSheets(next)).rejects.toThrow("Protect Workbook");
  workbook.isProtected = false;
  await excelWorkbook.addSheets(next);
  expect(workbook.sheetNames).toEqual([...EARLIER, ...runSheets(2)]);
});

test.each([CHECK, ADD, FILL])("a co-author who takes a name before sync %i keeps their sheet", async (sync) => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => void (n === sync && workbook.addSheet("run 2 solution 2"));
  await expect(excelWorkbook.addSheets(next)).rejects.toMatchObject({ kind: "name-taken" });
  expect(workbook.sheetNames).toEqual([...EARLIER, "run 2 solution 2"]);
  await generate();
  expect(workbook.sheetNames).toEqual([...EARLIER, "run 2 solution 2", ...runSheets(3)]);
});

test("of two people who generate at once, one is told that the name is taken, and then gets the next number", async () => {
  const { workbook, next } = await afterOneRun();
  const runs = [next, await describeNextRun()];
  const outcomes = await Promise.all(runs.map((sheets) => outcomeOf(excelWorkbook.addSheets(sheets))));
  expect(outcomes).toMatchObject(["written", { kind: "name-taken" }]);
  await generate();
  expect(workbook.sheetNames).toEqual([...EARLIER, ...runSheets(2), ...runSheets(3)]);
});

describe.each([CHECK, ADD, FILL, SEAL])("before sync %i", (sync) => {
  test.each([
    ["renamed", (workbook) => workbook.renameSheet("Preferences", "Wishes")],
    ["deleted", (workbook) => workbook.deleteSheet("Preferences")],
  ])("an input sheet that is %s stops the write", async (_, change) => {
    const { workbook, excel, next } = await afterOneRun();
    excel.beforeSync = (n) => (n === sync ? change(workbook) : undefined);
    const message = 'The sheet "Preferences" has been renamed or deleted.';
    await expect(excelWorkbook.addSheets(next)).rejects.toMatchObject({ kind: "sheet-missing", message });
    expect(workbook.sheetNames.filter((name) => !EARLIER.includes(name) && name !== "Wishes")).toEqual([]);
  });
});

test.each([FILL, SEAL])("a new sheet that is deleted before sync %i takes the others with it", async (sync) => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => (n === sync ? workbook.deleteSheet(workbook.sheets.at(-1).id) : undefined);
  await expect(excelWorkbook.addSheets(next)).rejects.toMatchObject({ kind: "sheet-missing" });
  expect(workbook.sheetNames).toEqual(EARLIER);
});

test("a new sheet that is renamed midway is finished under its new name", async () => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => (n === SEAL ? workbook.renameSheet("Run 2 Solution 1", "Favourite") : undefined);
  await excelWorkbook.addSheets(next);
  const [{ unfinished, solutions }] = findRuns(await excelWorkbook.previewSheets());
  expect([unfinished, solutions[0].sheet.name]).toEqual([false, "Favourite"]);
});

test("cleaning up spares a co-author's sheet that has since been given one of our names", async () => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => {
    if (n !== SEAL) return undefined;
    workbook.renameSheet("Run 2 Summary", "Ours");
    workbook.addSheet("Run 2 Summary", [["Theirs"]]);
    return fail(0);
  };
  await expect(excelWorkbook.addSheets(next)).rejects.toThrow(WorkbookError);
  expect(workbook.sheetNames).toEqual([...EARLIER, "Run 2 Summary"]);
  expect(workbook.formulas("Run 2 Summary")).toEqual([["Theirs"]]);
});

test("sheets that were finished, though the reply was lost, are not cleaned up later", async () => {
  const { workbook, excel, next } = await afterOneRun();
  excel.beforeSync = (n) => (n < SEAL ? undefined : fail(n === SEAL ? Infinity : 0));
  await expect(excelWorkbook.addSheets(next)).rejects.toThrow(WorkbookError);
  excel.beforeSync = undefined;
  await generate();
  expect(workbook.sheetNames).toEqual([...EARLIER, ...runSheets(2), ...runSheets(3)]);
});

test("half-written input sheets say so, and a retry replaces them", async () => {
  const workbook = new SimulatedWorkbook();
  const excel = await openExcel(workbook);
  const sheets = describeSetup({}, []);
  excel.beforeSync = (n, { Actions }) => (n < FILL ? undefined : fail(n === FILL ? Actions.length - 1 : 0));
  await expect(excelWorkbook.addSheets(sheets)).rejects.toThrow(WorkbookError);
  expect(workbook.formulas("Courses", "A1")[0][0]).toContain("Allot did not finish");
  excel.beforeSync = undefined;
  await excelWorkbook.addSheets(sheets);
  expect(workbook.sheetNames).toEqual(["Sheet1", ...sheets.map(({ name }) => name)]);
  expect(workbook.formulas("Courses", "A1")[0][0]).toBe(sheets[0].rows[0][0]);
});

test("removeSheets follows a rename, and deletes only sheets that are still Allot's", async () => {
  const { workbook } = await afterOneRun();
  const everything = await excelWorkbook.previewSheets();
  workbook.renameSheet("Run 1 Solution 1", "Renamed");
  workbook.addSheet("Run 1 Solution 1", [["Theirs"]]);
  workbook.enter("Run 1 Solution 2", "A1", [Array(50).fill("")]);
  workbook.deleteSheet("Run 1 Summary");
  await excelWorkbook.removeSheets(everything);
  expect(workbook.sheetNames).toEqual(["Courses", "Preferences", "Run 1 Solution 2", "Run 1 Solution 1"]);
});

test("writing a run takes as many syncs for 100 instructors as for 3", async () => {
  const syncsFor = async (size) => {
    const excel = await openExcel(ringWorkbook(size));
    const sheets = await describeNextRun();
    excel.syncs = 0;
    await excelWorkbook.addSheets(sheets);
    return excel.syncs;
  };
  expect([await syncsFor(3), await syncsFor(30), await syncsFor(100)]).toEqual([5, 5, 5]);
});
