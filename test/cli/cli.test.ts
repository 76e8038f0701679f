import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { readFiles } from "../../src/files/read/read-files";
import { COURSES, PREFERENCES } from "../report/fixtures";

const program = path.resolve(__dirname, "../../dist/cli/allot.js");
const INPUTS = ["wishes.csv", "offer.csv"];
let folder: string;

const at = (name: string) => path.join(folder, name);
const write = (name: string, rows: readonly (readonly unknown[])[]) => fs.writeFileSync(at(name), rows.join("\n"));
const plain = (...args: string[]) =>
  spawnSync(process.execPath, [program, ...args], { cwd: folder, encoding: "utf8", maxBuffer: 1 << 26 });
const sheetNames = (name: string) =>
  readFiles([{ name, bytes: fs.readFileSync(at(name)) }]).grids.map((grid) => grid.name);

function allot(...args: string[]) {
  const { stdout, status } = plain(...args, "--json");
  return { ...JSON.parse(stdout), exit: status };
}

function expectRefusal(output: any, words: RegExp) {
  expect(output).toMatchObject({ exit: 2, status: "invalid-input", solutions: [] });
  expect(output.problems[0]).toMatchObject({ severity: "error", message: expect.stringMatching(words) });
}

const PLAN = [
  ["Instructor", "Course", "Load"],
  ["Ines Varga", "GEO 320", 1],
  ["Tomo Arai", "GEO 501", 1],
  ["Pia Lund", "GEO 101", 1],
];

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-cli-"));
  write("offer.csv", COURSES.rows);
  write("wishes.csv", PREFERENCES.rows);
  write("plan.csv", PLAN);
});

afterEach(() => fs.rmSync(folder, { recursive: true }));

describe("solve", () => {
  it("gives ranked, proven solutions as JSON, from files in any order", () => {
    const output = allot("solve", ...INPUTS, "--count", "2");
    expect(output).toMatchObject({ exit: 0, status: "optimal", problems: [] });
    expect(output.solutions).toMatchObject([{ rank: 1, metric: 12, weight: 360, proven: true }, { rank: 2 }]);
    expect(output.solutions[0].assignments).toContainEqual({ instructor: "Tomo Arai", course: "GEO 501", load: 1 });
    expect(allot("solve", "offer.csv", "wishes.csv", "--count", "2")).toEqual(output);
  });

  it("prints a table by default, with control characters made harmless", () => {
    write("wishes.csv", [...PREFERENCES.rows, ["Pia Lund", 2, "GEO\u001b[2J 77"]]);
    const { stdout } = plain("solve", ...INPUTS);
    expect(stdout).toMatch(/^3 instructors.*5 courses, sections split in halves\n/);
    expect(stdout).toMatch(/^Tomo Arai +GEO 501 +1 +first choice +Deep Time$/m);
    expect(stdout).toMatch(/^Warning: wishes.csv C7: /m);
    expect(stdout).not.toContain("\u001b");
  });

  it("exits with 1 and writes nothing when no solution exists", () => {
    write("offer.csv", [...COURSES.rows, ["GEO 102", "FD_CDC", 9]]);
    expect(allot("solve", ...INPUTS, "--out", "out.xlsx")).toMatchObject({ exit: 1, status: "infeasible" });
    expect(fs.existsSync(at("out.xlsx"))).toBe(false);
  });

  it("re-plans, and says who changes from what to what", () => {
    write("rules.csv", [
      ["Instructor", "Course", "Rule", "Load"],
      ["", "GEO 320", "never", ""],
    ]);
    const [best] = allot("solve", ...INPUTS, "rules.csv", "--from", "plan.csv").solutions;
    expect(best.changes).toEqual([{ instructor: "Ines Varga", from: "GEO 320 (1)", to: "GEO 310 (1)" }]);
    expect(best.electives).toEqual({ running: ["GEO 310"], wantedNotRunning: ["GEO 320"] });
  });

  it("gives a pipe the whole of a long answer", () => {
    plain("init", "example.xlsx", "--example");
    const { solutions } = allot("solve", "example.xlsx", "--count", "40", "--min-difference", "1");
    expect(solutions).toHaveLength(40);
    expect(JSON.stringify(solutions).length).toBeGreaterThan(1 << 16);
  });
});

describe("--out", () => {
  it("writes a workbook that solves alike, and keeps earlier runs", () => {
    const first = allot("solve", ...INPUTS, "--count", "1", "--out", "one.xlsx");
    expect(allot("solve", "one.xlsx", "--count", "1", "--out", "two.XLSX").solutions).toEqual(first.solutions);
    expect(sheetNames("two.XLSX").join()).toBe(
      "Courses,Preferences,Run 1 Solution 1,Run 1 Summary,Run 1 Tables,Run 2 Solution 1,Run 2 Summary,Run 2 Tables",
    );
    expect(allot("check", "two.XLSX", "--solution", "two.XLSX:run 2 solution 1")).toMatchObject({ metric: 12 });
    expectRefusal(allot("check", "two.XLSX", "--solution", "two.XLSX"), /Which sheet/);
  });

  it("writes a CSV file that can be checked", () => {
    allot("solve", ...INPUTS, "--out", "out.csv");
    expect(allot("check", ...INPUTS, "--solution", "out.csv")).toMatchObject({ exit: 0, valid: true, metric: 12 });
  });

  it("never overwrites an input, under any name", () => {
    fs.symlinkSync(at("offer.csv"), at("soft.csv"));
    fs.linkSync(at("offer.csv"), at("hard.csv"));
    for (const out of [`../${path.basename(folder)}/offer.csv`, "soft.csv", "hard.csv", "plan.csv"]) {
      expectRefusal(allot("solve", ...INPUTS, "--from", "plan.csv", "--out", out), /never overwrites/);
    }
    expect(fs.readFileSync(at("offer.csv"), "utf8")).toBe(COURSES.rows.join("\n"));
  });
});

