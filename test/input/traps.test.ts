import { fingerprintOf } from "../../src/input/fingerprint";
import { readDepartment } from "../../src/input/read-department";
import type { CellValue } from "../../src/model/grid";
import { choices, COURSES, found, GEOLOGY, grid, PREFERENCES, problemOf, read, rowsOf, type Sheet } from "./fixtures";

const geology = (preferences: Sheet, others: Record<string, Sheet> = {}) =>
  read(preferences, { Courses: GEOLOGY, ...others });

test.each([
  ["GEO 330 Europe since 1945, GEO 110", "330 > 110"],
  ["GEO 330 Life in the 1900s, GEO 110 R for Geologists", "330 > 110"],
  ["GEO 330 I/O Systems; GEO 110", "330 > 110"],
  ["GEO 330 = GEO 220 > GEO 110", "220 = 330 > 110"],
  ["330, 110", "330 > 110"],
])("the list %j is %s", (list, expected) => {
  const reading = geology(`Name | Max load | Preferences \n Orla | 2 | ${list}`);
  expect([found(reading), choices(reading)]).toEqual([[], [`Orla: ${expected}`]]);
});

test("a code with a suffix is reported, also where it follows a title", () => {
  const reading = geology("Name | Max load | Preferences \n Orla | 2 | GEO 330 Terrain, GEO 110 XL");
  expect([found(reading), choices(reading)]).toEqual([["warning unknown-course Preferences!C2"], ["Orla: 330"]]);
});

test("a number is short for a code only where no other subject stands before it", () => {
  const reading = geology("Name | Max load | Rank GEO 220 | Rank GEO 330 | Rank ENV 110 \n Orla | 2 | 2 | 3 | 1");
  expect([found(reading), choices(reading)]).toEqual([["warning unknown-course Preferences!E1"], ["Orla: 220 > 330"]]);
});

test("a number is no code in a department of degree levels", () => {
  const reading = read("Name | Category | Choice 1 | Choice 2 \n Ines | 2 | 102 | MA 101");
  expect(choices(reading)).toEqual(["Ines: 101"]);
});

test.each([
  ["P | W | N | N", "N | P | W | N"],
  ["Y | M | N | Y", "N | Y | M | Y"],
  ["X | O | X | X", "O | X | X | X"],
  ["! | ? | !! |", "? | ! | |"],
])("a grid in a key of its own, %j, is one error that leads to the Glossary", (first, second) => {
  const reading = geology(`Name | Max load | GEO 110 | GEO 220 | GEO 330 | GEO 440
    Orla | 1 | ${first}
    Piet | 1 | ${second}`);
  expect(reading.problems).toMatchObject([{ severity: "error", code: "unread-mark", unknown: { kind: "word" } }]);
});

describe("a row for each wish", () => {
  const wishes = (header: string, first: string, second: string) =>
    geology(`Name | Max load | Course | ${header} \n Orla | 2 | GEO 110 | ${first} \n Orla | 2 | GEO 220 | ${second}`);

  test.each([
    ["Interest", "40%", "90%", "220 > 110"],
    ["Appetite", "Low", "High", "220 > 110"],
    ["Can teach?", "No", "Yes", "220"],
    ["Rank", "Professor", "Professor", "110 > 220"],
    ["Rank", "20", "10", "220 > 110"],
  ])("under %j, %j and %j give %s", (header, first, second, expected) => {
    expect(choices(wishes(header, first, second))).toEqual([`Orla: ${expected}`]);
  });

  test.each([
    ["Preference", "0.9", "0.2"],
    ["Preference", "90", "10"],
    ["Preference score", "3", "1"],
  ])("under %j, %j and %j are ranks, with a warning", (header, first, second) => {
    const reading = wishes(header, first, second);
    expect([found(reading), choices(reading)]).toEqual([["warning unclear-ranks Preferences!D1"], ["Orla: 220 > 110"]]);
  });
});

test.each(["Primary | Secondary | Backup", "Ideal | Fine | Only in an emergency"])("%j are tiers", (headers) => {
  const reading = geology(`Name | Max load | ${headers} \n Orla | 2 | GEO 440 | GEO 110; GEO 220 | GEO 330`);
  expect(choices(reading)).toEqual(["Orla: 440 > 110 = 220 > 330"]);
});

