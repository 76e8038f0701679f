import { fingerprintOf } from "../../src/input/fingerprint";
import { readDepartment } from "../../src/input/read-department";
import type { Picks } from "../../src/input/reading";
import { OUTPUT_MARK } from "../../src/model/output-mark";
import { ruleWords } from "../../src/model/words";
import { COURSES, found, grid, people, PREFERENCES, problemOf, read, rowsOf, type Sheet } from "./fixtures";

const ROSTER = "Name | Category \n Yuki Sato | 1";
const RULES = "Instructor | Course | Rule | Load \n Yuki Sato | MA 102 | must | 0.5";

const workbook = (sheets: Record<string, Sheet>, picks?: Picks) =>
  readDepartment(
    Object.entries(sheets).map(([name, sheet]) => grid(name, sheet)),
    { picks },
  );
const roles = ({ sheets }: ReturnType<typeof workbook>) =>
  Object.fromEntries(Object.entries(sheets).map(([role, sheet]) => [role, sheet.grid.name]));

describe("finding the sheets", () => {
  test("files go by their headers, whatever their names", () => {
    const reading = workbook({
      "instructors.csv": PREFERENCES,
      "rules.csv": COURSES,
      "preferences.csv": ROSTER,
      "courses.csv": RULES,
    });
    expect(roles(reading)).toEqual({
      preferences: "instructors.csv",
      courses: "rules.csv",
      instructors: "preferences.csv",
      rules: "courses.csv",
    });
    expect(found(reading)).toEqual(["note overruled instructors.csv!B5"]);
  });

  test("a file that plays no role is reported", () => {
    const reading = workbook({ "a.csv": PREFERENCES, "b.csv": COURSES, "c.csv": "Wer | Was \n Yuki Sato | MA 101" });
    expect(found(reading)).toEqual(["warning unused-sheet c.csv"]);
  });

  test("a faulty file is still told by the headers that it has", () => {
    const reading = workbook({
      "a.csv": PREFERENCES,
      "b.csv": COURSES.replace("Course code", "Kurs").replaceAll("MA", "PH"),
    });
    expect(found(reading)).toEqual(["error missing-column b.csv!A1"]);
  });

  test("unrelated sheets, allocations and Allot's own output are left alone", () => {
    const reading = workbook({
      Budget: "Name | Category | Amount \n Chalk | Supplies | 20",
      Staff: "Name | Office \n Omar Haddad | B12",
      Draft: "Instructor | Course | Load \n Yuki Sato | MA 101 | 1",
      Preferences: [[`${OUTPUT_MARK}{}`], ...rowsOf(PREFERENCES)],
      Empty: [],
      Sheet1: COURSES,
      Sheet2: PREFERENCES,
    });
    expect(roles(reading)).toEqual({ courses: "Sheet1", preferences: "Sheet2" });
    expect(found(reading)).toEqual([]);
  });

  test("a name decides between sheets of like headers, and the other is reported", () => {
    const reading = workbook({ course_list: COURSES, Copy: PREFERENCES, " PREFS ": PREFERENCES });
    expect(roles(reading).preferences).toBe(" PREFS ");
    expect(found(reading)).toEqual(["warning unused-sheet Copy"]);
  });

  test("when it is unclear, the user picks", () => {
    const sheets = { Courses: COURSES, Autumn: PREFERENCES, Spring: PREFERENCES };
    expect(found(workbook(sheets))).toEqual(["error unclear-sheet Autumn"]);
    expect(workbook(sheets).candidates).toEqual({ preferences: ["Autumn", "Spring"] });
    expect(roles(workbook(sheets, { preferences: "Spring", courses: "Gone" }))).toEqual({
      courses: "Courses",
      preferences: "Spring",
    });
  });

  test("an optional sheet found by its headers is noted, and can be declined", () => {
    const sheets = { Courses: COURSES, Preferences: PREFERENCES, Sheet3: ROSTER };
    expect(found(workbook(sheets))).toEqual(["note sheet-by-headers Sheet3", "note overruled Preferences!B5"]);
    expect(roles(workbook(sheets, { instructors: "" })).instructors).toBeUndefined();
  });

  test("an empty template gives way to a form's responses, but a faulty sheet does not", () => {
    const sheets = (Preferences: string) =>
      workbook({ Courses: COURSES, Preferences, "Form Responses 1": PREFERENCES });
    expect(roles(sheets(PREFERENCES.split("\n")[1])).preferences).toBe("Form Responses 1");
    expect(found(sheets("Name | Category | Wunsch \n Ines | 2 | MA 101"))).toContain(
      "error missing-column Preferences!A1",
    );
  });

  test("an empty optional sheet gives way to a file, but not to just any worksheet", () => {
    const sheets = { Courses: COURSES, Preferences: PREFERENCES, Instructors: "Name | Category" };
    expect(roles(workbook({ ...sheets, "a.csv": ROSTER })).instructors).toBe("a.csv");
    expect(found(workbook({ ...sheets, Salaries: ROSTER }))).toEqual(["warning unused-sheet Salaries"]);
  });

  test("a page of policy named Rules does not hide the rules", () => {
    expect(roles(read(PREFERENCES, { Rules: "Nobody teaches on Fridays.", "Rules 2": RULES })).rules).toBe("Rules 2");
  });

  test("an empty workbook lacks both sheets", () => {
    expect(found(workbook({ Sheet1: [[""]] }))).toEqual(["error missing-sheet", "error missing-sheet"]);
  });

  test("an empty template says where to start, and where its columns are", () => {
    const reading = readDepartment([
      { ...grid("Courses", "Type one course a row. \n Sections | Type | Course code"), top: 1, left: 2 },
      grid(
        "Preferences",
        `Type your name and category, then your choices. ${PREFERENCES.split("\n").slice(0, 2).join("\n")}`,
      ),
      grid("Instructors", "Name | Category"),
      grid("Rules", "Instructor | Course | Rule | Load"),
    ]);
    expect(found(reading)).toEqual(["error no-courses Courses!E4", "error no-instructors Preferences!A3"]);
    expect(reading.sheets.courses).toMatchObject({
      extent: { top: 1, left: 2, bottom: 2, right: 4 },
      headerRow: 2,
      columns: { sections: 2, type: 3, course: 4 },
    });
  });

  test("a sheet of the right name without headers is told so", () => {
    expect(found(read("Ines | 2 | MA 101"))).toEqual(["error missing-column Preferences!A1"]);
  });
});

