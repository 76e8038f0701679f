import { glossaryEdit } from "../../src/input/glossary/edit";
import { readDepartment } from "../../src/input/read-department";
import type { Reading } from "../../src/input/reading";
import { readSolution } from "../../src/input/solutions/read-solution";
import { cellPosition, type CellValue } from "../../src/model/grid";
import { meetingText } from "../../src/model/meetings";
import type { Unknown } from "../../src/model/problem";
import { choices, found, GEOLOGY, grid, problemOf, rowsOf, type Sheet } from "./fixtures";

const workbook = (sheets: Record<string, Sheet>) =>
  readDepartment(Object.entries(sheets).map(([name, sheet]) => grid(name, sheet)));
const glossing = (rows: string, Preferences: Sheet, Courses: Sheet = GEOLOGY) =>
  workbook({ Courses, Preferences, Glossary: `Word | Means | Sheet \n ${rows}` });

const GERMAN = {
  Lehre: "Nr. der LV | Name | Art | Gruppen \n GEO 110 | Gesteine | Pflicht | 2 \n GEO 220 | Flüsse | Wahl | 1",
  Wünsche: "Dozent | Deputat | 1. Wunsch | 2. Wunsch \n Jörg Rahn | 2 | GEO 220 | GEO 110",
};
const LETTERS = "Name | Max load | GEO 110 | GEO 220 | GEO 330 \n Orla | 1 | A | K | C \n Piet | 1 | C | A | K";

describe("a word is read as what it means", () => {
  test("in headers and cells, in any case and spacing, with its number", () => {
    const reading = glossing(
      "DOZENT | Name \n De putat | Max load \n wunsch | Choice \n Steine | GEO 110",
      "Dozent | Deputat | Wunsch２ | Wunsch 1 \n Jörg | 2 | steine | GEO 220",
    );
    expect([found(reading), choices(reading)]).toEqual([[], ["Jörg: 220 > 110"]]);
  });

  test("in marks, whose punctuation counts", () => {
    const reading = glossing(
      "++ | 1st choice \n + | 2nd choice \n - | Cannot teach",
      "Name | Max load | GEO 110 | GEO 220 | GEO 330 \n Orla | 1 | + | ++ | -",
    );
    expect([choices(reading), reading.department?.rules.length]).toEqual([["Orla: 220 > 110"], 1]);
  });

  test("before the course in the header of a grid", () => {
    const reading = glossing("Note | Rating", "Name | Max load | Note [GEO 110] | Note [GEO 220] \n Orla | 1 | 1 | 5");
    expect(choices(reading)).toEqual(["Orla: 220 > 110"]);
  });

  test("but a mark is not the subject of a code", () => {
    const reading = glossing(
      "A | 2nd choice",
      "Name | Max load | Choice 1 \n Orla | 1 | A 101",
      "Course | Type | Sections \n A 101 | Required | 1",
    );
    expect(choices(reading)).toEqual(["Orla: 101"]);
  });

  test.each([
    ["Mo | Monday \n Mi | Wednesday \n Uhr | ignore \n bis | to", "Mo, Mi 9:00 bis 10:30 Uhr"],
    ["L | Monday \n X | Wednesday", "LX 9:00-10:30"],
    ["segunda-feira | Monday \n quarta-feira | Wednesday", "Segunda-feira quarta-feira 9:00-10:30"],
  ])("word by word in days and times: %j", (rows, meets) => {
    const { department } = glossing(
      `Zeit | Meets \n ${rows}`,
      "Name | Max load | Choice 1 \n Orla | 1 | GEO 110",
      `Course | Type | Zeit \n GEO 110 | Required | ${meets}`,
    );
    expect(department?.classes[0].meets.map(meetingText)).toEqual(["M 09:00-10:30", "W 09:00-10:30"]);
  });

  test("in a solution too", () => {
    const { department } = glossing("Wer | Name \n Was | Course", "Wer | Max load | Choice 1 \n Orla | 1 | GEO 220");
    expect(readSolution(grid("Plan", "Was | Wer \n GEO 220 | Orla"), department!).solution).toEqual([
      new Map([[1, 2]]),
    ]);
  });
});

