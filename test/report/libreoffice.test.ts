import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { readFiles } from "../../src/files/read/read-files";
import { writeXlsx } from "../../src/files/write/xlsx";
import { COST, METRIC } from "../../src/functions/calculations";
import { findInstructor } from "../../src/input/lookup";
import { assignmentsInRows, readSolution } from "../../src/input/solutions/read-solution";
import { placeOf } from "../../src/model/department";
import type { Grid } from "../../src/model/grid";
import { seededRandom, shuffled } from "../../src/model/random";
import { classNameOf } from "../../src/model/solution";
import { breaches } from "../../src/model/validity";
import { untimelyMeeting } from "../../src/model/wishes";
import { describeRun, type Run } from "../../src/report/run";
import { type Cell, type SheetDescription } from "../../src/report/sheet";
import "../functions/runtime";
import { formulaResults, grid, inputsOf, runOf, rowFrom, tableOf } from "./fixtures";
import { oneEach } from "./one-each";
import { wishfulRun } from "./wishful";
import { yearRun } from "./year";

const SOFFICE = process.env.ALLOT_SOFFICE ?? "soffice";
const isInstalled = spawnSync(SOFFICE, ["--version"]).status === 0;
const isSkipped = !isInstalled && !process.env.CI;
if (isSkipped) console.warn("LibreOffice was not found, so the sheets' own formulas were not recalculated in it.");

/** A full grid of ratings with ties and gaps, too large for any call of the add-in. */
function gridRun(): Run {
  const random = seededRandom(3);
  const codes = Array.from({ length: 150 }, (_, c) => `GEO ${100 + c}`);
  const names = Array.from({ length: 70 }, (_, i) => `Person ${i}`);
  const inputs = inputsOf([
    grid("Courses", [["Course code", "Type", "Sections"], ...codes.map((code) => [code, "FD_Elec", 1])]),
    grid("Preferences", [
      ["Name", "Category", ...codes.map((code) => `Rating [${code}]`)],
      ...names.map((name) => [name, 2, ...codes.map(() => (random() < 0.2 ? "" : Math.ceil(12 * random())))]),
    ]),
  ]);
  return runOf(inputs, [names.map((name, i) => [name, codes[i], 1])]);
}

const awkwardRun = () =>
  oneEach(
    ["Li Na Wu", "Lina Wu", "007", "7", "a*", "ab", "c?", "cd", ">5", "~", "Mæ", "Mae", "Éva Öz", "İpek Weiß"],
    ["X1", "X2*", "007", "7", "Y3", "Y4?", ">5", "~Z", "1-2", "12", "6.01", "60.1", "C++", "C#"],
  );

/** The sheet after a chair has given every row, and a few spare ones, to anybody, in any case and spacing. */
function scrambled(sheet: SheetDescription, { inputs: { department } }: Run, seed: number): SheetDescription {
  const random = seededRandom(seed);
  const any = <T>(items: readonly T[]): T => shuffled(items, random)[0];
  const header = sheet.rows[6].slice(0, sheet.rows[6].indexOf("Load") + 1) as string[];
  const count = sheet.rows.filter((row, r) => r > 6 && row[0]).length + 5;
  const entry = (): Cell[] => {
    const taught = any([...department.classes.keys()]);
    const { course, term, section } = classNameOf(department, taught);
    const { name } = any(department.instructors);
    const Load = any(department.classes[taught].split ? [null, 0.5, 1, 1.5] : [null, 1]);
    const Instructor = any([
      name,
      ` ${name.replaceAll(" ", "  ")}`,
      name.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
    ]);
    const cells = {
      Instructor,
      Course: any([course, course.toLowerCase().replace(" ", "")]),
      Term: term,
      Section: section,
      Load,
    };
    return header.map((label) => cells[label] ?? null);
  };
  const rows = sheet.rows.map((row, r) => (r > 6 && r <= 6 + count ? [...entry(), ...row.slice(header.length)] : row));
  return { ...sheet, name: `Edited ${seed}`, rows };
}

/** With no stored results, so that whatever comes back was worked out. */
const blanked = (sheet: SheetDescription) => ({ ...sheet, isStale: true });

const METRIC_RUNS = { "half-sections": runOf, "a year": yearRun, "a large grid": gridRun, "awkward names": awkwardRun };

const RUNS = { ...METRIC_RUNS, wishes: wishfulRun };

