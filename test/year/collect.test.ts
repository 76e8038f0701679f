import { strFromU8, unzipSync } from "fflate";
import { writeXlsx } from "../../src/files/write/xlsx";
import { departmentJson } from "../../src/input/columns/columns";
import { readDepartment } from "../../src/input/read-department";
import type { Grid } from "../../src/model/grid";
import { describeExample } from "../../src/report/setup/setup";
import { gridOf } from "../../src/report/sheet";
import { awaited } from "../../src/report/year/answers";
import { describeFacultyWorkbook, facultySheets } from "../../src/report/year/faculty-workbook";
import { readOwnWishes } from "../../src/report/year/own-wishes";
import { setUpSheets } from "../../src/taskpane/actions/set-up";
import { bringInAnswers } from "../../src/taskpane/year/collecting";
import { paneOver, workbookOf } from "../taskpane/in-memory";
import {
  answered,
  ART,
  broughtIn,
  choicesOf,
  COURSES,
  example,
  INSTRUCTORS,
  PREFERENCES,
  returned,
  sheet,
  survey,
  TODAY,
} from "./fixtures";

const OLA = {
  "Ola Berg": { "Choice 1": "ART 210 – =Glass", "Choice 2": "ART 101 – Drawing, Line and Form", Avoids: "Fridays" },
};
const form = (text: string) => ({ name: "form.csv", sheets: [sheet("form.csv", text)] });
const waitedFor = (grids: readonly Grid[]) => awaited(survey(grids)).map((i) => survey(grids).answers[i].name);

describe("a workbook for faculty", () => {
  const zipText = async (grids: readonly Grid[], isShared: boolean) => {
    const bytes = await writeXlsx(describeFacultyWorkbook(survey(grids), isShared, TODAY));
    return Object.values(unzipSync(bytes))
      .map((part) => strFromU8(part))
      .join("\n");
  };

  test("is the same whatever the loads, rules, priorities and notes are", async () => {
    const others = sheet(
      "Instructors",
      "Name | Max load | Unavailable \n Pia Lund | 0 | \n Ola Berg | 4 | Mondays \n Noor Haddad | 3 |",
    );
    for (const isShared of [true, false]) {
      expect(await zipText(ART, isShared)).toBe(await zipText([COURSES, others, PREFERENCES], isShared));
    }
  });

  test("holds no load that stood beside the choices, and no answers unless it is to be shared", async () => {
    const own = (load: number, choice: string) => [
      COURSES,
      sheet("Preferences", `Name | Max load | Choice 1 \n Ola Berg | ${load} | ${choice}`),
    ];
    expect(await zipText(own(1, "ART 210"), true)).toBe(await zipText(own(3, "ART 210"), true));
    expect(await zipText(own(1, "ART 210"), false)).toBe(await zipText(own(1, "ART 220"), false));
    expect(await zipText(own(1, "ART 210"), true)).not.toBe(await zipText(own(1, "ART 220"), true));
  });

  test("is locked but for the answers, and needs no Preferences sheet and no settled loads", async () => {
    const roster = sheet("Instructors", "Name | Max load \n Pia Lund | \n Ola Berg | 2");
    const [wishes, offer] = describeFacultyWorkbook(survey([COURSES, roster]), false, TODAY);
    expect([wishes.locked, offer.locked]).toEqual([true, true]);
    expect(wishes.rows.slice(4).map(([name]) => name)).toEqual(["Ola Berg", "Pia Lund"]);
    expect(wishes.styles!.filter(({ style }) => style.unlocked)).toMatchObject([
      { area: { top: 4, bottom: 5, left: 2 } },
    ]);
    expect(waitedFor([COURSES, roster])).toEqual(["Pia Lund", "Ola Berg"]);
  });

  test("tells each person how their own row is read", () => {
    const { sheets } = returned(ART, {
      ...OLA,
      "Pia Lund": { "Choice 1": "ART 999", "Choice 2": "ART 220", Prefers: "whenever", Unavailable: "when it rains" },
    });
    const { offer, wishes } = facultySheets(sheets)!;
    const [ola, noor, pia] = readOwnWishes(offer, wishes);
    expect(noor.verdict).toMatch(/not answered/);
    expect(ola).toMatchObject({
      lines: ["1. ART 210 – =Glass", "2. ART 101 – Drawing, Line and Form", "Avoids: Fridays"],
      problems: [],
    });
    expect(pia.problems.map(({ cell }) => cell).sort()).toEqual(["C7", "H7", "L7"]);
    expect(facultySheets(ART)).toBeUndefined();
  });
});

