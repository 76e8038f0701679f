import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { run } from "../../src/cli/run";
import { readFiles } from "../../src/files/read/read-files";
import { changeXlsx } from "../../src/files/write/xlsx";
import { GEOGRAPHY } from "../taskpane/geography";

let folder: string;
const at = (name: string) => path.join(folder, name);
const write = (name: string, rows: readonly (readonly unknown[])[]) => fs.writeFileSync(at(name), rows.join("\n"));
const gridsIn = (name: string) => readFiles([{ name, bytes: fs.readFileSync(at(name)) }]).grids;

const planWith = (spring: string) => [
  ["Instructor", "Course", "Term", "Load"],
  ["Orla Venn", "GEO 110", "Fall", 1],
  ["Orla Venn", "GEO 110", "Spring", 1],
  ["Pia Lund", "GEO 220", "Fall", 1],
  ["Ravi Menon", "GEO 330", "Fall", 1],
  ...(spring ? [[spring, "GEO 230", "Spring", 1]] : []),
];

const argsOf = (command: string, flags: string) => [
  command,
  ...Object.keys(GEOGRAPHY).map((name) => at(`${name}.csv`)),
  ...flags.split(" ").map((word) => (word.startsWith("--") ? word : at(word))),
];

async function allot(command: string, flags: string) {
  const { exit, stdout } = await run([...argsOf(command, flags), "--json"]);
  return { exit, ...JSON.parse(stdout) };
}

