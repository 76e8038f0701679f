import type { Options } from "../../src/model/options";
import { grid, inputsOf, type Row, runOf } from "./fixtures";

// A year with every kind of wish, and the limits that go with them.

export const WISHFUL = [
  grid("Courses", [
    ["Course code", "Type", "Term", "Section", "Meets", "Weeks", "Same person as", "Rotate"],
    ["MUS 101", "Required", "Fall", "001", "MWF 8:00-8:50", "", "", ""],
    ["MUS 101", "Required", "Fall", "002", "TR 9:30-10:45", "", "", ""],
    ["MUS 101", "Required", "Spring", "001", "MWF 10:00-10:50", "", "", ""],
    ["MUS 150", "Required", "Fall", "001", "TR 14:00-15:15", "1-7", "", "yes"],
    ["MUS 151", "Required", "Fall", "001", "TR 14:00-15:15", "8-14", "", ""],
    ["MUS 201", "Required", "Fall", "001", "MWF 9:00-9:50", "", "", ""],
    ["MUS 202", "Required", "Spring", "001", "MWF 9:00-9:50", "", "MUS 201", ""],
    ["MUS 330", "Elective", "Spring", "001", "MW 9:30-10:45", "", "", ""],
  ]),
  grid("Preferences", [
    ["Name", "Choice 1", "Choice 2", "Choice 3", "Prefers", "Avoids", "Days a week", "Back to back"],
    ["Odile Fenn", "MUS 201", "MUS 202", "MUS 101", "", "before 9", "", "no"],
    ["Ravi Stone", "MUS 101 (Spring)", "MUS 150", "MUS 151", "afternoons", "", 2, ""],
    ["Wen Okoro", "MUS 101-002", "MUS 330", "MUS 101", "", "", "", ""],
  ]),
  grid("Instructors", [
    ["Name", "Min load", "Max load", "Unavailable", "Priority", "Not at the same time as", "Max new preps"],
    ["Odile Fenn", "", 4, "", "high", "Wen Okoro", ""],
    ["Ravi Stone", "", 4, "Fall: Fridays", "", "", 2],
    ["Wen Okoro", 0, 3, "", "", "", ""],
  ]),
  grid("Rules", [
    ["Instructor", "Course", "Rule"],
    ["Wen Okoro", "MUS 101", "prefer"],
  ]),
  grid("Last year", [
    ["Instructor", "Course"],
    ["Ravi Stone", "MUS 150"],
  ]),
];

/**
 * A half-section of a first choice scores 3, so the metric is 2 × (3 + 2 + 1 + 3 + 2 + 1 + 3) = 30. Odile loses 6 for
 * her priority, 8 for the hour and 8 for having no break; Ravi 4 for a morning, 4 for a third day and 8 for MUS 150
 * again; Wen gains 8 by the rule. That is a score of 0.
 */
export const WISHFUL_PLAN: Row[] = [
  ["Odile Fenn", "MUS 101", 1, "Fall", "001"],
  ["Odile Fenn", "MUS 201", 1, "Fall", "001"],
  ["Odile Fenn", "MUS 202", 1, "Spring", "001"],
  ["Ravi Stone", "MUS 150", 1, "Fall", "001"],
  ["Ravi Stone", "MUS 151", 1, "Fall", "001"],
  ["Ravi Stone", "MUS 101", 1, "Spring", "001"],
  ["Wen Okoro", "MUS 101", 1, "Fall", "002"],
];

/** The plan with some rows given to other people. */
export const given = (names: Record<number, string>) =>
  WISHFUL_PLAN.map((row, at) => row.with(0, names[at] ?? row[0]) as Row);

export function wishfulRun(lists = [WISHFUL_PLAN], options: Partial<Options> = {}) {
  const run = runOf(inputsOf(WISHFUL), lists);
  return { ...run, options: { ...run.options, ...options } };
}
