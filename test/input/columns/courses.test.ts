import { fingerprintOf } from "../../../src/input/fingerprint";
import { readDepartment } from "../../../src/input/read-department";
import { found, grid, problemOf, rowsOf } from "../fixtures";
import { classes, errors, plain, unusual, YEAR } from "./plain";

const CREDITS = "Name | Max credits \n Mira Holt | 9 \n Jon Adeyemi | 9";

test("a plain year reads with no remark, and says what was understood", () => {
  const reading = plain();
  expect(classes(reading)).toEqual([
    "AR 101 Fall #001 MWF 09:00-09:50",
    "AR 101 Fall #002 TR 14:00-15:15",
    "AR 101 Spring #001 MWF 09:00-09:50",
    "AR 210 Spring #001 elective W 18:00-20:50",
    "AR 490",
  ]);
  expect(found(reading)).toEqual([]);
  expect(reading.understood).toBe(
    "2 instructors, one ranking each, 3 courses, 5 classes in 2 terms, 4 with times, whole sections",
  );
  expect(reading.department!.classes[1]).toMatchObject({
    source: { cell: "A3" },
    origins: { meets: { cell: "F3", header: "Meets" } },
  });
});

test.each<[string, string[], string[]?]>([
  ["Course \n AR 101 \n AR 102 \n ar101", ["AR 101 x2", "AR 102"], ["note like-rows Courses!A4"]],
  ["Courses \n Course code \n AR 101", ["AR 101"]],
  ["Course | Sections \n AR 101 | 2 \n AR 101 | 2", ["AR 101 x2"], ["warning repeated-course Courses!A3"]],
  ["Course | Sections | Term \n AR 101 | 2 | Fall \n AR 101 | 3 | Spring", ["AR 101 Fall x2", "AR 101 Spring x3"]],
  ["Course | Sections | Section label \n AR 101 | | A \n AR 101 | 2 | B", ["AR 101 #A", "AR 101 #B x2"]],
  ["Course | Type | Sections | Term | Section label | Meets \n AR 101", ["AR 101"]],
  ["Course | Section \n AR 101 | 3 \n AR 102 | 1", ["AR 101 x3", "AR 102"], ["note assumed-counts Courses!B1"]],
  ["Course | Section \n AR 101 | 03 \n AR 102 | 01", ["AR 101 #03", "AR 102 #01"]],
  ["Course | Section \n AR 101 | 1 \n AR 101 | 2", ["AR 101 #1", "AR 101 #2"]],
  ["Course | Sect \n AR 101 | 201 \n AR 102 | 1", ["AR 101 #201", "AR 102 #1"]],
  ["Course | Section | CRN \n AR 101 | 3 | 40112", ["AR 101 #3"]],
  ["Course | Sections \n AR 101 | 001 \n AR 102 | 003", ["AR 101 #001", "AR 102 #003"]],
  ...[
    "Sec #",
    "Sec. No.",
    "Section number",
    "SectionID",
    "Section code",
    "Class Section",
    "Seq Numb",
    "CRN",
    "Class Nbr",
    "Class #",
  ].map((header): [string, string[]] => [`Course | ${header} \n AR 101 | 3`, ["AR 101 #3"]]),
  ...[
    "# Sections",
    "# of sections",
    "No. of section",
    "Section count",
    "NumSections",
    "Sections needed",
    "Number of classes",
  ].map((header): [string, string[]] => [`Course | ${header} \n AR 101 | 3`, ["AR 101 x3"]]),
  [
    "Course | Meets \n AR 101 | M 9-10 \n AR 101 | T 9-10 \n AR 101 | M 9-10",
    ["AR 101 #M 09:00-10:00 x2 M 09:00-10:00", "AR 101 #T 09:00-10:00 T 09:00-10:00"],
    ["warning like-rows Courses!A4"],
  ],
  [
    "Course | Section | Meets \n AR 101 | A | M 9-10 \n AR 101 | a | T 9-10 \n AR 101 | A | T 9-10",
    ["AR 101 #A MT 09:00-10:00"],
  ],
  [
    "Course | Counts as \n AR 101 | 0.33 \n AR 101 | 2/3 \n AR 102 | 0 \n AR 103 |",
    ["AR 101 #part 0.33 size 0.33", "AR 101 #part 0.67 size 0.67", "AR 102 size 0", "AR 103"],
  ],
  ["Course | Faculty load | Credits \n AR 101 | 1½ | 4 \n AR 102 | | 4", ["AR 101 size 1.5", "AR 102"]],
  ["Course | Required? \n AR 101 | yes \n AR 102 | no \n AR 103 |", ["AR 101", "AR 102 elective", "AR 103 elective"]],
  ["Course | Elective \n AR 101 | \n AR 102 | x", ["AR 101", "AR 102 elective"]],
  ["Course | Status \n AR 101 | Core \n AR 102 | optional", ["AR 101", "AR 102 elective"]],
  ["Course | Type | Level \n AR 101 | Lecture | UG \n AR 102 | Lab | UG", ["AR 101", "AR 102"]],
  [
    "Course | Semester \n AR 101 | fall \n AR 102 | FALL \n AR 103 | Full year",
    ["AR 101 fall", "AR 102 fall", "AR 103"],
  ],
  [
    "Course | Term \n AR 101 | Fall \n AR 102 | Fall/Spring",
    ["AR 101 Fall", "AR 102"],
    ["warning unclear-term Courses!B3"],
  ],
  ["Dept | Course Number | Title \n AR | 101 | Drawing \n HI | 101 | Rome", ["AR 101", "HI 101"]],
  ["Subject | Course | Title \n AR | 101 | Drawing", ["AR 101"]],
  ["Catalog Nbr | Title | Subject Area \n 101 | Drawing | AR", ["AR 101"]],
  ["Subj Code | Catalog # | Course ID \n AR | 101 | 004417", ["AR 101"]],
  ["Course ID | Course | Title \n 17 | AR 101 | Drawing", ["AR 101"]],
  ["Subject | Course | Units \n Art | AR 101 | 3", ["AR 101"]],
  ["Units | Class \n 3 | AR 101", ["AR 101"]],
  ["SubjectCode | Code \n AR | AR 101", ["AR 101"]],
  ["SubjectCode | CourseCode \n AR | 101 \n HI | 101", ["AR 101", "HI 101"]],
  ["Code | Course \n AR | AR 101 \n AR | AR 102", ["AR 101", "AR 102"]],
  ["Code | Number \n AR | 101 \n AR | 102", ["AR 101", "AR 102"]],
  ["Prefix | Title | Number \n AR | Drawing | 101", ["AR 101"]],
  ["Subject | Course ID | Title \n AR | 101 | Drawing", ["AR 101"]],
  [
    "Subject | Course no \n AR | 101 \n History | 101 \n History | 102 \n Geology | 102",
    ["AR 101", "History 101", "History 102", "Geology 102"],
  ],
  ["Course \n AR 101-01 \n AR 101-02", ["AR 101 #01", "AR 101 #02"]],
  ["Course | Term \n AR 101 - Drawing | Fall \n AR 101 - Drawing | Spring", ["AR 101 Fall", "AR 101 Spring"]],
])("%j", (Courses, expected, remarks = []) => {
  const reading = plain({ Courses });
  expect([classes(reading), unusual(reading)]).toEqual([expected, remarks]);
});

