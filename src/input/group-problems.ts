import { cellPosition } from "../model/grid";
import type { Problem, Severity } from "../model/problem";
import { counted } from "../model/words";

interface ProblemGroup {
  readonly code: string;
  readonly severity: Severity;
  /** "3 unknown course codes". */
  readonly title: string;
  readonly problems: readonly Problem[];
}

export const SEVERITIES: readonly Severity[] = ["error", "warning", "note"];

/** What each code is called. A "~" stands where the plural takes its "s". */
const TITLES: Readonly<Record<string, string>> = {
  "ambiguous-grid": "grid~ that could be read either way",
  "answered-again": "answer~ replaced by another",
  "assumed-name": "row~ without a name",
  "assumed-ranks": "list~ put in order by number",
  "bad-category": "unreadable teaching limit~",
  "bad-load": "unreadable load~",
  "bad-rule": "unreadable rule~",
  "bad-sections": "unreadable section count~",
  "bad-type": "unknown course type~",
  "cdc-rule": "rule~ on whether a required course runs",
  "cdc-staffing": "required course~ wrongly staffed",
  "course-conflict": "course~ defined twice differently",
  "department-rule": "rule~ read as for the whole department",
  "elective-staffing": "elective~ wrongly staffed",
  "error-value": "Excel error~",
  "incomplete-row": "incomplete row~",
  "load-as-category": "load~ typed as a category",
  "missing-category": "instructor~ without a teaching limit",
  "missing-code": "course~ without a code",
  "missing-column": "missing column~",
  "unread-remark": "remark~ beside a course passed over",
  "trial-answer": "preview~ of the form left out",
  "missing-list": "course type~ without a column",
  "missing-name": "row~ without a name",
  "missing-sheet": "missing sheet~",
  "mixed-scales": "answer~ mixing words and numbers",
  "no-preferences": "instructor~ without preferences",
  "over-limit": "limit~ passed",
  overloaded: "overloaded instructor~",
  "repeated-course": "course~ defined twice",
  "repeated-wish": "repeated choice~",
  "rule-broken": "broken rule~",
  "similar-names": "pair~ of names that look alike",
  "skipped-row": "row~ passed over",
  "title-mismatch": "code~ with another course's title",
  "two-categories": "conflicting teaching limit~",
  "unclear-ranks": "list~ with unclear numbers",
  "unclear-sheet": "sheet~ to pick",
  "unknown-course": "unknown course code~",
  "unknown-instructor": "unknown name~",
  "unlisted-cdc": "required course~ that nobody listed",
  "unread-column": "column~ not read",
  "unread-mark": "unreadable rank~",
  "unused-sheet": "sheet~ not read",
  "assumed-question": "question~ read as a ranking",
  "assumed-tiers": "sheet~ read in tiers",
  "bad-time": "unreadable time~",
  "joined-sheets": "department~ in several sheets",
  "lists-by-term": "sheet~ with a list for each term",
  "signed-scale": "scale~ with numbers below 0",
  "unread-glossary": "Glossary row~ not used",
  "unused-column": "sheet~ with unused columns",
  "wrong-column": "course~ in the wrong column",
};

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