describe("bringing in answers", () => {
  test("writes a row into the chair's sheet, with the columns that it needs, and changes nothing the second time", async () => {
    const file = returned(ART, { "Ola Berg": { ...OLA["Ola Berg"], "Choice 3": "ART 220" } });
    expect(waitedFor(ART)).toEqual(["Ola Berg", "Pia Lund"]);
    const first = await broughtIn(ART, file);
    expect([first.arrivals.map(({ replaces }) => replaces), first.problems]).toEqual([[undefined], []]);
    expect(choicesOf(first.sheets, "Ola Berg")).toEqual(["1 ART 210", "2 ART 101", "3 ART 220"]);
    expect(first.reading.department!.instructors[1].avoids).toMatchObject([{ day: "F" }]);
    expect(waitedFor(first.sheets)).toEqual(["Pia Lund"]);
    expect(await broughtIn(first.sheets, file)).toMatchObject({ arrivals: [], problems: [] });
  });

  test("a shared copy does not take back what was changed after it was made", async () => {
    const file = returned(ART, OLA, true);
    const later = [COURSES, INSTRUCTORS, answered(PREFERENCES, "Noor Haddad", { "Choice 1": "ART 210" })];
    const { sheets, arrivals, codes } = await broughtIn(later, file);
    expect([arrivals.length, codes]).toEqual([1, ["answer-as-given"]]);
    expect(choicesOf(sheets, "Noor Haddad")).toEqual(["1 ART 210", "2 ART 101"]);
  });

  test("a row with only a mistyped code counts as typed by the chair", async () => {
    const typed = sheet("Preferences", "Name | Choice 1 \n Noor Haddad | ART 101 \n Ola Berg | ART 1O1");
    expect((await broughtIn([COURSES, INSTRUCTORS, typed], returned(ART, OLA))).arrivals[0].replaces).toBeDefined();
  });

  test("the example's own shared copy changes nothing", async () => {
    expect(await broughtIn(example(), returned(example(), {}, true))).toMatchObject({ arrivals: [], problems: [] });
  });

  test("of two copies from one person the later stands, with a warning", async () => {
    const { sheets, codes } = await broughtIn(
      ART,
      returned(ART, OLA),
      returned(ART, { "Ola Berg": { "Choice 1": "ART 220" } }),
    );
    expect([choicesOf(sheets, "Ola Berg"), codes]).toEqual([["1 ART 220"], ["two-answers"]]);
  });

  test("a form's people are found by address or by a variant of the name, and a stranger is reported", async () => {
    const { sheets, problems } = await broughtIn(
      ART,
      form(`Timestamp | Email | Name | Rank the courses
        2027-01-04 09:10 | ola@example.edu | O | ART 101;ART 210
        2027-01-05 09:10 | ola@example.edu | O | ART 220;ART 210
        2027-01-05 10:00 | p@example.org | Lund, Pia | Clay
        2027-01-05 11:00 | x@example.org | Xavier Roy | ART 101`),
    );
    expect([choicesOf(sheets, "Ola Berg"), choicesOf(sheets, "Pia Lund")]).toEqual([
      ["1 ART 220", "2 ART 210"],
      ["1 ART 220"],
    ]);
    expect(problems).toMatchObject([{ code: "unknown-instructor", sheet: "form.csv", cell: "C5" }]);
  });

  test("another year's workbook is left out, an old form is warned of, and a file without answers is named", async () => {
    const earlier = {
      ...COURSES,
      rows: COURSES.rows.map((row) => row.map((cell) => String(cell).replace("2027", "2026").replace("2028", "2027"))),
    };
    expect(await broughtIn(ART, returned([earlier, INSTRUCTORS], OLA))).toMatchObject({
      arrivals: [],
      files: 0,
      codes: ["other-year"],
    });
    const old = await broughtIn(ART, form("Timestamp | Name | Choice 1 \n 2026-01-20 09:10 | Ola Berg | ART 101"));
    expect([old.arrivals.length, old.codes]).toEqual([1, ["old-answers"]]);
    expect((await broughtIn(ART, form("Room | Seats \n B12 | 40"))).codes).toContain("no-answers");
  });

  test("a time that cannot be read comes in as typed, for the chair to mend, and holds up nobody", async () => {
    const file = returned(ART, { ...OLA, "Pia Lund": { "Choice 1": "ART 101", Unavailable: "=when it rains" } });
    const { arrivals, problems, sheets } = await broughtIn(ART, file);
    expect([arrivals.length, problems]).toMatchObject([2, [{ severity: "warning", cell: "L7" }]]);
    expect(sheets[2].rows.flat()).toContain("=when it rains");
  });
});

