import type { Grid } from "../../model/grid";
import { hashText } from "../../model/random";
import { counted, listed } from "../../model/words";
import { freeSheetName } from "../names";
import type { SheetDescription } from "../sheet";
import { type Affected, readDuties, whoIsAffected } from "./affected";
import { byCourse, byPerson, toBeHired } from "./lists";
import { dateWords, describePage, type Page } from "./page";
import type { Plan } from "./plan";
import { findPublications, type FoundPublication, listOf, type PublishedRecord } from "./record";
import { timetables } from "./timetable";

export interface Publication extends PublishedRecord {
  readonly plan: Plan;
  readonly pages: readonly Page[];
  /** The one before it. `affected` is absent when its "By course" can no longer be read. */
  readonly since?: PublishedRecord & { readonly affected?: readonly Affected[] };
}

const MOST_NAMED = 5;

/** The user's own calendar day, as "2027-03-03". */
export function dayOf(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function changesPage({ since }: Pick<Publication, "since">): Page[] {
  if (!since?.affected?.length) return [];
  const rows = since.affected.map(({ instructor, lost, gained }) => [instructor, lost.join("\n"), gained.join("\n")]);
  const remark = `Changes since version ${since.number}, of ${dateWords(since.date)}.`;
  const headers = ["Instructor", "No longer teaches", "Now teaches"];
  return [{ part: "changes", name: "Changes", remark, headers, rows, widths: [24, 52, 52] }];
}

function comparedWith(earlier: FoundPublication, plan: Plan): Publication["since"] {
  const { number, date, digest } = earlier;
  const sheet = listOf(earlier);
  const duties = sheet && readDuties(sheet);
  return { number, date, digest, affected: duties && whoIsAffected(duties, plan.entries) };
}

/**
 * A plan as the next publication after those among `sheets`, whose "By course" must be whole.
 * A plan that is the same as the last keeps its number and date, and is compared with the one before.
 */
export function publicationOf(plan: Plan, sheets: readonly Grid[], today: string): Publication {
  const pages = [byCourse(plan), byPerson(plan), ...toBeHired(plan), ...timetables(plan)];
  const digest = hashText(JSON.stringify(pages.map(({ name, headers, rows }) => [name, headers, rows]))).toString(36);
  const [last, previous]: (FoundPublication | undefined)[] = findPublications(sheets);
  const { number, date } = last?.digest === digest ? last : { number: (last?.number ?? 0) + 1, date: today };
  const earlier = last?.digest === digest ? previous : last;
  const since = earlier && comparedWith(earlier, plan);
  return { number, date, digest, plan, since, pages: [...pages, ...changesPage({ since })] };
}

/** `prefix` sets them apart from the other sheets of a workbook. A file of their own needs none. */
export function describePublication(
  publication: Publication,
  { prefix = "", taken = [] }: { prefix?: string; taken?: readonly string[] } = {},
): SheetDescription[] {
  const names = [...taken];
  return publication.pages.map((page) => {
    const name = freeSheetName(prefix + page.name, names);
    names.push(name);
    return describePage(page, publication, name);
  });
}

/** A sentence on who is affected, or "" for a first publication. */
export function affectedWords({ since }: Publication): string {
  if (!since) return "";
  const version = `version ${since.number}`;
  if (!since.affected) return `Who is affected is not known: ${version} has lost "By course", or its headers.`;
  if (since.affected.length === 0) return `Nobody's teaching has changed since ${version}.`;
  const names = since.affected.map(({ instructor }) => instructor);
  return `${counted(names.length, "person is", "people are")} affected since ${version}: ${listed(names, MOST_NAMED)}.`;
}
