import { squeeze } from "../../input/cells/text";
import { COLUMNS } from "../../input/columns/columns";
import { inputGrids, type PersonCell, type Picks, type Reading } from "../../input/reading";
import { readDepartment } from "../../input/read-department";
import { type ClassFilter, COURSE_TYPES, type CourseType, type Department } from "../../model/department";
import type { Grid } from "../../model/grid";
import { meetsText, type TermTime } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { hashText } from "../../model/random";
import { distinct, listed, narrowedWords } from "../../model/words";
import { freeSheetName } from "../names";
import { CONFIRMED, TITLE_DASH } from "../setup/wishes-check";
import { TIME_COLUMNS } from "../setup/wishes-sheet";

// What people wrote on a sheet of preferences, whatever its layout, in a form that can be written to another.

export interface Choice {
  /** "PSY 101", or "PSY 101 (Spring)". */
  readonly name: string;
  readonly title?: string;
  readonly type: CourseType;
  readonly place: number;
}

export interface Answer {
  readonly name: string;
  /** Best first. */
  readonly choices: readonly Choice[];
  /** The other cells of their row, blank ones too, by header: times, Confirmed, and any limits. */
  readonly fields: ReadonlyMap<string, string>;
}

/** A department while its wishes come in. Its sheets may still have errors, and it may have no preferences at all. */
export interface Survey {
  readonly reading: Reading;
  readonly department: Department;
  readonly cellsOf: Reading["cellsOf"];
  /** One for each instructor. */
  readonly answers: readonly Answer[];
}

export const TIME_HEADERS = TIME_COLUMNS.map(({ header }) => header);

/** The times that several columns may give, or one that a header narrows to a day or term. */
const SPREAD_TIMES = { Unavailable: "unavailable", Prefers: "prefers", Avoids: "avoids" } as const;

/** Whether a column was taken for part of an answer that has a column of Allot's own. */
export function isAboutTimes(takenFor: string = ""): boolean {
  return [...TIME_HEADERS, "Available", "Cannot teach"].some((header) => takenFor.startsWith(header));
}

/** The header under which a column goes along with an answer. Undefined for one that does not, as it stands. */
export function fieldHeader(department: Department, label: string, takenFor: string = ""): string | undefined {
  const own = [...TIME_HEADERS, CONFIRMED.header].find((header) => header === takenFor || header === label);
  const isClerical =
    takenFor === COLUMNS.remark.header || /^(Name|(First|Last) name|Rank|Type)$|the answer$|finished$/.test(takenFor);
  if (own || takenFor === "" || isClerical || isAboutTimes(takenFor)) return own;
  return takenFor.replace(/credits$/, `${department.wording.credit ?? "credit"}s`).replace("in each term", "per term");
}

/** The sheets that hold preferences. */
export function preferenceGrids({ sheets, morePreferences }: Reading): Grid[] {
  return [sheets.preferences ?? [], morePreferences].flat().map(({ grid }) => grid);
}

export function picksOf({ sheets }: Reading): Picks {
  return Object.fromEntries(Object.entries(sheets).map(([role, { grid }]) => [role, grid.name]));
}

function withBlankPreferences(reading: Reading): Reading {
  const grids = inputGrids(reading);
  const names = grids.map((grid) => grid.name);
  const blank = { name: freeSheetName("No answers", names), top: 0, left: 0, rows: [["Name", "Choice 1"]] };
  return readDepartment([...grids, blank], { picks: { ...picksOf(reading), preferences: blank.name } });
}

const surveys = new WeakMap<Reading, Survey | undefined>();

/** Undefined until there are courses. */
export function surveyOf(reading: Reading): Survey | undefined {
  if (!surveys.has(reading)) surveys.set(reading, takeSurvey(reading));
  return surveys.get(reading);
}

function takeSurvey(reading: Reading): Survey | undefined {
  if (!reading.sheets.courses) return undefined;
  const { partial: department, cellsOf } = reading.sheets.preferences ? reading : withBlankPreferences(reading);
  if (!department?.classes.length) return undefined;
  const sheets = preferenceGrids(reading).map(({ name }) => name);
  const refused = department.instructors.map((): string[] => []);
  for (const rule of department.rules) {
    if (sheets.includes(rule.source?.sheet ?? ""))
      refused[rule.instructor ?? -1]?.push(narrowedWords(department, rule));
  }
  const answers = department.instructors.map(({ name }, i) => ({
    name,
    choices: choicesOf(department, i),
    fields: fieldsOf(department, i, cellsOf(i), refused[i]),
  }));
  return { reading, department, cellsOf, answers };
}

/** The errors that keep the offer from being right or, with `ofAnswers`, the answers from being copied whole. */
export function obstaclesIn({ reading: { problems, sheets }, answers }: Survey, ofAnswers: boolean): Problem[] {
  const beside = [sheets.instructors, sheets.rules].map((input) => input?.grid.name);
  const isLack = ({ code }: Problem): boolean => code === "missing-sheet" || code === "no-instructors";
  return problems.filter(
    (problem) =>
      problem.severity === "error" &&
      (isLack(problem)
        ? answers.length === 0
        : problem.sheet === sheets.courses?.grid.name || (ofAnswers && !beside.includes(problem.sheet ?? ""))),
  );
}

