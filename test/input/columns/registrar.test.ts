import { findClass } from "../../../src/input/lookup";
import { readDepartment } from "../../../src/input/read-department";
import { listRows, readBaseline, readSolution } from "../../../src/input/solutions/read-solution";
import type { Department } from "../../../src/model/department";
import { classNameOf, toAssignments } from "../../../src/model/solution";
import { classWords } from "../../../src/model/words";
import { found, grid, rowsOf, type Sheet } from "../fixtures";
import { classes, errors, plain, unusual } from "./plain";

const bars = (sheet: string) =>
  rowsOf(sheet).map((row) =>
    row.map((value) => (typeof value === "string" ? value.replaceAll("¦", "|").replaceAll("¶", "\n") : value)),
  );

/** One timetable, as each system gives it: two sections of AR 101, the second with a lab, and AR 210 with no teacher. */
const EXPORTS = {
  "Banner's listing": `
    Select | CRN | Subj | Crse | Sec | Cmp | Cred | Title | Days | Time | Cap | Act | Rem | Instructor | Date (MM/DD) | Location
    SR | 40112 | AR | 101 | 001 | M | 3.000 | Drawing | MWF | 09:00 am-09:50 am | 20 | 3 | 17 | Mira K. Holt (P) | 08/30-12/17 | HILL 204
    SR | 40113 | AR | 101 | 002 | M | 3.000 | Drawing | TR | 02:00 pm-03:15 pm | 20 | 5 | 15 | Jon Adeyemi (P) | 08/30-12/17 | HILL 204
       |       |    |     |     |   |       |         | F  | 01:00 pm-02:50 pm |    |   |    | Jon Adeyemi (P) | 08/30-12/17 | HILL 12
    C  | 40120 | AR | 210 | 001 | M | 4.000 | Print | | TBA | 12 | 12 | 0 | TBA | 08/30-12/17 | TBA`,
  "Banner's tables": `
    TERM_CODE | CRN | SUBJ_CODE | CRSE_NUMB | SEQ_NUMB | SCHEDULE_TYPE | LEVEL | CREDIT_HRS | STATUS | MON | TUE | WED | THU | FRI | BEGIN_TIME | END_TIME | PRIMARY_INSTRUCTOR_LAST_NAME | PRIMARY_INSTRUCTOR_FIRST_NAME | MAX_ENRL
    202740 | 40112 | AR | 101 | 001 | LEC | UG | 3 | Active | M | | W | | F | 0900 | 0950 | Holt | Mira | 20
    202740 | 40113 | AR | 101 | 002 | LEC | UG | 3 | Active | | T | | R | | 1400 | 1515 | Adeyemi | Jon | 20
    202740 | 40113 | AR | 101 | 002 | LAB | UG | 0 | Active | | | | | F | 1300 | 1450 | Adeyemi | Jon | 20
    202740 | 40114 | AR | 101 | 003 | LEC | UG | 3 | Cancelled | M | | | | | 1300 | 1450 | Holt | Mira | 0
    202740 | 40120 | AR | 210 | 001 | STU | UG | 4 | Active | | | | | | | | Staff | | 12`,
  PeopleSoft: `
    Term | Session | Acad Org | Course ID | Class Nbr | Subject | Catalog | Section | Component | Class Type | Descr | Career | Min Units | Max Units | Pat | Mtg Start | Mtg End | Start Date | End Date | Facil ID | ID | Name | Role | Cap Enrl
    2278 | 1 | ART | 004417 | 1201 | AR | 101 | 001 | LEC | E | Drawing | UGRD | 3 | 3 | MWF | 9:00 AM | 9:50 AM | 8/30/2027 | 12/17/2027 | HILL204 | 00112 | Holt,Mira K | PI | 20
    2278 | 1 | ART | 004417 | 1202 | AR | 101 | 002 | LEC | E | Drawing | UGRD | 3 | 3 | TR | 2:00 PM | 3:15 PM | 8/30/2027 | 12/17/2027 | HILL204 | 00113 | Adeyemi,Jon | PI | 20
    2278 | 1 | ART | 004417 | 1202 | AR | 101 | 002 | LEC | E | Drawing | UGRD | 3 | 3 | F | 1:00 PM | 2:50 PM | 8/30/2027 | 12/17/2027 | HILL12 | 00113 | Adeyemi,Jon | PI | 20
    2278 | 1 | ART | 004420 | 1210 | AR | 210 | 001 | STU | E | Print | UGRD | 4 | 4 | TBA | 12:00 AM | 12:00 AM | 8/30/2027 | 12/17/2027 | | | Staff | | 12`,
  Workday: `
    Course Sections Report
    Academic Period | Course Listing | Course Section | Section Status | Instructional Format | Delivery Mode | Units | Meeting Patterns | Instructors | Enrolled/Capacity
    2027 Fall Semester | AR 101 - Drawing | AR 101-001 - Drawing | Open | Lecture | In-Person | 3 | Mon/Wed/Fri ¦ 9:00 AM - 9:50 AM ¦ Hill 204 | Mira Holt | 3/20
    2027 Fall Semester | AR 101 - Drawing | AR 101-002 - Drawing | Open | Lecture | In-Person | 3 | Tue/Thu ¦ 2:00 PM - 3:15 PM ¦ Hill 204¶¶Friday ¦ 1:00 PM - 2:50 PM ¦ Hill 12 | Dr. Jon Adeyemi | 5/20
    2027 Fall Semester | AR 210 - Print | AR 210-001 - Print | Closed | Studio | Online | 4 | | | 12/12`,
  Colleague: `
    Term | Section Name | Synonym | Short Title | Min Cred | Bldg | Room | Days | Start Time | End Time | Faculty | Capacity
    2027FA | AR*101*001 | 7711 | Drawing | 3.00 | HILL | 204 | M W F | 09:00AM | 09:50AM | M. Holt | 20
    2027FA | AR*101*002 | 7712 | Drawing | 3.00 | HILL | 204 | T TH¶F | 02:00PM¶01:00PM | 03:15PM¶02:50PM | J. Adeyemi | 20
    2027FA | AR*210*001 | 7720 | Print | 4.00 | | | | | | To be Announced | 12`,
};

