import { departmentJson } from "../../input/columns/columns";
import type { SheetReading } from "../../input/view/sheet-reading";
import type { Options } from "../../model/options";
import { toShares, vacanciesOf } from "../../model/solution";
import { violations } from "../../model/validity";
import { checkedAgainst } from "../flags";
import { scoreFields } from "../json";
import { inputsFrom, loadSolution, readInputFiles } from "../load";
import { EXIT, type Outcome, refused } from "../outcome";
import { hiringLines, scoreLines } from "../text/plan";
import { readingParagraphs } from "../text/reading";

interface CheckFlags extends Partial<Options> {
  readonly solution?: string;
}

export const NO_VERDICT = { valid: false, metric: null, weight: null, score: null, unmet: [] };

/** It shows the reading also when the input has errors, which is when that helps most. */
export function check(files: readonly string[], flags: CheckFlags): Outcome {
  const read = readInputFiles(files, flags);
  const { sheetViews, understood } = read.reading;
  const [reading, sheets] = [readingParagraphs(sheetViews), readingFields(sheetViews)];
  if (!read.reading.department)
    return refused(read.problems, { ...NO_VERDICT, understood, sheets }, [...reading, [understood]]);

  const { department, problems } = inputsFrom(read);
  const fields = { understood, sheets, department: departmentJson(department) };
  const opening = { text: [...reading, [understood]], problems };
  if (flags.solution === undefined) {
    const text = [["The input has no errors."]];
    return { exit: EXIT.done, fields: { ...NO_VERDICT, valid: true, ...fields }, opening, text, problems: [] };
  }
  const { solution, problems: ofSolution } = loadSolution(flags.solution, department, flags);
  const broken = violations(checkedAgainst(department, solution, flags), solution, flags);
  const valid = broken.length === 0;
  const [score, ...unmet] = scoreLines(department, solution, flags);
  const verdict = `The solution is ${valid ? "valid" : "not valid"}. ${score}`;
  return {
    exit: valid ? EXIT.done : EXIT.noValidSolution,
    fields: {
      valid,
      ...scoreFields(department, solution, flags),
      unstaffed: toShares(department, vacanciesOf(department, solution)),
      ...fields,
    },
    opening,
    text: [[verdict, ...unmet, ...(flags.allowUnstaffed ? hiringLines(department, solution) : [])]],
    problems: [...broken, ...ofSolution],
  };
}

/** What each sheet and column was taken for: null when it was not used. */
function readingFields(sheets: readonly SheetReading[]): object[] {
  return sheets.map(({ name, takenFor = null, columns, rows }) => ({
    ...{ name, takenFor, rows },
    columns: columns.map(({ cell, header, takenFor = null }) => ({ cell, header, takenFor })),
  }));
}