describe("check", () => {
  it("checks the input alone, and points at a bad cell", () => {
    expect(allot("check", ...INPUTS)).toMatchObject({ exit: 0, valid: true, metric: null });
    write("offer.csv", [...COURSES.rows, ["GEO 330", "FD_Elec", "many"]]);
    expect(allot("check", ...INPUTS)).toMatchObject({ exit: 2, valid: false, problems: [{ cell: "C7" }] });
  });

  it("scores an invalid solution, and says what it breaks", () => {
    write("plan.csv", [PLAN[0], PLAN[2], PLAN[3]]);
    const args = ["check", ...INPUTS, "--solution", "plan.csv"];
    expect(allot(...args)).toMatchObject({ exit: 1, valid: false, metric: 8, problems: [{ code: "idle" }] });
    expect(allot(...args, "--allow-idle")).toMatchObject({ exit: 0, valid: true });
  });
});

describe("why", () => {
  const why = (...args: string[]) => allot("why", ...INPUTS, "--instructor", "ines varga", "--course", ...args);

  it("says what a wish costs and who moves, and writes that solution", () => {
    const output = why("geo310", "--solution", "plan.csv", "--out", "if.xlsx");
    expect(output).toMatchObject({ exit: 0, possible: true, metricBefore: 10, metricAfter: 12 });
    expect(output.changed).toEqual(["Ines Varga"]);
    expect(output.solution.assignments).toContainEqual({ instructor: "Ines Varga", course: "GEO 310", load: 1 });
    expect(sheetNames("if.xlsx")).toContain("Run 1 What if 1");
  });

  it("starts from solution 1, and exits with 1 when the wish is impossible", () => {
    write("offer.csv", [...COURSES.rows, ["GEO 330", "FD_Elec", 9]]);
    const output = why("GEO 330");
    expect(output).toMatchObject({ exit: 1, possible: false, metricBefore: 12, metricAfter: null, solution: null });
    expect(output.problems).not.toEqual([]);
  });

  it("refuses an unknown course", () => expectRefusal(why("GEO 399"), /GEO 399/));
});

describe("a stream that fails", () => {
  const full = fs.existsSync("/dev/full") ? it : it.skip;

  function onFullDevice(stream: 1 | 2, ...args: string[]) {
    const device = fs.openSync("/dev/full", "w");
    const stdio = Object.assign(["ignore", "pipe", "pipe"], { [stream]: device }) as any;
    const result = spawnSync(process.execPath, [program, ...args], { cwd: folder, encoding: "utf8", stdio });
    fs.closeSync(device);
    return result;
  }

  full("exits 2 when the answer meets a full device, and still writes --out", () => {
    const result = onFullDevice(1, "solve", ...INPUTS, "--out", "out.csv");
    expect(result).toMatchObject({ status: 2, stderr: "Error: Cannot write the answer: the disk is full.\n" });
    expect(fs.readFileSync(at("out.csv"), "utf8")).toContain("Metric:,12");
  });

  full("exits 2 when an error meets a full device, which otherwise does no harm", () => {
    expect([onFullDevice(2, "solve").status, onFullDevice(2, "check", ...INPUTS).status]).toEqual([2, 0]);
  });

  it.each([
    ["stdout", "stderr", ["check", ...INPUTS]],
    ["stderr", "stdout", ["check"]],
  ] as const)("exits 2 without a word when %s is a closed pipe", async (closed, other, args) => {
    const child = spawn(process.execPath, [program, ...args], { cwd: folder });
    child[closed].destroy();
    const [said, [status]] = await Promise.all([child[other].toArray(), once(child, "exit")]);
    expect([said.join(""), status]).toEqual(["", 2]);
  });
});

it("init leaves an existing file as it is", () => {
  expect(allot("init", "new.xlsx")).toMatchObject({ exit: 0, written: "new.xlsx" });
  const before = fs.readFileSync(at("new.xlsx"));
  expectRefusal(allot("init", "new.xlsx", "--example"), /exists already/);
  expect(fs.readFileSync(at("new.xlsx")).equals(before)).toBe(true);
});

describe("usage", () => {
  it.each([
    ["", /Say what to do/],
    ["slove", /Unknown command.*solve/],
    ["solve", /Missing required argument/],
    ["solve absent.csv", /absent.csv: there is no such file/],
    ["solve .", /it is a folder/],
    ["solve offer.csv --count 101", /limit of 100/],
    ["solve offer.csv --count 2.5", /whole number/],
    ["solve offer.csv --count", /--count/],
    ["solve offer.csv --time-limit 0", /above 0/],
    ["solve offer.csv --fair-margin -1", /0 to 100/],
    ["solve offer.csv --seed 0x10", /whole number/],
    ["solve offer.csv --method best", /ilp, hungarian/],
    ["solve offer.csv --cuont 2", /Unknown option.*--count/],
    ["solve offer.csv --out out.pdf", /\.xlsx or \.csv/],
    ["solve offer.csv --out absent/out.csv", /no such file or folder/],
    ["why offer.csv --course X", /--instructor/],
    ["init new.csv", /\.xlsx/],
  ])("refuses `allot %s`", (line, words) => expectRefusal(allot(...line.split(" ").filter(Boolean)), words));

  it("keeps a refusal off standard output", () => {
    expect(plain("solve")).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/^Error: /) });
  });

  it("gives help, also as JSON", () => {
    expect(plain("solve", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--fair-margin") });
    expect(allot("--help")).toMatchObject({ exit: 0, help: expect.stringContaining("allot init") });
  });
});
