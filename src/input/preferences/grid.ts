import { type Cell, mostly } from "../cells/sheet-view";
import { isBlank, isPlaceholder, numberOf, wordsOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { narrowedEntry } from "../courses/class-names";
import { namesCourse } from "../courses/codes-in-cell";
import { filterOf } from "../courses/narrow";
import { namesExactly } from "../tables/fields";
import { type Header, headerCell, sampleOf } from "../tables/table";
import { unknownCourse } from "../unknown";
import { type CourseHeader, courseHeaderOf, strayHeaderOf } from "./course-header";
import type { Layout } from "./layout";
import { asksOtherwise } from "./list-columns";
import { termOfColumn } from "./list-kinds";
import { leftOut, unknownGrid } from "./messages";
import { type Marked, Scale } from "./scale";

type CourseColumn = CourseHeader & { readonly column: number };

interface GridLayout extends Layout {
  /** False when the headers only look like codes, as "Fall 2026" does. */
  readonly isSure: boolean;
}

/** A column for each course, holding ranks or ratings. */
export function findGrid(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): GridLayout | undefined {
  const all = courseColumns(header, catalogue, taken);
  if (all.length < Math.min(2, catalogue.courses.length || 2)) return undefined;
  const named = all.flatMap(({ course, column, ...words }) => {
    if (course === undefined) return [];
    const { term = termOfColumn(words.before, catalogue), section } =
      narrowedEntry(words.text + words.after.replace(/\][^\]]*$/, ""), catalogue) ?? {};
    return [{ course, column, term, wish: filterOf(catalogue, course, { term, section }, headerCell(header, column)) }];
  });
  const known = named.flatMap(({ wish, ...rest }) => ("code" in wish ? [] : [{ ...rest, wish }]));
  const unknown = all.filter(({ course }) => course === undefined && catalogue.courses.length > 0);
  const columns = all.map(({ column }) => column);
  const answersIn = (row: number): (Marked & { term?: string })[] => {
    const values = header.view.rows[row];
    const answered = known.filter(({ column }) => values[column] === 0 || !isBlank(values[column]));
    return answered.map(({ wish, column, term }) => ({ wish, term, cell: header.view.cell(row, column) }));
  };
  const hasTwins = new Set(known.map(({ course }) => course)).size < known.length;
  return {
    columns,
    marks: columns,
    uses: new Map([
      ...all.map(({ column, text }) => [column, `Wishes for ${text}`] as const),
      ...known.map(({ column, wish }) => [column, `Wishes for ${catalogue.nameOf(wish)}`] as const),
    ]),
    secondRow: "replaces",
    isSure:
      new Set(known.map(({ wish }) => catalogue.nameOf(wish))).size > 1 ||
      (columns.length > 1 && holdsNumbers(header, columns, catalogue)),
    open(allRows, problems) {
      const isForeign = known.length === 0 && unknown.length > 0;
      if (isForeign) problems.push(unknownGrid(headerCell(header, columns[0]), unknown.length));
      for (const { text, column } of isForeign ? [] : unknown)
        problems.push(leftOut(unknownCourse(text, catalogue, headerCell(header, column))));
      for (const { wish } of named) if ("code" in wish) problems.push(leftOut(wish));
      const scale = new Scale(header, columns, captionsOf(header, all, taken), allRows, problems);
      return {
        description: `a grid of ${scale.description}`,
        read: (rows, wishes) =>
          scale.place(
            rows
              .flatMap(answersIn)
              .filter(({ wish, cell, term }) => !hasTwins || cell.value === 0 || wishes.claim(wish, cell, false, term)),
            wishes,
          ),
      };
    },
  };
}

/** Small numbers under several codes make a grid, though none of the codes be known. */
function holdsNumbers(header: Header, columns: readonly number[], catalogue: Catalogue): boolean {
  const sample = columns.slice(0, 10).flatMap((column) => sampleOf(header, column));
  const areYears = columns.every((column) => /\b20\d\d\b/.test(header.labels[column]));
  const hasLists = header.labels.some((_, column) => !columns.includes(column) && headsList(header, column, catalogue));
  return !areYears && !hasLists && mostly(sample, ({ text }) => (numberOf(text) ?? Infinity) <= 100);
}

function courseColumns(header: Header, catalogue: Catalogue, taken: ReadonlySet<number>): CourseColumn[] {
  const { labels } = header;
  const free = [...labels.keys()].filter((column) => !taken.has(column));
  const headers = labels.map((label, column) => (taken.has(column) ? undefined : courseHeaderOf(label, catalogue)));
  const stems = new Set(headers.flatMap((found) => (found?.course === undefined ? [] : [found.before])));
  const all = free.flatMap((column) => {
    const found = headers[column] ?? strayHeaderOf(labels[column], stems, catalogue);
    return found && !headsList(header, column, catalogue) ? [{ ...found, column }] : [];
  });
  const wishes = all.filter(({ before }) => !asksOtherwise(before));
  return wishes.length > 0 ? wishes : all;
}

/** Small numbers are ranks or ratings even where they are codes too. */
export function holdsCourse(cell: Cell, catalogue: Catalogue): boolean {
  return (numberOf(cell.text) ?? Infinity) > 100 && namesCourse(cell, catalogue);
}

/** "Preference 1 (such as CS 101)" names a course, but heads a list. */
function headsList(header: Header, column: number, catalogue: Catalogue): boolean {
  const sample = sampleOf(header, column).filter(({ text }) => !isPlaceholder(text));
  return mostly(sample, (cell) => holdsCourse(cell, catalogue));
}

/** What the headers say beside their courses, and the corner of the grid. */
function captionsOf({ labels }: Header, columns: readonly CourseColumn[], taken: ReadonlySet<number>): string[] {
  const stems = new Set(columns.map(({ before }) => before));
  // After a code comes its title, which may be "Learning to Rank". Only the words that all share count, or one alone.
  const tails = columns.map(({ after }) => wordsOf(after).split(" "));
  const shared = tails[0].filter((word) => tails.every((tail) => tail.includes(word))).join(" ");
  const alone = tails.filter(({ length }) => length === 1).flat();

  const corner = [...taken]
    .map((column) => labels[column])
    .filter((label) => !namesExactly(label, "category", "maxLoad"));
  return [...stems, shared, ...alone, ...corner];
}
