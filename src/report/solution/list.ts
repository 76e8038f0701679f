import { LOAD_UNIT } from "../../model/amounts";
import { UNLISTED_COST } from "../../model/scores";
import { hasWishes } from "../../model/wishes";
import { unitWord } from "../../model/words";
import { capitalised } from "../../solve/explain/phrases";
import { type Block, dressing, styled } from "../block";
import { shownAmount, type TableField } from "../tables/fields";
import { THEME } from "../theme";
import type { ListEntry } from "./entries";
import { LABELS, NO_SCORE, SPARE_ROWS, whenGenerated } from "./layout";
import { entry, type LiveColumn, type LiveTable, type Places, type Value, widthOf } from "./live-column";
import { type Page, where } from "./page";
import { choiceOf, NOT_LISTED, ofThisRow, timingOf } from "./working";

/** Wide enough for the labels above the list. */
const LEAST_NAME_WIDTH = 22;

/** Formulas look this far below the list, to say that rows there are not counted. */
const OVERRUN_ROWS = 200;

function columnOf(
  entries: readonly ListEntry[],
  header: string,
  width: number | undefined,
  value: (row: ListEntry) => Value | null | undefined,
): LiveColumn {
  const height = entries.length + SPARE_ROWS;
  return { header, width, height, value: (r) => (r < entries.length ? (value(entries[r]) ?? null) : null) };
}

/** The columns that people edit, each with what its dropdown offers. */
export function editableColumns({
  department,
  uses,
  tables,
  entries,
}: Page): (LiveColumn & { key: string; offers: TableField })[] {
  const { person, offered } = tables;
  const reach = entries.length + SPARE_ROWS + OVERRUN_ROWS;
  const text = (
    key: string,
    header: string,
    offers: TableField,
    least: number,
    value: (row: ListEntry) => Value | undefined,
  ): LiveColumn & { key: string; offers: TableField } => ({
    ...columnOf(entries, header, widthOf(offers, least, 40), value),
    // Otherwise picking a code such as 007 or 1-2 from a dropdown would make a number or a date of it.
    ...{ key, offers, reach, style: { numberFormat: "@" } },
  });
  const load = columnOf(entries, LABELS.load, uses.shares ? 7 : undefined, (row) => row.load);
  return [
    text("name", LABELS.name, person.name, LEAST_NAME_WIDTH, ({ name }) => name),
    text("code", LABELS.course, offered.courses, hasWishes(department) ? NO_SCORE.length : 12, ({ code }) => code),
    ...where(
      uses.terms,
      text("term", LABELS.term, offered.terms, 8, ({ term }) => term),
    ),
    ...where(
      uses.labels,
      text("section", LABELS.section, offered.sections, 9, ({ section }) => section),
    ),
    { ...load, key: "load", offers: offered.loads, reach, style: THEME.centred },
  ];
}

/** The list, and what follows from each of its rows. Unless `live`, that is only the choice, as a value. */
export function listTable(page: Page, live: boolean): LiveTable {
  const { department, uses, tables, entries } = page;
  const heading = "Assignments: edit the shaded cells";
  const choice = { ...columnOf(entries, LABELS.choice, 10, choiceOf), style: THEME.centred };
  if (!live) {
    const columns = [...editableColumns(page), { ...choice, header: whenGenerated("Which choice"), width: 26 }];
    return { heading, columns, filled: choice.height };
  }
  const ofClass = (header: string, field: TableField, most: number): LiveColumn => ({
    ...columnOf(
      entries,
      header,
      widthOf(field, 10, most),
      ({ classIndex }) => field.values[tables.numberOf[classIndex] - 1],
    ),
    formula: `IF({own}=0,"",${entry(field, "{own}")}&"")`,
  });
  const sizeHeader = department.unit === "credits" ? `${capitalised(unitWord(department))}s` : "Counts as";
  const size = columnOf(entries, sizeHeader, 10, ({ classIndex, load }) =>
    shownAmount(load * department.classes[classIndex].size),
  );
  const fromAddIn = `IF({cost}=${UNLISTED_COST},"${NOT_LISTED}",{cost}+1)`;
  const columns = [
    ...editableColumns(page),
    { ...choice, formula: `IF(ISNUMBER({cost}),${fromAddIn},IFERROR(${ofThisRow("choice")},""))` },
    ...where(uses.titles, ofClass("Title", tables.class.title, 34)),
    ...where(uses.times, ofClass("Meets", tables.class.meets, 34)),
    ...where(uses.timeWishes, {
      ...columnOf(entries, "Timing", 13, (row) => timingOf(page, row)),
      formula: `IFERROR(${ofThisRow("timing")},"")`,
    }),
    ...where(uses.sizes, {
      ...size,
      formula: `IF({own}=0,"",ROUND(${ofThisRow("amount")}/${LOAD_UNIT},3))`,
      style: THEME.centred,
    }),
    {
      ...columnOf(entries, "Problem", uses.times ? 40 : 30, () => ""),
      key: "problem",
      formula: `IFERROR(${ofThisRow("fault")},"")`,
    },
  ];
  return { heading, columns, filled: choice.height };
}

export function listDressing(page: Page, { body, resolve }: Places, live: boolean): Block {
  const area = { ...body("name"), right: body("load").right };
  return dressing({
    styles: [styled(area, THEME.editable)],
    dropdowns: editableColumns(page).map(({ key, offers }) => ({ area: body(key), source: `=${offers.range}` })),
    highlights: live
      ? [{ area: { ...area, right: body("problem").right }, formula: resolve('={problem}<>""'), style: THEME.broken }]
      : [],
  });
}
