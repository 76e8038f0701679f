import { cellAddress } from "../../model/grid";
import { areaAddress, areaAt, type ColumnSpan, type Dropdown, type SheetDescription } from "../../report/sheet";
import { NAMESPACE } from "../xlsx/package";
import { tag, XML_DECLARATION } from "../xlsx/xml";
import { type NewSheet, rowsXml, type SharedParts } from "./sheet-rows";
import { escapedText } from "./strings";

const MARGINS = { left: 0.5, right: 0.5, top: 0.6, bottom: 0.7, header: 0.3, footer: 0.3 };
const FOOTER = "&L&A&RPage &P of &N";

/** A sheet's XML, a row at a time, so that no size of sheet fills memory. The format fixes the order of its parts. */
export function* worksheetXml(sheet: NewSheet, shared: SharedParts, isActive: boolean): Iterable<string> {
  const { rows, mark, print, highlights = [], dropdowns = [] } = sheet;
  const spans: (ColumnSpan | undefined)[] = [];
  for (const span of sheet.columns ?? []) for (let c = span.left; c <= span.right; c++) spans[c] = span;
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), (mark?.column ?? 0) + 1);

  yield `${XML_DECLARATION}<worksheet xmlns="${NAMESPACE.main}">`;
  if (print) yield tag("sheetPr", {}, tag("pageSetUpPr", { fitToPage: true }));
  yield tag("dimension", { ref: areaAddress(areaAt(0, 0, Math.max(1, rows.length), width)) });
  yield tag("sheetViews", {}, viewXml(sheet, isActive));
  yield tag("sheetFormatPr", { defaultRowHeight: 15 });
  if (spans.length > 0) yield tag("cols", {}, columnsXml(spans));
  yield "<sheetData>";
  yield* rowsXml(
    sheet,
    Array.from(spans, (span) => span?.width),
    shared,
  );
  yield "</sheetData>";
  // Each attribute says what is forbidden, so columns and rows may still be widened.
  if (sheet.locked)
    yield tag("sheetProtection", { sheet: 1, objects: 1, scenarios: 1, formatColumns: 0, formatRows: 0 });
  for (const [at, { area, formula, style }] of highlights.entries()) {
    const rule = { type: "expression", dxfId: shared.styles.ofHighlight(style), priority: at + 1 };
    const ruleXml = tag("cfRule", rule, tag("formula", {}, escapedText(formula.slice(1))));
    yield tag("conditionalFormatting", { sqref: areaAddress(area) }, ruleXml);
  }
  if (dropdowns.length > 0)
    yield tag("dataValidations", { count: dropdowns.length }, dropdowns.map(dropdownXml).join(""));
  if (print) {
    yield tag("pageMargins", MARGINS);
    yield tag("pageSetup", {
      fitToWidth: print.pagesWide ?? 1,
      fitToHeight: 0,
      orientation: print.landscape ? "landscape" : "portrait",
    });
    yield tag("headerFooter", {}, tag("oddFooter", {}, escapedText(FOOTER)));
  }
  yield "</worksheet>";
}

function viewXml({ frozen, hideGridlines }: SheetDescription, tabSelected: boolean): string {
  const view = { showGridLines: hideGridlines && 0, tabSelected, workbookViewId: 0 };
  if (!frozen || frozen.rows + frozen.columns === 0) return tag("sheetView", view);
  const pane = frozen.columns === 0 ? "bottomLeft" : frozen.rows === 0 ? "topRight" : "bottomRight";
  const split = { xSplit: frozen.columns || undefined, ySplit: frozen.rows || undefined };
  const topLeftCell = cellAddress(frozen.rows, frozen.columns);
  const panes = tag("pane", { ...split, topLeftCell, activePane: pane, state: "frozen" }) + tag("selection", { pane });
  return tag("sheetView", view, panes);
}

/** `spans` has each column's span, of those that have one. */
function columnsXml(spans: readonly (ColumnSpan | undefined)[]): string {
  let [xml, first] = ["", 0];
  spans.forEach((span, c) => {
    if (span !== spans[c - 1]) first = c;
    if (!span || span === spans[c + 1]) return;
    xml += tag("col", { min: first + 1, max: c + 1, width: span.width, hidden: span.hidden, customWidth: true });
  });
  return xml;
}

function dropdownXml({ area, source, prompt }: Dropdown): string {
  const formula = typeof source === "string" ? source.slice(1) : `"${source.join(",").replaceAll('"', '""')}"`;
  const attributes = {
    type: "list",
    allowBlank: true,
    showInputMessage: prompt && 1,
    prompt,
    sqref: areaAddress(area),
  };
  return tag("dataValidation", attributes, tag("formula1", {}, escapedText(formula)));
}