test("the type of a course may take two columns", () => {
  const { department } = read("Name | Category | Course \n Ines | 2 | MA 101", {
    Courses: "No. | Course no | Course name | Level | Category | # Sections \n 1 | MA 101 | Calculus | PG | Core | 2",
  });
  expect(department).toMatchObject({
    courses: [{ code: "MA 101", title: "Calculus" }],
    classes: [{ type: "HD_CDC", sections: 2 }],
  });
});

describe("the Instructors sheet", () => {
  test("overrides Preferences, and adds those who sent no list", () => {
    const reading = read(PREFERENCES, {
      Instructors:
        "Name | Category | Max load \n yuki sato | Tenured | 0 \n Tomas Berg | Adjunct | \n Omar Haddad | Adjunct | 2",
    });
    expect(
      reading.department?.instructors.map(({ name, maxLoad, origins }) => [
        name,
        maxLoad / 120,
        origins?.maxLoad?.sheet,
      ]),
    ).toEqual([
      ["Ines Duval", 3, "Preferences"],
      ["Tomas Berg", 3, "Preferences"],
      ["Yuki Sato", 0, "Instructors"],
      ["Omar Haddad", 4, "Instructors"],
    ]);
    expect(found(reading)).toEqual(["warning no-preferences Instructors!A4"]);
  });

  test("settles a category that Preferences leaves in doubt", () => {
    const reading = read(`${PREFERENCES} \n Yuki Sato | 3`, { Instructors: ROSTER });
    expect(found(reading)).toEqual(["warning two-categories Preferences!B6", "note overruled Preferences!B5"]);
    expect(people(reading.department)?.[2]).toMatch(/^Yuki Sato \(1\)/);
  });

  test("a name spelled otherwise there is offered as the fix", () => {
    const reading = read("Name | Course \n Yuki Satō | MA 101", { Instructors: ROSTER });
    expect(problemOf(reading, "missing-category")).toMatchObject({ cell: "A2", fix: { replacement: "Yuki Sato" } });
  });

  test.each([
    ["Name | Max load \n Yuki Sato | -1", "error bad-category Instructors!B2"],
    ["Name | Category \n Yuki Sato | 1 \n Yuki Sato | 2", "error two-categories Instructors!B3"],
    ["Name | Category \n Omar Haddad |", "error missing-category Instructors!B2"],
    ["Name | Category \n | 2", "error missing-name Instructors!A2"],
    ["Name | Email \n Yuki Sato | y@example.org", "warning roster-without-loads Instructors!A1"],
  ])("%j", (Instructors, problem) =>
    expect(found(read(PREFERENCES, { Instructors })).filter((line) => !line.startsWith("note"))).toEqual([problem]),
  );
});

