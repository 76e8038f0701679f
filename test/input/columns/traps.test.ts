import { readSolution } from "../../../src/input/solutions/read-solution";
import { toAssignments } from "../../../src/model/solution";
import { grid } from "../fixtures";
import { classes, errors, limits, plain, unusual } from "./plain";

const PEOPLESOFT = "Term | Class Nbr | Subject | Catalog | Section | Class Stat | Comb Sects ID | Name";

test.each([
  ["Course | Fall | Spring \n AR 101 | 2 | x \n AR 210 | 0 | 1", "AR 101 Fall x2; AR 101 Spring; AR 210 Spring"],
  ["Course | Fall sections | # Spring \n AR 101 | 2 | 1", "AR 101 Fall x2; AR 101 Spring"],
  ["Course | Sections | Fall | Spring \n AR 101 | 2 | 30 | 25", "AR 101 x2"],
  ["Course | Offered \n AR 101 | Fall \n AR 210 | Spring", "AR 101 Fall; AR 210 Spring"],
  [
    "Course | Term \n AR 101 | Autumn \n AR 210 | Fall 2027 \n AR 310 | 2027FA",
    "AR 101 Fall 2027; AR 210 Fall 2027; AR 310 Fall 2027",
  ],
  ["Course | Term \n AR 101 | Fall 2027 \n AR 101 | Fall 2028", "AR 101 Fall 2027; AR 101 Fall 2028"],
  ["Course | Sections \n AR 101 | 001, 002", "AR 101 #001; AR 101 #002"],
  ["Course | Groups \n AR 101 | 3", "AR 101 x3"],
  ["Course | Groups \n AR 101 | First years", "AR 101"],
  ["Course Code | Course Number | Sections \n AR | 101 | 1 \n AR | 210 | 2", "AR 101; AR 210 x2"],
  ["Program | Number | Title \n AR | 101 | Drawing", "AR 101"],
  ["Course | Class | Section \n AR 101 - Drawing | 4001 | 01", "AR 101 #01"],
  ["Course | Days/Times/Room \n AR 101 | MW 9-10 Hill 4", "AR 101 MW 09:00-10:00"],
  ["Course | DOW | Timings \n AR 101 | MW | 9:00-10:00", "AR 101 MW 09:00-10:00"],
  ["Course | Sections | Exam time | Meeting room \n AR 101 | 1 | M 9:00-11:00 | 101-102", "AR 101"],
  ["Course | Day | Period \n AR 101 | Mon, Wed | 1 \n AR 210 | Tue | 1", "AR 101 M1; W1; AR 210 T1"],
  [
    `${PEOPLESOFT} \n 2278 | 1 | AR | 101 | 01 | A | 7 | \n 2278 | 2 | AR | 501 | 01 | A | 7 | \n 2278 | 3 | AR | 210 | 01 | X | |`,
    "AR 101 2278 #01",
  ],
  ["CRN | Course | Status \n 41 | AR 101 | C \n 42 | AR 210 | O", "AR 101 #41; AR 210 #42"],
  ["Course | Sec # | Cross-listings \n AR 101 | 01 | Also AR 501-01 \n AR 501 | 01 | See AR 101-01", "AR 101 #01"],
  [
    "SEC.TERM | SEC.NAME | SEC.MEETING.INFO \n 2027FA | AR*101*01 | 08/23/2027-12/10/2027 Lecture Monday 09:00AM - 10:15AM, Hill Hall, Room 4 08/23/2027-12/10/2027 Laboratory Friday 01:00PM - 03:00PM, Hill Hall",
    "AR 101 2027FA #01 M 09:00-10:15; F 13:00-15:00",
  ],
])("%j has the classes %s", (Courses, expected) => expect(classes(plain({ Courses })).join("; ")).toBe(expected));

test.each([
  ["Course | Term \n AR 101 | Fall \n AR 210 | Fal", "warning unclear-term Courses!B3"],
  ["Course | Fall | Spring \n AR 101 | 1 | 1 \n AR 210 | 0 |", "note skipped-row Courses!A3"],
  ["Course | Required/Elective \n AR 101 | R", "error bad-type Courses!B2"],
  ["Course | Day | Period \n AR 101 | Mon | 1 \n AR 210 | | 2", "error bad-time Courses!B3"],
])("%j gives a %s", (Courses, expected) => expect(unusual(plain({ Courses }))).toEqual([expected]));

