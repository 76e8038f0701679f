import { changesBetween } from "../../src/report/changes";
import { compareSolutions } from "../../src/report/compare/comparison";
import { farUnderLoad, worstOff } from "../../src/report/compare/people";
import { scaleOf } from "../../src/report/compare/scale";
import { sentencesApart, whatSetsApart } from "../../src/report/compare/sets-apart";
import { plainDepartment, planOf } from "../solve/plain-department";

const department = plainDepartment(
  [
    { code: "GEO 110", section: "001", title: "Landforms" },
    { code: "GEO 110", section: "002" },
    { code: "GEO 210", title: "Climate" },
    { code: "GEO 604", title: "Glaciers", elective: true },
    { code: "GEO 624", title: "Deserts", elective: true },
  ],
  {
    Ines: { max: 2, wants: ["GEO 624", "GEO 110", "GEO 604"] },
    Tomas: { max: 2, min: 1, wants: ["GEO 110", "GEO 210"] },
    Wren: { max: 4, wants: ["GEO 210", "GEO 110"] },
    Yusuf: { max: 2, min: 0, wants: ["GEO 110"] },
  },
);
const FIRST = planOf([0, 4], [1], [2], []);

test.each([
  [FIRST, "3 of 4 sections are first choices; nobody is below their second choice."],
  [planOf([0, 3], [1], [2], []), "Runs GEO 604 instead of GEO 624; Ines moves down to a third choice."],
  [planOf([0], [1], [2], []), "Does not run GEO 624; Ines loses a first choice."],
  [
    planOf([0, 4], [2], [1], []),
    "Tomas teaches GEO 210 instead of GEO 110 section 002; two people move down to a second choice.",
  ],
  [planOf([0, 4], [1], [2], [3]), "Also runs GEO 604; Yusuf gets a course that they did not list."],
  [
    planOf([0, 4], [2], [], [1]),
    "Tomas teaches GEO 210 instead of GEO 110 section 002, and so moves down to a second choice; Wren loses a first choice.",
  ],
  [planOf([1, 4], [0], [2], []), "The same courses; two people trade sections."],
])("solution %# is set apart from the first", (solution, sentence) => {
  expect(whatSetsApart(department, solution, FIRST)).toBe(sentence);
});

test.each([
  [planOf([0, 4, 3], [1], [2], []), "Also runs GEO 604; Ines takes on a third choice."],
  [
    planOf([0, 4], [1, 2], [], []),
    "Tomas also teaches GEO 210, and so takes on a second choice; Wren loses a first choice.",
  ],
  [
    planOf([0, 4, 3], [2], [1], []),
    "Also runs GEO 604; Ines takes on a third choice; two people move down to a second choice.",
  ],
])("the worst effect is told first, also of teaching more or less (%#)", (solution, sentence) => {
  expect(whatSetsApart(department, solution, FIRST)).toBe(sentence);
});

test("a lost first choice is not hidden by a gain that evens it out", () => {
  const [before, after] = [planOf([4, 3], [], [2], []), planOf([0, 1], [], [2], [])];
  expect(whatSetsApart(department, after, before)).toContain("Ines moves down to a second choice");
  expect(compareSolutions(department, before, after).changes).toMatchObject([{ outcome: "mixed", points: 0 }]);
});

test("nobody is left out of who does worst for coming later in the sheet", () => {
  const names = (solution: ReturnType<typeof planOf>) => worstOff(department, solution, 1).map(({ name }) => name);
  expect(names(planOf([0], [2], [1], []))).toEqual(["Ines", "Tomas", "Wren"]);
  expect(names(planOf([4, 3], [2], [1], []))).toEqual(["Ines"]);
  expect(names(planOf([4, 2], [], [0, 3], []))).toEqual(["Wren", "Ines"]);
});

test("no two cards say the same", () => {
  const solutions = [FIRST, planOf([0, 3], [1], [2], []), planOf([3], [1], [2], [0]), planOf([3], [0, 1], [2], [])];
  const sentences = sentencesApart(department, solutions, ["One", "Two", "Three", "Four"]);
  expect(new Set(sentences).size).toBe(4);
  expect(sentences[3]).toBe("Like Three, but Yusuf gives up GEO 110 section 001, and so loses a first choice.");
});

test("a comparison has titles, puts losers first, and raises what must not be missed", () => {
  expect(compareSolutions(department, planOf([0, 4], [2], [1], []), planOf([2], [1], [], []))).toEqual({
    alerts: [
      "GEO 624 Deserts is cancelled.",
      "GEO 110 section 001 Landforms is left to be hired for.",
      "Ines gets GEO 210 Climate, which they did not list.",
    ],
    changes: [
      {
        ...{ instructor: "Ines", outcome: "worse", points: -12, gains: ["GEO 210 Climate, not listed"] },
        loses: ["GEO 110 section 001 Landforms, second choice", "GEO 624 Deserts, first choice"],
      },
      expect.objectContaining({ instructor: "Wren", outcome: "less" }),
      expect.objectContaining({ instructor: "Tomas", outcome: "better", points: 2 }),
    ],
  });
});

test("the elective of somebody who has gone is cancelled too", () => {
  const baseline = { solution: FIRST, lapsed: [{ instructor: "Ola", course: "GEO 604", load: 1 }] };
  expect(compareSolutions(department, baseline, FIRST)).toMatchObject({
    alerts: ["GEO 604 Glaciers is cancelled."],
    changes: [{ instructor: "Ola", outcome: "gone", loses: ["GEO 604"] }],
  });
  expect(changesBetween(department, baseline, FIRST)).toEqual([
    { instructor: "Ola", from: "GEO 604", to: "no longer here" },
  ]);
});

test("who does worst, and who is far under their load", () => {
  const solution = planOf([2, 3], [], [0], []);
  expect(worstOff(department, solution).map(({ name, words }) => `${name}: ${words}`)).toEqual([
    "Ines: GEO 210, not listed; GEO 604, third choice",
    "Wren: GEO 110 section 001, second choice",
  ]);
  expect(farUnderLoad(department, solution).map(({ name, words }) => `${name}: ${words}`)).toEqual([
    "Tomas: nothing, against a minimum of 1 section",
    "Wren: 1 section, against a maximum of 4",
  ]);
});

test("the ideal is the department's: what is required or listed, as far as the maximums go", () => {
  // All five classes are required or listed, and a first choice scores 6.
  expect(scaleOf(department, FIRST).words).toBe("73% of the 30 that all first choices would score");
  expect(scaleOf(department, planOf([], [0, 1], [2], []))).toMatchObject({ ideal: 30, percent: 60 });

  const courses = [{ code: "A" }, { code: "B", elective: true }, { code: "C", elective: true }];
  const idealOf = (max: number, wants: string[]) =>
    scaleOf(plainDepartment(courses, { Ines: { max, wants } }), planOf([0]))?.ideal;
  expect([idealOf(1, ["A", "B"]), idealOf(3, ["A", "B"]), idealOf(3, [])]).toEqual([4, 8, undefined]);
});
