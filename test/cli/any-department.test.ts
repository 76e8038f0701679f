import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";

const SHEETS = {
  "courses.csv": `Course,Title,Type,Term,Section,Meets
ART 101,Drawing,Required,Fall,001,MW 09:00-10:15
ART 101,Drawing,Required,Fall,002,TR 09:00-10:15
ART 101,Drawing,Required,Spring,001,MW 09:00-10:15
ART 210,Glass,Required,Fall,001,MW 10:00-11:15
ART 330,Murals,Elective,Spring,001,F 13:00-15:50`,
  "people.csv": `Name,Max load,Min load,Unavailable
Noor Haddad,2+1,2,
Eli Marsh,1+1,,Fridays`,
  "wishes.csv": `Name,Choice 1,Choice 2,Choice 3
Noor Haddad,ART 210,ART 330,ART 101
Eli Marsh,ART 101,,`,
};

let folder: string;
const at = (name: string) => path.join(folder, name);
const write = (name: string, text: string) => fs.writeFileSync(at(name), text);
const text = (command: string, ...args: string[]) => run([command, ...Object.keys(SHEETS).map(at), ...args]);

async function json(command: string, ...args: string[]) {
  const { stdout, exit } = await text(command, ...args, "--json");
  return { ...JSON.parse(stdout), exit };
}

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-plain-"));
  for (const [name, content] of Object.entries(SHEETS)) write(name, content);
});

afterEach(() => {
  jest.restoreAllMocks();
  fs.rmSync(folder, { recursive: true });
});

describe("check", () => {
  it("gives the department as read", async () => {
    const { department } = await json("check");
    expect(department.unit).toBe("sections");
    expect(department.classes[1]).toEqual({
      ...{ course: "ART 101", term: "Fall", section: "002", title: "Drawing", sections: 1, required: true },
      ...{ size: 1, split: false, meets: ["T 09:00-10:15", "R 09:00-10:15"] },
    });
    expect(department.instructors[1]).toEqual({
      ...{ name: "Eli Marsh", min: null, max: 2, maxByTerm: { Fall: 1, Spring: 1 } },
      ...{ choices: { "ART 101": 1 }, unavailable: ["F 00:00-24:00"] },
    });
    expect((await json("check", "--split", "halves")).department.classes[1].split).toBe(true);
  });

  it("prints what each column was taken for, also beside errors", async () => {
    expect((await text("check")).stdout).toMatch(
      /^people.csv: read as Instructors\n(.+\n)+ +C1 +Min load +Min load +2$/m,
    );
    write("people.csv", "Name,Max load,Office\nNoor Haddad,many,B12");
    expect((await text("check")).stderr).toMatch(/C1 +Office +\(not used\) +B12\n[^]*Error: /);
  });

  it("finds a clash in a solution", async () => {
    write("plan.csv", "Instructor,Course,Term,Section\nNoor Haddad,ART 101,Fall,001\nNoor Haddad,ART 210,Fall,001");
    const { exit, problems, unstaffed } = await json("check", "--solution", at("plan.csv"), "--allow-unstaffed");
    expect([exit, problems[0].message]).toEqual([1, expect.stringMatching(/Noor Haddad.*Monday at 10:00/)]);
    expect(unstaffed).toHaveLength(2);
  });

  it.each([
    ["a list", "Our plan,\nInstructor,Course\nEli Marsh,ART 330\nMetric:,3"],
    ["a list that starts in row 1", "Instructor,Course\nEli Marsh,ART 330\nMetric:,3"],
    ["a matrix", ",Eli Marsh,Noor Haddad\nART 330,1,\nMetric:,3,"],
  ])("reads %s that notes its metric", async (_, plan) => {
    write("plan.csv", plan);
    const { exit, metric } = await json("check", "--solution", at("plan.csv"));
    expect([exit, metric]).toEqual([1, -2]);
  });
});

