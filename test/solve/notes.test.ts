import { DEFAULT_OPTIONS, OBJECTIVES } from "../../src/model/options";
import { changedSince } from "../../src/model/solution";
import { solve } from "../../src/solve/solve";
import { JARGON, plainDepartment } from "./plain-department";
import { departmentOf, seeds, smallPlan } from "./small-departments";

const messageOf = ({ problems }, code) => problems.find((problem) => problem.code === code)?.message;

test("those left idle are named", async () => {
  const department = departmentOf(
    { Logic: ["FD_CDC", 1] },
    { Ines: [2, "Logic"], Tomas: [2, "Logic"], Wren: [1], Away: [0] },
  );
  expect(messageOf(await solve(department, DEFAULT_OPTIONS), "idle")).toContain("leaves Wren with nothing to teach");
});

test("fair says what it bought and what it cost", async () => {
  const department = departmentOf(
    { A: ["FD_CDC", 1], B: ["FD_CDC", 1], C: ["FD_CDC", 1], D: ["FD_CDC", 1] },
    { Ines: [2, "A"], Tomas: [2, "B", "C"], Wren: [2, "C", "D"], Yusuf: [2, "A", "B", "D"] },
  );
  const result = await solve(department, { ...DEFAULT_OPTIONS, objective: "fair", fairMargin: 20, count: 1 });
  expect(messageOf(result, "fairness")).toMatch(/^Nobody is below their second choice; the metric is 2 lower\./);
});

test("in a re-plan, somebody whose course has gone counts as changed, and so is the one to move", async () => {
  const department = departmentOf(
    { Logic: ["FD_CDC", 1], Kant: ["FD_CDC", 1] },
    { Ines: [4, "Kant", "Logic"], Tomas: [2] },
  );
  const from = {
    solution: [new Map([[0, 2]]), new Map()],
    lapsed: [{ instructor: "Tomas", course: "Hume", load: 1, instructorIndex: 1 }],
  };
  const { solutions } = await solve(department, { ...DEFAULT_OPTIONS, allowIdle: true, count: 1 }, { from });
  expect(changedSince(from, solutions[0].solution)).toEqual([1]);
});

test("those under their minimum are named, with the cell", async () => {
  const department = plainDepartment([{ code: "A", sections: 2 }], {
    Ines: { max: 3, min: 3, wants: ["A"] },
    Tomas: { max: 1, min: 0 },
  });
  expect((await solve(department, { ...DEFAULT_OPTIONS, count: 1 })).problems).toEqual([
    {
      ...{ severity: "warning", code: "under-minimum", sheet: "Instructors", cell: "G2" },
      message:
        "Not everybody can reach their minimum. The best solution leaves Ines (2 of 3) 1 section short; none falls short by less.",
      remedy: "Offer more sections, or lower Min load.",
    },
  ]);
});

test("what is to be hired for is named", async () => {
  const department = plainDepartment(
    [
      { code: "A", term: "Fall" },
      { code: "B", term: "Spring", sections: 2 },
    ],
    { Ines: { max: 1, wants: ["A"] } },
  );
  expect(messageOf(await solve(department, { ...DEFAULT_OPTIONS, allowUnstaffed: true }), "unstaffed")).toBe(
    "2 sections are to be hired for: 2 × B (Spring). No solution leaves fewer.",
  );
});

test("few-preps says what it bought and what it cost", async () => {
  const department = plainDepartment([{ code: "A", sections: 2 }], {
    Ines: { max: 2, wants: [] },
    Tomas: { max: 1, wants: ["A"] },
  });
  const result = await solve(department, { ...DEFAULT_OPTIONS, objective: "few-preps", allowIdle: true });
  expect(messageOf(result, "few-preps")).toBe(
    "A solution with the best metric has as few preparations as any that was found near it.",
  );
  const lists = { Ines: { max: 2, wants: ["B", "A"] }, Tomas: { max: 1, wants: ["A"] } };
  const wider = plainDepartment(
    [
      { code: "A", sections: 2 },
      { code: "B", elective: true },
    ],
    lists,
  );
  const options = { ...DEFAULT_OPTIONS, objective: "few-preps", allowIdle: true, fairMargin: 60 } as const;
  expect(messageOf(await solve(wider, options), "few-preps")).toBe(
    "Beside a solution with the best metric, this has 2 fewer preparations; the metric is 6 lower.",
  );
});

test("a plain department reads plain words in every note", async () => {
  const codes = new Set();
  for (const seed of seeds(30)) {
    const objective = OBJECTIVES[seed % OBJECTIVES.length];
    const { problems } = await solve(smallPlan(`notes ${seed}`), {
      ...DEFAULT_OPTIONS,
      objective,
      count: 2,
      allowUnstaffed: true,
    });
    for (const { code, message, remedy = "" } of problems) {
      expect(`${message} ${remedy}`).not.toMatch(JARGON);
      codes.add(code);
    }
  }
  expect([...codes]).toEqual(
    expect.arrayContaining(["unstaffed", "under-minimum", "idle", "fairness", "few-preps", "even"]),
  );
});
