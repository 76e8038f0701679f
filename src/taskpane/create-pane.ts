import { onceSuccessful } from "./once";
import { createStore, type Pane } from "./pane";
import { INITIAL_STATE } from "./state/state";
import { openWorkbook } from "./sync/reread";

function createQueue(): Pane["inTurn"] {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}

export function createPane(parts: Pick<Pane, "workbook" | "files" | "solver">): Pane {
  const pane: Pane = {
    store: createStore(INITIAL_STATE),
    ...parts,
    connect: onceSuccessful(() => openWorkbook(pane)),
    inTurn: createQueue(),
  };
  return pane;
}
