import { Directory, nameKey, RegistrarNames } from "../../input/people/names";
import { certainlyBefore } from "../../input/preferences/answers";
import { readDepartment } from "../../input/read-department";
import type { Reading } from "../../input/reading";
import { cellPosition, type Grid } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { freeSheetName } from "../names";
import { describeGlossary } from "../setup/glossary-sheet";
import { CONFIRMED } from "../setup/wishes-check";
import { type WishesRecord, wishesRecordOf } from "../setup/wishes-sheet";
import { gridOf } from "../sheet";
import {
  type Answer,
  answerWords,
  digestOf,
  isAboutTimes,
  isBlank,
  isUnconfirmed,
  preferenceGrids,
  type Survey,
  surveyOf,
  TIME_HEADERS,
} from "./answers";
import { askedSheet, cycleOf } from "./faculty-workbook";
import { glossaryRows } from "./glossary-rows";
import { choiceCells, layoutFor } from "./layout";

export interface AnswerFile {
  readonly name: string;
  readonly sheets: readonly Grid[];
}

/** An answer that differs from what the workbook has for that person. */
export interface Arrival {
  readonly instructor: number;
  readonly file: string;
  /** What their row is to hold. */
  readonly answer: Answer;
  /** What it would replace, unless that is nothing, or only what Start next year carried over. */
  readonly replaces?: Answer;
}

export interface Intake {
  readonly arrivals: readonly Arrival[];
  /** How many of the files could be read. */
  readonly files: number;
  readonly problems: readonly Problem[];
}

/** Older answers are taken to be for an earlier year's teaching. */
const STALE_DAYS = 300;
const DAY_MS = 24 * 60 * 60 * 1000;

function warning(code: string, sheet: string, message: string, remedy?: string): Problem {
  return { severity: "warning", code, sheet, message, remedy };
}

/** Reads sheets of answers against the courses of a reading. Nobody's load is needed. */
export function readAnswers(own: Reading, sheets: readonly Grid[]): { survey?: Survey; problems: Problem[] } {
  const courses = own.sheets.courses?.grid ?? { name: "Courses", top: 0, left: 0, rows: [] };
  const answers = freeSheetName("Answers", [courses.name]);
  const kept = [courses, gridOf(describeGlossary([courses.name], glossaryRows(own, answers)))];
  // Among several sheets, the reader finds those of answers.
  const preferences = sheets.length === 1 ? answers : undefined;
  const given = sheets
    .map((sheet) => ({ ...sheet, name: preferences ?? sheet.name }))
    .filter(({ name }) => !kept.some((grid) => grid.name === name));
  const picks = { courses: courses.name, preferences };
  const reading = readDepartment([...kept, ...given], { picks, policy: "unneeded" });
  const survey = surveyOf(reading);
  const cells = survey?.answers.flatMap((_, i) => survey.cellsOf(i)) ?? [];
  const timeCells = new Set(cells.flatMap(({ takenFor, cell }) => (isAboutTimes(takenFor) ? cell : [])));
  const isOfTimes = ({ cell = "" }: Problem): boolean => timeCells.has(cell);
  const ofTimes = readDepartment([...kept, ...given], { picks }).problems.filter(isOfTimes);
  // The reader passes over a column none of whose cells it can read, which one person's copy soon has.
  const unread = cells.filter(({ label, takenFor, text }) => TIME_HEADERS.includes(label) && !takenFor && text !== "");
  const names = preferences ? [preferences] : preferenceGrids(reading).map(({ name }) => name);
  const problems = [
    ...reading.problems.filter((problem) => !isOfTimes(problem)),
    ...unread.map(({ sheet, cell, label, text }) => ({
      ...warning("unread-wish", sheet, `"${text}" under ${label} cannot be read, and has no effect.`),
      cell,
    })),
    ...ofTimes.map((problem): Problem =>
      problem.severity === "error" ? { ...problem, severity: "warning" } : problem,
    ),
  ];
  return { survey, problems: problems.filter(({ sheet = "" }) => names.includes(sheet)) };
}

