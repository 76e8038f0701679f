/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata is generated from these types, and knows only `any`. */
import { fingerprintOf } from "../input/fingerprint";
import { totalScore } from "../model/scores";
import { violations } from "../model/validity";
import { VALID } from "../report/wording";
import { errorOf, firstError, optionsOf, problemWords, readRanges } from "./arguments";
import { departmentOf, PAIR_SCORES, readList, scoreNamed, scorePairs, solutionOf, TOTAL_SCORES } from "./scoring";

/** A cell holds 32,767 characters; nobody reads this many sentences in one. */
const MOST_SENTENCES = 40;

/**
 * The cost of giving an instructor a course: 0 for a first choice, 1 for a second, 10000 if not listed.
 * @customfunction COST
 * @param instructor A name, or a column of names.
 * @param course A course code, or a column of codes.
 * @param preferences The preferences, with their header row.
 * @param courses The courses, with their header row.
 * @param [score] "points", "weight" or "choice" in place of the cost.
 * @param [instructors] The Instructors sheet with its header row, if it has people who sent no preferences.
 * @param [glossary] The Glossary sheet, with its header row.
 * @returns One value for each row.
 */
export function COST(
  instructor: any[][],
  course: any[][],
  preferences: any[][],
  courses: any[][],
  score?: any,
  instructors?: any[][],
  glossary?: any[][],
): any[][] {
  const department = departmentOf(readRanges({ preferences, courses, instructors, glossary }, "unneeded"));
  const results = scorePairs(department, instructor, course, scoreNamed(score, PAIR_SCORES));
  // An error inside an array may lose its message, so a lone one is thrown.
  const [first, ...others] = results.flat();
  if (others.length === 0 && typeof first === "object") throw first;
  return results;
}

/**
 * How well a solution meets the preferences. Higher is better.
 * @customfunction METRIC
 * @param solution A list (Instructor, Course, Load, and any Term and Section) or a load matrix, with its headers.
 * @param preferences The preferences, with their header row.
 * @param courses The courses, with their header row.
 * @param [score] "weight" in place of the metric.
 * @param [instructors] The Instructors sheet with its header row, if it has people who sent no preferences.
 * @param [glossary] The Glossary sheet, with its header row.
 * @param [options] "split-halves" or "split-whole", which decides what a blank Load means.
 * @returns The sum of the points of every assignment.
 */
export function METRIC(
  solution: any[][],
  preferences: any[][],
  courses: any[][],
  score?: any,
  instructors?: any[][],
  glossary?: any[][],
  options?: any,
): number {
  const { split } = optionsOf(options);
  const department = departmentOf(readRanges({ preferences, courses, instructors, glossary }, "unneeded", split));
  return totalScore(department, solutionOf(solution, department), scoreNamed(score, TOTAL_SCORES));
}

/**
 * "Valid", or each constraint and rule that a solution breaks.
 * @customfunction CHECK
 * @param solution A list (Instructor, Course, Load, and any Term and Section) or a load matrix, with its headers.
 * @param preferences The preferences, with their header row.
 * @param courses The courses, with their header row.
 * @param [rules] The Rules sheet, with its header row.
 * @param [instructors] The Instructors sheet, with its header row.
 * @param [glossary] The Glossary sheet, with its header row.
 * @param [options] Any of "allow-idle", "allow-unstaffed", "listed-only", "split-halves", "split-whole" and "in-words", in one text.
 * @returns The verdict in words.
 */
export function CHECK(
  solution: any[][],
  preferences: any[][],
  courses: any[][],
  rules?: any[][],
  instructors?: any[][],
  glossary?: any[][],
  options?: any,
): string {
  const chosen = optionsOf(options);
  const ranges = { preferences, courses, rules, instructors, glossary };
  const { department, problems } = readRanges(ranges, "zero-may-be-blank", chosen.split);
  if (!department) return `Cannot check. ${problemWords(firstError(problems))}`;
  if (chosen.fingerprint) return fingerprintOf(department);
  const list = readList(solution, department);
  if (list.solution)
    return sentences(violations(department, list.solution, chosen).map(({ message }) => message)) || VALID;
  if (!chosen.inWords) throw errorOf(firstError(list.problems));
  const errors = list.problems.filter(({ severity }) => severity === "error");
  return `Cannot check. ${sentences(errors.map(({ message, remedy = "" }) => `${message} ${remedy}`.trim()))}`;
}

function sentences(all: readonly string[]): string {
  const more = all.length > MOST_SENTENCES ? [`And ${all.length - MOST_SENTENCES} more.`] : [];
  return [...all.slice(0, MOST_SENTENCES), ...more].join(" ");
}
