import { glossaryEdit } from "../../input/glossary/edit";
import { IGNORE } from "../../input/glossary/glossary";
import { type InputSheet, type Reading, SHEET_NAMES } from "../../input/reading";
import { bareName } from "../../input/sheets/file-names";
import { cellPosition, type CellValue } from "../../model/grid";
import { listed } from "../../model/words";
import { numberIfPlain } from "../copy";
import { inputSheetsOf } from "../inputs";
import { freeSheetName } from "../names";
import { describeGlossary } from "../setup/glossary-sheet";
import { Offers } from "../setup/lists/offers";
import { type Edit, editAt, freeColumns, valueAt } from "../setup/template";
import { choiceHeader, type WishesLayout } from "../setup/wishes-sheet";
import type { SheetDescription } from "../sheet";
import {
  type Answer,
  fieldHeader,
  isAboutTimes,
  isOnLeave,
  preferenceGrids,
  type Survey,
  TIME_HEADERS,
} from "./answers";
import { cycleOf } from "./faculty-workbook";
import { choiceCells, choiceColumn, describeWishes, layoutFor, sourcesFor } from "./layout";
import type { Arrival } from "./read-answers";

/** What is to be done to a workbook, in this order. */
export interface Changes {
  readonly added: readonly SheetDescription[];
  readonly edited: readonly { readonly sheet: string; readonly edits: readonly Edit[] }[];
  readonly appended: readonly { sheet: string; left: number; rows: readonly (readonly CellValue[])[] }[];
  /** The sheet that holds the answers afterwards. */
  readonly sheet: string;
  /** Sheets of preferences that stay as they are, and are no longer read. */
  readonly setAside: readonly string[];
}

/** A sheet with one row for each person and numbered columns of choices, which an answer can be written into. */
interface AnswerTable {
  readonly input: InputSheet;
  readonly nameColumn: number;
  readonly layout: WishesLayout;
  /** By the header that Allot would give it. */
  readonly columns: ReadonlyMap<string, number>;
  /** For each instructor, the zero-based sheet row, if they have one. */
  readonly rows: readonly (number | undefined)[];
}

function tableOf({ reading, department, cellsOf, answers }: Survey): AnswerTable | undefined {
  const input = reading.sheets.preferences;
  const nameColumn = input?.columns.name;
  if (!input || nameColumn === undefined || reading.morePreferences.length > 0) return undefined;
  const view = reading.sheetViews.find(({ name }) => name === input.grid.name);
  const { degreeLevels } = department.wording;
  const lengths = new Map<WishesLayout["lists"][number]["type"], number>();
  const columns = new Map<string, number>();
  for (const { cell, header, takenFor = "" } of view?.columns ?? []) {
    const { place, scope, type } = choiceColumn(takenFor);
    const isSpread = isAboutTimes(takenFor) && !TIME_HEADERS.includes(takenFor);
    if ((scope && !type) || isSpread || /^(Time of the answer|Rank|Type|First name)$/.test(takenFor)) return undefined;
    if (place) lengths.set(type, Math.max(place, lengths.get(type) ?? 0));
    const own = place && choiceHeader({ lists: [], fields: [], degreeLevels }, { type, length: 0 }, place - 1);
    columns.set(own || fieldHeader(department, header, takenFor) || header, cellPosition(cell).column);
  }
  const rowsOfEach = answers.map((_, i) => [
    ...new Set(cellsOf(i).flatMap(({ role, cell }) => (role === "preferences" ? cellPosition(cell).row : []))),
  ]);
  const names = input.grid.rows.map((_, r) => String(valueAt(input, input.grid.top + r, nameColumn) ?? ""));
  const named = names.filter(Boolean);
  if (lengths.size === 0 || rowsOfEach.some(({ length }) => length > 1) || new Set(named).size < named.length)
    return undefined;
  const layout = { lists: [...lengths].map(([type, length]) => ({ type, length })), degreeLevels, fields: [] };
  return { input, nameColumn, layout, columns, rows: rowsOfEach.map(([row]) => row) };
}

/** The row under the last one that holds anything. */
function firstFreeRow({ grid, headerRow }: InputSheet): number {
  const last = grid.rows.map((row) => row.some((value) => (value ?? "") !== "")).lastIndexOf(true);
  return Math.max(headerRow, grid.top + last) + 1;
}

