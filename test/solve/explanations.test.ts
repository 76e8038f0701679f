import { DEFAULT_OPTIONS } from "../../src/model/options";
import { contradictions } from "../../src/solve/explain/contradictions";
import { solve } from "../../src/solve/solve";
import { allMatrices } from "./exhaustive";
import { plainDepartment, rounds } from "./plain-department";
import { dice, FEATURES, LIMITS_OF_A_YEAR, smallPlan } from "./small-departments";
import { checkExplanation } from "./stated-facts";

/** Half of the kinds of limit, so that each is at times the only one in the way. */
function departmentAt(seed) {
  const { random } = dice(seed);
  return smallPlan(seed, [
    "times",
    "rules",
    "narrowed",
    ...[...FEATURES, ...LIMITS_OF_A_YEAR].filter(() => random() < 0.5),
  ]);
}

test("every explanation's stated facts are true of the department, and conflict by themselves", async () => {
  const seen = new Set<string>();
  for (const seed of rounds(5)) {
    const department = departmentAt(`facts ${seed}`);
    const options = { ...DEFAULT_OPTIONS, count: 1, listedOnly: seed % 5 === 0, allowUnstaffed: seed % 7 === 0 };
    if (allMatrices(department, options, 1).length > 0) continue;
    for (const { message } of (await solve(department, options)).problems)
      for (const form of checkExplanation(department, options, message)) seen.add(form);
  }
  const kinds =
    "Free then,missing,Nobody,unavailable,same time,same person,new course,counts as,the sections of,qualified";
  for (const kind of kinds.split(",")) expect([...seen].join()).toContain(kind);
});

test("a rule that is warned of cannot be met, even with sections left unstaffed", () => {
  let warned = 0;
  for (const seed of rounds(3)) {
    const department = departmentAt(`warned ${seed}`);
    for (const { cell, related = [] } of contradictions(department)) {
      const cells = [cell, ...related.flatMap((at) => (at.sheet === "Rules" ? at.cell : []))];
      const rules = department.rules.filter(({ kind, source }) => kind === "qualified" || cells.includes(source.cell));
      expect(allMatrices({ ...department, rules }, { allowUnstaffed: true }, 1)).toEqual([]);
      warned++;
    }
  }
  expect(warned).toBeGreaterThan(20);
});

test.each([
  [
    [["Ines", "B", "must"]],
    "Rules row 2 says that Ines must teach B, but Ines is on leave in Spring. Change or remove the rule.",
  ],
  [
    [
      ["Ines", "A", "must"],
      ["Tomas", "A", "must"],
    ],
    "Rules rows 2 and 3 say that Ines must teach A and Tomas must teach A, but A (Fall) has only 1 section. Change or remove one of these rules.",
  ],
  [
    [
      ["Tomas", "A", "must"],
      ["Tomas", "B", "must"],
    ],
    "Rules rows 2 and 3 say that Tomas must teach A and Tomas must teach B, but Tomas may teach at most 1 section. Change or remove one of these rules, or raise Max load of Tomas.",
  ],
])("the rules %j are warned of", (rules, words) => {
  const classes = [
    { code: "A", term: "Fall" },
    { code: "B", term: "Spring" },
  ];
  const department = plainDepartment(classes, { Ines: { max: 2, Spring: 0 }, Tomas: { max: 1 } }, rules);
  expect(contradictions(department).map(({ message, remedy }) => `${message} ${remedy}`)).toEqual([words]);
});
