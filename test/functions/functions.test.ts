import { generateCustomFunctionsMetadata } from "custom-functions-metadata";
import { CHECK, COST, METRIC } from "../../src/functions/calculations";
import { metricOf } from "../../src/model/scores";
import { COURSES, PREFERENCES, read, rowsOf, type Sheet } from "../input/fixtures";
import { EXAMPLES } from "../input/layout-examples";
import { error, FunctionError, thrownBy } from "./runtime";

const VALID = `
  Instructor | Course | Load
  Ines Duval | MA 102 | 1.5
  Tomas Berg | MA 101 | 1
  Tomas Berg | MA 501 |
  Yuki Sato  | MA 102 | 0.5
  Yuki Sato  | MA 501 | 0.5`;

describe.each([0, null, ""])("with blank cells arriving as %j", (blank) => {
  /** A rectangle with room to spare, as a formula's range has. */
  const range = (sheet: Sheet, spare = 2): any[][] => {
    const rows = rowsOf(sheet);
    const width = Math.max(...rows.map(({ length }) => length)) + spare;
    return Array.from({ length: rows.length + spare }, (_, row) =>
      Array.from({ length: width }, (_, column) => ((rows[row]?.[column] ?? "") === "" ? blank : rows[row][column])),
    );
  };
  const inputs = [range(PREFERENCES), range(COURSES)] as const;

  test.each([
    [null, [0, 1, 10000]],
    ["points", [2, 1, -1]],
    [" Weight", [60, 30, 0]],
    ["choice", [1, 2, ""]],
    [blank, [0, 1, 10000]],
  ])("COST spills the score %j, with empty text for an empty row", (score, expected) => {
    const names = range("Ines Duval \n ines duval \n Yuki Sato \n \n Yuki Sato", 0);
    const codes = range("MA 102 \n ma101 \n MA 101 \n \n", 0);
    expect(COST(names, codes, ...inputs, score)).toEqual([...expected, "", ""].map((value) => [value]));
  });

  test("METRIC scores a list and a matrix alike", () => {
    const matrix =
      "| MA 101 | MA 102 | MA 501 \n Ines Duval | | 1.5 | \n Tomas Berg | 1 | | 0.5 \n Yuki Sato | | 0.5 | 0.5";
    for (const solution of [range(VALID), range(matrix)]) {
      expect([METRIC(solution, ...inputs), METRIC(solution, ...inputs, "weight")]).toEqual([13, 420]);
    }
  });

  test.each(EXAMPLES)("METRIC agrees with the sheet for $name", ({ preferences, others = {} }) => {
    const department = read(preferences, others).department!;
    const solution = department.instructors.map(
      (_, i) => new Map(department.courses.map((_, c) => [c, 1 + c + 7 * i])),
    );
    const list = solution.flatMap((teaching, i) =>
      [...teaching].map(([c, halves]) => [department.instructors[i].name, department.courses[c].code, halves / 2]),
    );
    const result = METRIC(
      range([["Instructor", "Course", "Load"], ...list]),
      range(preferences),
      range(others.Courses ?? COURSES),
    );
    expect(result).toBe(metricOf(department, solution));
  });

  test("CHECK says Valid, or each broken constraint and rule", () => {
    expect(CHECK(range(VALID), ...inputs)).toBe("Valid");
    const rules = range(
      "Instructor | Course | Rule | Load \n Yuki Sato | MA 102 | must | \n Tomas Berg | MA 101 | never |",
    );
    const instructors = range("Name | Max load \n Omar Haddad | 1");
    expect(CHECK(range(`${VALID} \n Yuki Sato | MA 210`), ...inputs, rules, instructors)).toBe(
      "MA 210 needs 1 section or nobody, but has 0.5. Yuki Sato has a load of 1.5; their maximum is 1. " +
        "A rule is broken: Tomas Berg must not teach MA 101. Omar Haddad teaches nothing.",
    );
  });

  test("CHECK tells a category of 0 from the blank under a category given once", () => {
    const preferences = range(`${PREFERENCES} \n | | MA 101 \n Lena Koch | 0 \n Omar Haddad | 2`);
    expect(CHECK(range(VALID), preferences, inputs[1], undefined, range("Name | Category \n Omar Haddad | 0"))).toBe(
      "Valid",
    );
  });

  test("people who are only on the Instructors sheet are known when it is given", () => {
    const solution = range("Instructor | Course \n Omar Haddad | MA 101");
    const instructors = range("Name | Category \n Omar Haddad | 1");
    expect(thrownBy(() => METRIC(solution, ...inputs))).toEqual(error("#N/A", "Omar Haddad"));
    expect(METRIC(solution, ...inputs, null, instructors)).toBe(-1);
    expect(COST([["Omar Haddad"]], [["MA 101"]], ...inputs, null, instructors)).toEqual([[10000]]);
  });

  test("an empty solution scores 0", () => expect(METRIC(range("Instructor | Course | Load"), ...inputs)).toBe(0));
});

