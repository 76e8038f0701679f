import type { Instructor, Rule, Wording } from "../../model/department";
import type { Problem } from "../../model/problem";
import { isCaveat, leftOver, overruled } from "../cells/left-over";
import { type Cell, refOf } from "../cells/sheet-view";
import { COLUMNS } from "../columns/columns";
import type { PERSON_COLUMNS } from "../columns/person-columns";
import type { Catalogue } from "../courses/catalogue";
import { findTerm } from "../courses/narrow";
import type { Terms } from "../courses/terms";
import { asFaultOf, type Detail, type Details, mergedDetails, readDetails } from "../tables/read-details";
import { cellIn, headerCell, sampleOf } from "../tables/table";
import { type Claim, type LimitPolicy, NO_CLAIM, overlaid, readClaim, withEarlier } from "./claims";
import { creditUnitOf, instructorOf, type Limited, maximumOf } from "./instructor";
import type { Person, StaffMember } from "./join-people";
import { EACH_TERM } from "./limit-headers";
import { missingMaximum, noMaximums, overridden } from "./limit-messages";
import { isSpeltAsCategory } from "./limit-values";
import { loadsOwed, notAtOwnTime, releasesAssumed, releasesInCourses } from "./messages";
import { Directory } from "./names";
import type { PeopleTable } from "./person";
import { type PersonalTimes, TimesReader } from "./read-times";

export interface People {
  readonly instructors: readonly Instructor[];
  /** A `never` rule for each course that somebody cannot teach. */
  readonly refusals: readonly Rule[];
  /** The header or cell that puts limits in credits, if one does. */
  readonly inCredits?: Cell;
  readonly wording: Wording;
}

/** Everybody's limits and absences. Where both sheets give one, Instructors wins. */
export function readPeople(
  staff: readonly StaffMember[],
  tables: readonly PeopleTable[],
  catalogue: Catalogue,
  policy: LimitPolicy,
  problems: Problem[],
): People {
  const { terms } = catalogue.offer;
  const categories = tables.some(holdsCategories);
  const checksLimits = policy !== "unneeded" && staff.length > 0;
  // Without courses there are no terms to hold a limit to, and their absence has been reported.
  const isAboutTerms = ({ code }: Problem): boolean => catalogue.courses.length === 0 && /term/.test(code);
  const found: Problem[] = checksLimits ? tables.flatMap((table) => strayTerms(table, terms)) : [];
  const hasMaximums = tables.some((table) => maximumColumns(table).length > 0);
  if (checksLimits && !hasMaximums) found.push(noMaximums(headerCell(tables[0]), catalogue.degreeLevels));
  // A maximum that is to be the sum of the terms' is not missing just because a term is misnamed.
  const hasOverall = tables.some(({ limits }) =>
    limits.some(({ bound, term }) => !term && bound !== "min" && bound !== "preps"),
  );
  const asksForMaximums = checksLimits && hasMaximums && (hasOverall || found.length === 0);
  const silent = new Directory(
    staff.flatMap(({ person, onRoster }) => (person === onRoster ? [person.name.text] : [])),
  );
  const ofDetails = policy === "unneeded" ? [] : found;
  const timesReader = new TimesReader(catalogue, ofDetails);
  const known = { catalogue, directory: new Directory(staff.map(({ person }) => person.name.text)) };
  const allDetails: Details<typeof PERSON_COLUMNS>[] = [];
  const limited: Limited[] = [];
  const refusals: Rule[] = [];

  const instructors = staff.map((member, instructor) => {
    const { person, onRoster } = member;
    const sources = [person === onRoster ? undefined : person, onRoster];
    const [own, official] = sources.map((source) => (source ? claimOf(source, terms, policy) : NO_CLAIM));
    const stated = overlaid(own.stated, official.stated);
    const standing = own.faults.filter(
      ({ key }) => !official.stated.has(key) && !(key === "max" && official.stated.has("exact")),
    );
    found.push(...own.faults.map((fault) => (standing.includes(fault) ? fault.problem : overridden(fault.problem))));
    found.push(...official.faults.map(({ problem }) => problem), ...own.remarks, ...official.remarks);
    if (asksForMaximums && standing.length + official.faults.length === 0 && !maximumOf(stated, terms)) {
      const { table, name } = onRoster && maximumColumns(onRoster.table).length > 0 ? onRoster : person;
      const cells = maximumColumns(table).map((column) => cellIn(table, name.row, column));
      const where = cells.find(({ value }) => value === "") ?? cells[0] ?? name;
      found.push(
        missingMaximum(name, where, categories || table.columns.category !== undefined, onRoster ? undefined : silent),
      );
    }
    limited.push({ name: person.name.text, stated });
    for (const { key, amount, cell, isImplied } of own.stated.values()) {
      const kept = official.stated.get(key);
      // Leave is marked on Instructors, whatever the person asked for.
      if (kept && kept.amount !== amount && kept.amount > 0 && !isImplied)
        found.push({
          ...overruled(cell, kept.cell, `A limit of ${person.name.text}`),
          severity: "note",
          remedy: "If this one is right, correct the other.",
        });
    }
    const [, aside = ""] = /\((.+)\)$/.exec(person.name.text) ?? [];
    if (isCaveat(aside))
      found.push(leftOver(person.name, aside, "is only a part of their name", "For leave, set their maximum to 0."));
    const [ownTimes, officialTimes] = sources.map((source) => source && timesReader.read(source.table, source.rows));
    for (const { cell, ...filter } of [person, ownTimes, officialTimes].flatMap((source) => source?.refusals ?? [])) {
      refusals.push({ kind: "never", instructor, ...filter, source: refOf(cell) });
    }
    const [ownDetails, officialDetails] = sources.map((source) =>
      source
        ? readDetails<typeof PERSON_COLUMNS>(source.table, source.table.details, source.rows, known, ofDetails)
        : {},
    );
    const details = mergedDetails(officialDetails, ownDetails, ofDetails);
    allDetails.push(details);
    const apart = details.notAtSameTimeAs;
    if (apart?.value?.includes(instructor))
      ofDetails.push(asFaultOf(apart.header, apart.cell.column, true, notAtOwnTime(apart.cell, person.name.text)));
    return instructorOf(
      member,
      stated,
      { ...details, ...standingTimes(officialTimes, ownTimes, ofDetails) },
      terms,
      found,
    );
  });

  const credit = creditUnitOf(limited, terms, found);
  const inCourses = allDetails.find(
    ({ releases }) =>
      releases?.value &&
      /course|section|class/i.test(releases.cell.text + releases.header.labels[releases.cell.column]),
  )?.releases;
  if (credit && inCourses) found.push(releasesInCourses(inCourses.cell, credit.word));
  const released = allDetails.find(({ releases }) => releases?.value)?.releases;
  const heading = released && headerCell(released.header, released.cell.column);
  if (heading && checksLimits && !/^(releases|buyouts)$/i.test(heading.text)) found.push(releasesAssumed(heading));
  const spare = allDetails.find(({ onlyIfNeeded }) => onlyIfNeeded?.value)?.onlyIfNeeded;
  if (spare && checksLimits && instructors.some(({ minLoad, onlyIfNeeded }) => minLoad === undefined && !onlyIfNeeded))
    found.push(loadsOwed(spare.cell));
  const owing = (person: Instructor): Instructor => ({
    ...person,
    minLoad: person.minLoad ?? (person.onlyIfNeeded ? 0 : person.maxLoad),
  });
  for (const problem of found) if (!isAboutTerms(problem)) problems.push(problem);
  const wording = {
    ...(categories && { categories }),
    ...(credit && credit.word !== "credit" && { credit: credit.word }),
  };
  return { instructors: spare ? instructors.map(owing) : instructors, refusals, inCredits: credit?.cell, wording };
}

