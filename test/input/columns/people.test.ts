import type { CellValue } from "../../../src/model/grid";
import { ruleWords } from "../../../src/model/words";
import { problemOf } from "../fixtures";
import { errors, limits, plain, unusual } from "./plain";

const Preferences = "Name | Choice 1 \n Mira Holt | AR 101";

function person(headers: string, ...row: CellValue[]) {
  return plain({
    Preferences,
    Instructors: [
      ["Name", ...headers.split("; ")],
      ["Mira Holt", ...row],
    ],
  });
}

function beside(headers: string, ...row: CellValue[]) {
  return plain({
    Preferences: [
      ["Name", ...headers.split("; "), "Choice 1"],
      ["Mira Holt", ...row, "AR 101"],
    ],
    Instructors: [],
  });
}

describe.each([person, beside])("%p", (read) => {
  test.each<[string, CellValue[], string]>([
    ...[
      "Max load",
      "MaxLoad",
      "max_sections",
      "Maximum",
      "Teaching load",
      "Course load",
      "Annual load",
      "Number of classes to teach",
      "# of courses",
      "Courses per year",
      "No. of sections",
      "Sections to teach",
      "Teaching capacity",
      "Teaching quota",
      "Desired load",
      "NumCourses",
      "How many courses can you teach next year?",
      "Load (sections)",
    ].map((header): [string, CellValue[], string] => [header, [4], "4 sections"]),
    ...[
      "Max credits",
      "Teaching load (credits)",
      "Max hours",
      "Load in credit hours",
      "Maximum units",
      "Credit limit",
      "Teaching hours",
      "Workload [hrs]",
      "Max ECTS",
      "How many credits can you teach?",
    ].map((header): [string, CellValue[], string] => [header, [9], "9 credits"]),
    ["Max load", ["9 credits"], "9 credits"],
    ["Max load", ["2,33"], "2.33 sections"],
    ["Min load; Max load", [0, 3], "0-3 sections"],
    ["Min load; Max load", ["", 3], "3 sections"],
    ["Min; Max", [2, 3], "2-3 sections"],
    ["Min; Max credits", [6, 9], "6-9 credits"],
    ["Minimum sections; Teaching load", [2, 3], "2-3 sections"],
    ["Exact load", [3], "3-3 sections"],
    ["Target load; Max load", [3, 4], "3-3 sections"],
    ["Target credits", [9], "9-9 credits"],
    ["Max load", ["2+1"], "3 sections, Fall 2, Spring 1"],
    ["Teaching load", ["0 + 2"], "2 sections, Fall 0, Spring 2"],
    ["Max load", ["3/2"], "5 sections, Fall 3, Spring 2"],
    ["Max load", ["2-2"], "4 sections, Fall 2, Spring 2"],
    ["Max load", ["1.5+1"], "2.5 sections, Fall 1.5, Spring 1"],
    ["Exact load", ["2+1"], "3-3 sections, Fall 2, Spring 1"],
    ["Max credits", ["9+6"], "15 credits, Fall 9, Spring 6"],
    ["Max load; Max Spring", ["2+2", 0], "4 sections, Fall 2, Spring 0"],
    ["Max load; Max Fall; Max Spring", [3, 2, ""], "3 sections, Fall 2"],
    ["Max load; Max Fall", [3, "on leave"], "3 sections, Fall 0"],
    ["Max Fall; Max Spring", [2, 1], "3 sections, Fall 2, Spring 1"],
    ["Fall load; Spring load", [2, 1], "3 sections, Fall 2, Spring 1"],
    ["Fall; Spring", [2, 1], "3 sections, Fall 2, Spring 1"],
    ["Max load (Fall); Max load (Spring)", [2, 1], "3 sections, Fall 2, Spring 1"],
    ["Max credits; Autumn max; Max credits in Spring", [9, 6, 5], "9 credits, Fall 6, Spring 5"],
    ["Max load; Max per semester", [3, 2], "3 sections, Fall 2, Spring 2"],
    ["Courses per term", [2], "4 sections, Fall 2, Spring 2"],
    ["Max load; Max preps", [4, 2], "4 sections, 2 preps"],
    ["Max load; Maximum different courses", [4, 2], "4 sections, 2 preps"],
    ["Max load; Preparations", [4, 2], "4 sections, 2 preps"],
    ["Max load; Max students; Credits; Office; Courses taught last year", [4, 30, 12, 1, 3], "4 sections"],
    ["Max load; Times you cannot teach", [4, "Fri"], "4 sections, F 00:00-24:00"],
    ["Max load; Not available", [4, "Fri"], "4 sections, F 00:00-24:00"],
    ["Max load; Unavailable", [4, "Spring"], "4 sections, Spring 0"],
  ])("%s: %j", (headers, row, expected) => expect(limits(read(headers, ...row))).toBe(expected));
});

