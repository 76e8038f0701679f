import { readBaseline } from "../../input/solutions/read-solution";
import { findPlans } from "../../report/publish/record";
import type { SheetDescription } from "../../report/sheet";
import { surveyOf } from "../../report/year/answers";
import { describeNextYear } from "../../report/year/next-year";
import { freshInputs } from "../actions/inputs";
import { Refusal } from "../actions/job";
import type { Pane } from "../pane";

/** The sheets of next year's workbook, from the plan in force as it was published. */
export async function nextYearSheets(pane: Pane): Promise<readonly SheetDescription[]> {
  const { department } = await freshInputs(pane);
  const { sheets, reading } = pane.store.get().contents!;
  const name = findPlans(sheets)[0]?.list?.name;
  const [list] = name === undefined ? [] : await pane.workbook.readSheets([name]);
  const [plan, survey] = [list && readBaseline(list, department).baseline, surveyOf(reading)];
  if (!plan || !survey) throw new Refusal("The sheets of the plan in force cannot be read. Publish it again first.");
  return describeNextYear(survey, plan).sheets;
}