const [preferences, courses] = [rowsOf(PREFERENCES), rowsOf(COURSES)];

test("COST pairs a column of names with a row of codes", () => {
  expect(COST([["Ines Duval"], ["Tomas Berg"]], [["MA 101", "MA 102"]], preferences, courses)).toEqual([
    [1, 0],
    [0, 10000],
  ]);
});

test("an unknown name or code gives #N/A and is named; in a spill, only in its row", () => {
  expect(thrownBy(() => COST([["Yuki Sato"]], [["MA 999"]], preferences, courses))).toEqual(error("#N/A", "MA 999"));
  expect(COST([["Nobody Here"], ["Yuki Sato"]], [["MA 102"]], preferences, courses)).toEqual([
    [error("#N/A", "Nobody Here")],
    [0],
  ]);
  expect(thrownBy(() => CHECK(rowsOf(`${VALID} \n Yuki Sato | MA 999`), preferences, courses))).toEqual(
    error("#N/A", "MA 999"),
  );
});

test.each([
  ["not a score", () => METRIC(rowsOf(VALID), preferences, courses, "choice")],
  ["same size", () => COST([["a"], ["b"]], [["a"], ["b"], ["c"]], preferences, courses)],
  [
    "row 2, column 3 of solution",
    () => METRIC(rowsOf("Instructor | Course | Load \n Yuki Sato | MA 101 | 0.7"), preferences, courses),
  ],
  ["no row of headers", () => METRIC(rowsOf(VALID), preferences.slice(1), courses)],
])("other mistakes give #VALUE!: %s", (words, call) => expect(thrownBy(call)).toEqual(error("#VALUE!", words)));

test("an error cell matters only where it is needed", () => {
  const withError = (column: number) =>
    preferences.map((row, at) => (at === 1 ? Object.assign([...row], { [column]: new FunctionError("#REF!") }) : row));
  expect(METRIC(rowsOf(VALID), withError(1), courses)).toBe(13);
  expect(thrownBy(() => METRIC(rowsOf(VALID), withError(2), courses))).toEqual(error("#VALUE!", "#REF!"));
  expect(CHECK(rowsOf(VALID), withError(1), courses)).toMatch(/^Cannot check.*#REF!.*row 2, column 2 of preferences/);
});

test("CHECK does not pass over rules that were selected without their headers", () => {
  expect(CHECK(rowsOf(VALID), preferences, courses, [["Tomas Berg", "MA 101", "never"]])).toMatch(/^Cannot check/);
});

test("the metadata describes every function and parameter", async () => {
  const { errors, metadataJson } = await generateCustomFunctionsMetadata("src/functions/functions.ts");
  const { functions } = JSON.parse(metadataJson);
  const signature = ({ id, parameters }: any) =>
    `${id}(${parameters.map((p: any) => (p.optional ? `[${p.name}]` : p.name)).join(", ")})`;
  expect(errors).toEqual([]);
  expect(functions.map(signature)).toEqual([
    "COST(instructor, course, preferences, courses, [score], [instructors], [glossary], [term], [section])",
    "METRIC(solution, preferences, courses, [score], [instructors], [glossary], [options], [rules], [lastYear])",
    "CHECK(solution, preferences, courses, [rules], [instructors], [glossary], [options], [lastYear], [finished], [from])",
  ]);
  expect(functions.flatMap((f: any) => [f, ...f.parameters]).filter((item: any) => !item.description)).toEqual([]);
});
