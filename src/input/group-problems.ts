import { cellPosition } from "../model/grid";
import type { Problem, Severity } from "../model/problem";
import { counted } from "../model/words";

/** What each code is called. A "~" stands where the plural takes its "s". */
const TITLES: Readonly<Record<string, string>> = {
  "ambiguous-class": "row~ that could mean several classes",
  "ambiguous-grid": "grid~ that could be read either way",
  "answered-again": "answer~ replaced by another",
  "assumed-afternoon": "time~ read as afternoon",
  "assumed-all-year": "sheet~ with blank terms read as all year",
  "assumed-choices": "list~ of qualifications read as choices",
  "assumed-column": "column~ told by the other sheets",
  "assumed-counts": "column~ read as counts of sections",
  "assumed-minimum": "department~ in which loads are owed",
  "assumed-morning": "time~ that may be in the evening",
  "assumed-name": "row~ without a name",
  "assumed-question": "question~ read as a ranking",
  "assumed-ranks": "list~ put in order by number",
  "assumed-releases": "column~ read as releases",
  "assumed-required": "sheet~ of courses all taken as required",
  "assumed-sections": "column~ of loads that may be credits",
  "assumed-terms": "sheet~ with terms as headings",
  "assumed-tiers": "sheet~ read in tiers",
  "assumed-times": "class time~ to confirm",
  "assumed-type": "sheet~ with types carried down",
  "bad-category": "unreadable maximum~",
  "bad-limit": "unreadable limit~",
  "bad-link": "unclear link~ to another class",
  "bad-load": "unreadable load~",
  "bad-rule": "unreadable rule~",
  "bad-sections": "unreadable section count~",
  "bad-size": "unreadable size~",
  "bad-split": "unreadable Split cell~",
  "bad-time": "unreadable time~",
  "bad-type": "unknown course type~",
  "bad-weeks": "unreadable range~ of weeks",
  "broken-link": "broken link~ between classes",
  "cdc-rule": "rule~ on whether a required course runs",
  "cdc-staffing": "required course~ wrongly staffed",
  "class-too-large": "course~ too large for anybody",
  "co-teacher-left-out": "co-teacher~ left out",
  "course-conflict": "course~ defined twice differently",
  "cross-listed": "cross-listed course~",
  "department-rule": "rule~ read as for the whole department",
  "elective-staffing": "elective~ wrongly staffed",
  "error-value": "Excel error~",
  "finished-term": "change~ to a finished term",
  "gone-since": "list~ of people and courses that are gone",
  implausible: "value~ that may be wrong",
  "incomplete-row": "incomplete row~",
  "joined-sheets": "department~ in several sheets",
  "like-rows": "row~ that may be typed twice",
  "lists-by-term": "sheet~ with a list for each term",
  "load-as-category": "load~ typed as a category",
  "min-above-max": "minimum~ above a maximum",
  "missing-category": "instructor~ without a maximum",
  "missing-code": "course~ without a code",
  "missing-column": "missing column~",
  "missing-list": "course type~ without a column",
  "missing-name": "row~ without a name",
  "missing-sheet": "missing sheet~",
  "missing-size": "course~ without a size",
  "mixed-scales": "answer~ mixing words and numbers",
  "mixed-units": "limit~ in another unit",
  "no-last-year": "column~ that cannot do without a Last year sheet",
  "no-preferences": "instructor~ without preferences",
  "over-limit": "limit~ passed",
  overloaded: "overloaded instructor~",
  overruled: "cell~ overruled by another",
  "repeated-course": "course~ defined twice",
  "repeated-wish": "repeated choice~",
  "rule-broken": "broken rule~",
  "same-time": "overlap~ between people kept apart",
  "several-titles": "sheet~ with several titles for a course",
  "shared-address": "email~ under two names",
  "shared-name": "name~ with two addresses",
  "signed-scale": "scale~ with numbers below 0",
  "similar-names": "pair~ of names that look alike",
  "skipped-row": "row~ passed over",
  "term-count": "load~ for the wrong number of terms",
  "title-mismatch": "code~ with another course's title",
  "too-many-new-preps": "instructor~ with too many new preparations",
  "trial-answer": "preview~ of the form left out",
  "two-categories": "conflicting limit~",
  "unclear-day": "letter~ that could be another day",
  "unclear-ranks": "list~ with unclear numbers",
  "unclear-sheet": "sheet~ to pick",
  "unclear-status": "unknown status word~",
  "unclear-term": "unclear term~",
  "unknown-course": "unknown course code~",
  "unknown-instructor": "unknown name~",
  "unknown-section": "unknown section~",
  "unknown-term": "unknown term~",
  "unlisted-cdc": "required course~ that nobody listed",
  "unread-column": "column~ not read",
  "unread-glossary": "part~ of the Glossary not used",
  "unread-layout": "layout~ that cannot be read",
  "unread-mark": "unreadable rank~",
  "unread-remark": "remark~ passed over",
  "unread-wish": "wish cell~ left out",
  "unused-column": "sheet~ with unused columns",
  "unused-sheet": "sheet~ not read",
  "wrong-column": "course~ in the wrong column",
};

interface ProblemGroup {
  readonly code: string;
  readonly severity: Severity;
  /** "3 unknown course codes". */
  readonly title: string;
  readonly problems: readonly Problem[];
}

const SEVERITIES: readonly Severity[] = ["error", "warning", "note"];

function titleOf([{ code, severity }, ...others]: readonly Problem[]): string {
  const words = code.replaceAll("-", " ");
  if (Object.hasOwn(TITLES, code))
    return counted(others.length + 1, TITLES[code].replace("~", ""), TITLES[code].replace("~", "s"));
  return others.length === 0
    ? words.replace(/^./, (letter) => letter.toUpperCase())
    : `${counted(others.length + 1, severity)}: ${words}`;
}

/** Like problems together, errors first. */
export function groupProblems(problems: readonly Problem[]): ProblemGroup[] {
  return SEVERITIES.flatMap((severity) => {
    const byCode = new Map<string, Problem[]>();
    for (const problem of problems) {
      if (problem.severity !== severity) continue;
      const group = byCode.get(problem.code) ?? [];
      byCode.set(problem.code, group);
      group.push(problem);
    }
    return [...byCode].map(([code, group]) => ({ code, severity, title: titleOf(group), problems: group }));
  });
}

/** By severity, then by sheet in the order met, then down the sheet. */
export function inOrder(problems: readonly Problem[]): Problem[] {
  const sheets = [...new Set(problems.map(({ sheet }) => sheet))];
  return problems
    .map((problem) => ({
      problem,
      group: SEVERITIES.indexOf(problem.severity) * sheets.length + sheets.indexOf(problem.sheet),
      ...cellPosition(problem.cell ?? "A1"),
    }))
    .sort((a, b) => a.group - b.group || a.row - b.row || a.column - b.column)
    .map(({ problem }) => problem);
}
