import { unitsOf } from "../../src/model/amounts";
import type { Grid } from "../../src/model/grid";
import { markLeave, undoLeave } from "../../src/taskpane/actions/leave";
import { GEOGRAPHY } from "./geography";
import { paneOver, workbookOf } from "./in-memory";
import { PHYSICS } from "./physics";

async function opened(sheets: Record<string, Grid["rows"]>) {
  const pane = paneOver(workbookOf(sheets));
  await pane.connect();
  const limits = () =>
    pane.store.get().contents!.reading.department!.instructors.map(({ maxLoad, minLoad, termMax }) => ({
      max: unitsOf(maxLoad),
      min: minLoad && unitsOf(minLoad),
      fall: termMax?.has(0) ? unitsOf(termMax.get(0)!) : undefined,
    }));
  return { pane, limits };
}

function staffed(header: string[], ...cells: (string | number)[]) {
  const rows = ["Orla Venn", "Pia Lund", "Ravi Menon"].map((name) => [name, ...cells]);
  return { ...GEOGRAPHY, Instructors: [["Name", ...header], ...rows] };
}

const FIRST_AND_LAST = {
  Courses: PHYSICS.Courses,
  Preferences: [
    ["First name", "Last name", "Category", "FD CDC", "HD CDC", "FD Elec", "HD Elec"],
    ["Iris", "Vance", 2, "PH 101", "", "", ""],
    ["Iris", "Vance", 2, "PH 102", "", "", ""],
    ["Iris", "Ferro", 2, "PH 102", "PH 501", "", ""],
  ],
};

test.each([
  ["a category on each of their rows", PHYSICS, undefined, { max: 0 }],
  ["a first name that a colleague shares", FIRST_AND_LAST, undefined, { max: 0 }],
  ["a minimum", staffed(["Max load", "Min load"], 3, 2), undefined, { max: 0, min: 0 }],
  ["2+2, all year", GEOGRAPHY, undefined, { max: 0, min: 0 }],
  ["2+2, for a term", staffed(["Max load", "Min load"], "2+2", 4), "Fall", { max: 2, min: 2, fall: 0 }],
  ["a column for each term", staffed(["Max Fall", "Max Spring"], 2, 1), "Fall", { max: 1, fall: 0 }],
  ["no column for the term", staffed(["Max load", "Min load"], 3, 3), "Fall", { max: 2, min: 1, fall: 0 }],
  ["2+1 or 1+2", staffed(["Max load"], "2+1 or 1+2"), "Fall", { max: 2, fall: 0 }],
  ["a release", staffed(["Max load", "Releases"], 4, 1), undefined, { max: 0 }],
  ["an exact load", staffed(["Exact load"], 2), "Fall", { max: 1, min: 1, fall: 0 }],
])("leave with %s changes one person, and can be taken back", async (_, sheets, term, expected) => {
  const { pane, limits } = await opened(sheets);
  const before = limits();
  await markLeave(pane, pane.store.get().contents!.reading.department!.instructors[0].name, term);
  expect(pane.store.get().notice).toMatchObject({ intent: "success", text: expect.stringMatching(/on leave.*is now/) });
  expect(limits()[0]).toMatchObject(expected);
  expect(limits().slice(1)).toEqual(before.slice(1));

  await undoLeave(pane, pane.store.get().leaves[0]);
  expect(limits()).toEqual(before);
  expect(pane.store.get().leaves).toEqual([]);
});

test("taking back the leave that added a column keeps a later leave in that column", async () => {
  const { pane, limits } = await opened(staffed(["Max load"], 4));
  await markLeave(pane, "Orla Venn", "Fall");
  await markLeave(pane, "Pia Lund", "Fall");
  await undoLeave(pane, pane.store.get().leaves[0]);
  expect(limits()).toEqual([{ max: 4 }, { max: 2, fall: 0 }, { max: 4 }]);
});

test("a leave is not taken back over a later change of its cell", async () => {
  const { pane, limits } = await opened(GEOGRAPHY);
  await markLeave(pane, "Pia Lund", "Fall");
  await markLeave(pane, "Pia Lund");
  await undoLeave(pane, pane.store.get().leaves[0]);
  expect(pane.store.get().notice?.text).toMatch(/have changed since/);
  expect(limits()[1].max).toBe(0);
});
