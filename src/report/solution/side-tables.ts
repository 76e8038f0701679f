import { LOAD_UNIT } from "../../model/amounts";
import { isElective } from "../../model/department";
import { cellAddress } from "../../model/grid";
import { loadOf, prepsOf } from "../../model/loads";
import { staffing } from "../../model/solution";
import { unitWord } from "../../model/words";
import { type Block, dressing, styled } from "../block";
import type { Formula } from "../sheet";
import { shownAmount, type TableField } from "../tables/fields";
import { THEME } from "../theme";
import { fittingWidth } from "../width";
import { FAULT } from "../wording";
import { ROW, SPARE_ROWS } from "./layout";
import { entry, type LiveColumn, type LiveTable, type Places, type Value, widthOf } from "./live-column";
import { type Page, where } from "./page";

// A table beside the list shares the list's rows. It holds only formulas, which show item `n` in row `n`: when a row
// is deleted, the items close up into a spare row at the end, and none is lost.

/** Something that a status may say, as a formula and as it is when written. */
interface StatusCase {
  readonly test: string;
  readonly words: string;
  /** Undefined when the test fails. */
  now(item: number): string | undefined;
}

/** A formula for whether a column no longer shows all of its items. */
export function isCutShort(key: string, count: number): string {
  return `SUMPRODUCT(1*({${key}:all}<>""))<=${count}`;
}

/** The columns of a table of `count` items. */
class SideTable {
  constructor(private readonly count: number) {}

  column(
    key: string,
    header: string,
    width: number,
    formula: string,
    value: (item: number) => Value | null,
  ): LiveColumn {
    const { count } = this;
    return {
      ...{ key, header, width, height: count + SPARE_ROWS, formula: `IF({n}>${count},"",${formula})` },
      value: (item) => (item < count ? value(item) : null),
    };
  }

  text(key: string, header: string, field: TableField, most: number): LiveColumn {
    return this.column(
      key,
      header,
      widthOf(field, 10, most),
      `${entry(field, "{n}")}&""`,
      (item) => field.values[item],
    );
  }

  number(key: string, header: string, formula: string, value: (item: number) => Value | null): LiveColumn {
    return { ...this.column(key, header, 10, formula, value), style: THEME.centred };
  }

  /** A number that some items lack. */
  limit(key: string, header: string, field: TableField): LiveColumn {
    const limit = entry(field, "{n}");
    return this.number(key, header, `IF(ISNUMBER(${limit}),${limit},"")`, (item) => field.values[item]);
  }

  /** The first case that holds. */
  status(key: string, width: number, cases: readonly StatusCase[]): LiveColumn {
    const formula = cases.reduceRight((rest, { test, words }) => `IF(${test},${words},${rest})`, '""');
    const now = (item: number): string =>
      cases.reduce<string | undefined>((said, one) => said ?? one.now(item), undefined) ?? "";
    return this.column(key, "Status", width, formula, now);
  }

  /** It warns when so many rows were deleted that the spare ones have run out. */
  heading(words: string, key: string): Formula {
    const lost = isCutShort(key, this.count);
    return { formula: `=IF(${lost},"Some are missing: insert copies of a spare row","${words}")`, value: words };
  }
}

/** The case that one column exceeds another, where both have numbers: the words, and then by how much. */
function excess(words: string, more: LiveColumn, less: LiveColumn): StatusCase {
  const [a, b] = [`{${more.key}}`, `{${less.key}}`];
  return {
    test: `AND(COUNT(${a},${b})=2,${a}>${b})`,
    words: `"${words}"&ROUND(${a}-${b},3)`,
    now(item) {
      const [x, y] = [more.value(item), less.value(item)];
      return typeof x === "number" && typeof y === "number" && x > y ? words + Number((x - y).toFixed(3)) : undefined;
    },
  };
}

