import { readDepartment } from "../../input/read-department";
import { type InputSheet, type Reading, SHEET_NAMES } from "../../input/reading";
import { bareName, isFileName } from "../../input/sheets/file-names";
import type { Department } from "../../model/department";
import { cellPosition, type CellValue } from "../../model/grid";
import { type Baseline, toAssignments } from "../../model/solution";
import { distinct } from "../../model/words";
import { assemble, columnAt, dressing, styled } from "../block";
import { describeCopy } from "../copy";
import type { InputSheets } from "../inputs";
import { freeSheetName } from "../names";
import { describeGlossary } from "../setup/glossary-sheet";
import { Offers } from "../setup/lists/offers";
import { PINS } from "../setup/rules-sheet";
import { STYLES } from "../setup/styles";
import { describeTemplate, dropdownUnder, freeColumns, isMark, type Template, valueAt } from "../setup/template";
import { CONFIRMED } from "../setup/wishes-check";
import { areaAt, gridOf, type SheetDescription } from "../sheet";
import { THEME } from "../theme";
import { type Answer, digestOf, isBlank, type Survey } from "./answers";
import { cycleOf } from "./faculty-workbook";
import { glossaryRows } from "./glossary-rows";
import { describeWishes, layoutFor, sourcesFor } from "./layout";
import { nextTerm, nextTermCell, termMover } from "./move-terms";
import { type Proposal, proposePriorities } from "./priorities";
import { describeReview, type ReviewItem, reviewOf } from "./review";

export const NEXT_YEAR_FILE = "Next year.xlsx";

export interface NextYear {
  readonly sheets: readonly SheetDescription[];
  readonly terms: readonly string[];
  /** What the chair should look at. The first sheet lists it. */
  readonly review: readonly ReviewItem[];
  /** How many rows of Rules were left out, as Keep this and Not this had added them. */
  readonly pins: number;
}

const [PRIORITY, REASON] = ["Priority", "Priority reason"];
/** Starts a reason that Allot wrote. Such a priority lasts one year. */
const PROPOSED = "Proposed: ";

const LAST_YEAR: Template = {
  instructions: ["Who taught what last year. Rotate and Max new preps go by it."],
  columns: [
    { header: "Instructor", width: 24 },
    ...["Course", "Term", "Section", "Load"].map((header) => ({ header, width: 14 })),
  ],
};

type Move = (text: string) => string;

function withRows(input: InputSheet, rows: readonly (readonly CellValue[])[]): InputSheet {
  return { ...input, grid: { ...input.grid, rows } };
}

/** Without Allot's marks, and with its terms a year later. */
function movedOn(input: InputSheet, name: string, move: Move): InputSheet {
  const { grid, headerRow, columns } = input;
  const later = (value: CellValue, r: number, c: number): CellValue => {
    if (grid.left + c === columns.term && grid.top + r > headerRow) return nextTermCell(value);
    return typeof value !== "string" ? value : isMark(value) ? null : move(value);
  };
  const rows = grid.rows.map((row, r) => row.map((value, c) => later(value, r, c)));
  return { ...input, grid: { ...grid, name, rows } };
}

function withoutPins(rules: InputSheet): InputSheet {
  const isPin = (row: readonly CellValue[]): boolean =>
    Object.values(PINS).includes(String(row[(rules.columns.addedBy ?? -1) - rules.grid.left]));
  return withRows(
    rules,
    rules.grid.rows.filter((row) => !isPin(row)),
  );
}

/** Ends last year's proposals and enters this year's, in new columns and rows if need be. Returns those entered. */
function withPriorities(
  roster: InputSheet,
  { department, cellsOf }: Survey,
  proposals: readonly Proposal[],
): { roster: InputSheet; entered: Proposal[] } {
  const { grid, headerRow, columns } = roster;
  const rows = grid.rows.map((row) => [...row]);
  const put = (row: number, column: number, value: CellValue): void => {
    (rows[row - grid.top] ??= [])[column - grid.left] = value;
  };
  const free = freeColumns(roster, 2);
  const [priority, reason] = [PRIORITY, REASON].map((header) => {
    const named = rows[headerRow - grid.top].indexOf(header);
    return (header === PRIORITY ? columns.priority : undefined) ?? (named < 0 ? free.shift()! : grid.left + named);
  });
  const wasProposed = (row: number): boolean => String(valueAt(roster, row, reason)).startsWith(PROPOSED);
  for (let row = headerRow + 1; row < grid.top + rows.length; row++) {
    if (wasProposed(row)) for (const column of [priority, reason]) put(row, column, null);
  }
  const entered = proposals.filter(({ instructor, reason: why }) => {
    const own = cellsOf(instructor).find(({ role }) => role === "instructors");
    const row = own ? cellPosition(own.cell).row : grid.top + rows.length;
    if ((department.instructors[instructor].priority ?? 1) > 1 && !wasProposed(row)) return false;
    if (!own) put(row, columns.name ?? grid.left, department.instructors[instructor].name);
    for (const [column, header] of [[priority, PRIORITY] as const, [reason, REASON] as const]) {
      if (!valueAt(roster, headerRow, column)) put(headerRow, column, header);
    }
    put(row, priority, "high");
    put(row, reason, PROPOSED + why);
    return true;
  });
  const filled = Array.from(rows, (row = []) => Array.from(row, (value) => value ?? null));
  return { roster: withRows(roster, filled), entered };
}