describe("solve", () => {
  it("names terms and sections, and prints only plain words and used columns", async () => {
    const [best] = (await json("solve")).solutions;
    expect(best.assignments).toContainEqual({
      instructor: "Noor Haddad",
      course: "ART 101",
      term: "Fall",
      section: "002",
      load: 1,
    });
    expect(best.unstaffed).toEqual([]);
    const { stdout } = await text("solve");
    expect(stdout).toMatch(/^Noor Haddad +ART 210 +Fall +001 +first choice +MW 10:00-11:15 +Glass$/m);
    expect(stdout).toMatch(/^2\. Does not run ART 330/m);
    expect(stdout + (await text("check")).stdout).not.toMatch(/CDC|categor|half-section/i);
  });

  it("points to --allow-unstaffed, which lists what to hire for", async () => {
    write("people.csv", "Name,Max load\nNoor Haddad,1+1\nEli Marsh,1+1");
    expect(await text("solve")).toMatchObject({ exit: 1, stdout: expect.stringContaining("--allow-unstaffed") });
    const [best] = (await json("solve", "--allow-unstaffed")).solutions;
    expect(best.unstaffed).toMatchObject([{ course: "ART 101", term: "Fall", load: 1 }]);
    expect((await text("solve", "--allow-unstaffed")).stdout).toMatch(
      /^To be hired for: ART 101 section 00\d \(Fall\)$/m,
    );
  });

  it("is followed by a check that says which of its flags were left out", async () => {
    write("people.csv", "Name,Max load\nNoor Haddad,1+1\nEli Marsh,1+1");
    const flags = ["--allow-unstaffed", "--split", "whole"];
    await json("solve", ...flags, "--out", at("out.xlsx"));
    const check = (...more: string[]) => json("check", "--solution", at("out.xlsx:Run 1 Solution 1"), ...more);
    const { exit, problems } = await check();
    expect([exit, problems.at(-1).message]).toEqual([1, expect.stringContaining(flags.join(" "))]);
    expect(await check(...flags)).toMatchObject({ exit: 0, problems: [] });
  });

  it("keeps to the lists with --listed-only", async () => {
    write("wishes.csv", "Name,Choice 1\nNoor Haddad,ART 101\nEli Marsh,ART 101");
    expect([(await json("solve")).status, (await json("solve", "--listed-only")).status]).toEqual([
      "optimal",
      "infeasible",
    ]);
  });

  it("names and prices trade-offs", async () => {
    const { solutions } = await json("solve", "--tradeoffs", "--fair-margin", "50");
    expect(solutions.flatMap(({ aims }: any) => aims).sort()).toEqual(["even", "fair", "few-preps", "fill", "metric"]);
    expect((await text("solve", "--tradeoffs", "--fair-margin", "50")).stdout).toMatch(
      /^Solution 2: .*fewest preparations[^]*^2\. .*ewest preparations.*1 fewer.*for 4 points\./m,
    );
  });

  it.each(["csv", "xlsx:Run 1 Solution 1"])("writes what reads back as its first solution: %s", async (ending) => {
    const [best] = (await json("solve", "--out", at(`out.${ending.split(":")[0]}`))).solutions;
    expect(await json("check", "--solution", at(`out.${ending}`))).toMatchObject({
      valid: true,
      metric: best.metric,
      problems: [],
    });
    expect((await json("solve", "--from", at(`out.${ending}`))).solutions[0].changes).toEqual([]);
  });

  it("keeps the solutions when the file cannot be written", async () => {
    jest.spyOn(fs, "renameSync").mockImplementation(() => {
      throw new RangeError("Invalid string length");
    });
    expect(await json("solve", "--out", at("out.xlsx"))).toMatchObject({
      exit: 2,
      status: "optimal",
      problems: [{ code: "cannot-write", message: expect.stringContaining("RangeError") }],
    });
    expect(await text("solve", "--out", at("out.csv"))).toEqual({
      exit: 2,
      stdout: expect.stringContaining("Solution 1: "),
      stderr: expect.stringMatching(/^Error: Cannot write/),
    });
    expect(fs.readdirSync(folder).sort()).toEqual(Object.keys(SHEETS));
  });
});

it("why says that somebody has a course already, and proposes no change", async () => {
  write("plan.csv", "Instructor,Course,Term,Section\nNoor Haddad,ART 210,Fall,001");
  const args = ["--instructor", "Noor Haddad", "--course", "ART 210", "--solution", at("plan.csv")];
  expect(await json("why", ...args)).toMatchObject({ possible: true, alreadyTeaches: true });
  expect((await text("why", ...args)).stdout).toMatch(/already teaches/);
  expect((await text("why", ...args)).stdout).not.toMatch(/changes? from/);
});

it("the plain example ends with its best solution", async () => {
  await run(["init", at("example.xlsx"), "--example", "--style", "plain"]);
  const { stdout } = await run(["solve", at("example.xlsx"), "--count", "1"]);
  const screen = stdout.split("\n").slice(-24).join("\n");
  expect(screen).toMatch(/Solution 1: score \d+, proven best.*\nInstructor +Fall +Spring +Load\n/);
  expect(screen).toMatch(/^Ignacio Urrutia +on leave$/m);
});