function assignments(sheet: Sheet, department: Department) {
  const { solution, problems } = readSolution(grid("Plan", sheet), department);
  return solution
    ? toAssignments(department, solution).map((row) => Object.values(row).join(" "))
    : found({ problems });
}

describe.each(Object.entries(EXPORTS))("%s", (_name, text) => {
  const sheet = bars(text);
  const reading = readDepartment([
    grid("export.csv", sheet),
    grid("form.csv", "Name | Max credits | Choice 1 \n Mira Holt | 9 | AR 101 \n Jon Adeyemi | 9 | AR 210"),
  ]);
  const withoutTerm = (line: string) => line.replace(` ${reading.department?.terms[0]}`, "");

  test("gives the classes", () => {
    expect(classes(reading).map(withoutTerm)).toEqual([
      "AR 101 #001 size 3 MWF 09:00-09:50",
      "AR 101 #002 size 3 TR 14:00-15:15; F 13:00-14:50",
      "AR 210 #001 size 4",
    ]);
    expect(unusual(reading).filter((line) => !line.includes("skipped-row"))).toEqual([]);
    expect(reading.understood).toContain("whole sections");
  });

  test("is a solution to its own classes", () => {
    expect(assignments(sheet, reading.department!).map(withoutTerm)).toEqual([
      "Mira Holt AR 101 001 1",
      "Jon Adeyemi AR 101 002 1",
    ]);
  });

  test.each([
    "Course | Sections \n AR 101 | 2 \n AR 210 | 1",
    "Course | Type | Sections \n AR 101 | FD_CDC | 2 \n AR 210 | FD_CDC | 1",
  ])("is a solution to %j", (Courses) => {
    expect(assignments(sheet, plain({ Courses }).department!)).toEqual(["Mira Holt AR 101 1", "Jon Adeyemi AR 101 1"]);
  });
});

test("in an export, another subject's number and a row without a code go to no class of ours", () => {
  const { department } = plain({ Courses: "Subj | Crse \n AR | 101" });
  const read = (row: string) =>
    readSolution(grid("Plan", `CRN | Subj | Crse | Instructor \n 1 | AR | 101 | TBA \n ${row}`), department!);
  expect(found(read("2 | HI | 101 | Mira Holt"))).toEqual(["error unknown-course Plan!B3"]);
  expect(read("2 | | | Mira Holt")).toMatchObject({
    solution: [new Map(), new Map()],
    problems: [{ code: "incomplete-row" }],
  });
});

describe("a cross-listed class", () => {
  const Preferences = "Name | Choice 1 \n Mira Holt | HI 301 \n Jon Adeyemi | AR 301";

  test.each([
    ["Course \n AR 301/HI 301", ["AR 301/HI 301"]],
    ["Course \n AR/HI 301", ["AR/HI 301"]],
    ["Course \n AR 301 (also HI 301)", ["AR 301 (also HI 301)"]],
    ["Course | Cross-listed with \n AR 301 | HI 301", ["AR 301"]],
    [
      "Course | Meets | Also listed as \n AR 301 | M 9-10 | HI 301 \n HI 301 | M 9-10 | AR 301",
      ["AR 301 M 09:00-10:00"],
    ],
    [
      "Subj | Crse | Sec | Meets | XLST Group \n AR | 301 | 01 | M 9-10 | Z1 \n HI | 301 | 02 | M 9-10 | Z1",
      ["AR 301 #01 M 09:00-10:00"],
    ],
  ])("in %j is one, under either code", (Courses, expected) => {
    const reading = plain({ Courses, Preferences });
    expect(classes(reading)).toEqual(expected);
    expect(reading.department!.instructors.map(({ places }) => [...places])).toEqual([[[0, 0]], [[0, 0]]]);
  });

  test("is taught once in a solution", () => {
    const Courses =
      "Subj | Crse | Sec | Meets | XLST | Instructor \n AR | 301 | 01 | M 9-10 | Z1 | Mira Holt \n HI | 301 | 02 | M 9-10 | Z1 | Mira Holt";
    expect(assignments(Courses, plain({ Courses, Preferences }).department!)).toEqual(["Mira Holt AR 301 01 1"]);
  });
});

