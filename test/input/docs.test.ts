import fs from "node:fs";
import { choices, found, read } from "./fixtures";

const page = fs.readFileSync("docs/layouts.md", "utf8");

/** The tables under a heading, without their rules and outer bars. */
function tablesUnder(heading: string): string[] {
  const [section] = page.split(`# ${heading}\n`)[1].split("\n#");
  return section.match(/(^\|.*\n)+/gm)!.map((table) => table.replace(/^\| -.*\n/m, "").replace(/^\||\|$/gm, ""));
}

const [Courses, Instructors] = tablesUnder("A plain department");
const RANKING = ["Ines Duval: 210 > 101 > 501", "Tomas Berg: 102 > 610"];

test.each([
  ["A plain department", 1, RANKING],
  ["One ranking", 2, RANKING],
  ["Ranks, ratings and tiers", 3, ["Ines Duval: 101 = 501 > 102", "Tomas Berg: 102 > 101"]],
])("the manual's examples of %j all read alike", (heading, count, expected) => {
  const tables = tablesUnder(heading).filter((table) => /Duval.*\|.*(MA |Cannot)/.test(table));
  const readings = tables.map((table) => read(table, { Courses, Instructors }));
  expect(readings.map(choices)).toEqual(Array(count).fill(expected));
  expect(readings.flatMap(found).filter((problem) => !problem.startsWith("note"))).toEqual([]);
});

test("its half-sections read as it says", () => {
  const reading = read(tablesUnder("Half-sections")[0]);
  expect([found(reading), choices(reading)]).toEqual([
    [],
    ["Ines Duval: 102 = 210 = 501 > 101", "Tomas Berg: 101 = 610"],
  ]);
});

test("its Glossary reads a Spanish sheet", () => {
  const reading = read([], {
    Courses: "Course | Type | Meets \n MA 101 | Obligatoria | Lunes 9:00-10:00 \n MA 102 | Obligatoria |",
    Docentes: "Nombre | Despacho | Carga | Opción 1 | 2ª opción \n Iván | B12 | 2 | MA 102 | MA 101",
    Glossary: tablesUnder("The Glossary")[0],
  });
  expect([found(reading), choices(reading)]).toEqual([[], ["Iván: 102 > 101"]]);
});