test("a preferred room is no wish", () => {
  const reading = geology("Name | Max load | Preferred courses | Preferred room \n Orla | 2 | GEO 220 | SCI 110");
  expect([found(reading), choices(reading)]).toEqual([[], ["Orla: 220"]]);
});

test.each(["Banner ID", "Payroll number", "TA"])("%j names people where nothing else does", (header) => {
  expect(choices(geology(`${header} | Max load | Choice 1 \n B17 | 2 | GEO 220`))).toEqual(["B17: 220"]);
});

test("Instructors puts names to ids", () => {
  const Instructors = "InstructorID | Name | Max load \n T01 | Orla | 2";
  expect(choices(geology("InstructorID | Choice 1 \n T01 | GEO 220", { Instructors }))).toEqual(["Orla: 220"]);
});

test("a list of students and their credits is not taken for Instructors", () => {
  const reading = geology("Name | Max load | Choice 1 \n Orla | 2 | GEO 220", { Majors: "Name | Credits \n Sam | 12" });
  expect(choices(reading)).toEqual(["Orla: 220"]);
});

describe("files", () => {
  const files = (sheets: Record<string, Sheet>) =>
    readDepartment(Object.entries(sheets).map(([name, sheet]) => grid(`${name}.csv`, sheet)));
  const a = "Name | Max load | Choice 1 \n Orla | 2 | GEO 220";

  test.each(["Course \n GEO 220", "Course | Title | Instructor \n GEO 220 | Rivers | Piet"])(
    "%j has the courses if no other does",
    (b) => expect(choices(files({ a, b }))).toEqual(["Orla: 220"]),
  );

  test.each([
    ["avoid", "Instructor | Course \n Piet | GEO 110"],
    ["qualifications", "Name | Can teach \n Piet | GEO 110; GEO 330"],
  ])("%s.csv is never read as other people's wishes", (name, sheet) => {
    const { problems } = files({ a, b: GEOLOGY, [name]: sheet });
    expect(problems.find((problem) => problem.sheet === `${name}.csv`)?.message).toMatch(/no Rule column/);
  });

  test.each([
    ["Instructor 110", "Instructor 220"],
    ["110", "220"],
  ])("people called %j and %j are no courses", (first, second) => {
    const reading = files({
      a: `Name | Choice 1 \n ${first} | GEO 220 \n ${second} | GEO 110`,
      b: GEOLOGY,
      c: `Name | Max load \n ${first} | 2 \n ${second} | 1`,
    });
    expect([found(reading), reading.department?.instructors.length]).toEqual([[], 2]);
  });

  test("preferences in which no choice was found are named", () => {
    const reading = files({ a: "Name | Max load | Ask \n Orla | 2 | anything", b: GEOLOGY });
    expect(problemOf(reading, "missing-sheet")?.message).toMatch(/"a.csv" has no column of choices/);
  });
});

test("a meaning in the Glossary that does nothing gets a warning", () => {
  const reading = geology("Name | Max load | Choice 1 | Mindestens \n Orla | 2 | GEO 220 | 1", {
    Glossary: "Word | Means \n Mindestens | Floor",
  });
  expect(found(reading)).toEqual(["warning unread-glossary Preferences!D1"]);
});

test("a column of the Glossary that is not read is named", () => {
  const reading = read(PREFERENCES, { Glossary: "Word | Means | Hoja \n Carga | Max load | Docentes" });
  expect(problemOf(reading, "unread-glossary")).toMatchObject({ cell: "C1", message: 'Not used: "Hoja".' });
});

describe("extra columns leave a department of half-sections as it was", () => {
  const expected = fingerprintOf(read(PREFERENCES).department!);
  const withColumn = (sheet: Sheet, header: string, value: CellValue) =>
    rowsOf(sheet).map((row, at) => [...row, at === 0 ? header : value]);

  test.each([
    ["Load", 2],
    ["Shared", "no"],
  ])("%j on Courses", (header, value) => {
    const { department } = read(PREFERENCES, { Courses: withColumn(COURSES, header, value) });
    expect(fingerprintOf(department!)).toBe(expected);
  });

  test.each(["Capacity", "Target", "Courses", "Credits", "Away"])("%j on Instructors", (header) => {
    const { department } = read(PREFERENCES, { Instructors: withColumn("Name \n Yuki Sato", header, 4) });
    expect(fingerprintOf(department!)).toBe(expected);
  });
});