test.each([
  ["Fridays", "F 00:00-24:00"],
  ["Mon, Wed", "MW 00:00-24:00"],
  ["all day Tuesday", "T 00:00-24:00"],
  ["before 10", "MTWRFSU 00:00-10:00"],
  ["Before 9:30 am", "MTWRFSU 00:00-09:30"],
  ["after 4pm", "MTWRFSU 16:00-24:00"],
  ["after 4", "MTWRFSU 16:00-24:00"],
  ["before 10, after 16:00", "MTWRFSU 00:00-10:00; MTWRFSU 16:00-24:00"],
  ["12-1", "MTWRFSU 12:00-13:00"],
  ["TR after 2", "TR 14:00-24:00"],
  ["before noon on Mondays", "M 00:00-12:00"],
  ["Friday afternoons", "F 12:00-17:00"],
  ["Mon, Wed 9-11\nFridays", "MW 09:00-11:00; F 00:00-24:00"],
  ["MTWRF 00:00-06:00", "MTWRF 00:00-06:00"],
  ["none", ""],
])("unavailable %j", (text, times) => {
  expect(limits(person("Max load; Unavailable", 4, text))).toBe(["4 sections", times].filter(Boolean).join(", "));
});

test.each(["AR 210; Fridays; ar490", "AR 210, Fridays, AR 490", "Fridays\nAR 210 and AR 490"])(
  "course codes in %j stay never rules",
  (text) => {
    const reading = beside("Max load; Unavailable", 4, text);
    const { department } = reading;
    expect([limits(reading), unusual(reading)]).toEqual(["4 sections, F 00:00-24:00", []]);
    expect(department!.rules.map((rule) => ruleWords(department!, rule))).toEqual([
      "Mira Holt must not teach AR 210",
      "Mira Holt must not teach AR 490",
    ]);
  },
);

test.each<[string, CellValue[], string]>([
  ["Min load; Max load", [3, 2], "min-above-max B2"],
  ["Exact load; Max load", [3, 2], "min-above-max B2"],
  ["Min load; Max load", [1, 0], "min-above-max B2"],
  ["Min load; Max load", [1, ""], "missing-category C2"],
  ["Max Fall; Max Spring", [2, ""], "missing-category C2"],
  ["Min load; Max credits", [1, 9], "mixed-units B1"],
  ["Max load", ["plenty"], "bad-category B2"],
  ["Max load", ["2-3"], "bad-limit B2"],
  ["Max load", ["2+2+1"], "term-count B2"],
  ["Max load", [41], "over-limit B2"],
  ["Max credits", [2001], "over-limit B2"],
  ["Max Fall; Max Spring", [20, 21], "over-limit B2"],
  ["Max load; Min load", [2, -1], "bad-limit C2"],
  ["Max load; Max preps", [2, 1.5], "bad-limit C2"],
  ["Max load; Max Summer", [2, 1], "unknown-term C1"],
  ["Max load; Max Sprnig", [2, 0], "unknown-term C1"],
  ["Max load; Max Hilary", [2, 1], "unknown-term C1"],
  ["Max load; Unavailable", [2, "when it snows"], "bad-time C2"],
  ["Max load; Unavailable", [2, "not before 10"], "bad-time C2"],
  ["Max load; Unavailable", [2, "Fridays, before 10"], "bad-time C2"],
  ["Max load; Unavailable", [2, "F 3pm-1pm"], "bad-time C2"],
  ["Max load; Unavailable", [2, "MWF 900"], "bad-time C2"],
])("%s: %j is refused", (headers, row, error) => {
  expect(errors(person(headers, ...row))).toEqual([error.replace(" ", " Instructors!")]);
});

test("a term that no class has does not hide a missing maximum", () => {
  const reading = person("Max load; Max Summer", "", 1);
  expect(errors(reading)).toEqual(["unknown-term Instructors!C1", "missing-category Instructors!B2"]);
  expect(problemOf(reading, "unknown-term")?.message).toContain('"Summer"');
});

test("a unit in one cell holds for its column, unless another cell says otherwise", () => {
  const read = (first: string) =>
    plain({ Instructors: `Name | Max load \n Mira Holt | ${first} \n Jon Adeyemi | 9 credits` });
  expect(limits(read("6"))).toBe("6 credits");
  expect(errors(read("2 courses"))).toEqual(["mixed-units Instructors!B2"]);
});

test("a maximum for each term needs terms, but one named for the only term does not", () => {
  const read = (Instructors: string) => plain({ Courses: "Course \n AR 101", Preferences, Instructors });
  expect(problemOf(read("Name | Max load \n Mira Holt | 2+2"), "term-count")?.remedy).toContain("Add a Term column");
  expect(errors(read("Name | Max load | Max Fall \n Mira Holt | 2 | 1"))).toEqual(["unknown-term Instructors!C1"]);
  expect(limits(read("Name | Max load (Fall 2027) \n Mira Holt | 2"))).toBe("2 sections");
});

