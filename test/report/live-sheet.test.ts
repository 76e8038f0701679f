import { readSolution } from "../../src/input/solutions/read-solution";
import { metricOf } from "../../src/model/scores";
import { describeRun, type Run } from "../../src/report/run";
import { gridOf } from "../../src/report/sheet";
import { calculated, formulaResults, grid, inputsOf, OTHER, type Row, rowFrom, runOf, tableOf } from "./fixtures";
import { oneEach } from "./one-each";
import { PLAN, yearRun } from "./year";

/** A run's first solution in a formula engine, with no add-in. */
function opened(run: Run) {
  const sheets = describeRun(run);
  const { name } = sheets[0];
  const book = calculated([sheets[0], sheets.at(-1)!]);
  const now = () => book.values(name);
  return {
    sheet: sheets[0],
    engine: book.engine,
    now,
    type: (address: string, ...values: any[]) => book.type(name, address, values),
    fact: (label: string) => rowFrom(now(), label, 1)![0],
    problems: () => tableOf(now(), "Problem").flat(),
    metricAsRead: () =>
      metricOf(run.inputs.department, readSolution(grid(name, now().rows), run.inputs.department).solution!),
  };
}

const VALID = "Valid for the inputs of this run.";

const halves = () => opened(runOf(inputsOf(), [OTHER]));

it.each([
  ["half-sections", () => runOf(inputsOf(), [OTHER])],
  ["somebody idle", () => runOf(inputsOf(), [OTHER.slice(0, 4)])],
  ["a year", () => yearRun()],
  ["a year with gaps", () => yearRun([PLAN.slice(2, 4)], { allowUnstaffed: true })],
])("a sheet stores the results that its formulas give: %s", (_, run) => {
  const { sheet, now } = opened(run());
  const { stored, actual } = formulaResults(sheet, now());
  expect(stored.length).toBeGreaterThan(300);
  expect(actual).toEqual(stored);
});

describe("a sheet of half-sections", () => {
  it("follows edits in any case and spacing, and counts a blank load as a half", () => {
    const { type, now, fact, metricAsRead } = halves();
    type("A33", " pia  LUND", "geo-310", null);
    type("A10", null, null, null);
    type("A11", null, null, null);
    expect(tableOf(now(), "Name", "Teaches", "Maximum", "Status")).toEqual([
      ["Ines Varga", 1, 1, "Full"],
      ["Tomo Arai", 0, 1.5, "✗ Teaches nothing"],
      ["Pia Lund", 1.5, 1, "✗ Over by 0.5"],
    ]);
    expect(tableOf(now(), "Code", "Status").map(([, status]) => status)).toEqual([
      "Runs",
      ...Array(3).fill("✗ Short by 0.5"),
      "Not run",
    ]);
    expect(tableOf(now(), "GEO 101", "GEO 501", "GEO 310")[2]).toEqual([0.5, 0.5, 0.5]);
    expect(now().rows[32].slice(3, 5)).toEqual(["not listed", "Volcanoes"]);
    expect(fact("Metric now")).toBe(metricAsRead());
    expect(fact("Check")).toBe("Tomo Arai: Teaches nothing. GEO 501: Short by 0.5. And 3 more.");
  });

  it.each([
    [["Ines Vagra", "GEO 101", 0.5], "Nobody is named Ines Vagra"],
    [["Ines Varga", "GEO 999", 0.5], "No course is called GEO 999"],
    [[null, "GEO 101", 0.5], "Choose an instructor"],
    [["Ines Varga", null, 0.5], "Choose a course"],
    [["Ines Varga", "GEO 101", 0.7], "Load must be 0.5, 1, 1.5…"],
    [["Ines Varga", "GEO 101", "half"], "Load must be 0.5, 1, 1.5…"],
  ])("says in words what is wrong with %j", (cells, words) => {
    const { type, fact, problems } = halves();
    type("A8", ...cells);
    expect(problems()).toEqual([words]);
    expect(fact("Check")).toContain(`Row 8: ${words}`);
  });

  it("says when rows lie beyond its formulas", () => {
    const { type, fact } = halves();
    type("A34", "Pia Lund", "GEO 310", 1);
    expect(fact("Check")).toMatch(/last rows are not counted/);
  });
});

