import { remembering, squeeze, wordsOf } from "../cells/text";
import { type Wording, WORDINGS } from "./wordings";

/** For each thing that a column can hold, the header that surely means it. */
export const FIELD_NAMES = {
  name: "Name",
  category: "Category",
  maxLoad: "Max load",
  minLoad: "Min load",
  exactLoad: "Exact load",
  maxCredits: "Max credits",
  minCredits: "Min credits",
  exactCredits: "Exact credits",
  maxPreps: "Max preps",
  unavailable: "Unavailable",
  course: "Course code",
  title: "Title",
  type: "Type",
  sections: "Sections",
  section: "Section label",
  term: "Term",
  meets: "Meets",
  days: "Days",
  start: "Start time",
  end: "End time",
  slot: "Slot",
  credits: "Credits",
  countsAs: "Counts as",
  split: "Split",
  rule: "Rule",
  load: "Load",
} as const;

/** What a column holds. `course` is the column of codes, also on the Courses sheet. */
export type Field = keyof typeof FIELD_NAMES;

/** What a header can name by one of a list of wordings. */
export type Heading = keyof typeof WORDINGS;

const LONGEST_HEADER = 300;

const HEADINGS = Object.keys(WORDINGS) as Heading[];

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
  const scores: Partial<Record<Heading, number>> = {};
  for (const heading of HEADINGS) {
    const { exact, within }: Wording = WORDINGS[heading];
    const at = exact.findIndex((pattern) => pattern.test(bare));
    if (at >= 0) scores[heading] = 1 + exact.length - at;
    else if (within?.test(words)) scores[heading] = 1;
  }
  return scores;
});

/** How surely a header names a heading: 0 for not at all, 1 for words within it, more for the whole header. */
export function sureness(label: string, heading: Heading): number {
  if (label.length < 2 || label.length > LONGEST_HEADER) return 0;
  return scoresOf(label)[heading] ?? 0;
}

/** Whether the whole of a header names one of some headings. */
export function namesExactly(label: string, ...headings: readonly Heading[]): boolean {
  return headings.some((heading) => sureness(label, heading) > 1);
}

/** The columns whose headers name a heading, surest first. */
export function columnsNamed(labels: readonly string[], heading: Heading): number[] {
  const scores = labels.map((label) => sureness(label, heading));
  return [...labels.keys()].filter((column) => scores[column] > 0).sort((a, b) => scores[b] - scores[a]);
}

/** How many different headings a row names outright. */
export function headingCount(labels: readonly string[]): number {
  return HEADINGS.filter((heading) => labels.some((label) => namesExactly(label, heading))).length;
}
