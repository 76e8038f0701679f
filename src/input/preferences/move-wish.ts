import type { Fix } from "../../model/problem";
import { type Cell, refOf } from "../cells/sheet-view";
import type { Catalogue } from "../courses/catalogue";
import { entriesOf } from "../courses/codes-in-cell";

/** What a cell is to hold once a course has left it. Undefined when the course cannot be told from the rest. */
function without(cell: Cell, course: number, catalogue: Catalogue): string | undefined {
  const entries = entriesOf(cell, catalogue);
  if (entries.length === 1) return "";
  if (cell.typed !== cell.value) return undefined;
  // Each item comes with the separator that follows it.
  const items = String(cell.value).split(/(?<=[;,|>\n]\s*)(?![;,|>\s])/);
  const rest = items.filter(
    (text) => !entriesOf({ value: text, text }, catalogue).some((entry) => entry.course === course),
  );
  const text = rest.join("").replace(/[;,|>\s]+$/, "");
  const left = entriesOf({ value: text, text }, catalogue);
  const expected = entries.filter((entry) => entry.course !== course);
  return left.length === expected.length && left.every((entry, at) => entry.course === expected[at].course)
    ? text
    : undefined;
}

/** Moves a course from a cell to the end of a list, whose cells are given in order. */
export function moveWish(
  from: Cell,
  course: number,
  list: readonly Cell[],
  name: string,
  catalogue: Catalogue,
): Fix | undefined {
  const replacement = without(from, course, catalogue);
  if (replacement === undefined || list.length === 0) return undefined;
  const removal = { expected: from.typed, replacement };
  const filled = list.filter((cell) => entriesOf(cell, catalogue).length > 0);
  if (filled.some((cell) => entriesOf(cell, catalogue).some((entry) => entry.course === course))) {
    return { label: "Remove it here", ...removal };
  }
  const last = filled.at(-1);
  const free = list.at(last ? list.indexOf(last) + 1 : 0);
  const target = free ?? last;
  if (!target || (!free && target.typed !== target.value)) return undefined;
  const { code } = catalogue.courses[course];
  const text = free ? code : `${String(target.value).replace(/[;,\s]+$/, "")}; ${code}`;
  return {
    label: `Move to ${name}`,
    ...removal,
    also: [{ cell: refOf(target).cell, expected: target.typed, replacement: text }],
  };
}
