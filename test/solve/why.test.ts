import { DEFAULT_OPTIONS } from "../../src/model/options";
import { halvesTaught } from "../../src/model/solution";
import { solve } from "../../src/solve/solve";
import { whyNot } from "../../src/solve/why";
import { byKey, distance, matrixOf, ranking, score } from "./exhaustive";
import { plainDepartment, planOf, rounds } from "./plain-department";
import {
  departmentOf,
  dice,
  FEATURES,
  LIMITS_OF_A_YEAR,
  scribbledSolution,
  smallDepartment,
  smallPlan,
  WISHES,
} from "./small-departments";

const bestOf = (entries) => entries.filter(({ key }) => byKey(key, entries[0].key) === 0).map(({ matrix }) => matrix);

const EVERYTHING = [...FEATURES, ...LIMITS_OF_A_YEAR, ...WISHES];

/** A wish for a course, for some of its classes or for a free hour, and the department in which it is a limit. */
function wishIn(department, instructor, { oneOf }) {
  const { course, term, section } = oneOf(department.classes);
  const filter = oneOf([{ course }, { course }, { course, term }, { course, term, section }, undefined]);
  if (filter) return [filter, { ...department, rules: [...department.rules, { kind: "must", instructor, ...filter }] }];
  const times = [{ day: "M", from: 540, to: 600, term: oneOf([undefined, term]) }];
  const instructors = department.instructors.map((person, i) =>
    i === instructor ? { ...person, unavailable: [...(person.unavailable ?? []), ...times] } : person,
  );
  return [
    { times, when: "on Monday at 9" },
    { ...department, instructors },
  ];
}

