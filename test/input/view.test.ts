import { columnMeanings } from "../../src/input/view/meanings";
import { found, GEOLOGY, problemOf, read, type Sheet } from "./fixtures";

const PREFERENCES = "Name | Max load | Choice 1 | Choice 2 \n Orla | 2 | GEO 220 | GEO 110";
const plain = (preferences: Sheet, others: Record<string, Sheet> = {}) =>
  read(preferences, { Courses: GEOLOGY, ...others });

test("courses are shown as read before any sheet is known to hold the preferences", () => {
  const [courses] = plain("Dozent | Wunsch \n Jörg | GEO 110").sheetViews;
  expect(courses.rows).toEqual(plain(PREFERENCES).sheetViews[0].rows);
  expect(courses.rows[0]).toContain("GEO 110");
});

test("the view says what each sheet and column was taken for, and shows rows as read", () => {
  const { sheetViews } = plain(
    "Wishes for next year \n Name | Office | Max load | Wunsch 2 | Wunsch 1 \n Orla | B12 | 2 | Rocks | GEO 220",
    {
      Budget: "Item | Cost \n Chalk | 20",
      Glossary: "Word | Means \n Wunsch | Choice \n Rocks | GEO 110",
    },
  );
  expect(sheetViews.map(({ name, takenFor }) => [name, takenFor])).toEqual([
    ["Courses", "Courses"],
    ["Preferences", "Preferences"],
    ["Budget", undefined],
    ["Glossary", "Glossary"],
  ]);
  const [courses, preferences, budget] = sheetViews;
  expect(preferences.columns.map(({ header, cell, takenFor }) => [header, cell, takenFor])).toEqual([
    ["Name", "A2", "Name"],
    ["Office", "B2", undefined],
    ["Max load", "C2", "Max load"],
    ["Wunsch 2", "D2", "Choice 2"],
    ["Wunsch 1", "E2", "Choice 1"],
  ]);
  expect(preferences.columns[3]).toMatchObject({
    samples: [{ text: "Rocks", readAs: "GEO 110" }],
    question: { answer: "Choice" },
  });
  expect(preferences.rows).toEqual(["Orla: at most 2 sections; 1. GEO 220, 2. GEO 110"]);
  expect(courses.rows[2]).toBe("GEO 330: Elective, 1 section");
  expect(budget.columns.map(({ header }) => header)).toEqual(["Item", "Cost"]);
});

test("a plain department never reads the words of half-sections, whatever is wrong", () => {
  const readings = [
    plain(PREFERENCES),
    plain("Name | Max load \n Orla | 2"),
    plain("Wer | Was \n Orla | GEO 110"),
    plain("Name | Choice 1 \n Orla | GEO 999"),
  ];
  for (const { problems, sheetViews, understood } of readings) {
    expect(
      JSON.stringify([problems.map(({ message, remedy }) => [message, remedy]), sheetViews, understood]),
    ).not.toMatch(/CDC|categor|half-sec/i);
  }
});

const VALUES: Record<string, string> = {
  Unavailable: "Fridays",
  Available: "TR",
  Prefers: "mornings",
  Avoids: "8am",
  Group: "Adjunct",
  "Not at the same time as": "Piet",
};

test.each(columnMeanings("instructors", false, {}, []).slice(4, -1))(
  "the offered header $means is read on Instructors",
  ({ means }) => {
    const Instructors = `Name | X \n Orla | ${VALUES[means] ?? 1} \n Piet |`;
    const { sheetViews } = plain(PREFERENCES, { Instructors, Glossary: `Word | Means \n X | ${means}` });
    expect(sheetViews[2].columns[1].takenFor).toBe(means);
  },
);