test("a subject over many titles is not the course", () => {
  const Courses = "SubjectCode | Course name | Section \n AR | Drawing | A \n AR | Print | B";
  expect(classes(plain({ Courses, Preferences: "Name | Choice 1 \n Mira Holt | Print" }))).toEqual([
    "Drawing #A",
    "Print #B",
  ]);
});

test("without types, one note says that all are required", () => {
  expect(found(plain({ Courses: "Course \n AR 101 \n AR 102" }))).toEqual(["note assumed-required Courses!A1"]);
});

test.each([
  ["Spring, Summer, Fall, Winter", "Fall, Winter, Spring, Summer"],
  ["Fall 2028, Spring 2028, Winter 2028, Autumn 2027", "Autumn 2027, Winter 2028, Spring 2028, Fall 2028"],
  ["2028SP, 2027FA", "2027FA, 2028SP"],
  ["S28, F27", "F27, S28"],
  ["Spring 2027-28, Fall 2027-28", "Fall 2027-28, Spring 2027-28"],
  ["Lent, Easter, Michaelmas", "Lent, Easter, Michaelmas"],
  ["S2, S1", "S1, S2"],
])("the terms %s go %s", (terms, order) => {
  const Courses = [["Course", "Term"], ...terms.split(", ").map((term) => ["AR 101", term])];
  const { department } = plain({ Courses });
  expect(department?.terms.join(", ")).toBe(order);
  expect(department?.classes.map(({ term }) => department.terms[term!]).join(", ")).toBe(terms);
});

