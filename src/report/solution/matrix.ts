import { cellAddress } from "../../model/grid";
import { type Block, dressing, styled } from "../block";
import { THEME } from "../theme";
import { fittingWidth } from "../width";
import { ROW } from "./layout";
import type { LiveTable, Places } from "./live-column";
import type { Page } from "./page";
import { SideTable } from "./side-table";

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