test.each([
  ["Status", "Cancelled"],
  ["Cross-listed with", "ENV 110"],
  ["Weeks", "1-7"],
  ["Same person as", "GEO 220"],
  ["Rotate", "ja"],
  ["Area", "Rocks"],
  ["CRN", 10001],
])("the offered header %s is read on Courses", (means, value) => {
  const Courses = `Course | X \n GEO 110 | ${value} \n GEO 220 |`;
  const { sheetViews } = plain(PREFERENCES, { Courses, Glossary: `Word | Means \n X | ${means}` });
  expect(sheetViews[0].columns[1].question?.meanings.map((meaning) => meaning.means)).toContain(means);
  expect(sheetViews[0].columns[1].takenFor).toBe(means === "CRN" ? "Section label" : means);
});

test("one note names every filled column that was not used", () => {
  const reading = plain("Name | Parking | Max load | | Spare | Choice 1 \n Orla | 1 | 2 | x | | GEO 110");
  expect(reading.problems.filter(({ code }) => code === "unused-column")).toMatchObject([
    { severity: "note", cell: "B1", message: 'Not used: "Parking" and column D.' },
  ]);
});

describe("what is mostly unreadable is one error", () => {
  const grid = (...rows: string[]) => plain(["Name | Max load | GEO 110 | GEO 220 | GEO 330", ...rows].join("\n"));
  const lists = (...cells: string[]) =>
    plain(["Name | Max load | Preferences", ...cells.map((cell, at) => `Person ${at} | 1 | ${cell}`)].join("\n"));

  test("in a grid, which leads to its first word", () => {
    const reading = grid("Orla | 1 | K | A | C", "Piet | 1 | C | Yes | A");
    expect(reading.problems).toMatchObject([
      {
        severity: "error",
        code: "unread-mark",
        message: expect.stringContaining("5 of the 6 values"),
        unknown: { kind: "word", text: "K" },
      },
    ]);
    expect(reading.sheetViews[1].words.map(({ text }) => text)).toEqual(["K", "A", "C"]);
  });

  test("in lists, and over a grid of other courses", () => {
    expect(found(lists("GEOL 110", "GEOL 220; GEOL 330", "Rocks"))).toEqual(["error unknown-course Preferences!C2"]);
    expect(found(plain("Name | Max load | Rank [BIO 101] | Rank [BIO 102] \n Orla | 1 | 1 | 2"))).toContain(
      "error unknown-course Preferences!C1",
    );
  });

  test("in a column of Courses", () => {
    const reading = plain(PREFERENCES, {
      Courses: GEOLOGY.replaceAll("Required", "Pflicht").replaceAll("Elective", "Wahl"),
    });
    expect(found(reading)).toEqual(["error bad-type Courses!B2"]);
    expect(problemOf(reading, "bad-type")?.remedy).toContain("Glossary");
  });

  test("but not most of last year's survey, while some of it is on offer", () => {
    expect(lists("GEO 550", "GEO 660; GEO 770", "GEO 880 - Ice", "GEO 990", "GEO 110").department).not.toBeNull();
  });

  test("nor a few slips, or wishes for a course that is not on offer", () => {
    expect(found(grid("Orla | 1 | Yes | K | Maybe", "Piet | 1 | Yes | Yes | No"))).toEqual([
      "warning unread-mark Preferences!D2",
    ]);
    const reading = lists("GEO 110; GEO 550", "GEO 550; GEO 220", "GEO 550, GEO 330", "GEO 550");
    expect([
      found(reading).filter((line) => line.includes("unknown-course")).length,
      reading.department?.instructors.length,
    ]).toEqual([4, 4]);
  });
});

test.each([
  ["2 | 101 | GEO 110 | GEO 220", "has no row of headers"],
  ["Dozent | Choice 1 | Max load \n Jörg | GEO 110 | 1", "has no Name column"],
  ["Dozent | Wunsch \n Jörg | GEO 110", 'has no header that Allot knows ("Dozent" and "Wunsch")'],
])("a sheet that cannot be placed is named with what it lacks: %j", (sheet, lack) => {
  const { problems } = read([], { Courses: GEOLOGY, Preferences: [], Eingabe: sheet });
  expect(problems.find(({ sheet }) => sheet === "Eingabe")?.message).toContain(lack);
});