beforeEach(() => {
  folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-publish-"));
  for (const [name, rows] of Object.entries(GEOGRAPHY)) write(`${name}.csv`, rows);
  write("first.csv", planWith("Pia Lund"));
  write("second.csv", planWith("Ravi Menon"));
  write("short.csv", planWith(""));
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

test("writes only the published sheets, and the messages", async () => {
  const sheets = ["By course", "By person", "Timetable Fall", "Timetable Spring"];
  const output = await allot("publish", "--solution first.csv --out plan.xlsx --messages all.txt");
  expect(output).toMatchObject({ exit: 0, valid: true, version: 1, sheets, affected: null, unstaffed: [] });
  expect(gridsIn("plan.xlsx").map(({ name }) => name)).toEqual(sheets);
  expect(fs.readFileSync(at("all.txt"), "utf8")).toContain(output.messages[1].body);
});

test("says who is affected since the file that it replaces, or another, and leaves the same plan alone", async () => {
  await allot("publish", "--solution first.csv --out plan.xlsx");
  const moved = ["GEO 230 (Spring, Tue/Thu 11:00-12:15)"];
  const affected = [
    { instructor: "Pia Lund", lost: moved, gained: [] },
    { instructor: "Ravi Menon", lost: [], gained: moved },
  ];
  for (const flags of ["--since plan.xlsx --out other.xlsx", "--out plan.xlsx"]) {
    expect(await allot("publish", `--solution second.csv ${flags}`)).toMatchObject({ version: 2, affected });
  }
  for (const flags of ["--out plan.xlsx", "--since plan.xlsx --out again.csv"]) {
    const again = await allot("publish", `--solution second.csv ${flags}`);
    expect(again).toMatchObject({ version: 2, affected });
    expect(again.messages[0].body).toContain(`No longer: ${moved}`);
  }
  const { stdout } = await run(argsOf("publish", "--solution second.csv --out plan.xlsx"));
  expect(stdout).toContain("already holds this plan");
  expect(gridsIn("plan.xlsx").at(-1)?.name).toBe("Changes");
});

test("a preview writes nothing, and an earlier plan can be chosen, or none", async () => {
  const publish = (flags: string, ...more: string[]) =>
    run([...argsOf("publish", flags), ...more, "--json"]).then(({ stdout }) => JSON.parse(stdout));
  await publish("--solution first.csv --out plan.xlsx");
  const before = [fs.readdirSync(folder), fs.readFileSync(at("plan.xlsx"))];
  expect(await publish("--solution second.csv --out plan.xlsx --messages all.txt --preview")).toMatchObject({
    version: 2,
    affected: [{ instructor: "Pia Lund" }, { instructor: "Ravi Menon" }],
  });
  expect([fs.readdirSync(folder), fs.readFileSync(at("plan.xlsx"))]).toEqual(before);
  expect(await publish("--solution second.csv --out plan.xlsx --no-since")).toMatchObject({
    version: 2,
    affected: null,
  });
  const third = (...more: string[]) =>
    publish("--solution short.csv --out plan.xlsx --preview", at("plan.1.xlsx"), ...more);
  const losers = [await third(), await third("--since-plan", "1")].map(({ affected }) =>
    affected.map(({ instructor }) => instructor),
  );
  expect(losers).toEqual([["Ravi Menon"], ["Pia Lund"]]);
  expect((await third("--since-plan", "7")).problems[0].code).toBe("not-published");
});

test("a file that was typed over no longer holds the plan, and is kept beside the new one", async () => {
  await allot("publish", "--solution first.csv --out plan.xlsx");
  const edited = [{ name: "By person", values: new Map([["A5", "Somebody"]]) }];
  const typedOver = (await changeXlsx(fs.readFileSync(at("plan.xlsx")), { edited }))!;
  fs.writeFileSync(at("plan.xlsx"), typedOver);
  expect(await allot("publish", "--solution first.csv --out plan.xlsx")).toMatchObject({
    version: 1,
    kept: at("plan.1.xlsx"),
  });
  expect(fs.readFileSync(at("plan.1.xlsx")).equals(typedOver)).toBe(true);
  expect(gridsIn("plan.xlsx")[1].rows[4][0]).toBe("Pia Lund");
});

test("a broken plan is written and exits 1; with hiring allowed it is valid, and its CSV reads back", async () => {
  const broken = await allot("publish", "--solution short.csv --out plan.xlsx");
  expect(broken).toMatchObject({ exit: 1, valid: false, unstaffed: [{ course: "GEO 230", term: "Spring", load: 1 }] });
  expect(broken.problems[0].message).toContain("GEO 230");
  expect(gridsIn("plan.xlsx").map(({ name }) => name)).toContain("To be hired");
  expect((await allot("publish", "--solution short.csv --out flat.csv --allow-unstaffed")).exit).toBe(0);
  expect(fs.readFileSync(at("flat.csv"), "utf8")).toContain("Spring,GEO 230,Maps,TR 11:00-12:15,TBA,1");
  const [before, after] = [
    await allot("check", "--solution short.csv --allow-unstaffed"),
    await allot("check", "--solution flat.csv --allow-unstaffed"),
  ];
  expect(after).toMatchObject({ valid: true, metric: before.metric });
});

test("published sheets among the inputs change nothing", async () => {
  await allot("publish", "--solution first.csv --out plan.xlsx");
  const [without, beside] = [await allot("check", "--allow-idle"), await allot("check", "plan.xlsx --allow-idle")];
  expect(beside).toEqual({ ...without, exit: 0 });
});

test.each([
  ["--solution first.csv --out first.csv", "overwrites-input"],
  ["--solution first.csv --out plan.pdf", "usage"],
  ["--solution first.csv --out plan.xlsx --messages second.csv", "usage"],
  ["--solution first.csv --out plan.xlsx --since second.csv", "not-published"],
  ["--solution stranger.csv --out plan.xlsx", "unknown-instructor"],
])("%s is refused, and nothing is written", async (flags, code) => {
  write("stranger.csv", planWith("Somebody Else"));
  const before = fs.readdirSync(folder);
  const output = await allot("publish", flags);
  expect([output.exit, output.affected, output.problems[0].code]).toEqual([2, null, code]);
  expect(fs.readdirSync(folder)).toEqual(before);
});