describe("a chair's own layout", () => {
  const roster = "Name | Max load \n Noor Haddad | 3 \n Ola Berg | 1 \n Pia Lund | 1";
  const LAYOUTS: Record<string, () => Grid[]> = {
    "a grid with ties, refusals and loads": () => [
      COURSES,
      sheet(
        "Preferences",
        `Name | Max load | Rating [ART 101] | Rating [ART 210] | Rating [ART 220] | Unavailable [Monday]
         Noor Haddad | 2+1 | 5 | 5 | 2 | before 9
         Pia Lund | 1 | Cannot teach | 3 | 4 |
         Ola Berg | 1 | | | |`,
      ),
    ],
    "a row for each wish": () => [
      COURSES,
      sheet("Instructors", roster),
      sheet(
        "Survey",
        "Instructor | Course | Rank \n Noor Haddad | ART 101 | 2 \n Noor Haddad | ART 210 | 1 \n Pia Lund | ART 220 | 1",
      ),
    ],
    "a list for each term": () => [
      COURSES,
      sheet("Instructors", roster),
      sheet(
        "Wishes",
        "Name | Fall choice 1 | Fall choice 2 | Spring choice 1 \n Noor Haddad | ART 210 | ART 101 | ART 101",
      ),
    ],
    "another language": () => [
      COURSES,
      sheet("Docentes", "Nombre | Carga | Deseos \n Noor Haddad | 3 | ART 210; ART 101 \n Ola Berg | 1 |"),
      sheet(
        "Glossary",
        "Word | Means | Sheet \n Docentes | Preferences | \n Nombre | Name | Docentes \n Carga | Max load | Docentes \n Deseos | Choice |",
      ),
    ],
    "no sheet of preferences yet": () => [COURSES, sheet("Instructors", roster)],
  };
  const othersIn = (grids: readonly Grid[], name: string) => {
    const { instructors, rules } = departmentJson(survey(grids).department) as any;
    return [
      instructors.filter((person: any) => person.name !== name).sort((a: any, b: any) => a.name.localeCompare(b.name)),
      rules,
    ];
  };

  test.each(Object.keys(LAYOUTS))("%s: the answer comes in, and everybody else reads as before", async (layout) => {
    const grids = LAYOUTS[layout]();
    const file = returned(grids, { "Ola Berg": { "Choice 1": "ART 220 – Clay" } });
    const { sheets, reading } = await broughtIn(grids, file);
    expect(reading.problems.filter(({ code }) => !/no-preferences|unlisted-cdc/.test(code))).toEqual([]);
    expect(choicesOf(sheets, "Ola Berg")).toEqual(["1 ART 220"]);
    expect(othersIn(sheets, "Ola Berg")).toEqual(othersIn(grids, "Ola Berg"));
    expect(sheets.slice(0, 2).map(({ rows }) => rows)).toEqual(grids.slice(0, 2).map(({ rows }) => rows));
    expect((await broughtIn(sheets, file)).arrivals).toEqual([]);
  });

  test("a department of half-sections is asked for a list of each type, and keeps its categories to itself", async () => {
    const grids = describeExample([], "halves").map(gridOf);
    const file = returned(grids, { "Quang Luu": { "FD CDC choice 1": "MATH 110", "HD Elec choice 1": "MATH 604" } });
    expect(file.sheets.flatMap(({ rows }) => rows.flat())).not.toContain("Category");
    const { sheets, reading } = await broughtIn(grids, file);
    expect([choicesOf(sheets, "Quang Luu"), reading.problems]).toEqual([["1 MATH 110", "1 MATH 604"], []]);
    expect(othersIn(sheets, "Quang Luu")).toEqual(othersIn(grids, "Quang Luu"));
    const again = await broughtIn(sheets, returned(sheets, { "Quang Luu": { "HD CDC choice 1": "MATH 501" } }));
    expect([again.sheets.length, choicesOf(again.sheets, "Quang Luu")]).toEqual([sheets.length, ["1 MATH 501"]]);
  });
});

