import { addRules, removeRules } from "../../src/taskpane/actions/rules";
import { markLeave } from "../../src/taskpane/actions/leave";
import { undo } from "../../src/taskpane/actions/undo";
import { ruleGroups } from "../../src/taskpane/state/rules";
import { lastRuleStep } from "../../src/taskpane/state/selectors";
import { GEOLOGY } from "./geology";
import { paneOver, workbookOf } from "./in-memory";
import { PHYSICS, RULES_HEADER } from "./physics";

const WEN = { instructor: "Wen Zhao", course: "PH 301", load: 1 };
const IRIS = { instructor: "Iris Vance", course: "PH 101", load: 1 };

async function afterAdding(Rules: any[][], kind: "must" | "never", rows: (typeof WEN)[]) {
  const pane = paneOver(workbookOf({ ...PHYSICS, Rules }));
  await addRules(pane, kind, rows);
  const [sheet] = await pane.workbook.readSheets(["Rules"]);
  return { added: sheet.rows.slice(Rules.length), notice: pane.store.get().notice?.text };
}

test("rules go into the sheet's own order of columns", async () => {
  const { added } = await afterAdding([["Rule", "Course", "Load", "Instructor"]], "must", [WEN]);
  expect(added).toEqual([["must", "PH 301", 1, "Wen Zhao", "Keep this"]]);
});

test("a rule that is there already is not added twice", async () => {
  const { added } = await afterAdding([RULES_HEADER, ["wen zhao", "ph301", "must", 1]], "must", [WEN, IRIS]);
  expect(added).toEqual([["Iris Vance", "PH 101", "must", 1, "Keep this"]]);
});

test.each([
  ["never", ["Wen Zhao", "PH 301", "must"]],
  ["must", ["Wen Zhao", "PH 301", "never"]],
  ["must", ["Wen Zhao", "PH 301", "must", 0.5]],
] as const)("a %s rule that goes against %j is refused, and so are the rest", async (kind, earlier) => {
  const { added, notice } = await afterAdding([RULES_HEADER, [...earlier]], kind, [IRIS, WEN]);
  expect(added).toEqual([]);
  expect(notice).toMatch(/^Rules \w2 says that Wen Zhao must/);
});

test("a row whose instructor has gone meanwhile adds nothing", async () => {
  const { added, notice } = await afterAdding([RULES_HEADER], "never", [{ ...WEN, instructor: "Olu Bankole" }]);
  expect(added).toEqual([]);
  expect(notice).toContain("Olu Bankole");
});

async function opened(sheets: Parameters<typeof workbookOf>[0]) {
  const pane = paneOver(workbookOf(sheets));
  await pane.connect();
  const groups = () => ruleGroups(pane.store.get().contents.reading.department);
  return {
    pane,
    rules: () => groups().map(({ words }) => words),
    notice: () => pane.store.get().notice?.text,
    remove: (at: number) => removeRules(pane, groups()[at], groups()[at].source),
    rowsOf: async (name: string) => (await pane.workbook.readSheets([name]))[0].rows,
  };
}

const ORLA = { instructor: "Orla Venn", course: "GEO 110", term: "Fall", section: "B", load: 1 };