(isSkipped ? describe.skip : describe)("recalculated in LibreOffice", () => {
  const books = new Map<string, { run: Run; first: SheetDescription; grids: readonly Grid[] }>();

  beforeAll(async () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-calc-"));
    try {
      const written = Object.entries(RUNS).map(([name, make], at) => {
        const run = make();
        const sheets = describeRun(run);
        const edits = (name === "wishes" ? [1, 2, 3, 4, 5, 6] : [1, 2]).map((seed) => scrambled(sheets[0], run, seed));
        return { name, run, first: sheets[0], sheets: [sheets[0], ...edits, sheets.at(-1)!], file: `${at}.xlsx` };
      });
      for (const { file, sheets } of written)
        fs.writeFileSync(path.join(folder, file), await writeXlsx(sheets.map(blanked)));
      const profile = `-env:UserInstallation=${pathToFileURL(path.join(folder, "profile"))}`;
      const files = written.map(({ file }) => file);
      execFileSync(SOFFICE, [profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", ...files], {
        cwd: folder,
        stdio: "ignore",
      });
      for (const { name, run, first, file } of written) {
        const { grids } = readFiles([{ name: file, bytes: fs.readFileSync(path.join(folder, "out", file)) }]);
        books.set(name, { run, first, grids });
      }
    } finally {
      fs.rmSync(folder, { recursive: true, force: true });
    }
  }, 300_000);

  it.each(Object.keys(RUNS))("a sheet of %s gives the results that it stores", (name) => {
    const { first, grids } = books.get(name)!;
    const { stored, actual } = formulaResults(first, grids[0]);
    expect(actual).toEqual(stored);
  });

  it.each(Object.keys(METRIC_RUNS))("edited sheets of %s agree with METRIC and COST", (name) => {
    const { run, grids } = books.get(name)!;
    const { preferences, courses, instructors } = run.inputs.sheets;
    const [wishes, offer, people] = [preferences, courses, instructors].map((input) => input?.grid.rows as any[][]);
    expect(new Set(grids.slice(0, 3).map((sheet) => rowFrom(sheet, "Metric now", 1)![0])).size).toBeGreaterThan(1);
    for (const { rows } of grids.slice(1, 3)) {
      const list = rows.slice(6).map((row) => row.slice(0, rows[6].indexOf("Load") + 1));
      const metric = METRIC(list, wishes, offer, null, people);
      expect(rowFrom({ rows }, "Metric now", 1)).toEqual([metric]);
      const [names, codes, choices] = [0, 1, 2].map((c) =>
        tableOf({ rows }, "Instructor", "Course", "Choice").map((row) => [row[c]]),
      );
      expect(choices.flat()).toEqual(
        COST(names, codes, wishes, offer, "choice", people).map(([choice]) => choice || "not listed"),
      );
    }
  });

  it("edited sheets with wishes show the choices, the unwanted times and the faults that the model finds", () => {
    const { run, grids } = books.get("wishes")!;
    const { department } = run.inputs;
    for (const sheet of grids.slice(1, -1)) {
      const rows = assignmentsInRows(sheet, department, 0, Infinity);
      const broken = breaches(department, readSolution(sheet, department).solution!);
      const shown = tableOf(sheet, "Choice", "Timing", "Problem");
      const faulty = broken.filter(({ code }) => /clash|unavailable|link|same-time/.test(code));
      expect(shown.map(([choice, timing, problem]) => [choice, timing !== "", problem !== ""])).toEqual(
        rows.map(({ instructor, taught }) => [
          (placeOf(department, instructor!, taught) ?? NaN) + 1 || "not listed",
          untimelyMeeting(department, instructor!, taught) !== undefined,
          faulty.some(({ reason }) => reason!.people.includes(instructor!) && reason!.classes.includes(taught)),
        ]),
      );
    }
  });

  it("the large grid has no call of the add-in to rely on", () => {
    expect(books.get("a large grid")!.first.addInCells!.map(({ content }) => content)).toEqual(["", "", "", ""]);
  });

  it("rows show a clash just where the model finds one", () => {
    const { run, grids } = books.get("a year")!;
    const { department } = run.inputs;
    const clashing = grids.slice(1, 3).flatMap((sheet) => {
      const found = breaches(department, readSolution(sheet, department).solution!).filter(
        ({ code }) => code === "clash",
      );
      const shown = tableOf(sheet, "Instructor", "Problem").filter(([, words]) =>
        /Clash|Two sections/.test(String(words)),
      );
      const people = new Set(found.map(({ instructor }) => instructor));
      expect(new Set(shown.map(([name]) => findInstructor(department, String(name))))).toEqual(people);
      return [...people];
    });
    expect(clashing.length).toBeGreaterThan(1);
  });
});
