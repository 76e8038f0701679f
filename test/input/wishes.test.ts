import { readDepartment } from "../../src/input/read-department";
import { cellPosition } from "../../src/model/grid";
import { LIMITS } from "../../src/model/limits";
import { choices, found, GEOLOGY, grid, PREFERENCES, problemOf, read, rowsOf, type Sheet } from "./fixtures";

const plain = (Preferences: Sheet, Courses: Sheet = GEOLOGY) =>
  read(Preferences, { Courses, Instructors: "Name | Max load \n Orla | 2" });
const marked = (stem: string, marks: string) =>
  plain(`Name | ${[110, 220, 330, 440].map((number) => `${stem} [GEO ${number}]`).join(" | ")} \n Orla | ${marks}`);

test("the plain template is one ranking", () => {
  const reading = plain(
    "Name | Choice 1 | Choice 2 | Choice 3 | Choice 4 | Choice 5 \n Orla | GEO 330 | | GEO 110 | |",
  );
  expect([found(reading), choices(reading)]).toEqual([[], ["Orla: 330 > 110"]]);
});

describe("a scale that runs below zero", () => {
  test.each([
    ["Rating", "2 | 0 | -1 | -2"],
    ["Preference", "3 | 0 | -1 | -3"],
    ["Interest", "+2 | 0 | −1 | −2"],
    ["Rating", "5 | 1 | 0 | -1"],
    ["Preference (-3 = terrible, 3 = love it)", "3 | 2 | 0 | -3"],
    ["Preference (-2 = best, 2 = worst)", "-2 | 0 | 1 | 2"],
    ["How do you feel", "2 (love) | 0 (neutral) | -1 (dislike) | -2 (hate)"],
  ])("under %j keeps the order of %s", (stem, marks) => {
    const reading = marked(stem, marks);
    expect([found(reading), choices(reading)]).toEqual([
      ["note signed-scale Preferences!B1"],
      ["Orla: 110 > 220 > 330 > 440"],
    ]);
  });

  test("leaves a blank unlisted, also with a row for each wish", () => {
    expect(choices(marked("Preference", "1 | | 0 | -1"))).toEqual(["Orla: 110 > 330 > 440"]);
    const rows = "Name | Course | Preference \n Orla | GEO 110 | -2 \n Orla | GEO 220 | 0 \n Orla | GEO 330 | 2";
    expect(choices(plain(rows))).toEqual(["Orla: 330 > 220 > 110"]);
  });

  test("is asked about under Rank", () => {
    expect(found(marked("Rank", "2 | 0 | -1 | -2"))).toEqual(["error ambiguous-grid Preferences!B1"]);
  });

  test("is not made of a lone -1 among ranks", () => {
    const reading = marked("Rank", "1 | 2 | 3 | -1");
    expect([found(reading), choices(reading)]).toEqual([
      ["warning unread-mark Preferences!E2"],
      ["Orla: 110 > 220 > 330"],
    ]);
  });
});

test.each(["Last resort", "Only if needed", "In a pinch", "Willing"])("%j follows the ranks", (word) => {
  expect(choices(marked("Wish", `2nd choice | ${word} | 1st choice |`))).toEqual(["Orla: 330 > 110 > 220"]);
});

