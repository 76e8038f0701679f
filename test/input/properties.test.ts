import fc from "fast-check";
import { readDepartment } from "../../src/input/read-department";
import { readBaseline, readSolution } from "../../src/input/solutions/read-solution";
import { COURSE_TYPES } from "../../src/model/department";
import type { CellValue, Grid } from "../../src/model/grid";
import { hasErrors } from "../../src/model/problem";
import { type Random, seededRandom, shuffled } from "../../src/model/random";
import { COURSES, found, grid, people, PREFERENCES, read, rowsOf } from "./fixtures";
import { EXAMPLES } from "./layout-examples";

const SEED = 20_270_104;

describe("any grid of cells gives a department or problems", () => {
  const familiar = [
    COURSES,
    "Instructor | Rule | Load | must | never | #N/A | Total | 0",
    ...EXAMPLES.map(({ preferences }) => preferences),
  ];
  const cell = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...new Set(familiar.flatMap((sheet) => rowsOf(sheet).flat()))) },
    fc.constantFrom<CellValue>("", null, true, false, "__proto__"),
    fc.double(),
    fc.string({ unit: "binary", maxLength: 8 }),
    fc.string({ unit: fc.constantFrom(..."MA 10,;-([)]/.:\n") }),
  );
  const noise = fc.array(fc.array(cell, { maxLength: 7 }), { maxLength: 7 });
  const vandalised = (sheets: (string | CellValue[][])[]) =>
    fc
      .tuple(fc.constantFrom(...sheets), fc.array(fc.tuple(fc.nat(9), fc.nat(9), cell), { maxLength: 5 }))
      .map(([sheet, edits]) => {
        const rows = rowsOf(sheet).map((row) => [...row]);
        for (const [row, column, value] of edits) rows[row % rows.length][column] = value;
        return rows;
      });

  test("as input", () => {
    const sheets = fc.tuple(
      fc.oneof(noise, vandalised([COURSES])),
      fc.oneof(noise, vandalised(familiar)),
      noise,
      noise,
    );
    const names = fc.constantFrom(["Courses", "Preferences", "Instructors", "Rules"], ["a", "b", "c", "d"]);
    const outcomes = new Set<boolean>();
    fc.assert(
      fc.property(sheets, names, fc.integer({ min: 2, max: 4 }), (rows, named, count) => {
        const { department, problems } = readDepartment(
          rows.slice(0, count).map((sheet, at) => grid(named[at], sheet)),
        );
        outcomes.add(department === null);
        expect(department === null).toBe(hasErrors(problems));
        for (const { message, remedy } of problems) expect(`${message} ${remedy}`).not.toMatch(/undefined/);
        for (const { maxLoad, places } of department?.instructors ?? []) {
          expect([maxLoad, ...places.values()].every(Number.isInteger)).toBe(true);
        }
      }),
      { seed: SEED, numRuns: 600 },
    );
    expect(outcomes.size).toBe(2);
  });

  test("as a solution", () => {
    const department = read(PREFERENCES).department!;
    const plans = ["Instructor | Course | Load \n Yuki Sato | MA 101 | 1", "| MA 101 | MA 102 \n Yuki Sato | 1 | 0.5"];
    fc.assert(
      fc.property(fc.oneof(noise, vandalised(plans)), (rows) => {
        const { solution, problems } = readSolution(grid("Plan", rows), department);
        const earlier = readBaseline(grid("Plan", rows), department);
        expect([solution === null, earlier.baseline === null]).toEqual([
          hasErrors(problems),
          hasErrors(earlier.problems),
        ]);
      }),
      { seed: SEED, numRuns: 400 },
    );
  });
});

