import { groupProblems } from "../../src/input/group-problems";
import { readDepartment } from "../../src/input/read-department";
import { cellPosition, type CellValue } from "../../src/model/grid";
import { COURSES, found, grid, people, PREFERENCES, problemOf, read, rowsOf, TITLED_COURSES } from "./fixtures";

function edited(sheet: string, edits: Record<string, CellValue>): CellValue[][] {
  const rows = rowsOf(sheet);
  for (const [address, value] of Object.entries(edits)) {
    const { row, column } = cellPosition(address);
    (rows[row] ??= [])[column] = value;
  }
  return rows;
}

const withPreferences = (edits: Record<string, CellValue>) => read(edited(PREFERENCES, edits));
const withCourses = (edits: Record<string, CellValue>) => read(PREFERENCES, { Courses: edited(COURSES, edits) });

test("clean sheets have no problems", () => expect(read(PREFERENCES).problems).toEqual([]));

describe("errors stop the run", () => {
  test.each([
    [{ B1: "Office" }, "missing-column Preferences!A1"],
    [{ A1: "Dozent" }, "missing-column Preferences!A1"],
    [{ F1: "", F4: "" }, "missing-column Preferences!A1"],
    [{ B4: "" }, "missing-category Preferences!B4"],
    [{ B3: 2 }, "two-categories Preferences!B3"],
    [{ B4: 1.5 }, "load-as-category Preferences!B4"],
    [{ B4: "2 sections" }, "load-as-category Preferences!B4"],
    [{ B4: "lots" }, "bad-category Preferences!B4"],
    [{ B4: -1 }, "bad-category Preferences!B4"],
    [{ B4: 21 }, "over-limit Preferences!B4"],
    [{ B4: "#REF!" }, "error-value Preferences!B4"],
    [{ C4: "#N/A" }, "error-value Preferences!C4"],
    [{ A4: "#NAME?" }, "error-value Preferences!A4"],
    [{ A2: "" }, "missing-name Preferences!A2"],
  ])("Preferences with %j", (edits, problem) => {
    const reading = withPreferences(edits);
    expect(found(reading)).toEqual([`error ${problem}`]);
    expect(reading.department).toBeNull();
  });

  test.each([
    [{ A1: "Kurs", A2: "Analysis", A3: "Algebra", A4: "Logik", A5: "Stochastik" }, "missing-column Courses!A1"],
    [{ B3: "Lab" }, "bad-type Courses!B3"],
    [{ B3: "FD non-core" }, "bad-type Courses!B3"],
    [{ B3: "" }, "bad-type Courses!B3"],
    [{ B3: "CDC" }, "bad-type Courses!B3"],
    [{ C3: 1.5 }, "bad-sections Courses!C3"],
    [{ C3: 0 }, "bad-sections Courses!C3"],
    [{ C3: "" }, "bad-sections Courses!C3"],
    [{ C3: 51 }, "over-limit Courses!C3"],
    [{ C3: "#VALUE!" }, "error-value Courses!C3"],
    [{ A8: "ma-101", B8: "FD_CDC", C8: 2 }, "course-conflict Courses!A8"],
    [{ B8: "FD_CDC", C8: 2 }, "missing-code Courses!A8"],
  ])("Courses with %j, and nothing else is blamed", (edits, problem) => {
    const reading = withCourses(edits);
    expect(found(reading)).toEqual([`error ${problem}`]);
    expect(reading.department).toBeNull();
  });

  test("a category of 1.5 is asked about, not guessed", () => {
    const problem = problemOf(withPreferences({ B4: 1.5 }), "load-as-category");
    expect(problem?.remedy).toMatch(/type 3.*Max load/);
    expect(problem?.fix).toBeUndefined();
  });

  test("an Excel error in a cell that is not needed is no mistake", () => {
    expect(found(withPreferences({ G1: "Phone", G2: "#N/A" }))).toEqual([]);
  });
});

