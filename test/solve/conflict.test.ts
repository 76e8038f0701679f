import { DEFAULT_OPTIONS } from "../../src/model/options";
import { Deadline } from "../../src/solve/deadline";
import { explainConflict } from "../../src/solve/explain/conflict";
import { countShortage } from "../../src/solve/explain/count/shortage";
import { solve } from "../../src/solve/solve";
import { allMatrices, keeps } from "./exhaustive";
import { JARGON, plainDepartment, rounds } from "./plain-department";
import { departmentOf, seeds, smallDepartment, smallPlan } from "./small-departments";

const ONE = { ...DEFAULT_OPTIONS, count: 1 };
const subsets = (items) => items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]]);
const cellsOf = (problem) => [problem, ...(problem.related ?? [])].map(({ sheet, cell }) => `${sheet} ${cell}`);

test("the rules named do conflict, and no fewer do", async () => {
  const sizes = new Set();
  for (const seed of rounds(1.5)) {
    const department = smallDepartment(`conflict ${seed}`, { mostRules: 9 });
    const matrices = allMatrices({ ...department, rules: [] });
    const conflicts = (rules) => !matrices.some((matrix) => rules.every((rule) => keeps(department, matrix, rule)));
    if (!conflicts(department.rules)) continue;

    const cells = cellsOf((await solve(department, ONE)).problems[0]);
    const named = department.rules.filter(({ source }) => cells.includes(`Rules ${source.cell}`));
    expect(conflicts(named)).toBe(true);
    expect(subsets(department.rules).filter((rules) => rules.length < named.length && conflicts(rules))).toEqual([]);
    sizes.add(named.length);
  }
  expect([...sizes]).toEqual(expect.arrayContaining([0, 1, 2, 3]));
});

test("on any department, what is named is impossible by itself, and hiring is offered just when it helps", async () => {
  const seen = new Set();
  for (const seed of rounds(1.5)) {
    const department = smallPlan(`conflict ${seed}`);
    const options = { ...ONE, listedOnly: seed % 5 === 0, allowUnstaffed: seed % 7 === 0 };
    const isPossible = allMatrices(department, options).length > 0;
    const counted = countShortage(department, options);
    if (counted) expect(isPossible).toBe(false);
    if (isPossible) continue;

    const { status, problems, unstaffedWouldHelp, rulesInTheWay = [] } = await solve(department, options);
    expect(status).toBe("infeasible");
    if (unstaffedWouldHelp) expect(problems).toHaveLength(1);
    if (rulesInTheWay.length > 0) {
      const rules = department.rules.filter((rule) => !rulesInTheWay.includes(rule));
      expect(allMatrices({ ...department, rules }, { ...options, allowUnstaffed: true }, 1)).not.toEqual([]);
      for (const { source } of rulesInTheWay) expect(problems.flatMap(cellsOf)).toContain(`Rules ${source.cell}`);
      seen.add("rules in the way");
    }
    expect(`${problems[0].message} ${problems[0].remedy}`).not.toMatch(
      new RegExp(`${JARGON.source}|undefined|NaN|cut short`),
    );
    expect(unstaffedWouldHelp).toBe(allMatrices(department, { ...options, allowUnstaffed: true }).length > 0);

    // Required classes that are not named become electives, and `never` rules that are not named go.
    const cells = cellsOf(problems[0]);
    const isNamed = (...places) => places.some((at) => cells.includes(`${at.sheet} ${at.cell}`));
    const rest = {
      ...department,
      classes: department.classes.map((one) =>
        isNamed(one.source, one.origins.meets) ? one : { ...one, type: "FD_Elec" },
      ),
      rules: department.rules.filter(({ kind, source }) => kind !== "never" || isNamed(source)),
    };
    expect(allMatrices(rest, options)).toEqual([]);
    seen.add(`${problems[0].code} ${counted !== null}`).add(unstaffedWouldHelp);
  }
  expect([...seen]).toEqual(
    expect.arrayContaining(["shortage true", "shortage false", "conflict false", "rules in the way", true, false]),
  );
});

const COURSES = { Logic: ["FD_CDC", 1], Ethics: ["FD_CDC", 1], Kant: ["HD_Elec", 1] };
const PEOPLE = { Ines: [2], Tomas: [2], Wren: [1] };
const inHalves = (...rules) =>
  departmentOf(
    COURSES,
    PEOPLE,
    rules.map((rule) => rule.split(",").map((part) => Number(part) || part)),
  );
