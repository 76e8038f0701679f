import fs from "node:fs";
import { readSolution } from "../../../src/input/solutions/read-solution";
import { toAssignments } from "../../../src/model/solution";
import { ruleWords } from "../../../src/model/words";
import { found, grid } from "../fixtures";
import { classes, limits, plain } from "./plain";

const page = fs.readFileSync("docs/columns.md", "utf8");

/** The tables under a heading, without their rules and outer bars. */
function tablesUnder(heading: string): string[] {
  const [section] = page.split(`## ${heading}\n`)[1].split("\n#");
  return section.match(/(^\|.*\n)+/gm)!.map((table) => table.replace(/^\| ---.*\n/m, "").replace(/^\||\|$/gm, ""));
}

const sheets = Object.fromEntries(["Courses", "Instructors", "Rules"].map((name) => [name, tablesUnder(name)[0]]));
const reading = plain({ ...sheets, Preferences: "Name | Choice 1 \n Ines Duval | MA 101 \n Tomas Berg | MA 210" });
const department = reading.department!;

test("the manual's sheets make one department, with no remark", () => {
  expect(found(reading)).toEqual([]);
  expect(classes(reading)[1]).toBe("MA 101 Fall #002 TR 14:00-15:15");
  expect(limits(reading)).toBe("2-3 sections, Fall 2, Spring 1, 2 preps, MTWRFSU 16:00-24:00; F 00:00-24:00");
  expect(department.rules.map((rule) => ruleWords(department, rule)).slice(1)).toEqual([
    "Tomas Berg must not teach MA 101 (Spring)",
    "Tomas Berg is qualified for MA 210",
    "MA 210 must run",
  ]);
});

test.each(tablesUnder("Solutions"))("its solution %# reads as it says", (table) => {
  expect(toAssignments(department, readSolution(grid("Plan", table), department).solution!)).toEqual([
    { instructor: "Ines Duval", course: "MA 101", term: "Fall", section: "002", load: 1 },
    { instructor: "Tomas Berg", course: "MA 210", term: "Spring", section: "001", load: 1 },
  ]);
});
