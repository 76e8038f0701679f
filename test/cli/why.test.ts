import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";

const FILES = {
  "courses.csv": `Course,Type,Term,Meets
ART 101,Required,Fall,MW 08:00-09:15
ART 101,Required,Spring,MW 08:00-09:15
ART 210,Required,Fall,TR 10:00-11:15
ART 330,Required,Spring,F 13:00-15:50`,
  "wishes.csv": `Name,Max load,Choice 1,Choice 2,Choice 3,Avoids
Noor Haddad,1+1,ART 101,ART 210,ART 330,Fridays
Eli Marsh,1+1,ART 210,ART 330,ART 101,`,
  "plan.csv": `Instructor,Course,Term
Noor Haddad,ART 101,Fall
Noor Haddad,ART 101,Spring
Eli Marsh,ART 210,Fall
Eli Marsh,ART 330,Spring`,
};

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-why-"));
const at = (name: string) => path.join(folder, name);
beforeAll(() => Object.entries(FILES).forEach(([name, text]) => fs.writeFileSync(at(name), text)));
afterAll(() => fs.rmSync(folder, { recursive: true }));

async function why(instructor: string, ...args: string[]) {
  const { stdout, exit } = await run([
    "why",
    at("courses.csv"),
    at("wishes.csv"),
    "--json",
    "--instructor",
    instructor,
    ...args,
  ]);
  return { ...JSON.parse(stdout), exit };
}

test("a narrowed course is priced in the score, with who pays", async () => {
  const answer = await why("Eli Marsh", "--course", "ART 101 (Spring)");
  expect(answer).toMatchObject({
    exit: 0,
    metricBefore: 22,
    metricAfter: 16,
    scoreBefore: 22,
    scoreAfter: 12,
    wishCost: 10,
  });
  expect(answer.worseOff.find(({ instructor }) => instructor === "Noor Haddad").losses).toEqual([
    "Noor Haddad gives up their first choice, ART 101 (Spring), for their third choice, ART 330 (Spring).",
    expect.stringMatching(/^Noor Haddad teaches ART 330 \(Spring\) on Friday at .*, a time they asked to avoid\.$/),
  ]);
  expect((await why("Eli Marsh", "--course", "ART 101 (Spring)", "--wish-cost", "0")).scoreAfter).toBe(16);
});

test("--time asks what it takes to be free, and --finished keeps a term", async () => {
  expect((await why("Noor Haddad", "--time", "Fall: 8am")).verdict).toMatch(
    /^Freeing Noor Haddad at 8am in Fall costs 6 points/,
  );
  const late = await why("Noor Haddad", "--time", "Fall: 8am", "--solution", at("plan.csv"), "--finished", "fall");
  expect(late).toMatchObject({ exit: 1, verdict: "Noor Haddad cannot be freed at 8am in Fall: Fall is over." });
});

test.each([
  [[], "Give --course, or else --time."],
  [["--time", "whenever"], '"whenever" is not a day or a time.'],
  [["--course", "ART 101", "--finished", "Fall"], "--finished needs --solution"],
])("%j is refused", async (args, message) => {
  expect(await why("Noor Haddad", ...args)).toMatchObject({
    exit: 2,
    problems: [{ message: expect.stringContaining(message) }],
  });
});