const classes = (codes, rest = {}) => codes.split(" ").map((code) => ({ code, ...rest }));
const qualify = (names, codes) => names.flatMap((name) => codes.map((code) => [name, code, "qualified"]));
const HIRE = "or leave sections unstaffed, to be hired for.";

test.each([
  [
    inHalves("Ines,Logic,must,1", "Wren,Kant,never", "Ines,Ethics,must"),
    ["conflict", "Rules A2"],
    "Rules rows 2 and 4 give Ines a load of 1.5; their maximum is 1.",
    "Change or remove one of these rules, or raise the category of Ines to 3.",
  ],
  [
    inHalves("Ines,Logic,must,1", "Wren,Logic,must"),
    ["conflict", "Rules A2"],
    "Rules rows 2 and 3 cannot be met: Ines must teach 1 of Logic, and Wren must teach Logic, but Logic has only 1 section.",
    "Change or remove one of these rules, or give Logic 2 sections.",
  ],
  [
    inHalves("Ines,Logic,must", "Ines,Logic,never"),
    ["conflict", "Rules A2"],
    "Rules rows 2 and 3 cannot be met: Ines must teach Logic, but Ines must not teach Logic.",
    "Change or remove one of these rules.",
  ],
  [
    inHalves("Ines,Logic,never", "Tomas,Logic,never"),
    ["shortage", "Rules A2"],
    "Logic needs 1 section; the people whom the rules allow (Wren) can teach 0.5, so 1 half-section is missing. Rules rows 2 and 3 keep out Ines and Tomas.",
    `Change or remove one of these rules, or raise the category of Wren by 1, ${HIRE}`,
  ],
  [
    inHalves(",Kant,must"),
    ["shortage", "Rules A2"],
    "CDCs and the electives that must run need 3 sections; instructors can teach 2.5, so 1 half-section is missing. Rules row 2 makes Kant run.",
    `Change or remove the rule, or add instructors, or raise categories by 1 in all, or offer fewer CDC sections, ${HIRE}`,
  ],
  [
    plainDepartment(
      classes("A B C", { meets: "T 13" }),
      { Ines: { max: 3 }, Tomas: { max: 3 }, Wren: { max: 3, away: "T 13" }, Yusuf: { max: 3 } },
      qualify(["Ines", "Tomas", "Wren"], ["A", "B", "C"]),
    ),
    ["shortage", "Courses E2", "Instructors F4", "Rules A2"],
    "Three classes meet on Tuesday at 13:00, and only two of the people qualified for them are free. The classes are A, B and C. Free then: Ines and Tomas.",
    `Move a class to another time, or qualify more people, or free somebody who is unavailable, ${HIRE}`,
  ],
  [
    plainDepartment([...classes("A B C", { term: "Fall", credits: 3 }), { code: "D", term: "Spring", credits: 3 }], {
      Ines: { max: 12, Fall: 3 },
      Tomas: { max: 12, Fall: 3 },
    }),
    ["shortage", "Instructors C2", "Instructors C3"],
    "Required classes in Fall need 9 credits; instructors can teach 6, so 3 credits are missing.",
    `Add instructors, or raise Max Fall by 3 in all, or offer fewer required sections, ${HIRE}`,
  ],
  [
    plainDepartment(classes("A B C"), { Ines: { max: 3, preps: 1 }, Tomas: { max: 3, preps: 1 } }),
    ["shortage", "Instructors E2", "Instructors E3", "Courses A4"],
    "A, B and C are 3 courses to prepare; instructors may prepare 2 in all.",
    `Add instructors, or raise Max preps by 1 in all, or offer fewer required courses, ${HIRE}`,
  ],
  [
    plainDepartment(classes("A B C"), { Ines: { max: 3, preps: 1 }, Tomas: { max: 1 } }),
    ["shortage", "Courses A4", "Instructors E2", "Instructors B3"],
    "A, B and C cannot all be staffed: Tomas may teach at most 1 section, and Ines may prepare at most 1 course.",
    `Raise Max load of Tomas, or raise Max preps of Ines, ${HIRE}`,
  ],
  [
    plainDepartment(classes("A B", { meets: "M 9" }), { Ines: { max: 3 }, Tomas: { max: 3 } }, [
      ["Ines", "A", "must"],
      ["Ines", "B", "must"],
    ]),
    ["conflict", "Rules A2", "Rules A3", "Courses E2", "Courses E3"],
    "Rules rows 2 and 3 cannot be met: Ines must teach A, and Ines must teach B, but A and B both meet on Monday at 09:00.",
    "Change or remove one of these rules, or move a class to another time.",
  ],
  [
    plainDepartment(
      classes("A", { meets: "F 9" }),
      { Ines: { max: 1, away: "F 9" }, Tomas: { max: 1 } },
      qualify(["Ines"], ["A"]),
    ),
    ["shortage", "Courses A2", "Rules A2", "Instructors F2"],
    "Nobody can teach A: each person is not qualified for it, or is unavailable then.",
    `Qualify more people, or free somebody who is unavailable, ${HIRE}`,
  ],
  [
    plainDepartment(classes("A B C", { meets: "TR 9" }), { Ines: { max: 3 }, Tomas: { max: 3, away: "TR 9" } }),
    ["shortage", "Courses E2", "Instructors F3"],
    "Three classes meet on Tuesday at 09:00, and only one person is free. The classes are A, B and C. Free then: Ines.",
    `Move a class to another time, or free somebody who is unavailable, ${HIRE}`,
  ],
  [
    plainDepartment([...classes("A", { credits: 3, sections: 2 }), ...classes("B", { credits: 2 })], {
      Ines: { max: 4 },
      Tomas: { max: 4 },
    }),
    ["shortage", "Courses A3", "Instructors B2", "Instructors B3"],
    "A and B cannot both be staffed: Ines and Tomas may each teach at most 4 credits. A has 2 sections; each section of A counts as 3 credits; and each section of B counts as 2 credits.",
    `Raise Max credits, ${HIRE}`,
  ],
])("conflict %# is explained", async (department, [code, first, ...related], message, remedy) => {
  const { problems } = await solve(department, ONE);
  expect(problems).toMatchObject([{ severity: "error", code, message, remedy }]);
  expect(cellsOf(problems[0])[0]).toBe(first);
  expect(cellsOf(problems[0])).toEqual(expect.arrayContaining(related));
});

