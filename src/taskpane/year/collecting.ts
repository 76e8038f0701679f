import { counted, MOST_NAMED } from "../../model/words";
import { dayOf } from "../../report/publish/words";
import type { SheetDescription } from "../../report/sheet";
import { problemWords } from "../../report/wording";
import { obstaclesIn, type Survey, surveyOf } from "../../report/year/answers";
import { describeFacultyWorkbook } from "../../report/year/faculty-workbook";
import { type AnswerFile, type Arrival, arrivalWords, reviewAnswers, whoWords } from "../../report/year/read-answers";
import { type Changes, changesFor, needsNewSheet, setAsideWords } from "../../report/year/write-answers";
import { applyChanges } from "../../workbook/apply-changes";
import { sheetNames } from "../actions/add-sheets";
import { pickSheet } from "../actions/change-settings";
import { readChosenFiles } from "../actions/files";
import { confirm, Refusal, runJob } from "../actions/job";
import type { Pane } from "../pane";
import type { Notice } from "../state/state";
import { reread } from "../sync/reread";

const BRINGING = "Bringing in the answers…";

/** The department as it stands this moment. The job ends if errors stand in the way, and the pane lists them. */
async function freshSurvey(pane: Pane, isWriting: boolean): Promise<Survey> {
  const survey = surveyOf((await reread(pane)).reading);
  if (!survey) throw new Refusal("List your courses first.");
  const [first] = obstaclesIn(survey, isWriting && needsNewSheet(survey));
  if (!first) return survey;
  pane.store.set({ checked: true });
  throw new Refusal(`Mend this first. ${problemWords(first)}`);
}

export async function facultyWorkbook(pane: Pane, isShared: boolean): Promise<SheetDescription[]> {
  return describeFacultyWorkbook(await freshSurvey(pane, false), isShared, dayOf(new Date()));
}

export async function makeChanges(pane: Pane, changes: Changes): Promise<void> {
  const notes = await applyChanges(pane.workbook, changes);
  pane.store.set({ refusedLooks: [...pane.store.get().refusedLooks, ...notes] });
  if (changes.setAside.includes(pane.store.get().settings.picks.preferences ?? "")) {
    await pickSheet(pane, "preferences", undefined);
  }
  await reread(pane);
}

async function write(pane: Pane, survey: Survey, arrivals: readonly Arrival[]): Promise<Notice> {
  const changes = changesFor(survey, arrivals, sheetNames(pane.store.get().contents!));
  await makeChanges(pane, changes);
  pane.store.set({ checked: true });
  return {
    intent: "success",
    text: `Wrote ${counted(arrivals.length, "answer")} on ${changes.sheet}. ${whoWords(arrivals)}`,
  };
}

/**
 * Writes what the files say, or asks first. `agreed` is what the chair was shown and said yes to: if the workbook has
 * changed since, they are asked again.
 */
async function takeIn(
  pane: Pane,
  files: readonly AnswerFile[],
  agreed?: { readonly shown: string; readonly replaces: boolean },
): Promise<Notice | null> {
  const survey = await freshSurvey(pane, true);
  const { arrivals, problems } = reviewAnswers(survey, files, dayOf(new Date()));
  const remarks = problems.map(problemWords);
  if (arrivals.length === 0) {
    const text = ["No answer is new, so nothing was changed.", ...remarks.slice(0, MOST_NAMED)].join(" ");
    return { intent: problems.some(({ severity }) => severity !== "note") ? "warning" : "success", text };
  }
  const [fresh, changed] = [arrivals.filter(({ replaces }) => !replaces), arrivals.filter(({ replaces }) => replaces)];
  const aside = needsNewSheet(survey) ? setAsideWords(survey) : "";
  const warnings = [...changed.map(arrivalWords), ...remarks];
  const shown = JSON.stringify([aside, warnings]);
  if (agreed?.shown === shown) return write(pane, survey, agreed.replaces ? arrivals : fresh);
  if (warnings.length === 0 && !aside) return write(pane, survey, arrivals);

  const answer = (label: string, replaces: boolean): { label: string; act(): Promise<void> } => ({
    label,
    act: () => runJob(pane, BRINGING, () => takeIn(pane, files, { shown, replaces })),
  });
  confirm(pane, {
    title: changed.length > 0 ? "Replace what is there?" : "Bring in these answers?",
    text: `${whoWords(arrivals)} ${aside}`.trim(),
    warnings,
    answers: [
      ...(fresh.length > 0 ? [answer(changed.length > 0 ? "Only the new ones" : "Bring them in", false)] : []),
      ...(changed.length > 0 ? [answer("Replace", true)] : []),
    ],
  });
  return null;
}

/** Takes workbooks for faculty that came back, and exports of forms. */
export async function bringInAnswers(pane: Pane, chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  await runJob(pane, BRINGING, async () => {
    const { files, problems } = await readChosenFiles(chosen);
    const fault = problems.find(({ severity }) => severity === "error");
    if (fault) throw new Refusal(`${problemWords(fault)} Nothing was brought in.`);
    return takeIn(pane, files);
  });
}