describe("in the pane", () => {
  const open = () => paneOver(workbookOf(Object.fromEntries(ART.map(({ name, rows }) => [name, rows]))));
  const csv = new File(["Name,Choice 1\nNoor Haddad,ART 210\nOla Berg,ART 101"], "form.csv");
  const now = async ({ workbook }: ReturnType<typeof open>, name: string) =>
    choicesOf(await workbook.previewSheets(), name);

  test("what the chair typed is replaced only after a yes, and only as it was shown", async () => {
    const pane = open();
    await bringInAnswers(pane, [csv]);
    const asked = pane.store.get().confirmation!;
    expect([asked.text, asked.warnings]).toEqual([
      "New: Ola Berg. Changed: Noor Haddad.",
      ["Noor Haddad: ART 210. It was ART 220, ART 101."],
    ]);
    expect(await now(pane, "Ola Berg")).toEqual([]);
    await asked.answers[0].act();
    expect([await now(pane, "Ola Berg"), await now(pane, "Noor Haddad")]).toEqual([
      ["1 ART 101"],
      ["1 ART 220", "2 ART 101"],
    ]);

    await pane.workbook.editCells("Preferences", [{ cell: "C2", expected: "ART 101", value: "" }]);
    await asked.answers[1].act();
    expect(await now(pane, "Noor Haddad")).toEqual(["1 ART 220"]);
    await pane.store.get().confirmation!.answers[0].act();
    expect(await now(pane, "Noor Haddad")).toEqual(["1 ART 210"]);
  });

  test("Set up sheets names a row for everybody, and later for whoever is new", async () => {
    const pane = paneOver(workbookOf({ Courses: COURSES.rows, Instructors: INSTRUCTORS.rows }));
    const names = async () =>
      (await pane.workbook.readSheets(["Preferences"]))[0].rows.slice(3).flatMap(([name]) => name || []);
    await setUpSheets(pane);
    expect(await names()).toEqual(["Noor Haddad", "Ola Berg", "Pia Lund"]);
    await pane.workbook.appendRows("Instructors", 0, [
      ["+Rui Sato", 1],
      ["On Leave", 0],
    ]);
    await setUpSheets(pane);
    expect(await names()).toEqual(["Noor Haddad", "Ola Berg", "Pia Lund", "+Rui Sato"]);
    expect(readDepartment(await pane.workbook.previewSheets()).department?.instructors).toHaveLength(5);
  });
});
