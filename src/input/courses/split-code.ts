import { mostly } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import { type Header, sampleOf } from "../tables/table";

const SUBJECT = /^(subject|subj|dept|department|prefix)(code|area)?$/;
const NUMBER = /^(number|num|no|nbr|nr)$/;

/** The columns of a code that is split as Subject and Number: "MA" beside 101. Serial numbers are too short to count. */
export function splitCodeColumns(header: Header): [subject: number, number: number] | undefined {
  const holds = (column: number, label: RegExp, content: RegExp): boolean =>
    label.test(squeeze(header.labels[column] ?? "")) &&
    mostly(sampleOf(header, column), ({ text }) => content.test(text));
  const subject = header.labels.findIndex(
    (_, column) => holds(column, SUBJECT, /^\p{L}{1,5}$/u) && holds(column + 1, NUMBER, /^\p{L}?\d{3,5}\p{L}?$/u),
  );
  return subject < 0 ? undefined : [subject, subject + 1];
}