test.each([
  ["Fall 2027", "Spring 2028", "Max Fall"],
  ["2027FA", "2028SP", "Max Fall 2027"],
  ["Michaelmas", "Lent", "Max Michaelmas"],
  ["1", "2", "Max Semester 1"],
  ["Semester 1", "Semester 2", "Max S1"],
  ["Term A", "Term B", "Max Term A"],
  ["Q1", "Q2", "max_q1"],
  ["前期", "後期", "Max 前期"],
])("with the terms %s and %s, %j is for the first", (first, second, header) => {
  const Courses = `Course | Term \n AR 101 | ${first} \n AR 101 | ${second}`;
  expect(limits(plain({ Courses, Preferences, Instructors: `Name | Max load | ${header} \n Mira Holt | 3 | 1` }))).toBe(
    `3 sections, ${first} 1`,
  );
});

test("Instructors wins limit by limit, and every limit knows its cell and header", () => {
  const reading = plain({
    Preferences: "Name | Teaching load | Max preps | Unavailable | Choice 1 \n Mira Holt | 2+2 | 2 | Fridays | AR 101",
    Instructors:
      "Name | At most | Minimum load | Unavailable | Email \n Mira Holt | 3 | 1 | | mira@example.org \n Ola Renn | 1",
  });
  expect(limits(reading)).toBe("1-3 sections, 2 preps, F 00:00-24:00");
  expect(reading.department!.instructors).toMatchObject([
    {
      email: "mira@example.org",
      origins: {
        maxLoad: { sheet: "Instructors", cell: "B2", header: "At most" },
        minLoad: { cell: "C2", header: "Minimum load" },
        maxPreps: { sheet: "Preferences", cell: "C2" },
        unavailable: { sheet: "Preferences", cell: "D2" },
      },
    },
    { name: "Ola Renn", places: new Map() },
  ]);
});

test.each(["Course number", "Course #", "Class no"])("%j heads wishes, and no limit", (header) => {
  const { department } = plain({ Preferences: `Instructor | ${header} | Rank \n Mira Holt | AR 210 | 1` });
  expect([...department!.instructors[0].places]).toEqual([[1, 0]]);
});

test("a range whose blanks arrive as 0 puts nobody on leave for a term", () => {
  const Instructors = [
    ["Name", "Max load", "Max Fall", "Min load"],
    ["Mira Holt", 3, 0, 0],
    [0, 0, 0, 0],
  ];
  expect(limits(plain({ Preferences, Instructors }, { policy: "zero-may-be-blank" }))).toBe("3 sections");
});

describe("rules", () => {
  const read = (row: string, headers = "Instructor | Course | Term | Section | Rule | Load") =>
    plain({ Rules: `${headers} \n ${row}` });
  const words = ({ department }: ReturnType<typeof read>) =>
    department?.rules.map((rule) => ruleWords(department, rule));

  test.each([
    ["Mira Holt | AR 101 | fall | 2 | must |", "Mira Holt must teach AR 101 section 002 (Fall)"],
    ["Mira Holt | AR 101 | | 001 | never |", "Mira Holt must not teach AR 101 section 001"],
    ["Mira Holt | AR 101 | Fall | | must | 2", "Mira Holt must teach 2 sections of AR 101 (Fall)"],
    ["Mira Holt | AR 210 | - | all | Qualified |", "Mira Holt is qualified for AR 210"],
    ["| AR 210 | Spring | | must |", "AR 210 (Spring) must run"],
  ])("%j", (row, rule) => expect(words(read(row))).toEqual([rule]));

  test("a lone Section is a label where classes have labels", () => {
    expect(words(read("Mira Holt | AR 101 | 2 | must", "Instructor | Course | Section | Rule"))).toEqual([
      "Mira Holt must teach AR 101 section 002",
    ]);
  });

  test.each([
    ["Mira Holt | AR 101 | Summer | | must |", "unknown-term Rules!C2"],
    ["Mira Holt | AR 210 | Fall | | must |", "unknown-term Rules!C2"],
    ["Mira Holt | AR 101 | Spring | 002 | must |", "unknown-section Rules!D2"],
    ["| AR 101 | | | qualified |", "bad-rule Rules!A2"],
    ["| AR 101 | | | never |", "cdc-rule Rules!B2"],
    ["Mira Holt | AR 101 | | | must | 0.5", "bad-load Rules!F2"],
  ])("%j is refused", (row, error) => expect(errors(read(row))).toEqual([error]));

  test("a file of exclusions is asked for its Rule column, and not read as wishes", () => {
    expect(errors(plain({ "forbidden pairs.csv": "Instructor | Course \n Ola Renn | AR 101" }))).toEqual([
      "missing-column forbidden pairs.csv!A1",
    ]);
  });
});
