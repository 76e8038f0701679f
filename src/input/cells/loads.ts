import type { Problem } from "../../model/problem";
import { badLoad } from "../rules/messages";
import { errorValue } from "../tables/messages";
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
