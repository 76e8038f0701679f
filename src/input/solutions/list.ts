import type { Problem } from "../../model/problem";
import { halvesIn } from "../cells/loads";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder, squeeze } from "../cells/text";
import { findCourse, findInstructor } from "../lookup";
import { nameAt } from "../people/names";
import { namesExactly } from "../tables/fields";
import { bodyRows, cellIn, type Header, headersOf } from "../tables/table";
import type { Mention, SolutionForm } from "./mention";
import { incompleteRow } from "./messages";

interface List extends Header {
  readonly name: number;
  readonly course: number;
  readonly load?: number;
  /** Its loads count half-sections, and not sections. */
  readonly inHalves?: boolean;
}

/** Instructor, Course and Load under their headers, whatever stands above and beside them. */
export const headedList: SolutionForm = (view, department, problems) => {
  const list = headersOf(view).map(listUnder).find(Boolean);
  if (!list) return undefined;
  const isData = ({ column, text }: Cell): boolean =>
    column === list.course && typeof findCourse(department, text) === "number";
  const own = new Set([list.name, list.course, list.load]);
  const rows = bodyRows(
    { ...list, labels: list.labels.map((label, column) => (own.has(column) ? label : "")) },
    problems,
    isData,
  );
  return rows.flatMap((row) => mentionIn(list, row, problems) ?? []);
};

/** The same three columns, selected without their headers. */
export const bareList: SolutionForm = (view, department, problems) => {
  const rows = [...view.rows.keys()];
  const isAssignment = (row: number): boolean =>
    typeof findInstructor(department, view.cell(row, 0).text) === "number" &&
    typeof findCourse(department, view.cell(row, 1).text) === "number";
  if (view.filled.length > 0 && !view.topRows().some(isAssignment)) return undefined;
  const list = { view, headerRow: -1, labels: [], name: 0, course: 1, load: 2 };
  return rows.flatMap((row) => mentionIn(list, row, problems) ?? []);
};

/** Other tables may stand beside the list with like headers, so its columns are those nearest to Course. */
function listUnder(header: Header): List | undefined {
  const labels = header.labels.map((label) => label.replace(/\b(assigned|allott?ed|allocated)\b/i, ""));
  const course = labels.findIndex((label) => namesExactly(label, "course"));
  const named = (heading: "name" | "load"): number[] =>
    [...labels.keys()]
      .filter((column) => namesExactly(labels[column], heading))
      .sort((a, b) => Math.abs(a - course) - Math.abs(b - course));
  const [name, ...otherNames] = named("name");
  if (course < 0 || name === undefined) return undefined;
  const isOwn = (load: number): boolean => !otherNames.some((other) => (other - course) * (other - load) < 0);
  const loads = named("load").filter(isOwn);
  const load = loads.find((column) => /load/i.test(labels[column])) ?? loads.at(0);
  const halves = labels.findIndex((label) => /^(halfsections|halves)$/.test(squeeze(label)));
  const inHalves = load === undefined && halves >= 0;
  return { ...header, name, course, load: inHalves ? halves : load, inHalves };
}

function mentionIn(list: List, row: number, problems: Problem[]): Mention | undefined {
  const name = nameAt(list, row, [list.name]);
  const [course, load] = [list.course, list.load].map((column) => cellIn(list, row, column));
  const hasCourse = course.text === "0" || !isPlaceholder(course.text);
  if (name.text === "" || !hasCourse) {
    if (hasCourse) problems.push(incompleteRow(name, "instructor"));
    else if (name.text !== "" && !isPlaceholder(load.text)) problems.push(incompleteRow(course, "course"));
    return undefined;
  }
  const halves = halvesIn(load, list.inHalves ? 1 : 2) ?? 1;
  if (typeof halves === "number") return { name, course, halves, cell: name };
  problems.push(halves);
  return undefined;
}
