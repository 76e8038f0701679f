import { FileWorkbook } from "../../files/file-workbook";
import { readFiles } from "../../files/read/read-files";
import { readDepartment } from "../../input/read-department";
import { inputGrids, type Reading } from "../../input/reading";
import type { Options } from "../../model/options";
import { hasErrors, type Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { dayOf } from "../../report/publish/words";
import type { SheetDescription } from "../../report/sheet";
import { awaited, obstaclesIn, reminderText, type Survey, surveyOf } from "../../report/year/answers";
import { describeFacultyWorkbook, facultySheets, PRIVACY } from "../../report/year/faculty-workbook";
import { describeNextYear } from "../../report/year/next-year";
import { type Arrival, arrivalWords, reviewAnswers, whoWords } from "../../report/year/read-answers";
import { pinsWords } from "../../report/year/review";
import { changesFor, needsNewSheet, setAsideWords } from "../../report/year/write-answers";
import { applyChanges } from "../../workbook/apply-changes";
import { writeAtomically } from "../disk";
import { loadFile, loadInputs, loadReplan, readInputFiles } from "../load";
import { EXIT, type Outcome, Refusal, refusal } from "../outcome";
import { checkOut, hasExtension, lostMacros, valuesOnly } from "../save";

// The commands around a year's planning: ask, collect and next.

interface OutFlag {
  readonly out: string;
}

/** The fields of refused commands. */
export const NOT_WRITTEN = {
  ask: { written: null, people: [], unanswered: [] },
  collect: { written: null, new: [], changed: [], kept: [], unanswered: [] },
  next: { written: null, terms: [], review: [] },
};

function checkWorkbookOut(out: string, sources: readonly string[], solution?: string, also: string = ".xlsx"): void {
  if (!hasExtension(out, ".xlsx") && !hasExtension(out, also)) {
    throw refusal("usage", `--out must end in .xlsx, which "${out}" does not.`);
  }
  checkOut(out, sources, solution);
}

async function writeSheets(out: string, sheets: readonly SheetDescription[]): Promise<void> {
  const { writeXlsx } = await import("../../files/write/xlsx");
  writeAtomically(out, await writeXlsx(sheets));
}

/** Errors elsewhere, such as a load that is not settled yet, do not keep anybody from being asked. */
function surveyFrom(reading: Reading, isWriting: boolean): Survey {
  if (facultySheets(inputGrids(reading))) {
    throw refusal("workbook-for-faculty", "That is a workbook for faculty.", "Give the chair's own workbook first.");
  }
  const survey = surveyOf(reading);
  const obstacles = survey ? obstaclesIn(survey, isWriting && needsNewSheet(survey)) : reading.problems;
  if (!survey || obstacles.length > 0) throw new Refusal(obstacles, reading.understood);
  return survey;
}

function unanswered(survey: Survey): { fields: object; lines: string[] } {
  const people = awaited(survey).map((i) => survey.department.instructors[i]);
  const names = people.map(({ name, email }) => (email ? `${name} <${email}>` : name));
  return {
    fields: {
      unanswered: people.map(({ name, email }) => ({ name, email })),
      reminder: people.length > 0 ? reminderText(survey) : undefined,
    },
    lines: [people.length > 0 ? `Not answered yet: ${listed(names)}.` : "Everybody has answered."],
  };
}

export async function ask(files: readonly string[], flags: OutFlag & { readonly shared?: boolean }): Promise<Outcome> {
  const { out, shared = false } = flags;
  checkWorkbookOut(out, files);
  const survey = surveyFrom(readInputFiles(files, {}).reading, false);
  await writeSheets(out, describeFacultyWorkbook(survey, shared, dayOf(new Date())));
  const people = survey.answers.map(({ name }) => name);
  const { fields, lines } = unanswered(survey);
  const wrote = `Wrote ${out}, with a row for each of ${counted(people.length, "person", "people")}. It has no loads, rules, priorities or plans.`;
  const privacy = shared ? PRIVACY.shared : `${PRIVACY.mailed} In a shared copy, colleagues see each other's wishes.`;
  return {
    exit: EXIT.done,
    fields: { written: out, people, ...fields },
    text: [[wrote, privacy], lines],
    problems: [],
  };
}

export async function collect(
  source: string,
  answers: readonly string[],
  { out, onlyNew }: OutFlag & { readonly onlyNew?: boolean },
): Promise<Outcome> {
  checkWorkbookOut(out, [source, ...answers], undefined, ".xlsm");
  const [own] = readInputFiles([source], {}).files;
  const workbook = new FileWorkbook();
  workbook.open(own.sheets, own.workbook);
  const sheets = await workbook.previewSheets();
  const survey = surveyFrom(readDepartment(sheets), true);
  const read = readFiles(answers.map(loadFile));
  if (hasErrors(read.problems)) throw new Refusal(read.problems);
  const intake = reviewAnswers(survey, read.files, dayOf(new Date()));
  if (intake.files === 0) throw new Refusal(intake.problems);

  const [fresh, differing] = [false, true].map((is) =>
    intake.arrivals.filter(({ replaces }) => Boolean(replaces) === is),
  );
  const arrivals = onlyNew ? fresh : intake.arrivals;
  const taken = sheets.map(({ name }) => name);
  if (arrivals.length > 0) await applyChanges(workbook, changesFor(survey, arrivals, taken));
  const saved = await workbook.toXlsx();
  const format = hasExtension(out, ".xlsm") ? "xlsm" : "xlsx";
  const { changeXlsx } = await import("../../files/write/xlsx");
  writeAtomically(out, (format !== saved.format && (await changeXlsx(saved.bytes, { format }))) || saved.bytes);

  const after = readDepartment(await workbook.previewSheets());
  const { fields, lines } = unanswered(surveyOf(after) ?? survey);
  const namesOf = (some: readonly Arrival[]): string[] => some.map(({ answer }) => answer.name);
  const replacing = (arrival: Arrival): Problem => ({
    severity: "warning",
    code: onlyNew ? "answer-kept" : "answer-replaced",
    message: arrivalWords(arrival),
    remedy: onlyNew ? "The workbook's answer was kept." : "To keep the workbook's answers, give --only-new.",
  });
  // The file was written, so that nothing here is an error of the command.
  const remarks = [...intake.problems, ...after.problems.filter(({ severity }) => severity === "error")];
  return {
    exit: EXIT.done,
    fields: {
      ...{ written: out, new: namesOf(fresh), changed: onlyNew ? [] : namesOf(differing) },
      ...{ kept: onlyNew ? namesOf(differing) : [], ...fields },
    },
    text: [
      [`Wrote ${out}. ${whoWords(arrivals) || "No answer is new."}`],
      arrivals.length > 0 && needsNewSheet(survey) ? [setAsideWords(survey)] : [],
      lines,
    ],
    problems: [
      ...differing.map(replacing),
      ...remarks.map((problem): Problem =>
        problem.severity === "error" ? { ...problem, severity: "warning" } : problem,
      ),
      ...read.problems,
      ...lostMacros(out, own),
      ...valuesOnly(out, saved.valuesOnly.length > 0 ? [own] : []),
    ],
  };
}

export async function next(
  files: readonly string[],
  flags: OutFlag & Partial<Pick<Options, "split">> & { readonly solution: string },
): Promise<Outcome> {
  const { out } = flags;
  checkWorkbookOut(out, files, flags.solution);
  const { reading, department } = loadInputs(files, flags);
  const { baseline, problems } = loadReplan(flags.solution, department);
  if (baseline.solution.every(({ size }) => size === 0)) {
    throw new Refusal([
      ...refusal("empty-solution", `${flags.solution} gives none of these people a class.`).problems,
      ...problems,
    ]);
  }
  const { sheets, terms, review, pins } = describeNextYear(surveyFrom(reading, false), baseline);
  await writeSheets(out, sheets);
  const names = sheets.flatMap(({ name, hidden }) => (hidden ? [] : name));
  const items = review.map(({ message, sheet, cell }) => `  ${sheet && cell ? `${sheet} ${cell}: ` : ""}${message}`);
  return {
    exit: EXIT.done,
    fields: { written: out, sheets: names, terms, review, rulesLeftOut: pins },
    text: [
      [`Wrote ${out}: ${listed(names)}. ${pinsWords(pins)}`.trim()],
      items.length > 0 ? ["To review:", ...items] : [],
    ],
    problems,
  };
}
