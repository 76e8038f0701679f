import { findCourse, findInstructor } from "../input/lookup";
import type { Reading } from "../input/reading";
import { readSolution } from "../input/solutions/read-solution";
import type { Department } from "../model/department";
import { cost, points, weight } from "../model/scores";
import type { Solution } from "../model/solution";
import { listed } from "../model/words";
import { LABELS } from "../report/solution/layout";
import { errorOf, firstError, gridOf, invalidValue, type RangeArgument, textsOf, withZerosBlank } from "./arguments";

type PairScore = (place: number | undefined, longestList: number) => number | string;
type PairResult = number | string | CustomFunctions.Error;

const choice: PairScore = (place) => (place === undefined ? "" : place + 1);

/** The first of each is the default. */
export const PAIR_SCORES = { cost, points, weight, choice };
export const TOTAL_SCORES = { metric: points, weight };

export function scoreNamed<T>(argument: unknown, scores: Readonly<Record<string, T>>): T {
  const names = Object.keys(scores);
  const name = textsOf([[argument]])[0][0].toLowerCase() || names[0];
  if (names.includes(name)) return scores[name];
  throw invalidValue(`"${name}" is not a score. The scores are ${listed(names.map((known) => `"${known}"`))}.`);
}

export function departmentOf({ department, problems }: Reading): Department {
  if (!department) throw errorOf(firstError(problems));
  return department;
}

export function readList(range: RangeArgument, department: Department): ReturnType<typeof readSolution> {
  return readSolution(withZerosBlank(gridOf("solution", range)), department);
}

export function solutionOf(range: RangeArgument, department: Department): Solution {
  const { solution, problems } = readList(range, department);
  if (!solution) throw errorOf(firstError(problems));
  return solution;
}

function scorePair(department: Department, name: string, code: string, score: PairScore): PairResult {
  if (name === "" || code === "") return "";
  const instructor = findInstructor(department, name);
  // The headers of a list may be given with it.
  if (typeof instructor !== "number" && name === LABELS.name && code === LABELS.course) return "";
  if (typeof instructor !== "number") return errorOf(instructor);
  const course = findCourse(department, code);
  if (typeof course !== "number") return errorOf(course);
  return score(department.instructors[instructor].places.get(course), department.longestList);
}

/** Pairs names with codes as Excel pairs two ranges: a single row or column is repeated to fit the other. */
export function scorePairs(
  department: Department,
  nameRange: RangeArgument,
  codeRange: RangeArgument,
  score: PairScore,
): PairResult[][] {
  const [names, codes] = [textsOf(nameRange), textsOf(codeRange)];
  const height = fittedLength(names, codes);
  const width = fittedLength(names[0], codes[0]);
  const at = (texts: string[][], row: number, column: number): string =>
    texts[row % texts.length][column % texts[0].length];
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) =>
      scorePair(department, at(names, row, column), at(codes, row, column), score),
    ),
  );
}

function fittedLength({ length: a }: readonly unknown[], { length: b }: readonly unknown[]): number {
  if (a !== b && a !== 1 && b !== 1)
    throw invalidValue("The instructors and the courses must be ranges of the same size.");
  return Math.max(a, b);
}
