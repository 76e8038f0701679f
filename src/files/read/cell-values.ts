import type { CellValue } from "../../model/grid";
import type { Steps } from "../../report/steps";
import { walkXml } from "../xlsx/xml";

/** What the cells of every sheet of a workbook depend on. */
export interface CellContext {
  readonly strings: readonly string[];
  readonly countsFrom1904: boolean;
}

/** Gathers the text of a string or a cell: its runs or its value, but not its formula or its phonetic guide. */
export class TextCollector {
  private texts: { t?: string; v?: string } = {};
  private inside?: "t" | "v";
  private asides = 0;

  open(element: string): void {
    if (element === "rPh" || element === "extLst") this.asides++;
    this.inside = (element === "t" || element === "v") && this.asides === 0 ? element : undefined;
  }

  close(element: string): void {
    if (element === "rPh" || element === "extLst") this.asides--;
    this.inside = undefined;
  }

  add(text: string): void {
    if (this.inside) this.texts[this.inside] = (this.texts[this.inside] ?? "") + text;
  }

  /** A cell may have both runs and a value, which say the same. Excel writes what XML forbids as _x000D_. */
  take(prefersRuns: boolean): string {
    const { t, v } = this.texts;
    this.texts = {};
    const text = (prefersRuns ? (t ?? v) : (v ?? t)) ?? "";
    return text.replace(/_x([\da-f]{4})_/gi, (_, unit: string) => String.fromCharCode(parseInt(unit, 16)));
  }
}

export function* readSharedStrings(xml: string): Steps<string[]> {
  const strings: string[] = [];
  const collector = new TextCollector();
  yield* walkXml(xml, {
    open: (element) => collector.open(element),
    text: (text) => collector.add(text),
    close(element) {
      collector.close(element);
      if (element === "si") strings.push(collector.take(true));
    },
  });
  return strings;
}

export function cellValue(text: string, type: string = "n", { strings, countsFrom1904 }: CellContext): CellValue {
  if (type === "b") return ["1", "true"].includes(text.trim());
  if (type === "d") return serialOf(text.trim(), countsFrom1904) ?? text;
  if (type !== "n" && type !== "s") return text;
  if (text.trim() === "") return "";
  const value = type === "s" ? strings[Number(text)] : Number(text);
  if (value === undefined || Number.isNaN(value)) throw new Error(`Not a cell value: ${text}`);
  return value;
}

const SECONDS_A_DAY = 86_400;
const MOMENT = /^(\d{4}-\d\d-\d\d)?[T ]?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?(?:Z|[+-]\d\d:?\d\d)?$/;
const DURATION = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;

/** An ISO 8601 date, time or duration as Excel's number of days. Excel knows no time zones. */
function serialOf(text: string, countsFrom1904: boolean): number | undefined {
  const moment = MOMENT.exec(text);
  const match = text ? (moment ?? DURATION.exec(text)) : undefined;
  if (!match) return undefined;
  const [, date, hours = 0, minutes = 0, seconds = 0] = match;
  const days = moment && date ? dayNumber(date, countsFrom1904) : Number(date ?? 0);
  const serial = days + (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds)) / SECONDS_A_DAY;
  return Number.isNaN(serial) ? undefined : serial;
}

/** Excel counts a 29 February 1900. A time without a date is written on the day before its first, or the one before. */
function dayNumber(date: string, countsFrom1904: boolean): number {
  const days = (Date.parse(date) - Date.parse(countsFrom1904 ? "1904-01-01" : "1899-12-30")) / (1000 * SECONDS_A_DAY);
  return Math.max(0, countsFrom1904 || days > 60 ? days : days - 1);
}
