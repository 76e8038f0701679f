import { listed } from "../../model/words";
import { ownText, quoted } from "../cells/problem-at";
import type { SheetView } from "../cells/sheet-view";
import { numberOf } from "../cells/text";
import { looksLikeCode } from "../courses/catalogue";
import { likelyHeaderRow } from "../glossary/glossed";
import type { Role } from "../reading";
import type { Recogniser } from "./recogniser";

/** The columns that a sheet would need for a role. Undefined when it has no header of that role at all. */
function missingFor(view: SheetView, role: Role, recogniser: Recogniser): string[] | undefined {
  const table = recogniser.table(view, role);
  if (!table) return undefined;
  const { name, course, rule, category, maxLoad } = table.columns;
  const needs: Record<Role, Record<string, unknown>> = {
    courses: { "Course code column": course },
    preferences: { "Name column": name, "column of choices": "layout" in table ? table.layout : undefined },
    instructors: { "Name column": name, "Max load column": category ?? maxLoad },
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
  return strangeHeaders(view, recognised(view, ["courses", "preferences", "instructors", "rules"], recogniser) > 0);
}

/** The most columns that any of some roles recognises in a sheet. */
export function recognised(view: SheetView, roles: readonly Role[], recogniser: Recogniser): number {
  return Math.max(...roles.map((role) => recogniser.table(view, role)?.recognised ?? 0));
}