describe("the Rules sheet", () => {
  const rules = (rows: string) => read(PREFERENCES, { Rules: `Instructor | Course | Rule | Load \n ${rows}` });

  test("gives rules for pairs and for electives, with their cells", () => {
    const { department, problems } = rules(`yuki sato | ma102 | Must | 1,0
      Ines Duval | MA 101 - Calculus | must |
      Tomas Berg | MA 501; MA 220 | must not | -
      | | |
      | MA 210 | must |
      - | MA 610 | NEVER |`);
    expect(problems).toEqual([]);
    expect(department?.rules.map((rule) => `${rule.source?.cell} ${ruleWords(department, rule)}`)).toEqual([
      "A2 Yuki Sato must teach 1 of MA 102",
      "A3 Ines Duval must teach MA 101",
      "A4 Tomas Berg must not teach MA 501",
      "A4 Tomas Berg must not teach MA 220",
      "B6 MA 210 must run",
      "B7 MA 610 must not run",
    ]);
  });

  test("says how it read the blank names under a name, which may be merged or given once", () => {
    const reading = rules("Yuki Sato | MA 101 | never \n | MA 210 | never \n | MA 220 | must \n - | MA 610 | must");
    expect(found(reading)).toEqual(["note department-rule Rules!A3", "note department-rule Rules!A4"]);
    expect(problemOf(reading, "department-rule")?.message).toContain("whole department: MA 210 must not run");
    expect(reading.department?.rules.map(({ instructor }) => instructor)).toEqual([2, undefined, undefined, undefined]);
  });

  test.each([
    ["Yuki Satto | MA 101 | never", "error unknown-instructor Rules!A2"],
    ["Yuki Sato | MA 999 | never", "error unknown-course Rules!B2"],
    ["Yuki Sato | | never", "error bad-rule Rules!B2"],
    ["Yuki Sato | MA 101 | should", "error bad-rule Rules!C2"],
    ["Yuki Sato | MA 101 | must | 0.3", "error bad-load Rules!D2"],
    ["Yuki Sato | MA 101 | must | 0", "error bad-load Rules!D2"],
    ["#REF! | MA 210 | never", "error error-value Rules!A2"],
    ["| MA 101 | never", "error cdc-rule Rules!B2"],
    ["| MA 101 | must", "warning cdc-rule Rules!B2"],
    ["Yuki Sato | MA 101 | never | 1", "warning unused-load Rules!D2"],
  ])("%s", (row, problem) => expect(found(rules(row))).toEqual([problem]));

  test.each([
    ["Dozent | Course | Rule \n Yuki Sato | MA 210 | never", "error missing-column Rules!A1"],
    ["Yuki Sato | MA 210 | never", "error missing-column Rules!A1"],
    ["Rules \n Nobody teaches on Fridays.", "warning unused-sheet Rules"],
  ])("is never misread for lack of headers: %j", (Rules, problem) => {
    expect(found(read(PREFERENCES, { Rules }))).toEqual([problem]);
  });
});

test("the fingerprint follows what is said, not how it is laid out", () => {
  const print = (preferences: Sheet, others?: Record<string, Sheet>) =>
    fingerprintOf(read(preferences, others).department!);
  const [header, first, second, ...rest] = rowsOf(PREFERENCES);
  const [courseHeader, ...courses] = rowsOf(COURSES);
  expect(print([header, ...rest, first, second], { Courses: [courseHeader, ...courses.reverse()] })).toBe(
    print(PREFERENCES),
  );
  const changed = [
    print([header, second, first, ...rest]),
    print(PREFERENCES, { Instructors: ROSTER }),
    print(PREFERENCES, { Rules: RULES }),
  ];
  expect(new Set([print(PREFERENCES), ...changed]).size).toBe(4);
});
