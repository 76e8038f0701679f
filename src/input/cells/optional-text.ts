import type { Problem } from "../../model/problem";
import { errorValue } from "./problem-at";
import type { Cell } from "./sheet-view";
import { isErrorValue, squeeze } from "./text";

/** The text of a cell that may be left empty. */
export function optionalText(cell: Cell, problems: Problem[]): string | undefined {
  if (isErrorValue(cell.text)) problems.push(errorValue(cell));
  return isErrorValue(cell.text) || squeeze(cell.text) === "" || /^(n\/a|tb[acd]|none|null)$/i.test(cell.text)
    ? undefined
    : cell.text;
}
