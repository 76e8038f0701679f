import { cellPosition } from "../model/grid";
import type { Problem, Severity } from "../model/problem";
import { counted } from "../model/words";
import { TITLES } from "./problem-titles";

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
