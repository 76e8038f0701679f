import type { InputSheet } from "../../input/reading";
import type { Grid } from "../../model/grid";
import { NAMESPACE } from "../../model/namespace";
import { DEFAULT_OPTIONS } from "../../model/options";
import { optionsText, TERM_SEPARATOR } from "../function-options";
import type { InputSheets } from "../inputs";
import { markingOf } from "../record";
import { fixedRange, grownBottom, onSheet } from "../references";
import { type AddInCell, type Area, areaAt } from "../sheet";
import { findList, isFilled, LABELS, quoted, SPARE_ROWS, whenGenerated } from "./layout";

/** Rankings and grids grow sideways. */
const SPARE_PREFERENCE_COLUMNS = 10;

const BASELINE_COLUMNS = 5;

/**
 * The add-in's formulas for a whole solution sheet as it stands now, over the inputs as they stand now.
 * `baseline` is the sheet of what a re-plan started from. A cell whose label has gone is left alone, since it may hold something else.
 */
export function refreshedCells(grid: Grid, inputs: InputSheets, baseline?: Grid): AddInCell[] {
  const found = findList(grid);
  if (!found || !inputs.courses || !inputs.preferences) return [];
  const { headerRow, left, labels } = found;
  const at = (row: number, column: number, height?: number, width?: number): Area =>
    areaAt(grid.top + row, grid.left + column, height, width);
  const above = grid.rows.slice(0, headerRow);
  const [totalsColumn, costColumn, fingerprintColumn] = [
    LABELS.addInTotals,
    LABELS.addInCosts,
    LABELS.addInFingerprint,
  ].map((label) => Math.max(-1, ...above.map((row) => row.indexOf(label))));
  // The first release had no formulas of its own to fall back on, and its calls stand in sight.
  const hasFallbacks = totalsColumn >= 0;

  const marking = markingOf(grid);
  const options = marking && marking.state !== "other" ? marking.record.options : DEFAULT_OPTIONS;
  const given = (input: InputSheet | undefined): Argument => input && { input };
  const [rules, instructors, glossary, lastYear] = [
    inputs.rules,
    inputs.instructors,
    inputs.glossary,
    inputs.lastYear,
  ].map(given);
  const department = [{ input: inputs.preferences, spareColumns: SPARE_PREFERENCE_COLUMNS }, given(inputs.courses)];
  const height = found.rows.map((row) => row.some(isFilled)).lastIndexOf(true) + 1 + SPARE_ROWS;
  const call = (name: string, ...args: readonly Argument[]): Call => callOf(name, args, hasFallbacks);
  const total = (name: string, fourth: Argument, ...last: readonly Argument[]): Call =>
    call(name, at(headerRow, left, height + 1, labels.length), ...department, fourth, instructors, glossary, ...last);
  const cost = (top: number, rows: number, score?: string): Call => {
    const [name, course, ...narrowing] = [LABELS.name, LABELS.course, LABELS.term, LABELS.section].map((label) =>
      labels.includes(label) ? at(top, left + labels.indexOf(label), rows) : undefined,
    );
    return call("COST", name, course, ...department, score, instructors, glossary, ...narrowing);
  };
  const { split, wishCost, finished } = options;
  // Under its record, which is in the first row.
  const from = baseline && {
    sheet: baseline.name,
    area: areaAt(baseline.top + 1, baseline.left, baseline.rows.length - 1, BASELINE_COLUMNS),
  };
  const replan = finished.length > 0 ? [finished.join(TERM_SEPARATOR), from] : [];

  const cell = (area: Area, { formula, fits }: Call): AddInCell => ({
    area,
    content: hasFallbacks && (!fits || inputs.morePreferences) ? "" : { formula },
  });
  const beside = (
    label: string,
    content: Call,
    column: number = hasFallbacks ? totalsColumn : left + 1,
  ): AddInCell[] => {
    const row = above.findIndex((cells) => cells[left] === label);
    return row < 0 || column < 0 ? [] : [cell(at(row, column), content)];
  };
  const below = (label: string, score?: string): AddInCell[] => {
    const column = grid.rows[headerRow].findIndex(
      (text, c) => c > left && (text === label || text === whenGenerated(label)),
    );
    if (column < 0) return [];
    const spill = cell(at(headerRow + 1, column, height), cost(headerRow + 1, height, score));
    return [{ area: at(headerRow, column), content: label }, spill];
  };
  // It takes no row of the list, so that an edit there does not call it.
  const fingerprint = call(
    "CHECK",
    at(headerRow, left),
    ...department,
    rules,
    instructors,
    glossary,
    optionsText({ split, fingerprint: true }),
    lastYear,
  );
  const totals = [
    ...beside(LABELS.metric, total("METRIC", undefined, optionsText({ split }))),
    ...beside(LABELS.score, total("METRIC", "score", optionsText({ split, wishCost }), rules, lastYear)),
    ...beside(
      LABELS.check,
      total("CHECK", rules, optionsText({ ...options, wishCost: undefined, inWords: true }), lastYear, ...replan),
    ),
    ...beside(LABELS.check, fingerprint, fingerprintColumn),
  ];
  if (!hasFallbacks) return [...totals, ...below(LABELS.choice, "choice"), ...below(LABELS.cost)];
  // It spills from the header row, so that deleting the list's first row does not take it along.
  return costColumn < 0
    ? totals
    : [...totals, cell(at(headerRow, costColumn, height + 1), cost(headerRow, height + 1))];
}

