import type { Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { ownText, quoted } from "../cells/problem-at";
import { mostly, type SheetView } from "../cells/sheet-view";
import { numberOf } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { soleEntry } from "../courses/codes-in-cell";
import { likelyHeaderRow } from "../glossary/glossed";
import type { Directory } from "../people/names";
import { markOf } from "../preferences/marks";
import { type Role, ROLES } from "../roles";
import { headerCell, sampleOf, type Table, unusedIn } from "../tables/table";
import { bareName, isFileName } from "./file-names";
import { missingSheet, sheetForEachPerson, type Unplaced, unreadFile, wishesBesideCourses } from "./messages";
import type { Recogniser } from "./recogniser";

/** The columns that a sheet would need for a role. Undefined when it has no header of that role at all. */
function missingFor(view: SheetView, role: Role, recogniser: Recogniser): string[] | undefined {
  const table = recogniser.table(view, role);
  if (!table) return undefined;
  const { name, course, rule } = table.columns;
  const needs: Record<Role, Record<string, unknown>> = {
    courses: { "Course code column": "code" in table ? table.code : undefined },
    preferences: { "Name column": name, "column of choices": "layout" in table ? table.layout : undefined },
    instructors: { "Name column": name, "Max load column": "limits" in table ? table.limits[0] : undefined },
    rules: { "Course column": course, "Rule column": rule },
  };
  return Object.keys(needs[role]).filter((column) => needs[role][column] === undefined);
}

function strangeHeaders(view: SheetView, isKnownOtherwise: boolean): string {
  const row = likelyHeaderRow(view);
  const cells = Array.from(view.rows[row] ?? [], (_, column) => view.cell(row, column)).filter(({ text }) => text);
  if (cells.length === 0) return "is empty";
  const data = cells.filter(({ text }) => numberOf(text) !== undefined || looksLikeCode(text));
  if (2 * data.length >= cells.length) return "has no row of headers";
  const headers = listed(cells.map(ownText).map(quoted), 4);
  return isKnownOtherwise ? `has other headers (${headers})` : `has no header that Allot knows (${headers})`;
}

/** Why a sheet plays none of some roles, as the end of a sentence: "has no Name column". */
export function lackOf(view: SheetView, roles: readonly Role[], recogniser: Recogniser): string {
  const [nearest] = [...roles].sort((a, b) => recognised(view, [b], recogniser) - recognised(view, [a], recogniser));
  const missing = missingFor(view, nearest, recogniser) ?? [];
  if (missing.length > 0) return `has no ${missing.join(" and no ")}`;
  return strangeHeaders(view, recognised(view, ROLES, recogniser) > 0);
}

/** The most columns that any of some roles recognises in a sheet. */
function recognised(view: SheetView, roles: readonly Role[], recogniser: Recogniser): number {
  return Math.max(...roles.map((role) => recogniser.table(view, role)?.recognised ?? 0));
}

/** Whatever its language, a sheet of courses begins with their codes, and one of preferences has them after the names. */
function likeness(view: SheetView, role: Role, recogniser: Recogniser): number {
  const columns = [...view.filled.keys()].filter((column) => view.filled[column].length > 0).slice(0, 10);
  const codes = columns.findIndex((column) => mostly(view.sample(-1, column), ({ text }) => looksLikeCode(text)));
  return recognised(view, [role], recogniser) + Number(role === "courses" ? codes === 0 : codes > 0);
}

/**
 * Each missing role is reported with the sheet that comes nearest to it, and the last with the rest too. When none is
 * missing only files are: a workbook has sheets about other things, but a file was given in order to be read.
 */
export function unplacedProblems(
  views: readonly SheetView[],
  missing: readonly Role[],
  recogniser: Recogniser,
): Problem[] {
  const unplaced = (view: SheetView, roles: readonly Role[]): Unplaced => ({
    name: view.grid.name,
    lack: lackOf(view, roles, recogniser),
  });
  if (missing.length === 0)
    return views.filter(({ grid }) => isFileName(grid.name)).map((view) => unreadFile(unplaced(view, ROLES)));
  const left = [...views];
  return missing.map((role, at) => {
    left.sort((a, b) => likeness(b, role, recogniser) - likeness(a, role, recogniser));
    const isLast = at === missing.length - 1;
    const isSpokenFor =
      !isLast &&
      left.length === 1 &&
      likeness(left[0], missing[at + 1], recogniser) > likeness(left[0], role, recogniser);
    const named = isSpokenFor ? [] : left.splice(0, isLast ? left.length : 1);
    return missingSheet(
      role,
      named.map((view) => unplaced(view, [role])),
    );
  });
}

interface Found {
  readonly views: readonly SheetView[];
  readonly courses?: Table;
  readonly roster?: Directory;
  readonly catalogue: Catalogue;
}

/** Rewords the error on preferences that were not found, where they are laid out in a way that Allot does not read. */
export function explainMissingWishes(problems: Problem[], { views, courses, roster, catalogue }: Found): void {
  const at = problems.findIndex(
    ({ code, message }) => /^(missing|unclear)-sheet$/.test(code) && message.includes("preferences"),
  );
  if (at < 0 || !courses) return;
  const isPerson = (text: string): boolean =>
    roster ? roster.find(text) !== undefined : /^\p{Lu}[\p{Ll}.]+,? \p{Lu}\p{Ll}+$/u.test(text);
  const holdsMarks = (column: number): boolean =>
    sampleOf(courses, column).every(({ text }) => markOf(text).kind !== "unknown");
  const columns = unusedIn(courses).filter((column) => isPerson(courses.labels[column] ?? "") && holdsMarks(column));
  const namesCourses = (view: SheetView): boolean =>
    view.topRows().some((row) => view.texts(row).some((text) => soleEntry(text, catalogue)));
  const sheets = views.filter(
    (view) => view !== courses.view && isPerson(bareName(view.grid.name)) && namesCourses(view),
  );
  if (columns.length > 0) problems[at] = wishesBesideCourses(columns.map((column) => headerCell(courses, column)));
  else if (sheets.length > 1) problems[at] = sheetForEachPerson(sheets.map(({ grid }) => grid.name));
}
