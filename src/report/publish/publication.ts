import { counted, listed } from "../../model/words";
import { freeSheetName } from "../names";
import type { SheetDescription } from "../sheet";
import { type Affected, whoIsAffected } from "./changes";
import { describePage, type Page, rowsUnder, says } from "./page";
import { byCourse, CHANGES_HEADERS, pagesOf } from "./pages";
import { type Duty, HEADERS, type Plan, TO_BE_HIRED } from "./plan";
import { describeRecord, type FoundPlan, hashOf, isSamePlan, type Publication } from "./record";
import { dayOf, keyOf } from "./words";

const MOST_NAMED = 5;

/** A plan without a hidden sheet is known by its "By course", as that now stands. */
export function dutiesOf({ publication, list }: FoundPlan): readonly Duty[] | undefined {
  if (publication) return publication.plan.entries;
  const optional = [HEADERS.term, HEADERS.section, HEADERS.meets, HEADERS.weeks, HEADERS.sections];
  return (list && rowsUnder(list, [HEADERS.instructor, HEADERS.course], optional))
    ?.filter(([instructor, course]) => instructor && course)
    .map(([instructor, course, term, section, meets, weeks, sections]) => ({
      ...{ course, term, section, meets, weeks, sections: Number(sections) || 1 },
      instructor: instructor === TO_BE_HIRED ? undefined : instructor,
    }));
}

function comparedWith(earlier: FoundPlan, plan: Plan): Publication["since"] {
  const { number, date, publication, sheets } = earlier;
  const before = dutiesOf(earlier);
  // Version 1 gave no weeks, so giving them is no change.
  const after = sheets.every(({ version }) => version === 1)
    ? plan.entries.map((entry) => ({ ...entry, weeks: "" }))
    : plan.entries;
  const present = new Set(plan.people.map(({ name }) => keyOf(name)));
  const leavers = publication?.plan.people.filter(({ name, email }) => email && !present.has(keyOf(name)));
  return { number, date, affected: before && whoIsAffected(before, after), ...(leavers?.length && { leavers }) };
}

/** The comparison that a plan was published with. Without a hidden sheet, its "Changes" tells. */
function sinceOf([found, previous]: readonly FoundPlan[], plan: Plan): Publication["since"] {
  if (found.publication) return found.publication.since;
  const sheet = found.sheets.find(({ part }) => part === "changes")?.sheet;
  const [, number, day] = /since version (\d+), of (\d+ \w+ \d+)/.exec(sheet?.rows.flat().join() ?? "") ?? [];
  const since = found.since ?? (Date.parse(day) ? { number: Number(number), date: dayOf(new Date(day)) } : undefined);
  const lines = (text: string): string[] => text.split(/\r?\n/).filter(Boolean);
  const written = (sheet && rowsUnder(sheet, CHANGES_HEADERS))?.map(([instructor, lost, gained]): Affected => ({
    instructor,
    lost: lines(lost),
    gained: lines(gained),
  }));
  const affected = written ?? (found.since?.people === 0 ? [] : undefined);
  const isKnown = previous && !affected && (since?.number ?? previous.number) === previous.number;
  if (isKnown && (since || found.sheets[0].version === 1)) return comparedWith(previous, plan);
  return since && { number: since.number, date: since.date, affected };
}

function digestOf(plan: Plan): string {
  return hashOf(JSON.stringify(pagesOf({ plan }).map(({ name, headers, rows }) => [name, headers, rows])));
}

/** Whether publishing a plan would tell anybody anything that this one did not. */
export function isPublishedAs(plan: Plan, { publication, sheets }: FoundPlan): boolean {
  return publication
    ? digestOf(publication.plan) === digestOf(plan)
    : sheets.some(({ sheet, part, version }) => part === "courses" && says(sheet, byCourse(plan), version));
}

/**
 * A plan as the next after `plans`, compared with `earlier`: by default the plan in force, and with null nothing.
 * The plan in force itself keeps its number, its date and its changes, unless it is to be compared with another.
 */
export function publicationOf(
  plan: Plan,
  plans: readonly FoundPlan[],
  today: string,
  earlier?: FoundPlan | null,
): Publication {
  const inForce = plans.at(0);
  if (inForce && isPublishedAs(plan, inForce)) {
    const { number, date, digest } = inForce;
    const since = sinceOf(plans, plan);
    if (earlier === undefined || earlier === inForce || earlier?.number === since?.number)
      return { number, date, digest, plan, since };
  }
  const compared = earlier === undefined ? inForce : earlier;
  const since = compared ? comparedWith(compared, plan) : undefined;
  return { number: (inForce?.number ?? 0) + 1, date: today, digest: digestOf(plan), plan, since };
}

/** The pages that no sheet of these plans says: all of a new plan's, and those that were deleted or typed over. */
export function lackingPages(publication: Publication, plans: readonly FoundPlan[]): Page[] {
  const sheets = plans.find((found) => isSamePlan(found, publication))?.sheets ?? [];
  // Version 1 laid its other sheets out in its own way.
  return pagesOf(publication).filter(
    (page) =>
      !sheets.some(
        ({ sheet, part, version }) =>
          part === page.part && ((version === 1 && part !== "courses") || says(sheet, page, version)),
      ),
  );
}

function describePages(
  publication: Publication,
  pages: readonly Page[],
  prefix: string,
  taken: readonly string[],
): SheetDescription[] {
  const names = [...taken];
  return pages.map((page) => {
    const name = freeSheetName(prefix + page.name, names);
    names.push(name);
    return describePage(page, publication, name);
  });
}

/** The workbook for faculty. */
export function describePublication(publication: Publication): SheetDescription[] {
  return describePages(publication, pagesOf(publication), "", []);
}

/** What the chair's own workbook still lacks of a publication, its hidden sheet included. */
export function describeLacking(
  publication: Publication,
  plans: readonly FoundPlan[],
  taken: readonly string[],
): SheetDescription[] {
  const prefix = `Plan ${publication.number} `;
  const sheets = describePages(publication, lackingPages(publication, plans), prefix, taken);
  const isRecorded = plans.some((found) => JSON.stringify(found.publication) === JSON.stringify(publication));
  return isRecorded ? sheets : [...sheets, describeRecord(publication, freeSheetName(`${prefix}Record`, taken))];
}

/** "2 people are affected: Ann Lee and Bo Ng." */
export function peopleWords(affected: readonly Affected[], since: string = ""): string {
  const names = affected.map(({ instructor }) => instructor);
  return `${counted(names.length, "person is", "people are")} affected${since}: ${listed(names, MOST_NAMED)}.`;
}

/** A sentence on who is affected, or "" for a plan that was compared with none. */
export function affectedWords({ since }: Publication): string {
  if (!since) return "";
  const earlier = `Plan ${since.number}`;
  if (!since.affected)
    return `Who is affected since ${earlier} is not known, as the sheet that told is gone or lacks its headers.`;
  return since.affected.length === 0
    ? `Nobody's teaching has changed since ${earlier}.`
    : peopleWords(since.affected, ` since ${earlier}`);
}