describe("warnings do not", () => {
  test.each([
    [{ C2: "MA 1002" }, "unknown-course"],
    [{ C2: "MA 210" }, "wrong-column"],
  ])("%j is dropped, and the next choice moves up", (edits, code) => {
    const reading = withPreferences(edits);
    expect(found(reading)).toEqual([`warning ${code} Preferences!C2`]);
    expect(people(reading.department)?.[0]).toBe("Ines Duval (3): MA 101 = MA 220 = MA 501 > MA 210");
  });

  test("of a repeat, the first stands", () => {
    const reading = withPreferences({ C3: "ma102" });
    expect(problemOf(reading, "repeated-wish")).toMatchObject({ cell: "C3", related: [{ cell: "C2" }] });
    expect(people(reading.department)?.[0]).toBe("Ines Duval (3): MA 102 = MA 220 = MA 501 > MA 210");
  });

  test.each([
    [{ C4: "", F4: "-" }, "no-preferences Preferences!A4"],
    [{ G1: "Remarks", G4: "I could also take MA 220" }, "unread-column Preferences!G4"],
    [{ G1: "Category", G4: 1 }, "repeated-column Preferences!G1"],
    [{ C4: "MA 101 (not this year)" }, "unread-remark Preferences!C4"],
    [{ A6: "Yuki Sato", B6: 2, A7: "", B7: 2, E7: "MA 210" }, "assumed-name Preferences!A7"],
  ])("Preferences with %j", (edits, problem) => {
    const reading = withPreferences(edits);
    expect(found(reading)).toEqual([`warning ${problem}`]);
    expect(reading.department).not.toBeNull();
  });

  test("a form may ask about electives alone", () => {
    const reading = read("Name | Category | Rank the electives \n Ines | 2 | MA 210; MA 610");
    expect(found(reading)).toEqual(Array(2).fill("warning missing-list Preferences!A1"));
  });

  test("somebody on leave needs no list", () => {
    expect(found(withPreferences({ A6: "Omar Haddad", B6: "on leave", A7: "Lena Koch", B7: 0 }))).toEqual([]);
  });

  test("a CDC that nobody listed, unless a rule staffs it", () => {
    const preferences = edited(PREFERENCES, { D2: "", D5: "" });
    expect(read(preferences).problems).toMatchObject([{ code: "unlisted-cdc", sheet: "Courses", cell: "A4" }]);
    expect(read(preferences, { Rules: "Instructor | Course | Rule \n Yuki Sato | MA 501 | must" }).problems).toEqual(
      [],
    );
  });

  test("a course given twice alike counts once", () => {
    const reading = withCourses({ A8: "MA101", B8: "UG core", C8: "1" });
    expect(found(reading)).toEqual(["warning repeated-course Courses!A8"]);
    expect(reading.department?.courses).toHaveLength(6);
  });

  test("a code with another course's title", () => {
    const reading = read(edited(PREFERENCES, { E2: "MA 220 - Linear Algebra" }), { Courses: TITLED_COURSES });
    expect(found(reading)).toEqual(["warning title-mismatch Preferences!E2"]);
  });

  test("two unnumbered rankings", () => {
    const reading = read("Name | Category | Autumn choices | Spring choices \n Ines | 2 | MA 101 | MA 102");
    expect(found(reading)).toEqual(["warning joined-columns Preferences!D1"]);
  });

  test.each(["Tomás Berg", "Thomas Berg", "Tomas Breg", "Berg, Tomas", "Dr. Tomas Berg", "T. Berg", "Tomas K. Berg"])(
    "%s looks like Tomas Berg",
    (name) => {
      const reading = withPreferences({ A5: name });
      expect(problemOf(reading, "similar-names")).toMatchObject({ cell: "A5", related: [{ cell: "A4" }] });
      expect(reading.department?.instructors).toHaveLength(3);
    },
  );

  test.each([
    ["Lecturer 11", "Lecturer 12"],
    ["Visitor A", "Visitor B"],
    ["Li Wei", "Li Mei"],
    ["Anna Berg", "Tomas Berg"],
  ])("%s does not look like %s", (A4, A5) => expect(found(withPreferences({ A4, A5 }))).toEqual([]));
});

