import type { SheetView } from "../cells/sheet-view";
import { type Catalogue, codeKey, LABEL_BREAK } from "../courses/catalogue";
import { type CoursesTable, findCoursesTable } from "../courses/find-courses";
import type { PeopleTable } from "../people/person";
import { findRosterTable } from "../people/read-instructors";
import { findPreferencesTable, type PreferencesTable } from "../preferences/find-table";
import type { Role } from "../roles";
import { findRulesTable } from "../rules/find-rules";
import { columnsNamed, namesExactly } from "../tables/fields";
import type { Table } from "../tables/table";

export interface TableOf {
  readonly courses: CoursesTable;
  readonly preferences: PreferencesTable;
  readonly instructors: PeopleTable;
  readonly rules: Table;
}

type Finders = { readonly [R in Role]: (view: SheetView) => TableOf[R] | undefined };

/** Preferences also have names and categories, and rules also have names and courses, so the order matters. */
const MOST_TELLING_FIRST: readonly Role[] = ["courses", "rules", "preferences", "instructors"];

function remembered<T>(find: (view: SheetView) => T): (view: SheetView) => T | undefined {
  const found = new Map<SheetView, T>();
  return (view) => (found.has(view) ? found : found.set(view, find(view))).get(view);
}

const MOST_ROWS_SEARCHED = 200;

/** The keys of whatever may be a code in the first rows of a sheet. */
function codesNamedIn({ rows }: SheetView): Set<string> {
  const texts = new Set(rows.slice(0, MOST_ROWS_SEARCHED).flat());
  const parts = [...texts].flatMap((value) =>
    String(value ?? "")
      .split(/[;,\n>]/)
      .flatMap((item) => item.split(LABEL_BREAK)),
  );
  return new Set(parts.filter(Boolean).map(codeKey));
}

/** Tells from its headers what a sheet is for. Some layouts of preferences can be told only once the courses are known. */
export class Recogniser {
  private readonly finders: Finders;

  /** `hasCategories`: the preferences are known to give them. The codes that `views` name outvote a header. */
  constructor(
    readonly catalogue: Catalogue,
    hasCategories: boolean = false,
    views: readonly SheetView[] = [],
  ) {
    const codesIn = remembered(codesNamedIn);
    this.finders = {
      courses: remembered((view) =>
        findCoursesTable(view, (text) => views.some((other) => other !== view && codesIn(other)?.has(codeKey(text)))),
      ),
      preferences: remembered((view) => findPreferencesTable(view, catalogue)),
      instructors: remembered((view) => findRosterTable(view, catalogue, hasCategories)),
      rules: remembered((view) => findRulesTable(view, catalogue)),
    };
  }

  /** The best reading of a sheet in a role, which may lack columns. */
  table<R extends Role>(view: SheetView, role: R): TableOf[R] | undefined {
    return this.finders[role](view);
  }

  roleOf(view: SheetView): Role | "allocation" | undefined {
    const role = MOST_TELLING_FIRST.find((candidate) => this.table(view, candidate)?.fits);
    return role === "preferences" && isAllocation(this.table(view, role)) ? "allocation" : role;
  }
}

/** Who teaches what, as in a solution or last year's timetable: people, courses and loads, but no order of preference. */
function isAllocation(table: PreferencesTable | undefined): boolean {
  if (!table?.layout || table.columns.category !== undefined) return false;
  if (table.layout.columns.length > 1 && !table.layout.isDoubtful) return false;
  return namesExactly(table.labels[table.layout.columns[0]], "course") && columnsNamed(table.labels, "load").length > 0;
}
