import { FileWorkbook } from "../../src/files/file-workbook";
import type { Grid } from "../../src/model/grid";
import { solve } from "../../src/solve/solve";
import { whyNot } from "../../src/solve/why";
import { createPane } from "../../src/taskpane/create-pane";
import { PHYSICS } from "./physics";

export function workbookOf(sheets: Record<string, Grid["rows"]>) {
  const workbook = new FileWorkbook();
  workbook.open(Object.entries(sheets).map(([name, rows]) => ({ name, rows, top: 0, left: 0 })));
  return workbook;
}

/** The pane's logic over a workbook in memory, solving on the test's own thread. */
export function paneOver(workbook = workbookOf(PHYSICS)) {
  const solver: any = async ({ kind, department, options, from, question }: any) => ({
    kind: "done",
    answer: await (kind === "why"
      ? whyNot(department, options, question)
      : solve(department, options, { from, alternativesOnly: true })),
  });
  return createPane({ workbook, solver });
}
