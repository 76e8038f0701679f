import { nameAt, nameKey } from "../people/names";
import type { PreferencesTable } from "../preferences/find-table";
import { isNamedForRules } from "../rules/find-rules";
import { namesExactly } from "../tables/fields";
import { bodyRows } from "../tables/table";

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