/** Of a file's notes, the chair needs only to hear of what was not read. */
function isWorthTelling({ severity, code }: Problem): boolean {
  return severity !== "note" || code === "unused-column";
}

function otherYear(survey: Survey, { cycle, asked }: WishesRecord): boolean {
  const yearsOf = (terms: readonly string[] = []): string => terms.join().match(/(19|20)\d\d/)?.[0] ?? "";
  const [was, now] = [yearsOf(asked?.terms), yearsOf(survey.department.terms)];
  const sharesTerm = asked?.terms.some((term) => survey.department.terms.includes(term));
  return was && now ? was !== now && !sharesTerm : cycle !== cycleOf(survey);
}

function isStale(found: Survey, record: WishesRecord | undefined, today: string): boolean {
  const cutOff = new Date(Date.parse(today) - STALE_DAYS * DAY_MS).toISOString().slice(0, 10);
  const cells = found.answers.flatMap((_, i) => found.cellsOf(i));
  const stamps = cells.flatMap(({ takenFor, text }) => (takenFor === "Time of the answer" && text) || []);
  const dates = record?.asked ? [record.asked.date] : stamps;
  const isBefore = certainlyBefore(dates);
  return dates.length > 0 && dates.every((date) => isBefore(date, cutOff));
}

/** Finds people by their address, their name, or the name as a registrar would write it. */
function finderOf({ department: { instructors } }: Survey): (name: string, email?: string) => number | undefined {
  const directory = new Directory(instructors.map(({ name }) => name));
  const variants = new RegistrarNames(directory);
  const byAddress = new Map(instructors.flatMap(({ email }, i) => (email ? [[nameKey(email), i] as const] : [])));
  return (name, email = name) =>
    directory.find(name) ?? byAddress.get(nameKey(email)) ?? directory.find(variants.find(name) ?? name);
}

/** A returned row on top of the workbook's. What it has no column for stays, and so do choices if it gives none. */
function merged(old: Answer, { choices, fields }: Answer): Answer {
  const isGiven = ([header, text]: [string, string]): boolean =>
    TIME_HEADERS.includes(header) || (text !== "" && !/^(confirmed|priority|e-?mail.*)$/i.test(header));
  const confirmation: [string, string][] = isUnconfirmed(old) ? [[CONFIRMED.header, CONFIRMED.yes]] : [];
  return {
    name: old.name,
    choices: choices.length > 0 ? choices : old.choices,
    fields: new Map([...old.fields, ...[...fields].filter(isGiven), ...confirmation]),
  };
}

export function rowOf(cell: string | undefined): number | undefined {
  return cell ? cellPosition(cell).row : undefined;
}

/** A row that reads as blank may hold a mistyped code. */
function hasUnreadCell({ reading, cellsOf }: Survey, instructor: number): boolean {
  const own = cellsOf(instructor).find(({ role }) => role === "preferences");
  const isMistyped = ({ code, sheet, cell }: Problem): boolean =>
    code === "unknown-course" && sheet === own?.sheet && rowOf(cell) === rowOf(own?.cell);
  return reading.problems.some(isMistyped);
}

