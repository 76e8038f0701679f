import { isSlot, type Meeting } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { fold, isErrorValue, isPlaceholder, textOf } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";
import { yesOrNo } from "../courses/type-columns";
import { cellIn } from "../tables/table";
import { linesOf, lineTokens } from "../times/cell-times";
import { showsLiteralTime } from "../times/clock";
import { afternoonAssumed, badAbsence } from "../times/messages";
import { absencesIn, guessIn, tidied, type TimeFault } from "../times/patterns";
import { slotKey } from "../times/read-meetings";
import { unknownCourse } from "../unknown";
import { timesInHeader } from "./find-columns";
import { absencesUnused } from "./messages";
import type { Absences, PeopleTable, Refusal } from "./person";

interface Found {
  readonly times: Meeting[];
  readonly terms: number[];
  readonly refusals: Refusal[];
  readonly problems: Problem[];
}

/** Under "Unavailable [Monday]", "mornings" are Monday's, and a tick is all of it. */
function linesUnder(label: string, cell: Cell): string[] {
  const when = timesInHeader(label);
  if (when === undefined) return linesOf(cell);
  const lines = linesOf(cell).filter((line) => !isPlaceholder(line) && yesOrNo(line) !== false);
  return lines.map((line) => (yesOrNo(line) ? when : `${when} ${line}`));
}

/** Reads the cells under Unavailable: times, slots, terms and courses. */
export class AbsenceReader {
  private readonly slots = new Map<string, Meeting>();
  private readonly hasPeriods: boolean;
  private readonly said = new Set<string>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly problems: Problem[],
  ) {
    const meetings = catalogue.offer.classes.flatMap(({ meets }) => meets);
    for (const meeting of meetings.filter(isSlot)) this.slots.set(slotKey(meeting.slot), meeting);
    this.hasPeriods = !meetings.every(isSlot);
  }

  read(table: PeopleTable, rows: readonly number[]): Absences | undefined {
    const all = rows.flatMap((row) => table.absences.map((column) => cellIn(table, row, column)));
    const cells = all.filter(({ text }) => text !== "");
    if (cells.length === 0) return undefined;
    const found: Found = { times: [], terms: [], refusals: [], problems: [] };
    for (const cell of cells) {
      if (isErrorValue(cell.text)) found.problems.push(errorValue(cell));
      else for (const line of linesUnder(table.labels[cell.column], cell)) this.readLine(line, cell, found);
    }
    if (!this.hasPeriods && !found.times.every(isSlot))
      found.problems.push(absencesUnused(cells[0], this.slots.size > 0));
    for (const problem of found.problems) {
      const isOnce = problem.code === "assumed-afternoon" || problem.code === "unused-times";
      if (!isOnce || !this.said.has(problem.code)) this.problems.push(problem);
      this.said.add(problem.code);
    }
    return { times: tidied(found.times), terms: found.terms, refusals: found.refusals, cell: cells[0], header: table };
  }

  /** Commas also stand within a time, as in "Mon, Wed 9-11", so they divide only what is not times. */
  private readLine(line: string, cell: Cell, found: Found): void {
    if (this.readNamed(line, cell, found)) return;
    const rest = line.split(",").filter((item) => !this.readNamed(textOf(item), cell, found));
    const fault = rest.length > 0 && this.readTimes(rest.join(","), cell, found);
    if (!fault) return;
    const text = textOf(rest.join(","));
    const entries = entriesOf({ value: text, text }, this.catalogue);
    const isCode = (item: string): boolean =>
      looksLikeCode(item) && /\d{3}/.test(item) && lineTokens(item)[0]?.kind === "unknown";
    const isCourses = entries.every(({ course, text: item, remark = "" }) =>
      course === undefined ? isCode(item) : !/\d:|days?\b/i.test(remark),
    );
    for (const { course, text: item } of isCourses ? entries : []) {
      if (course !== undefined) found.refusals.push({ course, cell });
      else if (this.catalogue.courses.length > 0)
        found.problems.push({ ...unknownCourse(item, this.catalogue, cell), severity: "warning" });
    }
    // Where no class has a time, no clash can come of it.
    const severity = this.hasPeriods || this.slots.size > 0 ? "error" : "warning";
    if (!isCourses || entries.length === 0) found.problems.push({ ...badAbsence(cell, fault), severity });
  }

  private readNamed(item: string, cell: Cell, { times, terms, refusals }: Found): boolean {
    const slot = this.slots.get(slotKey(item)) ?? this.slots.get(slotKey(item.replace(/^slot /i, "")));
    const course = this.catalogue.find(item);
    const term = item.length > 2 ? this.catalogue.offer.terms.find(item.replace(/^(in|all) /i, "")) : undefined;
    if (slot) times.push(slot);
    else if (course !== undefined) refusals.push({ course, cell });
    else if (term !== undefined) terms.push(term);
    else return isPlaceholder(item);
    return true;
  }

  private readTimes(text: string, cell: Cell, { times, problems }: Found): TimeFault | undefined {
    const [unclear] = /\bafter [78](:\d\d)?(?![\d:]| ?[ap]\.?m?\b)/i.exec(text) ?? [];
    const amongLiterals = showsLiteralTime(cell.text);
    if (unclear && !amongLiterals) return { fault: "which-half", text: fold(unclear) };
    // Under Unavailable, "no Fridays" and "Fridays" say the same.
    const tokens = lineTokens(text.replace(/(?<=^|, ?)(no|nothing)( classes| teaching)? /gi, ""), amongLiterals);
    const read = absencesIn(tokens);
    if (!Array.isArray(read)) return read;
    if (read.length === 0) return { fault: "unknown", text: "" };
    times.push(...read);
    const guess = guessIn(tokens);
    if (guess) problems.push(afternoonAssumed(cell, guess));
    return undefined;
  }
}
