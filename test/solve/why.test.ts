import { DEFAULT_OPTIONS } from "../../src/model/options";
import { solve } from "../../src/solve/solve";
import { whyNot } from "../../src/solve/why";
import { byKey, distance, matrixOf, metric, ranking } from "./exhaustive";
import { plainDepartment, planOf, rounds } from "./plain-department";
import { departmentOf, dice, scribbledSolution, smallDepartment, smallPlan } from "./small-departments";

const bestOf = (entries) => entries.filter(({ key }) => byKey(key, entries[0].key) === 0).map(({ matrix }) => matrix);

test("the answer has the best metric and the fewest changes at it, the smallest change, and the wish's own cost", async () => {
  const seen = new Set();
  for (const seed of rounds(1)) {
    const { upTo, oneOf } = dice(`why ${seed}`);
    const department = seed % 2 ? smallDepartment(`why ${seed}`, { mostRules: 2 }) : smallPlan(`why ${seed}`);
    const options = {
      ...DEFAULT_OPTIONS,
      electives: oneOf(["best", "best", "fill"]),
      allowIdle: oneOf([false, false, true]),
      allowUnstaffed: oneOf([false, true]),
    };
    const free = ranking(department, options);
    const solved = seed % 3 === 0 && (await solve(department, { ...options, count: 1 })).solutions[0];
    const solution = solved ? solved.solution : scribbledSolution(department, seed);
    const pair = { instructor: upTo(department.instructors.length - 1), course: upTo(department.courses.length - 1) };

    const answer = await whyNot(department, options, { ...pair, solution });
    const ruled = { ...department, rules: [...department.rules, { kind: "must", ...pair }] };
    const best = bestOf(ranking(ruled, options));
    seen.add(answer.possible);
    expect(answer.possible).toBe(best.length > 0);
    if (!answer.possible) continue;

    const before = matrixOf(department, solution);
    expect(best).toContainEqual(matrixOf(department, answer.best.solution));
    expect(answer.best.metric).toBe(metric(department, best[0]));
    expect(answer.best.changed).toHaveLength(Math.min(...best.map((matrix) => distance(matrix, before))));
    // A wish counts as a qualification, so it can make a department possible.
    const optimum = free.length > 0 ? metric(department, free[0].matrix) : undefined;
    expect(answer.price).toBe(free.length > 0 ? optimum - answer.best.metric : undefined);
    expect(answer.reoptimisingGain).toBe(free.length > 0 ? optimum - metric(department, before) : undefined);

    const isBest = bestOf(free).map(String).includes(String(before));
    if (isBest || answer.isGranted) expect(answer.smallest).toBeUndefined();
    else
      expect(bestOf(ranking(ruled, { ...options, keepAssignments: true }, before))).toContainEqual(
        matrixOf(department, (answer.smallest ?? answer.best).solution),
      );
    seen.add(answer.isGranted ? "has it" : answer.smallest ? "smaller" : "same");
  }
  expect(seen).toEqual(new Set([true, false, "has it", "smaller", "same"]));
});

const COURSES = { Logic: ["FD_CDC", 1], Ethics: ["FD_CDC", 1] };
const solution = [new Map([[0, 2]]), new Map([[1, 2]])];

test.each([
  [
    ["Logic", "Ethics"],
    [],
    "Giving Logic to Tomas leaves the metric as it is. It affects 2 people: Ines and Tomas. " +
      "Ines gives up some of their first choice, Logic, for their second choice, Ethics.",
  ],
  [["Logic"], [["Ines", "Logic", "must", 1]], "Tomas cannot be given Logic."],
])("with the list %j and the rules %j, the verdict is plain", async (list, rules, verdict) => {
  const department = departmentOf(COURSES, { Ines: [2, "Logic", "Ethics"], Tomas: [2, ...list] }, rules);
  expect((await whyNot(department, DEFAULT_OPTIONS, { instructor: 1, course: 0, solution })).verdict).toBe(verdict);
});

describe("after a hand edit that swapped Wren and Yusuf", () => {
  const department = plainDepartment(
    ["A", "B", "C", "D"].map((code) => ({ code })),
    {
      Ines: { max: 1, wants: ["A", "B"] },
      Tomas: { max: 1, wants: ["B", "A"] },
      Wren: { max: 1, wants: ["C"] },
      Yusuf: { max: 1, wants: ["D"] },
    },
  );
  const ask = (instructor, course) =>
    whyNot(department, DEFAULT_OPTIONS, { instructor, course, solution: planOf([0], [1], [3], [2]) });

  test("somebody who has the course is said to have it", async () => {
    expect(await ask(0, 0)).toMatchObject({
      isGranted: true,
      verdict: "Ines already teaches A.",
      best: { metric: 16 },
    });
  });

  test("the smallest change leads and keeps the edit, and the wish's cost stands apart", async () => {
    expect(await ask(1, 0)).toMatchObject({
      smallest: { solution: planOf([1], [0], [3], [2]), changed: [0, 1], metric: 0 },
      ...{ best: { changed: [0, 1, 2, 3], metric: 12 }, price: 4, reoptimisingGain: 12 },
      verdict:
        "The smallest change that gives A to Tomas lowers the metric by 4. It affects 2 people: Ines and Tomas. " +
        "Ines gives up their first choice, A, for their second choice, B. Tomas gives up their first choice, B, for their second choice, A. " +
        "Planned afresh, the wish itself costs 4 points (12 against 16). Planning afresh without it would gain 12 points on this solution.",
    });
  });
});