/** Excel on the web is believed to refuse a function that refers to this many cells. */
const CELL_CAP = 10_000;

/** How much of its room to grow each input keeps: the most that the cap allows. */
const ROOM = [1, 0.5, 0.25, 0.1, 0.02, 0];

/** Cells of the sheet itself or of another, an input, a text, or an argument that is left out. */
type Argument =
  | Area
  | { readonly sheet: string; readonly area: Area }
  | { readonly input: InputSheet; readonly spareColumns?: number }
  | string
  | undefined;

interface Call {
  readonly formula: string;
  readonly fits: boolean;
}

function areaOf(argument: Exclude<Argument, string | undefined>, room: number): Area {
  if (!("input" in argument)) return "area" in argument ? argument.area : argument;
  const { input, spareColumns = 0 } = argument;
  const { extent } = input;
  const bottom = extent.bottom + Math.ceil(room * (grownBottom(input) - extent.bottom));
  return { ...extent, bottom, right: extent.right + Math.ceil(room * spareColumns) };
}

function cellCount(args: readonly Argument[], room: number): number {
  const areas = args.flatMap((argument) => (typeof argument === "object" ? [areaOf(argument, room)] : []));
  return areas.reduce((sum, { top, left, bottom, right }) => sum + (bottom - top + 1) * (right - left + 1), 0);
}

/**
 * A call of one of the add-in's functions. Some versions of Excel hand it 0 for a blank cell, and a maximum of 0 means
 * leave, so `keepBlanks` passes the blanks of an input as empty text.
 */
function callOf(name: string, args: readonly Argument[], keepBlanks: boolean): Call {
  const room = ROOM.find((share) => cellCount(args, share) < CELL_CAP);
  const texts = args.map((argument) => {
    if (typeof argument !== "object") return argument ? quoted(argument) : "";
    const range = fixedRange(areaOf(argument, room ?? 1));
    if (!("input" in argument)) return "sheet" in argument ? onSheet(argument.sheet, range) : range;
    const cells = onSheet(argument.input.grid.name, range);
    return keepBlanks ? `IF(${cells}="","",${cells})` : cells;
  });
  return { formula: `=${NAMESPACE}.${name}(${texts.join(",").replace(/,+$/, "")})`, fits: room !== undefined };
}
