import type { CellValue } from "../../model/grid";
import { counted } from "../../model/words";
import { THEME } from "../theme";
import { cellOf, type Field, HEADERS, usedFields } from "./columns";
import type { Page } from "./page";
import { type Entry, inTerm, loadOf, type Plan, vacancies, vacantSections } from "./plan";

const OF_A_CLASS = ["term", "course", "title", "section", "meets"] as const;

function table(entries: readonly Entry[], fields: readonly Field[]): Pick<Page, "headers" | "rows"> {
  return {
    headers: fields.map((field) => HEADERS[field]),
    rows: entries.map((entry) => fields.map((field) => cellOf(entry, field))),
  };
}

export function byCourse({ entries }: Plan): Page {
  const fields = usedFields(entries, [...OF_A_CLASS, "credits", "instructor", "sections"]);
  return { part: "courses", name: "By course", ...table(entries, fields) };
}

/** No page when every required class is staffed. */
export function toBeHired(plan: Plan): Page[] {
  const entries = vacancies(plan);
  if (entries.length === 0) return [];
  const { headers, rows } = table(entries, usedFields(entries, [...OF_A_CLASS, "credits"]));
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

/** A band for each person with their totals, and under it their classes, each with its load in its term's column. */
export function byPerson(plan: Plan): Page {
  const { people, unit } = plan;
  const terms = plan.terms.length > 1 ? plan.terms : [];
  const staffed = people.flatMap(({ entries }) => entries);
  // Where a load is the number of sections, that number need not be given twice.
  const isCount = staffed.every((entry) => loadOf([entry]) === entry.sections);
  const fields = usedFields(staffed, isCount ? OF_A_CLASS : [...OF_A_CLASS, "sections"]);
  const rowOf = (entry: Entry): CellValue[] => {
    const column = terms.length > 0 ? (plan.classes[entry.taught].term ?? terms.length) : 0;
    const loads = [...terms, "in all"].map((_, c) => (c === column ? loadOf([entry]) : null));
    // The name is repeated, since a page may end anywhere.
    return [entry.instructor ?? null, ...fields.map((field) => cellOf(entry, field)), ...loads];
  };
  const rows: CellValue[][] = [];
  const bands = people.map(({ name, entries }) => {
    const first = rows.length;
    const totals = [...terms.map((_, term) => loadOf(inTerm(plan, entries, term))), loadOf(entries)];
    rows.push([name, ...fields.map(() => null), ...totals], ...entries.map(rowOf));
    return { first, count: 1, style: THEME.band };
  });
  return {
    part: "people",
    name: "By person",
    remark: `Loads are in ${unit}s.`,
    headers: [HEADERS.instructor, ...fields.map((field) => HEADERS[field]), ...terms, terms.length ? "Year" : "Load"],
    rows,
    firstColumn: THEME.aside,
    rowStyles: bands,
  };
}