/** One file's answers, each with the index of its owner. */
function* answersIn(survey: Survey, file: AnswerFile, today: string, problems: Problem[]): Generator<[number, Answer]> {
  const asked = askedSheet(file.sheets);
  const record = asked && wishesRecordOf(asked);
  const leaveOut = (code: string, why: string, remedy: string): void => {
    problems.push({ ...warning(code, file.name, `${file.name} ${why}, and was left out.`, remedy), severity: "error" });
  };
  if (record && otherYear(survey, record)) {
    const terms = record.asked?.terms.length ? ` (${listed(record.asked.terms)})` : "";
    return leaveOut("other-year", `is from another year${terms}`, "Send this year's workbook for faculty.");
  }
  const { survey: found, ...read } = readAnswers(survey.reading, asked ? [asked] : file.sheets);
  const isFaulty = read.problems.some(({ severity }) => severity === "error");
  for (const { severity, code, message, cell } of read.problems.filter(isWorthTelling)) {
    problems.push({ severity, code, sheet: file.name, cell, message });
  }
  if (!found?.answers.length || isFaulty) {
    const remedy = "To see how it is read, and to say what its columns mean, copy it into this workbook as a sheet.";
    return leaveOut("no-answers", "has no answers that Allot can read", remedy);
  }
  if (isStale(found, record, today)) {
    const message = `${file.name} is about a year old or more, and may be from another year.`;
    problems.push(warning("old-answers", file.name, message));
  }
  const find = finderOf(survey);
  for (const [at, answer] of found.answers.entries()) {
    if (isBlank(answer)) continue;
    const { email, source } = found.department.instructors[at];
    const instructor = find(answer.name, email);
    if (instructor === undefined) {
      const message = `${answer.name} is not one of this department's people, so their answer was left out.`;
      const remedy = "Add them to your people, or correct the name in the file, and bring it in again.";
      problems.push({ ...warning("unknown-instructor", file.name, message, remedy), cell: source?.cell });
    } else if (!record?.given?.includes(digestOf(answer))) yield [instructor, answer];
    else if (answerWords(merged(survey.answers[instructor], answer)) !== answerWords(survey.answers[instructor])) {
      const message = `${file.name} has ${answer.name}'s row as it was handed out. This workbook has a later answer, which stays.`;
      problems.push({ ...warning("answer-as-given", file.name, message), severity: "note" });
    }
  }
}

/** What some files would change. Of two answers from one person, the later file's stands. */
export function reviewAnswers(survey: Survey, files: readonly AnswerFile[], today: string): Intake {
  const problems: Problem[] = [];
  const layout = layoutFor(survey, survey.answers);
  const keyOf = (answer: Answer): string =>
    JSON.stringify([choiceCells(layout, answer), [...answer.fields].filter(([, text]) => text).sort()]).toLowerCase();
  const carried = preferenceGrids(survey.reading).flatMap((grid) => wishesRecordOf(grid)?.given ?? []);
  const latest = new Map<number, Arrival>();
  for (const file of files) {
    for (const [instructor, given] of answersIn(survey, file, today, problems)) {
      const [old, earlier] = [survey.answers[instructor], latest.get(instructor)];
      const answer = merged(old, given);
      if (earlier && keyOf(earlier.answer) !== keyOf(answer)) {
        const message = `${old.name} has one answer in ${earlier.file} and another in ${file.name}, which stands.`;
        problems.push(warning("two-answers", file.name, message, "To take the other, bring in that file alone."));
      }
      const isTheirs = isBlank(old) ? hasUnreadCell(survey, instructor) : !carried.includes(digestOf(old));
      latest.set(instructor, { instructor, file: file.name, answer, replaces: isTheirs ? old : undefined });
    }
  }
  const unread = new Set(problems.filter(({ severity }) => severity === "error").map(({ sheet }) => sheet));
  return {
    arrivals: [...latest.values()]
      .sort((a, b) => a.instructor - b.instructor)
      .filter(({ instructor, answer }) => keyOf(answer) !== keyOf(survey.answers[instructor])),
    files: files.length - unread.size,
    problems,
  };
}

/** "Ines Duval: MA 210, MA 101. It was MA 101.". */
export function arrivalWords({ answer, replaces }: Arrival): string {
  return `${answer.name}: ${answerWords(answer)}${replaces ? `. It was ${answerWords(replaces)}` : ""}.`;
}

/** "New: Ines Duval. Changed: Tomas Berg." */
export function whoWords(arrivals: readonly Arrival[]): string {
  const groups = {
    New: arrivals.filter(({ replaces }) => !replaces),
    Changed: arrivals.filter(({ replaces }) => replaces),
  };
  return Object.entries(groups)
    .filter(([, some]) => some.length > 0)
    .map(([label, some]) => `${label}: ${listed(some.map(({ answer }) => answer.name))}.`)
    .join(" ");
}
