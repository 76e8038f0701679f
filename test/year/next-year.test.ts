import { readDepartment } from "../../src/input/read-department";
import { readBaseline } from "../../src/input/solutions/read-solution";
import type { Grid } from "../../src/model/grid";
import { gridOf } from "../../src/report/sheet";
import { awaited } from "../../src/report/year/answers";
import { nextTerm, termMover } from "../../src/report/year/move-terms";
import { describeNextYear } from "../../src/report/year/next-year";
import { changeOptions } from "../../src/taskpane/actions/change-settings";
import { generate } from "../../src/taskpane/actions/generate";
import { addRules } from "../../src/taskpane/actions/rules";
import { publish } from "../../src/taskpane/publish/publish-plan";
import { nextYearSheets } from "../../src/taskpane/year/next-year";
import { cards, rowsOf } from "../taskpane/chair";
import { paneOver, workbookOf } from "../taskpane/in-memory";
import { answered, ART, broughtIn, choicesOf, COURSES, returned, sheet, survey } from "./fixtures";

const PEOPLE = sheet(
  "Faculty",
  `Name        | Max load | Max Spring 2028 | Releases | Priority | Office
   Noor Haddad | 3        |                 | 1        | highest  | B12
   Ola Berg    | 1        | 0               |          |          | =B14
   Pia Lund    | 2        |                 |          |          |
   Rui Sato    | 0        |                 |          |          |`,
);
const WISHES = sheet(
  "Preferences",
  `Name        | Choice 1              | Choice 2 | Unavailable
   Noor Haddad | ART 101 (Spring 2028) | ART 220  | Fall 2027: Tuesdays
   Ola Berg    | ART 220               | ART 210  |
   Pia Lund    | ART 210               | ART 101  |`,
);
const RULES = sheet(
  "Rules",
  `Instructor  | Course  | Rule  | Term        | Added by
   Pia Lund    | ART 210 | must  |             | Keep this
   Noor Haddad | ART 101 | must  | Spring 2028 |
   Pia Lund    | ART 220 | never |             | Not this
   Noor Haddad | ART 210 | never |             |`,
);
const PLAN = `Instructor | Course | Term
  Noor Haddad | ART 101 | Spring
  Ola Berg | ART 101 | Fall
  Pia Lund | ART 210 | Fall`;

function yearAfter(grids: readonly Grid[], plan = PLAN) {
  const now = survey(grids);
  const next = describeNextYear(now, readBaseline(sheet("Plan", plan), now.department).baseline!);
  const sheets = next.sheets.map(gridOf);
  return { ...next, grids: sheets, reading: readDepartment(sheets) };
}

const second = yearAfter([COURSES, PEOPLE, WISHES, RULES, sheet("Budget", "Item | Cost \n Kiln | 900")]);
const person = ({ reading }: typeof second, name: string) =>
  reading.department!.instructors.find((own) => own.name === name)!;

test.each([
  ["Fall 2027", "Fall 2028"],
  ["2027FA", "2028FA"],
  ["202710", "202810"],
  ["Spring 2027-28", "Spring 2028-29"],
  ["2027/2028 S1", "2028/2029 S1"],
  ["FA27", "FA28"],
  ["Fall '29", "Fall '30"],
  ["WiSe 27/28", "WiSe 28/29"],
  ["Fall", "Fall"],
  ["Semester 1", "Semester 1"],
  ["Block 10", "Block 10"],
])("the term after %s is %s", (name, next) => {
  expect(nextTerm(name)).toBe(next);
});

test("only terms move on, not the numbers of courses or the years in titles", () => {
  const move = termMover(["Fall 2027", "2028"]);
  expect(["Max fall 2027", "HIST 2028", "Europe since 2027"].map(move)).toEqual([
    "Max fall 2028",
    "HIST 2028",
    "Europe since 2027",
  ]);
});

test("next year reads without a fault, a year later in every place that names a term", () => {
  expect(second.reading.problems.filter(({ severity }) => severity !== "note")).toEqual([]);
  expect(second.reading.department!.terms).toEqual(["Fall 2028", "Spring 2029"]);
  expect(choicesOf(second.grids, "Noor Haddad")).toEqual(["1 ART 101 (Spring 2029)", "2 ART 220"]);
  expect(person(second, "Noor Haddad").unavailable).toMatchObject([{ day: "T", term: 0 }]);
  expect(second.sheets.flatMap(({ name, hidden }) => (hidden ? [] : name))).toEqual([
    "To review",
    "Courses",
    "Faculty",
    "Preferences",
    "Rules",
    "Last year",
  ]);
  expect(second.grids[2].rows.flat()).toContain("=B14");
});

test("standing rules stay, the pane's pins go, and the plan is last year's", () => {
  expect(second.reading.department!.rules.map(({ kind, term }) => [kind, term])).toEqual([
    ["must", 1],
    ["never", undefined],
  ]);
  expect([second.pins, person(second, "Pia Lund").taughtLastYear]).toEqual([2, [1]]);
});

