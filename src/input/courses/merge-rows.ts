import { unitsOf } from "../../model/amounts";
import { LIMITS } from "../../model/limits";
import { meetsText } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { fold, isPlaceholder, squeeze, textOf } from "../cells/text";
import { tooManySections } from "../limits";
import { tidied } from "../times/patterns";
import { codeKey, looksLikeCode } from "./catalogue";
import type { ClassRow } from "./class-rows";
import { type Conflicting, courseConflict, courseRepeated, crossListed } from "./row-messages";
import { termKey } from "./terms";
import { yesOrNo } from "./type-columns";

function grouped(rows: readonly ClassRow[], keyOf: (row: ClassRow) => string): ClassRow[][] {
  const groups = new Map<string, ClassRow[]>();
  for (const row of rows) {
    const key = keyOf(row);
    if (!groups.get(key)?.push(row)) groups.set(key, [row]);
  }
  return [...groups.values()];
}

function classKey({ code, term, section = "" }: ClassRow): string {
  return [codeKey(code.text), termKey(term?.text ?? ""), fold(section)].join("|");
}

/** Rows with no label get one from what tells them apart: their time, or else their part of a team-taught class. */
function labelled(rows: readonly ClassRow[], isCounted: boolean): readonly ClassRow[] {
  if (rows.length === 1 || rows[0].section !== undefined) return rows;
  return grouped(rows, ({ meets }) => meetsText(meets)).flatMap((alike, _, { length }) => {
    const hasParts = !isCounted && new Set(alike.map(({ countsAs }) => countsAs)).size > 1;
    return alike.map((row) => {
      const part = hasParts && row.countsAs !== undefined && `part ${unitsOf(row.countsAs)}`;
      return { ...row, section: [length > 1 && meetsText(row.meets), part].filter(Boolean).join(" ") || undefined };
    });
  });
}

/** The first thing that two rows of one class say differently. A further meeting may leave its credits at 0. */
function difference(row: ClassRow, first: ClassRow, isFurtherMeeting: boolean): Conflicting | undefined {
  const fields = ["type", "sections", "credits", "countsAs", "split", "title"] as const;
  return fields.find((field) => {
    const [a, b] = [row[field], first[field]];
    if (a === undefined || b === undefined) return false;
    if (field === "title") return !isFurtherMeeting && squeeze(String(a)) !== squeeze(String(b));
    return a !== b && !(isFurtherMeeting && (a === 0 || b === 0));
  });
}

function merged(
  [first, ...others]: readonly ClassRow[],
  addsUp: boolean,
  isCounted: boolean,
  problems: Problem[],
): ClassRow {
  let whole = first;
  const seen = new Set([meetsText(first.meets)]);
  for (const row of others) {
    const isFurtherMeeting = !seen.has(meetsText(row.meets));
    seen.add(meetsText(row.meets));
    const field = difference(row, whole, isFurtherMeeting);
    if (field) problems.push(courseConflict(row, whole, field));
    // An export repeats a section for each of its rooms and instructors.
    else if (isCounted && !isFurtherMeeting) problems.push(courseRepeated(row, first));
    whole = {
      ...whole,
      title: whole.title ?? row.title,
      meets: isFurtherMeeting ? [...whole.meets, ...row.meets] : whole.meets,
      meetsCell: whole.meetsCell ?? row.meetsCell,
      credits: whole.credits || (row.credits ?? whole.credits),
      countsAs: whole.countsAs || (row.countsAs ?? whole.countsAs),
      split: whole.split ?? row.split,
    };
  }
  const sections = addsUp ? others.length + 1 : whole.sections;
  if (addsUp && others.length >= LIMITS.sections) {
    problems.push(tooManySections(others[LIMITS.sections - 1].code, first.code.text, others.length + 1));
  }
  return { ...whole, sections, meets: tidied(whole.meets) };
}

/** One row for each class, in the order of the sheet. `isCounted`: the sheet has a Sections column. */
export function mergeRows(rows: readonly ClassRow[], isCounted: boolean, problems: Problem[]): ClassRow[] {
  return grouped(rows, classKey)
    .flatMap((alike) => {
      const addsUp = !isCounted && alike[0].section === undefined;
      const classes = grouped(labelled(alike, isCounted), ({ section = "" }) => fold(section));
      return classes.map((own) => merged(own, addsUp, isCounted, problems));
    })
    .sort((a, b) => a.code.row - b.code.row);
}

/** The codes in a cell of cross-listings, without any sections after them. */
function codesIn({ value }: Cell): string[] {
  const items = String(value).split(/[,;/\n&]| and /);
  const codes = items.map((item) =>
    textOf(item)
      .replace(/^(also|see|same as|with):? | [-–] .*$/gi, "")
      .replace(/(?<=\d{3}\p{L}?)[-*. ]\w{1,3}$/u, ""),
  );
  return codes.filter((code) => /^\p{L}.*\d{3}/u.test(code) && looksLikeCode(code.replaceAll("*", " ")));
}

/**
 * A registrar lists a cross-listed class once under each code. Rows are one class when they meet together and share a
 * cross-list group, or one names the other. The first stands, and goes by all the codes.
 */
export function withoutCrossListings(
  classes: readonly ClassRow[],
  cellOf: (row: ClassRow) => Cell,
  mayMerge: boolean,
  problems: Problem[],
): ClassRow[] {
  const kept: ClassRow[] = [];
  const byLink = new Map<string, number>();
  const dropped: [ClassRow, ClassRow][] = [];
  for (const row of classes) {
    const cell = cellOf(row);
    const codes = codesIn(cell);
    const isGroup = codes.length === 0 && !isPlaceholder(cell.text) && yesOrNo(cell.text) === undefined;
    const when = `${termKey(row.term?.text ?? "")}|${meetsText(row.meets) || Number(row.section) || fold(row.section ?? "")}|`;
    const own = codeKey(row.code.text);
    const group = isGroup ? [`${termKey(row.term?.text ?? "")}|${meetsText(row.meets)}|group ${fold(cell.text)}`] : [];
    const links = [...group, ...codes.map((code) => when + codeKey(code)), `${when}named ${own}`];
    const at = links
      .map((link) => byLink.get(link))
      .find((index) => index !== undefined && codeKey(kept[index].code.text) !== own);
    if (mayMerge && at !== undefined) {
      dropped.push([row, kept[at]]);
      kept[at] = { ...kept[at], aliases: [...kept[at].aliases, row.code.text, ...row.aliases] };
      continue;
    }
    for (const link of [...group, when + own, ...codes.map((code) => `${when}named ${codeKey(code)}`)])
      byLink.set(link, kept.length);
    kept.push({ ...row, aliases: [...row.aliases, ...codes] });
  }
  if (dropped.length > 0) problems.push(crossListed(...dropped[0], dropped.length));
  return kept;
}
