import type { Department } from "../../model/department";
import { type Meeting, meetsText } from "../../model/meetings";
import { isOutputSheet } from "../../model/output-mark";
import type { Problem } from "../../model/problem";
import { halvesIn } from "../cells/numbers";
import { optionalText } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { squeeze } from "../cells/text";
import { codeKey } from "../courses/catalogue";
import { codeIn } from "../courses/code-columns";
import { coursesTable, type CoursesTable } from "../courses/find-courses";
import { namesPeople } from "../courses/other-sheets";
import { saysNoClass } from "../courses/statuses";
import { findClass, indexesOf } from "../lookup";
import { nameAt, nameColumns } from "../people/name-columns";
import { RegistrarNames } from "../people/names";
import { namesExactly } from "../tables/fields";
import { bodyRows, cellIn, type Header, headersOf } from "../tables/table";
import { tidied } from "../times/patterns";
import { MeetingReader } from "../times/read-meetings";
import { coTeachersLeftOut, incompleteRow, type Mention, type SolutionForm } from "./mention";

/** A section of a timetable, gathered from its rows. */
interface Section extends Omit<Mention, "name" | "cell"> {
  readonly meets: Meeting[];
  readonly people: Map<string, { name: Cell; halves?: number }>;
}

interface Timetable extends CoursesTable {
  readonly names: readonly number[];
  readonly load?: number;
}

function timetableUnder(header: Header): Timetable | undefined {
  const { labels } = header;
  if (!labels.some((label) => namesPeople(label) || namesExactly(label, "name"))) return undefined;
  const table = coursesTable(header);
  const isPeople = (at: number): boolean =>
    namesPeople(labels[at]) || (namesExactly(labels[at], "name") && at !== table.columns.title);
  const people = [...labels.keys()].filter(isPeople);
  const [column = -1] = table.code?.columns ?? [];
  const load = labels.findIndex((label) => /^(load|sectionstaught)$/.test(squeeze(label)));
  const isRegistrars =
    table.isExport &&
    (table.code?.columns.length === 2 || table.classNumber !== undefined || namesExactly(labels[column], "section"));
  if (column < 0 || people.length === 0 || !(isRegistrars || (table.times.length > 0 && load < 0))) return undefined;
  const others = new Set(
    [...labels.keys()].filter((other) => !isPeople(other) && !namesExactly(labels[other], "firstName")),
  );
  const names = nameColumns(header, others);
  return {
    ...table,
    isExport: isRegistrars,
    names: names.length > 0 ? names : people.slice(0, 1),
    load: load < 0 ? undefined : load,
  };
}

/** A registrar's export or a timetable: a row for each section, meeting or instructor, which do not add up. */
export const timetable: SolutionForm = (view, department, problems) => {
  const table = isOutputSheet(view.grid) ? undefined : headersOf(view).map(timetableUnder).find(Boolean);
  if (!table) return undefined;
  const crossListed = new Set<string>();
  const coTeachers: Mention[] = [];
  const mentions = sectionsOf(table, department, problems).flatMap(({ people, ...section }): Mention[] => {
    const taught = findClass(department, { ...section, course: section.course.text });
    // A cross-listed class has a row under each of its codes.
    const own = typeof taught === "number" ? department.classes[taught] : undefined;
    const key = `${taught} ${[...people.keys()].join()}`;
    if (own?.sections === 1 && table.isExport && crossListed.has(key)) return [];
    crossListed.add(key);
    const all = [...people.values()];
    const kept = all.some(({ halves }) => halves) || !own ? all : all.slice(0, own.split ? 2 : 1);
    if (kept.length < all.length)
      problems.push(
        coTeachersLeftOut(
          all[kept.length].name,
          section.course.text,
          kept.map(({ name }) => name.text),
        ),
      );
    for (const { name } of all.slice(kept.length)) coTeachers.push({ ...section, name, cell: name });
    const share = table.isExport && kept.length === 1 ? 2 : undefined;
    return kept.map(({ name, halves = share }) => ({ ...section, name, halves, cell: name }));
  });
  return { mentions, coTeachers };
};

function sectionsOf(table: Timetable, department: Department, problems: Problem[]): Section[] {
  const { catalogue, directory } = indexesOf(department);
  const names = new RegistrarNames(directory);
  // Times only help to find a class here: those that count are the department's own.
  const meetings = new MeetingReader(table, table.times, []);
  const sections = new Map<string, Section>();
  // A row with none of these is a further meeting or instructor of the section above.
  const own = [...(table.code?.columns ?? []), table.columns.section, table.columns.title, table.classNumber];
  let above: Section | undefined;
  for (const row of table.code ? bodyRows(table, problems) : []) {
    const { cell, section: suffix, aliases } = codeIn(table, row, table.code ?? { columns: [] });
    const isLeftOut = table.statuses.some((column) => saysNoClass(table, cellIn(table, row, column)));
    const meets = meetings.read(row);
    if (cell.text !== "") {
      // A department may know AR 101 as 101. Where it has subjects, another subject's 101 is another course.
      const isOwnCode = (code: string): boolean =>
        codeKey(catalogue.courses[catalogue.byCode(code) ?? -1]?.code ?? "") === codeKey(code);
      const text = [cell.text, ...aliases].find(isOwnCode) ?? cell.text;
      const cells = {
        term: cellIn(table, row, table.columns.term),
        section: cellIn(table, row, table.columns.section ?? table.classNumber ?? cell.column),
      };
      const term = optionalText(cells.term, problems);
      const section =
        suffix ?? (cells.section.column === cell.column ? undefined : optionalText(cells.section, problems));
      const key = [text, term, section ?? `${row} ${meetsText(meets)}`].join("|");
      const course = { ...cell, text };
      above = isLeftOut
        ? undefined
        : (sections.get(key) ?? {
            course,
            term,
            section,
            meets: [],
            people: new Map(),
            cells: { course, ...(term && { term: cells.term }), section: cells.section },
          });
      if (above) sections.set(key, above);
    } else if (own.some((column) => cellIn(table, row, column).text !== "")) {
      problems.push(incompleteRow(cell, "course"));
      above = undefined;
    }
    if (!above || isLeftOut) continue;
    above.meets.splice(0, Infinity, ...tidied([...above.meets, ...meets]));
    const name = nameAt(table, row, table.names);
    const halves = halvesIn(cellIn(table, row, table.load));
    if (typeof halves === "object") problems.push(halves);
    for (const text of names.namesIn(table.names.length > 1 ? name.text : name.text && String(name.value))) {
      if (!above.people.has(text))
        above.people.set(text, { name: { ...name, text }, halves: typeof halves === "number" ? halves : undefined });
    }
  }
  return [...sections.values()];
}
