import { readDepartment } from "../../src/input/read-department";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { choiceCounts } from "../../src/model/scores";
import { electiveOutcome } from "../../src/model/solution";
import { freeSheetName } from "../../src/report/names";
import { exampleWasChanged, isExampleSheet } from "../../src/report/setup/example-mark";
import { describeGlossary } from "../../src/report/setup/glossary-sheet";
import { describeRulesSheets, missingRuleHeaders, ruleRows } from "../../src/report/setup/rules-sheet";
import { describeExample, describeSetup } from "../../src/report/setup/setup";
import { SETUP_STYLES } from "../../src/report/setup/styles";
import { gridOf, type SheetDescription } from "../../src/report/sheet";
import { solve } from "../../src/solve/solve";
import { calculated, COURSES, formulaResults, grid, inputsOf, PREFERENCES } from "./fixtures";

const names = (sheets: SheetDescription[]) => sheets.map(({ name }) => name);

/** What each dropdown of a sheet offers, of those that read a range. */
function listsOf({ engine }: ReturnType<typeof calculated>, sheet: SheetDescription) {
  const dropdowns = sheet.dropdowns!.filter(({ source }) => typeof source === "string");
  return dropdowns.map(({ source }) => {
    const range = engine.simpleCellRangeFromString((source as string).slice(1), 0)!;
    return engine.getRangeValues(range).flat();
  });
}

function offered(book: ReturnType<typeof calculated>, sheets: SheetDescription[], name = "Preferences") {
  return listsOf(
    book,
    sheets.find((sheet) => sheet.name === name)!,
  ).map((list) => list.filter(Boolean));
}

describe("set-up", () => {
  it.each(SETUP_STYLES)("makes %s sheets that the reader knows, and whose only fault is being empty", (style) => {
    const reading = readDepartment(describeSetup({}, [], style).map(gridOf));
    expect(Object.keys(reading.sheets).sort()).toEqual(["courses", "instructors", "preferences", "rules"]);
    expect(reading.problems.map(({ code }) => code).sort()).toEqual(["no-courses", "no-instructors"]);
  });

  it("adds only what is missing, under names that are free", () => {
    expect(names(describeSetup(inputsOf().sheets, ["Courses", "Preferences", "RULES"]))).toEqual([
      "Instructors",
      "Rules 2",
      "Allot lists",
    ]);
    const example = describeExample();
    expect(describeSetup(inputsOf(example.map(gridOf)).sheets, names(example))).toEqual([]);
  });

  it("offers only courses of a column's type, as Courses grows and shrinks", () => {
    const sheets = describeSetup({}, []);
    const book = calculated(sheets);
    expect(offered(book, sheets)).toEqual([[], [], [], []]);
    book.type("Courses", "A4", ["GEO 101", "FD_CDC"]);
    book.type("Courses", "A5", ["GEO 610", "hd elec"]);
    book.type("Courses", "A300", ["GEO 102", "FD.CDC"]);
    expect(offered(book, sheets)).toEqual([["GEO 101", "GEO 102"], [], [], ["GEO 610"]]);
    book.engine.removeRows(book.engine.getSheetId("Courses")!, [3, 1]);
    expect(offered(book, sheets)).toEqual([["GEO 102"], [], [], ["GEO 610"]]);
  });

  it("starts every list with a blank, so that Excel opens it at the top", () => {
    const sheets = describeExample();
    const book = calculated(sheets);
    const tops = sheets.flatMap((sheet) => listsOf(book, sheet)).map(([first, second]) => [first, typeof second]);
    expect(tops).toEqual(Array(6).fill([null, "string"]));
  });

  it("offers each person once on Rules, those who are only on Instructors included", () => {
    const wishes = { ...PREFERENCES, rows: [...PREFERENCES.rows, [" tomo  arai", 3]] };
    const sheets = describeSetup(inputsOf([COURSES, wishes]).sheets, []);
    const book = calculated([COURSES, wishes, ...sheets]);
    const { stored, actual } = formulaResults(sheets.at(-1)!, book.values("Allot lists"));
    expect(actual).toEqual(stored);
    book.type("Instructors", "A4", ["Pia Lund", 1]);
    book.type("Instructors", "A6", ["Ola Berg", 2]);
    book.type("Courses", "A7", ["GEO 620", "HD_Elec", 1]);
    expect(offered(book, sheets, "Rules")).toEqual([
      ["Ines Varga", "Tomo Arai", "Pia Lund", "Ola Berg"],
      ["GEO 101", "GEO 501", "GEO 310", "GEO 320", "GEO 610", "GEO 620"],
    ]);
  });

  it("follows a Courses sheet in the user's own order and spelling", () => {
    const rows = [["Autumn"], ["Sections", "Type", "Code"], [1, "UG EL", "GEO 310"], [2, "FD CDC", 101]];
    const courses = grid("Dean's courses", rows);
    const sheets = describeSetup(readDepartment([courses]).sheets, [courses.name]);
    const book = calculated([courses, ...sheets]);
    const lists = sheets.at(-1)!;
    const { stored, actual } = formulaResults(lists, book.values(lists.name));
    expect(actual).toEqual(stored);
    book.type(courses.name, "A5", [1, "ug el", "GEO 320"]);
    expect(offered(book, sheets)).toEqual([["101"], [], ["GEO 310", "GEO 320"], []]);
  });
});