describe("tiers", () => {
  test.each([
    "Favourite | Happy to | If needed",
    "Would love to teach | Willing to teach | Last resort",
    "Preferred courses | Acceptable courses | Backup",
    "High | Medium | Low",
    "Most wanted | Jolly nice | Only if desperate",
    "Love | Like | Tolerate",
    "First choices | Second choices | Third choices",
    "Tier 1 | Tier 2 | Tier 3",
    "Tier A | Tier B | Tier C",
  ])("%j tie the courses of a column", (headers) => {
    const reading = plain(`Name | ${headers} \n Orla | GEO 440 | GEO 220; GEO 330 | GEO 110`);
    expect([found(reading), choices(reading)]).toEqual([
      ["note assumed-tiers Preferences!B1"],
      ["Orla: 440 > 220 = 330 > 110"],
    ]);
  });

  test("go by their words, and an empty one takes no place", () => {
    expect(choices(plain("Name | If needed | Happy to | Favourite \n Orla | GEO 110 | GEO 220 |"))).toEqual([
      "Orla: 220 > 110",
    ]);
  });

  test("leave out what is unwanted, and say so", () => {
    const reading = plain(
      "Name | Keen | Willing | Would rather not | Cannot teach \n Orla | GEO 110 | GEO 220 | GEO 330 | GEO 440",
    );
    expect(choices(reading)).toEqual(["Orla: 110 > 220"]);
    expect(found(reading)).toContain("warning unread-column Preferences!D2");
    expect(reading.department?.rules).toMatchObject([{ kind: "never", course: 3 }]);
  });

  test("are not made of numbered choices", () => {
    expect(choices(plain("Name | Top choice | Second choice, if needed \n Orla | GEO 220; GEO 110 | GEO 330"))).toEqual(
      ["Orla: 220 > 110 > 330"],
    );
  });
});

describe("numbers beside a row for each wish", () => {
  const rows = (header: string, [a, b]: unknown[]) =>
    plain(`Name | Course | ${header} \n Orla | GEO 110 | ${a} \n Orla | GEO 220 | ${b}`);

  test.each(["Total", "Fit", "Bid", "Score", "Punkte"])("are asked about under %j", (header) => {
    expect(problemOf(rows(header, [3, 9]), "ambiguous-grid")).toMatchObject({
      severity: "error",
      cell: "C1",
      message: expect.stringContaining(header),
    });
  });

  test.each([
    ["Credits", [3, 4]],
    ["Enrolment", [30, 90]],
    ["Office", [12, 12]],
    ["Entry", [1, 2]],
  ])("are no wishes under %j, and are named as unused", (header, numbers) => {
    const reading = rows(header, numbers);
    expect(choices(reading)).toEqual(["Orla: 110 > 220"]);
    expect(problemOf(reading, "unused-column")?.message).toContain(header);
  });
});

describe("a header needs its values to confirm it", () => {
  test.each(["Choice 1 and 2 the same?", "Is choice 2 as good as choice 1?", "Confidence in choice 1"])(
    "%j is no choice",
    (header) => {
      const reading = plain(`Name | Choice 1 | Choice 2 | ${header} \n Orla | GEO 220 | GEO 110 | Either suits me`);
      expect([found(reading), choices(reading)]).toEqual([[], ["Orla: 220 > 110"]]);
      expect(problemOf(reading, "unused-column")?.cell).toBe("D1");
    },
  );

  test("but an unknown title under one of a series is a wish that was lost", () => {
    expect(found(plain("Name | First choice | Second choice \n Orla | GEO 220 | Volcanoes"))).toEqual([
      "warning unknown-course Preferences!C2",
    ]);
  });

  test.each([
    "Q1 \n Orla | GEO 220;GEO 110;",
    "Your answer \n Orla | GEO 220, GEO 110",
    "Q3_1 | Q3_2 \n Orla | GEO 220 | GEO 110",
  ])("the one question answered with courses is a ranking: %j", (rest) => {
    const reading = plain(`Name | ${rest}`);
    expect([found(reading), choices(reading)]).toEqual([["note assumed-question Preferences!B1"], ["Orla: 220 > 110"]]);
  });

  test.each(["Q1 | Q2 \n Orla | GEO 220 | GEO 110", "Vetos \n Orla | GEO 220; GEO 110"])(
    "%j is asked about",
    (rest) => {
      expect(problemOf(plain(`Name | ${rest}`), "missing-column")?.unknown).toEqual({
        kind: "column",
        sheet: "Preferences",
        text: "",
      });
    },
  );
});