function editsOf(table: AnswerTable, arrivals: readonly Pick<Arrival, "instructor" | "answer">[]): Edit[] {
  const { input, layout, nameColumn, rows } = table;
  const filled = arrivals.flatMap(({ answer: { fields } }) => [...fields.keys()].filter((key) => fields.get(key)));
  const headers = [...new Set(filled)].filter((header) => !table.columns.has(header));
  const free = freeColumns({ ...input, columns: { name: Math.max(...table.columns.values()) } }, headers.length);
  const columns = new Map([...table.columns, ...headers.map((header, at) => [header, free[at]] as const)]);
  let next = firstFreeRow(input);
  const edits = arrivals.flatMap(({ instructor, answer }) => {
    const row = rows[instructor] ?? next++;
    const fields = [...answer.fields].map(([header, text]) => [header, numberIfPlain(text)] as const);
    return [
      ...(rows[instructor] === undefined ? [editAt(input, row, nameColumn, answer.name)] : []),
      ...[...choiceCells(layout, answer), ...fields].flatMap(([header, value]) => {
        const column = columns.get(header);
        return column === undefined ? [] : editAt(input, row, column, value);
      }),
    ];
  });
  return [...headers.map((header, at) => editAt(input, input.headerRow, free[at], header)), ...edits].filter(
    ({ expected, value }) => String(expected ?? "") !== String(value),
  );
}

function inPlace(table: AnswerTable, arrivals: readonly Pick<Arrival, "instructor" | "answer">[]): Changes {
  const sheet = table.input.grid.name;
  return { added: [], edited: [{ sheet, edits: editsOf(table, arrivals) }], appended: [], sheet, setAside: [] };
}

/** What makes the Glossary take one sheet for the preferences, in place of some others. */
function replacing(
  reading: Reading,
  sheets: readonly string[],
  name: string,
  taken: readonly string[],
): Omit<Changes, "sheet"> {
  const meanings = [
    ...sheets.map((sheet) => [sheet, IGNORE]),
    ...(sheets.length > 0 ? [[name, SHEET_NAMES.preferences]] : []),
  ];
  const steps = meanings.map(([sheet, means]) => glossaryEdit(reading, { kind: "sheet", sheet, text: sheet }, means));
  const rows = steps.flatMap((step) => (step.kind === "create" ? step.rows : []));
  return {
    added: rows.length > 0 ? [describeGlossary(taken, rows)] : [],
    edited: steps.flatMap((step) =>
      step.kind === "replace"
        ? { sheet: step.sheet, edits: step.cells.map(({ replacement, ...cell }) => ({ ...cell, value: replacement })) }
        : [],
    ),
    appended: steps.flatMap((step) => (step.kind === "append" ? step : [])),
    setAside: sheets,
  };
}

/** Everybody's answers on a new sheet, which takes the place of any others. */
function onNewSheet(survey: Survey, answers: readonly Answer[], taken: readonly string[]): Changes {
  const { reading, department } = survey;
  const old = preferenceGrids(reading).map(({ name }) => name);
  // To the Glossary, preferences.csv and Preferences are one sheet.
  const bare = [...taken, ...taken.map(bareName)];
  const name = freeSheetName(bare.some((own) => /^preferences$/i.test(own)) ? "Wishes" : "Preferences", bare);
  const offers = new Offers(inputSheetsOf(reading), taken);
  const layout = layoutFor(survey, answers);
  const sources = sourcesFor(offers, department, layout);
  const { sheet } = describeWishes(name, layout, answers, sources, { cycle: cycleOf(survey) });
  const rest = replacing(reading, old, name, taken);
  return { ...rest, added: [sheet, ...offers.describe(), ...rest.added], sheet: name };
}

export function needsNewSheet(survey: Survey): boolean {
  return tableOf(survey) === undefined;
}

/** What a new sheet means for the present ones. Empty if there are none. */
export function setAsideWords({ reading }: Survey): string {
  const names = listed(preferenceGrids(reading).map(({ name }) => name));
  return (
    names &&
    `The layout of ${names} has no place for an answer, so everybody's wishes go on a new sheet. Yours stays as it is, and the Glossary says to ignore it.`
  );
}

/** Into the sheet of preferences if its layout has a row for each person, and otherwise onto a new one. */
export function changesFor(survey: Survey, arrivals: readonly Arrival[], takenNames: readonly string[]): Changes {
  const table = tableOf(survey);
  if (table) return inPlace(table, arrivals);
  const arrived = new Map(arrivals.map(({ instructor, answer }) => [instructor, answer]));
  const answers = survey.answers.map((answer, i) => arrived.get(i) ?? answer);
  return onNewSheet(survey, answers, takenNames);
}

/** Those who should have a row of their own to answer in, and have none. */
export function withoutRow(survey: Survey): number[] {
  const { rows = [] } = tableOf(survey) ?? {};
  return [...rows.keys()].filter((i) => rows[i] === undefined && !isOnLeave(survey, i));
}

/** A named row for each of those. */
export function rowsAdded(survey: Survey): Changes | undefined {
  const table = tableOf(survey);
  const late = withoutRow(survey).map((instructor) => ({ instructor, answer: survey.answers[instructor] }));
  return table && late.length > 0 ? inPlace(table, late) : undefined;
}
