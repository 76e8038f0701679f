import type { SheetView } from "../cells/sheet-view";
import { namesPeople } from "../courses/other-sheets";
import { nameAt } from "../people/name-columns";
import { nameKey } from "../people/names";
import { columnsOfCodes } from "../preferences/column-contents";
import type { PreferencesTable } from "../preferences/find-table";
import { type Role, ROLES } from "../roles";
import { isNamedForRules } from "../rules/find-rules";
import { namesExactly, sureness } from "../tables/fields";
import { bodyRows, type Table, unusedIn } from "../tables/table";
import { isFileName } from "./file-names";
import type { Recogniser } from "./recogniser";
import { CLAIM, claimOf } from "./sheet-names";

/** A sheet as a candidate for one role. */
interface Contender {
  readonly view: SheetView;
  readonly table?: Table;
  readonly claim: number;
  /** Its headers are those of the role. */
  readonly matches: boolean;
  /** A worksheet that has the role's own name. Files go by their headers, so for them it takes headers of no other role. */
  readonly isEntitled: boolean;
}

export function isRequired(role: Role): boolean {
  return role === "courses" || role === "preferences";
}

export function hasData({ table }: Contender): boolean {
  return (
    table?.labels.some((label, column) => label && table.view.below(table.headerRow, column, 1).length > 0) ?? false
  );
}

export function contenderOf(view: SheetView, role: Role, recogniser: Recogniser): Contender | undefined {
  const { name } = view.grid;
  const claim = claimOf(name, role);
  const isReserved = ROLES.some((other) => other !== role && claimOf(name, other) === CLAIM.own);
  if (isReserved && !isFileName(name)) return undefined;
  const table = recogniser.table(view, role);
  const isOwn = claim === CLAIM.own;
  const matches = table?.fits === true && (isOwn || recogniser.roleOf(view) === role);
  const isEntitled = isOwn && (matches || !isFileName(name) || recogniser.roleOf(view) === undefined);
  return { view, table, claim, matches, isEntitled };
}

/** The contenders for a role in falling order of merit. */
function groupsOf(contenders: readonly Contender[], role: Role): Contender[][] {
  const entitled = contenders.filter(({ isEntitled }) => isEntitled);
  const matching = contenders.filter(({ matches }) => matches);
  // An empty template gives way to a form's responses, but a faulty sheet of the right name gives way to nothing.
  const filled = entitled.filter((contender) => !contender.matches || hasData(contender));
  const isNamed = ({ claim }: Contender): boolean => claim >= CLAIM.synonym;
  if (isRequired(role)) return [filled, matching.filter(hasData), matching, contenders.filter(isNamed)];
  const meant = matching.filter((contender) => isNamed(contender) || isFileName(contender.view.grid.name));
  const isHeaded = ({ table }: Contender): boolean => table !== undefined;
  return [filled.filter(isHeaded), meant.filter(hasData), entitled.filter(isHeaded), matching, entitled];
}

/** Courses with their titles or credits, and then a name, are the courses where no other sheet has them. */
function isDescribed({ columns: { course = Infinity, title = -1, credits = -1 }, labels }: Table): boolean {
  return (
    (Math.max(title, credits) > course || (title >= 0 && !labels.slice(0, title).some(namesPeople))) &&
    sureness(labels[course], "course") > 0 &&
    !labels.slice(0, course).some(namesPeople) &&
    !labels.some((label) => /rank|rating|choice|rule/i.test(label))
  );
}

/** Those with the best right to a role. More than one leaves it unclear. */
export function bestOf(contenders: readonly Contender[], role: Role, recogniser: Recogniser): Contender[] {
  const isFaulty = ({ table, view }: Contender): boolean => {
    if (!isRequired(role) || table === undefined) return false;
    if ("isConfirmed" in table && table.isConfirmed) return true;
    if (table.recognised < 2)
      return role === "courses" && table.columns.course !== undefined && unusedIn(table).length === 0;
    const other = recogniser.roleOf(view);
    if (other === undefined) return true;
    // People and their loads, with courses under headers that are not understood, are the preferences.
    return role === "courses"
      ? isDescribed(table)
      : other === "instructors" && columnsOfCodes(table, recogniser.catalogue).length > 0;
  };
  const group = groupsOf(contenders, role).find(({ length }) => length > 0) ?? contenders.filter(isFaulty);
  return group.filter(({ claim }) => group.every((other) => other.claim <= claim));
}

/** Somebody who is on two of some sheets. Without one, the sheets are parts of one department. */
export function sharedPerson(tables: readonly PreferencesTable[]): string | undefined {
  const owners = new Map<string, PreferencesTable>();
  for (const table of tables.filter(({ names }) => names.length > 0)) {
    for (const row of bodyRows(table, [])) {
      const { text } = nameAt(table, row, table.names);
      if (text !== "" && (owners.get(nameKey(text)) ?? table) !== table) return text;
      owners.set(nameKey(text), table);
    }
  }
  return undefined;
}

/** People and courses, and nothing to say that they are wishes: as likely rules, or who taught what. */
export function isBarePairs({ layout, labels, limits, view }: PreferencesTable): boolean {
  return (
    limits.length === 0 &&
    (layout?.columns.length === 1 || layout?.isDoubtful === true) &&
    (namesExactly(labels[layout.columns[0]], "course") || isNamedForRules(view))
  );
}