test("a shortage of staff says by how much", async () => {
  const { problems } = await solve(departmentOf({ Logic: ["FD_CDC", 4] }, PEOPLE), DEFAULT_OPTIONS);
  expect(problems[0].message).toBe("CDCs need 4 sections; instructors can teach 2.5, so 3 half-sections are missing.");
});

test("a remedy counts sections where its cell does, in a department that also has categories", async () => {
  const department = plainDepartment(classes("A B"), { Ines: { max: 1 }, Tomas: { max: 2 } }, [
    ["Ines", "A", "must"],
    ["Ines", "B", "must"],
  ]);
  const { problems } = await solve({ ...department, wording: { categories: true } }, ONE);
  expect(problems[0].remedy).toContain("raise Max load of Ines to 2");
});

test("a conflict among a few is found among many", async () => {
  const crowd = Object.fromEntries(seeds(300).map((i) => [`Person ${i}`, { max: 3, preps: 2 }]));
  const rows = [...seeds(400).map((k) => ({ code: `GEO ${k}` })), ...classes("A B C")];
  const rules = [...qualify(["Person 7"], ["A", "B"]), ["Person 7", "C", "must"]];
  const { problems } = await solve(plainDepartment(rows, crowd, rules), ONE);
  expect(problems[0].message).toMatch(
    /^A and B cannot both be staffed: Person 7 must teach C; only Person 7 is qualified for A and B; and Person 7 may prepare at most 2 courses\. See Rules row 4\.$/,
  );
});

test("with no time left, a count still explains, and otherwise the answer claims only what is known", async () => {
  const explained = async (department) => (await explainConflict(department, ONE, new Deadline(0))).problems[0].message;
  expect(await explained(inHalves("Ines,Logic,never", "Tomas,Logic,never"))).toMatch(/^Logic needs 1 section/);
  expect(await explained(plainDepartment(classes("A B C"), { Ines: { max: 3, preps: 1 }, Tomas: { max: 1 } }))).toMatch(
    /cut short\. A first attempt got stuck at C\./,
  );
});