describe("a sheet of a year", () => {
  it("shows loads by term, in credits, against every limit", () => {
    const { now, fact } = opened(yearRun());
    expect(
      tableOf(
        now(),
        "Name",
        "Status",
        "Teaches",
        "Minimum",
        "Maximum",
        "In Fall",
        "Most in Fall",
        "In Spring",
        "Preps",
      ),
    ).toEqual([
      ["Odile Fenn", "Room for 1", 9, 6, 10, 3, "", 6, 2],
      ["Ravi Stone", "Room for 3", 5, "", 8, 4, 4, 0, 2],
      ["Wen Okoro", "Room for 3", 3, 0, 6, 3, "", 0, 1],
    ]);
    expect([now().rows[5], fact("Check")]).toEqual([expect.arrayContaining(["Loads now, in credits"]), VALID]);
  });

  it("shows a clash in both of its rows, but none between terms", () => {
    const { type, fact, problems } = opened(yearRun());
    type("A11", "Odile Fenn");
    expect(problems()).toEqual(["Clash with ART 210 (Fall)", "Clash with ART 101 section 001 (Fall)"]);
    expect(fact("Check")).toMatch(/^Row 8: Clash with ART 210 \(Fall\)\. Odile Fenn: Over by 3\./);
  });

  it.each([
    ["A10", ["Ravi Stone"], ["Unavailable at this time"], "Ravi Stone: Preps over by 1."],
    ["A13", ["Ravi Stone"], [], "Ravi Stone: Over by 3 in Fall."],
    ["E13", [2], ["Two sections at one time"], "ART 101 section 002 (Fall): Over by 1."],
    ["E13", [0.5], ["Load must be 1, 2, 3…"], "Short by 0.5."],
    ["D13", [null], ["Choose a section, or check the course"], "ART 101 section 002 (Fall): Short by 1."],
    ["D13", ["003"], ["No ART 101 has this term and section"], "ART 101 section 002 (Fall): Short by 1."],
  ])("reports %s changed to %j", (address, cells, inRows, inCheck) => {
    const { type, fact, problems } = opened(yearRun());
    type(address, ...cells);
    expect([problems(), fact("Check")]).toEqual([inRows, expect.stringContaining(inCheck)]);
  });

  it("needs no term or section where only one class fits, as the reader does not", () => {
    const { type, fact, metricAsRead, problems } = opened(yearRun());
    type("A14", "ravi stone", "art340", null, null, null);
    type("C13", "FALL", "2");
    type("C9", "Spring", null);
    expect([problems(), fact("Metric now")]).toEqual([[], metricAsRead()]);
  });

  it.each(["TBA", "tbc", "TBD", " Staff", "Vacant", "Nobody"])("takes %j for nobody, as the reader does", (word) => {
    const { type, now, fact, metricAsRead, problems } = opened(yearRun([PLAN], { allowUnstaffed: true }));
    type("A13", word);
    expect([problems(), fact("Check"), fact("Metric now")]).toEqual([[], VALID, metricAsRead()]);
    expect(now().rows[3]).toContain("To hire for: ART 101 section 002 (Fall)");
  });

  it("shows who is short, and what to hire for", () => {
    const { now, fact } = opened(yearRun([PLAN.slice(2)], { allowUnstaffed: true }));
    expect(fact("Check")).toBe("Odile Fenn: Short by 3.");
    expect(now().rows[3]).toContain("To hire for: ART 101 section 001 (Fall) and 1 more, marked under Staffing");
    expect(tableOf(now(), "Class", "Status").filter(([, status]) => status !== "Runs")).toEqual([
      ["ART 101 section 001 (Fall)", "To hire for: 1"],
      ["ART 101 (Spring)", "To hire for: 1"],
      ["ART 340 (Spring)", "Wanted, not run"],
    ]);
  });
});

