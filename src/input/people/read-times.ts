import {
  DAYS,
  isSlot,
  type Meeting,
  MINUTES_A_DAY,
  overlapOf,
  overlaps,
  type Period,
  type TermTime,
} from "../../model/meetings";
import type { Problem } from "../../model/problem";
import { distinct } from "../../model/words";
import { errorValue } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { fold, isErrorValue, isPlaceholder, textOf, wordsOf, yesOrNo } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { narrowedEntry } from "../courses/class-names";
import type { Entry } from "../courses/codes-among-words";
import { entriesOf } from "../courses/codes-in-cell";
import { filterOf } from "../courses/narrow";
import type { Terms } from "../courses/terms";
import { asFaultOf, type Detail } from "../tables/read-details";
import { cellIn } from "../tables/table";
import { linesOf, lineTokens } from "../times/cell-times";
import { hoursBetween, showsLiteralTime } from "../times/clock";
import { badAbsence, doubtsAboutHours, isNews } from "../times/messages";
import { absencesIn, tidied, type TimeFault } from "../times/patterns";
import { slotKey } from "../times/read-meetings";
import type { Token } from "../times/tokens";
import { unknownCourse } from "../unknown";
import type { TimeColumn } from "./find-columns";
import { absencesUnused, neverAvailable } from "./messages";
import type { PeopleTable, Refusal } from "./person";
/** What one cell says. */
interface Said {
  readonly times: TermTime[];
  /** The times after "no" or "except", under Prefers or Available. */
  readonly negated: TermTime[];
  /** Whole terms. */
  readonly terms: number[];
  readonly refusals: Refusal[];
  readonly problems: Problem[];
}

/** What a person's cells on one sheet say of times. */
export interface PersonalTimes {
  readonly unavailable?: Detail<readonly TermTime[]>;
  readonly prefers?: Detail<readonly TermTime[]>;
  readonly avoids?: Detail<readonly TermTime[]>;
  /** The terms that they are away for. */
  readonly leave?: Detail<readonly number[]>;
  readonly refusals: readonly Refusal[];
}

const NO = String.raw`(?:no|not|nothing|never|avoid|(?:prefer(?:ably)?|rather) (?:not?|to avoid)|(?:(?:any ?(?:thing|time|day)?|all|every ?day) )?(?:except|but not|other than)|(?:any ?(?:thing|time|day)|all) but)`;
const NEGATION = new RegExp(String.raw`(?:^|[,(] ?| )(?:(?:but|and|please) )?${NO} `, "i");
const POLITE =
  /\b(i|would|like|to teach|please|only|just|class(es)?|teaching|sections?|starts?|(is |are |works? )?(best|fine|ok)|available|free|o.?clock)\b|(?<=\d ?([ap]m)?)'?s\b/gi;
/** These go without saying in a wish. Under Available they would make one of a limit. */
const WISHFUL = /\b(prefer(s|red|ably)?|ideally|if possible)\b/gi;
const ANY_TIME = /^(any( ?(time|day|thing))?|all|always|flexible|open|whenever|either|(don t|do not) (mind|care)|yes)$/;
const AN_HOUR = 60;

/** Each clause of a line with the terms that it is for: "Fall: Mondays, Spring: Fridays", "Fridays in Spring". */
function byTerm(line: string, terms: Terms): { text: string; terms: number[] }[] {
  const [, head = "", tail] = /^([^:]+):(?!\d\d)(.*)$/.exec(line) ?? [];
  const named = head.split(/ ?[,/&] ?| and /).map((name) => terms.find(name) ?? terms.partOf(name)?.term);
  const tidy = (text: string): string =>
    textOf(text.replace(/[()]/g, " ")).replace(/^([,:–-]|and\b| )+|([,:–-]|\band| )+$/g, "");
  if (head && !named.includes(undefined)) {
    const [next] = terms.within(tail);
    const own = { text: tidy(next?.before ?? tail), terms: named.flatMap((term) => term ?? []) };
    return [own, ...(next ? byTerm(next.text + next.after, terms) : [])];
  }
  const [mention] = terms.within(line);
  if (!mention) return tidy(line) === "" ? [] : [{ text: line, terms: [] }];
  const before = mention.before.replace(/\b((on )?(leave|sabbatical)|away|only|in|during|for|the|all|of|\s)+\(?$/i, "");
  const after = mention.after.replace(/^( (semester|term|only|leave|sabbatical))*\)?/i, "");
  if (tidy(before) !== "" && !/, ?$/.test(before) && !after.startsWith(":"))
    return [{ text: tidy(before), terms: [mention.term] }, ...byTerm(tidy(after), terms)];
  const [next] = /^ ?,/.test(after) ? [{ before: "", text: "", after }] : terms.within(after);
  const rest = next ? byTerm(tidy(next.text + next.after), terms) : [];
  return [...byTerm(tidy(before), terms), { text: tidy(next?.before ?? after), terms: [mention.term] }, ...rest];
}

