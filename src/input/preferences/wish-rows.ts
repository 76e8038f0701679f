import { ordinalOf } from "../cells/numbers";
import { type Cell, mostly } from "../cells/sheet-view";
import { isPlaceholder, numberOf, wordsOf } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import type { Asked } from "../courses/narrow";
import { nameAt, nameColumns } from "../people/name-columns";
import { namesExactly } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";
import { holdsCodes, isUnanswered } from "./column-contents";
import { directionsNamed } from "./direction";
import type { LayoutFinder } from "./layout";
import { legendOf } from "./legend";
import { isSingleRanking, listColumns } from "./list-columns";
import { RowScope } from "./list-kinds";
import { markOf } from "./marks";
import { type Marked, Scale } from "./scale";
import { markWithoutCourse, unreadMark } from "./scale-messages";
import type { WishList } from "./wish-list";

const MEASURE =
  /\b(score|value|points?|weight|priority|interest|level|order|position|answer|response|(willing|keen|eager)(ness)?|enthusiasm|stars|mark|grade|vote|appetite|desire|suitability|comfort|confidence|(can|could|able to|like to|want to) teach)\b/;

const ACADEMIC_RANK =
  /prof|lecturer|instructor|adjunct|assoc|assistant|asst|full|tenure|visiting|reader|fellow|emerit/i;

/** One row for each wish: a person, a course, and its rank or rating. */
export const findWishRows: LayoutFinder = (header, catalogue, taken) => {
  const measures = measureColumns(header, taken);
  const lists = listColumns(header, catalogue, new Set([...taken, ...measures]));
  if (lists.length !== 1 || !isSingleRanking(lists[0]) || holdsRankings(header, lists[0].column, catalogue))
    return undefined;
  const courses = lists[0].column;
  const scope = new RowScope(header, catalogue, new Set([...taken, ...measures, courses]));
  const isStated = measures.some((column) => directionsNamed(header.labels[column]).length > 0);
  const scores = isStated ? [] : scoreColumns(header, new Set([...taken, ...measures, courses, ...scope.uses.keys()]));
  const [marks] = [...measures, ...scores, ...unreadMeasures(header, courses, catalogue)];
  if (marks === undefined) return undefined;
  return {
    columns: [courses, marks],
    marks: [marks],
    isDoubtful: scores.includes(marks),
    uses: new Map([[courses, "Course"], [marks, "Rank or rating"], ...scope.uses]),
    secondRow: "continues",
    open(allRows, problems) {
      const scale = new Scale(
        header,
        [marks],
        [header.labels[marks]],
        allRows,
        problems,
        isStated ? [marks] : [...measures, ...scores],
      );
      return {
        description: `one row per wish, with ${scale.description}`,
        read: (rows, wishes) =>
          scale.place(
            rows.flatMap((row) =>
              answersIn(header.view.cell(row, courses), header.view.cell(row, marks), scope.of(row), wishes),
            ),
            wishes,
          ),
      };
    },
  };
};

/** Columns that are headed as ranks or ratings and hold them, those that say which first. */
function measureColumns(header: Header, taken: ReadonlySet<number>): number[] {
  const { labels } = header;
  const saysDirection = (column: number): boolean => directionsNamed(labels[column]).length > 0;
  return [...labels.keys()]
    .filter((column) => !taken.has(column) && (saysDirection(column) || MEASURE.test(wordsOf(labels[column]))))
    .filter((column) => (!ordinalOf(labels[column]) || legendOf(labels[column])) && holdsMarks(header, column))
    .sort((a, b) => Number(saysDirection(b)) - Number(saysDirection(a)));
}

/** A column that is plainly headed as the ranks or ratings of a Course is that, even if its marks are not understood. */
function unreadMeasures(header: Header, courses: number, catalogue: Catalogue): number[] {
  if (!namesExactly(header.labels[courses] ?? "", "course")) return [];
  return [...header.labels.keys()].filter(
    (column) =>
      /^(rank|rating|pref|preference|choice|wish|interest|score)$/.test(wordsOf(header.labels[column])) &&
      !mostly(sampleOf(header, column), ({ text }) => ACADEMIC_RANK.test(text)) &&
      !isUnanswered(header, column, catalogue) &&
      !holdsCodes(header, column, catalogue),
  );
}

function holdsMarks(header: Header, column: number): boolean {
  const sample = sampleOf(header, column).filter(({ text }) => !isPlaceholder(text));
  return mostly(sample, ({ text }) => markOf(text).kind !== "unknown" && !looksLikeCode(text));
}

/** Beside whole rankings, one to a cell, a number is about the person and not about a course. */
function holdsRankings(header: Header, column: number, catalogue: Catalogue): boolean {
  const isList = (cell: Cell): boolean => entriesOf(cell, catalogue).length > 1;
  return !namesExactly(header.labels[column] ?? "", "course") && mostly(sampleOf(header, column), isList);
}

function answersIn(courseCell: Cell, cell: Cell, scope: Asked, wishes: WishList): Marked[] {
  if (courseCell.text === "" && !isPlaceholder(cell.text))
    wishes.problems.push(markWithoutCourse(courseCell, wishes.name));
  const taken = wishes.take(courseCell, scope);
  if (cell.text !== "" || cell.value === 0) return taken.map(({ wish }) => ({ wish, cell }));
  for (const { wish } of taken) wishes.problems.push(unreadMark(cell, wishes.name, wishes.catalogue.nameOf(wish)));
  return [];
}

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
function scoreColumns(header: Header, taken: ReadonlySet<number>): number[] {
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
