import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { given, WISHFUL } from "../report/wishful";

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-wishes-"));
afterAll(() => fs.rmSync(folder, { recursive: true }));

function written(name: string, rows: readonly (readonly unknown[])[]) {
  fs.writeFileSync(path.join(folder, `${name}.csv`), rows.map((row) => row.join(",")).join("\n"));
  return path.join(folder, `${name}.csv`);
}

const files = WISHFUL.map(({ name, rows }) => written(name, rows));
// Ravi is unavailable for his first class.
const past = written("past", [["Instructor", "Course", "Load", "Term", "Section"], ...given({ 0: "Ravi Stone" })]);

async function json(command: string, ...args: string[]) {
  const { stdout, exit } = await run([command, ...files, ...args, "--json"]);
  return { ...JSON.parse(stdout), exit };
}

test("JSON has the score and the unmet wishes, at the cost that is given", async () => {
  const [usual, free] = await Promise.all(
    [[], ["--wish-cost", "0"]].map((cost) => json("check", "--solution", past, ...cost)),
  );
  expect(usual.unmet.map(({ instructor, wish }) => `${instructor} ${wish}`).sort()).toEqual([
    "Ravi Stone days",
    "Ravi Stone days",
    "Ravi Stone rotate",
    "Ravi Stone times",
    "Ravi Stone times",
  ]);
  expect([usual.metric, usual.score, free.score]).toEqual([26, 0, 24]);
});

test("the text leads with people, lists what is unmet, and has one number", async () => {
  const { stdout } = await run(["solve", ...files, "--count", "2"]);
  expect(stdout).toMatch(/Solution 1: score \d+, proven best\n\d of \d first choices; \d of 2 people get the times/);
  expect(stdout).toMatch(/Wishes that are not met:\n {2}Ravi Stone/);
  expect(stdout).not.toMatch(/metric/i);
});

test("a finished term stays as it was, and is not checked again", async () => {
  const flags = ["--from", past, "--finished", "fall", "--keep-assignments", "--count", "1"];
  const { options, solutions } = await json("solve", ...flags);
  expect(options).toMatchObject({ finished: ["Fall"], keepAssignments: true });
  expect(solutions).toMatchObject([{ changes: [], score: 0 }]);
  expect(await json("check", "--solution", past)).toMatchObject({ valid: false });
  expect(await json("check", "--solution", past, "--finished", "Fall")).toMatchObject({ valid: true });
});

test.each([
  [["--finished", "Fall"], "usage", "is for a re-plan"],
  [["--keep-assignments"], "usage", "is for a re-plan"],
  [["--from", past, "--finished", "Winter"], "unknown-term", '"Winter"'],
  [["--wish-cost", "21"], "usage", "from 0 to 20"],
])("solve refuses %#", async (flags, code, words) => {
  expect(await json("solve", ...flags)).toMatchObject({
    exit: 2,
    problems: [{ code, message: expect.stringContaining(words) }],
  });
});
