import { columnLetters } from "../model/grid";
import {
  type Area,
  areaAt,
  type ColumnSpan,
  type Dropdown,
  type Highlight,
  type SheetDescription,
  type StyledArea,
} from "../report/sheet";
import { heightOf, rangeOf, widthOf } from "./ranges";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right", top: "Top", bottom: "Bottom" } as const;

export function setUpPrinting({ pageLayout }: Excel.Worksheet, { print, frozen }: SheetDescription): void {
  if (!print) return;
  pageLayout.orientation = print.landscape ? Excel.PageOrientation.landscape : Excel.PageOrientation.portrait;
  if (print.columns) pageLayout.setPrintArea(`$A:$${columnLetters(print.columns - 1)}`);
  if (frozen?.rows) pageLayout.setPrintTitleRows(`$${frozen.rows}:$${frozen.rows}`);
  const { pagesWide = 1 } = print;
  if (pagesWide > 1 && frozen?.columns) pageLayout.setPrintTitleColumns(`$A:$${columnLetters(frozen.columns - 1)}`);
  // The API documents no value for "automatic". Fitting never enlarges, so a count that no sheet reaches does the same.
  pageLayout.zoom = { horizontalFitToPages: pagesWide, verticalFitToPages: 9_999 };
}

export function sizeColumns(worksheet: Excel.Worksheet, { left, right, width, hidden }: ColumnSpan): void {
  const range = rangeOf(worksheet, { top: 0, bottom: 0, left, right });
  // Excel takes points. A character of the default font is 7 pixels, and a column has 5 of padding.
  range.format.columnWidth = (7 * width + 5) * 0.75;
  if (hidden) range.columnHidden = true;
}

/** All of a style but its number format. */
export function applyStyle(worksheet: Excel.Worksheet, { area, style }: StyledArea): void {
  const { format } = rangeOf(worksheet, area);
  paint(format, style);
  if (style.italic !== undefined) format.font.italic = style.italic;
  if (style.size) format.font.size = style.size;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.verticalAlign) format.verticalAlignment = ALIGNMENTS[style.verticalAlign];
  if (style.wrap !== undefined) format.wrapText = style.wrap;
  if (style.rowLines) ruleRows(format, area, style.rowLines);
}

export function formatNumbers(worksheet: Excel.Worksheet, area: Area, code: string): void {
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

export function addHighlight(worksheet: Excel.Worksheet, { area, formula, style }: Highlight): void {
  const { custom } = rangeOf(worksheet, area).conditionalFormats.add(Excel.ConditionalFormatType.custom);
  custom.rule.formula = formula;
  paint(custom.format, style);
}

export function addDropdown(worksheet: Excel.Worksheet, { area, source, prompt }: Dropdown): void {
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

export function freeze(worksheet: Excel.Worksheet, { frozen }: SheetDescription): void {
  const { rows = 0, columns = 0 } = frozen ?? {};
  if (rows > 0 && columns > 0) worksheet.freezePanes.freezeAt(rangeOf(worksheet, areaAt(0, 0, rows, columns)));
  else if (rows > 0) worksheet.freezePanes.freezeRows(rows);
  else if (columns > 0) worksheet.freezePanes.freezeColumns(columns);
}
