import { UNKNOWN_COURSE, UNKNOWN_INSTRUCTOR } from "../input/unknown";
import { cellPosition } from "../model/grid";
import type { Problem } from "../model/problem";

/** Excel shows no more of a message than this. */
const LONGEST_MESSAGE = 255;

export function invalidValue(message: string): CustomFunctions.Error {
  return new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message.slice(0, LONGEST_MESSAGE));
}

function isUnknown({ code }: Problem): boolean {
  return code === UNKNOWN_COURSE || code === UNKNOWN_INSTRUCTOR;
}

/** A function is not told where its ranges are, so a cell is named by its place in the argument. */
export function problemWords({ message, sheet, cell }: Problem): string {
  if (cell === undefined) return message;
  const { row, column } = cellPosition(cell);
  return `${message} See row ${row + 1}, column ${column + 1} of ${sheet}.`;
}

/** #N/A for an unknown name or code, #VALUE! for anything else; only these two can carry a message. */
export function errorOf(problem: Problem): CustomFunctions.Error {
  if (!isUnknown(problem)) return invalidValue(`${problemWords(problem)} ${problem.remedy ?? ""}`.trim());
  return new CustomFunctions.Error(
    CustomFunctions.ErrorCode.notAvailable,
    problemWords(problem).slice(0, LONGEST_MESSAGE),
  );
}

export function firstError(problems: readonly Problem[]): Problem {
  return problems.filter(({ severity }) => severity === "error")[0];
}
