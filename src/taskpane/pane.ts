import type { FileWorkbook } from "../files/file-workbook";
import type { Workbook } from "../workbook/workbook";
import type { Solver } from "./solver/solver";
import type { PaneState } from "./state/state";

/** One immutable value that can be watched. */
export interface Store<State> {
  readonly get: () => State;
  readonly set: (change: Partial<State>) => void;
  readonly subscribe: (listener: () => void) => () => void;
}

export function createStore<State extends object>(initial: State): Store<State> {
  let state = initial;
  const listeners = new Set<() => void>();
  return {
    get: () => state,
    set(change) {
      state = { ...state, ...change };
      for (const listener of listeners) listener();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** What every action works with. */
export interface Pane {
  readonly store: Store<PaneState>;
  readonly workbook: Workbook;
  /** The same workbook, when the page is open in a plain browser instead of in Excel. */
  readonly files?: FileWorkbook;
  readonly solver: Solver;
  /** Resolves once the workbook and its settings have been read. */
  readonly connect: () => Promise<void>;
  /** Runs readings and savings one after another, so that a slow one cannot overwrite a later one. */
  readonly inTurn: <T>(task: () => Promise<T>) => Promise<T>;
}