/** In a wish, a time with no end is the hour from then: "no 8 am". */
function withLoneHours(tokens: readonly Token[]): Token[] {
  return tokens.map((token) => {
    const isLone =
      token.kind === "clock" || (token.kind === "unknown" && /^([7-9]|1[0-2]|\d\d?[ap])$/.test(token.text));
    const hours = isLone && !/[-–]|to/.test(token.text) ? hoursBetween(token.text, undefined, false) : undefined;
    return hours ? { kind: "hours", hours: { ...hours, to: hours.from + AN_HOUR } } : token;
  });
}

/** The parts of some periods that lie outside all of some times. */
function without(periods: readonly Period[], times: readonly Meeting[]): Period[] {
  const cut = (period: Period, time: Meeting): Period[] =>
    isSlot(time) || !overlaps(period, time)
      ? [period]
      : [
          { ...period, to: time.from },
          { ...period, from: time.to },
        ].filter(({ from, to }) => from < to);
  return times.reduce<Period[]>((left, time) => left.flatMap((period) => cut(period, time)), [...periods]);
}

const WEEK = DAYS.map((day): Period => ({ day, from: 0, to: MINUTES_A_DAY }));

/** Reads the cells under Unavailable, Available, Prefers and Avoids: times, slots, terms and courses. */
export class TimesReader {
  private readonly slots = new Map<string, Meeting>();
  private readonly hasPeriods: boolean;
  private readonly said = new Set<string>();

  constructor(
    private readonly catalogue: Catalogue,
    private readonly problems: Problem[],
  ) {
    const meetings = catalogue.classes.flatMap(({ meets }) => meets);
    for (const meeting of meetings.filter(isSlot)) this.slots.set(slotKey(meeting.slot), meeting);
    this.hasPeriods = !meetings.every(isSlot);
  }

  read(table: PeopleTable, rows: readonly number[]): PersonalTimes {
    const all = rows.flatMap((row) =>
      table.times.flatMap((column) => {
        const cell = cellIn(table, row, column.column);
        return cell.text === "" ? [] : [{ ...column, cell, said: this.readCell(cell, column) }];
      }),
    );
    for (const { cell, field, said } of all) {
      if (!this.hasPeriods && ![...said.times, ...said.negated].every(isSlot))
        said.problems.push(absencesUnused(cell, this.slots.size > 0));
      // Where no class has a time, no clash can come of it.
      const isLimit =
        (field === "unavailable" || field === "available") &&
        (this.hasPeriods || this.slots.size > 0 || isErrorValue(cell.text));
      for (const problem of said.problems.filter((own) => isNews(own, this.said)))
        this.problems.push(problem.severity === "error" ? asFaultOf(table, cell.column, isLimit, problem) : problem);
    }
    const under = (field: TimeColumn["field"]): typeof all => all.filter((own) => own.field === field);
    const detail = <T>(
      parts: readonly { cell: Cell; found: readonly T[] }[],
      tidy: (all: T[]) => T[],
    ): Detail<T[]> | undefined => {
      const first = parts.find(({ found }) => found.length > 0);
      return first && { value: tidy(parts.flatMap(({ found }) => found)), cell: first.cell, header: table };
    };
    const part = <Key extends "times" | "negated" | "terms">(
      field: TimeColumn["field"],
      key: Key,
    ): { cell: Cell; found: Said[Key] }[] => under(field).map(({ cell, said }) => ({ cell, found: said[key] }));
    const available = under("available");
    const outside = available.slice(0, 1).map(({ cell }) => ({ cell, ...this.outside(table, available) }));
    return {
      unavailable: detail(
        [
          ...part("unavailable", "times"),
          ...part("available", "negated"),
          ...outside.map(({ cell, times }) => ({ cell, found: times })),
        ],
        tidied,
      ),
      leave: detail(
        [...part("unavailable", "terms"), ...outside.map(({ cell, terms }) => ({ cell, found: terms }))],
        distinct,
      ),
      prefers: detail(part("prefers", "times"), tidied),
      avoids: detail([...part("avoids", "times"), ...part("prefers", "negated")], tidied),
      refusals: all.flatMap(({ said }) => said.refusals),
    };
  }