test("leaves, releases, proposals and promises are listed with their new cells", () => {
  expect(
    second.review.map(({ kind, instructor, sheet, cell }) => `${kind} ${instructor} ${sheet} ${cell}`).sort(),
  ).toEqual([
    "leave Ola Berg Faculty C3",
    "leave Rui Sato Faculty B5",
    "priority Ola Berg Faculty E3",
    "release Noor Haddad Faculty D2",
    expect.stringMatching(/^rule Noor Haddad Rules .2$/),
  ]);
});

test("a proposed priority has its reason beside it and lasts one year; the chair's own stays", () => {
  expect(second.grids[2].rows[2].slice(4, 7)).toEqual([
    "high",
    "=B14",
    "Proposed: last year they had 1 section that they did not list",
  ]);
  const third = yearAfter(
    second.grids,
    PLAN.replace("Ola Berg | ART 101", "Ola Berg | ART 210").replace("Pia Lund | ART 210", "Pia Lund | ART 101"),
  );
  const priorities = (year: typeof second) =>
    ["Noor Haddad", "Ola Berg", "Pia Lund"].map((name) => person(year, name).priority ?? 1);
  expect([priorities(second), priorities(third)]).toEqual([
    [3, 2, 1],
    [3, 2, 2],
  ]);
  const happy = yearAfter(second.grids, "Instructor | Course \n Ola Berg | ART 220");
  expect(priorities(happy)).toEqual([3, 1, 1]);
});

test("last year's wishes await a word, which replaces them with no question", async () => {
  const waiting = (grids: readonly Grid[]) => awaited(survey(grids)).length;
  const file = returned(
    second.grids,
    { "Ola Berg": { Confirmed: "yes" }, "Pia Lund": { "Choice 1": "ART 220" } },
    true,
  );
  const { sheets, arrivals } = await broughtIn(second.grids, file);
  expect([waiting(second.grids), waiting(sheets)]).toEqual([3, 1]);
  expect(arrivals.map(({ replaces }) => replaces)).toEqual([undefined, undefined]);
  expect((await broughtIn(sheets, file)).arrivals).toEqual([]);

  const typed = second.grids.map((grid) =>
    grid.name === "Preferences" ? answered(grid, "Pia Lund", { "Choice 2": "" }) : grid,
  );
  expect((await broughtIn(typed, file)).arrivals.map(({ replaces }) => Boolean(replaces))).toEqual([false, true]);
});

test("without years in its terms, or a sheet of people, a department still moves on, and knows last year's file", async () => {
  const grids = [
    sheet("Kurse", "Kurs | Type \n ART 101 | Required \n ART 210 | Elective"),
    sheet("Preferences", "Name | Max load | Wunsch 1 \n Ola Berg | 1 | ART 210 \n Pia Lund | 1 | ART 210; ART 101"),
    sheet("Glossary", "Word | Means \n Kurse | Courses \n Kurs | Course code \n Wunsch | Choice"),
  ];
  const next = yearAfter(grids, "Instructor | Course \n Ola Berg | ART 101 \n Pia Lund | ART 210");
  expect(next.reading.problems.filter(({ severity }) => severity !== "note")).toEqual([]);
  expect(person(next, "Ola Berg")).toMatchObject({
    priority: 2,
    maxLoad: survey(grids).department.instructors[0].maxLoad,
  });
  expect((await broughtIn(next.grids, returned(grids, { "Ola Berg": { "Choice 1": "ART 101" } }))).codes).toEqual([
    "other-year",
  ]);
});

test("the pane starts from the plan as published, drops what Not this added to the chair's own Rules, and changes nothing", async () => {
  const pane = paneOver(workbookOf(Object.fromEntries(ART.map(({ name, rows }) => [name, rows]))));
  await changeOptions(pane, { count: 1 });
  await generate(pane);
  const published = rowsOf(cards(pane)[0]);
  await publish(pane, cards(pane)[0].id);
  await addRules(pane, "never", [{ instructor: "Noor Haddad", course: "ART 220", term: "Spring 2028", load: 1 }]);
  await generate(pane);
  const before = await pane.workbook.previewSheets();
  expect([survey(before).department.rules.length, rowsOf(cards(pane)[0])]).toEqual([
    2,
    expect.not.arrayContaining(published),
  ]);

  const grids = (await nextYearSheets(pane)).map(gridOf);
  const lastYear = grids.find(({ name }) => name === "Last year")!.rows.slice(2);
  expect(lastYear.map(([name, course, term]) => `${name}: ${course} undefined (${term})`).sort()).toEqual(published);
  expect(survey(grids).department.rules).toHaveLength(1);
  expect(await pane.workbook.previewSheets()).toEqual(before);
});
