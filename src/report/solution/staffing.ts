import { isElective } from "../../model/department";
import { staffing } from "../../model/solution";
import { FAULT } from "../wording";
import { entry, type LiveTable } from "./live-column";
import { type Page, where } from "./page";
import { excess, otherwise, SideTable, type StatusCase } from "./side-table";

export const TO_HIRE = "To hire for: ";

/** Each class's staff against its sections, which also shows the electives that run and what to hire for. */
export function staffingTable({ department, options, uses, tables, solution }: Page): LiveTable {
  const { class: taught, order, shown } = tables;
  const table = new SideTable(shown);
  const halves = staffing(department, solution);
  const staffed = table.number(
    "staffed",
    "Staffed",
    "SUMIF({class:all},{n},{doubled:all})/2",
    (at) => halves[order[at]] / 2,
  );
  const needs = table.limit("needs", "Needs", taught.sections);

  // Only an elective has words for having nobody.
  const idleWords = entry(taught.idleWords, "{n}");
  const notRun: StatusCase = {
    test: `AND({staffed}=0,${idleWords}<>"")`,
    words: idleWords,
    now: (at) => (halves[order[at]] === 0 && taught.idleWords.values[at]?.toString()) || undefined,
  };
  const vacancy = excess(TO_HIRE, needs, staffed);
  const toHire: StatusCase = {
    test: `AND(${idleWords}="",${vacancy.test})`,
    words: vacancy.words,
    now: (at) => (taught.idleWords.values[at] === null ? vacancy.now(at) : undefined),
  };
  const cases = [
    excess(`${FAULT}Over by `, staffed, needs),
    notRun,
    ...where(options.allowUnstaffed, toHire),
    excess(`${FAULT}Short by `, needs, staffed),
    otherwise("Runs"),
  ];
  const scope = shown < order.length ? "; electives that no solution runs are left out" : "";
  return {
    heading: table.heading(`Staffing now, in sections${scope}`, "what"),
    columns: [
      table.text("what", uses.terms || uses.labels ? "Class" : "Code", taught.words, 40),
      table.status("classStatus", 17, cases),
      staffed,
      needs,
      ...where(
        department.wording.degreeLevels || department.classes.some(isElective),
        table.text("kind", "Kind", taught.type, 12),
      ),
      ...where(uses.titles, table.text("about", "Title", taught.title, 40)),
      ...where(uses.times, table.text("when", "Meets", taught.meets, 40)),
    ],
    filled: shown,
  };
}
