import { COURSE_TYPES } from "../../model/department";
import { mostly } from "../cells/sheet-view";
import { isPlaceholder, wordsOf } from "../cells/text";
import { entriesOf, namesCourse } from "../courses/codes-in-cell";
import { headerCell, sampleOf } from "../tables/table";
import { formColumns } from "./form-columns";
import type { LayoutFinder } from "./layout";
import { asksOtherwise } from "./list-columns";
import { listsLayout } from "./lists";
import { assumedQuestion } from "./messages";

/** What a form calls a question that has no text: "Q1", "Question 3", "Your answer". "Q1_2" is a part of Q1. */
const UNWORDED =
  /^((?:(?:your|untitled) )?(?:q|qid|question|item|field|col|column|var|ranking|order|answers?|responses?)(?: \d+)?(?: [a-z])?)( \d+)?$/;

/**
 * The one question that people answered with courses, under a header that says nothing. Any other header might mean
 * "cannot teach" in some language, and is trusted only in a form that has no other question of courses.
 */
export const findPlainQuestion: LayoutFinder = (header, catalogue, taken) => {
  const answers = (column: number): ReturnType<typeof sampleOf> =>
    sampleOf(header, column).filter(({ text }) => !isPlaceholder(text));
  const columns = [...header.labels.keys()].filter(
    (column) =>
      !taken.has(column) &&
      !asksOtherwise(header.labels[column]) &&
      mostly(answers(column), (cell) => /\p{L}|\d{3}/u.test(cell.text) && namesCourse(cell, catalogue)),
  );
  const questions = new Set(columns.map((column) => UNWORDED.exec(wordsOf(header.labels[column]))?.[1]));
  const isRanking =
    columns.length === 1 &&
    formColumns(header).stamp !== undefined &&
    mostly(answers(columns[0]), (cell) => entriesOf(cell, catalogue).length > 1);
  if (!isRanking && (questions.size !== 1 || questions.has(undefined))) return undefined;
  const lists = columns.map((column, at) => ({
    column,
    label: header.labels[column],
    types: COURSE_TYPES,
    ordinal: at + 1,
  }));
  const layout = listsLayout(header, lists, catalogue);
  return (
    layout && {
      ...layout,
      open(rows, problems) {
        problems.push(assumedQuestion(headerCell(header, columns[0])));
        return layout.open(rows, problems);
      },
    }
  );
};