test("the Glossary's Sections are counts, however they look", () => {
  const reading = plain({ Courses: "Course | Grp \n AR 101 | 002", Glossary: "Word | Means \n Grp | Sections" });
  expect(classes(reading)).toEqual(["AR 101 x2"]);
});

describe("people", () => {
  const person = (headers: string, row: string) =>
    plain({ Preferences: "Name | Choice 1 \n Mira | AR 101", Instructors: `Name | ${headers} \n Mira | ${row}` });

  test.each([
    ["Sections", "3", "3 sections"],
    ["Credit hours", "9", "9 credits"],
    ["Sections to be taught", "3", "3 sections"],
    ["Teaching obligation", "3", "3 sections"],
    ["Teaching load (SCH)", "9", "9 credits"],
    ["Max load (half-sections)", "3", "1.5 sections"],
    ["Max load", "2,5", "2.5 sections"],
    ["Max load | Max overload", "3 | 1", "3 sections"],
    ["Max load | Cannot teach on", "3 | Fridays", "3 sections, F 00:00-24:00"],
    ["Max load | Conflicts", "3 | T 9-11", "3 sections, T 09:00-11:00"],
    [
      "Max load | Unavailable [Monday] | Unavailable [Friday]",
      "3 | Morning | x",
      "3 sections, M 00:00-12:00; F 00:00-24:00",
    ],
    ["Max load | When can you not teach? [8-10am]", "3 | Monday, Friday", "3 sections, MF 08:00-10:00"],
    ["Max load | Busy times Tuesday", "3 | 9-11", "3 sections, T 09:00-11:00"],
    ["Max load | Unavailable", "3 | No Fridays", "3 sections, F 00:00-24:00"],
    ["Max load | Unavailable", "3 | Wed PM; Fri am", "3 sections, W 12:00-24:00; F 00:00-12:00"],
    ["Max load | Unavailable", "3 | M after 7pm", "3 sections, M 19:00-24:00"],
  ])("%j of %j is %s", (headers, row, expected) => expect(limits(person(headers, row))).toBe(expected));

  test.each([
    ["Teaching load", 12, ["warning assumed-sections Instructors!B2"]],
    ["Teaching load", 4, []],
    ["Max load", 12, []],
  ])("%j of %d, beside credits, gives %j", (header, load, expected) => {
    expect(unusual(person(header, String(load)))).toEqual(expected);
  });

  test.each([
    ["Load (%)", "40", "missing-column Preferences!A1"],
    ["Max load", "2 (per semester)", "bad-category Instructors!B2"],
    ["Max load", "2 - fall only", "bad-category Instructors!B2"],
    ["Max load", "2,2", "bad-limit Instructors!B2"],
    ["Max load | Max credits", "4 | 4", "mixed-units Instructors!C1"],
    ["Max load | Unavailable", "3 | after 7", "bad-time Instructors!C2"],
  ])("%j of %j is refused", (headers, row, expected) => expect(errors(person(headers, row))).toEqual([expected]));
});

test.each([
  `${PEOPLESOFT} \n 2268 | 9 | AR | 101 | 01 | A | | Holt, Mira (17) [Primary, 100%] \n 2268 | 8 | AR | 101 | 02 | A | | Staff [Primary]`,
  "Course | Term | Section | Instructor \n AR 101 | 2278 | 1 | Holt, Mira",
])("last year's %j is a plan", (sheet) => {
  const department = plain({
    Courses: "Course | Term | Section \n AR 101 | 2278 | 01 \n AR 101 | 2278 | 02 \n AR 101 | 2282 | 01",
  }).department!;
  expect(toAssignments(department, readSolution(grid("Plan", sheet), department).solution!)).toEqual([
    { instructor: "Mira Holt", course: "AR 101", term: "2278", section: "01", load: 1 },
  ]);
});
