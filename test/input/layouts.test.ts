import { found, people, problemOf, read } from "./fixtures";
import { EXAMPLES } from "./layout-examples";

test.each(EXAMPLES)("reads $name", ({ preferences, others, people: expected }) => {
  const reading = read(preferences, others);
  expect(found(reading)).toEqual([]);
  expect(people(reading.department)).toEqual(expected);
});

test.each([
  ["a row for each choice", "2 instructors, a list for each course type, 6 courses"],
  ["ordinal words", "2 instructors, one ranking each, 6 courses"],
  ["a grid of ranks", "2 instructors, a grid of ranks (1 is best), 6 courses"],
  ["one row per wish, rated", "2 instructors, one row per wish, with ratings (highest is best), 6 courses"],
])("says how it understood %s", (name, line) => {
  const [{ preferences, others }] = EXAMPLES.filter((example) => example.name === name);
  expect(read(preferences, others).understood).toBe(`${line}, sections split in halves`);
});

test.each([
  ["a category under Load", "Name | Load | Course \n Ines | x2 | MA 101"],
  ["a bare Load beside a Category of another kind", "Name | Category | Load | Course \n Ines | Adjunct | 1 | MA 101"],
  ["a room beside the ranking", "Name | Category | Choice 1 | Choice 2 | Teaching room \n Ines | 2 | MA 101 | | B101"],
  ["a title that sounds like a refusal", "Name | Category | Course \n Ines | 2 | MA 101 - Never Ending"],
  [
    "a second grid about something else",
    "Name | Category | Rank [MA 101] | Rank [MA 102] | Taught before [MA 102] \n Ines | 2 | 1 | -99 | Yes",
  ],
  [
    "Qualtrics with tags for headers",
    `Name | Category | Preference #1 - Selected Choice | Preference #2 - Selected Choice
     What is your name? | How much can you teach? | Pick one | Pick another
     {"ImportId":"QID1"} | {"ImportId":"QID2"}
     Ines | 2 | MA 101 | No second choice`,
  ],
])("is not misled by %s", (_name, sheet) => {
  const reading = read(sheet);
  expect([found(reading), people(reading.department)]).toEqual([[], ["Ines (2): MA 101"]]);
});

test("rows above a later, fuller header are kept", () => {
  const { department } = read(`
    Name | Category | Choice 1
    Ines | 2        | MA 101
    Name | Category | Choice 1 | Choice 2
    Na   | 1        | MA 102   | MA 210`);
  expect(people(department)).toEqual(["Ines (2): MA 101", "Na (1): MA 102 > MA 210"]);
});

test.each(["Name | Category | Preferences", "Name | Category | Choice 1 | Choice 2"])(
  "an unknown entry alone in the last column of %j is reported",
  (header) => {
    expect(found(read(`${header} \n Ines | 2 | MA 101 | 999`))).toEqual(["warning unknown-course Preferences!D2"]);
  },
);

describe("codes", () => {
  const ranking = (codes: string[], wishes: string | number) =>
    read(
      [
        ["Name", "Category", "Preferences"],
        ["Ines", 2, wishes],
      ],
      { Courses: [["Code", "Type", "Sections"], ...codes.map((code) => [code, "FD_Elec", 1])] },
    );

  test.each([
    [["C", "C++", "C#"], "c#, C ++, c", "C# > C++ > C"],
    [["MA 10", "MA 101"], "MA 101 - Calculus; ma10", "MA 101 > MA 10"],
    [["MA 10", "MA 101"], "MA 10 MA 101", "MA 10 > MA 101"],
    [["1", "2", "12"], "1,2", "1 > 2"],
    [["007", "8"], 7, "007"],
    [["6.10", "61"], 6.1, "6.10"],
    [["6.01", "60.1"], "60.1 > 6.01", "60.1 > 6.01"],
    [["15-213"], "15213", "15-213"],
    [["MA/PH 101", "MA 102"], "ma/ph 101 / MA 102", "MA/PH 101 > MA 102"],
    [["MA 101", "MA 102"], "MA 102\nN/A\nMA 101", "MA 102 > MA 101"],
    [["数学一", "物理"], "物理、数学一", "物理 > 数学一"],
    [["Мат 101", "Géo 1"], "МАТ１０１; ge\u0301o1", "Мат 101 > Géo 1"],
    [["MA 101 - Calculus"], "ma101", "MA 101"],
    [["MA 101", "MA 101 - Lab work"], "MA 101 - Lab work; MA 101", "MA 101 - Lab work > MA 101"],
  ])("among %j, %j is %s", (codes, wishes, expected) => {
    const reading = ranking(codes, wishes);
    expect(found(reading)).toEqual([]);
    expect(people(reading.department)).toEqual([`Ines (2): ${expected}`]);
  });

  test.each(["MA 1011", "MA 10", "MA 101 L", "MA 101 Lab", "MA 1O1 - Calculus", "not MA 101"])(
    "%s is not taken for MA 101",
    (typed) => {
      const reading = ranking(["MA 101", "PH 300"], `${typed}; PH 300`);
      expect(found(reading)).toEqual(["warning unknown-course Preferences!C2"]);
      expect(people(reading.department)).toEqual(["Ines (2): PH 300"]);
    },
  );

  test.each(["MA 101 MA 999", "MA 101 - Calculus, MA 999 - Old", "MA 101 (or MA 999)", "MA 101, anything"])(
    "the second wish of %j is not lost in silence",
    (wishes) => expect(found(ranking(["MA 101"], wishes))).toEqual(["warning unknown-course Preferences!C2"]),
  );
});

