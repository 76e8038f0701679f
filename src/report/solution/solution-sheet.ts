import type { Grid } from "../../model/grid";
import { assemble, type Block, dressing } from "../block";
import type { InputSheets } from "../inputs";
import { markOf } from "../record";
import { gridOf, type SheetDescription } from "../sheet";
import type { Steps } from "../steps";
import { THEME } from "../theme";
import { listFingerprint } from "./edited";
import { factBlocks, type Heading, type OwnFacts, staticFacts } from "./facts";
import { ROW } from "./layout";
import { editableColumns, listDressing, listTable } from "./list";
import { type LiveTable, place, type Places } from "./live-column";
import { type Page, where } from "./page";
import { refreshedCells } from "./refresh";
import { hasMatrix, loadTable, matrixDressing, matrixTable, staffingTable } from "./side-tables";
import { hiringLine, isFault, isVacancy, nativeVerdict } from "./verdict";
import { workingColumns } from "./working";

interface Framing extends Heading {
  readonly inputs: InputSheets;
  /** In a re-plan: the hidden sheet of what it started from. */
  readonly baseline?: Grid;
  /** How many solution sheets are written together. */
  readonly sheetCount: number;
  /** Whether it gets native formulas and the tables beside its list. */
  readonly live: boolean;
}

interface Body {
  readonly tables: readonly LiveTable[];
  readonly places: Places;
  readonly blocks: readonly Block[];
  readonly own: OwnFacts;
}

/** In characters: what a landscape page holds in type that can still be read. */
const PRINTED_WIDTH = 180;

export function* describeSolution(page: Page, framing: Framing): Steps<SheetDescription> {
  const { name, record, live } = framing;
  const { tables, places, blocks, own } = yield* live ? liveBody(page, framing) : plainBody(page);
  yield;
  const editable = editableColumns(page);
  const list = listFingerprint(page.entries.map((_, row) => editable.map(({ value }) => value(row))));
  const addIn = places.ends[places.ends.length - 1] + 1;
  const aside = tables[0].columns.findIndex(({ width }, c) => c > 1 && width);
  const printed = tables.slice(0, 2).flatMap(({ columns }) => columns.map(({ width = 0 }) => width));
  const printsLoads = live && printed.reduce((sum, width) => sum + width) <= PRINTED_WIDTH;
  const sheet: SheetDescription = {
    name,
    ...assemble([
      ...factBlocks(page, framing, own, { addIn, aside }),
      ...places.blocks,
      ...blocks,
      listDressing(page, places, live),
    ]),
    mark: markOf({ ...record, list }, addIn),
    frozen: { rows: ROW.first, columns: 0 },
    hideGridlines: true,
    print: { landscape: true, columns: places.ends[printsLoads ? 1 : 0] },
  };
  const rows = sheet.rows
    .slice(0, ROW.first + page.entries.length)
    .map((row, r) => (r < ROW.first ? row : row.slice(0, editable.length)));
  return { ...sheet, addInCells: refreshedCells(gridOf({ ...sheet, rows }), framing.inputs, framing.baseline) };
}

function* plainBody(page: Page): Steps<Body> {
  const tables = [listTable(page, false)];
  return { tables, places: yield* place(tables), blocks: [], own: staticFacts(page) };
}

function* liveBody(page: Page, { record, sheetCount }: Framing): Steps<Body> {
  const withMatrix = hasMatrix(page, sheetCount);
  const seen = [
    listTable(page, true),
    loadTable(page),
    staffingTable(page),
    ...(withMatrix ? [matrixTable(page)] : []),
  ];
  const columns = seen.flatMap((table) => table.columns);
  const tables = [
    ...seen,
    { columns: workingColumns(page, Math.max(...columns.map(({ height }) => height))), filled: 0 },
  ];
  const places = yield* place(tables);
  const { body, resolve } = places;
  const highlights = ["loadStatus", "classStatus"].map((key) => ({
    area: body(key),
    formula: resolve(`=${isFault(`{${key}}`)}`),
    style: THEME.broken,
  }));
  const vacancies = {
    area: body("classStatus"),
    formula: resolve(`=${isVacancy("{classStatus}")}`),
    style: THEME.different,
  };
  const [verdict, hiring] = [nativeVerdict(page, columns), hiringLine(columns)];
  return {
    tables,
    places,
    blocks: [
      dressing({ highlights: [...highlights, ...where(page.options.allowUnstaffed, vacancies)] }),
      ...(withMatrix ? [matrixDressing(page, places)] : []),
    ],
    own: {
      metric: { formula: resolve("SUM({points:all})"), value: record.metric },
      check: { ...verdict, formula: resolve(verdict.formula) },
      hiring: page.options.allowUnstaffed ? { ...hiring, formula: resolve(hiring.formula) } : undefined,
    },
  };
}
