import type { ColumnReading, SheetReading } from "../../input/view/sheet-reading";
import { listed } from "../../model/words";
import { table } from "./table";

const MOST_COLUMNS = 40;
const LONGEST_TEXT = 36;
const MOST_SAMPLES = 3;

/** A paragraph for each sheet: its columns, what each was taken for, and its rows as read. */
export function readingParagraphs(sheets: readonly SheetReading[]): string[][] {
  return sheets.map(({ name, takenFor, columns, rows, words, terms }) => {
    const shown = columns.slice(0, MOST_COLUMNS);
    const glossed = words.flatMap(({ text, answer }) => (answer ? [`"${text}" as "${answer}"`] : []));
    const lines = [
      ...(shown.length > 0 ? table(["Cell", "Header", "Taken for", "Holds"], shown.map(columnRow)) : []),
      ...(columns.length > shown.length ? [restWords(columns.slice(MOST_COLUMNS))] : []),
      ...(glossed.length > 0 ? [`The Glossary reads ${listed(glossed, MOST_COLUMNS)}.`] : []),
      ...(terms.length > 0 ? ["Terms:", ...terms.map((term) => `  ${term}`)] : []),
      ...(rows.length > 0 ? ["As read:", ...rows.map((row) => `  ${row}`)] : []),
    ];
    return [`${name}: ${takenFor ? `read as ${takenFor}` : "not read"}`, ...lines.map((line) => `  ${line}`)];
  });
}

function columnRow({ cell, header, takenFor, samples }: ColumnReading): string[] {
  const values = [...new Set(samples.map(({ text }) => shortened(text)))].slice(0, MOST_SAMPLES);
  return [cell, shortened(header), takenFor ?? (samples.length > 0 ? "(not used)" : "(empty)"), values.join(" | ")];
}

function restWords(columns: readonly ColumnReading[]): string {
  const used = columns.filter(({ takenFor }) => takenFor).length;
  return `Of the other ${columns.length.toLocaleString("en-US")} columns, ${used.toLocaleString("en-US")} are used.`;
}

function shortened(text: string): string {
  const characters = [...text];
  return characters.length > LONGEST_TEXT ? `${characters.slice(0, LONGEST_TEXT - 1).join("")}…` : text;
}
