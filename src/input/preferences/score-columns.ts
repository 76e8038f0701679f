import { mostly } from "../cells/sheet-view";
import { isPlaceholder, numberOf, wordsOf } from "../cells/text";
import { nameAt, nameColumns } from "../people/names";
import { type Header, sampleOf } from "../tables/table";

/** Numbers that tell of the course or the row, and not of how much it is wanted. */
const FACT =
  /^(n[or]?|num|pos|seq|sequence|row|line|s no|sl no)?$|\b(ids?|crn|number|credits?|hours?|units?|sec|sections?|loads?|terms?|semester|years?|rooms?|enrol\w*|students|size|cap|capacity|seats|times?|date|days?|timestamp|start|end|begin|slot|taught)\b/;

/** Whether a person's rows have different numbers in a column, and not just 1, 2, 3 in their order. */
function variesWithin(header: Header, column: number, names: readonly number[]): boolean {
  const last = new Map<string, number>();
  let name = "";
  return sampleOf(header, column).some(({ row, text }) => {
    name = nameAt(header, row, names).text || name;
    const [before, now] = [last.get(name), numberOf(text)];
    if (now !== undefined) last.set(name, now);
    return (
      now !== undefined && before !== undefined && now !== before && !(now === before + 1 && counts(header, column))
    );
  });
}

function counts(header: Header, column: number): boolean {
  const numbers = sampleOf(header, column).map(({ text }) => numberOf(text));
  return numbers.every((number, at) => number === 1 || number === (numbers[at - 1] ?? NaN) + 1);
}

/** Columns of numbers that may well put each person's courses in order, under headers that do not say so. */
export function scoreColumns(header: Header, taken: ReadonlySet<number>): number[] {
  const { labels } = header;
  const numeric = [...labels.keys()].filter(
    (column) =>
      !taken.has(column) &&
      !FACT.test(wordsOf(labels[column])) &&
      mostly(
        sampleOf(header, column).filter(({ text }) => !isPlaceholder(text)),
        ({ text }) => numberOf(text) !== undefined,
      ),
  );
  const names = numeric.length > 0 ? nameColumns(header) : [];
  return names.length > 0
    ? numeric.filter((column) => !names.includes(column) && variesWithin(header, column, names))
    : [];
}
