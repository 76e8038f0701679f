import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue } from "../cells/text";
import { type Header, headerCell } from "../tables/table";
import { directionOf } from "./direction";
import { type Direction, refusingNumbers } from "./legend";
import { type Mark, markOf } from "./marks";
import { eitherWay, mixedScales, unreadMark, zeroMark } from "./messages";
import type { WishList } from "./wish-list";

/** A course, and the cell that ranks or rates it. */
export interface Marked {
  readonly course: number;
  readonly cell: Cell;
}

interface Valued extends Marked {
  readonly kind: "number" | "word";
  /** Lower is better. */
  readonly order: number;
}

/** The ranks or ratings of one sheet, and which way they run. */
export class Scale {
  private readonly marks = new Map<string, Mark>();
  private readonly direction?: Direction;
  /** Alone, crosses pick courses. Among other marks they could as well rule them out. */
  private readonly crossesPick: boolean;

  constructor(
    header: Header,
    columns: readonly number[],
    captions: readonly string[],
    rows: readonly number[],
    problems: Problem[],
  ) {
    const above = textsAbove(header);
    const refusing = new Set([...captions, ...above].flatMap(refusingNumbers));
    const markAt = ({ text }: Cell): Mark => (refusing.has(Number(text)) ? { kind: "never" } : markOf(text));
    let zero: Cell | undefined;
    for (const row of rows) {
      for (const column of columns.filter((at) => (header.view.rows[row][at] ?? "") !== "")) {
        const cell = header.view.cell(row, column);
        if (!this.marks.has(cell.text)) this.marks.set(cell.text, markAt(cell));
        if (cell.value === 0 || cell.text === "0") zero ??= cell;
      }
    }
    const marks = [...this.marks.values()];
    const numbers = new Set(marks.flatMap((mark) => (mark.kind === "number" ? [mark.value] : [])));
    const overhead = header.view.texts(header.headerRow - 1).slice(Math.max(1, columns[0]));
    this.direction = directionOf({ headers: captions, overhead, above }, this.marks);
    this.crossesPick = marks.every(({ kind }) => kind !== "number" && kind !== "word");
    if (!this.direction && numbers.size > 1) problems.push(eitherWay(headerCell(header, columns[0])));
    else if (zero) problems.push(zeroMark(zero, this.direction === "lowest"));
  }

  /** "ranks (1 is best)". */
  get description(): string {
    if (this.direction === undefined)
      return [...this.marks.values()].some(({ kind }) => kind === "number") ? "numbers" : "ratings";
    return this.direction === "lowest" ? "ranks (1 is best)" : "ratings (highest is best)";
  }

  /** A place is the number of distinct better values that the person gave, so ties share one. */
  place(answers: readonly Marked[], wishes: WishList): void {
    const valued = answers.flatMap((answer) => this.value(answer, wishes) ?? []);
    const [word, number] = ["word", "number"].map((kind) => valued.find((answer) => answer.kind === kind));
    if (word && number) wishes.problems.push(mixedScales(word.cell, number.cell, wishes.name));
    const orders = [...new Set(valued.map(({ order }) => order))].sort((a, b) => a - b);
    const places = new Map(orders.map((order, place) => [order, place]));
    for (const { course, order } of valued) wishes.places.set(course, places.get(order) ?? 0);
  }

  private value(answer: Marked, wishes: WishList): Valued | undefined {
    const { course, cell } = answer;
    const mark = this.marks.get(cell.text) ?? markOf(cell.text);
    if (mark.kind === "number") {
      return { course, cell, kind: "number", order: this.direction === "highest" ? -mark.value : mark.value };
    }
    if (mark.kind === "word") return { course, cell, kind: "word", order: -mark.value };
    if (mark.kind === "cross" && this.crossesPick) return { course, cell, kind: "word", order: 0 };
    if (isErrorValue(cell.text)) wishes.problems.push(errorValue(cell));
    else if (mark.kind === "never") wishes.refuse(course, cell);
    else if (mark.kind !== "nothing") wishes.problems.push(unreadMark(cell, wishes.name, wishes.codeOf(course)));
    return undefined;
  }
}

/** Titles and instructions. In a sheet that has been turned, they stand in columns with nothing else in them. */
function textsAbove({ view, headerRow, labels }: Header): string[] {
  if (view.transposed) return labels.filter((_, column) => view.sample(headerRow, column).length === 0);
  return view.topRows().flatMap((row) => (row < headerRow ? view.texts(row) : []));
}
