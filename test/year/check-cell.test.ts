import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readFiles } from "../../src/files/read/read-files";
import { writeXlsx } from "../../src/files/write/xlsx";
import { describeExample } from "../../src/report/setup/setup";
import { describeFacultyWorkbook } from "../../src/report/year/faculty-workbook";
import { calculated, formulaResults } from "../report/fixtures";
import { answered, broughtIn, choicesOf, COURSES, sheet, survey, TODAY } from "./fixtures";

const SOFFICE = process.env.ALLOT_SOFFICE ?? "soffice";
const isSkipped = spawnSync(SOFFICE, ["--version"]).status !== 0 && !process.env.CI;
if (isSkipped) console.warn("LibreOffice was not found, so the workbook for faculty was not recalculated in it.");

/** What somebody types, and what the cell beside their name then says. */
const ROWS: [Record<string, string>, string][] = [
  [{}, "Not answered"],
  [{ "Choice 1": "ART 220 – Clay", "Choice 2": "art 101", Prefers: "mornings" }, "All is well"],
  [{ "Choice 1": "ART 220 – Clay", "Choice 2": "ART 210", "Choice 5": "ART 220" }, "ART 220 is listed twice"],
  [{ "Choice 1": "ART 101 (Fall)", "Choice 2": "ART 101 (Spring)" }, "All is well"],
  [{ "Choice 1": "ART 101", "Choice 3": "ART 1010" }, "Pick Choice 3 from the list"],
  [{ "Choice 1": "ART*" }, "Pick Choice 1 from the list"],
  [{ Unavailable: "Fridays" }, "No course is chosen yet"],
];
const DEPARTMENT = [
  COURSES,
  sheet("Instructors", ["Name | Max load", ...ROWS.map((_, at) => `Person ${at} | 1`)].join("\n")),
];
const [blank, offer] = describeFacultyWorkbook(survey(DEPARTMENT), false, TODAY);
const filled = ROWS.reduce((wishes, [cells], at) => answered(wishes, `Person ${at}`, cells), blank);
const checks = ({ rows }: { rows: readonly (readonly unknown[])[] }) =>
  rows.slice(4, 4 + ROWS.length).map((row) => row[1]);

test("the check follows what is typed", () => {
  expect(checks(calculated([filled, offer]).values("Wishes"))).toEqual(ROWS.map(([, words]) => words));
});

test("the example's checks and lists give the results that they store, and follow a new person and a new course", () => {
  const sheets = describeExample([], "plain");
  const book = calculated(sheets);
  for (const own of [sheets[2], sheets[4]]) {
    const { stored, actual } = formulaResults(own, book.values(own.name));
    expect(actual).toEqual(stored);
  }
  const check = () => book.values("Preferences").rows[20][1];
  book.type("Preferences", "C21", ["PSY 999"]);
  expect(check()).toBe("The name is missing");
  book.type("Preferences", "A21", ["Noor Haddad"]);
  expect(check()).toBe("Pick Choice 1 from the list");
  book.type("Courses", "A90", ["PSY 999", "Dreams"]);
  expect([check(), book.values("Allot lists").rows.flat().includes("PSY 999 – Dreams")]).toEqual(["All is well", true]);
});

(isSkipped ? test.skip : test)(
  "filled in, recalculated and saved by LibreOffice, it checks alike and comes in",
  async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-faculty-"));
    try {
      fs.writeFileSync(path.join(folder, "wishes.xlsx"), await writeXlsx([{ ...filled, isStale: true }, offer]));
      const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
      execFileSync(SOFFICE, [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "wishes.xlsx"], {
        cwd: folder,
        stdio: "ignore",
      });
      const [file] = readFiles([
        { name: "wishes.xlsx", bytes: fs.readFileSync(path.join(folder, "out", "wishes.xlsx")) },
      ]).files;
      expect(checks(file.sheets[0])).toEqual(ROWS.map(([, words]) => words));
      expect(choicesOf((await broughtIn(DEPARTMENT, file)).sheets, "Person 1")).toEqual(["1 ART 220", "2 ART 101"]);
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  },
);