describe("whole rows", () => {
  const sideTables = (values: any) => [
    tableOf(values, "Name", "Status", "Teaches"),
    tableOf(values, "Class", "Status"),
  ];

  it.each([8, 9, 13])("deleting row %i leaves the tables and the metric as clearing it does", (row) => {
    const [deleted, cleared] = [opened(yearRun()), opened(yearRun())];
    deleted.engine.removeRows(0, [row - 1, 1]);
    cleared.type(`A${row}`, null, null, null, null, null);
    expect(sideTables(deleted.now())).toEqual(sideTables(cleared.now()));
    expect(tableOf(deleted.now(), "Instructor", "Choice", "Meets")).toEqual(
      tableOf(cleared.now(), "Instructor", "Choice", "Meets"),
    );
    expect(deleted.fact("Metric now")).toBe(deleted.metricAsRead());
    expect(
      deleted
        .now()
        .rows.flat()
        .filter((cell) => cell && typeof cell === "object"),
    ).toEqual([]);
  });

  it("an inserted row counts, empty or copied", () => {
    const typed = opened(yearRun());
    typed.type("A14", "Wen Okoro", "ART 340");
    for (const isCopy of [false, true]) {
      const { engine, type, now, fact } = opened(yearRun());
      engine.addRows(0, [8, 1]);
      if (isCopy) {
        engine.copy({ start: { sheet: 0, row: 20, col: 0 }, end: { sheet: 0, row: 20, col: 60 } });
        engine.paste({ sheet: 0, row: 8, col: 0 });
      }
      type("A9", "Wen Okoro", "ART 340");
      expect([sideTables(now()), fact("Metric now")]).toEqual([sideTables(typed.now()), typed.fact("Metric now")]);
    }
  });

  it("a table says when its spare rows have run out", () => {
    const { engine, now, fact } = opened(yearRun());
    engine.removeRows(0, [8, 21]);
    expect(fact("Check")).toMatch(/not counted/);
    expect(now().rows[5]).toContain("Some are missing: insert copies of a spare row");
  });
});

it("tells apart names and codes just as the reader does", () => {
  const names = [
    "=1+1",
    "+x",
    "007",
    "7",
    "Li Na Wu",
    "Lina Wu",
    "a*",
    "ab",
    "c?",
    "cd",
    ">5",
    "~",
    'Jo "Q" O’Neil',
    "Mæ",
    "Mae",
  ];
  const codes = ["X1", "X*", "Y2", "Y?", "007", "7", ">5", "~Z", "=2+2", "1-2", "12", "6.01", "60.1", "C++", "C#"];
  const { sheet, now, type, problems } = opened(oneEach(names, codes));
  const { stored, actual } = formulaResults(sheet, now());
  expect(actual).toEqual(stored);
  expect(tableOf(gridOf(sheet), "Name", "Status")).toEqual(names.map((name) => [name, "Full"]));
  type("A8", "L*");
  type("A20", 'jo\u00a0"q" o\'neil');
  expect(problems()).toEqual(["Nobody is named L*"]);
});

it("of many electives lists those that run, and still sees another half staffed", () => {
  const codes = Array.from({ length: 250 }, (_, c) => `GEO ${1000 + c}`);
  const inputs = inputsOf([
    grid("Courses", [["Course code", "Type", "Sections"], ...codes.map((code) => [code, "FD_Elec", 1])]),
    grid("Preferences", [
      ["Name", "Category", "FD Elec"],
      ["Pia Lund", 3, "GEO 1200"],
    ]),
  ]);
  const { now, type, problems } = opened(runOf(inputs, [[["Pia Lund", "GEO 1200", 1] as Row]]));
  expect(tableOf(now(), "Code", "Status")).toEqual([["GEO 1200", "Runs"]]);
  type("A9", "Pia Lund", "GEO 1007", 0.5);
  expect(problems()).toEqual(["Not staffed as it needs"]);
});