  /** The times of text as a cell under Avoids would give them, or why it cannot be read. */
  avoided(cell: Cell): TermTime[] | Problem {
    const { times, problems } = this.readCell(cell, { column: cell.column, field: "avoids" });
    return (
      problems.find(({ severity }) => severity === "error") ??
      (times.length > 0 ? tidied(times) : badAbsence(cell, { fault: "unknown", text: "" }))
    );
  }

  /** When somebody is away, given when they are available. A term that they say nothing of is open to them. */
  private outside(
    { times: columns }: PeopleTable,
    cells: readonly (TimeColumn & { said: Said; cell: Cell })[],
  ): Pick<Said, "times" | "terms"> {
    const all = [...this.catalogue.offer.terms.names.keys()];
    const times = cells.flatMap(({ said }) => said.times);
    const whole = cells.flatMap(({ said }) => said.terms);
    const refused = cells.flatMap(({ cell, term, when }) =>
      term !== undefined && !when && yesOrNo(cell.text) === false ? term : [],
    );
    const named = cells.flatMap(({ said, term }) => (term === undefined ? said.terms : []));
    const terms = all.filter(
      (term) =>
        refused.includes(term) ||
        (named.length > 0 && !whole.includes(term) && !times.some((time) => time.term === term)),
    );
    // A form's grid asks about some days only, and "no" there is an answer too.
    const asked = columns.flatMap(({ field, when }) => (field === "available" ? [when] : []));
    const isGrid = !asked.includes(undefined);
    const scope = isGrid
      ? asked.map((when) => absencesIn(lineTokens(when ?? ""))).flatMap((read) => (Array.isArray(read) ? read : []))
      : WEEK;
    const away = (term?: number): TermTime[] => {
      const own = times.filter((time) => (time.term ?? term) === term);
      const isAnswered = own.length > 0 || (isGrid && cells.some((cell) => (cell.term ?? term) === term));
      const slots = own.some(isSlot) ? [...this.slots.values()].filter((slot) => !overlapOf([slot], own)) : [];
      const periods = own.length > 0 && own.every(isSlot) ? [] : without(scope, own);
      return isAnswered ? [...periods, ...slots].map((time) => (term === undefined ? time : { ...time, term })) : [];
    };
    const isByTerm = times.some(({ term }) => term !== undefined) || cells.some(({ term }) => term !== undefined);
    return { times: isByTerm ? all.flatMap(away) : away(), terms };
  }

  private readCell(cell: Cell, column: TimeColumn): Said {
    const { field, when } = column;
    const said: Said = { times: [], negated: [], terms: [], refusals: [], problems: [] };
    if (isErrorValue(cell.text)) return { ...said, problems: [errorValue(cell)] };
    for (const line of linesOf(cell)) {
      const answer = yesOrNo(line);
      // Under "Unavailable [Monday]", "mornings" are Monday's, and a tick is all of it.
      if (when !== undefined) {
        if (answer !== false && !isPlaceholder(line))
          this.readClause(answer ? when : `${when} ${line}`, column.term, cell, field, said);
      } else if (column.term !== undefined && answer !== undefined) {
        if (answer) this.readClause("", column.term, cell, field, said);
      } else if (field === "available" && /^(no|none|never)$/i.test(line)) said.problems.push(neverAvailable(cell));
      else if (!this.readNamed(line, column.term, cell, field, said)) {
        for (const { text, terms } of byTerm(line, this.catalogue.offer.terms))
          for (const term of terms.length > 0 ? terms : [column.term]) this.readClause(text, term, cell, field, said);
      }
    }
    return said;
  }

