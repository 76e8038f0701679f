import type { Field, InputSheet, Role } from "../../input/reading";
import { assemble, dressing, styled, type TableColumn, tableBlock, textBlock } from "../block";
import { areaAt, type Cell, type Dropdown, gridOf, type SheetDescription } from "../sheet";
import { THEME } from "../theme";
import type { Offers } from "./lists/offers";

export interface TemplateColumn extends TableColumn {
  /** Set where a dropdown or a new row needs to find the column. */
  readonly field?: Field | "term" | "section";
  readonly source?: Dropdown["source"];
}

/** An input sheet: a few lines of instructions, and a table to fill in. */
export interface Template {
  readonly instructions: readonly string[];
  readonly columns: readonly TemplateColumn[];
}

/** The input sheets of one style. They are made in the order of their keys, and each may offer what earlier ones hold. */
export type Templates = Readonly<Record<FormRole, (offers: Offers) => Template>>;

/** The rows that each sheet starts with. */
export type Contents = Partial<Record<FormRole, readonly (readonly Cell[])[]>>;

export type FormRole = Extract<Role, "courses" | "preferences" | "instructors" | "rules">;

/** A new input sheet, and how the reader will find it. */
interface NewInput {
  readonly sheet: SheetDescription;
  readonly input: InputSheet;
}

/** How far below the last row the dropdowns reach, and the alignment, which costs a file a cell each. */
const EMPTY_ROWS = 1000;
const ALIGNED_ROWS = 150;
/** In characters. */
const PORTRAIT_WIDTH = 105;

export function describeTemplate(name: string, template: Template, rows: readonly (readonly Cell[])[]): NewInput {
  const { instructions, columns } = template;
  const headerRow = instructions.length;
  const height = rows.length + EMPTY_ROWS;
  const blocks = [
    ...instructions.map((line, r) => textBlock(r, 0, line, THEME.instructions)),
    tableBlock(headerRow, 0, columns, []),
    { top: headerRow + 1, left: 0, rows },
    dressing({
      styles: [styled(areaAt(headerRow + 1, 0, rows.length + ALIGNED_ROWS, columns.length), THEME.flushLeft)],
      dropdowns: columns.flatMap(({ source }, c) =>
        source ? [{ area: areaAt(headerRow + 1, c, height), source }] : [],
      ),
    }),
  ];
  const landscape = columns.reduce((sum, { width }) => sum + width, 0) > PORTRAIT_WIDTH;
  const sheet = { name, ...assemble(blocks), frozen: { rows: headerRow + 1, columns: 0 }, print: { landscape } };
  const fields = Object.fromEntries(columns.flatMap(({ field }, c) => (field ? [[field, c]] : [])));
  const extent = areaAt(0, 0, sheet.rows.length, columns.length);
  return { sheet, input: { grid: gridOf(sheet), extent, headerRow, columns: fields } };
}