/** Where both sheets give times of one kind, Instructors wins, and what the other adds is reported. */
function standingTimes(
  official: PersonalTimes | undefined,
  own: PersonalTimes | undefined,
  problems: Problem[],
): Omit<PersonalTimes, "refusals"> {
  const standing = <Value>(
    what: string,
    kept?: Detail<readonly Value[]>,
    other?: Detail<readonly Value[]>,
  ): Detail<readonly Value[]> | undefined => {
    const had = new Set(kept?.value?.map((value) => JSON.stringify(value)));
    if (kept && other?.value?.some((value) => !had.has(JSON.stringify(value))))
      problems.push(overruled(other.cell, kept.cell, what));
    return kept ?? other;
  };
  const [unavailable, prefers, avoids] = (["unavailable", "prefers", "avoids"] as const).map((field) =>
    standing(COLUMNS[field].header, official?.[field], own?.[field]),
  );
  return { unavailable, prefers, avoids, leave: standing(COLUMNS.unavailable.header, official?.leave, own?.leave) };
}

function claimOf({ table, name, rows, allRows = rows }: Person, terms: Terms, policy: LimitPolicy): Claim {
  const read = (some: readonly number[]): Claim => readClaim(table, some, name.text, terms, policy);
  const replaced = allRows.length > rows.length ? allRows.filter((row) => !rows.includes(row)) : [];
  return withEarlier(
    read(rows),
    replaced.map((row) => read([row])),
  );
}

export function holdsCategories(table: PeopleTable): boolean {
  const { category, maxLoad } = table.columns;
  return sampleOf(table, category ?? -1).length > 0 || sampleOf(table, maxLoad ?? -1).some(isSpeltAsCategory);
}

/** Where a person's maximum should be. */
function maximumColumns({ limits }: PeopleTable): number[] {
  const maximums = limits.filter(({ bound }) => bound !== "min" && bound !== "preps");
  const overall = maximums.filter(({ term }) => term === undefined);
  return (overall.length > 0 ? overall.slice(0, 1) : maximums).map(({ column }) => column);
}

/** The filled columns that give a maximum for a term that no class has. */
function strayTerms(table: PeopleTable, terms: Terms): Problem[] {
  return table.limits.flatMap(({ term, column }) => {
    const isFilled = table.view.rows.some((values, row) => row > table.headerRow && (values[column] ?? "") !== "");
    if (term === undefined || term === EACH_TERM || !isFilled) return [];
    const found = findTerm(terms, term, headerCell(table, column));
    return typeof found === "number" ? [] : [found];
  });
}
