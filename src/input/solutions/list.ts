import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { halvesIn } from "../cells/numbers";
import { optionalText } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder, squeeze } from "../cells/text";
import type { Field } from "../columns/columns";
import { findCourse, findInstructor, indexesOf } from "../lookup";
import { nameAt } from "../people/name-columns";
import { isNobody, RegistrarNames } from "../people/names";
import { namesExactly } from "../tables/fields";
import { skippedRow } from "../tables/messages";
import { bodyRows, cellIn, type Header, headersOf, sampleOf } from "../tables/table";
import { MeetingReader } from "../times/read-meetings";
import { findTimeColumns } from "../times/time-columns";
import {
  incompleteRow,
  isScoreLabel,
  type ListColumns,
  type Mention,
  type Mentions,
  type SolutionForm,
} from "./mention";

interface List extends Header {
  readonly columns: ListColumns;
  /** Its loads count half-sections, and not sections. */
  readonly inHalves?: boolean;
  /** Times tell apart the classes that have no other label. */
  readonly meetings?: MeetingReader;
}

/** Instructor, Course, Term, Section and Load under their headers, whatever stands above and beside them. */
export const headedList: SolutionForm = (view, department, problems) => {
  const list = headersOf(view).reduce<List | undefined>(
    (found, header) => found ?? listUnder(header, department),
    undefined,
  );
  if (!list) return undefined;
  const isData = ({ column, text }: Cell): boolean =>
    column === list.columns.course && typeof findCourse(department, text) === "number";
  const own = new Set(Object.values(list.columns));
  const labels = list.labels.map((label, column) => (own.has(column) ? label : ""));
  return mentionsIn(list, bodyRows({ ...list, labels }, problems, isData), department, problems);
};

/** The same columns, selected without their headers. Term and Section are there if the department has them. */
export const bareList: SolutionForm = (view, department, problems) => {
  const isAssignment = (row: number): boolean =>
    typeof findInstructor(department, view.cell(row, 0).text) === "number" &&
    typeof findCourse(department, view.cell(row, 1).text) === "number";
  if (view.filled.length > 0 && !view.topRows().some(isAssignment)) return undefined;
  let next = 2;
  const term = department.terms.length > 0 ? next++ : undefined;
  const section = hasLabels(department) ? next++ : undefined;
  const columns = { name: 0, course: 1, term, section, load: next };
  return mentionsIn({ view, headerRow: -1, labels: [], columns }, [...view.rows.keys()], department, problems);
};

function hasLabels({ classes }: Department): boolean {
  return classes.some(({ section }) => section !== undefined);
}

/** Other tables may stand beside the list with like headers, so its columns are those nearest to Course. */
function listUnder(header: Header, department: Department): List | undefined {
  const labels = header.labels.map((label) => label.replace(/\b(assigned|allott?ed|allocated)\b/i, ""));
  const courses = [...labels.keys()].filter((column) => namesExactly(labels[column], "course"));
  const isApart = (a: number, b: number): boolean => labels.slice(Math.min(a, b), Math.max(a, b)).includes("");
  const { catalogue } = indexesOf(department);
  const holdsCourses = (column: number): boolean =>
    sampleOf(header, column).some(({ text }) => catalogue.find(text) !== undefined);
  const course = courses.find((column) => !isApart(column, courses[0]) && holdsCourses(column)) ?? courses[0];
  const named = (heading: Field): number[] =>
    [...labels.keys()]
      .filter((column) => namesExactly(labels[column], heading))
      .sort((a, b) => Math.abs(a - course) - Math.abs(b - course));
  const [name, ...otherNames] = course === undefined ? [] : named("name");
  if (name === undefined) return undefined;
  const isOwn = (column: number): boolean => !otherNames.some((other) => (other - course) * (other - column) < 0);
  const [term, label] = (["term", "section"] as const).map((heading) =>
    named(heading).find((column) => isOwn(column) && !isApart(column, course)),
  );
  const loads = named("load").filter(isOwn);
  // Where no class has a label, a lone Section counts sections.
  const counts = loads.filter(
    (column) => column !== label || (!hasLabels(department) && !/^0/.test(sampleOf(header, column)[0]?.text ?? "")),
  );
  const load = counts.find((column) => /load/i.test(labels[column])) ?? counts.at(0);
  const halves = labels.findIndex((text) => /^(halfsections|halves)$/.test(squeeze(text)));
  const inHalves = load === undefined && halves >= 0;
  return {
    ...header,
    columns: { name, course, term, section: label === load ? undefined : label, load: inHalves ? halves : load },
    inHalves,
    meetings: new MeetingReader(
      header,
      findTimeColumns(
        { ...header, labels: labels.map((text, column) => (isOwn(column) && !isApart(column, course) ? text : "")) },
        new Set([name, course, term, label, load]),
      ),
      [],
    ),
  };
}

function mentionsIn(list: List, rows: readonly number[], department: Department, problems: Problem[]): Mentions {
  const names = new RegistrarNames(indexesOf(department).directory);
  // "Venn, Orla", as copied from a registrar's list.
  const respelt = (name: Cell): Cell => ({
    ...name,
    text: (name.text.includes(",") && names.find(name.text)) || name.text,
  });
  const mentions = rows.flatMap((row) => mentionIn(list, row, department, problems) ?? []);
  return { list, mentions: mentions.map((mention) => ({ ...mention, name: respelt(mention.name) })) };
}

function mentionIn(list: List, row: number, department: Department, problems: Problem[]): Mention | undefined {
  const at = (field: keyof ListColumns): Cell => cellIn(list, row, list.columns[field]);
  const name = nameAt(list, row, [list.columns.name]);
  const [course, load] = [at("course"), at("load")];
  const { directory } = indexesOf(department);
  const label = [name, course].find(({ text }) => text !== "");
  if (label && isScoreLabel(label.text, directory) && typeof findCourse(department, course.text) !== "number") {
    problems.push(skippedRow(label));
    return undefined;
  }
  const hasCourse = course.text === "0" || !isPlaceholder(course.text);
  if (name.text === "" || !hasCourse) {
    if (hasCourse) problems.push(incompleteRow(name, "instructor"));
    else if (name.text !== "" && !isPlaceholder(load.text)) problems.push(incompleteRow(course, "course"));
    return undefined;
  }
  if (isNobody(name.text, directory)) return undefined;
  const halves = halvesIn(load, list.inHalves ? 1 : 2);
  if (typeof halves === "object") {
    problems.push(halves);
    return undefined;
  }
  const [term, section] = [at("term"), at("section")];
  const cells = { course, ...(term.column >= 0 && { term }), ...(section.column >= 0 && { section }) };
  return {
    name,
    course,
    halves,
    cell: name,
    cells,
    term: optionalText(term, problems),
    section: optionalText(section, problems),
    meets: list.meetings?.read(row),
  };
}
