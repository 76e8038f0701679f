import type { Reading } from "../../input/reading";
import type { Department } from "../../model/department";
import type { CellRef } from "../../model/grid";
import { OUTPUT_MARK } from "../../model/output-mark";
import { amountWords, counted, listed, ruleWords } from "../../model/words";
import { assemble, columnAt, dressing, styled, tableBlock, textBlock } from "../block";
import { areaAt, type SheetDescription } from "../sheet";
import { THEME } from "../theme";
import type { Proposal } from "./priorities";

/** Something that held last year, and was carried over although it may not hold again. */
export interface ReviewItem extends Partial<CellRef> {
  readonly kind: "leave" | "release" | "priority" | "rule" | "weeks" | "error";
  readonly instructor?: string;
  readonly message: string;
}

const KINDS: Readonly<Record<ReviewItem["kind"], string>> = {
  error: "Error",
  leave: "Leave",
  release: "Release",
  priority: "Priority",
  rule: "Rule",
  weeks: "Dates",
};

const MARK = OUTPUT_MARK + JSON.stringify({ version: 1, role: "review" });
const MARK_COLUMN = 5;

function item(kind: ReviewItem["kind"], message: string, at?: Partial<CellRef>, instructor?: string): ReviewItem {
  return { kind, instructor, message, sheet: at?.sheet, cell: at?.cell };
}

function absences(department: Department): ReviewItem[] {
  const { instructors, terms } = department;
  const leaves = instructors.flatMap(({ name, maxLoad, releases, termMax = new Map<number, number>(), origins }) => {
    const away = [...termMax].flatMap(([term, most]) => (most === 0 ? term : []));
    const isAway = maxLoad === 0 && !releases;
    if (!isAway && away.length === 0) return [];
    const when = isAway ? "all year" : `in ${listed(away.map((term) => terms[term]))}`;
    const cell = (isAway ? origins?.maxLoad : undefined) ?? origins?.termMax?.get(away[0]);
    return item("leave", `${name} is still on leave ${when}. Give them their load if they are back.`, cell, name);
  });
  const releases = instructors.flatMap(({ name, releases: amount, origins }) =>
    amount
      ? item("release", `${name} is still released from ${amountWords(department, amount)}.`, origins?.releases, name)
      : [],
  );
  return [...leaves, ...releases];
}

/** `next` is the reading of the new sheets, whose cells are the ones to name. */
export function reviewOf(
  next: Reading,
  last: Department,
  proposals: readonly Proposal[],
  entered: readonly Proposal[],
): ReviewItem[] {
  const department = next.partial ?? last;
  const priorities = proposals.map((proposal) => {
    const { name, priority = 1 } = last.instructors[proposal.instructor];
    const cell = department.instructors.find((person) => person.name === name)?.origins?.priority;
    const state = entered.includes(proposal) ? "is proposed for" : priority > 1 ? "keeps" : "may deserve";
    return item("priority", `${name} ${state} a high priority: ${proposal.reason}.`, cell, name);
  });
  const promises = department.rules.filter(({ kind, instructor }) => kind === "must" && instructor !== undefined);
  const dated = department.classes.find(({ weeks }) => /\d{4}|\d\/\d|\p{Lu}\p{Ll}{2}/u.test(weeks?.text ?? ""));
  return [
    ...next.problems.flatMap((problem) =>
      problem.severity === "error" ? item("error", problem.message, problem) : [],
    ),
    ...absences(department),
    ...priorities,
    ...promises.map((rule) => {
      const { name } = department.instructors[rule.instructor!];
      return item("rule", `${ruleWords(department, rule)}, as last year.`, rule.source, name);
    }),
    ...(dated ? [item("weeks", "Classes still have last year's dates.", dated.origins?.weeks)] : []),
  ];
}

export function pinsWords(pins: number): string {
  return pins > 0 ? `Left out: ${counted(pins, "rule")} that Keep this and Not this had added.` : "";
}

export function describeReview(name: string, review: readonly ReviewItem[], pins: number): SheetDescription {
  const lines = [
    "Bring Courses and Instructors up to date, go through this list, and then collect this year's wishes.",
    `Last year's wishes count until people change or confirm them. ${pinsWords(pins)}`.trim(),
    "Allot does not read this sheet. Delete it when you are done.",
  ];
  const columns = [
    { header: "What", width: 10 },
    { header: "Carried over", width: 90 },
    { header: "Where", width: 22 },
  ];
  const rows = review.map(({ kind, message, sheet = "", cell = "" }) => [
    KINDS[kind],
    message,
    `${sheet} ${cell}`.trim(),
  ]);
  const top = lines.length + 2;
  const body = areaAt(top + 1, 0, Math.max(1, rows.length), columns.length);
  return {
    name,
    ...assemble([
      textBlock(0, 0, "A new year", THEME.title),
      ...lines.map((line, r) => textBlock(r + 1, 0, line, THEME.instructions)),
      tableBlock(top, 0, columns, rows.length > 0 ? rows : [[null, "Nobody has a leave or a release."]]),
      dressing({
        columns: [columnAt(MARK_COLUMN, 9, true)],
        styles: [styled(body, { wrap: true, verticalAlign: "top" })],
      }),
    ]),
    mark: { column: MARK_COLUMN, unfinished: MARK, finished: MARK },
    hideGridlines: true,
    print: { landscape: true, columns: columns.length },
  };
}