describe("names", () => {
  test("are one person whatever their case, spacing or Unicode form, and are spelled as first given", () => {
    const reading = read([
      ["Name", "Category", "Course"],
      ["  René\u00a0 O’Hara ", 2, "MA 101"],
      ["RENE\u0301 o'hara", 2, "MA 102"],
    ]);
    expect(people(reading.department)).toEqual(["René O’Hara (2): MA 101 > MA 102"]);
  });

  test("may come in two columns", () => {
    const reading = read(
      "Surname | First name | Category | Course \n Duval | Ines | 2 | MA 101 \n Berg | Ines | 1 | MA 102",
    );
    expect(people(reading.department)).toEqual(["Ines Duval (2): MA 101", "Ines Berg (1): MA 102"]);
  });

  test.each(["Na", "None", "=1+1", "007", "<b>", "constructor", "Lecturer 1", "Sum", "王伟"])(
    "%s is a person",
    (name) => {
      const reading = read([
        ["Name", "Category", "Course"],
        ["Ines", 1, "MA 102"],
        [name, 2, "MA 101"],
      ]);
      expect(people(reading.department)).toEqual(["Ines (1): MA 102", `${name} (2): MA 101`]);
    },
  );
});

describe("forms", () => {
  const form = (...stamps: (string | number)[]) =>
    read([
      ["Timestamp", "Name", "Category", "Your ranking"],
      [stamps[0], "Ines", 3, "MA 101; MA 102"],
      [stamps[1], "Ines", 2, "MA 210; MA 220"],
      [stamps[2] ?? "", "Na", 1, "MA 101"],
    ]);

  test("the last answer stands, category and all, with a note", () => {
    const reading = form("2026/03/01 9:00:00 AM", "2026/03/01 1:00:00 PM");
    expect(people(reading.department)?.[0]).toBe("Ines (2): MA 210 > MA 220");
    expect(found(reading)).toEqual(["note answered-again Preferences!B2"]);
  });

  test.each([
    [46002.5, 46001.5, ""],
    ["2026-03-01 13:00", "2026-03-01 09:00", ""],
    ["1/3/2026", "2/2/2026", "25/2/2026"],
    ["Nov 3, 2026 9:00", "Oct 30, 2026 10:00", ""],
    ["3-Nov-26 1:00 PM", "3-Nov-26 11:00 AM", ""],
  ])("in a sorted export, %s is later than %s", (...stamps) => {
    expect(people(form(...stamps).department)?.[0]).toBe("Ines (3): MA 101 > MA 102");
  });

  test("dates that could be read either way leave it to the order of the rows", () => {
    expect(people(form("1/3/2026", "2/2/2026").department)?.[0]).toBe("Ines (2): MA 210 > MA 220");
  });

  test("the numbers that Microsoft Forms gives its answers settle such dates", () => {
    const reading = read(`
      ID | Start time | Name | Category | Ranking
      2  | 1/3/2026   | Ines | 2        | MA 101
      1  | 2/2/2026   | Ines | 2        | MA 210`);
    expect(people(reading.department)).toEqual(["Ines (2): MA 101"]);
  });

  test("a preview of the form is no answer", () => {
    const reading = read(`
      End Date | Status         | Name | Category | Ranking
      46001    | IP Address     | Ines | 2        | MA 101
      46002    | Survey Preview | Ines | 1        | MA 210`);
    expect(people(reading.department)).toEqual(["Ines (2): MA 101"]);
    expect(found(reading)).toEqual(["warning trial-answer Preferences!C3"]);
  });

  test("an unfinished answer does not replace a finished one", () => {
    const reading = read(`
      End Date | Finished | Name | Category | Choice 1 | Choice 2
      46001    | True     | Ines | 2        | MA 101   | MA 102
      46002    | False    | Ines |          |          |
      46003    | False    |      |          | MA 210   |`);
    expect(people(reading.department)).toEqual(["Ines (2): MA 101 > MA 102"]);
    expect(found(reading)).toEqual(["warning unfinished-answer Preferences!C4", "note answered-again Preferences!C3"]);
  });

  test("one name with two addresses earns a warning, and a later answer keeps the category", () => {
    const reading = read(`
      Timestamp | Email         | Name | Category | Choice 1 | Choice 2
      46001     | a@example.org | Ines | 2        | MA 101   |
      46002     | b@example.org | Ines |          | MA 102   |`);
    expect(found(reading)).toEqual(["warning answered-again Preferences!C2", "warning shared-name Preferences!C3"]);
    expect(people(reading.department)).toEqual(["Ines (2): MA 102"]);
  });

  test("the Instructors sheet puts names to addresses", () => {
    const reading = read("Timestamp | Email address | Ranking \n 46001 | ines@example.org | MA 101", {
      Instructors: "Name | Email | Category \n Ines | Ines@example.org | 2",
    });
    expect(people(reading.department)).toEqual(["Ines (2): MA 101"]);
  });

  test("an answer without a name is not added to the one above", () => {
    const reading = read("Timestamp | Name | Category | Ranking \n 46001 | Ines | 2 | MA 101 \n 46002 | | 2 | MA 102");
    expect(found(reading)).toEqual(["error missing-name Preferences!B3"]);
  });
});