describe("a solution with terms and sections", () => {
  const department = plain().department!;
  const PLAN = ["Mira Holt AR 101 Fall 002 1", "Mira Holt AR 490 1", "Jon Adeyemi AR 210 Spring 001 1"];

  test.each([
    "Instructor | Course | Term | Section | Load \n Mira Holt | AR 101 | Fall | 002 | 1 \n Mira Holt | AR 490 | | | \n Jon Adeyemi | AR 210 | Spring | 001 | 1",
    "Section | Course | Name \n 2 | AR 101 | Mira Holt \n | AR 490 | Mira Holt \n | AR 210 | Jon Adeyemi \n 1 | AR 101 | TBA",
    "Mira Holt | AR 101 | Fall | 2 \n Mira Holt | AR 490 \n Jon Adeyemi | AR 210 | | | 1",
    "Instructor | Course \n Mira Holt | AR 101 section 002 (Fall) \n Mira Holt | AR 490 \n Jon Adeyemi | AR 210-001",
    "| AR 101 section 002 (Fall) | AR 490 | AR 210 (Spring) \n Mira Holt | 1 | 1 | \n Jon Adeyemi | | | 1 \n Staff | 1",
    "Course | Term | Section | Mira Holt | Jon Adeyemi \n AR 101 | Fall | 002 | 1 | \n AR 490 | | | 1 | \n AR 210 | Spring | 001 | | 1",
    `Term | CRN | Course | Meets | Instructor
     Fall 2026 | 30001 | AR 101 | TR 2-3:15 | Holt, Mira
     Fall 2026 | 30002 | AR 490 | TBA | Holt, Mira
     Spring 2027 | 30003 | AR 210 | W 6-8:50pm | Adeyemi`,
  ])("%j", (sheet) => expect(assignments(sheet, department)).toEqual(PLAN));

  test.each([
    ["Mira Holt | AR 101 | | 001", "ambiguous-class Plan!C2"],
    ["Mira Holt | AR 101 | Fall |", "ambiguous-class Plan!D2"],
    ["Mira Holt | AR 101 | Summer | 001", "unknown-term Plan!C2"],
    ["Mira Holt | AR 210 | Fall | 001", "unknown-term Plan!C2"],
    ["Mira Holt | AR 101 | Spring | 002", "unknown-section Plan!D2"],
  ])("%j is refused", (row, error) => {
    expect(errors(readSolution(grid("Plan", `Instructor | Course | Term | Section \n ${row}`), department))).toEqual([
      error,
    ]);
  });

  test("a section that has gone since has lapsed", () => {
    const { baseline } = readBaseline(
      grid("Plan", "Instructor | Course | Term | Section \n Mira Holt | AR 101 | Fall | 003"),
      department,
    );
    expect(baseline?.lapsed).toEqual([
      { instructor: "Mira Holt", course: "AR 101", term: "Fall", section: "003", load: 1, instructorIndex: 0 },
    ]);
  });

  test("of two people on a whole section the first stands, with a warning; a split one is shared", () => {
    const sheet = "CRN | Course | Instructor \n 30002 | AR 490 | Jon Adeyemi (P), Mira Holt";
    expect(assignments(sheet, department)).toEqual(["Jon Adeyemi AR 490 1"]);
    expect(found(readSolution(grid("Plan", sheet), department))).toEqual(["warning co-teacher-left-out Plan!C2"]);
    expect(assignments(sheet, plain({}, { split: "halves" }).department!)).toEqual([
      "Mira Holt AR 490 0.5",
      "Jon Adeyemi AR 490 0.5",
    ]);
  });

  test("a registrar's name is matched only where one person can be meant", () => {
    const twins = plain({
      Instructors: "Name | Max load \n Mira Holt | 4 \n Jon Adeyemi | 4 \n Max Holt | 4",
    }).department!;
    const taughtBy = (name: string) => assignments(`CRN | Course | Instructor \n 30002 | AR 490 | ${name}`, twins);
    expect(["Holt, Max", "M. Holt", "Nora Adeyemi"].flatMap(taughtBy)).toEqual([
      "Max Holt AR 490 1",
      "error unknown-instructor Plan!C2",
      "error unknown-instructor Plan!C2",
    ]);
  });

  test("every class is found by its name, and by its words", () => {
    const timed = plain({
      Courses:
        "Course | Term | Meets \n AR 101 | 1 | M 9-10 \n AR 101 | 1 | T 9-10; R 2-3 \n AR 101 | 1 | \n AR 101 | 2 | \n AR 101 | |",
    }).department!;
    for (const own of [department, timed]) {
      for (const k of own.classes.keys()) {
        expect(findClass(own, classNameOf(own, k))).toBe(k);
        const sheet = grid("Plan", [
          ["Instructor", "Course"],
          ["Mira Holt", classWords(own, k)],
        ]);
        expect(listRows(sheet, own)?.rows).toEqual([{ row: 1, instructor: 0, taught: k, halves: 2 }]);
      }
    }
  });
});
