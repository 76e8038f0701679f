import { amountOf } from "../../model/amounts";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { amountText, quantityOf } from "../cells/amounts";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, isPlaceholder, numberOf } from "../cells/text";
import { tooManySections } from "../limits";
import { badSections, badSize, badSplit } from "./messages";
import { yesOrNo } from "./type-columns";

export function readSections(cell: Cell, code: string, problems: Problem[]): number | undefined {
  const sections = numberOf(cell.text.replace(/ ?sec(tions?|s)?\.?$/i, ""));
  if (isErrorValue(cell.text)) problems.push(errorValue(cell));
  else if (sections === undefined || !Number.isInteger(sections) || sections < 1)
    problems.push(badSections(cell, code));
  else if (sections > LIMITS.sections) problems.push(tooManySections(cell, code, sections));
  else return sections;
  return undefined;
}

/** "3", "3.000", "4 credits", "1/3". A range such as "1-3" is no size. */
export function sizeIn(cell: Cell): number | undefined {
  const size = quantityOf(
    amountText(cell).replace(/ ?(cr(edits?)?( hours?)?|units?|hours?|hrs?|h|ects|sections?|courses?)\.?$/i, ""),
  );
  return size !== undefined && size >= 0 && size <= LIMITS.load.credits ? size : undefined;
}

export function readCountsAs(cell: Cell, code: string, problems: Problem[]): number | undefined {
  const size = sizeIn(cell);
  if (size !== undefined) return amountOf(size);
  if (!isPlaceholder(cell.text)) problems.push(isErrorValue(cell.text) ? errorValue(cell) : badSize(cell, code));
  return undefined;
}

export function readSplit(cell: Cell, code: string, problems: Problem[]): boolean | undefined {
  const split = yesOrNo(
    amountText(cell)
      .replace(/^(halves|half|split|shared)$/i, "yes")
      .replace(/^whole$/i, "no"),
  );
  if (split === undefined && !isPlaceholder(cell.text))
    problems.push(isErrorValue(cell.text) ? errorValue(cell) : badSplit(cell, code));
  return split;
}
