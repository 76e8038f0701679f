import { DEFAULT_OPTIONS } from "../../src/model/options";
import { solve } from "../../src/solve/solve";
import { plainDepartment, planOf } from "./plain-department";

async function replan(department, before, options = {}, hooks = {}) {
  const from = { solution: before, lapsed: [] };
  const { solutions, problems } = await solve(
    department,
    { ...DEFAULT_OPTIONS, minDifference: 1, ...options },
    { from, ...hooks },
  );
  return { plans: solutions.map(({ solution }) => solution), codes: problems.map(({ code }) => code) };
}

const YEAR = [
  { code: "A", term: "Fall" },
  { code: "B", term: "Fall" },
  { code: "C", term: "Spring" },
];

test("a finished term stays as it was, though it broke limits and a better plan exists", async () => {
  const department = plainDepartment(
    YEAR,
    { Ines: { max: 1, Fall: 1, wants: ["C"] }, Tomas: { max: 3, wants: ["A", "B"] } },
    [["Ines", "A", "never"]],
  );
  expect((await replan(department, planOf([0, 1, 2], []), { finished: ["fall"] })).plans).toEqual([
    planOf([0, 1], [2]),
  ]);
});

test("a link to a finished class holds, and lapses with a warning if its teacher is away", async () => {
  const linked = (Ines) => {
    const department = plainDepartment(YEAR, { Ines, Tomas: { max: 3, wants: ["C"] } });
    return {
      ...department,
      classes: department.classes.map((one, k) => (k === 2 ? { ...one, samePersonAs: 0 } : one)),
    };
  };
  const before = planOf([0, 2], [1]);
  expect((await replan(linked({ max: 2 }), before, { finished: ["Fall"] })).plans).toEqual([before]);
  const { plans, codes } = await replan(linked({ max: 2, Spring: 0 }), before, { finished: ["Fall"] });
  expect([plans, codes]).toEqual([[planOf([0], [1, 2])], expect.arrayContaining(["link-lapsed"])]);
});

test("keep-assignments takes nothing more from those who change anyway", async () => {
  const department = plainDepartment(YEAR, {
    Ines: { max: 2, Spring: 0, wants: ["B", "A"] },
    Tomas: { max: 2, wants: ["A", "B"] },
  });
  const first = async (keepAssignments) =>
    (await replan(department, planOf([0, 2], [1]), { keepAssignments })).plans[0];
  expect([await first(false), await first(true)]).toEqual([planOf([1], [0, 2]), planOf([0], [1, 2])]);
});

test("real alternatives are other ways to cover a leave, and not the same way with an elective added", async () => {
  const department = plainDepartment([...YEAR, { code: "E", term: "Spring", elective: true }], {
    Ines: { max: 0 },
    Tomas: { max: 3, wants: ["A", "C"] },
    Wren: { max: 3, wants: ["B"] },
  });
  const [before, options] = [planOf([2], [0], [1]), { keepAssignments: true }];
  expect((await replan(department, before, options)).plans).toHaveLength(5);
  expect((await replan(department, before, options, { alternativesOnly: true })).plans).toEqual([
    planOf([], [0, 2], [1]),
    planOf([], [0], [1, 2]),
  ]);
});
