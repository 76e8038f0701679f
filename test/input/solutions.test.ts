import { findCourse, findInstructor } from "../../src/input/lookup";
import { assignmentsInRows, readBaseline, readSolution } from "../../src/input/solutions/read-solution";
import { toAssignments } from "../../src/model/solution";
import { found, grid, PREFERENCES, read } from "./fixtures";

const department = read(PREFERENCES).department!;

function rowsIn(sheet: string) {
  const { solution, problems } = readSolution(grid("Plan", sheet), department);
  return { problems, rows: solution && toAssignments(department, solution).map((row) => Object.values(row).join(" ")) };
}

const WHOLE_SHEET = `
  Run 1 Solution 1
  Metric | 12
  |
  Instructor | Course | Load | Choice | | Name       | Load | | Code   | MA 101
  Ines Duval | MA 102 | 1    | 1      | | Ines Duval | 9    | | MA 101 | 9
             |        |      | #N/A   | | Tomas Berg | 9
  Yuki Sato  | MA 501 | 0.5  | 1      | | Total      | 9`;

test.each(
  Object.entries({
    "a list": "Instructor | Course | Load \n Ines Duval | MA 102 | 1 \n Yuki Sato | MA 501 | 0.5",
    "a list whose rows add up":
      "Course | Name \n ma102 | INES DUVAL \n MA 501 - Rates | Yuki Sato \n MA 102 | Ines Duval",
    "a list with blank loads and a total":
      "Load | Instructor | Course \n 1,0 | Ines Duval | MA 102 \n | Yuki Sato | MA 501 \n | Tomas Berg | - \n | Total |",
    "a list without headers": "Ines Duval | MA 102 | 1 \n Yuki Sato | MA 501",
    "a whole solution sheet": WHOLE_SHEET,
    "a list without loads, beside a table with them": `
      Instructor | Course | | Name      | Load
      Ines Duval | MA 102 | | Yuki Sato | 9
      Ines Duval | MA 102
      Yuki Sato  | MA 501`,
    "a matrix with margins": `
      Load matrix
                 | MA 101 | MA 102 | MA 501 | Total | Max
      Ines Duval | 0      | 1      |        | 1     | 1.5
      Yuki Sato  | -      |        | 0.5    | 0.5   | 1
      Total      | 0      | 1      | 0.5`,
    "a list with its metric under it":
      "Instructor | Course | Load \n Ines Duval | MA 102 | 1 \n Yuki Sato | MA 501 \n Metric: | 6",
    "a matrix with its metric under it": "| MA 102 | MA 501 \n Ines Duval | 1 | \n Yuki Sato | | 0.5 \n Metric: | 6",
    "a turned matrix": "Course | Yuki Sato | Ines Duval \n MA 102 | | 1 \n MA 501 | 0.5 |",
  }),
)("reads %s", (_name, sheet) => {
  expect(rowsIn(sheet).rows).toEqual(["Ines Duval MA 102 1", "Yuki Sato MA 501 0.5"]);
});

test.each([
  ["Instructor | Course \n Yuki Satto | MA 999", ["error unknown-instructor Plan!A2", "error unknown-course Plan!B2"]],
  [
    "Instructor | Course | Load \n Yuki Sato | MA 101 | 0.7 \n Yuki Sato | MA 101 | 0",
    ["error bad-load Plan!C2", "error bad-load Plan!C3"],
  ],
  ["Instructor | Course \n Yuki Sato | #REF!", ["error error-value Plan!B2"]],
  ["| MA 101 | MA 999 \n Yuki Sato | 1 | 1 \n Ines Duval | | 1", ["error unknown-course Plan!C1"]],
  ["Shopping \n Chalk", ["error missing-column Plan"]],
])("refuses %j", (sheet, problems) => {
  expect(rowsIn(sheet).rows).toBeNull();
  expect(found(rowsIn(sheet))).toEqual(problems);
});

test("a half-cleared row does not count, and is not given to the person above", () => {
  const result = rowsIn("Instructor | Course | Load \n Yuki Sato | MA 101 | 1 \n | MA 102 | 1 \n Ines Duval | | 1");
  expect(result.rows).toEqual(["Yuki Sato MA 101 1"]);
  expect(found(result)).toEqual(["warning incomplete-row Plan!A3", "warning incomplete-row Plan!B4"]);
});

test("a baseline copes with people and courses that have gone", () => {
  const sheet =
    "Instructor | Course | Load \n Omar Haddad | ma101 | 1 \n yuki sato | MA 999 | \n Yuki Sato | MA 501 | 0.5";
  const result = readBaseline(grid("Plan", sheet), department);
  expect(result.baseline?.solution[2]).toEqual(new Map([[2, 1]]));
  expect(result.baseline?.lapsed).toEqual([
    { instructor: "Omar Haddad", course: "MA 101", load: 1 },
    { instructor: "Yuki Sato", course: "MA 999", load: 0.5, instructorIndex: 2 },
  ]);
  expect(found(result)).toEqual(["warning unknown-instructor Plan!A2", "warning unknown-course Plan!B3"]);
});

test("selected rows give their assignments", () => {
  const sheet = { ...grid("Plan", WHOLE_SHEET), top: 10 };
  expect(assignmentsInRows(sheet, department, 0, 15)).toMatchObject([{ instructor: 0, taught: 1, halves: 2 }]);
  expect(assignmentsInRows(sheet, department, 16, 16)).toMatchObject([{ instructor: 2, taught: 2, halves: 1 }]);
});

test("typed names and codes are found, or the nearest is named", () => {
  expect([findInstructor(department, " tomas  berg"), findCourse(department, "ma-210")]).toEqual([1, 3]);
  expect(findInstructor(department, "Thomas Berg")).toMatchObject({
    message: expect.stringContaining("nearest is Tomas Berg"),
  });
  expect(findCourse(department, "MA 611")).toMatchObject({ message: expect.stringContaining("nearest is MA 610") });
});