test("the answer has the best score and the fewest changes at it, the smallest change, and the wish's own price", async () => {
  const seen = new Set();
  for (const seed of rounds(1)) {
    const chance = dice(`why ${seed}`);
    const { upTo, oneOf, random } = chance;
    const department =
      seed % 4 === 1
        ? smallDepartment(`why ${seed}`, { mostRules: 2 })
        : smallPlan(`why ${seed}`, ["times", ...EVERYTHING.filter(() => random() < 0.5)]);
    const options = {
      ...DEFAULT_OPTIONS,
      electives: oneOf(["best", "best", "fill"]),
      allowIdle: oneOf([false, false, true]),
      allowUnstaffed: oneOf([false, true]),
      wishCost: oneOf([2, 5]),
    };
    const free = ranking(department, options);
    const solved = seed % 3 === 0 && (await solve(department, { ...options, count: 1 })).solutions[0];
    const solution = solved ? solved.solution : scribbledSolution(department, seed);
    const instructor = upTo(department.instructors.length - 1);
    const [wish, ruled] = wishIn(department, instructor, chance);

    const answer = await whyNot(department, options, { instructor, ...wish, solution });
    const best = bestOf(ranking(ruled, options));
    seen.add(answer.possible);
    expect(answer.possible).toBe(best.length > 0);
    if (!answer.possible) {
      expect(answer.verdict.includes("even without this wish")).toBe(free.length === 0);
      continue;
    }

    const before = matrixOf(department, solution);
    const scoreOf = (matrix) => score(department, matrix, options);
    expect(best).toContainEqual(matrixOf(department, answer.best.solution));
    expect(answer.best.score).toBe(scoreOf(best[0]));
    expect(answer.best.changed).toHaveLength(Math.min(...best.map((matrix) => distance(matrix, before))));
    // A wish counts as a qualification, so it can make a department possible.
    expect(answer.price).toBe(free.length > 0 ? scoreOf(free[0].matrix) - answer.best.score : undefined);
    expect(answer.reoptimisingGain).toBe(free.length > 0 ? scoreOf(free[0].matrix) - scoreOf(before) : undefined);
    // Whoever has fewer points, with no more teaching, is named.
    const only = (matrix, i) => matrix.map((row, other) => row.map((halves) => (other === i ? halves : 0)));
    const after = matrixOf(department, answer.best.solution);
    for (const i of answer.best.changed) {
      if (scoreOf(only(after, i)) >= scoreOf(only(before, i))) continue;
      if (halvesTaught(answer.best.solution[i]) !== halvesTaught(solution[i])) continue;
      expect(answer.best.payers.map((payer) => payer.instructor)).toContain(i);
      seen.add("somebody pays");
    }

    const isBest = bestOf(free).map(String).includes(String(before));
    expect(answer.isFromBest).toBe(isBest);
    if (answer.isGranted || (isBest && answer.best.changed.length <= 2)) expect(answer.smallest).toBeUndefined();
    else if (!isBest || answer.smallest)
      expect(bestOf(ranking(ruled, { ...options, keepAssignments: true }, before))).toContainEqual(
        matrixOf(department, (answer.smallest ?? answer.best).solution),
      );
    seen.add(answer.isGranted ? "has it" : answer.smallest ? "smaller" : "same");
    if (wish.times && !answer.isGranted) seen.add("freed");
  }
  expect(seen).toEqual(new Set([true, false, "has it", "smaller", "same", "freed", "somebody pays"]));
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

describe("with times and terms", () => {
  const department = plainDepartment(
    [
      { code: "A", term: "Fall", meets: "MW 8" },
      { code: "B", term: "Fall", meets: "MW 10" },
      { code: "A", term: "Spring", meets: "MW 8" },
      { code: "C", term: "Spring", meets: "TR 8" },
    ],
    { Ines: { max: 2, wants: ["A", "B", "C"] }, Tomas: { max: 2, wants: ["B", "C", "A"] }, Wren: { max: 0 } },
  );
  const solution = planOf([0, 2], [1, 3], []);
  const ask = (wish, finished = []) => whyNot(department, { ...DEFAULT_OPTIONS, finished }, { ...wish, solution });
  const at8 = (days) => ({ instructor: 0, when: "at 8", times: [...days].map((day) => ({ day, from: 480, to: 540 })) });

  test("a free hour has a price, or a reason", async () => {
    expect((await ask(at8("M"))).verdict).toMatch(
      /^Freeing Ines at 8 costs 12 points\. .*Ines gives up their first choice, A/,
    );
    expect((await ask(at8("F"))).verdict).toBe("Ines already teaches nothing at 8.");
    expect(await ask(at8("MT"))).toMatchObject({
      verdict: "Ines cannot be freed at 8.",
      problems: [{ message: expect.stringContaining("this wish keeps Ines from A (Fall), A (Spring) and C (Spring)") }],
    });
  });

  test("a term that is over stays as it is", async () => {
    const { best } = await ask({ instructor: 1, course: 0 }, ["Fall"]);
    expect(best.solution).toEqual(planOf([0, 3], [1, 2], []));
    expect((await ask({ instructor: 0, course: 1 }, ["Fall"])).verdict).toBe("Ines cannot be given B: Fall is over.");
  });
});

test("a wish costs nothing only when nobody is worse off", async () => {
  const department = plainDepartment([{ code: "A" }, { code: "B" }, { code: "C" }], {
    Ines: { max: 1 },
    Tomas: { max: 1 },
    Wren: { max: 1, wants: ["C"] },
  });
  const question = { instructor: 0, course: 1, solution: planOf([0], [1], [2]) };
  expect((await whyNot(department, DEFAULT_OPTIONS, question)).verdict).toBe(
    "Giving B to Ines costs nothing. It affects 2 people: Ines and Tomas.",
  );
});

test("where the best solution with a wish moves many people, a smaller change is offered too", async () => {
  const department = plainDepartment(
    ["A", "B", "C"].map((code) => ({ code })),
    { Ines: { max: 1, wants: ["A", "B"] }, Tomas: { max: 1, wants: ["B", "C"] }, Wren: { max: 1, wants: ["C", "A"] } },
  );
  const answer = await whyNot(department, DEFAULT_OPTIONS, {
    instructor: 0,
    course: 1,
    solution: planOf([0], [1], [2]),
  });
  expect(answer.verdict).toMatch(
    /^Giving B to Ines costs 6 points\..* A smaller change affects 2 people, and lowers the metric by 8\.$/,
  );
  expect(answer.smallest.solution).toEqual(planOf([1], [0], [2]));
});

test("of two equally small changes, the one that leaves the chair's edit alone is taken", async () => {
  const department = plainDepartment(
    ["A", "B", "C", "D"].map((code) => ({ code })),
    {
      Ines: { max: 2, min: 2, wants: ["B", "A"] },
      Tomas: { max: 1, wants: ["A", "C"] },
      Wren: { max: 1, wants: ["C"] },
    },
  );
  // The chair swapped C and D between Wren and Ines.
  const question = { instructor: 0, course: 0, solution: planOf([1, 2], [0], [3]) };
  const smallestOf = async (isEdited) => {
    const { smallest, best } = await whyNot(department, DEFAULT_OPTIONS, { ...question, isEdited });
    return (smallest ?? best).solution;
  };
  expect(await smallestOf(false)).toEqual(planOf([0, 1], [2], [3]));
  expect(await smallestOf(true)).toEqual(planOf([0, 2], [1], [3]));
});
