import { readSolution } from "../../src/input/solutions/read-solution";
import { found, grid, people, PREFERENCES, read, TITLED_COURSES } from "./fixtures";

describe("which way numbers run", () => {
  const [LOWEST, HIGHEST] = ["Ines (2): MA 101 > MA 102 > MA 210", "Ines (2): MA 210 > MA 102 > MA 101"];
  const answer = (question: string, marks: (string | number)[] = [1, 3, 5], title = "") =>
    read([
      [title],
      ["Name", "Category", ...["MA 101", "MA 102", "MA 210"].map((code) => `${question} [${code}]`)],
      ["Ines", 2, ...marks],
    ]);

  test.each([
    ["Rate your preference", HIGHEST],
    ["Preference rating", HIGHEST],
    ["Rate your preference (1 = best)", LOWEST],
    ["Preference (5 = most preferred)", HIGHEST],
    ["Score (1-5, 1 highest)", LOWEST],
    ["From 1 (very low) to 5 (very high)", HIGHEST],
    ["1 = Very poor; 5 = Excellent", HIGHEST],
    ["3 = not bothered, 5 = best", HIGHEST],
    ["Rank your 3 most preferred courses", LOWEST],
    ["Rank up to 4 top choices", LOWEST],
    ["Rank at most 4, most preferred first", LOWEST],
    ["Rank for semester 2 - first degree", LOWEST],
    ["1. Very briefly rate", HIGHEST],
  ])("%s", (question, expected) => expect(people(answer(question).department)).toEqual([expected]));

  test.each(["Semester 2 - First degree courses", "Due Nov 15. Most courses have one section"])(
    "the title %j is no legend",
    (title) => expect(people(answer("Rank", [1, 3, 5], title).department)).toEqual([LOWEST]),
  );

  test.each([
    [["1 - Very low", "3 - Medium", "5 - Very high"], HIGHEST],
    [["1 - Very high", "2 - High", "3 - Low"], LOWEST],
    [["Very unlikely", "Neither likely nor unlikely", "Very likely"], HIGHEST],
  ])("answers of %j", (marks, expected) => expect(people(answer("", marks).department)).toEqual([expected]));

  test.each([
    ["Rank (9 = cannot teach)", 9],
    ["Rank", "Do not assign"],
    ["Rank", "I am not able to teach this course in this semester"],
  ])("under %j, %j is a never rule", (question, mark) => {
    const { department } = answer(question, [1, mark, 2]);
    expect(department?.rules).toMatchObject([{ kind: "never", course: 1 }]);
    expect(people(department)).toEqual(["Ines (2): MA 101 > MA 210"]);
  });
});

test.each([
  "Course | Course2 | Course3",
  "Preferred course | 2nd choice | 3rd choice",
  "Preference | Preference.1 | Preference.2",
  "Pref 0 | Pref 1 | Pref 2",
  "Preferences | Column1 | Column2",
  "Preferences | Unnamed: 3 | Unnamed: 4",
])("the columns %j are one ranking, from the left", (headers) => {
  const reading = read(`Name | Category | ${headers} \n Ines | 2 | MA 210 | MA 101 | MA 102`);
  expect([found(reading), people(reading.department)]).toEqual([[], ["Ines (2): MA 210 > MA 101 > MA 102"]]);
});

describe("a list in one cell", () => {
  const listing = (list: string) =>
    read(`Name | Category | Ranking \n Ines | 2 | ${list}`, { Courses: TITLED_COURSES });

  test.each([
    ["MA 102 Linear Algebra MA 220 Topology", []],
    ["MA 102 - Matrices, Topology", []],
    ["MA 102 MA 999 MA 220", ["warning unknown-course Preferences!C2"]],
  ])("%j keeps both wishes", (list, problems) => {
    const reading = listing(list);
    expect([found(reading), people(reading.department)]).toEqual([problems, ["Ines (2): MA 102 > MA 220"]]);
  });

  test("may rule out several courses at once", () => {
    const { department } = listing("MA 101; cannot teach: MA 102, MA 210; MA 220");
    expect(department?.rules.map(({ course }) => course)).toEqual([1, 3]);
    expect(people(department)).toEqual(["Ines (2): MA 101 > MA 220"]);
  });
});

