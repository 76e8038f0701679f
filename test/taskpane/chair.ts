import { FileWorkbook } from "../../src/files/file-workbook";
import { readFiles } from "../../src/files/read/read-files";
import { toAssignments } from "../../src/model/solution";
import { classWords } from "../../src/model/words";
import { takersOf } from "../../src/solve/adjust/takers";
import { askToReplan, replanFrom } from "../../src/taskpane/actions/generate";
import { give } from "../../src/taskpane/actions/give";
import { goTo } from "../../src/taskpane/actions/navigate";
import type { Pane } from "../../src/taskpane/pane";
import { shownSolutions } from "../../src/taskpane/state/selectors";
import type { SheetView } from "../../src/taskpane/state/solution-view";
import { paneOver } from "./in-memory";

// What a chair does and sees, for tests of the pane's logic.

export function cards({ store }: Pane): SheetView[] {
  return shownSolutions(store.get());
}

/** "Pia Lund: GEO 210 (Fall)", sorted. */
export function rowsOf({ standing: { department, baseline } }: SheetView, term?: string, solution = baseline.solution) {
  return toAssignments(department, solution)
    .filter((row) => term === undefined || row.term === term)
    .map((row) => `${row.instructor}: ${row.course} ${row.section} (${row.term})`)
    .sort();
}

/** Gives the last, risky answer to the question that is open. */
export async function agree({ store }: Pane): Promise<void> {
  const { answers } = store.get().confirmation;
  store.set({ confirmation: null });
  await answers.at(-1).act();
}

export async function replan(pane: Pane, sheetId: string, finished: string[] = []): Promise<void> {
  await askToReplan(pane, sheetId);
  const start = pane.store.get().pendingReplan;
  if (start) await replanFrom(pane, { ...start, finished });
}

/** Every way to hand a class of a solution to somebody else. */
export function giftsOf({ id, standing, generated }: SheetView) {
  const { department, checkedAgainst, baseline } = standing;
  return baseline.solution.flatMap((teaching, instructor) =>
    [...teaching].flatMap(([classIndex, halves]) => {
      const given = { instructor, classIndex, halves };
      return takersOf(checkedAgainst, generated.options, baseline.solution, given).takers.map((taker) => ({
        what: classWords(department, classIndex),
        to: department.instructors[taker.instructor].name,
        gift: { sheetId: id, standing, given, taker },
      }));
    }),
  );
}

export async function giveTo(pane: Pane, what: string, to: string): Promise<void> {
  await give(pane, giftsOf(cards(pane)[0]).find((way) => way.what === what && way.to === to).gift);
}

/** A new pane on the same workbook. */
export async function reopened(pane: Pane): Promise<Pane> {
  const next = paneOver(pane.workbook as FileWorkbook);
  await next.connect();
  return next;
}

/** A new pane on the downloaded file, at the sheet that was in view. */
export async function downloadedAndOpened(pane: Pane): Promise<Pane> {
  const { bytes } = await (pane.workbook as FileWorkbook).toXlsx();
  const workbook = new FileWorkbook();
  const { grids, problems } = readFiles([{ name: "Allot.xlsx", bytes }]);
  expect(problems).toEqual([]);
  workbook.open(grids, bytes);
  const next = paneOver(workbook);
  await next.connect();
  const { sheet } = await pane.workbook.selection();
  if (next.store.get().contents.sheets.some(({ name }) => name === sheet)) await goTo(next, sheet);
  return next;
}
