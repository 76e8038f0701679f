import { requireArgument } from "../excel-error";

export type Value = string | number | boolean;
export type Content = Value | { readonly formula: string };

const LONGEST_TEXT = 32_767;
const NUMBER = /^[-+]?\$?(\d[\d,]*\.?\d*|\.\d+)(e[-+]?\d+)?%?$/i;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(`^(\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?[-/]\\d\\d?([-/]\\d{2,4})?|${MONTH}[- ]?\\d{1,4})$`, "i");
const DAYS_BEFORE_1970 = 25_569;

export function isFormula(content: Content | undefined): content is Exclude<Content, Value> {
  return typeof content === "object";
}

export function isErrorValue(value: unknown): value is `#${string}` {
  return typeof value === "string" && /^#(N\/A|(REF|VALUE|NUM|NULL|DIV\/0|SPILL|CALC|BUSY)!|NAME\?)$/.test(value);
}

/** What Excel makes of a value that is typed, or written by an add-in. Undefined is an empty cell. */
export function interpret(entry: Value, formattedAsText: boolean): Content | undefined {
  requireArgument(["string", "number", "boolean"].includes(typeof entry), `Not a cell value: ${JSON.stringify(entry)}`);
  if (typeof entry !== "string") return entry;
  requireArgument(entry.length <= LONGEST_TEXT, "The text is too long for a cell.");
  if (entry === "") return undefined;
  if (entry.startsWith("'")) return entry.slice(1);
  if (formattedAsText) return entry;
  const text = entry.trim();
  if (NUMBER.test(text)) return Number(text.replace(/[$,%]/g, "")) / (text.endsWith("%") ? 100 : 1);
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  const time = DATE.test(text) ? Date.parse(`${text} UTC`) : NaN;
  if (!Number.isNaN(time)) return time / 86_400_000 + DAYS_BEFORE_1970;
  return /^[-+=@]./s.test(entry) ? { formula: entry.startsWith("=") ? entry : `=${entry}` } : entry;
}
