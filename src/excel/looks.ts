import { columnLetters } from "../model/grid";
import { listed } from "../model/words";
import {
  type Area,
  areaAt,
  type ColumnSpan,
  type Dropdown,
  type Highlight,
  type SheetDescription,
  type StyledArea,
} from "../report/sheet";
import { heightOf, inExcel, rangeOf, type QueuedCommands, syncInParts, widthOf } from "./run";

/** A written sheet, and its id. */
interface Written {
  readonly sheet: SheetDescription;
  readonly key: string;
}

/** Queues a few commands, and says about how many bytes it has sent beyond the usual. */
type Step = (worksheet: Excel.Worksheet) => number | void;
type Look = (sheet: SheetDescription) => Step[];

/** A generous size for the handful of commands that one style, highlight or dropdown takes. */
const STEP_BYTES = 2000;

function each<T>(parts: readonly T[] = [], apply: (worksheet: Excel.Worksheet, part: T) => number | void): Step[] {
  return parts.map((part) => (worksheet) => apply(worksheet, part));
}

function when(wanted: unknown, step: Step): Step[] {
  return wanted ? [step] : [];
}

/** By their names for the user. Highlights are last, since they alone add up when they are applied twice. */
const LOOKS: Readonly<Record<string, Look>> = {
  "column widths": ({ columns }) => each(columns, sizeColumns),
  "fonts and colours": ({ styles }) => each(styles, applyStyle),
  "number formats": ({ styles = [] }) =>
    styles.flatMap(({ area, style: { numberFormat: code = "" } }) =>
      when(code, (worksheet) => {
        formatNumbers(worksheet, area, code);
        return heightOf(area) * widthOf(area) * (code.length + 5);
      }),
    ),
  dropdowns: ({ dropdowns }) => each(dropdowns, addDropdown),
  "frozen headers": (sheet) => when(sheet.frozen, (worksheet) => freeze(worksheet, sheet)),
  "hidden gridlines": ({ hideGridlines }) => when(hideGridlines, (worksheet) => void (worksheet.showGridlines = false)),
  "hidden tabs": ({ hidden }) =>
    when(hidden, (worksheet) => void (worksheet.visibility = Excel.SheetVisibility.hidden)),
  "print set-up": (sheet) => when(sheet.print, (worksheet) => setUpPrinting(worksheet, sheet)),
  // Each new conditional format goes to the top, and the first is meant to win.
  highlights: ({ highlights }) => each(highlights, addHighlight).reverse(),
};

async function accepts(sheets: readonly Written[], looks: readonly Look[]): Promise<boolean> {
  const parts = looks.flatMap((look) => sheets.map(({ key, sheet }) => ({ key, steps: look(sheet) })));
  const wanted = parts.filter(({ steps }) => steps.length > 0);
  function* queue({ worksheets }: Excel.Workbook): QueuedCommands {
    for (const { key, steps } of wanted) {
      const worksheet = worksheets.getItem(key);
      for (const step of steps) yield STEP_BYTES + (step(worksheet) ?? 0);
    }
  }
  try {
    if (wanted.length > 0) await inExcel((context) => syncInParts(context, queue(context.workbook)));
    return true;
  } catch {
    return false;
  }
}

/** Gives sheets every look that Excel accepts, and resolves to a note on the others. It never fails. */
export async function applyLooks(sheets: readonly Written[]): Promise<string[]> {
  if (await accepts(sheets, Object.values(LOOKS))) return [];
  const refused: string[] = [];
  for (const [name, look] of Object.entries(LOOKS)) if (!(await accepts(sheets, [look]))) refused.push(name);
  if (refused.length === 0) return [];
  return [`Excel refused the ${listed(refused, refused.length)} of the new sheets. Their contents are complete.`];
}

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", top: "Top", bottom: "Bottom" } as const;

function setUpPrinting({ pageLayout }: Excel.Worksheet, { print, frozen }: SheetDescription): void {
  if (!print) return;
  pageLayout.orientation = print.landscape ? Excel.PageOrientation.landscape : Excel.PageOrientation.portrait;
  if (print.columns) pageLayout.setPrintArea(`$A:$${columnLetters(print.columns - 1)}`);
  if (frozen?.rows) pageLayout.setPrintTitleRows(`$${frozen.rows}:$${frozen.rows}`);
  const { pagesWide = 1 } = print;
  if (pagesWide > 1 && frozen?.columns) pageLayout.setPrintTitleColumns(`$A:$${columnLetters(frozen.columns - 1)}`);
  // The API documents no value for "automatic". Fitting never enlarges, so a count that no sheet reaches does the same.
  pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: 9_999 };
}

function sizeColumns(worksheet: Excel.Worksheet, { left, right, width, hidden }: ColumnSpan): void {
  const range = rangeOf(worksheet, { top: 0, bottom: 0, left, right });
  // Excel takes points. A character of the default font is 7 pixels, and a column has 5 of padding.
  range.format.columnWidth = (7 * width + 5) * 0.75;
  if (hidden) range.columnHidden = true;
}

/** All of a style but its number format. */
function applyStyle(worksheet: Excel.Worksheet, { area, style }: StyledArea): void {
  const { format } = rangeOf(worksheet, area);
  paint(format, style);
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size) format.font.size = style.size;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.rowLines) ruleRows(format, area, style.rowLines);
}

function formatNumbers(worksheet: Excel.Worksheet, area: Area, code: string): void {
  rangeOf(worksheet, area).numberFormat = Array.from({ length: heightOf(area) }, () => Array(widthOf(area)).fill(code));
}

function paint(
  format: Excel.RangeFormat | Excel.ConditionalRangeFormat,
  { bold, color, fill }: Highlight["style"],
): void {
  if (bold !== undefined) format.font.bold = bold;
  if (color) format.font.color = color;
  if (fill) format.fill.color = fill;
}

function ruleRows(format: Excel.RangeFormat, area: Area, color: string): void {
  const { edgeBottom, insideHorizontal } = Excel.BorderIndex;
  for (const edge of heightOf(area) > 1 ? [edgeBottom, insideHorizontal] : [edgeBottom]) {
    const border = format.borders.getItem(edge);
    border.style = Excel.BorderLineStyle.continuous;
    border.color = color;
  }
}

function addHighlight(worksheet: Excel.Worksheet, { area, formula, style }: Highlight): void {
  const { custom } = rangeOf(worksheet, area).conditionalFormats.add(Excel.ConditionalFormatType.custom);
  custom.rule.formula = formula;
  paint(custom.format, style);
}

function addDropdown(worksheet: Excel.Worksheet, { area, source, prompt }: Dropdown): void {
  const { dataValidation } = rangeOf(worksheet, area);
  dataValidation.rule = {
    list: { inCellDropDown: true, source: typeof source === "string" ? source : source.join(",") },
  };
  if (prompt) dataValidation.prompt = { showPrompt: true, title: "", message: prompt };
  dataValidation.errorAlert = {
    showAlert: false,
    style: Excel.DataValidationAlertStyle.information,
    title: "",
    message: "",
  };
}

function freeze(worksheet: Excel.Worksheet, { frozen }: SheetDescription): void {
  const { rows = 0, columns = 0 } = frozen ?? {};
  if (rows > 0 && columns > 0) worksheet.freezePanes.freezeAt(rangeOf(worksheet, areaAt(0, 0, rows, columns)));
  else if (rows > 0) worksheet.freezePanes.freezeRows(rows);
  else if (columns > 0) worksheet.freezePanes.freezeColumns(columns);
}
