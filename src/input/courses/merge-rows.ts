import { unitsOf } from "../../model/amounts";
import { LIMITS } from "../../model/limits";
import { meetsText } from "../../model/meetings";
import type { Problem } from "../../model/problem";
import type { Cell } from "../cells/sheet-view";
import { fold, isPlaceholder, squeeze, textOf, yesOrNo } from "../cells/text";
import { tooManyMeetings, tooManySections } from "../limits";
import { mergedDetails } from "../tables/read-details";
import { tidied } from "../times/patterns";
import { codeKey, looksLikeCode } from "./catalogue";
import type { ClassRow } from "./class-rows";
import {
  type Conflicting,
  courseConflict,
  courseRepeated,
  crossListed,
  rowsAddedUp,
  staffedApart,
} from "./row-messages";
import { termKey } from "./terms";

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

/** What tells like rows apart that are in different weeks. Under one label they are the meetings of one class. */
function partOf({ part, section, spans: [span] }: ClassRow): string {
  const isStated = section === undefined && span?.value && !(span.value.kind === "dates" && span.value.isIncidental);
  return (
    part ??
    (!isStated ? "" : span.value?.kind === "weeks" ? `weeks ${span.value.first}-${span.value.last}` : span.cell.text)
  );
}

/** Rows with no label get one from what tells them apart: their time, or else their part of a team-taught class. */
function labelled(rows: readonly ClassRow[], isCounted: boolean): readonly ClassRow[] {
  if (rows.length === 1 || rows[0].section !== undefined) return rows;
  // A calendar has a row for each date of a class, and calls its sections groups.
  if (rows[0].isDated) return rows.map((row) => ({ ...row, section: row.details.area?.value }));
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
    if (seen.size > LIMITS.meetings) break;
    const isFurtherMeeting = !seen.has(meetsText(row.meets));
    seen.add(meetsText(row.meets));
    const field = difference(row, whole, isFurtherMeeting);
    if (field) problems.push(courseConflict(row, whole, field));
    // An export repeats a section for each of its rooms and instructors.
    else if (isCounted && !isFurtherMeeting && !row.isDated) problems.push(courseRepeated(row, first));
    whole = {
      ...whole,
      title: whole.title ?? row.title,
      meets: isFurtherMeeting ? [...whole.meets, ...row.meets] : whole.meets,
      meetsCell: whole.meetsCell ?? row.meetsCell,
      credits: whole.credits || (row.credits ?? whole.credits),
      countsAs: whole.countsAs || (row.countsAs ?? whole.countsAs),
      split: whole.split ?? row.split,
      details: mergedDetails(whole.details, row.details, problems),
      spans: whole.spans.length > 0 && row.spans.length > 0 ? [...whole.spans, ...row.spans] : [],
    };
  }
  const sections = addsUp ? others.length + 1 : whole.sections;
  if (addsUp && others.length >= LIMITS.sections) {
    problems.push(tooManySections(others[LIMITS.sections - 1].code, first.code.text, others.length + 1));
  }
  const meets = tidied(whole.meets);
  if (meets.length > LIMITS.meetings) problems.push(tooManyMeetings(whole.meetsCell ?? first.code, first.code.text));
  if (addsUp && others.length > 0) problems.push(rowsAddedUp(others[0], first, others.length + 1, meets.length > 0));
  return { ...whole, sections, meets: meets.slice(0, LIMITS.meetings) };
}

/** One row for each class, in the order of the sheet. `isCounted`: the sheet has a Sections column. */
export function mergeRows(rows: readonly ClassRow[], isCounted: boolean, problems: Problem[]): ClassRow[] {
  const classes = grouped(rows, (row) => `${classKey(row)}|${fold(partOf(row))}`).flatMap((alike) => {
    const addsUp = !isCounted && alike[0].section === undefined && !alike[0].isDated;
    const labels = grouped(labelled(alike, isCounted), ({ section = "" }) => fold(section));
    return labels.map((own) => ({ ...merged(own, addsUp, isCounted, problems), part: partOf(alike[0]) }));
  });
  return grouped(classes, classKey)
    .flatMap((alike) =>
      alike.length === 1
        ? alike
        : alike.map((row) => ({ ...row, section: textOf(`${row.section ?? ""} ${row.part}`) || undefined })),
    )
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
  const keyOf = ({ term }: ClassRow, code: string): string => `${termKey(term?.text ?? "")}|${codeKey(code)}`;
  const staffed = new Map(kept.map((row) => [keyOf(row, row.code.text), row]));
  for (const row of kept) {
    const other = codesIn(cellOf(row))
      .map((code) => staffed.get(keyOf(row, code)))
      .find((found) => found && codeKey(found.code.text) !== codeKey(row.code.text));
    if (!other || row.aliases.filter((code) => codeKey(code) === codeKey(other.code.text)).length > 1) continue;
    problems.push(staffedApart(cellOf(row), row, other));
    staffed.delete(keyOf(row, row.code.text));
  }
  return kept;
}
