import { remembering, squeeze, wordsOf } from "../cells/text";
import { COLUMNS, type Field } from "../columns/columns";

const LONGEST_HEADER = 300;

const HEADINGS = (Object.keys(COLUMNS) as Field[]).filter((field) => COLUMNS[field].exact);

/** A header's letters and digits, without a remark in brackets. "Sec #" is a number, as "Sec no" is. Colleague puts SEC. before all its fields. */
export const bareHeader = remembering((label) =>
  squeeze(
    label
      .replace(/^SEC\.(?!NAME|NO)(?=[A-Z]{3})/, "")
      .replace(/(?<=\S) ?[([].*[)\]]/, "")
      .replace(/(?<=\b(sec|sect|section|class|course|catalog)\.? ?)#/i, "no"),
  ),
);

const scoresOf = remembering((label) => {
  const [bare, words] = [bareHeader(label), wordsOf(label)];
  const scores: Partial<Record<Field, number>> = {};
  for (const heading of HEADINGS) {
    const { exact = [], within } = COLUMNS[heading];
    const at = exact.findIndex((pattern) => pattern.test(bare));
    if (at >= 0) scores[heading] = 1 + exact.length - at;
    else if (within?.test(words)) scores[heading] = 1;
  }
  return scores;
});

/** How surely a header names a heading: 0 for not at all, 1 for words within it, more for the whole header. */
export function sureness(label: string, heading: Field): number {
  if (label.length < 2 || label.length > LONGEST_HEADER) return 0;
  return scoresOf(label)[heading] ?? 0;
}

/** Whether the whole of a header names one of some headings. */
export function namesExactly(label: string, ...headings: readonly Field[]): boolean {
  return headings.some((heading) => sureness(label, heading) > 1);
}

/** The columns whose headers name a heading, surest first. */
export function columnsNamed(labels: readonly string[], heading: Field): number[] {
  const scores = labels.map((label) => sureness(label, heading));
  return [...labels.keys()].filter((column) => scores[column] > 0).sort((a, b) => scores[b] - scores[a]);
}

/** How many different headings a row names outright. */
export function headingCount(labels: readonly string[]): number {
  return HEADINGS.filter((heading) => labels.some((label) => namesExactly(label, heading))).length;
}