/** A copy of the values, with the dropdowns that the template has under the same headers. */
function describeCarried({ grid, headerRow }: InputSheet, template: Template): SheetDescription {
  const copy = describeCopy(grid, headerRow);
  const known = (grid.rows[headerRow - grid.top] ?? []).flatMap((header, c) =>
    template.columns.flatMap((column) => (column.header === header ? { column, at: grid.left + c } : [])),
  );
  const isAsMade = headerRow === template.instructions.length && known[0]?.at === 0;
  const above = headerRow > 0 ? [styled(areaAt(0, grid.left, headerRow), THEME.instructions)] : [];
  const widthAt = (at: number): number => copy.columns?.find(({ left }) => left === at)?.width ?? 0;
  const dressed = dressing({
    columns: known.map(({ column, at }) => columnAt(at, Math.max(column.width, widthAt(at)))),
    styles: [
      ...above,
      ...known.flatMap(({ column, at }) => (column.optional ? styled(areaAt(headerRow, at), THEME.band) : [])),
    ],
    // A list that reads the sheet's own first column fits only the template's layout.
    dropdowns: known
      .filter(({ column: { source } }) => isAsMade || typeof source !== "string" || source.includes("!"))
      .flatMap(({ column, at }) => dropdownUnder(headerRow, at, grid.rows.length, column)),
  });
  return { ...copy, ...assemble([{ top: 0, left: 0, ...copy }, dressed]), print: { landscape: true } };
}

function carriedAnswer(answer: Answer, move: Move): Answer {
  const fields = [...answer.fields].map(([header, text]) => [move(header), move(text)] as const);
  return {
    name: answer.name,
    choices: answer.choices.map((choice) => ({ ...choice, name: move(choice.name) })),
    fields: new Map([...fields, [CONFIRMED.header, isBlank(answer) ? "" : CONFIRMED.no]]),
  };
}

function moverFor({ sheets: { courses } }: Reading, { terms }: Department): Move {
  const cells = courses?.grid.rows.map((row) => String(row[(courses.columns.term ?? -1) - courses.grid.left] ?? ""));
  return termMover(
    distinct([...terms, ...(cells?.slice((courses?.headerRow ?? 0) + 1 - (courses?.grid.top ?? 0)) ?? [])]),
  );
}

function describeLastYear(department: Department, { solution, lapsed }: Baseline, name: string): SheetDescription {
  const rows = [...toAssignments(department, solution), ...lapsed].map(
    ({ instructor, course, term, section, load }) => [...[instructor, course, term ?? null, section ?? null, load]],
  );
  return describeTemplate(name, LAST_YEAR, rows).sheet;
}

/** The sheets of a new workbook, for the year after the one that `plan` is for. */
export function describeNextYear(survey: Survey, plan: Baseline): NextYear {
  const { reading, department } = survey;
  const move = moverFor(reading, department);
  const { templates } = STYLES[department.wording.categories ? "halves" : "plain"];
  const taken: string[] = [];
  const [courses, roster, rules] = (["courses", "instructors", "rules"] as const).map((role) => {
    const input = reading.sheets[role];
    if (!input) return undefined;
    // The Glossary may name a file, which is the same sheet without its extension.
    const isRenamed = isFileName(input.grid.name) && reading.glossary.entries.length === 0;
    const name = freeSheetName(isRenamed ? SHEET_NAMES[role] : move(bareName(input.grid.name)), taken);
    taken.push(name);
    return movedOn(input, name, move);
  });
  const [wishesName, rosterName, lastYear] = (["preferences", "instructors", "lastYear"] as const).map((role) =>
    freeSheetName(SHEET_NAMES[role], taken),
  );

  const proposals = proposePriorities(department, plan.solution);
  const blankRoster = { instructions: [], columns: templates.instructors(new Offers({}, [])).columns.slice(0, 2) };
  // People along the top of a sheet have no column in which a priority could stand.
  const canEnter = !roster || roster.columns.name !== undefined;
  const prioritised = canEnter
    ? withPriorities(roster ?? describeTemplate(rosterName, blankRoster, []).input, survey, proposals)
    : { roster, entered: [] };
  const instructors = roster || prioritised.entered.length > 0 ? prioritised.roster : undefined;
  const inputs: { -readonly [Role in keyof InputSheets]: InputSheet } = {
    courses,
    instructors,
    rules: rules && withoutPins(rules),
  };

  const offers = new Offers(inputs, taken);
  const answers = survey.answers.map((answer) => carriedAnswer(answer, move));
  const layout = layoutFor(survey, answers);
  const record = { cycle: cycleOf(survey) + 1, given: answers.filter((answer) => !isBlank(answer)).map(digestOf) };
  const wishes = describeWishes(wishesName, layout, answers, sourcesFor(offers, department, layout), record);
  inputs.preferences = wishes.input;
  const carried = (role: "courses" | "instructors" | "rules"): SheetDescription[] =>
    inputs[role] ? [describeCarried(inputs[role], templates[role](offers))] : [];
  const words = glossaryRows(reading, wishesName).map((row) => row.map((text) => move(text) || null));
  const sheets = [
    ...[...carried("courses"), ...carried("instructors"), wishes.sheet, ...carried("rules")],
    ...(words.length > 0 ? [describeGlossary(taken, words)] : []),
    describeLastYear(department, plan, lastYear),
    ...offers.describe(),
  ];

  const next = readDepartment(sheets.map(gridOf));
  const pins = (rules?.grid.rows.length ?? 0) - (inputs.rules?.grid.rows.length ?? 0);
  const review = reviewOf(next, department, proposals, prioritised.entered);
  return {
    sheets: [describeReview(freeSheetName("To review", taken), review, pins), ...sheets],
    terms: department.terms.map(nextTerm),
    review,
    pins,
  };
}
