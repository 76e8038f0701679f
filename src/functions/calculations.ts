/* eslint-disable @typescript-eslint/no-explicit-any -- These are the arguments of functions.ts. */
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