  private readClause(
    clause: string,
    term: number | undefined,
    cell: Cell,
    field: TimeColumn["field"],
    said: Said,
  ): void {
    const isPositive = field === "prefers" || field === "available";
    if (clause === "" && term !== undefined) {
      if (field === "avoids") said.times.push(...[...WEEK, ...this.slots.values()].map((time) => ({ ...time, term })));
      else if (field === "prefers") said.problems.push(badAbsence(cell, { fault: "unknown", text: "" }));
      else said.terms.push(term);
      return;
    }
    if (!isPositive) {
      // Under Unavailable, "no Fridays" and "Fridays" say the same.
      const text = (field === "avoids" ? clause.replace(/^(not|avoid|never) /i, "") : clause).replace(
        /(?<=^|, ?)(no|nothing)( classes| teaching)? /gi,
        "",
      );
      return this.readItems(
        field === "avoids" ? text.replace(POLITE, "").replace(WISHFUL, "") : text,
        term,
        cell,
        field,
        said,
      );
    }
    const [wanted, ...unwanted] = isPlaceholder(clause) ? [""] : clause.split(NEGATION);
    const plain = (text: string): string =>
      textOf((field === "prefers" ? text.replace(WISHFUL, "") : text).replace(POLITE, "")).replace(
        /^[, ]+|[,) ]+$/g,
        "",
      );
    const readWanted = (text: string): void => {
      const range = plain(text).replace(/\bafter (\S+(?: [ap]m)?),? (?:and |but )?before /i, "$1-");
      if (!ANY_TIME.test(wordsOf(range))) this.readItems(range, term, cell, field, said);
    };
    readWanted(wanted);
    for (const text of unwanted) {
      // "No Mondays, Fridays" goes on with days, but "no 8 am, TR" turns to what is wanted.
      const items = text.split(",");
      const kinds = items.map((item) => withLoneHours(lineTokens(plain(item)))[0]?.kind);
      const turn = kinds.findIndex((kind, at) => kind !== kinds[0] || (at > 0 && /prefer|best/i.test(items[at])));
      this.readItems(plain(items.slice(0, turn < 0 ? undefined : turn).join(",")), term, cell, field, {
        ...said,
        times: said.negated,
      });
      if (turn > 0) readWanted(items.slice(turn).join(","));
    }
  }

  /** Commas also stand within a time, as in "Mon, Wed 9-11", so they divide only what is not times. */
  private readItems(list: string, term: number | undefined, cell: Cell, field: TimeColumn["field"], said: Said): void {
    const rest = list.split(",").filter((item) => !this.readNamed(textOf(item), term, cell, field, said));
    const text = textOf(rest.join(","));
    const fault = rest.length > 0 && this.readTimes(text, term, cell, field, said);
    if (!fault) return;
    const entries = field === "unavailable" ? entriesOf({ value: text, text }, this.catalogue) : [];
    const isCode = (item: string): boolean =>
      looksLikeCode(item) && /\d{3}/.test(item) && lineTokens(item)[0]?.kind === "unknown";
    const isCourses =
      entries.length > 0 &&
      entries.every(({ course, text: item, remark = "" }) =>
        course === undefined ? isCode(item) : !/\d:|days?\b/i.test(remark),
      );
    if (!isCourses) said.problems.push(badAbsence(cell, fault));
    for (const entry of isCourses ? entries : []) this.refuse(entry, term, cell, said);
  }

  private refuse(entry: Entry, term: number | undefined, cell: Cell, said: Said): void {
    const { catalogue } = this;
    if (catalogue.courses.length === 0) return;
    const { course, text } = entry;
    const asked = { ...entry, term: entry.term ?? catalogue.offer.terms.names[term ?? -1] };
    const found =
      course === undefined ? unknownCourse(text, catalogue, cell) : filterOf(catalogue, course, asked, cell);
    if ("code" in found) said.problems.push({ ...found, severity: "warning" });
    else said.refusals.push({ ...found, cell });
  }

  /** A slot, a course or nothing. */
  private readNamed(
    item: string,
    term: number | undefined,
    cell: Cell,
    field: TimeColumn["field"],
    said: Said,
  ): boolean {
    const slot = this.slots.get(slotKey(item)) ?? this.slots.get(slotKey(item.replace(/^slot /i, "")));
    const course = field === "unavailable" && !slot ? this.catalogue.find(item) : undefined;
    const narrowed = field === "unavailable" && !slot ? narrowedEntry(item, this.catalogue) : undefined;
    if (slot) said.times.push(term === undefined ? slot : { ...slot, term });
    else if (narrowed && !narrowed.remark) this.refuse(narrowed, term, cell, said);
    else if (course !== undefined) this.refuse({ text: item, course }, term, cell, said);
    else return isPlaceholder(item);
    return true;
  }

  private readTimes(
    text: string,
    term: number | undefined,
    cell: Cell,
    field: TimeColumn["field"],
    said: Said,
  ): TimeFault | undefined {
    const [unclear] = /\bafter [78](:\d\d)?(?![\d:]| ?[ap]\.?m?\b)/i.exec(text) ?? [];
    const amongLiterals = showsLiteralTime(cell.text);
    if (unclear && !amongLiterals) return { fault: "which-half", text: fold(unclear) };
    const scanned = lineTokens(text, amongLiterals);
    const tokens = field === "prefers" || field === "avoids" ? withLoneHours(scanned) : scanned;
    const read = absencesIn(tokens);
    if (!Array.isArray(read)) return read;
    if (read.length === 0) return { fault: "unknown", text: "" };
    said.times.push(...read.map((period) => (term === undefined ? period : { ...period, term })));
    said.problems.push(...doubtsAboutHours(cell, tokens));
    return undefined;
  }
}
