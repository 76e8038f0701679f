import type { ClassFilter } from "../../model/department";
import type { CellValue } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { leftOver } from "../cells/left-over";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, textOf } from "../cells/text";
import { type Header, headerCell } from "../tables/table";
import { directionOf, isSigned, mayBeScore } from "./direction";
import { type Direction, LEVEL, refusingNumbers } from "./legend";
import { isKeyLetter, type Mark, markOf } from "./marks";
import { codeAsMark, eitherWay, mixedScales, scoresAsRanks, signedScale, unreadMark, zeroMark } from "./scale-messages";
import type { WishList } from "./wish-list";

/** A course, and the cell that ranks or rates it. */
export interface Marked {
  readonly wish: ClassFilter;
  readonly cell: Cell;
}

interface Valued extends Marked {
  /** A `fallback`, such as "Last resort", can follow ranks. */
  readonly kind: "number" | "word" | "fallback";
  /** Lower is better. */
  readonly order: number;
}

const AFTER_ANY_RANK = 1e9;

/** The ranks or ratings of one sheet, and which way they run. */
export class Scale {
  private readonly marks = new Map<CellValue, Mark>();
  private readonly direction?: Direction;
  /** It runs through 0, which is then a rating like any other. */
  private readonly isSigned: boolean;
  /** Alone, crosses pick courses. Among other marks they could as well rule them out. */
  private readonly crossesPick: boolean;

  /** `doubted` are the columns to ask about if the direction is unclear, when they are not just the first of `columns`. */
  constructor(
    header: Header,
    columns: readonly number[],
    captions: readonly string[],
    rows: readonly number[],
    problems: Problem[],
    doubted: readonly number[] = [],
  ) {
    const { view } = header;
    const above = textsAbove(header);
    const refusing = new Set([...captions, ...above].flatMap(refusingNumbers));
    let zero: Cell | undefined;
    const firsts = new Map<number, Cell>();
    for (const row of rows) {
      for (const column of columns) {
        const value = view.rows[row][column] ?? "";
        if (value === "" || this.marks.has(value)) continue;
        const text = textOf(value);
        const mark: Mark = text !== "" && refusing.has(Number(text)) ? { kind: "never" } : markOf(text);
        this.marks.set(value, mark);
        if (mark.kind === "number" && mark.value === 0) zero ??= view.cell(row, column);
        if (mark.kind === "number" && !firsts.has(mark.value)) firsts.set(mark.value, view.cell(row, column));
        const [, rest] = (mark.kind === "number" && /^\d+\W+(.*?)\)?$/.exec(text)) || [];
        if (rest && /\b(but|only|unless|except)\b/i.test(rest) && !/if (needed|necessary)/i.test(rest))
          problems.push(leftOver(view.cell(row, column), rest, "the number was read alone"));
      }
    }
    const numbers = [...this.marks].flatMap(([value, mark]) =>
      mark.kind === "number" ? [{ text: textOf(value), ...mark }] : [],
    );
    const values = new Set(numbers.map(({ value }) => value));
    const overhead = view.texts(header.headerRow - 1).slice(Math.max(1, columns[0]));
    this.direction = directionOf({ headers: captions, overhead, above }, numbers);
    this.isSigned = isSigned(values) || (this.direction === "highest" && numbers.some(({ value }) => value < 0));
    this.crossesPick = [...this.marks].every(
      ([value, mark]) =>
        mark.kind !== "word" && !(mark.kind === "number" && mark.value !== 0) && !isKeyLetter(textOf(value)),
    );
    if (!this.isSigned) values.delete(0);
    const first = headerCell(header, columns[0]);
    if (!this.direction && values.size > 1)
      problems.push(
        eitherWay(
          first,
          doubted.map((column) => headerCell(header, column)),
        ),
      );
    else if (this.isSigned) problems.push(signedScale(first, [...values], this.direction === "lowest"));
    else if (zero) problems.push(zeroMark(zero, this.direction === "lowest"));
    const code = firsts.get(outlierOf(values, Math.max(columns.length, 8)) ?? NaN);
    if (code && this.direction) problems.push(codeAsMark(code, this.direction === "lowest"));
    if (this.direction === "lowest" && captions.some((caption) => mayBeScore(caption, values)))
      problems.push(scoresAsRanks(first));
  }

  /** "ranks (1 is best)". */
  get description(): string {
    if (this.direction === undefined)
      return [...this.marks.values()].some(({ kind }) => kind === "number") ? "numbers" : "ratings";
    return this.direction === "lowest" ? "ranks (1 is best)" : "ratings (highest is best)";
  }

  /** A place is the number of distinct better values that the person gave, so ties share one. */
  place(answers: readonly Marked[], wishes: WishList): void {
    const valued: Valued[] = [];
    for (const answer of answers) {
      const value = this.value(answer, wishes);
      if (value) valued.push(value);
    }
    const [word, number] = ["word", "number"].map((kind) => valued.find((answer) => answer.kind === kind));
    if (word && number) wishes.problems.push(mixedScales(word.cell, number.cell, wishes.name));
    const orders = [...new Set(valued.map(({ order }) => order))].sort((a, b) => a - b);
    const places = new Map(orders.map((order, place) => [order, place]));
    for (const { wish, order } of valued) wishes.place(wish, places.get(order) ?? 0);
  }

  private value({ wish, cell }: Marked, wishes: WishList): Valued | undefined {
    const mark = this.marks.get(cell.value) ?? markOf(cell.text);
    if (mark.kind === "number" && (mark.value > 0 || this.isSigned)) {
      return { wish, cell, kind: "number", order: this.direction === "highest" ? -mark.value : mark.value };
    }
    if (mark.kind === "word") {
      const isFallback = this.direction === "lowest" && mark.value <= LEVEL.willing;
      return { wish, cell, kind: isFallback ? "fallback" : "word", order: AFTER_ANY_RANK - mark.value };
    }
    if (mark.kind === "cross" && this.crossesPick) return { wish, cell, kind: "word", order: 0 };
    const isNothing = mark.kind === "nothing" || (mark.kind === "number" && mark.value === 0);
    if (isErrorValue(cell.text)) wishes.problems.push(errorValue(cell));
    else if (mark.kind === "never") wishes.refuse(wish, cell);
    else if (!isNothing) wishes.problems.push(unreadMark(cell, wishes.name, wishes.catalogue.nameOf(wish)));
    return undefined;
  }
}

/** A number such as 99, far above the others and above `most`, which is likely a code for "no". */
function outlierOf(values: ReadonlySet<number>, most: number): number | undefined {
  const [top, next = 1] = [...values].sort((a, b) => b - a);
  const isRound = /^(9+|8{2,}|10{2,})$/.test(String(top));
  return top > most && top > (isRound ? 2 : 10) * next && next <= most && (top > 9 || values.has(1)) ? top : undefined;
}

/** Titles and instructions. In a sheet that has been turned, they stand in columns with nothing else in them. */
function textsAbove({ view, headerRow, labels }: Header): string[] {
  if (view.transposed) return labels.filter((_, column) => view.sample(headerRow, column).length === 0);
  return view.topRows().flatMap((row) => (row < headerRow ? view.texts(row) : []));
}