describe("grids", () => {
  const gridOf = (stem: string, ...marks: (string | number)[]) =>
    read([
      ["Name", "Category", `${stem} MA 101`, `${stem} MA 102`, `${stem} MA 210`],
      ["Ines", 2, ...marks],
    ]);

  test.each(["", "Score:", "Rank or rate:"])("numbers under %j could be read either way", (stem) => {
    const reading = gridOf(stem, 1, 2, 3);
    expect(found(reading)).toEqual(["error ambiguous-grid Preferences!C1"]);
    expect(problemOf(reading, "ambiguous-grid")?.remedy).toMatch(/"Rank".*"Rating"/);
  });

  test("neither the sheet's title nor a course's says which way they run", () => {
    const reading = read(`
      Teaching preferences
      Name | Category | MA 101 - Calculus | MA 610 - Learning to Rank
      Ines | 2        | 1                 | 2`);
    expect(found(reading)).toEqual(["error ambiguous-grid Preferences!C2"]);
  });

  test.each(["Cannot teach", "can't", "Unable to teach", "NEVER", "Not qualified"])("%s is a never rule", (words) => {
    const { department } = gridOf("Rank", 1, words, 2);
    expect(department?.rules).toEqual([
      { kind: "never", instructor: 0, course: 1, source: { sheet: "Preferences", cell: "D2" } },
    ]);
    expect(people(department)).toEqual(["Ines (2): MA 101 > MA 210"]);
  });

  test("so is a column or a remark in a list", () => {
    const { department } = read(`
      Name | Category | Ranking                       | Courses you cannot teach
      Ines | 2        | MA 101, MA 102 (cannot teach) | MA 210`);
    expect(department?.rules.map(({ kind, course }) => [kind, course])).toEqual([
      ["never", 1],
      ["never", 3],
    ]);
    expect(people(department)).toEqual(["Ines (2): MA 101"]);
  });

  test.each([
    [["x", "", "X"], "MA 101 = MA 210"],
    [["Low", "High", "Medium"], "MA 102 > MA 210 > MA 101"],
    [["Maybe", "No", "Yes"], "MA 210 > MA 101"],
    [["★★", "★★★★", "★"], "MA 102 > MA 101 > MA 210"],
    [["1 - least", "5 - most", "3"], "MA 102 > MA 210 > MA 101"],
  ])("%j needs no header", (marks, expected) => {
    expect(people(gridOf("", ...marks).department)).toEqual([`Ines (2): ${expected}`]);
  });

  test.each([
    [[1, "perhaps later", 2], "warning unread-mark Preferences!D2"],
    [[1, "x", 2], "warning unread-mark Preferences!D2"],
    [[1, 0, 2], "warning zero-mark Preferences!D2"],
    [[1, "High", 2], "error mixed-scales Preferences!D2"],
    [[1, "#DIV/0!", 2], "error error-value Preferences!D2"],
  ])("%j is reported", (marks, problem) => expect(found(gridOf("Rank", ...marks))).toEqual([problem]));

  test("a column for an unknown course is reported, and takes no place", () => {
    const reading = read("Name | Category | Rank [MA 101] | Rank [Origami] | Rank [MA 210] \n Ines | 2 | 2 | 1 | 3");
    expect(found(reading)).toEqual(["warning unknown-course Preferences!D1"]);
    expect(people(reading.department)).toEqual(["Ines (2): MA 101 > MA 210"]);
  });

  test("columns that only look like codes do not make a grid of a list", () => {
    const reading = read("Name | Category | Fall 2025 | Fall 2026 | Ranking \n Ines | 2 | 1 | 2 | MA 101");
    expect(people(reading.department)).toEqual(["Ines (2): MA 101"]);
  });

  test("a turned grid points at its own cells", () => {
    const reading = read("Rank | Ines | Na \n Category | 2 | 1 \n MA 101 | 1 | 1 \n MA 102 | 2 | soon");
    expect(found(reading)).toEqual(["warning unread-mark Preferences!C4"]);
  });

  test("one row per wish needs a direction, and a value for each wish", () => {
    const wishes = (header: string) =>
      `Name | Category | Course | ${header} \n Ines | 2 | MA 101 | 1 \n | | MA 102 | 2 \n | | MA 210 |`;
    expect(found(read(wishes("Rank")))).toEqual(["warning unread-mark Preferences!D4"]);
    expect(found(read(wishes("Score")))).toContain("error ambiguous-grid Preferences!D1");
  });
});
