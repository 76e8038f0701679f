import type { Problem } from "../../model/problem";
import { readingsOf, wordInColumn } from "../cells/left-over";
import { amountText } from "../cells/numbers";
import { contentOf, warningAt } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { fold, wordsOf, yesOrNo } from "../cells/text";
import { bareHeader } from "../tables/fields";
import { type Header, headerCell, isGlossed, sampleOf } from "../tables/table";
import { plainType } from "./course-type";

const NO_CLASS =
  /^(cancel\w*|canc|cncl\w*|cxl\w*|withdrawn|deleted|dropped|suspended|discontinued|inactive|not (offered|running|taught|scheduled))\b|\bcancel+ed$|^((final )?exam(ination)?|finl?)$/;
const A_CLASS =
  /^(\p{L}|open|closed?|full|active|wait ?list\w*|scheduled|confirmed|approved|published|offered|running|yes|ok|new|available|reserved|restricted|in progress|stop further enrollment)$/u;

/** "Active?" and "Cancelled?" are answered with yes or no. */
const QUESTION = /^(?:is)?(?:active|running|offered|(?<isOff>cancel+ed|inactive))$/;

/** An export has rows for cancelled sections and for exams, which nobody is to teach. */
export function saysNoClass({ labels }: Header, cell: Cell): boolean {
  const { text, view, column } = cell;
  const asked = QUESTION.exec(bareHeader(labels[column]));
  if (asked) return yesOrNo(amountText(cell)) === Boolean(asked.groups?.isOff);
  // Where A is active, C is not closed but cancelled.
  if (/^[CXI]$/.test(text)) return view.sample(-1, column).some((cell) => cell.text === "A");
  return NO_CLASS.test(wordsOf(text)) && !/\b(if|may|might|not cancel)/i.test(text);
}

function isStatus(label: string): boolean {
  return /status|stat$|^state$/.test(bareHeader(label));
}

/** The columns that say so of some row, or that have a word of their own among the usual statuses. */
export function statusColumns(header: Header): number[] {
  const { view, headerRow, labels } = header;
  return [...labels.keys()].filter((column) => {
    if (QUESTION.test(bareHeader(labels[column])))
      return sampleOf(header, column).every(({ text }) => yesOrNo(text) !== undefined);
    if (!isStatus(labels[column]) && !/^(meeting|mtg|schedule)?type$/.test(bareHeader(labels[column]))) return false;
    const cells = view.below(headerRow, column);
    if (cells.some((cell) => (cell.text.length > 1 || isStatus(labels[column])) && saysNoClass(header, cell)))
      return true;

    return (
      isStatus(labels[column]) &&
      (isGlossed(header, column) ||
        (cells.some(({ text }) => A_CLASS.test(wordsOf(text))) && strangeStatuses(header, column).length > 0))
    );
  });
}

/** A question on each status that might mean that a class is off. */
export function strangeStatuses(header: Header, column: number): Problem[] {
  const cells = isStatus(header.labels[column]) ? header.view.below(header.headerRow, column) : [];
  const isKnown = (cell: Cell): boolean =>
    saysNoClass(header, cell) ||
    A_CLASS.test(wordsOf(cell.text)) ||
    /^[\p{P}\s]*$/u.test(cell.text) ||
    plainType(cell.text) !== undefined ||
    cell.text === header.labels[column];
  const firsts = new Map(
    cells
      .filter((cell) => !isKnown(cell))
      .reverse()
      .map((cell) => [fold(cell.text), cell]),
  );
  return [...firsts.values()].map((cell) => ({
    ...warningAt(
      cell,
      "unclear-status",
      `Rows marked ${contentOf(cell)} were read as classes to be staffed.`,
      'If they are off, type "Cancelled", or say so in the Glossary.',
    ),
    answers: readingsOf(cell, wordInColumn(headerCell(header, column), cell), [
      ["Cancelled", "Leave them out"],
      ["Active", "Staff them"],
    ]),
  }));
}