test("a row may be confined to a sheet, where it outranks one for all", () => {
  const reading = glossing(
    "Nombre | Name \n Nombre | Title | courses",
    "Nombre | Max load | Choice 1 \n Iván | 1 | Rocas",
    "Course | Nombre | Type | Sections \n GEO 110 | Rocas | Required | 1",
  );
  expect([found(reading), choices(reading)]).toEqual([[], ["Iván: 110"]]);
});

test("a function's ranges have no sheet names, but get the rows for their sheets", () => {
  const glossary = grid(
    "glossary",
    "Word | Means | Sheet \n Nombre | Title | Plan \n Clave | Course | Plan \n Nombre | Name | Gente \n Carga | Max load | Gente",
  );
  const ranges = [
    grid("c", "Clave | Nombre | Type | Sections \n GEO 110 | Rocas | Required | 1"),
    grid("p", "Nombre | Carga | Choice 1 \n Iván | 1 | Rocas"),
  ];
  expect(choices(readDepartment(ranges, { picks: { courses: "c", preferences: "p" }, glossary }))).toEqual([
    "Iván: 110",
  ]);
});

describe("it outranks every guess", () => {
  const PREFERENCES = "Name | Max load | Choice 1 | Choice 2 \n Orla | 1 | GEO 110 | GEO 220";

  test("an ignored column is neither read nor mentioned, but an ignored value is only blank", () => {
    const reading = glossing("Choice 1 | ignore", PREFERENCES);
    expect([found(reading), problemOf(reading, "unused-column"), choices(reading)]).toEqual([
      [],
      undefined,
      ["Orla: 220"],
    ]);
    expect(
      choices(glossing("egal | ignore", "Name | Max load | Choice 1 \n Orla | 1 | egal \n Piet | 1 | GEO 110")),
    ).toEqual(["Orla:", "Piet: 110"]);
  });

  test("a column is ignored under a title too", () => {
    const reading = glossing(
      "Alt | ignore",
      "Wishes | for 2027 | (draft) \n Name | Choice 1 | Alt | Max load \n Orla | GEO 110 | GEO 220 | 1",
    );
    expect(choices(reading)).toEqual(["Orla: 110"]);
  });

  test("a sheet plays the role that its name means, or none", () => {
    const Neu = PREFERENCES.replace("GEO 110", "GEO 330");
    const sheets = (rows: string) =>
      workbook({ Courses: GEOLOGY, Preferences: PREFERENCES, "Neu.csv": Neu, Words: `Word | Means \n ${rows}` });
    expect(choices(sheets("neu | Preferences"))).toEqual(["Orla: 330 > 220"]);
    expect([found(sheets("Neu.csv | ignore")), choices(sheets("Neu.csv | ignore"))]).toEqual([[], ["Orla: 110 > 220"]]);
  });
});

test("messages and fixes have the user's own text and cell", () => {
  const reading = glossing(
    "Viel | lots \n Steine | GEO 110",
    "Name | Max load | Choice 1 | Choice 2 \n Orla | Viel | GEO 110 | Steine",
  );
  expect(reading.problems[0]).toMatchObject({ cell: "B2", message: expect.stringContaining('"Viel"') });
  expect(problemOf(reading, "repeated-wish")?.fix?.expected).toBe("Steine");
  expect(reading.sheets.preferences?.grid.rows[1][1]).toBe("Viel");
});

test.each([
  ["K | 1st choice \n A |", "B3"],
  ["K | 2nd choice \n k | 1st choice", "A2"],
  ["K | 1st choice | Wishes", "C2"],
])("a row without effect is reported: %j", (rows, cell) => {
  expect(found(glossing(rows, "Name | Max load | Choice 1 \n Orla | 1 | GEO 110"))).toEqual([
    `warning unread-glossary Glossary!${cell}`,
  ]);
});

