import { findClass, findClasses, findInstructor } from "../input/lookup";
import type { Reading } from "../input/reading";
import { readBaseline, readSolution } from "../input/solutions/read-solution";
import { type Department, placeOf } from "../model/department";
import type { Problem } from "../model/problem";
import { cost, metricOf, points, weight, weightOf } from "../model/scores";
import type { Solution } from "../model/solution";
import { withFinishedTerms } from "../model/validity";
import { planScore } from "../model/wishes";
import { listed } from "../model/words";
import { type FunctionOptions, TERM_SEPARATOR } from "../report/function-options";
import { LABELS } from "../report/solution/layout";
import { errorOf, firstError, gridOf, invalidValue, type RangeArgument, textsOf, withZerosBlank } from "./arguments";

type PairScore = (place: number | undefined, longestList: number) => number | string;
type PairResult = number | string | CustomFunctions.Error;

const choice: PairScore = (place) => (place === undefined ? "" : place + 1);

/** The first of each is the default. */
export const PAIR_SCORES = { cost, points, weight, choice };
export const TOTAL_SCORES = { metric: metricOf, weight: weightOf, score: planScore };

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

/** The department of a re-plan. Without the plan that it started from, the finished terms are as the solution has them. */
export function withFinished(
  department: Department,
  solution: Solution,
  options: FunctionOptions,
  ranges: Readonly<Record<"finished" | "from", RangeArgument>>,
): Department {
  const isTerm = (name: string): boolean => department.terms.some((term) => term.toLowerCase() === name.toLowerCase());
  const names = textsOf(ranges.finished)
    .flat()
    .flatMap((text) => (isTerm(text) ? text : text.split(TERM_SEPARATOR.trim()).map((name) => name.trim())))
    .filter(Boolean);
  if (names.length === 0) return department;
  const unknown = names.find((name) => !isTerm(name));
  if (unknown) throw invalidValue(`"${unknown}" is not a term of Courses.`);
  if (!Array.isArray(ranges.from)) return withFinishedTerms(department, { solution }, names, options);
  const { baseline, problems } = readBaseline(withZerosBlank(gridOf("from", ranges.from)), department);
  if (!baseline) throw errorOf(firstError(problems));
  return withFinishedTerms(department, baseline, names, options);
}

/** The classes that a row names. A term or a section that tells none apart leaves the whole course. */
function classesNamed(
  department: Department,
  [course, term, section]: readonly string[],
): { readonly classes: readonly number[] } | Problem {
  const one = term || section ? findClass(department, { course, term, section }) : undefined;
  if (typeof one === "number") return { classes: [one] };
  const inTerm = term && findClasses(department, `${course} (${term})`);
  return inTerm && "classes" in inTerm ? inTerm : findClasses(department, course);
}

function scorePair(department: Department, [name, ...what]: readonly string[], score: PairScore): PairResult {
  if (name === "" || what[0] === "") return "";
  const instructor = findInstructor(department, name);
  // The headers of a list may be given with it.
  if (typeof instructor !== "number" && name === LABELS.name && what[0] === LABELS.course) return "";
  if (typeof instructor !== "number") return errorOf(instructor);
  const named = classesNamed(department, what);
  if (!("classes" in named)) return errorOf(named);
  const places = named.classes.flatMap((k) => placeOf(department, instructor, k) ?? []);
  return score(places.length > 0 ? Math.min(...places) : undefined, department.longestList);
}

/**
 * Scores each name with its code, term and section, pairing the ranges as Excel does: a single row or column is
 * repeated to fit the others.
 */
export function scorePairs(department: Department, ranges: readonly RangeArgument[], score: PairScore): PairResult[][] {
  const all = ranges.map(textsOf);
  const height = fittedLength(all);
  const width = fittedLength(all.map(([row]) => row));
  const at = (row: number, column: number): string[] =>
    all.map((texts) => texts[row % texts.length][column % texts[0].length]);
  return Array.from({ length: height }, (_, row) =>
    Array.from({ length: width }, (_, column) => scorePair(department, at(row, column), score)),
  );
}

function fittedLength(lists: readonly (readonly unknown[])[]): number {
  const most = Math.max(...lists.map(({ length }) => length));
  if (lists.every(({ length }) => length === most || length === 1)) return most;
  throw invalidValue("The instructors and the courses must be ranges of the same size.");
}
