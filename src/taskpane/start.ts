import type { Commands } from "../commands/commands";
import { excelWorkbook } from "../excel/excel-workbook";
import { FileWorkbook } from "../files/file-workbook";
import { generate } from "./actions/generate";
import { checkSheets } from "./actions/inputs";
import { attempt } from "./actions/job";
import { createPane } from "./create-pane";
import type { Pane } from "./pane";
import { createSolver } from "./solver/solver";
import { phaseOf } from "./state/selectors";
import { follow } from "./sync/follow";
import { mount } from "./ui/mount";

function startWorker(): Worker {
  return new Worker(/* webpackChunkName: "solver" */ new URL("./solver/solver.worker.ts", import.meta.url));
}

/** Shows the pane, over Excel's workbook or over files, and gives the ribbon its commands. */
export function start(inExcel: boolean): Commands {
  const files = inExcel ? undefined : new FileWorkbook();
  const pane = createPane({ workbook: files ?? excelWorkbook, files, solver: createSolver(startWorker) });
  mount(pane);
  void attempt(pane, () => follow(pane).finally(pane.connect));
  const fromTheTop = (action: (pane: Pane) => Promise<void>) => async (): Promise<void> => {
    window.scrollTo(0, 0);
    // The action reports a failure to connect itself.
    await pane.connect().catch(() => undefined);
    if (phaseOf(pane.store.get()) !== "faculty") await action(pane);
  };
  return { generateAssignments: fromTheTop(generate), checkSheets: fromTheTop(checkSheets) };
}
