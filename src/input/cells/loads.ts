import type { Problem } from "../../model/problem";
import { contentOf, errorAt, errorValue } from "./problem-at";
import type { Cell } from "./sheet-view";
import { isErrorValue, isPlaceholder, numberOf, textOf } from "./text";

/** The half-sections in a Load cell: undefined when it is blank, a problem when it is no positive multiple of 0.5. */
export function halvesIn(cell: Cell, halvesPerUnit: number = 2): number | Problem | undefined {
  const text = textOf(cell.value);
  const load = numberOf(text);
  if (isErrorValue(text)) return errorValue(cell);
  if (load === undefined && isPlaceholder(text)) return undefined;
  return load !== undefined && load > 0 && Number.isInteger(halvesPerUnit * load)
    ? halvesPerUnit * load
    : badLoad(cell);
}

function badLoad(cell: Cell): Problem {
  const remedy = "Type the number of sections, such as 1, or 0.5 for half of one. For none, delete the row.";
  return errorAt(cell, "bad-load", `${contentOf(cell)} is not a load.`, remedy);
}
