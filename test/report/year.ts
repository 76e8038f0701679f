import type { Options } from "../../src/model/options";
import { grid, inputsOf, type Row, runOf } from "./fixtures";

// A year in credits, with terms, sections, times and every kind of limit.

export const YEAR = [
  grid("Courses", [
    ["Course code", "Title", "Type", "Term", "Section", "Credits", "Meets"],
    ["ART 101", "Looking", "Required", "Fall", "001", 3, "MWF 9:00-9:50"],
    ["ART 101", "Looking", "Required", "Fall", "002", 3, "TR 13:00-14:15"],
    ["ART 101", "Looking", "Required", "Spring", "001", 3, "MWF 9:00-9:50"],
    ["ART 210", "Drawing", "Required", "Fall", "001", 4, "MW 9:30-10:45"],
    ["ART 330", "Bronze", "Elective", "Spring", "001", 3, "F 14:00-16:50"],
    ["ART 340", "Ink", "Elective", "Spring", "001", 3, "TR 9:00-10:15"],
    ["ART 499", "Thesis", "Required", "", "001", 1, ""],
  ]),
  grid("Preferences", [
    ["Name", "Choice 1", "Choice 2", "Choice 3"],
    ["Odile Fenn", "ART 101", "ART 330", "ART 210"],
    ["Ravi Stone", "ART 210", "ART 340", "ART 101"],
    ["Wen Okoro", "ART 101", "", ""],
  ]),
  grid("Instructors", [
    ["Name", "Min credits", "Max credits", "Max Fall", "Max preps", "Unavailable"],
    ["Odile Fenn", 6, 10, "", 3, ""],
    ["Ravi Stone", "", 8, 4, 2, "Fridays"],
    ["Wen Okoro", 0, 6, "", "", ""],
  ]),
];

export const PLAN: Row[] = [
  ["Odile Fenn", "ART 101", 1, "Fall", "001"],
  ["Odile Fenn", "ART 101", 1, "Spring", "001"],
  ["Odile Fenn", "ART 330", 1, "Spring", "001"],
  ["Ravi Stone", "ART 210", 1, "Fall", "001"],
  ["Ravi Stone", "ART 499", 1, undefined, "001"],
  ["Wen Okoro", "ART 101", 1, "Fall", "002"],
];

export function yearRun(lists = [PLAN], options: Partial<Options> = {}) {
  const run = runOf(inputsOf(YEAR), lists);
  return { ...run, options: { ...run.options, ...options } };
}
