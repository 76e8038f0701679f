import { clockText, MINUTES_A_DAY } from "../../model/meetings";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder, numberOf, remembering, textOf } from "../cells/text";
import { type Token, tokensOf } from "./tokens";

/** No pattern of days and hours comes near this, and a longer text is not worth scanning. */
const LONGEST_LINE = 400;

/** Colleague runs its patterns together, each after its dates. */
const LINE_BREAK = /[;；\n\r]+| (?=[\d/]{8,10}-[\d/]{8,10} (?:Lec|Lab|Sem|Dis|Rec|Stu))/;

/** The lines of a cell, as `;` and line breaks divide them. */
export function linesOf({ value }: Cell): string[] {
  const lines = value === 0 ? [] : String(value).split(LINE_BREAK);
  return lines.map((line) => textOf(line)).filter(Boolean);
}

const scanners = [false, true].map((amongLiterals) => remembering((line) => tokensOf(line, amongLiterals)));

export function lineTokens(line: string, amongLiterals: boolean = false): readonly Token[] {
  return line.length > LONGEST_LINE ? [{ kind: "unknown", text: line }] : scanners[Number(amongLiterals)](line);
}

export function holdsToken(cell: Cell, kind: Token["kind"]): boolean {
  return linesOf(cell).some((line) => lineTokens(line).some((token) => token.kind === kind));
}

/** The times in a cell of starts or of ends. Excel stores a time as a fraction of a day, and 0900 as 900. */
export function clockLines(cell: Cell): string[] {
  const number = /^\d+[.,]\d\d$/.test(cell.text) && typeof cell.value === "string" ? undefined : numberOf(cell.text);
  const fraction = /^0[.,]\d+$/.test(cell.text) ? numberOf(cell.text.replace(",", ".")) : number;
  if (fraction !== undefined && !Number.isInteger(fraction)) {
    // 9.3 was typed as 9.30, but 9.5 and 9.25 may be decimal hours.
    if (fraction > 1 && fraction < 24) return [/\.2?5$/.test(String(fraction)) ? `${fraction}?` : fraction.toFixed(2)];
    return [clockText(Math.round((fraction % 1) * MINUTES_A_DAY))];
  }
  const lines = linesOf(cell).flatMap((line) => line.split(/(?:,| ?\|) ?(?=\d+[:.]\d)/));
  return lines.map((line) =>
    isPlaceholder(line) && !/^tb/i.test(line) ? "" : line.replace(/(?<=:\d\d)(\.0+)?z$/i, ""),
  );
}
