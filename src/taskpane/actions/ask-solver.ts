import type { SolveResult } from "../../model/result";
import type { Pane } from "../pane";
import type { AnswerTo, Request } from "../solver/messages";
import { type PackedResult, unpack } from "../solver/packed";
import type { Interruption, Outcome } from "../solver/solver";

/** The solver reports far more often than anybody can read. */
const PROGRESS_EVERY_MS = 200;

/**
 * Puts a request to the solver as a step of the current job, which can be cancelled meanwhile.
 * However it ends, `onProgress` has by then had the last that the solver reported.
 */
export async function askSolver<R extends Request>(
  { store, solver }: Pane,
  label: string,
  request: R,
  onProgress?: (soFar: SolveResult) => void,
): Promise<Outcome<AnswerTo<R>>> {
  const controller = new AbortController();
  store.set({ job: { label, cancel: () => controller.abort() } });

  let unreported: PackedResult | undefined;
  const report = (): void => {
    if (unreported) onProgress?.(unpack(unreported));
    unreported = undefined;
  };
  const reporting = setInterval(report, PROGRESS_EVERY_MS);
  try {
    return await solver(request, { signal: controller.signal, onProgress: (soFar) => (unreported = soFar) });
  } finally {
    clearInterval(reporting);
    report();
  }
}

export function interruptionWords(interruption: Interruption): string {
  switch (interruption.kind) {
    case "cancelled":
      return "The search was cancelled.";
    case "overran":
      return "The search ran past its time limit and was stopped.";
    case "unloadable":
      return "Part of Allot could not be loaded. Check your connection and try again, or else choose Help, then Reload Allot.";
    case "crashed":
      return `The search stopped unexpectedly (${interruption.reason}).`;
  }
}