it("has an example of 30 with no problems and with real trade-offs", async () => {
  const { department, problems } = inputsOf(describeExample().map(gridOf));
  expect([department.instructors.length, problems]).toEqual([30, []]);
  const [best, fair] = await Promise.all(
    (["metric", "fair"] as const).map((objective) => solve(department, { ...DEFAULT_OPTIONS, objective, count: 1 })),
  );
  const { solution, metric } = best.solutions[0];
  expect(best).toMatchObject({ status: "optimal", problems: [] });
  expect(choiceCounts(department, solution).atPlace[1]).toBeGreaterThan(0);
  expect(electiveOutcome(department, solution).wanted.length).toBeGreaterThan(0);
  expect(fair.solutions[0].metric).toBeLessThan(metric);
});

describe("the plain style", () => {
  const example = describeExample([], "plain");

  it("works with only the columns that are not optional, and offers what the other sheets hold", () => {
    const sheets = describeSetup({}, [], "plain");
    const book = calculated(sheets);
    book.type("Courses", "A5", ["ART 101", "Drawing", "Required", 2]);
    book.type("Instructors", "A5", ["Noor Haddad", 2]);
    book.type("Preferences", "A4", ["Noor Haddad"]);
    book.type("Preferences", "C4", ["ART 101 – Drawing"]);
    const { department, problems } = readDepartment(sheets.map(({ name }) => grid(name, book.values(name).rows)));
    expect([department?.classes, problems]).toMatchObject([[{ sections: 2, split: false }], []]);
    book.type("Courses", "A6", ["ART 210", "Glass", "Elective", 1, "Fall"]);
    book.type("Courses", "A7", ["ART 210", "Glass", "Elective", 1, "Spring"]);
    const codes = ["ART 101", "ART 210"];
    expect(offered(book, sheets)).toEqual(Array(5).fill(["ART 101 – Drawing", "ART 210 – Glass"]));
    expect(offered(book, sheets, "Rules")).toEqual([["Noor Haddad"], codes, ["Fall", "Spring"]]);
  });

  it("uses plain words only", () => {
    expect(JSON.stringify(example)).not.toMatch(/CDC|categor|half.?(a )?section|halves/i);
  });

  it("has an example with no problems, whose trade-offs differ", async () => {
    const { department, problems } = inputsOf(example.map(gridOf));
    expect([department.instructors.length, department.terms, problems]).toEqual([14, ["Fall", "Spring"], []]);
    const { solutions, problems: found } = await solve(department, { ...DEFAULT_OPTIONS, tradeoffs: true });
    expect(found.filter(({ severity }) => severity !== "note")).toEqual([]);
    expect(solutions.filter(({ proven }) => proven).length).toBeGreaterThanOrEqual(4);
  });

  it("gives rules their terms and sections", () => {
    const { department, sheets } = inputsOf(example.map(gridOf));
    const rules = [{ kind: "must", instructor: 1, course: 0, term: 1, section: "B", halves: 2 }] as const;
    const added = describeRulesSheets(sheets, [], department, rules);
    expect(inputsOf([...example.slice(0, 3), added[0]].map(gridOf)).department.rules).toMatchObject(rules);
    expect(ruleRows(sheets.rules!, department, rules).rows).toEqual([
      ["Anders Kvamme", "PSY 101", "must", "Spring", "B", 1, "Keep this"],
    ]);
    expect(missingRuleHeaders({ ...sheets.rules!, columns: { name: 0, term: 1 } }, rules)).toEqual([
      "Section",
      "Load",
      "Added by",
    ]);
  });
});

it.each(SETUP_STYLES)("knows the sheets of the %s example under any name, and which were changed", (style) => {
  const grids = describeExample([], style).map((sheet) => ({ ...gridOf(sheet), name: "Renamed" }));
  expect(grids.map((sheet) => [isExampleSheet(sheet), exampleWasChanged(sheet)])).toEqual(Array(5).fill([true, false]));
  expect(exampleWasChanged({ ...grids[0], rows: [...grids[0].rows, ["OWN 101"]] })).toBe(true);
  expect(describeSetup({}, [], style).map(gridOf).some(isExampleSheet)).toBe(false);
});

it("makes a Glossary that the reader follows", () => {
  const courses = {
    ...COURSES,
    rows: COURSES.rows.map((row) => row.map((cell) => (cell === "Sections" ? "Gruppen" : cell))),
  };
  const glossary = gridOf(describeGlossary([], [["Gruppen", "Sections"]]));
  expect(readDepartment([courses, PREFERENCES, glossary]).sheets.courses?.columns.sections).toBe(2);
  expect(readDepartment([COURSES, PREFERENCES, gridOf(describeGlossary([]))]).problems).toEqual([]);
});

describe("rules", () => {
  const { department, sheets } = inputsOf();
  const rules = [
    { kind: "must", instructor: 1, course: 2, halves: 1 },
    { kind: "never", course: 3 },
  ] as const;

  it("read back from a new Rules sheet", () => {
    const added = describeRulesSheets(sheets, [], department, rules).map(gridOf);
    expect(inputsOf([COURSES, PREFERENCES, ...added]).department.rules).toMatchObject(rules);
  });

  it("fit the columns of an existing one", () => {
    const existing = grid("Rules", [["Rule", "Why", "Course", "Load", "Instructor"]], 2, 1);
    expect(ruleRows(inputsOf([COURSES, PREFERENCES, existing]).sheets.rules!, department, rules)).toEqual({
      left: 1,
      rows: [
        ["must", null, "GEO 310", 0.5, "Tomo Arai"],
        ["never", null, "GEO 320", null, null],
      ],
    });
  });
});

it.each([
  ["a/b[1]?.csv", "a b 1  .csv"],
  ["'quoted'", "quoted"],
  ["History", "History 2"],
  ["", "Sheet"],
  ["X".repeat(40), `${"X".repeat(29)} 2`],
])("makes a legal sheet name of %j", (wanted, name) => {
  expect(freeSheetName(wanted, ["x".repeat(31)])).toBe(name);
});
