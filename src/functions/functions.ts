/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata is generated from these types, and knows only `any`. */
import { fingerprintOf } from "../input/fingerprint";
import { violations } from "../model/validity";
import { VALID } from "../report/wording";
import { errorOf, firstError, optionsOf, problemWords, readRanges } from "./arguments";
import {
  departmentOf,
  PAIR_SCORES,
  readList,
  scoreNamed,
  scorePairs,
  solutionOf,
  TOTAL_SCORES,
  withFinished,
} from "./scoring";

/** A cell holds 32,767 characters; nobody reads this many sentences in one. */
const MOST_SENTENCES = 40;

/**
 * The cost of giving an instructor a course: 0 for a first choice, 1 for a second, 10000 if not listed.
 * @customfunction COST
 * @param instructor A name, or a column of names.
 * @param course A course code, which may be narrowed as in "GEO 110 (Spring)", or a column of codes.
 * @param preferences The preferences, with their header row.
 * @param courses The courses, with their header row.
 * @param [score] "points", "weight" or "choice" in place of the cost.
 * @param [instructors] The Instructors sheet with its header row, if it has people who sent no preferences.
 * @param [glossary] The Glossary sheet, with its header row.
 * @param [term] The term of each course, for wishes that are for one term only.
 * @param [section] The section of each course, for wishes that are for one section only.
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
  term?: any[][],
  section?: any[][],
): any[][] {
  const department = departmentOf(readRanges({ preferences, courses, instructors, glossary }, "unneeded"));
  const results = scorePairs(department, [instructor, course, term, section], scoreNamed(score, PAIR_SCORES));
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
 * @param [score] "score", which also counts times, priority and the chair's wishes, or "weight", in place of the metric.
 * @param [instructors] The Instructors sheet with its header row, if it has people who sent no preferences.
 * @param [glossary] The Glossary sheet, with its header row.
 * @param [options] "split-halves" or "split-whole", which decides what a blank Load means, and "wish-cost 2".
 * @param [rules] For the score: the Rules sheet, with its header row.
 * @param [lastYear] For the score: the Last year sheet, with its header row.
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
  rules?: any[][],
  lastYear?: any[][],
): number {
  const chosen = optionsOf(options);
  const total = scoreNamed(score, TOTAL_SCORES);
  const ranges = {
    preferences,
    courses,
    instructors,
    glossary,
    ...(total === TOTAL_SCORES.score && { rules, lastYear }),
  };
  const department = departmentOf(readRanges(ranges, "unneeded", chosen.split));
  return total(department, solutionOf(solution, department), chosen);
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
 * @param [lastYear] The Last year sheet, with its header row.
 * @param [finished] For a re-plan: the terms that are over, in cells or with semicolons between them.
 * @param [from] For a re-plan: the list that it started from, with its headers.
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
  lastYear?: any[][],
  finished?: any[][],
  from?: any[][],
): string {
  const chosen = optionsOf(options);
  const ranges = { preferences, courses, rules, instructors, glossary, lastYear };
  const { department, problems } = readRanges(ranges, "zero-may-be-blank", chosen.split);
  if (!department) return `Cannot check. ${problemWords(firstError(problems))}`;
  if (chosen.fingerprint) return fingerprintOf(department);
  const list = readList(solution, department);
  if (list.solution) {
    const checkedAgainst = withFinished(department, list.solution, chosen, { finished, from });
    return sentences(violations(checkedAgainst, list.solution, chosen).map(({ message }) => message)) || VALID;
  }
  if (!chosen.inWords) throw errorOf(firstError(list.problems));
  const errors = list.problems.filter(({ severity }) => severity === "error");
  return `Cannot check. ${sentences(errors.map(({ message, remedy = "" }) => `${message} ${remedy}`.trim()))}`;
}

function sentences(all: readonly string[]): string {
  const more = all.length > MOST_SENTENCES ? [`And ${all.length - MOST_SENTENCES} more.`] : [];
  return [...all.slice(0, MOST_SENTENCES), ...more].join(" ");
}