describe("rules on a department with terms and sections", () => {
  const ROWS = [ORLA, { ...ORLA, term: "Spring", section: "A" }, { ...ORLA, course: "GEO 210", section: "A" }];
  const WORDS = [
    "Orla Venn must teach GEO 110 section B (Fall)",
    "Orla Venn must teach GEO 110 (Spring)",
    "Orla Venn must teach GEO 210",
  ];

  test("name the term and the section only where those single out the class", async () => {
    const { pane, rules } = await opened(GEOLOGY);
    await addRules(pane, "must", ROWS);
    expect(rules()).toEqual(WORDS);
  });

  test("add their columns to a sheet that lacks them, past the chair's own notes", async () => {
    const Rules = [["Agreed in May"], [...RULES_HEADER, "Notes"], ["Pia Lund", "GEO 220", "never", "", "her request"]];
    const { pane, rules, rowsOf } = await opened({ ...GEOLOGY, Rules });
    await addRules(pane, "must", ROWS);
    expect((await rowsOf("Rules")).slice(0, 3)).toEqual([
      Rules[0],
      [...Rules[1], "Term", "Section", "Added by"],
      Rules[2],
    ]);
    expect(rules()).toEqual(["Pia Lund must not teach GEO 220", ...WORDS]);
  });

  test("add a column of names to a sheet that only says which electives run", async () => {
    const { pane, rules } = await opened({
      ...GEOLOGY,
      Rules: [
        ["Course", "Rule"],
        ["GEO 330", "must"],
      ],
    });
    await addRules(pane, "never", [ROWS[2]]);
    expect(rules()).toEqual(["GEO 330 must run", "Orla Venn must not teach GEO 210"]);
  });

  test.each([
    ["must", ["never", ""], /^Rules \w2 says that Orla Venn must not teach GEO 110\./],
    ["must", ["never", "Spring"], /^Added 1 rule/],
    ["never", ["must", ""], /^Added 1 rule/],
    ["never", ["never", "Fall"], /^The rules say that already/],
  ] as const)("%s for one section, beside %j for the course", async (kind, earlier, expected) => {
    const Rules = [
      ["Instructor", "Course", "Rule", "Term"],
      ["Orla Venn", "GEO 110", ...earlier],
    ];
    const { pane, notice } = await opened({ ...GEOLOGY, Rules });
    await addRules(pane, kind, [ORLA]);
    expect(notice()).toMatch(expected);
  });
});

describe("removing a rule", () => {
  const Rules = [
    [...RULES_HEADER, "Notes"],
    ["Wen Zhao", "PH 301; PH 302", "never", "", "her request"],
    ["Iris Vance", "PH 101", "must", 1, ""],
  ];

  test("empties its row but for the chair's notes, and Undo brings it back", async () => {
    const { pane, rules, remove, rowsOf } = await opened({ ...PHYSICS, Rules });
    const before = rules();
    expect(before).toHaveLength(2);
    await remove(0);
    expect(rules()).toEqual([before[1]]);
    expect((await rowsOf("Rules"))[1].filter(Boolean)).toEqual(["her request"]);
    await undo(pane, lastRuleStep(pane.store.get()));
    expect(rules()).toEqual(before);
    expect(lastRuleStep(pane.store.get())).toBeUndefined();
  });

  test("leaves alone a row that a co-author has changed", async () => {
    const { pane, rules, remove, notice } = await opened({ ...PHYSICS, Rules });
    await pane.workbook.editCells("Rules", [{ cell: "B3", expected: "PH 101", value: "PH 102" }]);
    await remove(1);
    expect(notice()).toBe("The rules have changed meanwhile, so none was removed.");
    expect(rules()).toHaveLength(2);
  });

  test("works on a “Cannot teach” among the wishes", async () => {
    const Preferences = [
      ["Name", "Rank [GEO 110]", "Rank [GEO 210]", "Rank [GEO 220]"],
      ["Orla Venn", 1, 2, "Cannot teach"],
      ["Pia Lund", 2, 1, 3],
    ];
    const { rules, remove } = await opened({ ...GEOLOGY, Preferences });
    expect(rules()).toEqual(["Orla Venn must not teach GEO 220"]);
    await remove(0);
    expect(rules()).toEqual([]);
  });

  test("is refused where its cell says something else too", async () => {
    const Instructors = GEOLOGY.Instructors.map((row) =>
      row.map((cell) => (cell === "before 10" ? "before 10; GEO 330" : cell)),
    );
    const { rules, remove, notice } = await opened({ ...GEOLOGY, Instructors });
    await remove(0);
    expect(notice()).toBe("Emptying Instructors D4 would change more than this rule. Edit it by hand.");
    expect(rules()).toEqual(["Ravi Menon must not teach GEO 330"]);
  });
});

test.each(["leave", "Keep this"])("a rule that cannot be kept is warned of, when the %s comes last", async (last) => {
  const { pane } = await opened(GEOLOGY);
  const acts = [() => addRules(pane, "must", [ORLA]), () => markLeave(pane, "Orla Venn", "Fall")];
  for (const act of last === "leave" ? acts : acts.reverse()) await act();
  const { notice, contents } = pane.store.get();
  expect(notice).toEqual({ intent: "warning", text: expect.stringMatching(/must teach GEO 110.*, but .*leave/) });
  expect(contents.contradictions).toHaveLength(1);
});