test.each(["TeacherID", "faculty_id", "Staff no.", "NetID", "Initials", "ID"])("%j will do for names", (header) => {
  expect(choices(read(`${header} | Max load | Choice 1 \n T01 | 1 | GEO 220`, { Courses: GEOLOGY }))).toEqual([
    "T01: 220",
  ]);
});

test("ids that look like codes do not make a grid of the instructors", () => {
  const sheets = {
    "a.csv": GEOLOGY,
    "b.csv": "Name | Max load \n T001 | 1 \n T002 | 2",
    "c.csv": "Name | Choice 1 \n T001 | GEO 110",
  };
  expect(choices(readDepartment(Object.entries(sheets).map(([name, sheet]) => grid(name, sheet))))).toEqual([
    "T001: 110",
    "T002:",
  ]);
});

test("the ID of a form is no name", () => {
  const reading = read("ID | Completion time | Max load | Choice 1 \n 1 | 2027-01-04 | 1 | GEO 220", {
    Courses: GEOLOGY,
  });
  expect(found(reading)).toEqual(["error missing-column Preferences!A1"]);
});

test.each([
  "GEO 330 3D Terrain Models",
  "GEO 330 A Tour of Basins",
  "GEO 330 X-ray Methods",
  "GEO 330 19th-Century Maps",
])("%j is a code and a title", (text) => {
  expect(choices(plain(`Name | Choice 1 \n Orla | ${text}`))).toEqual(["Orla: 330"]);
});

test.each(["GEO 110/610", "GEO 610/110", "ENV/GEO 110", "ENV 115 / GEO 110"])(
  "a grid may be headed by the cross-listed %j",
  (code) => {
    expect(
      choices(plain(`Name | Rate - ${code} - Rocks | Rate - GEO 220 | Rate - GEO 330 \n Orla | 5 | 3 | 1`)),
    ).toEqual(["Orla: 110 > 220 > 330"]);
  },
);

test.each(["GEO 110/610 Rocks", "ENV/GEO 110", "GEO 610/110"])("and a list may hold %j", (code) => {
  const reading = plain(`Name | Preferences \n Orla | ${code}; GEO 220`);
  expect([found(reading), choices(reading)]).toEqual([[], ["Orla: 110 > 220"]]);
});

test("marks that are not understood do not leave the rows to be read in their order", () => {
  const reading = plain("Name | Course | Preference \n Orla | GEO 110 | B \n Orla | GEO 220 | A \n Orla | GEO 330 | A");
  expect(found(reading)).toEqual(["error unread-mark Preferences!C2"]);
});

test("people with loads, and courses under strange headers, are the preferences and not the instructors", () => {
  const sheets = [
    grid("a.csv", GEOLOGY),
    grid("b.csv", "Name | Max load | Gold | Silver \n Orla | 1 | GEO 220 | GEO 110"),
  ];
  expect(readDepartment(sheets).problems[0]).toMatchObject({
    sheet: "b.csv",
    message: expect.stringContaining('"Gold" and "Silver"'),
  });
});

describe("in a department without degree levels", () => {
  test("lists may be Required and Elective, and messages say so", () => {
    const reading = plain("Name | Required | Elective \n Orla | GEO 220; GEO 440; GEO 110 | GEO 330");
    expect(choices(reading)).toEqual(["Orla: 220 = 330 > 110"]);
    expect(problemOf(reading, "wrong-column")?.message).toContain("it is Elective");
    expect(problemOf(plain("Name | Elective choices \n Orla | GEO 330"), "missing-list")?.message).toContain(
      "no Required column",
    );
  });

  test("a header cannot hold people to a type that Courses does not give", () => {
    const lists = "Name | Undergraduate choices | Graduate electives \n Orla | GEO 220; GEO 110 | GEO 440";
    const reading = plain(lists, "Course | Sections \n GEO 110 | 1 \n GEO 220 | 1 \n GEO 440 | 1");
    expect(choices(reading)).toEqual(["Orla: 220 = 440 > 110"]);
  });

  test("each term may have a list", () => {
    const reading = plain(
      "Name | Fall choice 1 | Fall choice 2 | Spring choice 1 | Spring choice 2 \n Orla | GEO 110 | GEO 220 | GEO 220 | GEO 330",
    );
    expect([found(reading), choices(reading)]).toEqual([
      ["note lists-by-term Preferences!B1"],
      ["Orla: 110 = 220 > 330"],
    ]);
  });
});

