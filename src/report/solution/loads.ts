import { LOAD_UNIT } from "../../model/amounts";
import { loadOf, prepsOf } from "../../model/loads";
import { unitWord } from "../../model/words";
import { shownAmount, type TableField } from "../tables/fields";
import { FAULT } from "../wording";
import { entry, type LiveColumn, type LiveTable } from "./live-column";
import { type Page, where } from "./page";
import { excess, otherwise, SideTable, type StatusCase } from "./side-table";

function isUsed({ values }: TableField): boolean {
  return values.some((value) => value !== null);
}

/** Each instructor's load against their limits, overall and by term. */
export function loadTable({ department, uses, tables: { person }, solution }: Page): LiveTable {
  const table = new SideTable(department.instructors.length);
  const load = (key: string, header: string, term?: number): LiveColumn => {
    const during = term === undefined ? "" : `,{during:all},${term + 1}`;
    const formula = `ROUND(SUMIFS({amount:all},{person:all},{n}${during})/${LOAD_UNIT},3)`;
    return table.number(key, header, formula, (i) => shownAmount(loadOf(department, solution[i], term)));
  };
  const [total, least, most] = [
    load("total", "Teaches"),
    table.limit("least", "Minimum", person.least),
    table.limit("most", "Maximum", person.most),
  ];
  const terms = department.terms
    .map((name, t) => ({ name, field: person.mostIn[t], load: load(`in${t}`, `In ${name}`, t) }))
    .map((term, t) => ({ ...term, most: table.limit(`most${t}`, `Most in ${term.name}`, term.field) }))
    .filter(({ field }) => department.terms.length > 1 || isUsed(field));
  const preps = table.number("preps", "Preps", "ROUND(SUMIF({person:all},{n},{prep:all}),0)", (i) =>
    prepsOf(department, solution[i]),
  );
  const mostPreps = table.limit("mostPreps", "Most preps", person.mostPreps);

  // The term is named by its header, since a formula is no place for the user's own text.
  const overInTerm = ({ name, load, most }: (typeof terms)[number]): StatusCase => {
    const over = excess(`${FAULT}Over by `, load, most);
    return {
      ...over,
      words: `${over.words}&" i"&MID({${load.key}:head},2,200)`,
      now: (i) => over.now(i)?.concat(` in ${name}`),
    };
  };
  const idleWords = entry(person.idleWords, "{n}");
  const idle: StatusCase = {
    test: `AND(SUMIF({person:all},{n},{doubled:all})=0,${idleWords}<>"")`,
    words: idleWords,
    now: (i) => (solution[i].size === 0 && person.idleWords.values[i]?.toString()) || undefined,
  };
  const cases = [
    excess(`${FAULT}Over by `, total, most),
    ...terms.filter(({ field }) => isUsed(field)).map(overInTerm),
    ...where(uses.preps, excess(`${FAULT}Preps over by `, preps, mostPreps)),
    ...where(isUsed(person.least), excess(`${FAULT}Short by `, least, total)),
    idle,
    excess("Room for ", most, total),
    otherwise("Full"),
  ];
  return {
    heading: table.heading(`Loads now, in ${unitWord(department)}s`, "who"),
    columns: [
      table.text("who", "Name", person.name, 40),
      table.status("loadStatus", terms.length > 0 ? 22 : 18, cases),
      total,
      ...where(isUsed(person.least), least),
      most,
      ...terms.flatMap(({ load, most, field }) => [load, ...where(isUsed(field), most)]),
      ...where(uses.preps, preps, mostPreps),
    ],
    filled: department.instructors.length,
  };
}