describe("answering", () => {
  /** Does what the pane does: finds the question, picks a meaning that it offers, and writes the edit. */
  function session(inputs: Record<string, Sheet>) {
    const sheets: Record<string, CellValue[][]> = Object.fromEntries(
      Object.entries(inputs).map(([name, sheet]) => [name, rowsOf(sheet)]),
    );
    const questions = ({ sheetViews }: Reading) =>
      sheetViews.flatMap((view) => [view.question, ...view.columns.map(({ question }) => question), ...view.words]);
    const find = (kind: Unknown["kind"], text: string) =>
      questions(workbook(sheets)).find((question) => question?.kind === kind && question.text === text)!;
    const answer = (kind: Unknown["kind"], text: string, means: string) => {
      const question = find(kind, text);
      expect(["", ...question.meanings.map((meaning) => meaning.means)]).toContain(means);
      const edit = glossaryEdit(workbook(sheets), question, means);
      if (edit.kind === "create") sheets.Glossary = [["Word", "Means", "Sheet"]];
      if (edit.kind !== "replace") sheets.Glossary.push(...edit.rows.map((row) => [...row]));
      for (const { cell, replacement } of edit.kind === "replace" ? edit.cells : []) {
        sheets.Glossary[cellPosition(cell).row][cellPosition(cell).column] = replacement;
      }
      return workbook(sheets);
    };
    return { sheets, find, answer };
  }

  test("sheets in another language are named, and pointed to the Glossary", () => {
    const errors = workbook(GERMAN).problems.filter(({ severity }) => severity === "error");
    expect(errors.map(({ unknown }) => unknown?.sheet)).toEqual(["Lehre", "Wünsche"]);
    expect(errors.filter(({ remedy }) => remedy?.includes("Glossary"))).toHaveLength(2);
    expect(errors[1].message).toContain('"Dozent"');
  });

  test("takes them to a department", () => {
    const { answer, sheets } = session(GERMAN);
    answer("column", "Nr. der LV", "Course");
    answer("column", "Art", "Type");
    answer("column", "Gruppen", "Sections");
    answer("word", "Pflicht", "Required");
    answer("word", "Wahl", "Elective");
    answer("column", "Dozent", "Name");
    answer("column", "Deputat", "Max load");
    const reading = answer("column", "1. Wunsch", "Choice");
    expect([found(reading), choices(reading)]).toEqual([[], ["Jörg Rahn: 220 > 110"]]);
    expect(sheets.Glossary.at(-1)).toEqual(["Wunsch", "Choice", ""]);
  });

  test("an answer can be changed and taken back", () => {
    const { answer, find, sheets } = session({ Courses: GEOLOGY, Preferences: LETTERS });
    answer("word", "K", "2nd choice");
    answer("word", "C", "Cannot teach");
    answer("word", "A", "2nd choice");
    expect(choices(answer("word", "K", "1st choice"))).toEqual(["Orla: 220 > 110", "Piet: 330 > 220"]);
    expect([sheets.Glossary.length, find("word", "K").answer]).toEqual([4, "1st choice"]);
    expect(found(answer("word", "K", ""))).toEqual(["error unread-mark Preferences!D2"]);
  });

  test("one header may mean two things on two sheets", () => {
    const { answer } = session({
      Courses: "Course | Nombre | Type | Sections \n GEO 110 | Rocas | Required | 1",
      Preferences: "NOMBRE | Max load | Choice 1 \n Iván | 1 | Rocas",
    });
    answer("column", "Nombre", "Title");
    expect(choices(answer("column", "NOMBRE", "Name"))).toEqual(["Iván: 110"]);
  });

  test.each([
    ["Name (rank)", "110 > 220"],
    ["Name (rating)", "220 > 110"],
  ])("a grid of bare numbers is settled by %j", (means, order) => {
    const { answer } = session({
      Courses: GEOLOGY,
      Preferences: "Name | Max load | GEO 110 | GEO 220 \n Orla | 1 | 1 | 2",
    });
    expect(choices(answer("column", "Name", means))).toEqual([`Orla: ${order}`]);
  });

  test.each([
    ["M and R", "MR"],
    ["M to R", "MTWR"],
  ])("M-R is settled by %j", (means, days) => {
    const { answer, find } = session({
      Courses: "Course | Meets \n GEO 110 | M-R 9:00-9:50",
      Preferences: "Name | Max load | Choice 1 \n Orla | 1 | GEO 110",
    });
    const { department } = answer("word", "M-R", means);
    expect(department?.classes[0].meets.map((meeting) => meetingText(meeting)[0]).join("")).toBe(days);
    expect(find("word", "M-R").answer).toBe(means);
  });

  test("a score column is settled by Rating", () => {
    const { answer } = session({
      Courses: GEOLOGY,
      Preferences: "Name | Max load | Course | Skill | Sum \n Orla | 1 | GEO 110 | 2 | 3 \n Orla | 1 | GEO 220 | 1 | 9",
    });
    expect(choices(answer("column", "Sum", "Rating"))).toEqual(["Orla: 220 > 110"]);
  });
});
