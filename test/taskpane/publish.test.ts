import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { readBaseline } from "../../src/input/solutions/read-solution";
import { cellAddress } from "../../src/model/grid";
import { messagesOf } from "../../src/report/publish/messages";
import { generate, replanFrom } from "../../src/taskpane/actions/generate";
import { planStatus } from "../../src/taskpane/publish/plan-status";
import { askToWithdraw, type Preview, previewOf, publish } from "../../src/taskpane/publish/publish-plan";
import { reread } from "../../src/taskpane/sync/reread";
import { YEAR } from "../released/fixtures";
import { GEOGRAPHY } from "./geography";
import { paneOver, workbookOf } from "./in-memory";

const SOLUTION = "Run 1 Solution 1";
const withEmail = GEOGRAPHY.Instructors.map((row, r) => [...row, r === 0 ? "Email" : `p${r}@example.edu`]);

function chairOf(workbook: FileWorkbook) {
  const pane = paneOver(workbook);
  const contents = () => pane.store.get().contents!;
  const sheet = (name: string) => contents().sheets.find((each) => each.name === name)!;
  const again = () => reread(pane, { staleIds: contents().sheets.map(({ id }) => id) });
  return {
    pane,
    contents,
    sheet,
    notice: () => pane.store.get().notice?.text,
    status: () => planStatus(contents(), pane.store.get().views.get(contents().plans[0].sourceSheet?.id ?? "")),
    preview: (earlier?: Preview["earlier"]) =>
      previewOf(contents(), pane.store.get().views.get(sheet(SOLUTION).id)!, earlier) as Preview,
    publish: (seen?: Preview) => publish(pane, sheet(SOLUTION).id, seen),
    /** Types over the first cell that holds `expected`, in a row that also has `beside`. */
    async type(name: string, expected: string, value: string | number, beside = expected) {
      const { rows } = sheet(name);
      const r = rows.findIndex((row) => row.includes(expected) && row.slice(0, 5).includes(beside));
      await workbook.editCells(name, [{ cell: cellAddress(r, rows[r].indexOf(expected)), expected, value }]);
      await again();
    },
    async remove(pattern: RegExp) {
      await workbook.removeSheets(contents().sheets.filter(({ name }) => pattern.test(name)));
      await again();
    },
    async reopened() {
      const { bytes } = await workbook.toXlsx();
      const next = new FileWorkbook();
      next.open(readFiles([{ name: "Allot.xlsx", bytes }]).grids, bytes);
      const chair = chairOf(next);
      await chair.pane.connect();
      return chair;
    },
  };
}

async function afterPublishing() {
  const chair = chairOf(workbookOf({ ...GEOGRAPHY, Instructors: withEmail }));
  await generate(chair.pane);
  await chair.publish();
  return chair;
}

const giveMaps = (chair, from: string, to: string) => chair.type(SOLUTION, from, to, "GEO 230");
const affectedIn = ({ since }) => since?.affected.map(({ instructor }) => instructor);

test("the plan in force is found again on reopening, with its solution, and reads as that solution", async () => {
  const chair = await afterPublishing();
  const { contents, status, pane } = await chair.reopened();
  const [{ name, sourceSheet, runId, list }] = contents().plans;
  expect([name, sourceSheet!.name, runId, list!.hidden]).toEqual(["Plan 1", SOLUTION, contents().runs[0].id, true]);
  expect(status()).toEqual({ publication: chair.status().publication, problems: [] });
  const { department, baseline } = pane.store.get().views.get(sourceSheet!.id)!.standing!;
  expect(readBaseline(list!, department).baseline).toEqual(baseline);
});

test.each([
  ["a class given away", [SOLUTION, "Pia Lund", "Ravi Menon", "GEO 230"], ["Pia Lund", "Ravi Menon"]],
  ["a changed time", ["Courses", "TR 11:00-12:15", "TR 9:00-10:15", "GEO 230"], ["Pia Lund"]],
  ["a new title", ["Courses", "Maps", "Cartography"], []],
] as const)("%s marks it as out of date, and what it hands out stays as published", async (_, edit, names) => {
  const chair = await afterPublishing();
  const { publication } = chair.status();
  await chair.type(...(edit as any as [string, string, string]));
  expect(chair.status().unpublished!.map(({ instructor }) => instructor)).toEqual(names);
  expect(chair.status().publication).toEqual(publication);
});

test("a leave marks it, also once its run is gone", async () => {
  const chair = await afterPublishing();
  await chair.type("Instructors", "1+1", "1+0", "Pia Lund");
  expect(chair.status().problems.join()).toMatch(/Pia Lund.*Spring/);
  await chair.remove(/^Run/);
  expect(chair.status().problems.join()).toMatch(/Pia Lund.*Spring/);
});