function choicesOf(department: Department, instructor: number): Choice[] {
  const { places, narrowedWishes = [] } = department.instructors[instructor];
  const wishes: (ClassFilter & { place: number })[] = [...places].map(([course, place]) => ({ course, place }));
  return [...wishes, ...narrowedWishes]
    .map((wish) => ({
      name: narrowedWords(department, wish),
      title: department.courses[wish.course].title,
      type: department.classes[department.classesOf[wish.course][0]]?.type ?? COURSE_TYPES[0],
      place: wish.place,
    }))
    .sort((a, b) => a.place - b.place || (a.name < b.name ? -1 : 1));
}

function timesText({ terms }: Department, times: readonly TermTime[]): string[] {
  return distinct(times.map(({ term }) => term)).flatMap((term) =>
    meetsText(times.filter((time) => time.term === term))
      .split("; ")
      .map((text) => (term === undefined ? text : `${terms[term]}: ${text}`)),
  );
}

/** A cell is kept as it was typed, so that a slip in it is reported wherever it goes. */
function fieldsOf(
  department: Department,
  instructor: number,
  all: readonly PersonCell[],
  refused: readonly string[],
): Map<string, string> {
  const cells = all.filter(({ role }) => role === "preferences");
  const fields = new Map<string, string>();
  for (const { label, takenFor, text } of cells) {
    const header = fieldHeader(department, label, takenFor);
    if (header === undefined) continue;
    const texts = distinct([fields.get(header) ?? "", text].filter(Boolean));
    fields.set(header, header in SPREAD_TIMES ? texts.join("; ") : (texts[0] ?? ""));
  }
  const person = department.instructors[instructor];
  for (const [header, field] of Object.entries(SPREAD_TIMES)) {
    const isPart = ({ takenFor = "" }: PersonCell): boolean =>
      takenFor.startsWith(header) || (field === "unavailable" && takenFor.startsWith("Available"));
    if (!cells.some((cell) => isPart(cell) && cell.takenFor !== header)) continue;
    // Where Instructors has times too, the department holds those, which are not this person's answer.
    const isOverridden = all.some((cell) => cell.role === "instructors" && isPart(cell) && cell.text !== "");
    fields.set(header, isOverridden ? "" : timesText(department, person[field] ?? []).join("; "));
  }
  const away = fields.get("Unavailable") ?? "";
  const unsaid = distinct(refused).filter((name) => !squeeze(away).includes(squeeze(name)));
  if (unsaid.length > 0) fields.set("Unavailable", [away || [], unsaid].flat().join("; "));
  return fields;
}

export function isBlank({ choices, fields }: Answer): boolean {
  return choices.length === 0 && TIME_HEADERS.every((header) => !fields.get(header));
}

/** Whether it is last year's, and waits for its owner's word. */
export function isUnconfirmed({ fields }: Answer): boolean {
  return fields.get(CONFIRMED.header)?.toLowerCase() === CONFIRMED.no;
}

/** Tells whether an answer is as a sheet came with it. */
export function digestOf(answer: Answer): string {
  const { name, choices, fields } = answer;
  const times = TIME_HEADERS.map((header) => fields.get(header) ?? "");
  const parts = [name, choices.map((choice) => [choice.name, choice.place]), times, isUnconfirmed(answer)];
  return hashText(JSON.stringify(parts)).toString(36);
}

export function choiceText({ name, title }: Pick<Choice, "name" | "title">): string {
  return title ? name + TITLE_DASH + title : name;
}

/** "PSY 310, PSY 101; Prefers: mornings". */
export function answerWords({ choices, fields }: Answer): string {
  const others = [...fields].filter(([header, text]) => text && header !== CONFIRMED.header);
  const parts = [choices.map(({ name }) => name).join(", "), ...others.map(([header, text]) => `${header}: ${text}`)];
  return parts.filter(Boolean).join("; ") || "nothing that could be read";
}

/** A maximum that is still missing has the stand-in 0. */
export function isOnLeave({ reading, department, cellsOf }: Survey, instructor: number): boolean {
  const isLoad = ({ takenFor = "", text }: PersonCell): boolean =>
    /^(Max (?!.*preps)|Exact|Category)/.test(takenFor) && text !== "";
  return (
    department.instructors[instructor].maxLoad === 0 &&
    (reading.department !== null || cellsOf(instructor).some(isLoad))
  );
}

/** Those who should answer, and have given no wishes for this year. */
export function awaited(survey: Survey): number[] {
  const { answers } = survey;
  return [...answers.keys()].filter((i) => !isOnLeave(survey, i) && (isBlank(answers[i]) || isUnconfirmed(answers[i])));
}

/** A message for those who are awaited. */
export function reminderText({ department: { terms } }: Survey): string {
  return [
    "Dear colleagues,",
    `I do not yet have your teaching wishes${terms.length > 0 ? ` for ${listed(terms)}` : ""}. Please pick the courses that you would most like to teach, best first, or confirm the ones that stand in your row. It takes about two minutes.`,
    "Without your wishes, you may be given any course.",
    "Thank you.",
  ].join("\n\n");
}
