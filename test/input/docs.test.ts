import fs from "node:fs";
import { readSolution } from "../../src/input/solutions/read-solution";
import { found, grid, people, read } from "./fixtures";

const page = fs.readFileSync("docs/layouts.md", "utf8");

/** The example tables under a heading, which are those that name a course or a person. */
function tablesUnder(heading: string): string[] {
  const [section] = page.split(`# ${heading}\n`)[1].split("\n#");
  const tables = section.match(/(^\|.*\n)+/gm)!.filter((table) => /MA \d|Duval/.test(table));
  return tables.map((table) => table.replace(/^\| -.*\n/m, "").replace(/^\||\|$/gm, ""));
}

const [Courses] = tablesUnder("Courses");
const RANKING = ["Ines Duval (3): MA 210 > MA 101 > MA 501", "Tomas Berg (2): MA 102 > MA 610"];

test.each([
  [
    "A list for each course type",
    3,
    ["Ines Duval (3): MA 102 = MA 210 = MA 501 > MA 101", "Tomas Berg (2): MA 101 = MA 610"],
  ],
  ["One ranking", 2, RANKING],
  ["Form exports", 1, RANKING],
  ["Ranks and ratings", 3, ["Ines Duval (3): MA 101 = MA 501 > MA 102", "Tomas Berg (2): MA 102 > MA 101"]],
])("the manual's examples of %j all read alike", (heading, count, expected) => {
  const readings = tablesUnder(heading).map((table) => read(table, { Courses }));
  expect(readings.map(({ department }) => people(department))).toEqual(Array(count).fill(expected));
  expect(readings.flatMap(found).filter((problem) => !problem.startsWith("note"))).toEqual([]);
});

test("its other sheets read as it says", () => {
  const [[preferences], [Instructors], [Rules]] = ["One ranking", "Instructors", "Rules"].map(tablesUnder);
  const department = read(preferences, { Courses, Instructors, Rules }).department!;
  expect([department.instructors.length, department.rules.length]).toEqual([3, 3]);
  const solutions = tablesUnder("Solutions").map((table) => readSolution(grid("Plan", table), department).solution);
  expect(solutions).toEqual(Array(2).fill([new Map([[1, 2]]), new Map([[0, 1]]), new Map()]));
});
