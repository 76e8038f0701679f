import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { readFiles } from "../../src/files/read/read-files";
import { writeXlsx } from "../../src/files/write/xlsx";
import { answered, ART, choicesOf } from "./fixtures";

let folder: string;
const at = (name: string) => path.join(folder, name);
const gridsIn = (name: string) => readFiles([{ name, bytes: fs.readFileSync(at(name)) }]).grids;

async function allot(line: string) {
  const { exit, stdout } = await run([
    ...line.split(" ").map((word) => (word.includes(".") ? at(word) : word)),
    "--json",
  ]);
  const fields = JSON.parse(stdout);
  return { exit, ...fields, codes: fields.problems.map(({ code }: any) => code) };
}

beforeEach(async () => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-year-"));
  fs.writeFileSync(at("art.xlsx"), await writeXlsx(ART));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("ask, collect and next take a department into its second year", async () => {
  expect(await allot("ask art.xlsx --out ask.xlsx")).toMatchObject({
    exit: 0,
    unanswered: [{ name: "Ola Berg", email: "ola@example.edu" }, { name: "Pia Lund" }],
  });
  const [wishes, offer] = gridsIn("ask.xlsx");
  const filled = answered(answered(wishes, "Ola Berg", { "Choice 1": "ART 210" }), "Noor Haddad", {
    "Choice 1": "ART 101",
  });
  fs.writeFileSync(at("back.xlsx"), await writeXlsx([filled, offer]));

  expect(await allot("collect art.xlsx back.xlsx --only-new --out kept.xlsx")).toMatchObject({
    exit: 0,
    changed: [],
    kept: ["Noor Haddad"],
  });
  expect(choicesOf(gridsIn("kept.xlsx"), "Noor Haddad")).toEqual(["1 ART 220", "2 ART 101"]);
  expect(await allot("collect art.xlsx back.xlsx --out all.xlsx")).toMatchObject({
    ...{ exit: 0, new: ["Ola Berg"], changed: ["Noor Haddad"] },
    ...{ unanswered: [{ name: "Pia Lund" }], codes: ["answer-replaced"] },
  });
  expect(await allot("collect all.xlsx back.xlsx --out twice.xlsx")).toMatchObject({ exit: 0, new: [], changed: [] });
  expect(fs.readFileSync(at("twice.xlsx")).equals(fs.readFileSync(at("all.xlsx")))).toBe(true);

  await allot("solve all.xlsx --count 1 --out plan.csv");
  expect(await allot("next all.xlsx --solution plan.csv --out next.xlsx")).toMatchObject({
    exit: 0,
    terms: ["Fall 2028", "Spring 2029"],
  });
  expect(await allot("solve next.xlsx --count 1")).toMatchObject({ exit: 0, status: "optimal" });
  expect(await allot("collect next.xlsx back.xlsx --out late.xlsx")).toMatchObject({ exit: 2, codes: ["other-year"] });
  expect(await allot("collect back.xlsx all.xlsx --out late.xlsx")).toMatchObject({
    exit: 2,
    codes: ["workbook-for-faculty"],
  });
  fs.writeFileSync(at("empty.csv"), "Instructor,Course");
  expect((await allot("next all.xlsx --solution empty.csv --out late.xlsx")).codes).toContain("empty-solution");
  expect(fs.existsSync(at("late.xlsx"))).toBe(false);
});

test.each([
  ["ask art.xlsx --out art.xlsx", "overwrites-input"],
  ["ask art.xlsx --out ask.csv", "usage"],
  ["collect art.xlsx --out out.xlsx", "usage"],
  ["next art.xlsx --out out.xlsx", "usage"],
])("%s is refused", async (line, code) => {
  expect(await allot(line)).toMatchObject({ exit: 2, status: "invalid-input", codes: [code] });
});
