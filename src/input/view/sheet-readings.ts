import { buildDepartment, type Department } from "../../model/department";
import { ownText } from "../cells/problem-at";
import { refOf, SheetView } from "../cells/sheet-view";
import { textOf } from "../cells/text";
import type { Catalogue } from "../courses/catalogue";
import { sizedClasses } from "../courses/sizes";
import { entriesFor, type Entry, entryForName, type Glossary, GLOSSARY, wordKey, wordOf } from "../glossary/glossary";
import { columnWord, headerGlossOf, likelyHeaderRow, unnumbered } from "../glossary/glossed";
import { type InputRole, SHEET_NAMES } from "../roles";
import type { Placed } from "../sheets/choose-sheets";
import { type Table, usesOf } from "../tables/table";
import { columnMeanings, SHEET_MEANINGS } from "./meanings";
import { columnName, type Review } from "./review";
import { rowsAsRead, termsAsRead } from "./rows-as-read";
import type { ColumnReading, SheetReading } from "./sheet-reading";
import { wordQuestions } from "./words";

const SAMPLES = 3;

/** All that a reading came to know. The department may hold stand-ins for what could not be read. */
interface Findings extends Review {
  readonly views: readonly SheetView[];
  readonly placed: readonly Placed[];
  readonly glossary: Glossary;
  readonly catalogue: Catalogue;
  readonly department?: Department;
}

function columnsOf(
  { view, headerRow }: Pick<Table, "view" | "headerRow">,
  uses: ReadonlyMap<number, string>,
  role: InputRole | undefined,
  entries: ReadonlyMap<string, Entry>,
  { department }: Findings,
): ColumnReading[] {
  const own = view.grid.typed ? new SheetView(view.grid.typed, view.transposed) : view;
  const meanings = [false, true].map((isNumbered) =>
    columnMeanings(role, isNumbered, department?.wording ?? {}, department?.terms ?? []),
  );
  return [...own.filled.keys()].flatMap((column): ColumnReading[] => {
    const samples = own.below(headerRow, column, SAMPLES).map(({ row, text }) => {
      const readAs = textOf(view.rows[row][column]);
      return readAs === text || !uses.has(column) ? { text } : { text, readAs: readAs || "blank" };
    });
    // Under a header of two rows, some columns are headed in the upper one alone.
    const lower = view.cell(headerRow, column);
    const cell =
      ownText(lower) === "" && uses.has(column) && own.texts(headerRow - 1).filter(Boolean).length > 1
        ? view.cell(headerRow - 1, column)
        : lower;
    const header = ownText(cell);
    if (samples.length === 0 && ownText(lower) === "") return [];
    const byLetters = entries.get(wordKey(columnWord(view.grid, column)));
    const text = byLetters ? wordOf(byLetters) : cell === lower ? columnName({ view, headerRow }, column) : header;
    const question = {
      kind: "column" as const,
      sheet: view.grid.name,
      text,
      answer: (byLetters ?? headerGlossOf(header, entries)?.entry)?.means.text,
      meanings: meanings[Number(unnumbered(text) !== undefined)],
    };
    return [
      {
        header,
        cell: refOf(cell).cell,
        takenFor: uses.get(column),
        samples,
        question: text === "" ? undefined : question,
      },
    ];
  });
}

/** For a preview of the courses while no sheet is known to hold the preferences. */
function coursesAlone(catalogue: Catalogue): Department {
  const { terms, wording } = catalogue.offer;
  const classes = sizedClasses(catalogue, { split: false }, []);
  return buildDepartment({ courses: catalogue.courses, classes, instructors: [], terms: terms.names, wording });
}

function sheetReading(view: SheetView, findings: Findings): SheetReading {
  const { glossary, problems, slips, department = coursesAlone(findings.catalogue) } = findings;
  const { name } = view.grid;
  const { role, table } = findings.placed.find((placed) => placed.view === view) ?? {};
  const entries = entriesFor(glossary, name);
  const header = table ?? { view, headerRow: likelyHeaderRow(new SheetView(view.grid.typed ?? view.grid)) };
  const answer = entryForName(glossary, name)?.means.text;
  return {
    name,
    takenFor: role && SHEET_NAMES[role],
    question: { kind: "sheet", sheet: name, text: name, answer, meanings: SHEET_MEANINGS },
    columns: columnsOf(header, table ? usesOf(table) : new Map(), role, entries, findings),
    words: table
      ? wordQuestions(
          table,
          slips.filter(({ problem }) => problem.sheet === name),
          entries,
          findings,
        )
      : [],
    terms: role === "courses" ? termsAsRead(department) : [],
    rows: role ? rowsAsRead(name, role, department, [...problems, ...slips.map(({ problem }) => problem)]) : [],
  };
}

function glossaryReading({ sheet, entries }: Glossary): SheetReading[] {
  const rows = entries.map((entry) => `${wordOf(entry)}: ${entry.means.text}`);
  return sheet ? [{ name: sheet.grid.name, takenFor: GLOSSARY, columns: [], words: [], terms: [], rows }] : [];
}

/** What was made of each sheet that has anything in it, in the order of the workbook, with the Glossary last. */
export function sheetReadings(findings: Findings): SheetReading[] {
  const filled = findings.views.filter(({ grid }) => !new SheetView(grid.typed ?? grid).isEmpty);
  return [...filled.map((view) => sheetReading(view, findings)), ...glossaryReading(findings.glossary)];
}