function otherwise(words: string): StatusCase {
  return { test: "1=1", words: `"${words}"`, now: () => words };
}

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
  const newPreps = table.number("newPreps", "New preps", "ROUND(SUMIF({person:all},{n},{newPrep:all}),0)", (i) => {
    const { taughtLastYear = [] } = department.instructors[i];
    return prepsOf(
      department,
      new Map([...solution[i]].filter(([k]) => !taughtLastYear.includes(department.classes[k].course))),
    );
  });
  const mostNewPreps = table.limit("mostNewPreps", "Most new", person.mostNewPreps);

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
    ...where(uses.newPreps, excess(`${FAULT}New preps over by `, newPreps, mostNewPreps)),
    ...where(isUsed(person.least), excess(`${FAULT}Short by `, least, total)),
    idle,
    excess("Room for ", most, total),
    otherwise("Full"),
  ];
  return {
    heading: table.heading(`Loads now, in ${unitWord(department)}s`, "who"),
    columns: [
      table.text("who", "Name", person.name, 40),
      table.status("loadStatus", terms.length > 0 || uses.newPreps ? 22 : 18, cases),
      total,
      ...where(isUsed(person.least), least),
      most,
      ...terms.flatMap(({ load, most, field }) => [load, ...where(isUsed(field), most)]),
      ...where(uses.preps, preps, mostPreps),
      ...where(uses.newPreps, newPreps, mostNewPreps),
    ],
    filled: department.instructors.length,
  };
}

export const TO_HIRE = "To hire for: ";

/** Each class's staff against its sections, which also shows the electives that run and what to hire for. */
export function staffingTable({ department, options, uses, tables, solution }: Page): LiveTable {
  const { class: ofClasses, order, shown } = tables;
  const table = new SideTable(shown);
  const halves = staffing(department, solution);
  const staffed = table.number(
    "staffed",
    "Staffed",
    "SUMIF({class:all},{n},{doubled:all})/2",
    (at) => halves[order[at]] / 2,
  );
  const needs = table.limit("needs", "Needs", ofClasses.sections);

  // Only an elective has words for having nobody.
  const idleWords = entry(ofClasses.idleWords, "{n}");
  const notRun: StatusCase = {
    test: `AND({staffed}=0,${idleWords}<>"")`,
    words: idleWords,
    now: (at) => (halves[order[at]] === 0 && ofClasses.idleWords.values[at]?.toString()) || undefined,
  };
  const vacancy = excess(TO_HIRE, needs, staffed);
  const toHire: StatusCase = {
    test: `AND(${idleWords}="",${vacancy.test})`,
    words: vacancy.words,
    now: (at) => (ofClasses.idleWords.values[at] === null ? vacancy.now(at) : undefined),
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
      table.text("what", uses.terms || uses.labels ? "Class" : "Code", ofClasses.words, 40),
      table.status("classStatus", 17, cases),
      staffed,
      needs,
      ...where(
        department.wording.degreeLevels || department.classes.some(isElective),
        table.text("kind", "Kind", ofClasses.type, 12),
      ),
      ...where(uses.titles, table.text("about", "Title", ofClasses.title, 40)),
      ...where(uses.times, table.text("when", "Meets", ofClasses.meets, 40)),
    ],
    filled: shown,
  };
}

/** Past the first nobody can read a matrix; past the second its formulas slow the workbook down. */
const MOST_CELLS = { sheet: 5000, run: 40_000 };

/** A matrix shows who shares a section. `sheetCount` is the number of solutions in the run. */
export function hasMatrix({ department, uses, tables }: Page, sheetCount: number): boolean {
  const cells = department.instructors.length * tables.shown;
  return uses.split && cells > 0 && cells <= MOST_CELLS.sheet && cells * sheetCount <= MOST_CELLS.run;
}

export function matrixTable({ department, tables, solution }: Page): LiveTable {
  const table = new SideTable(department.instructors.length);
  const headers = tables.class.words.values.slice(0, tables.shown).map(String);
  const width = fittingWidth(
    headers.flatMap((header) => header.split(" ")),
    5,
    14,
  );
  const loads = headers.map((header, at) => {
    const formula = `SUMIFS({doubled:all},{person:all},{n},{class:all},${at + 1})/2`;
    return table.column(`of${at}`, header, width, formula, (i) => (solution[i].get(tables.order[at]) ?? 0) / 2);
  });
  const columns = [table.text("whose", "Name", tables.person.name, 40), ...loads];
  return { heading: "Load matrix", columns, filled: department.instructors.length };
}

export function matrixDressing({ tables }: Page, { body }: Places): Block {
  const area = { ...body("of0"), right: body(`of${tables.shown - 1}`).right };
  const first = cellAddress(area.top, area.left);
  return dressing({
    // The format shows nothing for zero.
    styles: [styled({ ...area, top: ROW.header }, THEME.centred), styled(area, { numberFormat: "0.0;-0.0;" })],
    highlights: [{ area, formula: `=AND(ISNUMBER(${first}),${first}>0)`, style: THEME.filled }],
  });
}
