import { readDepartment } from "../../input/read-department";
import { DEFAULT_OPTIONS } from "../../model/options";
import { metricOf, weightOf } from "../../model/scores";
import { describeRun } from "../../report/run";
import { gridOf, type SheetDescription } from "../../report/sheet";
import { scratchMark } from "./scratch";

const INPUTS: readonly SheetDescription[] = [
  {
    name: "Allot test courses",
    rows: [
      ["Course code", "Title", "Type", "Sections", "Term", "Meets"],
      ["TEST 101", "First", "Required", 1, "Fall", "MW 9:00-9:50"],
      ["TEST 102", "Second", "Required", 1, "Spring", "TR 14:00-15:15"],
    ],
  },
  {
    name: "Allot test preferences",
    rows: [
      ["Name", "Max load", "Choice 1", "Choice 2"],
      ["Ada Test", 1, "TEST 101", "TEST 102"],
      ["Ben Test", 1, "TEST 101", "TEST 102"],
    ],
  },
];

/** Far past any run of the user's own. */
const RUN = 999_999;

/** A made-up department and a run on it, with every formula and look of a real one, but marked as scratch. */
export function describeScratchRun(): SheetDescription[] {
  const { department, ...reading } = readDepartment(INPUTS.map(gridOf));
  if (!department) throw new Error(reading.problems[0].message);
  const solution = [new Map([[0, 2]]), new Map([[1, 2]])];
  const scores = { metric: metricOf(department, solution), weight: weightOf(department, solution) };
  const run = describeRun({
    identity: { run: RUN, id: "test" },
    inputs: { ...reading, department },
    options: DEFAULT_OPTIONS,
    result: {
      status: "optimal",
      solutions: [{ rank: 1, solution, proven: true, score: scores.metric, ...scores }],
      problems: [],
    },
  });
  // An input's mark stands clear of the ranges that formulas read.
  return [...INPUTS, ...run].map((sheet) => ({ ...sheet, mark: scratchMark(sheet.mark?.column ?? 51) }));
}