test("totals, footnotes and repeated headers are not people or courses", () => {
  const reading = read(`${PREFERENCES} \n ${PREFERENCES.split("\n")[1]} \n Total | 8 | 4 \n * subject to approval`, {
    Courses: `${COURSES} \n Electives \n Total | | 7`,
  });
  expect(reading.department).toEqual(read(PREFERENCES).department);
  expect(found(reading)).toEqual(
    ["Courses!A9", "Preferences!A7", "Preferences!A8"].map((cell) => `note skipped-row ${cell}`),
  );
});

describe("fixes", () => {
  test.each([
    ["MA 1O2", "MA 102"],
    ["MA 012", "MA 102"],
    ["MA 1O2; MA 101", "MA 102; MA 101"],
    ["XY 999 - Linear Algebra", "MA 102"],
  ])("%s is changed to %s", (typed, replacement) => {
    const mend = (C2: CellValue) => read(edited(PREFERENCES, { C2, C3: "" }), { Courses: TITLED_COURSES });
    const problem = problemOf(mend(typed), "unknown-course");
    expect(problem?.message).toContain("The nearest is MA 102");
    expect(problem?.fix).toEqual({ label: "Change to MA 102", expected: typed, replacement });
    expect(found(mend(replacement))).toEqual([]);
  });

  test("none is offered when two courses are as near", () => {
    const problem = problemOf(withPreferences({ C2: "MA 103" }), "unknown-course");
    expect(problem?.message).toContain("The nearest is MA 101");
    expect(problem?.fix).toBeUndefined();
  });

  test("a repeat is cleared only when it is alone in its cell", () => {
    expect(problemOf(withPreferences({ C3: "MA 102" }), "repeated-wish")?.fix?.replacement).toBe("");
    expect(problemOf(withPreferences({ C3: "MA 102, MA 101" }), "repeated-wish")?.fix).toBeUndefined();
  });

  test("a mistyped type", () =>
    expect(problemOf(withCourses({ B2: "FD_CCD" }), "bad-type")?.fix?.replacement).toBe("FD_CDC"));
});

test("all mistakes come in one pass, each with its place and remedy, and like ones are grouped", () => {
  const { problems } = readDepartment([
    { ...grid("Preferences", edited(PREFERENCES, { C2: "MA 777", C4: "MA 888", B5: "?!x" })), top: 10, left: 2 },
    grid("Courses", edited(COURSES, { C2: "one" })),
  ]);
  expect(problems.map(({ sheet, cell }) => `${sheet}!${cell}`)).toEqual([
    "Courses!C2",
    "Preferences!D15",
    "Preferences!E12",
    "Preferences!E14",
  ]);
  expect(problems.every(({ remedy }) => remedy)).toBe(true);
  const other = { severity: "note", code: "time-limit", message: "" } as const;
  expect(groupProblems([other, ...problems]).map(({ title }) => title)).toEqual([
    "1 unreadable section count",
    "1 unreadable maximum",
    "2 unknown course codes",
    "Time limit",
  ]);
});

describe("limits", () => {
  const many = (count: number, row: (at: number) => CellValue[]) => Array.from({ length: count }, (_, at) => row(at));
  const staff = (count: number) => [
    ["Name", "Category", "Course"],
    ...many(count, (at) => [`Person ${at}`, 1, "MA 101"]),
  ];
  const courses = (count: number) => [...rowsOf(COURSES), ...many(count - 6, (at) => [`X ${at}`, "FD_Elec", 1])];

  test("are reached", () => {
    expect(read(staff(2000), { Courses: courses(5000) }).understood).toBe(
      "2,000 instructors, one ranking each, 5,000 courses, sections split in halves",
    );
  });

  test.each([
    ["2,000 instructors", () => read(staff(2001))],
    ["2,000 instructors", () => read(staff(2000), { Instructors: "Name | Category \n Extra | 1" })],
    ["5,000 courses", () => read(PREFERENCES, { Courses: courses(5001) })],
    ["100,000 rows", () => read([...rowsOf(PREFERENCES), ...many(100_000, () => ["Yuki Sato"])])],
  ])("past %s, the limit is named and nothing else", (limit, reading) => {
    expect(reading().problems).toMatchObject([{ code: "over-limit", message: expect.stringContaining(limit) }]);
  });
});
