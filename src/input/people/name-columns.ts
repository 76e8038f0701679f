import type { Cell } from "../cells/sheet-view";
import { isErrorValue, squeeze, wordsOf } from "../cells/text";
import { columnsNamed } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";
import { nameKey } from "./names";

const PERSONAL_ID =
  /^((instructor|instr|faculty|fac|prof|professor|teacher|lecturer|tutor|staff|person|personnel|employee|empl?|user|net)(member)?(id|code|key|no|nr|num|number|initials)|initials|login)$/;
/** "Banner ID", "Payroll number". */
const OTHER_ID = /^(?!course|class|sec|subject|module|response|room|term|dep|row|pref|choice)\p{L}+ (id|number)$/u;
/**
 * The column of names, or the two of given and family names. A form export has several candidates, some of them
 * empty or "anonymous", so the one that tells the most people apart wins.
 */
export function nameColumns(header: Header, taken: ReadonlySet<number> = new Set()): number[] {
  const variety = (columns: readonly number[]): number => {
    const rows = columns.flatMap((column) => sampleOf(header, column)).map(({ row }) => row);
    const names = rows.map((row) => nameKey(nameAt(header, row, columns).text));
    return new Set(names.filter((name) => name !== "" && name !== "anonymous")).size;
  };
  const [whole, firsts, lasts, emails] = (["name", "firstName", "lastName", "email"] as const).map((heading) =>
    columnsNamed(header.labels, heading).flatMap((column) => (taken.has(column) ? [] : [[column]])),
  );
  const byVariety = (candidates: number[][]): number[][] => candidates.sort((a, b) => variety(b) - variety(a));
  const [last = []] = byVariety(lasts);
  // Beside Surname, a bare Name is the given one.
  const bare = whole.filter(([column]) => last.length > 0 && wordsOf(header.labels[column]) === "name");
  const [first = []] = [...byVariety(firsts), ...bare.filter(([column]) => Math.abs(column - last[0]) === 1)];
  const candidates = [...whole.filter((columns) => columns !== first), [...first, ...last]];
  const ranked = [...byVariety(candidates), ...emails, ...idColumns(header, taken)].filter(({ length }) => length > 0);
  return ranked.find(variety) ?? ranked[0] ?? [];
}

/** Where a sheet has no names, ids will do. The bare ID of a form's export only numbers its answers. */
export function idColumns({ labels, view }: Header, taken: ReadonlySet<number> = new Set()): number[][] {
  if (view.transposed) return [];
  const named = (pattern: RegExp): number[][] =>
    [...labels.keys()].flatMap((column) =>
      !taken.has(column) && pattern.test(squeeze(labels[column])) ? [[column]] : [],
    );
  const bare = named(/^(id|uid|identifier)$/);
  const isForm =
    bare.length > 0 && columnsNamed(labels, "submitted").length + columnsNamed(labels, "started").length > 0;
  const leading = !taken.has(0) && OTHER_ID.test(wordsOf((labels[0] ?? "").replace(/ID$/, " id"))) ? [[0]] : [];
  return [...named(PERSONAL_ID), ...(isForm ? [] : bare), ...leading];
}

/** The name in a row. Its text is empty for a dash or a ditto mark, but "Na" and "Nil" are people. */
export function nameAt({ view }: Header, row: number, columns: readonly number[]): Cell {
  const cells = columns.map((column) => view.cell(row, column));
  const texts = cells.map(({ text }) => text).filter((text) => !/^([\p{P}\s]*|n\/a|ditto|-do-)$/iu.test(text));
  return (
    cells.find(({ text }) => isErrorValue(text)) ?? {
      ...cells[0],
      text: texts.join(" ").replace(/(?<=\S) ?<\S+@\S+>$/, ""),
    }
  );
}

/** For a table's `others`: a name in two columns. */
export function nameUses(columns: readonly number[]): [number, string][] {
  return columns.length < 2 ? [] : columns.map((column, at) => [column, at === 0 ? "First name" : "Last name"]);
}
