import { counted } from "../../model/words";
import { linesAmong } from "./changes";
import type { Page } from "./page";
import {
  ALL_YEAR,
  CLASS_FIELDS,
  type Entry,
  type Field,
  fieldOf,
  groupBy,
  HEADERS,
  inTerm,
  loadOf,
  type Plan,
  usedFields,
  vacancies,
  vacantSections,
} from "./plan";
import type { Publication } from "./record";
import { timetables } from "./timetable";
import { dateWords } from "./words";

export const CHANGES_HEADERS = [HEADERS.instructor, "No longer teaches", "Now teaches"];

/** Excel lets a row be only so tall. */
const CLASSES_A_ROW = 8;

function table(entries: readonly Entry[], wanted: readonly Field[]): Pick<Page, "headers" | "rows"> {
  const fields = usedFields(entries, wanted);
  return {
    headers: fields.map((field) => HEADERS[field]),
    rows: entries.map((entry) => fields.map((field) => fieldOf(entry, field))),
  };
}

export function byCourse({ entries }: Plan): Page {
  return { part: "courses", name: "By course", ...table(entries, [...CLASS_FIELDS, "instructor", "sections"]) };
}

/** A row for each person, since no page ends within a row. It has their classes of each term, and their loads. */
function byPerson({ people, entries, terms, unit }: Plan): Page {
  const [lineOf, entriesOf] = [linesAmong(entries), groupBy(entries, ({ instructor }) => instructor)];
  const several = terms.length > 1 ? terms : [];
  const spans = several.length > 0 && inTerm(entries, ALL_YEAR).length > 0 ? [...several, ALL_YEAR] : several;
  const rows = people.flatMap(({ name }) => {
    const own = entriesOf.get(name) ?? [];
    const columns = spans.length > 0 ? spans.map((span) => inTerm(own, span)) : [own];
    const loads = [...several.map((term) => loadOf(inTerm(own, term))), loadOf(own)];
    const length = Math.ceil(Math.max(1, ...columns.map((some) => some.length)) / CLASSES_A_ROW);
    return Array.from({ length }, (_, r) => [
      name,
      ...columns.map((some) =>
        some
          .slice(r * CLASSES_A_ROW, (r + 1) * CLASSES_A_ROW)
          .map((entry) => `• ${lineOf(entry)}`)
          .join("\n"),
      ),
      ...(r === 0 ? loads : []),
    ]);
  });
  const titles = spans.length > 0 ? [...spans, ...several.map((term) => `${term} load`), "Year"] : ["Classes", "Load"];
  return {
    part: "people",
    name: "By person",
    remark: `Loads are in ${unit}s.`,
    headers: [HEADERS.instructor, ...titles],
    rows,
    firstColumn: { bold: true },
  };
}

function toBeHired(plan: Plan): Page[] {
  const entries = vacancies(plan);
  if (entries.length === 0) return [];
  const { headers, rows } = table(entries, CLASS_FIELDS);
  return [
    {
      part: "hiring",
      name: "To be hired",
      remark: `Still without an instructor: ${counted(vacantSections(plan), "section")}.`,
      headers: [...headers, "Sections"],
      rows: rows.map((row, r) => [...row, entries[r].sections]),
    },
  ];
}

function changes(since: Publication["since"]): Page[] {
  if (!since?.affected?.length) return [];
  const rows = since.affected.map(({ instructor, lost, gained }) => [instructor, lost.join("\n"), gained.join("\n")]);
  const remark = `Changes since Plan ${since.number}, of ${dateWords(since.date)}.`;
  return [{ part: "changes", name: "Changes", remark, headers: CHANGES_HEADERS, rows, widths: [24, 52, 52] }];
}

export function pagesOf({ plan, since }: Pick<Publication, "plan" | "since">): Page[] {
  return [byCourse(plan), byPerson(plan), ...toBeHired(plan), ...timetables(plan), ...changes(since)];
}