test.each([
  ["Category", "३"],
  ["Category", "๓"],
  ["Category", "III"],
  ["Max load", "1½"],
])("a %s of %s is three half-sections", (header, value) => {
  const reading = read(
    `Name | ${header} | FDC | HDC | FDE | HDE \n Ines | ${value} | MA 101 \n Please answer by Friday`,
  );
  expect(people(reading.department)).toEqual(["Ines (3): MA 101"]);
});

describe("a type given once for a block of courses", () => {
  const courses = (sheet: string) => read("Name | Category | Ranking \n Ines | 2 | A1", { Courses: sheet });
  const TYPES = ["FD_CDC", "FD_CDC", "FD_Elec", "FD_Elec"];

  test.each([
    "Type | Code | Sections \n FD CDC | A1 | 1 \n | A2 | 1 \n FD Elec | B1 | 1 \n | B2 | 1",
    "Type | Code | Sections \n FD CDC \n | A1 | 1 \n | A2 | 1 \n FD Elec \n | B1 | 1 \n | B2 | 1",
    "Type | Level | Code | Sections \n Core | UG | A1 | 1 \n | | A2 | 1 \n Elective | | B1 | 1 \n | | B2 | 1",
  ])("holds down to the next, with a note: %j", (sheet) => {
    const reading = courses(sheet);
    expect(reading.department?.classes.map(({ type }) => type)).toEqual(TYPES);
    expect(found(reading)).toEqual(["note assumed-type Courses!A3"]);
  });

  test("is not assumed where other rows repeat their type", () => {
    const reading = courses("Type | Code | Sections \n FD CDC | A1 | 1 \n FD CDC | A2 | 1 \n | B1 | 1 \n | B2 | 1");
    expect(found(reading)).toEqual(["error bad-type Courses!A4", "error bad-type Courses!A5"]);
  });
});

test.each([
  ["Faculty | Assigned course | Load assigned", 1],
  ["Instructor | Course | Allotted load", 1],
  ["Instructor | Course | Half-sections", 2],
])("in a solution headed %j, %d is a whole section", (headers, load) => {
  const { department } = read(PREFERENCES);
  const { solution } = readSolution(grid("Plan", `${headers} \n Ines Duval | MA 101 | ${load}`), department!);
  expect([...solution![0]]).toEqual([[0, 2]]);
});

describe("a code split over two columns", () => {
  const courses = (Courses: string) => read("Name | Category | Ranking \n Ines | 2 | ST101, MA 101", { Courses });

  test.each(["Subject | Number", "Dept | No.", "Subject code | Num"])("is joined under %j", (headers) => {
    const reading = courses(`${headers} | Type | Sections \n MA | 101 | FD CDC | 1 \n ST | 101 | FD CDC | 1`);
    expect([found(reading), people(reading.department)]).toEqual([[], ["Ines (2): ST 101 > MA 101"]]);
    expect(reading.sheets.courses?.columns).toEqual({ type: 2, sections: 3 });
  });

  test("needs both parts", () => {
    const reading = courses(`Subject | Number | Type | Sections
      MA | 101 | FD CDC | 1 \n ST | 101 | FD CDC | 1 \n | 102 | FD CDC | 1 \n ST | | FD CDC | 1`);
    expect(found(reading)).toEqual(["error missing-code Courses!A4", "error missing-code Courses!B5"]);
  });

  test.each([
    ["Subject | No. | Type | Sections \n Art | 1 | FD CDC | 1", "Art"],
    ["Dept | Number | Code | Type | Sections \n MA | 101 | M1 | FD CDC | 1", "M1"],
  ])("is not seen in %j", (sheet, code) => expect(courses(sheet).department?.courses[0].code).toBe(code));
});
