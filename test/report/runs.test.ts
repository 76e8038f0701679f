import { DEFAULT_OPTIONS } from "../../src/model/options";
import { markingOf } from "../../src/report/record";
import { describeRun } from "../../src/report/run";
import { findRuns, nextRunNumber } from "../../src/report/runs";
import { wasEdited } from "../../src/report/solution/edited";
import { BEST, COURSES, grid, gridsOf, inputsOf, runOf } from "./fixtures";

const marked = (text: string) => grid("Sheet", [[text]]);
const another = (run: number, id: string) => gridsOf(runOf(inputsOf(), [BEST], { identity: { run, id } }));

describe("runs", () => {
  it("are found by their top rows under any names and in any order, newest first", () => {
    const sheets = [...another(4, "later"), ...gridsOf(runOf())]
      .reverse()
      .map((sheet, at) => ({ ...sheet, name: `Tab ${at}`, rows: sheet.rows.slice(0, 1) }));
    const [newest, oldest] = findRuns([COURSES, ...sheets]);
    expect([newest.run, oldest.run, oldest.summary?.name, oldest.unfinished]).toEqual([4, 1, "Tab 1", false]);
    expect(oldest.solutions.map(({ sheet, record }) => [sheet.name, record.rank, record.metric])).toEqual([
      ["Tab 3", 1, 12],
      ["Tab 2", 2, 8],
    ]);
    expect(oldest.sheets).toHaveLength(4);
    expect(nextRunNumber(sheets)).toBe(5);
  });

  it("of two co-authors stay apart when numbered alike", () => {
    expect(findRuns([...another(1, "mine"), ...another(1, "yours")]).map(({ id }) => id)).toEqual(["mine", "yours"]);
  });

  it("show a half-written sheet as no solution", () => {
    const sheet = marked(describeRun(runOf())[0].mark!.unfinished);
    expect(findRuns([sheet])).toMatchObject([{ unfinished: true, solutions: [], sheets: [sheet] }]);
  });

  it("are numbered past a name that is taken", () => {
    expect([nextRunNumber([COURSES]), nextRunNumber([grid("RUN 7 summary", [])])]).toEqual([1, 8]);
    expect(nextRunNumber([grid("Run 3 Fairest", []), grid("Run 2027 budget", [])])).toBe(4);
  });
});

describe("a record", () => {
  it("of version 1 stays readable, with unknown fields and missing options", () => {
    const text =
      'allot:output:{"version":1,"run":2,"id":"a","options":{"seed":4},"inputs":"x","role":"solution","rank":1,' +
      '"label":"Solution 1","metric":12,"weight":360,"proven":true,"list":"1plwxmc","colour":"red"}';
    const sheet = grid("Old", [[text], ["Instructor", "Course", "Load"], ...BEST]);
    expect(markingOf(sheet)).toMatchObject({ state: "finished", record: { options: { ...DEFAULT_OPTIONS, seed: 4 } } });
    expect(wasEdited(sheet)).toBe(false);
  });

  it("of a newer version is left alone, but keeps its number", () => {
    const sheet = marked('allot:output:{"version":2,"run":6,"role":"solution"}');
    expect([findRuns([sheet]), nextRunNumber([sheet])]).toEqual([[], 7]);
  });

  it.each(["", "{", "null", "[1]", '{"version":1,"run":"x","role":"solution"}'])(
    "that is damaged (%s) is no run",
    (json) => {
      expect(markingOf(marked(`allot:output:${json}`))).toEqual({ state: "other" });
    },
  );
});
