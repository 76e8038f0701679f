import { CHECK, COST, METRIC } from "../../src/functions/calculations";
import { PLAN, YEAR } from "../report/year";
import { error, thrownBy } from "./runtime";

const [courses, preferences, instructors] = YEAR.map(({ rows }) => rows as any[][]);
const HEADER = ["Instructor", "Course", "Load", "Term", "Section"];
const listOf = (rows: readonly any[][]) => [HEADER, ...rows.map((row) => HEADER.map((_, c) => row[c] ?? ""))];
const check = (rows: readonly any[][], options?: string) =>
  CHECK(listOf(rows), preferences, courses, undefined, instructors, undefined, options);

test("a whole section counts twice whatever its size, and a blank load is a whole section", () => {
  const blank = PLAN.map((row) => row.with(2, ""));
  for (const rows of [PLAN, blank]) expect(METRIC(listOf(rows), preferences, courses, null, instructors)).toBe(26);
  expect(METRIC(listOf(blank), preferences, courses, null, instructors, undefined, "split halves")).toBe(13);
});

test("COST is about courses, and passes over a list's headers", () => {
  const [names, codes] = [0, 1].map((c) => listOf(PLAN).map((row) => [row[c]]));
  expect(COST(names, codes, preferences, courses).flat()).toEqual(["", 0, 0, 1, 0, 10000, 0]);
});

test("CHECK tells of clashes and limits in the department's unit", () => {
  expect(check(PLAN)).toBe("Valid");
  const words = check(PLAN.with(3, ["Odile Fenn", "ART 210", 1, "Fall", "001"]));
  expect(words).toContain("Odile Fenn has 13 credits; their maximum is 10.");
  expect(words).toMatch(/clash.*Monday at 09:30/);
});

test.each([
  [PLAN.slice(0, -1), "", "needs 1 section but has 0"],
  [PLAN.slice(0, -1), "allow-unstaffed", "Valid"],
  [PLAN.slice(0, -1), " --Allow-Idle, allow unstaffed;--split=whole", "Valid"],
  [PLAN, "listed-only", "did not list it"],
])("CHECK follows its options: %#", (rows, options, words) => expect(check(rows, options)).toContain(words));

test("an unknown option is named", () => {
  expect(thrownBy(() => check(PLAN, "allow-all"))).toEqual(error("#VALUE!", '"allow-all" is not an option'));
});

test("a mistyped name is #N/A, or a sentence when asked", () => {
  const mistyped = PLAN.with(0, ["Odile Fen", "ART 101", 1, "Fall", "001"]);
  expect(thrownBy(() => check(mistyped))).toEqual(error("#N/A", "Odile Fen"));
  expect(check(mistyped, "in-words")).toMatch(/^Cannot check.*"Odile Fen".*Odile Fenn/);
});

test("blank limits are no limits, also where Excel passes them as 0", () => {
  const zeros = (rows: any[][]) =>
    [...rows, rows[0].map(() => "")].map((row) => row.map((cell) => (cell === "" ? 0 : cell)));
  expect(CHECK(zeros(listOf(PLAN)), zeros(preferences), zeros(courses), undefined, zeros(instructors))).toBe("Valid");
});

test("all three read through the Glossary", () => {
  const glossary = [
    ["Word", "Means"],
    ["Nombre", "Name"],
    ["Deseo", "Choice"],
  ];
  const spanish = [["Nombre", "Deseo 1", "Deseo 2", "Deseo 3"], ...preferences.slice(1)];
  expect(COST([["Ravi Stone"]], [["ART 340"]], spanish, courses, null, undefined, glossary)).toEqual([[1]]);
  expect(METRIC(listOf(PLAN), spanish, courses, null, undefined, glossary)).toBe(26);
  expect(CHECK(listOf(PLAN), spanish, courses, undefined, instructors, glossary)).toBe("Valid");
  expect(CHECK(listOf(PLAN), spanish, courses, undefined, instructors)).toMatch(/^Cannot check/);
});