test("a re-plan starts from what was published, and not from later edits", async () => {
  const chair = await afterPublishing();
  await giveMaps(chair, "Pia Lund", "Ravi Menon");
  await replanFrom(chair.pane, { sheetId: chair.contents().plans[0].list!.id, name: "Plan 1", finished: [] });
  await publish(chair.pane, chair.sheet("Run 2 Solution 1").id);
  expect(chair.notice()).toBe("Plan 1 already says this.");
});

test("a preview writes nothing, and what has changed since it is not published", async () => {
  const chair = await afterPublishing();
  await giveMaps(chair, "Pia Lund", "Ravi Menon");
  const seen = chair.preview();
  expect([seen.publication.number, chair.contents().plans.length]).toEqual([2, 1]);
  await giveMaps(chair, "Ravi Menon", "Orla Venn");
  await chair.publish(seen);
  expect([chair.notice(), chair.contents().plans.length]).toEqual([expect.stringMatching(/nothing was published/), 1]);
});

test("a plan is compared with the one chosen, or with the one before a plan that was withdrawn", async () => {
  const chair = await afterPublishing();
  await giveMaps(chair, "Pia Lund", "Ravi Menon");
  await chair.publish();
  await giveMaps(chair, "Ravi Menon", "Orla Venn");
  const choices = [undefined, chair.contents().plans[1], null].map((earlier) =>
    affectedIn(chair.preview(earlier).publication),
  );
  expect(choices).toEqual([["Ravi Menon", "Orla Venn"], ["Pia Lund", "Orla Venn"], undefined]);
  await askToWithdraw(chair.pane, chair.contents().plans);
  await chair.pane.store.get().confirmation!.answers[0].act();
  expect(chair.contents().sheets.filter(({ name }) => name.startsWith("Plan 2"))).toEqual([]);
  expect(chair.preview().publication).toMatchObject({ number: 2, since: { number: 1 } });
});

test("changes outlast the earlier plan's sheets and publishing again, and reach somebody who has left", async () => {
  const chair = await afterPublishing();
  await chair.remove(/^Plan 1 (?!Record)/);
  for (const name of ["Preferences", "Instructors", SOLUTION, SOLUTION])
    await chair.type(name, "Pia Lund", "Quin Hale");
  await chair.type("Instructors", "p2@example.edu", "quin@example.edu", "Quin Hale");
  await chair.publish();
  const messages = messagesOf(chair.status().publication!);
  expect(messages[1]).toMatchObject({
    instructor: "Pia Lund",
    email: "p2@example.edu",
    body: expect.stringContaining("No longer: GEO 230"),
  });
  await chair.remove(/^Plan 1/);
  const later = await chair.reopened();
  await later.publish();
  expect([later.notice(), messagesOf(later.status().publication!)]).toEqual(["Plan 2 already says this.", messages]);
});

test("sheets that were deleted or typed over are written again, and nothing typed is lost", async () => {
  const chair = await afterPublishing();
  await chair.remove(/By person/);
  await chair.type("Plan 1 By course", "Pia Lund", "Somebody");
  await chair.publish();
  expect(chair.notice()).toBe("Plan 1 By course 2 and Plan 1 By person were written again.");
  expect(chair.sheet("Plan 1 By course").rows.flat()).toContain("Somebody");
  await chair.publish();
  expect(chair.notice()).toBe("Plan 1 already says this.");
});

test("the same plan from another solution takes that as its source", async () => {
  const chair = await afterPublishing();
  await generate(chair.pane);
  await publish(chair.pane, chair.sheet("Run 2 Solution 1").id);
  const [{ name, sourceSheet, sheets }] = chair.contents().plans;
  expect([name, sourceSheet!.name, sheets.filter(({ part }) => part === "record").length]).toEqual([
    "Plan 1",
    "Run 2 Solution 1",
    1,
  ]);
});

test("a plan of version 1 is in force, gives its files while it fits the sheets, and is compared with", async () => {
  const rowsOf = ({ rows, shown }: (typeof YEAR.saved.sheets)[number]) => shown ?? rows;
  const chair = chairOf(workbookOf(Object.fromEntries(YEAR.saved.sheets.map((sheet) => [sheet.name, rowsOf(sheet)]))));
  await chair.pane.connect();
  const { publication, ...status } = chair.status();
  expect([publication!.number, affectedIn(publication!), status]).toEqual([
    2,
    ["Kofi Brandt", "Mei Sandoval"],
    { problems: [] },
  ]);
  await publish(chair.pane, chair.sheet("Run 2 Solution 1").id);
  expect([chair.notice(), chair.contents().plans[0].sourceSheet!.name]).toEqual([
    "Plan 2 already says this.",
    "Run 2 Solution 1",
  ]);
  await publish(chair.pane, chair.sheet("Run 2 Solution 2").id);
  expect(chair.status().publication).toMatchObject({ number: 3, since: { number: 2 } });
});
