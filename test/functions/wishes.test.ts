import { CHECK, COST, METRIC } from "../../src/functions/calculations";
import { given, WISHFUL, WISHFUL_PLAN } from "../report/wishful";
import { error, thrownBy } from "./runtime";

const [courses, preferences, instructors, rules, lastYear] = WISHFUL.map(({ rows }) => rows as any[][]);
const listOf = (rows: readonly any[][]) => [["Instructor", "Course", "Load", "Term", "Section"], ...rows];
const total = (score: string | null, options?: string) =>
  METRIC(listOf(WISHFUL_PLAN), preferences, courses, score, instructors, undefined, options, rules, lastYear);
const check = (rows: readonly any[][], ...replan: any[][][]) =>
  CHECK(listOf(rows), preferences, courses, rules, instructors, undefined, null, lastYear, ...replan);
const choice = (name: string, course: string, ...narrowing: string[]) =>
  COST(
    [[name]],
    [[course]],
    preferences,
    courses,
    "choice",
    undefined,
    undefined,
    ...narrowing.map((text) => [[text]]),
  );

test("METRIC gives the metric as before, and the score when asked", () => {
  expect([total(null), total("score"), total("Score", "--wish-cost=0"), total("score", "wish cost 3")]).toEqual([
    30, 0, 24, -12,
  ]);
  for (const options of ["wish-cost", "wish-cost 21", "wish-cost 1.5", "wish-cost -1"])
    expect(thrownBy(() => total("score", options))).toEqual(error("#VALUE!", "from 0 to 20"));
});

test.each([
  ["Ravi Stone", "MUS 101", [], 1],
  ["Ravi Stone", "MUS 101 (Fall)", [], ""],
  ["Ravi Stone", "MUS 101", ["Fall"], ""],
  ["Wen Okoro", "MUS 101 section 002 (Fall)", [], 1],
  ["Wen Okoro", "MUS 101-001", [], 3],
  ["Wen Okoro", "MUS 101", ["Fall", "1"], 3],
])("COST of %s and %s %j is by the best wish that covers it", (name, course, narrowing, expected) => {
  expect(choice(name, course, ...narrowing)).toEqual([[expected]]);
});

test.each([
  [WISHFUL_PLAN, /^Valid$/],
  [given({ 2: "Wen Okoro" }), /Odile Fenn has MUS 201 \(Fall\) without MUS 202/],
  [given({ 0: "Ravi Stone" }), /Ravi Stone.*unavailable/],
  [[...WISHFUL_PLAN, ["Wen Okoro", "MUS 330", 1, "", ""]], /may not teach at the same time/],
  [[...given({ 5: "Wen Okoro" }), ["Ravi Stone", "MUS 330", 1, "", ""]].with(6, given({ 6: "Ravi Stone" })[6]), /new/],
])("CHECK holds a solution to every limit: %#", (rows, words) => expect(check(rows)).toMatch(words));

test("CHECK passes over a finished term, and holds it to the old plan if given that", () => {
  const past = given({ 0: "Ravi Stone" });
  expect([check(past, [["fall"]]), check(past, [["Fall"]], listOf(past))]).toEqual(["Valid", "Valid"]);
  expect(check(past, [["Fall; Spring"]], listOf(WISHFUL_PLAN))).toContain("that term is over");
  expect(thrownBy(() => check(past, [["Autumn 1999"]]))).toEqual(error("#VALUE!", "not a term"));
});