describe("a wish in the wrong list", () => {
  const HEADER = "Name | Category | FD CDC | HD CDC | FD Elec | HD Elec";

  test.each([
    ["into an empty list", "Ines | 2 | MA 210 | | |", "210"],
    ["to the row below", "Ines | 2 | MA 101 | | MA 220 | \n | | MA 210", "101 = 220 > 210"],
    ["to the end of a full cell", "Ines | 2 | MA 210; MA 101 | | MA 220 |", "101 = 220 > 210"],
    ["from among titles", "Ines | 2 | MA 101 - Calculus, MA 210 - Groups, MA 102 | | - |", "101 = 210 > 102"],
    ["nowhere, if it is there already", "Ines | 2 | MA 101; MA 210 | | MA 210 |", "101 = 210"],
  ])("is moved %s", (_, rows, expected) => {
    const sheet = rowsOf(`${HEADER} \n ${rows}`);
    const { cell, fix } = problemOf(read(sheet), "wrong-column")!;
    for (const edit of [{ ...fix!, cell: cell! }, ...(fix!.also ?? [])]) {
      const { row, column } = cellPosition(edit.cell);
      expect(sheet[row][column] ?? "").toBe(edit.expected);
      sheet[row][column] = edit.replacement;
    }
    expect([found(read(sheet)), choices(read(sheet))]).toEqual([[], [`Ines: ${expected}`]]);
  });
});

describe("several sheets", () => {
  const ADJUNCTS = "Name | Max load | Rating [MA 101] | Rating [MA 210] \n Wen Tarr | 1 | 2 | 5";

  test("of different people make one department, each in its own layout", () => {
    const reading = read(PREFERENCES, { Adjuncts: ADJUNCTS });
    expect([found(reading), choices(reading)?.[3]]).toEqual([["note joined-sheets Adjuncts"], "Wen Tarr: 210 > 101"]);
    expect(reading.morePreferences.map(({ grid }) => grid.name)).toEqual(["Adjuncts"]);
  });

  test("with somebody in common do not", () => {
    const reading = read(PREFERENCES, { "Last year": `${ADJUNCTS} \n Yuki Sato | 1 | 1 | 2` });
    expect(problemOf(reading, "unused-sheet")?.message).toContain("Yuki Sato is on both");
    expect(reading.department?.instructors).toHaveLength(3);
  });

  test("nor does a mere list of people and courses", () => {
    const reading = read(PREFERENCES, { Assistants: "Name | Course \n Wen Tarr | MA 101" });
    expect(problemOf(reading, "unused-sheet")?.message).toContain("no Rule column");
    expect(reading.department?.instructors).toHaveLength(3);
  });
});

test("past the limit on wishes, that is all that is said", () => {
  const codes = Array.from({ length: 500 }, (_, at) => `GEO ${100 + at}`);
  const marks = codes.map(() => "?!x");
  const people = Array.from({ length: LIMITS.wishes / 500 + 1 }, (_, at) => [`Person ${at}`, 1, ...marks]);
  const { problems } = readDepartment([
    grid("Courses", [["Course", "Type", "Sections"], ...codes.map((code) => [code, "FD_Elec", 1])]),
    grid("Preferences", [["Name", "Category", ...codes], ...people]),
  ]);
  expect(problems).toMatchObject([{ code: "over-limit", message: expect.stringContaining("500,000 wishes") }]);
});
