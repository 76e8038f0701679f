import type { CourseType } from "../../model/department";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { errorValue } from "../cells/problem-at";
import { type Cell, mostly, refOf, type SheetView } from "../cells/sheet-view";
import { isErrorValue, numberOf, squeeze } from "../cells/text";
import { tooManyCourses, tooManySections } from "../limits";
import { blockHeads } from "../tables/blocks";
import { columnsNamed } from "../tables/fields";
import { missingColumn } from "../tables/messages";
import {
  bestTable,
  bodyRows,
  cellIn,
  fieldCount,
  type Header,
  headerCell,
  headersOf,
  sampleOf,
  type Table,
} from "../tables/table";
import { codeKey, type CourseDraft, looksLikeCode } from "./catalogue";
import { namesTypes, typeNamed } from "./course-type";
import { badSections, badType, courseConflict, courseRepeated, missingCode, noCourses, typesCarried } from "./messages";
import { splitCodeColumns } from "./split-code";

export function findCoursesTable(view: SheetView): Table | undefined {
  return bestTable(headersOf(view).map(coursesTable));
}

function namesType({ text }: Cell): boolean {
  return namesTypes(text);
}

function coursesTable(header: Header): Table {
  const { labels } = header;
  const titles = columnsNamed(labels, "title");
  const ids = [...labels.keys()].filter((column) => squeeze(labels[column]) === "id");
  const coded = ids.find((column) => mostly(sampleOf(header, column), ({ text }) => looksLikeCode(text)));
  const split = splitCodeColumns(header);
  const course =
    columnsNamed(labels, "course").find((column) => column !== split?.[0]) ?? coded ?? split?.[0] ?? titles[0];
  const types = columnsNamed(labels, "type").filter((column) => column !== course);
  const typed = [...types, ...columnsNamed(labels, "degree")].find((column) =>
    mostly(sampleOf(header, column), namesType),
  );
  const type = typed ?? types[0];
  const sections = columnsNamed(labels, "sections").find((column) => column !== course && column !== type);
  const title = titles.find((column) => column !== course && column !== split?.[0]);
  const fits = [course, type, sections].every((column) => column !== undefined);
  // No one column holds a split code, so there is none for a dropdown to offer.
  const columns = { course: course === split?.[0] ? undefined : course, title, type, sections };
  return { ...header, columns, fits, recognised: fieldCount({ course, type, sections }) };
}

/** The courses of the sheet, each once. */
export function readCourses(table: Table, problems: Problem[]): CourseDraft[] {
  const { columns } = table;
  const codeColumns = columns.course === undefined ? splitCodeColumns(table) : [columns.course];
  if (!codeColumns) problems.push(missingColumn(headerCell(table), "course"));
  for (const field of ["type", "sections"] as const) {
    if (columns[field] === undefined) problems.push(missingColumn(headerCell(table), field));
  }
  if (!codeColumns) return [];
  const rows = bodyRows(table, problems, (cell) => cell.column === columns.type && namesType(cell));
  const typeCellsIn = typeCells(table, rows, problems);
  const byKey = new Map<string, CourseDraft>();
  for (const row of rows) {
    const code = codeCell(table, row, codeColumns);
    const course = readCourse(table, code, typeCellsIn(row), problems);
    if (!course) continue;
    const first = byKey.get(codeKey(course.code));
    if (first) problems.push(differ(first, course) ? courseConflict(course, first) : courseRepeated(course, first));
    else byKey.set(codeKey(course.code), course);
    if (byKey.size > LIMITS.courses) {
      problems.push(tooManyCourses(code));
      return [];
    }
  }
  if (byKey.size === 0) problems.push(noCourses(cellIn(table, table.headerRow + 1, codeColumns[0])));
  return withTitlesSplitOff([...byKey.values()]);
}

/** The code of a row with its parts joined, or else the part that is missing or faulty. */
function codeCell(table: Table, row: number, columns: readonly number[]): Cell {
  const parts = columns.map((column) => cellIn(table, row, column));
  const faulty = parts.find(({ text }) => squeeze(text) === "" || isErrorValue(text));
  return faulty ?? { ...parts[0], text: parts.map(({ text }) => text).join(" ") };
}

/** Finds the Type and Level of a row, which may be given once for a block of rows. */
function typeCells(table: Table, rows: readonly number[], problems: Problem[]): (row: number) => Cell[] {
  const { type } = table.columns;
  const columns = [type, columnsNamed(table.labels, "degree").find((column) => column !== type)];
  const heads = columns.map((column) => blockHeads(table, rows, column));
  const [carried] = heads[0];
  if (carried) problems.push(typesCarried(cellIn(table, carried[0], type), carried[1]));
  return (row) => columns.map((column, at) => heads[at].get(row) ?? cellIn(table, row, column));
}

function differ(a: CourseDraft, b: CourseDraft): boolean {
  const titlesDiffer = a.title !== undefined && b.title !== undefined && squeeze(a.title) !== squeeze(b.title);
  return a.type !== b.type || a.sections !== b.sections || titlesDiffer;
}

function readCourse(
  table: Table,
  code: Cell,
  [blockType, degree]: readonly Cell[],
  problems: Problem[],
): CourseDraft | undefined {
  const [title, type, sections] = (["title", "type", "sections"] as const).map((field) =>
    cellIn(table, code.row, table.columns[field]),
  );
  const isSubheading =
    sections.text === "" && (code.text === "" ? title.text === "" : type.text === "" && namesType(code));
  if (isSubheading) return undefined;
  if (squeeze(code.text) === "" || isErrorValue(code.text)) {
    const isFiller = squeeze(code.text + type.text + sections.text) === "";
    if (!isFiller) problems.push(isErrorValue(code.text) ? errorValue(code) : missingCode(code));
    return undefined;
  }
  return {
    code: code.text,
    title: squeeze(title.text) === "" || isErrorValue(title.text) ? undefined : title.text,
    type: type.column < 0 ? undefined : readType(blockType, degree, code.text, problems),
    sections: sections.column < 0 ? undefined : readSections(sections, code.text, problems),
    source: refOf(code),
  };
}

function readType(cell: Cell, degree: Cell, code: string, problems: Problem[]): CourseType | undefined {
  const type = typeNamed(cell.text) ?? typeNamed(`${degree.text} ${cell.text}`);
  if (!type) problems.push(isErrorValue(cell.text) ? errorValue(cell) : badType(cell, code));
  return type;
}

function readSections(cell: Cell, code: string, problems: Problem[]): number | undefined {
  const sections = numberOf(cell.text.replace(/ ?sec(tions?|s)?\.?$/i, ""));
  if (isErrorValue(cell.text)) problems.push(errorValue(cell));
  else if (sections === undefined || !Number.isInteger(sections) || sections < 1)
    problems.push(badSections(cell, code));
  else if (sections > LIMITS.sections) problems.push(tooManySections(cell, code));
  else return sections;
  return undefined;
}

/** "CS 101 - Programming" is a code and a title, unless it takes the second part to tell two courses apart. */
function withTitlesSplitOff(courses: readonly CourseDraft[]): CourseDraft[] {
  const split = courses.map((course) => {
    const [, code, title] = /^(.*?\d\p{L}?)(?: [-–—]|:) (\p{L}.{3,})$/u.exec(course.code) ?? [];
    return code && !course.title ? { ...course, code, title } : course;
  });
  const uses = new Map<string, number>();
  for (const { code } of split) uses.set(codeKey(code), (uses.get(codeKey(code)) ?? 0) + 1);
  return split.map((course, index) => (uses.get(codeKey(course.code)) === 1 ? course : courses[index]));
}
