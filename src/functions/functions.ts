/* eslint-disable @typescript-eslint/no-explicit-any -- Excel's metadata is generated from these types, and knows only `any`. */
type Calculations = typeof import("./calculations");

let loaded: Calculations | undefined;

/**
 * The reader is too large for the first script, so a call that comes before it has loaded gets a promise, which Excel
 * takes in place of any result. Later calls answer at once, since a promise shows as #BUSY!.
 */
function calculate<T>(work: (calculations: Calculations) => T): T {
  if (loaded) return work(loaded);
  return import(/* webpackChunkName: "calculations" */ "./calculations").then((module) => work((loaded = module))) as T;
}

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
  return calculate((all) =>
    all.COST(instructor, course, preferences, courses, score, instructors, glossary, term, section),
  );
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
  return calculate((all) =>
    all.METRIC(solution, preferences, courses, score, instructors, glossary, options, rules, lastYear),
  );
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
  return calculate((all) =>
    all.CHECK(solution, preferences, courses, rules, instructors, glossary, options, lastYear, finished, from),
  );
}
