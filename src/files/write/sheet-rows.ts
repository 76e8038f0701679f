import { cellAddress, columnLetters } from "../../model/grid";
import { type Cell, type Formula, isFormula, type SheetDescription, type Style } from "../../report/sheet";
import { wrapLines } from "../../report/width";
import { copierOf } from "../xlsx/formulas";
import { escapedText, type Strings } from "./strings";
import { FONT, type Styles } from "./styles";

export interface NewSheet extends SheetDescription {
  /** Its cells have been edited since its formulas were worked out, so their results are left for Excel to find. */
  readonly isStale?: boolean;
}

/** What all sheets of a workbook share. */
export interface SharedParts {
  readonly strings: Strings;
  readonly styles: Styles;
}

const LINE_SPACING = 1.35;
/** Excel's limit, in points. */
const TALLEST_ROW = 409;
const USUAL_WIDTH = 9;

/** A pile of styles. Cells with the same pile share one, so that it is worked out once. */
class StyleStack {
  private readonly above = new Map<Style, StyleStack>();
  private id?: number;

  constructor(readonly style: Style = {}) {}

  under(style: Style): StyleStack {
    const stated = (): Style => Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
    const stack = this.above.get(style) ?? new StyleStack({ ...this.style, ...stated() });
    this.above.set(style, stack);
    return stack;
  }

  idIn(styles: Styles): number {
    return (this.id ??= styles.ofCell(this.style));
  }
}

/** For each row from the first, and without end, the stack of each of its styled columns. */
function* stacksByRow({ styles = [] }: SheetDescription): Generator<readonly (StyleStack | undefined)[], never> {
  const waiting = [...styles.keys()].sort((a, b) => styles[b].area.top - styles[a].area.top);
  const plain = new StyleStack();
  let [active, stacks]: [number[], StyleStack[]] = [[], []];
  for (let r = 0; ; r++) {
    const now = active.filter((at) => styles[at].area.bottom >= r);
    let isChanged = now.length < active.length;
    for (; waiting.length > 0 && styles[waiting[waiting.length - 1]].area.top <= r; isChanged = true) {
      now.push(...waiting.splice(-1).filter((at) => styles[at].area.bottom >= r));
    }
    if (isChanged) {
      [active, stacks] = [now.sort((a, b) => a - b), []];
      for (const { area, style } of active.map((at) => styles[at])) {
        for (let c = area.left; c <= area.right; c++) stacks[c] = (stacks[c] ?? plain).under(style);
      }
    }
    yield stacks;
  }
}

/** The XML of each row that has a value or a style. */
export function* rowsXml(
  sheet: NewSheet,
  widths: readonly (number | undefined)[],
  shared: SharedParts,
): Iterable<string> {
  const { rows, mark, styles = [] } = sheet;
  const height = styles.reduce((most, { area }) => Math.max(most, area.bottom + 1), Math.max(rows.length, 1));
  const allStacks = stacksByRow(sheet);
  const formulas = new Formulas(rows);
  const letters: string[] = [];
  for (let r = 0; r < height; r++) {
    const stacks = allStacks.next().value;
    const cells =
      r === 0 && mark ? Object.assign([...(rows[0] ?? [])], { [mark.column]: mark.finished }) : (rows[r] ?? []);
    let [xml, points] = ["", 0];
    for (let c = 0; c < Math.max(cells.length, stacks.length); c++) {
      const [cell, stack] = [cells[c] ?? "", stacks[c]];
      if (cell === "" && !stack) continue;
      const address = `r="${(letters[c] ??= columnLetters(c))}${r + 1}"`;
      const attributes = stack ? `${address} s="${stack.idIn(shared.styles)}"` : address;
      xml += isFormula(cell)
        ? formulaCell(attributes, formulas.xml(r, c, cell), sheet.isStale ? undefined : cell.value)
        : shared.strings.cellXml(attributes, cell);
      if (stack && cell !== "") points = Math.max(points, heightOf(cell, stack.style, widths[c]));
    }
    const fitted =
      points > FONT.size * LINE_SPACING ? ` ht="${Math.min(Math.ceil(points), TALLEST_ROW)}" customHeight="1"` : "";
    if (xml) yield `<row r="${r + 1}"${fitted}>${xml}</row>`;
  }
}

function formulaCell(attributes: string, f: string, value: Formula["value"] | undefined): string {
  if (value === undefined) return `<c ${attributes}>${f}</c>`;
  if (typeof value === "number") return `<c ${attributes}>${f}<v>${value}</v></c>`;
  return `<c ${attributes} t="str">${f}<v>${escapedText(value)}</v></c>`;
}

/** Not every program fits rows to wrapped or large text when it opens a file. */
function heightOf(cell: Cell, { wrap, size = FONT.size }: Style, width: number = USUAL_WIDTH): number {
  const paragraphs = wrap ? String(isFormula(cell) ? cell.value : cell).split("\n") : [""];
  const lines = (text: string): number =>
    text.length < width ? 1 : wrapLines(text, Math.max(1, Math.floor(width))).length;
  return paragraphs.reduce((sum, text) => sum + lines(text), 0) * size * LINE_SPACING;
}

/** The formulas of a sheet. As in Excel's own files, one that is filled down a column is written only once. */
class Formulas {
  /** By column, the formula that is being filled down. */
  private readonly runs = new Map<number, { id: number; lastRow: number }>();
  private count = 0;

  constructor(private readonly rows: readonly (readonly Cell[])[]) {}

  /** Must be asked of each formula in turn, row by row. */
  xml(row: number, column: number, { formula }: Formula): string {
    const run = this.runs.get(column);
    if (run && row <= run.lastRow) return `<f t="shared" si="${run.id}"/>`;
    const [lastRow, text] = [this.lastCopy(row, column, formula), escapedText(formula.slice(1))];
    if (lastRow === row) return `<f>${text}</f>`;
    this.runs.set(column, { id: this.count, lastRow });
    return `<f t="shared" ref="${cellAddress(row, column)}:${cellAddress(lastRow, column)}" si="${this.count++}">${text}</f>`;
  }

  private lastCopy(row: number, column: number, formula: string): number {
    const copied = isFormula(this.rows[row + 1]?.[column]) && copierOf(formula);
    let last = row;
    for (; copied; last++) {
      const below = this.rows[last + 1]?.[column];
      if (!isFormula(below) || below.formula !== copied(last + 1 - row, 0)) break;
    }
    return last;
  }
}