describe("untidiness never changes the department", () => {
  const NAMES = ["Ines Duval", "Na", "Иван Орлов", "王伟", "Chloé d'Arcy", "Lecturer 7", "نور حداد", "Weiß"];
  const CODES = ["MA 10", "MA 101", "MA F101", "C++", "C#", "4021", "Физ 20", "数学一", "PH-300L", "18.06"];
  const HEADERS = {
    name: ["Name", "Instructor", "Faculty name", "Professor"],
    category: ["Category", "Cat", "Load category"],
    code: ["Course code", "Code", "Course", "Course No."],
    sections: ["Sections", "No. of sections", "Number of sections"],
  };
  const TYPES = [
    ["FD CDC", "UG core", "First degree compulsory"],
    ["HD CDC", "PG CDC", "Higher degree core"],
    ["FD Elec", "UG EL", "FD Electives"],
    ["HD Elec", "PG elective", "Graduate electives"],
  ];

  const department = fc.record({
    courses: fc.shuffledSubarray(CODES, { minLength: 4 }),
    staff: fc.shuffledSubarray(NAMES, { minLength: 1 }),
    seed: fc.integer(),
  });

  /** Types as a careless person would. */
  function typist(random: Random) {
    const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
    const pad = (text: string) =>
      pick(["", " ", "\u00a0"]) + text.normalize(pick(["NFC", "NFD"])) + pick(["", "  ", "\u200b"]);
    const recase = (text: string) => pad(pick([text, text.toUpperCase(), text.toLowerCase()]));
    const loosely = (text: string) => recase(text.replaceAll(" ", pick([" ", "  ", "_", ".", "-", ""])));
    const blank = () => pick<CellValue>(["", "", null, "-", "N/A", "none", "—"]);
    const code = (text: string) =>
      pick<CellValue>([loosely(text), `${loosely(text)} - Sets, Maps and More`, Number(text) || text]);
    const place = (name: string, [header, ...body]: CellValue[][]): Grid => {
      const order = shuffled([...header.keys(), header.length], random);
      const rows = [[...header, "Office"], ...body.flatMap((row) => pick([[[...row, "B12"]], [[], row]]))];
      const titles = pick([
        [],
        [["Department of Mathematics"], []],
        [["", "Please type your name and preferences below."]],
      ]);
      return {
        name,
        top: pick([0, 3]),
        left: pick([0, 2]),
        rows: [...titles, ...rows.map((row) => order.map((at) => row[at] ?? ""))],
      };
    };
    return { pick, recase, loosely, blank, code, place };
  }

  test.each(["rows", "cells", "ranking", "grid", "wishes"])("in the layout of %s", (layout) => {
    const check = ({ courses, staff, seed }: { courses: string[]; staff: string[]; seed: number }) => {
      const random = seededRandom(seed);
      const { pick, recase, loosely, blank, code, place } = typist(random);
      const wishes = staff.map(() => shuffled(courses, random).slice(0, pick([1, 2, 4])));
      const byType = (list: string[]) =>
        COURSE_TYPES.map((_, type) => list.filter((c) => courses.indexOf(c) % 4 === type));
      const layouts: Record<string, { headers: string[]; rows: (list: string[]) => CellValue[][] }> = {
        rows: {
          headers: TYPES.map((words) => loosely(pick(words))),
          rows: (list) => [0, 1, 2].map((at) => byType(list).map((codes) => (codes[at] ? code(codes[at]) : blank()))),
        },
        cells: {
          headers: TYPES.map((words) => loosely(pick(words))),
          rows: (list) => [byType(list).map((codes) => codes.map(code).join(pick(["; ", ";", "\n", ", "])) || blank())],
        },
        ranking: {
          headers: [1, 2, 3, 4].map((at) => loosely(`${pick(["Preference", "Choice"])} ${at}`)),
          rows: (list) => [[0, 1, 2, 3].map((at) => (list[at] ? code(list[at]) : blank()))],
        },
        grid: {
          headers: courses.map((course) => `${recase("Your rating")} [${code(course)}]`),
          rows: (list) => [
            courses.map((course) =>
              list.includes(course) ? pick([String, Number])(9 - 2 * list.indexOf(course)) : blank(),
            ),
          ],
        },
        wishes: {
          headers: [loosely(pick(HEADERS.code)), loosely("Rank")],
          rows: (list) =>
            shuffled(
              list.map((course, at) => [code(course), pick([String, Number])(at + 1)]),
              random,
            ),
        },
      };
      const { headers, rows } = layouts[layout];
      const category = (at: number) => pick<CellValue>([at, `${at}`, `x${at}`, `X ${at}`, `${at}.0`, `${at},0`]);
      const isOnce = random() < 0.5;
      const body = staff.flatMap((name, i) =>
        rows(wishes[i]).map((row, at) => [
          ...(at > 0 && isOnce ? ["", ""] : [at > 0 ? recase(name) : ` ${name}`, category((i % 3) + 1)]),
          ...row,
        ]),
      );
      const reading = readDepartment([
        place(pick(["Sheet1", loosely("Preferences"), "p.csv"]), [
          [loosely(pick(HEADERS.name)), loosely(pick(HEADERS.category)), ...headers],
          ...body,
        ]),
        place(pick(["Sheet2", loosely("Course list"), "c.csv"]), [
          [loosely(pick(HEADERS.code)), recase("Type"), loosely(pick(HEADERS.sections))],
          ...courses.map((course, at) => [course, loosely(pick(TYPES[at % 4])), pick([2, "2", " 2.0"])]),
        ]),
      ]);
      const tiers = (list: string[]) =>
        ["rows", "cells"].includes(layout)
          ? [0, 1, 2].map((at) =>
              byType(list)
                .flatMap((codes) => codes[at] ?? [])
                .sort()
                .join(" = "),
            )
          : list;
      expect(found(reading)).toEqual([]);
      expect(people(reading.department)).toEqual(
        staff.map((name, i) => `${name} (${(i % 3) + 1}): ${tiers(wishes[i]).filter(Boolean).join(" > ")}`),
      );
      expect(reading.department).toMatchObject({
        courses: courses.map((code) => ({ code })),
        classes: courses.map((_, at) => ({ type: COURSE_TYPES[at % 4], sections: 2 })),
      });
    };
    fc.assert(fc.property(department, check), { seed: SEED, numRuns: 80 });
  });
});
