import type { CellValue, Grid } from "../../model/grid";
import { assemble, columnAt, dressing, styled, tableBlock, textBlock } from "../block";
import { type Area, areaAt, type SheetDescription, type Style } from "../sheet";
import { THEME } from "../theme";
import { fittingWidth, textWidth } from "../width";
import { markOf, type Part, type Publication } from "./record";
import { dateWords, keyOf, yearWords } from "./words";

/** What one published sheet says: a table, and a few words about it. */
export interface Page {
  readonly part: Part;
  readonly name: string;
  readonly remark?: string;
  readonly headers: readonly string[];
  readonly rows: readonly (readonly CellValue[])[];
  /** In place of widths that fit the cells. */
  readonly widths?: readonly number[];
  readonly firstColumn?: Style;
  /** For runs of rows, counted from the first under the header. With none, every row is ruled. */
  readonly rowStyles?: readonly { readonly first: number; readonly count: number; readonly style: Style }[];
}

const HEADER_ROW = 3;
/** In characters. A wider table would print too small upright. */
const PORTRAIT_WIDTH = 105;
const WIDEST_COLUMN = 56;

function widthsOf({ headers, rows }: Page): number[] {
  return headers.map((header, c) =>
    fittingWidth([...header.split(" "), ...rows.flatMap((row) => String(row[c] ?? "").split("\n"))], 8, WIDEST_COLUMN),
  );
}

/** The filled rows under these headers, wherever they now stand. A cell is "" under one of the `optional` that is absent. */
export function rowsUnder(
  { rows }: Grid,
  headers: readonly string[],
  optional: readonly string[] = [],
): string[][] | undefined {
  const top = rows.findIndex((row) => headers.every((header) => row.includes(header)));
  if (top < 0) return undefined;
  const columns = [...headers, ...optional].map((header) => rows[top].indexOf(header));
  return rows
    .slice(top + 1)
    .map((row) => columns.map((c) => String(row[c] ?? "")))
    .filter((row) => row.some(Boolean));
}

/** Whether a sheet still says what a page does. It may have been sorted, and given more columns. */
export function says(sheet: Grid, { headers, rows }: Page, version: number): boolean {
  // Version 1 knew one clock only. Files and Excel each treat control characters in their own way.
  const key = version === 1 ? keyOf : (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  const textOf = (grid: Grid): string | undefined =>
    rowsUnder(grid, headers.filter(Boolean))
      ?.map((row) => row.map(key).join("\t"))
      .sort()
      .join("\n");
  return textOf(sheet) === textOf({ ...sheet, rows: [headers, ...rows] });
}

export function describePage(page: Page, publication: Publication, name: string): SheetDescription {
  const { headers, rows, firstColumn, rowStyles } = page;
  const { number, date, plan } = publication;
  const title = `${["Teaching plan", yearWords(plan.terms) ?? []].flat().join(" ")}: ${page.name}`;
  const subtitle =
    `${number > 1 ? `Plan ${number}, published` : "Published"} on ${dateWords(date)}. ${page.remark ?? ""}`.trim();
  const widths = [...(page.widths ?? widthsOf(page))];
  // The lines above the table run on to its right edge, where printing stops.
  const lacking = Math.max(1.6 * textWidth(title), textWidth(subtitle)) - widths.reduce((a, b) => a + b);
  if (lacking > 0) widths.forEach((width, c) => (widths[c] = Math.ceil(width + lacking / widths.length)));

  const rowsAt = (first: number, count: number): Area => areaAt(HEADER_ROW + 1 + first, 0, count, headers.length);
  const columns = headers.map((header, c) => ({ header, width: widths[c] }));
  const numeric = [...headers.keys()].filter((c) => rows.some((row) => typeof row[c] === "number"));
  const styles = [
    ...(rows.length > 0 ? [styled(rowsAt(0, rows.length), { wrap: true, verticalAlign: "top" })] : []),
    ...numeric.map((c) => styled(areaAt(HEADER_ROW, c, rows.length + 1), THEME.centred)),
    ...(firstColumn ? [styled(areaAt(HEADER_ROW + 1, 0, rows.length), firstColumn)] : []),
    ...(rowStyles ?? []).map(({ first, count, style }) => styled(rowsAt(first, count), style)),
  ];
  return {
    name,
    ...assemble([
      textBlock(0, 0, title, THEME.title),
      textBlock(1, 0, subtitle, THEME.aside),
      tableBlock(HEADER_ROW, 0, columns, rowStyles ? [] : rows),
      { top: HEADER_ROW + 1, left: 0, rows: rowStyles ? rows : [] },
      dressing({ styles, columns: [columnAt(headers.length, 9, true)] }),
    ]),
    mark: markOf(publication, page.part, headers.length),
    frozen: { rows: HEADER_ROW + 1, columns: 0 },
    hideGridlines: true,
    print: { landscape: widths.reduce((a, b) => a + b) > PORTRAIT_WIDTH, columns: headers.length },
  };
}