test("credits are sizes only where limits are in credits, and Counts as comes first", () => {
  const Courses = "Course | Credit Hours | Workload \n AR 101 | 3.000 | \n AR 102 | 4 cr | 5 \n AR 103 | 0 |";
  expect(classes(plain({ Courses, Instructors: CREDITS }))).toEqual([
    "AR 101 size 3",
    "AR 102 size 5",
    "AR 103 size 0",
  ]);
  expect(classes(plain({ Courses: "Course | Credits \n AR 101 | 3 \n AR 102 | 1-3" }))).toEqual(["AR 101", "AR 102"]);
});

describe("whether sections are split", () => {
  const splits = (...args: Parameters<typeof plain>) => plain(...args).department?.classes.map(({ split }) => split);
  const Courses = "Course | Type | Split \n AR 101 | Required | yes \n AR 102 | Required | No \n AR 103 | Required |";

  test("goes by the row, then the option, then the wording", () => {
    expect(splits({ Courses })).toEqual([true, false, false]);
    expect(splits({ Courses }, { split: "halves" })).toEqual([true, false, true]);
    expect(splits({ Courses: Courses.replaceAll("Required", "UG core") })).toEqual([true, false, true]);
    expect(splits({ Courses: Courses.replaceAll("Required", "FD_CDC") }, { split: "whole" })).toEqual([
      true,
      false,
      false,
    ]);
    expect(splits({ Courses, Instructors: "Name | Category \n Mira Holt | 3 \n Jon Adeyemi | 3" })).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("does not go by an empty Category column", () => {
    expect(splits({ Courses, Preferences: "Name | Category | Choice 1 \n Mira Holt | | AR 101" })).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test.each([
  ["Course | Type \n AR 101 | Requird", "bad-type Courses!B2"],
  ["Course | Type \n AR 101 | Required \n AR 102 |", "bad-type Courses!B3"],
  ["Course | Sections \n AR 101 | 1 \n AR 102 |", "bad-sections Courses!B3"],
  ["Course | Counts as \n AR 101 | -1", "bad-size Courses!B2"],
  ["Course | Split \n AR 101 | maybe", "bad-split Courses!B2"],
  ["Course | Term \n AR 101 | #REF!", "error-value Courses!B2"],
  ["Course | Title \n AR 101 | Drawing \n | Painting", "missing-code Courses!A3"],
  ["Course | Sections \n AR 101 | 1 \n AR 101 | 2", "course-conflict Courses!A3"],
  ["Course | Section | Type \n AR 101 | A | Required \n AR 101 | A | Elective", "course-conflict Courses!A3"],
  ["Course | Counts as \n AR 101 | 1 \n AR 102 | 4.5", "class-too-large Courses!B3"],
  [`Course ${"\n AR 101".repeat(51)}`, "over-limit Courses!A52"],
  [`Course | Term ${[..."ABCDEFGHIJKLM"].map((term) => `\n AR 101 | ${term}`).join("")}`, "over-limit Courses!B14"],
])("refuses %j", (Courses, error) => expect(errors(plain({ Courses }))).toEqual([error]));

test.each([
  ["Course \n AR 101", "missing-size Instructors!B1"],
  ["Course | Credits \n AR 101 | 3 \n AR 102 |", "missing-size Courses!B3"],
  ["Course | Credits \n AR 101 | 3 \n AR 102 | 1-3", "bad-size Courses!B3"],
  ["Course | Credits \n AR 101 | 3 \n AR 102 | 10", "class-too-large Courses!B3"],
])("with limits in credits, refuses %j", (Courses, error) =>
  expect(errors(plain({ Courses, Instructors: CREDITS }))).toEqual([error]),
);

test("a large class is no error if it can be split, or need not run", () => {
  const Courses = "Course | Type | Credits | Split \n AR 101 | Required | 18 | yes \n AR 102 | Elective | 10 | no";
  expect(found(plain({ Courses, Instructors: CREDITS }))).toEqual(["warning class-too-large Courses!C3"]);
});

test("5,000 classes are the limit", () => {
  const Courses = (count: number) => [
    ["Course", "Section"],
    ...Array.from({ length: count }, (_, at) => ["AR 101", `S${at}`]),
  ];
  expect(plain({ Courses: Courses(5000) }).department?.classes).toHaveLength(5000);
  expect(problemOf(plain({ Courses: Courses(5001) }), "over-limit")?.message).toContain("5,000 classes");
});

test("a plain department reads no word of half-sections, whatever it gets wrong", () => {
  const readings = [
    plain({
      Courses: `${YEAR} \n AR 101 | Elective | Fall | 001 \n AR 300 | Lab \n AR 400 | Required`,
      Instructors:
        "Name | Max load \n Mira Holt | lots \n Ola Renn | 2 \n Ola Renn | 3 \n Kai Brandt | \n Sol Yanez | 2",
      Rules: "Instructor | Course | Rule | Load \n | AR 490 | never \n Mira Holt | AR 101 | must | 0.5",
    }),
    plain({ Instructors: "Name | Office \n Mira Holt | 12" }),
  ];
  const texts = readings.flatMap(({ problems }) => problems.map(({ message, remedy }) => `${message} ${remedy}`));
  expect(texts.length).toBeGreaterThan(10);
  expect(texts.filter((text) => /CDC|categor|half-section|compulsory/i.test(text))).toEqual([]);
});

test.each([
  "Instructor | Course | Term | Section | Load \n Mira Holt | AR 101 | Fall | 001 | 1",
  "Instructor | Course | Term | Rank \n Mira Holt | AR 101 | Fall | 1",
  "Instructor | Course | Term | Rule \n Mira Holt | AR 101 | Fall | must",
  "ID | Start time | Completion time | Name | Course | Semester \n 1 | 1/4/27 9:10 | 1/4/27 9:15 | Mira Holt | AR 101 | Fall",
  "Instructor | Subject | Number | Rating \n Mira Holt | AR | 101 | 5",
  "Course | Credits | Mira Holt | Jon Adeyemi \n AR 101 | 3 | 1 | 2",
])("the file %j is not taken for the courses", (other) => {
  const { sheets } = readDepartment([grid("a.csv", other), grid("b.csv", YEAR)]);
  expect(sheets.courses?.grid.name).toBe("b.csv");
});

test("the fingerprint follows every column that counts, and not the order of rows", () => {
  const Instructors =
    "Name | Min load | Max load | Max Fall | Max preps | Unavailable \n Mira Holt | 1 | 4 | 2 | 2 | Fridays \n Jon Adeyemi | | 4";
  const Rules = "Instructor | Course | Term | Section | Rule \n Mira Holt | AR 101 | Fall | 002 | qualified";
  const sheets = { Courses: YEAR.replace("Credits", "Counts as"), Instructors, Rules };
  const print = (changed: object, split?: "halves") =>
    fingerprintOf(plain({ ...sheets, ...changed }, { split }).department!);
  const edit = (name: keyof typeof sheets, from: string, to: string) =>
    print({ [name]: sheets[name].replace(from, to) });
  const prints = [
    print({}),
    print({}, "halves"),
    edit("Courses", "Elective | Spring", "Elective | Fall"),
    edit("Courses", "001", "003"),
    edit("Courses", "| 4 ", "| 2 "),
    edit("Courses", "9:50", "9:55"),
    ...[
      ["| 1 |", "| 0 |"],
      ["| 1 |", "| |"],
      ["4 | 2", "4.1 | 2"],
      ["4 | 2", "4 | 1"],
      ["2 | Fri", "3 | Fri"],
      ["Fri", "Mon"],
    ].map(([from, to]) => edit("Instructors", from, to)),
    edit("Rules", "Fall", ""),
    edit("Rules", "002", ""),
    edit("Rules", "qualified", "must"),
  ];
  expect(new Set(prints).size).toBe(prints.length);
  const [header, ...rows] = rowsOf(sheets.Courses);
  expect(print({ Courses: [header, ...rows.reverse()] })).toBe(prints[0]);
});
